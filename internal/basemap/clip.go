package basemap

import (
	"math"

	"github.com/paulmach/orb"
)

// A run is an unbroken stretch of a path inside the rim. That of a ring either
// is the whole ring, or starts and ends on the rim.
type run struct {
	parts []part // each starts where the one before it ends
	ring  bool   // it bounds an area
	whole bool   // it never meets the rim
}

// A part of a run is all outline or all seam.
type part struct {
	points []orb.Point
	seam   bool
}

func (r *run) first() orb.Point { return r.parts[0].points[0] }

func (r *run) last() orb.Point {
	points := r.parts[len(r.parts)-1].points
	return points[len(points)-1]
}

// extend appends points, of which the first is where the run ends so far.
func (r *run) extend(seam bool, points ...orb.Point) {
	if len(r.parts) == 0 || r.parts[len(r.parts)-1].seam != seam {
		r.parts = append(r.parts, part{append(make([]orb.Point, 0, 16), points[0]), seam})
	}
	p := &r.parts[len(r.parts)-1]
	p.points = append(p.points, points[1:]...)
}

// A clipper cuts paths, given edge by edge, into runs inside a circle. Edges
// that are wholly outside may be left out.
type clipper struct {
	radius float64
	runs   []run

	// Of the current path:
	ring    bool
	seam    bool // the next edge is one
	start   int  // its first run
	drawing bool // its last run has not left the circle
}

func (c *clipper) begin(ring bool) {
	c.ring, c.start, c.drawing = ring, len(c.runs), false
}

// end joins up a ring that began, and so ended, inside the circle.
func (c *clipper) end() {
	if !c.ring || !c.drawing {
		return
	}
	n := len(c.runs) - 1
	if c.start == n {
		c.runs[n].whole = true
		return
	}
	for _, p := range c.runs[c.start].parts {
		c.runs[n].extend(p.seam, p.points...)
	}
	c.runs[c.start], c.runs = c.runs[n], c.runs[:n]
}

func (c *clipper) inside(p orb.Point) bool { return p[0]*p[0]+p[1]*p[1] < c.radius*c.radius }

func (c *clipper) edge(a, b orb.Point) {
	fromInside, toInside := c.inside(a), c.inside(b)
	if !fromInside || !toInside {
		enter, leave, crosses := c.chord(a, b)
		if !fromInside && !toInside && !crosses {
			return
		}
		if !fromInside {
			a = enter
		}
		if !toInside {
			b = leave
		}
	}
	if !c.drawing {
		c.runs = append(c.runs, run{ring: c.ring})
	}
	c.runs[len(c.runs)-1].extend(c.seam, a, b)
	c.drawing = toInside
}

// chord returns where the line through a and b enters and leaves the circle,
// and whether the middle of that chord lies between them.
func (c *clipper) chord(a, b orb.Point) (enter, leave orb.Point, crosses bool) {
	dx, dy := b[0]-a[0], b[1]-a[1]
	squared := dx*dx + dy*dy
	t := -(a[0]*dx + a[1]*dy) / squared
	x, y := a[0]+t*dx, a[1]+t*dy // nearest to the centre
	half := math.Sqrt(max(0, c.radius*c.radius-x*x-y*y) / squared)
	return orb.Point{x - half*dx, y - half*dy}, orb.Point{x + half*dx, y + half*dy}, half > 0 && t > 0 && t < 1
}
