package raster

import (
	"image/color"

	"github.com/tdewolff/canvas"

	"github.com/orbitlabel/orbitlabel/internal/scene"
)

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
