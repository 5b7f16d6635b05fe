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

// Shade returns the colour of a class, spread evenly over the scale with the others.
func (t *Theme) Shade(class, classes int) color.NRGBA {
	steps, last := max(classes-1, 1), len(t.ramp)-1
	i, rest := class*last/steps, class*last%steps
	if rest == 0 {
		return t.ramp[i]
	}
	return Over(Faded(t.ramp[i+1], float64(rest)/float64(steps)), Over(t.ramp[i], t.Paper))
}

// NoData returns a look with the shade of a row that has no number.
func (t *Theme) NoData(l Look) Look {
	l.Shade, l.NoData = t.noData, true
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
