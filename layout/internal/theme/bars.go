package theme

import (
	"cmp"
	"slices"

	"github.com/orbitlabel/orbitlabel/internal/scene"
)

// Series returns a look for each of several fields of bars: its colour in the style, or else the
// palette's next. They are greys if colours have another meaning in the figure, or would run out.
func (t Tints) Series(fields []string, grey bool) []Look {
	looks := make([]Look, len(fields))
	for i, field := range fields {
		tint := t.paler(t.Text, 0.9-0.62*float64(i)/float64(len(fields)-1))
		if !grey && len(fields) <= len(t.Palette) && (t.paletteIsSet || t.Outline.A == 0) {
			tint = t.Palette[i]
		}
		looks[i].Tint = cmp.Or(t.Pinned[field], tint)
	}
	return looks
}

// InSeries returns the look of a row's bar for field i. Greys do not fade behind a highlight,
// since one would then pass for another field's.
func InSeries(series []Look, i int, row Look) Look {
	isGrey := func(l Look) bool { return max(l.Tint.R, l.Tint.G, l.Tint.B)-min(l.Tint.R, l.Tint.G, l.Tint.B) < 24 }
	return Look{Tint: series[i].Tint, Quiet: row.Quiet && !slices.ContainsFunc(series, isGrey)}
}

// Axis is the part of a theme that styles what bars are read against.
type Axis struct{ *Theme }

// Lane returns the look of the strip on which a label's bars stand, and which leads to its name.
func (t Axis) Lane() scene.Paint { return scene.Paint{Fill: t.paler(t.MutedText, 0.07)} }

// Circle returns the look of a circle of the axis. That for zero is stronger.
func (t Axis) Circle(zero bool) scene.Paint {
	if zero {
		return scene.Paint{Stroke: t.Text, Width: 1.4 * t.CoastWidth}
	}
	return scene.Paint{Stroke: t.paler(t.MutedText, 0.36), Width: t.CoastWidth}
}

// Bar returns the look of a bar. A shade needs an edge, or the faintest would be lost in its lane.
func (t Axis) Bar(l Look) scene.Paint {
	paint := t.SectorPaint(l)
	if paint.Fill == l.Shade {
		paint.Stroke = cmp.Or(t.Outline, Over(Faded(t.Text, 0.35), Over(l.Shade, t.Paper)))
	}
	paint.Width /= 2
	return paint
}
