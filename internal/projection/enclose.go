package projection

import "math"

// A ball is given by two or three points on a great circle of its surface.
type ball struct {
	center  vector
	squared float64 // the radius, squared
	support []vector
}

// enclose returns the centre of the smallest ball around points that lie in a
// plane or on one half of a sphere; three points always suffice to pin such a
// ball. For other points it may report false.
//
// It is the method of Elzinga and Hearn: take in the farthest point until none
// is outside. A handful of passes do, whatever the order of the points.
func enclose(points []vector) (center vector, ok bool) {
	b := ball{center: points[0], support: points[:1]}
	for {
		p, squared := farthest(points, b.center)
		if b.holds(squared) {
			return b.center, true
		}
		next, ok := b.including(p)
		if !ok || next.squared <= b.squared { // the latter by rounding alone
			return b.center, ok
		}
		b = next
	}
}

func farthest(points []vector, from vector) (p vector, squared float64) {
	for _, q := range points {
		if d := q.minus(from).squared(); d > squared {
			p, squared = q, d
		}
	}
	return p, squared
}

// holds reports whether a point at the given squared distance is in the ball,
// allowing for rounding.
func (b ball) holds(squared float64) bool { return squared <= b.squared*(1+1e-6) }

// including returns the smallest ball through p around the support of b.
func (b ball) including(p vector) (best ball, ok bool) {
	best.squared = math.Inf(1)
	try := func(c ball) {
		if _, squared := farthest(b.support, c.center); c.squared < best.squared && c.holds(squared) {
			best, ok = c, true
		}
	}
	for i, q := range b.support {
		try(ball{p.plus(q).times(0.5), p.minus(q).squared() / 4, []vector{p, q}})
		for _, r := range b.support[:i] {
			try(circumscribe(p, q, r))
		}
	}
	return best, ok
}

// circumscribe returns the ball through three points. If they are collinear its
// radius is infinite or NaN, so it is never the smallest.
func circumscribe(p, q, r vector) ball {
	a, b := q.minus(p), r.minus(p)
	normal := a.cross(b)
	offset := b.times(a.squared()).minus(a.times(b.squared())).cross(normal).times(0.5 / normal.squared())
	return ball{p.plus(offset), offset.squared(), []vector{p, q, r}}
}
