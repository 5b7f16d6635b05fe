package clip

import (
	"math"

	"github.com/paulmach/orb"
)

// originTurns is where a boundary's origin lies, anticlockwise from due east. Any angle will do that data on a grid does not hit.
const originTurns = 0.0291371

func turnsOf(x, y float64) float64 {
	turns := math.Atan2(y, x)/(2*math.Pi) - originTurns
	return turns - math.Floor(turns)
}

// A Circle is centred on (0, 0).
type Circle struct {
	Radius float64
	Sag    float64 // how far the chords that stand for its arcs may fall inside
}

func (c Circle) contains(p orb.Point) bool { return p[0]*p[0]+p[1]*p[1] < c.Radius*c.Radius }

// Holds reports whether a path is wholly inside, and so needs no cutting.
func (c Circle) Holds(path []orb.Point) bool {
	for _, p := range path {
		if !c.contains(p) {
			return false
		}
	}
	return true
}

func (c Circle) span(a, b orb.Point) (enter, leave float64) {
	dx, dy := b[0]-a[0], b[1]-a[1]
	length2 := dx*dx + dy*dy
	if length2 == 0 {
		return 0, 0
	}
	nearest := -(a[0]*dx + a[1]*dy) / length2
	across := a[0]*dy - a[1]*dx
	half := math.Sqrt(max(0, c.Radius*c.Radius*length2-across*across)) / length2
	return nearest - half, nearest + half
}

func (c Circle) at(turns float64) orb.Point {
	sin, cos := math.Sincos(2 * math.Pi * (turns + originTurns))
	return orb.Point{c.Radius * cos, c.Radius * sin}
}

func (c Circle) origin() orb.Point { return c.at(0) }

func (Circle) turns(p orb.Point) float64 { return turnsOf(p[0], p[1]) }

func (c Circle) follow(ring orb.Ring, from, to float64) orb.Ring {
	steps := math.Ceil(2 * math.Pi * math.Abs(to-from) / math.Sqrt(8*max(c.Sag/c.Radius, 1e-7)))
	for i := 1.0; i < steps; i++ {
		ring = append(ring, c.at(from+(to-from)*i/steps))
	}
	return ring
}

// A Box has sides along the axes. Its turns are those of the square that it would be if stretched.
type Box orb.Bound

func (b Box) contains(p orb.Point) bool {
	return b.Min[0] < p[0] && p[0] < b.Max[0] && b.Min[1] < p[1] && p[1] < b.Max[1]
}

// span uses Liang and Barsky's method.
func (b Box) span(from, to orb.Point) (enter, leave float64) {
	enter, leave = math.Inf(-1), math.Inf(1)
	for axis := range 2 {
		low, high, step := b.Min[axis]-from[axis], b.Max[axis]-from[axis], to[axis]-from[axis]
		if step != 0 {
			enter, leave = max(enter, min(low/step, high/step)), min(leave, max(low/step, high/step))
		} else if low >= 0 || high <= 0 {
			return 0, 0
		}
	}
	return enter, leave
}

func (b Box) origin() orb.Point {
	return orb.Point{b.Max[0], b.Min[1] + (b.Max[1]-b.Min[1])*(1+math.Tan(2*math.Pi*originTurns))/2}
}

func (b Box) turns(p orb.Point) float64 {
	return turnsOf((p[0]-b.Min[0])/(b.Max[0]-b.Min[0])-0.5, (p[1]-b.Min[1])/(b.Max[1]-b.Min[1])-0.5)
}

func (b Box) follow(ring orb.Ring, from, to float64) orb.Ring {
	corners := [4]orb.Point{b.Max, {b.Min[0], b.Max[1]}, b.Min, {b.Max[0], b.Min[1]}}
	lastCorner := func(turns float64) int { return int(math.Floor(4*(turns+originTurns) - 0.5)) }
	i, end := lastCorner(from), lastCorner(to)
	for ; i < end; i++ {
		ring = append(ring, corners[(i+1)&3])
	}
	for ; i > end; i-- {
		ring = append(ring, corners[i&3])
	}
	return ring
}
