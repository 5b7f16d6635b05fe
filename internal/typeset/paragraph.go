package typeset

// Paragraph breaks line into lines that fit in width, at most limit of them. If that is too few,
// the last ends in an ellipsis and whole is false.
func (f *Fonts) Paragraph(line Line, width float64, limit int) (lines []Line, whole bool) {
	for line.Width > width && len(lines) < limit-1 {
		c, ok := f.endOfLine(line, width)
		if !ok {
			break
		}
		lines, line = append(lines, f.head(line, c)), f.tail(line, c)
	}
	return append(lines, f.Shorten(line, width)), line.Width <= width
}

// endOfLine returns where to end a line of the given width: after a word if one fits, else after
// a syllable, else after a letter.
func (f *Fonts) endOfLine(line Line, width float64) (c cut, ok bool) {
	for _, cuts := range []func(string) []cut{wordCuts, syllableCuts, letterCuts} {
		if c, ok = f.lastFitting(line, cuts(line.Text), width); ok {
			break
		}
	}
	return c, ok
}
