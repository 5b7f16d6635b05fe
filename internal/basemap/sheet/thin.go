package sheet

import (
	"math"

	"github.com/orbitlabel/orbitlabel/internal/projection"

	"github.com/paulmach/orb"
)

// Areas that do not show in print, in squares of the tolerance.
const (
	leastBend  = 2.5
	leastSpeck = 9
)

// MetresPerDegree is the length of a degree of latitude.
const MetresPerDegree = projection.EarthRadius * math.Pi / 180

// A Metric gives the length of a unit of x, in units of y, at a given y.
type Metric func(y float64) float64

// Plane is the metric of a page.
func Plane(float64) float64 { return 1 }

// Degrees is the metric of longitude and latitude.
func Degrees(lat float64) float64 { return math.Cos(lat * math.Pi / 180) }

// Thin removes, in place, the bends of a line that are too small to show at a
// tolerance. The ends stay.
//
// Like Visvalingam and Whyatt it judges a vertex by the area of its triangle,
// so that narrow inlets close instead of turning into spikes. Sweeps with a
// rising limit take the place of their priority queue.
func Thin(line []orb.Point, tolerance float64, m Metric) []orb.Point {
	limit := leastBend * tolerance * tolerance
	line = sweep(line, limit/4, m)
	line = sweep(line, limit/2, m)
	for before := 0; before != len(line); {
		before = len(line)
		line = sweep(line, limit, m)
	}
	return line
}

// sweep removes vertices that weigh no more than limit, but never two
// neighbours, so that a long curve is worn down evenly.
func sweep(line []orb.Point, limit float64, m Metric) []orb.Point {
	if len(line) < 3 {
		return line
	}
	kept := line[:1]
	for i := 1; i < len(line); i++ {
		if i+1 < len(line) && weight(kept[len(kept)-1], line[i], line[i+1], m) <= limit {
			i++
		}
		kept = append(kept, line[i])
	}
	return kept
}

// weight is the area of the bend at b, counted for less the sharper it is.
func weight(a, b, c orb.Point, m Metric) float64 {
	k := m(b[1])
	ux, uy, vx, vy := k*(b[0]-a[0]), b[1]-a[1], k*(c[0]-b[0]), c[1]-b[1]
	cross, dot := ux*vy-uy*vx, ux*vx+uy*vy
	if cross == 0 {
		return 0
	}
	straightness := dot / math.Sqrt(cross*cross+dot*dot) // from -1, a hairpin, to 1
	return math.Abs(cross) / 2 * (1 + 0.6*straightness)
}

// Speck reports whether a closed ring is too small to show at a tolerance.
func Speck(ring []orb.Point, tolerance float64, m Metric) bool {
	var twice float64
	for i, o := 2, ring[0]; i < len(ring); i++ {
		a, b := ring[i-1], ring[i]
		twice += (a[0]-o[0])*(b[1]-o[1]) - (a[1]-o[1])*(b[0]-o[0])
	}
	return math.Abs(twice)/2*m(ring[0][1]) <= leastSpeck*tolerance*tolerance
}
