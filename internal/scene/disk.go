package scene

import (
	"github.com/tdewolff/canvas"
)

// Disk is where the map stands on the page.
type Disk struct {
	Center canvas.Point
	Radius float64
}

// FromUnit returns the place on the page of a point of the unit disk.
func (d Disk) FromUnit(p [2]float64) canvas.Point {
	return canvas.Point{X: d.Center.X + d.Radius*p[0], Y: d.Center.Y + d.Radius*p[1]}
}

// Path returns the disk's outline.
func (d Disk) Path() *canvas.Path {
	return canvas.Circle(d.Radius).ReplaceArcs().Translate(d.Center.X, d.Center.Y)
}
