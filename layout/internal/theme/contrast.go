package theme

import (
	"image/color"
	"maps"
	"math"
	"slices"
)

// The contrasts that WCAG asks of body text, and of graphics.
const minContrast, minLineContrast = 4.5, 3

// TextOn returns a colour for text on a sector. Unless the user chose it, it can be read:
// on any fill, either black or white has enough contrast.
func (t *Theme) TextOn(fill color.NRGBA) color.NRGBA {
	if t.ringTextIsSet {
		return t.RingText
	}
	fill = Over(fill, t.Paper)
	for _, ink := range []color.NRGBA{t.RingText, t.Text, rgb(0xffffff)} {
		if contrast(ink, fill) >= minContrast {
			return ink
		}
	}
	return rgb(0x000000)
}

// strengthened returns a line's colour, mixed with just enough of the text's to stand out from the paper.
func (t *Theme) strengthened(ink color.NRGBA) color.NRGBA {
	stronger := ink
	for share := 0.0; share < 1 && contrast(stronger, t.Paper) < minLineContrast; share += 0.04 {
		stronger = Over(Faded(t.Text, share), ink)
	}
	return stronger
}

// Casing returns the colour to lay under a leader, and whether it would be lost without it: among
// streets, or where it recedes behind a highlight.
func (t *Theme) Casing(ink color.NRGBA) (under color.NRGBA, needed bool) {
	if ink.A < 0xff { // the user wants the map to show through
		return t.Paper, false
	}
	lostOn := func(ground color.NRGBA) bool { return contrast(ink, Over(ground, t.Paper)) < minLineContrast }
	needed = slices.ContainsFunc(t.streetColors, lostOn) || t.Emphasis && (lostOn(t.Land) || lostOn(t.Sea))
	if needed && lostOn(t.Paper) {
		return t.Text, true
	}
	return t.Paper, needed
}

// isUsers reports whether the style gave a tint, which must then stay as it is.
func (t *Theme) isUsers(tint color.NRGBA) bool {
	return t.paletteIsSet || t.accentIsSet && tint == t.Accent || slices.Contains(slices.Collect(maps.Values(t.Pinned)), tint)
}

// Over returns the opaque colour of top laid over the opaque base.
func Over(top, base color.NRGBA) color.NRGBA {
	mix := func(a, b uint8) uint8 { return uint8((int(a)*int(top.A) + int(b)*(255-int(top.A)) + 127) / 255) }
	return color.NRGBA{R: mix(top.R, base.R), G: mix(top.G, base.G), B: mix(top.B, base.B), A: 0xff}
}

// Faded returns c with its opacity multiplied by share.
func Faded(c color.NRGBA, share float64) color.NRGBA {
	c.A = uint8(math.Round(float64(c.A) * min(1, max(0, share))))
	return c
}

func contrast(a, b color.NRGBA) float64 {
	x, y := luminance(a)+0.05, luminance(b)+0.05
	return max(x, y) / min(x, y)
}

func luminance(c color.NRGBA) float64 {
	return 0.2126*linear(c.R) + 0.7152*linear(c.G) + 0.0722*linear(c.B)
}

func linear(channel uint8) float64 {
	v := float64(channel) / 255
	if v <= 0.04045 {
		return v / 12.92
	}
	return math.Pow((v+0.055)/1.055, 2.4)
}
