package typeset

import (
	"math"
	"sort"
	"strings"

	"github.com/rivo/uniseg"
)

const ellipsis = '…'

// Wrap breaks line in two at the place that makes it narrowest. A line with nowhere to break is
// returned alone.
func (f *Fonts) Wrap(line Line) []Line {
	breaks := wordBreaks(line.Text)
	// The head grows and the tail shrinks with the break, so the best one is where they pass.
	even := sort.Search(len(breaks), func(i int) bool {
		return f.part(line, line.Text[:breaks[i]]).Width >= line.Width/2
	})
	best := []Line{line}
	for _, at := range breaks[max(0, even-1):min(len(breaks), even+1)] {
		if lines := []Line{f.part(line, line.Text[:at]), f.part(line, line.Text[at:])}; Width(lines) < Width(best) {
			best = lines
		}
	}
	return best
}

// Fit sets line within width: as it is, else on two lines, else on two lines with an ellipsis.
func (f *Fonts) Fit(line Line, width float64) []Line {
	if line.Width <= width {
		return []Line{line}
	}
	if wrapped := f.Wrap(line); Width(wrapped) <= width {
		return wrapped
	}
	at := f.longestHead(line, wordBreaks(line.Text), "", width)
	if at == 0 {
		at = f.longestHead(line, letterBreaks(line.Text), "", width)
	}
	return []Line{f.part(line, line.Text[:at]), f.Shorten(f.part(line, line.Text[at:]), width)}
}

// Shorten ends line with an ellipsis if it is wider than width.
func (f *Fonts) Shorten(line Line, width float64) Line {
	if line.Width <= width {
		return line
	}
	at := f.longestHead(line, letterBreaks(line.Text), string(ellipsis), width)
	return f.part(line, strings.TrimRight(line.Text[:at], " ,;")+string(ellipsis))
}

// Width returns the width of the widest line.
func Width(lines []Line) float64 {
	width := 0.0
	for _, line := range lines {
		width = math.Max(width, line.Width)
	}
	return width
}

// longestHead returns the last break before which the text, with suffix, fits in width; or 0.
func (f *Fonts) longestHead(line Line, breaks []int, suffix string, width float64) int {
	fitting := sort.Search(len(breaks), func(i int) bool {
		return f.part(line, line.Text[:breaks[i]]+suffix).Width > width
	})
	if fitting == 0 {
		return 0
	}
	return breaks[fitting-1]
}

// part shapes a piece of whole in the same weight and direction.
func (f *Fonts) part(whole Line, piece string) Line {
	return f.shape([]rune(strings.TrimSpace(piece)), whole.Weight, whole.RightToLeft)
}

// wordBreaks returns the offsets inside s at which Unicode allows a new line.
func wordBreaks(s string) (offsets []int) {
	for rest, state := s, -1; ; {
		if _, rest, _, state = uniseg.FirstLineSegmentInString(rest, state); rest == "" {
			return offsets
		}
		offsets = append(offsets, len(s)-len(rest))
	}
}

// letterBreaks returns the offsets inside s that part no letter from its accents.
func letterBreaks(s string) (offsets []int) {
	for rest, state := s, -1; ; {
		if _, rest, _, state = uniseg.FirstGraphemeClusterInString(rest, state); rest == "" {
			return offsets
		}
		offsets = append(offsets, len(s)-len(rest))
	}
}
