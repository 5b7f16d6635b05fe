package sheet

import (
	"math"

	"github.com/paulmach/orb"
)

const (
	chunkEdges = 48

	// longestEdge, in degrees, keeps the image of an edge a simple arc in any view.
	longestEdge = 2
)

// AddLine adds an unwrapped line, unless it has no edge.
func (s *Sheet) AddLine(line []orb.Point) { s.add(line, false) }

// AddRing adds an unwrapped and closed ring, unless it has no edge.
func (s *Sheet) AddRing(ring []orb.Point) { s.add(ring, true) }

func (s *Sheet) add(points []orb.Point, ring bool) {
	if len(points) < 2 {
		return
	}
	path := Path{Ring: ring, Bound: points[0].Bound()}
	for i, b := range points[1:] {
		a, steps, seam := points[i], 1.0, false
		if !s.Planar {
			steps = math.Ceil(max(math.Abs(b[0]-a[0]), math.Abs(b[1]-a[1])) / longestEdge)
			seam = ring && isSeam(points, i)
		}
		from, left := a, len(points)-i
		for step := 1.0; step < steps; step++ {
			to := orb.Point{a[0] + (b[0]-a[0])*step/steps, a[1] + (b[1]-a[1])*step/steps}
			path.extend(from, to, seam, left)
			from = to
		}
		path.extend(from, b, seam, left)
	}
	s.Paths, s.Rings = append(s.Paths, path), s.Rings || ring
}

// extend adds an edge. A new chunk is given room for about the number of points that are left.
func (p *Path) extend(from, to orb.Point, seam bool, left int) {
	if n := len(p.Chunks); n == 0 || p.Chunks[n-1].Seam != seam || len(p.Chunks[n-1].points) > chunkEdges {
		points := append(make([]orb.Point, 0, min(left, chunkEdges+1)), from)
		p.Chunks = append(p.Chunks, Chunk{Bound: from.Bound(), Seam: seam, points: points})
	}
	c := &p.Chunks[len(p.Chunks)-1]
	c.points = append(c.points, to)
	c.Bound, p.Bound = c.Bound.Extend(to), p.Bound.Extend(to)
}
