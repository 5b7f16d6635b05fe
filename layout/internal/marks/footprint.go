package marks

import (
	"math"

	"github.com/paulmach/orb"
	"github.com/paulmach/orb/planar"
	"github.com/tdewolff/canvas"

	"github.com/orbitlabel/orbitlabel/internal/scene"
)

// Footprint is drawn items that should not be hidden. It costs nothing until a mark asks for its strokes.
type Footprint []scene.Item

// Stroke is the part of the page that lies within Radius of a segment.
type Stroke struct {
	From, To canvas.Point
	Radius   float64
}

// Distance returns how far p lies outside the stroke. It is negative inside.
func (s Stroke) Distance(p canvas.Point) float64 {
	return planar.DistanceFromSegment(orb.Point{s.From.X, s.From.Y}, orb.Point{s.To.X, s.To.Y}, orb.Point{p.X, p.Y}) - s.Radius
}

// Strokes returns strokes that cover the items. A filled shape counts as a circle round it, and text as straight.
func (f Footprint) Strokes() (strokes []Stroke) {
	for _, item := range f {
		switch item := item.(type) {
		case scene.Group:
			strokes = append(strokes, Footprint(item.Items).Strokes()...)
		case scene.Circle:
			strokes = append(strokes, Stroke{item.Center, item.Center, item.Radius + item.Width/2})
		case scene.Shape:
			strokes = appendShape(strokes, item)
		case scene.Text:
			for _, line := range item.Lines {
				middle, half := scene.Polar(line.Middle, 0.3*line.Size, line.Angle+math.Pi/2), line.Width*line.Size/2
				strokes = append(strokes, Stroke{scene.Polar(middle, -half, line.Angle), scene.Polar(middle, half, line.Angle), 0.55 * line.Size})
			}
		}
	}
	return strokes
}

func appendShape(strokes []Stroke, shape scene.Shape) []Stroke {
	const tolerance = 0.02 // mm
	if shape.Filled() {
		box := shape.Path.FastBounds()
		return append(strokes, Stroke{box.Center(), box.Center(), (math.Hypot(box.W(), box.H()) + shape.Width) / 2})
	}
	for path := shape.Path.Flatten(tolerance).Scanner(); path.Scan(); {
		if path.Cmd() != canvas.MoveToCmd {
			strokes = append(strokes, Stroke{path.Start(), path.End(), shape.Width/2 + tolerance})
		}
	}
	return strokes
}
