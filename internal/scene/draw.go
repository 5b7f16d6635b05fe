package scene

import (
	"image/color"

	"github.com/tdewolff/canvas"
)

// Surface is a file format's way of marking a page.
type Surface interface {
	Begin(Group) // the items up to the matching End belong to the group
	End()
	Shape(Shape)
	Circle(Circle)
	Text(Text)
}

// Draw is the one routine that draws a page, whatever the format.
func (s *Scene) Draw(on Surface) {
	backdrop := canvas.Rectangle(s.Width+2*s.Bleed, s.Height+2*s.Bleed).Translate(-s.Bleed, -s.Bleed)
	draw(on, Group{ID: "background", Items: []Item{Shape{Path: backdrop, Paint: Paint{Fill: s.Background}}}})
	for _, item := range s.Items {
		draw(on, item)
	}
}

func draw(on Surface, item Item) {
	switch item := item.(type) {
	case Group:
		on.Begin(item)
		for _, child := range item.Items {
			draw(on, child)
		}
		on.End()
	case Shape:
		if (item.Filled() || item.Stroked()) && !item.Path.Empty() {
			on.Shape(item)
		}
	case Circle:
		if (item.Filled() || item.Stroked()) && item.Radius > 0 {
			on.Circle(item)
		}
	case Text:
		on.Text(item)
	}
}

// Filled reports whether the inside is painted.
func (p Paint) Filled() bool { return p.Fill.A > 0 }

// Stroked reports whether the outline is painted.
func (p Paint) Stroked() bool { return p.Stroke.A > 0 && p.Width > 0 }

// Opacity returns a colour's alpha, from 0 to 1.
func Opacity(c color.NRGBA) float64 { return float64(c.A) / 255 }
