package layout

import (
	"math"

	"github.com/paulmach/orb"
	"github.com/paulmach/orb/planar"
	"github.com/tdewolff/canvas"

	"github.com/orbitlabel/orbitlabel/internal/scene"
)

func (d *draft) drawLeaders() scene.Group {
	group := scene.Group{ID: "leaders"}
	for _, l := range d.labels {
		path := scene.Polyline(d.page.center.Add(l.dot))
		scene.Arc(path, d.page.center, l.dot.Length(), l.port-l.sweep, l.sweep)
		port := scene.Polar(d.page.center, d.page.radius, l.port)
		path.LineTo(port.X, port.Y)
		group.Items = append(group.Items, scene.Shape{Path: path, Paint: d.leaderPaint(l)})
	}
	return group
}

// leaderDistance returns a function that measures from a point, counted from the disk's centre,
// to l's leader.
func (d *draft) leaderDistance(l *label) func(canvas.Point) float64 {
	radius, bend, port := l.dot.Length(), l.dot, scene.Polar(canvas.Point{}, d.page.radius, l.port)
	if l.sweep != 0 {
		bend = port.Mul(radius / d.page.radius)
	}
	return func(p canvas.Point) float64 {
		distance := planar.DistanceFromSegment(orb.Point{bend.X, bend.Y}, orb.Point{port.X, port.Y}, orb.Point{p.X, p.Y})
		switch {
		case l.sweep == 0:
			return distance
		case angleBetween(p.Angle(), l.port-l.sweep/2) < math.Abs(l.sweep/2):
			return min(distance, math.Abs(p.Length()-radius))
		}
		return min(distance, p.Sub(l.dot).Length())
	}
}

func angleBetween(a, b float64) float64 { return math.Abs(math.Remainder(a-b, 2*math.Pi)) }
