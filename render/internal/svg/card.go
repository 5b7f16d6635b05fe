package svg

import (
	"math"
	"strings"
	"unicode"

	"github.com/orbitlabel/orbitlabel/internal/scene"
)

// cardSize is the size of a card's text, in ems of the labels.
const cardSize = 1.2

// The measures of a card, in ems of its text.
const (
	cardLeading = 1.35
	cardPadding = 0.6
	cardMargin  = 0.3  // from its dot's ring, and from the edge of the page
	boldWidth   = 1.08 // of regular text's
)

// card writes a feature's name and values in a box beside its dot, on the side that its leader leaves free.
// The text is in the reader's font, since outlines would have to be shaped for every figure.
func (h *hover) card(s *scene.Scene, label scene.Label) {
	em, lines, width := cardSize*h.Em, h.linesOf(label.Feature), 0.0
	for i := range lines {
		weight := 1.0
		if i == 0 {
			weight = boldWidth
		}
		var ems float64
		lines[i], ems = shorten(lines[i], (s.Width/em-2*cardPadding-2*cardMargin)/weight)
		width = max(width, (weight*ems+2*cardPadding)*em)
	}
	height, gap := (float64(len(lines))*cardLeading+cardPadding)*em, h.ringRadius(label)+2*cardMargin*em
	above, below := h.height-label.Dot.Y-gap-height, h.height-label.Dot.Y+gap
	top := above
	if above < 0 || label.Port.Y > label.Dot.Y && below+height < s.Height {
		top = below
	}
	reach := width/2 + cardMargin*em
	middle := min(label.Dot.X, label.Port.X-reach) // it keeps off its own label
	if label.Port.X < label.Dot.X {
		middle = max(label.Dot.X, label.Port.X+reach)
	}
	if math.Abs(label.Port.Y-label.Dot.Y) > math.Abs(label.Port.X-label.Dot.X) { // which is on the other side anyway
		middle = label.Dot.X
	}
	middle = max(reach, min(middle, s.Width-reach))

	h.raw("<rect").length("x", middle-width/2).length("y", top).length("width", width).length("height", height).length("rx", 0.35*em)
	h.paint(scene.Paint{Fill: h.Ink, Stroke: h.Paper, Width: h.LineWidth}).raw("/>")
	for i, line := range lines {
		h.raw("<text").length("x", middle).length("y", top+(cardPadding/2+1.02+float64(i)*cardLeading)*em)
		h.raw(">").text(line).raw("</text>")
	}
}

// shorten returns as much of a text as has room in a width, and the width of that, in ems.
func shorten(text string, room float64) (_ string, width float64) {
	for i, r := range text {
		if width+2 > room {
			return text[:i] + "…", min(width+1, room)
		}
		width += advance(r)
	}
	return text, width
}

// advance guesses a character's width in ems. It errs on the wide side for the usual sans-serif fonts.
func advance(r rune) float64 {
	switch {
	case strings.ContainsRune(" .,:;'!·()-/Ifijlrt", r):
		return 0.34
	case strings.ContainsRune("MWmw%@ЖШЩМЮжшщмюы", r):
		return 0.92
	case r >= 0x300 && unicode.In(r, unicode.Mn, unicode.Cf):
		return 0
	case r >= 0x1100 && !unicode.In(r, unicode.Latin, unicode.Greek, unicode.Space):
		return 1
	case unicode.IsUpper(r), 0x900 <= r && r < 0x1100: // the scripts of South and Southeast Asia
		return 0.72
	}
	return 0.59
}
