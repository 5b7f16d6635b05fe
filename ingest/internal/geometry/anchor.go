package geometry

import (
	"cmp"
	"math"
	"slices"

	"github.com/paulmach/orb"
	"github.com/paulmach/orb/planar"

	"github.com/orbitlabel/orbitlabel/internal/projection"
)

// Anchor returns a point on or inside g, or false if g is empty. Of several parts it takes the
// largest: polygons before lines, and lines before points. On a globe, an edge that leaps from one
// side of the antimeridian to the other is taken to cross it. Anchor may change g.
func Anchor(g orb.Geometry, globe bool) (orb.Point, bool) {
	if p, ok := g.(orb.Point); ok {
		return p, true
	}
	search := anchorSearch{globe: globe}
	search.visit(g)
	return search.best, search.found
}

type anchorSearch struct {
	globe      bool
	found      bool
	best       orb.Point
	dimensions int
	size       float64
}

func (s *anchorSearch) visit(g orb.Geometry) {
	switch g := g.(type) {
	case orb.Point:
		s.offer(0, 0, g)
	case orb.MultiPoint:
		if len(g) > 0 {
			s.offer(0, float64(len(g)), centralPoint(g))
		}
	case orb.LineString:
		s.line(g)
	case orb.Polygon:
		s.polygon(g)
	case orb.MultiLineString:
		visitAll(s, g)
	case orb.MultiPolygon:
		visitAll(s, g)
	case orb.Collection:
		visitAll(s, g)
	}
}

func visitAll[G orb.Geometry](s *anchorSearch, parts []G) {
	for _, part := range parts {
		s.visit(part)
	}
}

func (s *anchorSearch) offer(dimensions int, size float64, p orb.Point) {
	if !s.found || dimensions > s.dimensions || dimensions == s.dimensions && size > s.size {
		s.found, s.best, s.dimensions, s.size = true, p, dimensions, size
	}
}

func (s *anchorSearch) line(line orb.LineString) {
	if len(line) == 0 {
		return
	}
	crosses := s.globe && leaps(line, projection.LineLeap) > 0
	if crosses {
		unwrapLine(line)
	}
	length := planar.Length(line)
	s.offer(1, length, rewrap(along(line, length/2), crosses))
}

func (s *anchorSearch) polygon(polygon orb.Polygon) {
	polygon = slices.DeleteFunc(polygon, func(ring orb.Ring) bool { return len(ring) == 0 })
	if len(polygon) == 0 {
		return
	}
	n := leaps(polygon[0], projection.RingLeap)
	crosses := s.globe && n > 0 && n%2 == 0 // an odd number goes around a pole
	if crosses {
		for _, ring := range polygon {
			unwrapRing(ring)
		}
	}
	at, area := planar.CentroidArea(polygon)
	if area == 0 || !planar.PolygonContains(polygon, at) {
		at = interiorPoint(polygon)
	}
	s.offer(2, math.Abs(area), rewrap(at, crosses))
}

func centralPoint(points orb.MultiPoint) orb.Point {
	centroid, _ := planar.CentroidArea(points)
	return slices.MinFunc(points, func(a, b orb.Point) int {
		return cmp.Compare(planar.DistanceSquared(a, centroid), planar.DistanceSquared(b, centroid))
	})
}

func along(line orb.LineString, distance float64) orb.Point {
	for i, b := range line[1:] {
		a := line[i]
		step := planar.Distance(a, b)
		if distance < step {
			t := distance / step
			return orb.Point{a[0] + t*(b[0]-a[0]), a[1] + t*(b[1]-a[1])}
		}
		distance -= step
	}
	return line[len(line)-1]
}

// interiorPoint is the middle of the widest stretch of the polygon at half its height, or a corner
// if it has no area.
func interiorPoint(polygon orb.Polygon) orb.Point {
	y := levelBetweenCorners(polygon)
	var crossings []float64
	for _, ring := range polygon {
		for i, a := range ring {
			if b := ring[(i+1)%len(ring)]; (a[1] > y) != (b[1] > y) {
				crossings = append(crossings, a[0]+(y-a[1])/(b[1]-a[1])*(b[0]-a[0]))
			}
		}
	}
	slices.Sort(crossings)
	best, widest := polygon[0][0], 0.0
	for i := 1; i < len(crossings); i += 2 {
		if width := crossings[i] - crossings[i-1]; width > widest {
			best, widest = orb.Point{crossings[i-1] + width/2, y}, width
		}
	}
	return best
}

// levelBetweenCorners is a y near the middle of the polygon along which no edge runs.
func levelBetweenCorners(polygon orb.Polygon) float64 {
	bound := polygon.Bound()
	middle, below, above := bound.Center()[1], bound.Min[1], bound.Max[1]
	for _, ring := range polygon {
		for _, p := range ring {
			if p[1] <= middle {
				below = max(below, p[1])
			} else {
				above = min(above, p[1])
			}
		}
	}
	return (below + above) / 2
}

// leaps counts the edges that cross the antimeridian. An edge from -180 to 180 exactly is the side of
// a shape that spans the world.
func leaps(points []orb.Point, longest float64) (n int) {
	for i, p := range points {
		if math.Abs(p[0]) > 180 || math.Abs(p[1]) > 90 {
			return 0
		}
		if step := math.Abs(p[0] - points[max(i-1, 0)][0]); step > longest && step < 360 {
			n++
		}
	}
	return n
}

func unwrapLine(line orb.LineString) {
	for i, p := range line[1:] {
		line[i+1][0] = line[i][0] + math.Remainder(p[0]-line[i][0], 360)
	}
}

func unwrapRing(points []orb.Point) {
	for i := range points {
		if points[i][0] < 0 {
			points[i][0] += 360
		}
	}
}

func rewrap(p orb.Point, unwrapped bool) orb.Point {
	if unwrapped {
		p[0] = math.Remainder(p[0], 360)
	}
	return p
}
