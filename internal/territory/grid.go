package territory

import (
	"cmp"
	"math"
	"slices"

	"github.com/paulmach/orb"
	"github.com/paulmach/orb/planar"
	"github.com/paulmach/orb/project"

	"github.com/orbitlabel/orbitlabel/internal/projection"
)

// grid finds which of many shapes holds a point. Its cells list the polygons that may, and the even-odd
// rule is applied to the edges in one horizontal band of each (Haines, "Point in Polygon Strategies",
// Graphics Gems IV, 1994). Bands are made on first use, so it is not safe for concurrent use.
type grid struct {
	globe bool
	bound orb.Bound
	side  int
	cells [][]*polygon
}

// newGrid indexes shapes. Where they overlap, the polygon with the smaller bound is found, and of equal
// ones the first. On a globe, a polygon may cross the antimeridian.
func newGrid(shapes []orb.MultiPolygon, globe bool) *grid {
	var all []*polygon
	for i, shape := range shapes {
		for _, rings := range shape {
			if len(rings) > 0 && len(rings[0]) > 0 {
				all = append(all, newPolygon(i, rings, globe))
			}
		}
	}
	area := func(b orb.Bound) float64 { return (b.Max[0] - b.Min[0]) * (b.Max[1] - b.Min[1]) }
	slices.SortStableFunc(all, func(a, b *polygon) int { return cmp.Compare(area(a.bound), area(b.bound)) })

	const maxSide = 256
	x := &grid{globe: globe, side: min(1+4*int(math.Sqrt(float64(len(all)))), maxSide)}
	for i, p := range all {
		if i == 0 {
			x.bound = p.bound
		}
		x.bound = x.bound.Union(p.bound)
	}
	x.cells = make([][]*polygon, x.side*x.side)
	for _, p := range all {
		x.eachCell(p.bound, func(cell int) { x.cells[cell] = append(x.cells[cell], p) })
	}
	return x
}

// step is the one of n equal steps from low to high in which v lies, or the nearest.
func step(v, low, high float64, n int) int {
	if v <= low || high <= low {
		return 0
	}
	return int(min((v-low)/(high-low)*float64(n), float64(n-1)))
}

func (x *grid) cell(p orb.Point) (column, row int) {
	return step(p[0], x.bound.Min[0], x.bound.Max[0], x.side), step(p[1], x.bound.Min[1], x.bound.Max[1], x.side)
}

func (x *grid) eachCell(b orb.Bound, visit func(cell int)) {
	left, bottom := x.cell(b.Min)
	right, top := x.cell(b.Max)
	for row := bottom; row <= top; row++ {
		for column := left; column <= right; column++ {
			visit(row*x.side + column)
		}
	}
}

// Find returns the index of the shape that holds p. A point on a shared edge is in exactly one.
func (x *grid) Find(p orb.Point) (shape int, found bool) {
	shape, found = x.find(p)
	if !found && x.globe {
		return x.find(orb.Point{p[0] - math.Copysign(360, p[0]), p[1]})
	}
	return shape, found
}

func (x *grid) find(p orb.Point) (shape int, found bool) {
	column, row := x.cell(p)
	for _, candidate := range x.cells[row*x.side+column] {
		if candidate.bound.Contains(p) && candidate.holds(p) {
			return candidate.shape, true
		}
	}
	return 0, false
}

// Nearest returns the shape whose outline is nearest to p, if that is within reach. On a globe,
// reach is in degrees of latitude.
func (x *grid) Nearest(p orb.Point, reach float64) (shape int, found bool) {
	shrink := 1.0
	if x.globe {
		shrink = max(math.Cos(p[1]*math.Pi/180), 0.1)
	}
	local := func(q orb.Point) orb.Point { return orb.Point{(q[0] - p[0]) * shrink, q[1] - p[1]} }
	around := orb.Bound{Min: orb.Point{p[0] - reach/shrink, p[1] - reach}, Max: orb.Point{p[0] + reach/shrink, p[1] + reach}}
	nearest := reach * reach
	x.eachCell(around, func(cell int) {
		for _, candidate := range x.cells[cell] {
			if !candidate.bound.Intersects(around) {
				continue
			}
			for band := candidate.band(around.Min[1]); band <= candidate.band(around.Max[1]); band++ {
				for _, e := range candidate.bands[band] {
					if max(e[0][0], e[1][0]) < around.Min[0] || min(e[0][0], e[1][0]) > around.Max[0] {
						continue
					}
					if d := planar.DistanceFromSegmentSquared(local(e[0]), local(e[1]), orb.Point{}); d < nearest {
						shape, found, nearest = candidate.shape, true, d
					}
				}
			}
		}
	})
	return shape, found
}

type polygon struct {
	shape int
	rings orb.Polygon
	bound orb.Bound
	bands [][]edge
}

// edge runs upward, so that two polygons which share it compute the same crossing.
type edge [2]orb.Point

func newPolygon(shape int, rings orb.Polygon, globe bool) *polygon {
	if globe && crossesAntimeridian(rings[0]) {
		rings = project.Polygon(rings.Clone(), func(p orb.Point) orb.Point { return orb.Point{math.Mod(p[0]+360, 360), p[1]} })
	}
	return &polygon{shape: shape, rings: rings, bound: rings.Bound()}
}

// crossesAntimeridian is false of a ring around a pole, which leaps an odd number of times, and of
// one that is cut there.
func crossesAntimeridian(ring orb.Ring) bool {
	leaps := 0
	for i, p := range ring[1:] {
		if d := math.Abs(p[0] - ring[i][0]); d > projection.RingLeap && d < 360 {
			leaps++
		}
	}
	return leaps > 0 && leaps%2 == 0
}

func (g *polygon) band(y float64) int {
	if g.bands == nil {
		g.makeBands()
	}
	return step(y, g.bound.Min[1], g.bound.Max[1], len(g.bands))
}

func (g *polygon) makeBands() {
	edges, travel := make([]edge, 0, len(g.rings[0])), 0.0
	for _, ring := range g.rings {
		for i, a := range ring {
			b := ring[(i+1)%len(ring)]
			if a[1] > b[1] {
				a, b = b, a
			}
			edges, travel = append(edges, edge{a, b}), travel+b[1]-a[1]
		}
	}
	// As many bands as keep an edge in two of them on average, however jagged the outline.
	n := 1
	if travel > 0 {
		n += int(float64(len(edges)) * min((g.bound.Max[1]-g.bound.Min[1])/travel, 1))
	}
	g.bands = make([][]edge, n)
	sizes, total := make([]int32, n), 0
	for _, e := range edges {
		for band, last := g.band(e[0][1]), g.band(e[1][1]); band <= last; band++ {
			sizes[band]++
			total++
		}
	}
	block := make([]edge, total) // bands that grew one by one would take thrice the memory
	for band, size := range sizes {
		g.bands[band], block = block[:0:size], block[size:]
	}
	for _, e := range edges {
		for band, last := g.band(e[0][1]), g.band(e[1][1]); band <= last; band++ {
			g.bands[band] = append(g.bands[band], e)
		}
	}
}

func (g *polygon) holds(p orb.Point) (inside bool) {
	band := g.band(p[1])
	for _, e := range g.bands[band] {
		a, b := e[0], e[1]
		if a[1] <= p[1] && p[1] < b[1] && p[0] < a[0]+(p[1]-a[1])/(b[1]-a[1])*(b[0]-a[0]) {
			inside = !inside
		}
	}
	return inside
}
