package theme

import (
	"cmp"
	"image/color"

	"github.com/orbitlabel/orbitlabel/config"
	"github.com/orbitlabel/orbitlabel/internal/scene"
)

// builtinRamp returns a sequential scale. Each step stands out more from the paper than the last,
// by lightness alone, so the order holds for colour-blind readers and in a photocopy.
func builtinRamp(name string) []color.NRGBA {
	switch name {
	case config.ThemeDark:
		return palette(0x53396b, 0x86427c, 0xb95375, 0xe2766a, 0xf5a872, 0xfbdd9c)
	case config.ThemeMono:
		return palette(0xdedede, 0xbcbcbc, 0x999999, 0x757575, 0x515151, 0x2b2b2b)
	}
	return palette(0xfdeab9, 0xf9c585, 0xf0996a, 0xd96a62, 0xad4466, 0x6f2c63)
}

// builtinDiverging returns a scale from blue to red, whose middle is nearest to the paper. Greys have
// only one direction, so they run from light to dark.
func builtinDiverging(name string) []color.NRGBA {
	switch name {
	case config.ThemeDark:
		return palette(0xa5dcff, 0x5eaee8, 0x3a7fbd, 0x2f5580, 0x57555a, 0x80463f, 0xbb5a43, 0xec8a5b, 0xffc99a)
	case config.ThemeMono:
		return palette(0xf0f0f0, 0x949494, 0x222222)
	}
	return palette(0x1c4f8a, 0x3d7fb8, 0x7db2d6, 0xbfdaea, 0xf6f0dc, 0xf9cfb0, 0xec9672, 0xcf5342, 0x921c2b)
}

// Shade returns the colour of a class, spread evenly over the scale with the others.
func (t *Theme) Shade(class, classes int) color.NRGBA {
	return t.along(t.ramp, class, max(classes-1, 1))
}

// DivergingShade returns the colour of a class that is so many above or below the middle, out of the
// most on either side. Equal distances have equally strong colours.
func (t *Theme) DivergingShade(rank, most int) color.NRGBA {
	most = max(most, 2) // a lone class on each side need not be the strongest
	return t.along(t.diverging, most+rank, 2*most)
}

// along returns the colour at one of some equal steps through a scale.
func (t *Theme) along(scale []color.NRGBA, step, steps int) color.NRGBA {
	last := len(scale) - 1
	i, rest := step*last/steps, step*last%steps
	if rest == 0 {
		return scale[i]
	}
	return Over(Faded(scale[i+1], float64(rest)/float64(steps)), Over(scale[i], t.Paper))
}

// NoData returns a look with the shade of a row that has no number.
func (t *Theme) NoData(l Look) Look {
	l.Shade, l.NoData = t.noData, true
	return l
}

// Unshaded returns the look of a name whose shade is shown beside it. It is pale, so that the shades stand out.
func (t *Theme) Unshaded(l Look) Look {
	l.Shade, l.NoData = t.paler(t.MutedText, 0.1), false
	if t.ringTextIsSet { // for the ring's own colour
		l.Shade = color.NRGBA{}
	}
	return l
}

// shadedDot has an edge, without which the faintest shades would be lost on the map. The edge has
// the colour of the row's category, if it has one.
func (t *Theme) shadedDot(l Look, radius float64) scene.Paint {
	paint := scene.Paint{Fill: l.Shade, Stroke: cmp.Or(t.outline(l), t.ink(l, t.Leader)), Width: 0.2 * min(radius, t.DotRadius)}
	if l.Tint.A > 0 {
		paint.Width *= 2
	}
	if l.NoData && t.hatch.A > 0 {
		paint.Stroke = t.hatch
	}
	return paint
}
