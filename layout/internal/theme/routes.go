package theme

import (
	"cmp"
	"image/color"
	"math"

	"github.com/orbitlabel/orbitlabel/internal/scene"
)

// RoutePaint is the look of a row's line: a band of colour on a wider one that parts it from the map.
type RoutePaint struct {
	Line, Casing scene.Paint
	Ends         scene.Paint // of the rings at its two ends, if visible
}

// Route returns the look of a row's line in a figure that has so many. The more they are the finer, but
// a labelled one is always wider than a leader.
func (t Places) Route(l Look, labelled bool, lines int) RoutePaint {
	const few = 6
	width := t.BorderWidth * max(1.3, 5.6*min(1, math.Pow(few/float64(lines), 0.3)))
	ink, casing := cmp.Or(l.Shade, l.Tint), t.Paper
	switch {
	case ink.A > 0:
	case !labelled:
		ink, width = t.SmallDot, 0.7*width
	case l.Quiet:
		ink = t.paler(t.MutedText, 0.6)
	case t.Outline.A > 0:
		ink = t.paler(t.Text, 0.6)
	default:
		ink = t.Accent
	}
	if l.Quiet {
		width *= 0.75
	} else if labelled {
		width = max(width, 2.8*t.BorderWidth)
	}
	edge := 0.35 * width
	if l.Ringed || l.Shade.A > 0 || t.Outline.A > 0 && contrast(ink, t.Paper) < minLineContrast { // it may be as pale as the map
		casing, edge = t.MutedText, 0.14*width
	}
	if t.Emphasis && !l.Quiet && (l.Ringed || l.Shade.A > 0) {
		casing, edge = t.Text, 0.35*width
	}
	paint := RoutePaint{Line: scene.Paint{Stroke: ink, Width: width}, Casing: scene.Paint{Stroke: casing, Width: width + 2*edge}}
	if lines <= few {
		paint.Ends = scene.Paint{Fill: t.Paper, Stroke: ink, Width: 0.5 * width}
	}
	return paint
}

// Plain returns the look of a row's own polygon that has no colour of its own. Its outline is then what
// there is to read, so the fill is pale and the edge firm.
func (t Places) Plain(l Look, labelled bool) PlacePaint {
	fill := t.onLand(t.MutedText, 0.1)
	if labelled && !l.Quiet {
		fill = saturated(t.onLand(t.Dot, 0.18), t.Dot)
		if t.Dot.G > t.Land.G { // a little of a bright colour on dark land would be mud
			fill = t.onLand(t.MutedText, 0.3)
		}
	}
	paint := t.edged(fill)
	paint.Stroke, paint.Width = t.onLand(t.Text, 0.45), 1.2*paint.Width
	return paint
}

// Buried returns the outline of a polygon that others cover. It is all that shows the polygon's colour.
func (t Places) Buried(paint PlacePaint) scene.Paint {
	return scene.Paint{Stroke: paint.Fill, Width: 4 * t.BorderWidth}
}

// Boundary returns the colour of the outline of a row's own polygon over streets.
func (t Places) Boundary() color.NRGBA { return t.paler(t.Text, 0.62) }
