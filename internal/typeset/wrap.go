package typeset

import (
	"math"
	"sort"
	"strings"
)

const ellipsis = '…'

// Wrap breaks line in two, between words, at the place that makes it narrowest. A line with nowhere
// to break is returned alone.
func (f *Fonts) Wrap(line Line) []Line {
	cuts := wordCuts(line.Text)
	// The head grows and the tail shrinks with the cut, so the best one is where they pass.
	even := sort.Search(len(cuts), func(i int) bool { return f.head(line, cuts[i]).Width >= line.Width/2 })
	best := []Line{line}
	for _, c := range cuts[max(0, even-1):min(len(cuts), even+1)] {
		if lines := []Line{f.head(line, c), f.tail(line, c)}; Width(lines) < Width(best) {
			best = lines
		}
	}
	return best
}

// Fit sets line within width: as it is, else on two lines, else on two lines with an ellipsis.
// A word is divided only if it is too long for a line, or if that saves the ellipsis.
func (f *Fonts) Fit(line Line, width float64) []Line {
	if line.Width <= width {
		return []Line{line}
	}
	if wrapped := f.Wrap(line); Width(wrapped) <= width {
		return wrapped
	}
	if c, ok := f.lastFitting(line, syllableCuts(line.Text), width); ok && f.tail(line, c).Width <= width {
		return []Line{f.head(line, c), f.tail(line, c)}
	}
	lines, _ := f.Paragraph(line, width, 2)
	return lines
}

// Shorten ends line with an ellipsis if it is wider than width.
func (f *Fonts) Shorten(line Line, width float64) Line {
	if line.Width <= width {
		return line
	}
	var cuts []cut
	for _, at := range letterBreaks(line.Text) {
		cuts = append(cuts, cut{at, string(ellipsis)})
	}
	c, _ := f.lastFitting(line, cuts, width)
	line = f.part(line, strings.TrimRight(line.Text[:wholeSyllables(line.Text, c.at)], " ,;")+string(ellipsis))
	line.Shortened = true
	return line
}

// LongestWord returns the least width in which line can be wrapped with no word divided.
func (f *Fonts) LongestWord(line Line) (width float64) {
	start := 0
	for _, c := range append(wordCuts(line.Text), cut{at: len(line.Text)}) {
		width, start = max(width, f.part(line, line.Text[start:c.at]+c.mark).Width), c.at
	}
	return width
}

// Width returns the width of the widest line.
func Width(lines []Line) float64 {
	width := 0.0
	for _, line := range lines {
		width = math.Max(width, line.Width)
	}
	return width
}

// lastFitting returns the last of the cuts whose head fits in width.
func (f *Fonts) lastFitting(line Line, cuts []cut, width float64) (c cut, ok bool) {
	fitting := sort.Search(len(cuts), func(i int) bool { return f.head(line, cuts[i]).Width > width })
	if fitting == 0 {
		return cut{}, false
	}
	return cuts[fitting-1], true
}

func (f *Fonts) head(line Line, c cut) Line {
	return f.part(line, strings.TrimSuffix(line.Text[:c.at], softHyphen)+c.mark)
}

func (f *Fonts) tail(line Line, c cut) Line { return f.part(line, line.Text[c.at:]) }

// part shapes a piece of whole in the same weight and direction.
func (f *Fonts) part(whole Line, piece string) Line {
	return f.shape([]rune(strings.TrimSpace(piece)), whole.Weight, whole.RightToLeft)
}
