package scene

import (
	"math"

	"github.com/tdewolff/canvas"
)

// Polar returns the point at a radius and angle from center.
func Polar(center canvas.Point, radius, angle float64) canvas.Point {
	sin, cos := math.Sincos(angle)
	return canvas.Point{X: center.X + radius*cos, Y: center.Y + radius*sin}
}

// Arc continues path, which must stand at the arc's start, through a signed sweep about center.
// It adds Bézier curves, since PDF has no arcs.
func Arc(path *canvas.Path, center canvas.Point, radius, start, sweep float64) {
	const maxError = 0.005 // mm; a quarter circle is off by 0.03% of its radius, an eighth by 0.0004%
	longest := math.Pi / 2
	if radius*0.0003 > maxError {
		longest /= 2
	}
	pieces := math.Ceil(math.Abs(sweep) / longest)
	step := sweep / pieces
	handle := radius * 4 / 3 * math.Tan(step/4)
	sin, cos := math.Sincos(start)
	for i := range int(pieces) {
		x1, y1 := center.X+radius*cos-handle*sin, center.Y+radius*sin+handle*cos
		sin, cos = math.Sincos(start + float64(i+1)*step)
		x, y := center.X+radius*cos, center.Y+radius*sin
		path.CubeTo(x1, y1, x+handle*sin, y-handle*cos, x, y)
	}
}

// Band returns the part of a ring between two radii and two angles. A whole ring has no seam.
func Band(center canvas.Point, inner, outer, start, sweep float64) *canvas.Path {
	path := &canvas.Path{}
	from, turn := Polar(center, outer, start), Polar(center, inner, start+sweep)
	path.MoveTo(from.X, from.Y)
	Arc(path, center, outer, start, sweep)
	if sweep < 2*math.Pi-1e-9 {
		path.LineTo(turn.X, turn.Y)
	} else {
		path.Close()
		path.MoveTo(turn.X, turn.Y)
	}
	Arc(path, center, inner, start+sweep, -sweep)
	path.Close()
	return path
}

// Polyline returns an open path through points.
func Polyline(points ...canvas.Point) *canvas.Path {
	path := &canvas.Path{}
	path.MoveTo(points[0].X, points[0].Y)
	for _, p := range points[1:] {
		path.LineTo(p.X, p.Y)
	}
	return path
}

// Shape returns the circle as a path.
func (c Circle) Shape() Shape {
	const size = 4 + 4*8 + 4 // of a move, four curves and the close
	path := canvas.NewPathFromData(make([]float64, 0, size))
	path.MoveTo(c.Center.X+c.Radius, c.Center.Y)
	Arc(path, c.Center, c.Radius, 0, 2*math.Pi)
	path.Close()
	return Shape{Path: path, Paint: c.Paint, Feature: c.Feature}
}
