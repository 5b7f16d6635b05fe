package territory

import (
	"cmp"
	"math"
	"slices"

	"github.com/paulmach/orb"
	"github.com/paulmach/orb/planar"

	"github.com/orbitlabel/orbitlabel/internal/basemap/sheet"
)

// A part is a copy of one polygon of a place, with longitudes that do not jump.
type part struct {
	polygon orb.Polygon
	bound   orb.Bound
	aspect  float64 // the length of a unit of x, in units of y
	area    float64 // in squares of a unit of y
}

func newPart(polygon orb.Polygon, isPlanar bool) (p part) {
	for i, ring := range polygon {
		if len(ring) < 3 && i == 0 {
			return part{}
		}
		if len(ring) < 3 {
			continue
		}
		ring = slices.Concat(ring, ring[:1]) // closed, if it was not
		if !isPlanar {
			ring = sheet.ClosePolar(sheet.Unwrap(ring, true))
		}
		if i == 0 {
			p.bound = ring.Bound()
		} else if !isPlanar {
			shift(ring, worldsBetween(ring[0], p.bound.Center()))
		}
		p.polygon = append(p.polygon, ring)
	}
	p.aspect = 1
	if !isPlanar {
		p.aspect = sheet.Degrees(p.bound.Center()[1])
	}
	p.area = planar.Area(p.polygon) * p.aspect
	return p
}

// mainParts returns the largest part of a shape, and then those that a map of
// it would show: Corsica with France, but not Guiana. They lie in one copy of
// the world. In a plane nothing is known to be far, so all parts count.
func mainParts(shape orb.MultiPolygon, isPlanar bool) []part {
	var parts []part
	for _, polygon := range shape {
		if p := newPart(polygon, isPlanar); p.area > 0 {
			parts = append(parts, p)
		}
	}
	slices.SortStableFunc(parts, func(a, b part) int { return cmp.Compare(b.area, a.area) })
	if isPlanar || len(parts) == 0 {
		return parts
	}
	for i := range parts {
		east := worldsBetween(parts[i].bound.Center(), parts[0].bound.Center())
		parts[i].bound = sheet.Shift(parts[i].bound, east)
		for _, ring := range parts[i].polygon {
			shift(ring, east)
		}
	}
	main := 1 // parts[:main] are joined to the largest
	for i := 0; i < main; i++ {
		for j := main; j < len(parts); j++ {
			if parts[j].near(parts[i], parts[0]) {
				parts[main], parts[j] = parts[j], parts[main]
				main++
			}
		}
	}
	return parts[:main]
}

// near reports whether p belongs on a map of q. The larger it is, in itself or
// beside the largest part, the farther off it may lie.
func (p part) near(q, largest part) bool {
	// In degrees. The upper limit joins the halves of Malaysia, but not Alaska to the other states.
	const least, most = 0.6, 5.8
	gap := func(axis int) float64 {
		return max(0, p.bound.Min[axis]-q.bound.Max[axis], q.bound.Min[axis]-p.bound.Max[axis])
	}
	reach := max(least+2*math.Sqrt(p.area), most*p.area/largest.area)
	return math.Hypot(gap(0)*max(p.aspect, q.aspect), gap(1)) <= min(reach, most)
}

// extremes returns the vertices that reach farthest in each of 32 directions.
func extremes(parts []part) []orb.Point {
	const directions = 32
	points := make([]orb.Point, directions)
	for i := range points {
		sin, cos := math.Sincos(2 * math.Pi * float64(i) / directions)
		cos *= parts[0].aspect
		farthest := math.Inf(-1)
		for _, part := range parts {
			if b := part.bound; max(b.Min[0]*cos, b.Max[0]*cos)+max(b.Min[1]*sin, b.Max[1]*sin) <= farthest {
				continue
			}
			for _, p := range part.polygon[0] {
				if d := p[0]*cos + p[1]*sin; d > farthest {
					points[i], farthest = p, d
				}
			}
		}
	}
	return slices.Compact(points)
}

// worldsBetween returns the multiple of 360° that brings p nearest to q.
func worldsBetween(p, q orb.Point) float64 { return 360 * math.Round((q[0]-p[0])/360) }

func shift(ring orb.Ring, east float64) {
	for i := range ring {
		ring[i][0] += east
	}
}
