package raster

import (
	"image/color"
	"math"

	"github.com/tdewolff/canvas"

	"github.com/orbitlabel/orbitlabel/internal/scene"
)

// flatness is how far a polygon may stray from the curve it stands for, in millimetres.
const flatness = 0.005

// Surface is a [scene.Surface] on any of canvas's renderers. It asks of them nothing but fills.
type Surface struct {
	Renderer canvas.Renderer
	View     canvas.Matrix
}

// Begin does nothing: a picture has no groups.
func (Surface) Begin(scene.Group) {}

// End does nothing.
func (Surface) End() {}

// Circle draws c.
func (s Surface) Circle(c scene.Circle) { s.Shape(c.Shape()) }

// Shape draws shape.
func (s Surface) Shape(shape scene.Shape) {
	if shape.Filled() {
		s.fill(shape.Path, shape.Fill)
	}
	if shape.Stroked() {
		s.fill(stroke(shape.Path, shape.Width/2), shape.Stroke)
	}
}

// Text draws t. Each line is one fill, so that joined letters show no seam.
func (s Surface) Text(t scene.Text) {
	for _, line := range t.Lines {
		s.fill(line.Path(), t.Color)
	}
}

func (s Surface) fill(path *canvas.Path, fill color.NRGBA) {
	style := canvas.Style{Fill: canvas.Paint{Color: color.RGBAModel.Convert(fill).(color.RGBA)}}
	if style.HasFill() && !path.Empty() {
		s.Renderer.RenderPath(path, style, s.View)
	}
}

// stroke returns the area within radius of path, as a capsule around each segment; the nonzero
// rule unites them. Path.Stroke would compute that union, which takes seconds for a coastline.
func stroke(path *canvas.Path, radius float64) *canvas.Path {
	steps := int(math.Ceil(math.Pi / 2 / math.Acos(max(0.5, 1-flatness/radius))))
	var data []float64
	for segment := path.Flatten(flatness).Scanner(); segment.Scan(); {
		if segment.Cmd() == canvas.MoveToCmd {
			continue
		}
		from, to := segment.Start(), segment.End()
		heading, first, command := to.Sub(from).Angle(), len(data), canvas.MoveToCmd
		for half, end := range [...]canvas.Point{to, from} {
			for step := range steps + 1 {
				p := scene.Polar(end, radius, heading+math.Pi*(float64(half)+float64(step)/float64(steps)-0.5))
				data, command = append(data, command, p.X, p.Y, command), canvas.LineToCmd
			}
		}
		data = append(data, canvas.CloseCmd, data[first+1], data[first+2], canvas.CloseCmd)
	}
	return canvas.NewPathFromData(data)
}
