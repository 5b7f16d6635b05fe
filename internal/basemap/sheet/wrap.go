package sheet

import (
	"math"

	"github.com/paulmach/orb"

	"github.com/orbitlabel/orbitlabel/internal/projection"
)

// Unwrap returns a copy of a line or ring whose longitudes do not jump. An edge
// that leaps crosses the antimeridian, unless it spells out the full width of the world.
func Unwrap(line []orb.Point, ring bool) []orb.Point {
	leap := projection.LineLeap
	if ring {
		leap = projection.RingLeap
	}
	out := make([]orb.Point, len(line))
	var shift float64
	for i, p := range line {
		if i > 0 && !spansWorld(line, i-1) {
			if jump := p[0] - line[i-1][0]; math.Abs(jump) > leap {
				shift -= 360 * math.Round(jump/360)
			}
		}
		out[i] = orb.Point{p[0] + shift, max(-90, min(p[1], 90))}
	}
	return out
}

// spansWorld reports whether edge i runs along a pole, or from one side of the
// map to the other, as in a box around the tropics. The same two points in the
// middle of a line are just its step across the antimeridian.
func spansWorld(line []orb.Point, i int) bool {
	a, b := line[i], line[i+1]
	if alongPole(a, b) {
		return true
	}
	if !onAntimeridian(a) || !onAntimeridian(b) {
		return false
	}
	return len(line) == 2 || i > 0 && onAntimeridian(line[i-1]) || i+2 < len(line) && onAntimeridian(line[i+2])
}

// ClosePolar closes an unwrapped ring that went once round the world, through
// the nearer pole. It returns any other ring as it is.
func ClosePolar(ring []orb.Point) []orb.Point {
	first, last := ring[0], ring[len(ring)-1]
	if math.Abs(last[0]-first[0]) < 180 {
		return ring
	}
	var lat float64 // summed over longitude
	for i, p := range ring[1:] {
		lat += (p[1] + ring[i][1]) * (p[0] - ring[i][0])
	}
	pole := math.Copysign(90, lat/(last[0]-first[0]))
	return append(ring, orb.Point{last[0], pole}, orb.Point{first[0], pole}, first)
}

// isSeam reports whether edge i of a ring is there only to close it in the plane.
func isSeam(ring []orb.Point, i int) bool {
	a, b := ring[i], ring[i+1]
	if alongPole(a, b) {
		return true
	}
	if math.Abs(a[0]-b[0]) > 2*meridianSlack {
		return false
	}
	return onAntimeridian(a) || roundsPole(ring, i-1) || roundsPole(ring, i+1)
}

// roundsPole reports whether edge i exists and goes all the way round a pole.
func roundsPole(ring []orb.Point, i int) bool {
	return i >= 0 && i+1 < len(ring) && alongPole(ring[i], ring[i+1]) && math.Abs(ring[i][0]-ring[i+1][0]) > 359
}

// Files often stop a little short of the map's edges. These are in degrees.
const (
	meridianSlack = 2e-4
	poleSlack     = 0.011
)

func onAntimeridian(p orb.Point) bool {
	return math.Abs(math.Remainder(p[0]-180, 360)) < meridianSlack
}

func alongPole(a, b orb.Point) bool {
	return min(a[1], b[1]) > 90-poleSlack || max(a[1], b[1]) < poleSlack-90
}

// Shift returns a box that is moved east.
func Shift(b orb.Bound, east float64) orb.Bound {
	b.Min[0], b.Max[0] = b.Min[0]+east, b.Max[0]+east
	return b
}
