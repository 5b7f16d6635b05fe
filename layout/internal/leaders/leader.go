package leaders

import (
	"math"

	"github.com/tdewolff/canvas"
)

// A line joins a dot to a port on the rim of a disk about the origin.
type line struct {
	Dot, Port canvas.Point
	Orbital   bool
	Sweep     float64 // the signed angle of an orbital leader's arc
}

// Distance returns how near the leader comes to p.
func (l line) Distance(p canvas.Point) float64 {
	nearest, _ := l.nearestOnSegment(p)
	distance := p.Sub(nearest).Length()
	switch {
	case !l.Orbital:
		return distance
	case l.angleTo(line{Dot: p}) < 0:
		return min(distance, math.Abs(p.Length()-l.Dot.Length()))
	}
	return min(distance, p.Sub(l.Dot).Length())
}

// bend returns where the leader's straight segment starts.
func (l line) bend() canvas.Point {
	if l.Orbital {
		return l.Port.Mul(math.Sqrt(l.Dot.Dot(l.Dot) / l.Port.Dot(l.Port)))
	}
	return l.Dot
}

// nearestOnSegment also returns how far along the segment that point is, from 0 to 1.
func (l line) nearestOnSegment(p canvas.Point) (canvas.Point, float64) {
	from := l.bend()
	segment := l.Port.Sub(from)
	along := max(0, min(1, p.Sub(from).Dot(segment)/max(segment.Dot(segment), 1e-18)))
	return from.Add(segment.Mul(along)), along
}

// angleTo returns the angle between two leaders' arcs. It is negative where they run side by side.
func (l line) angleTo(other line) float64 {
	middles := math.Remainder(l.Dot.Angle()+l.Sweep/2-other.Dot.Angle()-other.Sweep/2, 2*math.Pi)
	return math.Abs(middles) - math.Abs(l.Sweep/2) - math.Abs(other.Sweep/2)
}

// from returns the leader that goes the same way round from another dot to the same port.
func (l line) from(dot canvas.Point) line {
	if l.Orbital {
		l.Sweep += math.Remainder(l.Dot.Angle()-dot.Angle(), 2*math.Pi)
	}
	l.Dot = dot
	return l
}
