package marks

import (
	"math"

	"github.com/tdewolff/canvas"

	"github.com/orbitlabel/orbitlabel/internal/scene"
)

// Footprint is drawn items that should not be hidden. It costs nothing until a mark asks for its strokes.
type Footprint []scene.Item

// Strokes returns strokes that cover the items. A filled shape counts as a circle round it, and text as straight.
func (f Footprint) Strokes() (strokes []scene.Stroke) {
	for _, item := range f {
		switch item := item.(type) {
		case scene.Group:
			strokes = append(strokes, Footprint(item.Items).Strokes()...)
		case scene.Circle:
			strokes = append(strokes, scene.Stroke{From: item.Center, To: item.Center, Radius: item.Radius + item.Width/2})
		case scene.Shape:
			strokes = appendShape(strokes, item)
		case scene.Text:
			for _, line := range item.Lines {
				middle, half := scene.Polar(line.Middle, 0.3*line.Size, line.Angle+math.Pi/2), line.Width*line.Size/2
				strokes = append(strokes, scene.Stroke{From: scene.Polar(middle, -half, line.Angle), To: scene.Polar(middle, half, line.Angle), Radius: 0.55 * line.Size})
			}
		}
	}
	return strokes
}

func appendShape(strokes []scene.Stroke, shape scene.Shape) []scene.Stroke {
	const tolerance = 0.02 // mm
	if shape.Filled() {
		box := shape.Path.FastBounds()
		return append(strokes, scene.Stroke{From: box.Center(), To: box.Center(), Radius: (math.Hypot(box.W(), box.H()) + shape.Width) / 2})
	}
	for path := shape.Path.Flatten(tolerance).Scanner(); path.Scan(); {
		if path.Cmd() != canvas.MoveToCmd {
			strokes = append(strokes, scene.Stroke{From: path.Start(), To: path.End(), Radius: shape.Width/2 + tolerance})
		}
	}
	return strokes
}
