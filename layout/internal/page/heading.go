package page

import (
	"fmt"
	"image/color"
	"slices"
	"strings"

	"github.com/tdewolff/canvas"

	"github.com/orbitlabel/orbitlabel/config"
	"github.com/orbitlabel/orbitlabel/internal/english"
	"github.com/orbitlabel/orbitlabel/internal/scene"
	"github.com/orbitlabel/orbitlabel/internal/typeset"
)

// endless is more lines than any page holds. A column that overflows gives way to another [Sheet], and shortens nothing.
const endless = 200

// Heading sets the title and subtitle, either of which may be empty. Each is made a little smaller
// to save a line, then wrapped, and only then shortened.
func (s Sheet) Heading(title, subtitle string) (heading Block, warnings []string) {
	mostLines := 3
	if s.Beside() {
		mostLines = endless
	}
	var lead typeset.Line // the first that has text, whose direction both follow
	set := func(flag, text string, weight typeset.Weight, size, above, leading float64, ink color.NRGBA) Block {
		whole := s.set.Shape(text, weight)
		if lead.Text == "" {
			lead = whole
		}
		size = s.headingSize(whole, size)
		lines, complete := s.phrases(whole, s.measure/size, mostLines)
		if inPhrases := s.Beside() && strings.Contains(whole.Text, separator); len(lines) == 2 && !inPhrases {
			lines = balanced(s.set.Wrap(whole), lines)
		}
		warnings = append(warnings, shortened(flag, whole, complete)...)
		return s.alignedLike(lead, textBlock(whole.Text, lines, size, above*size, leading*size, ink))
	}
	// A line that is not turned off keeps its room, so that a job's figures have the same disk.
	var blocks []Block
	if s.settings.Title != config.None {
		blocks = append(blocks, set("title", title, typeset.Bold, s.titleSize, 0.72, 1.2, s.theme.Text))
	}
	if s.settings.Subtitle != config.None {
		above := 0.9
		if len(blocks) > 0 {
			above += 0.5 * s.titleSize / s.subtitleSize
		}
		blocks = append(blocks, set("subtitle", subtitle, typeset.Regular, s.subtitleSize, above, 1.35, s.theme.MutedText))
	}
	return Stack(blocks...), warnings
}

// headingSize shrinks a line of the heading. In a column, wrapping is usual, so only a long text or a long word shrinks it.
func (s Sheet) headingSize(whole typeset.Line, size float64) float64 {
	const usualLines, rounding = 2.6, 1 + 1e-9
	fitted, least := s.measure/whole.Width/rounding, max(0.85*size, legible(s.settings))
	if s.Beside() && fitted < least {
		fitted, least = min(usualLines*fitted, s.measure/s.set.LongestWord(whole)/rounding), max(0.65*size, s.notesSize)
	}
	if fitted < size {
		return min(size, max(least, fitted))
	}
	return size
}

// balanced prefers two even lines to a full one and a stub.
func balanced(even, filled []typeset.Line) []typeset.Line {
	if len(even) == 2 && typeset.Width(even) <= typeset.Width(filled) {
		return even
	}
	return filled
}

// Note sets a paragraph for each line of text.
func (s Sheet) Note(text string) (note Block, warnings []string) {
	const leading, longestLine = 1.4, 72 // in ems; longer lines are hard to follow
	size := s.notesSize
	if s.settings.Bare {
		return Block{}, nil
	}
	left := endless
	if height := float64(s.settings.Size.Height); height > 0 && !s.Beside() {
		left = max(1, int(height/5/(leading*size)))
	}
	var paragraphs []Block
	for paragraph := range strings.Lines(text) {
		whole := s.set.Shape(paragraph, typeset.Regular)
		if whole.Text == "" {
			continue
		}
		lines, complete := s.set.Paragraph(whole, min(s.measure/size, longestLine), left)
		warnings = append(warnings, shortened("note", whole, complete && left > 0)...)
		if left > 0 {
			block := textBlock(whole.Text, lines, size, (leading+0.5)*size, leading*size, s.theme.Text)
			paragraphs = append(paragraphs, s.alignedLike(whole, block))
			left -= len(lines)
		}
	}
	return Stack(paragraphs...), slices.Compact(warnings)
}

// shortened warns if a flag's text was not set completely, or had lost its end before that.
func shortened(flag string, whole typeset.Line, complete bool) []string {
	switch {
	case !complete:
		return []string{fmt.Sprintf("the %s is too long for the page and was shortened; change --%[1]s or use a larger --page", flag)}
	case whole.Shortened:
		return []string{fmt.Sprintf("the %s was shortened, since a paragraph holds at most %s characters; change --%[1]s",
			flag, english.Number(typeset.MaxRunes))}
	}
	return nil
}

// textBlock sets lines flush left. The block ends at the last baseline.
func textBlock(content string, lines []typeset.Line, size, firstBaseline, leading float64, ink color.NRGBA) Block {
	wrapped := leading * float64(len(lines)-1)
	block := Block{Height: firstBaseline + wrapped, Extra: wrapped}
	if content == "" {
		return block
	}
	block.draw = func(at canvas.Point) []scene.Item {
		text := scene.Text{Content: content, Color: ink}
		for i, line := range lines {
			text.Lines = append(text.Lines, scene.Straight(line, size, at.X, at.Y-firstBaseline-leading*float64(i)))
		}
		return []scene.Item{text}
	}
	return block
}

// alignedLike moves the lines of a [textBlock] to the right margin, if lead is read from there.
func (s Sheet) alignedLike(lead typeset.Line, block Block) Block {
	flushLeft := block.draw
	if !lead.RightToLeft || flushLeft == nil || s.Beside() && s.column.mirrored {
		return block
	}
	block.draw = func(at canvas.Point) []scene.Item {
		text := flushLeft(at)[0].(scene.Text)
		for i, line := range text.Lines {
			text.Lines[i].Middle.X += s.measure - line.Width*line.Size
		}
		return []scene.Item{text}
	}
	return block
}
