package geometry

import (
	"math"

	"github.com/paulmach/orb"

	"github.com/orbitlabel/orbitlabel/ingest/internal/limit"
)

const arcStep = 4 * math.Pi / 180 // keeps a chord within 0.07% of the radius from its arc

// arcs makes a line of a circular string, in which each arc runs through three points and starts
// at the end of the last.
func (p *wkbReader) arcs(points orb.LineString) orb.LineString {
	if len(points) == 0 {
		return nil
	}
	p.malformed = p.malformed || len(points)%2 == 0
	line := orb.LineString{points[0]}
	for i := 2; i < len(points) && !p.malformed; i += 2 {
		before := len(line)
		line = appendArc(line, points[i-2], points[i-1], points[i])
		p.arcPoints += len(line) - before
		p.malformed = p.arcPoints > limit.Points
	}
	return line
}

// appendArc appends the arc from a through b to c, without a.
func appendArc(line orb.LineString, a, b, c orb.Point) orb.LineString {
	bx, by, cx, cy := b[0]-a[0], b[1]-a[1], c[0]-a[0], c[1]-a[1]
	turn := bx*cy - by*cx
	x, y, sweep := bx/2, by/2, 2*math.Pi // the centre as seen from a; in a whole circle, b is opposite
	if a != c {
		b2, c2 := bx*bx+by*by, cx*cx+cy*cy
		x, y = (cy*b2-by*c2)/(2*turn), (bx*c2-cx*b2)/(2*turn)
		sweep = math.Atan2(y*(cx-x)-x*(cy-y), -x*(cx-x)-y*(cy-y))
		if sweep*turn < 0 {
			sweep += math.Copysign(2*math.Pi, turn)
		}
	}
	radius, start := math.Hypot(x, y), math.Atan2(-y, -x)
	if math.IsNaN(sweep) || !Finite(orb.Point{math.Abs(a[0]) + 2*radius, math.Abs(a[1]) + 2*radius}) {
		return append(line, b, c) // the points are in a row
	}
	steps := math.Ceil(math.Abs(sweep) / arcStep)
	for i := 1.0; i < steps; i++ {
		sin, cos := math.Sincos(start + sweep*i/steps)
		line = append(line, orb.Point{a[0] + x + radius*cos, a[1] + y + radius*sin})
	}
	return append(line, c)
}
