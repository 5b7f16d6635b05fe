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
	path := Path{Ring: ring, Bound: points[0].Bound(), points: append(make([]orb.Point, 0, len(points)), points[0])}
	for i, b := range points[1:] {
		a, steps, seam := points[i], 1.0, false
		if !s.Planar {
			steps = math.Ceil(max(math.Abs(b[0]-a[0]), math.Abs(b[1]-a[1])) / longestEdge)
			seam = ring && isSeam(points, i)
		}
		for step := 1.0; step < steps; step++ {
			path.extend(orb.Point{a[0] + (b[0]-a[0])*step/steps, a[1] + (b[1]-a[1])*step/steps}, seam)
		}
		path.extend(b, seam)
	}
	for i := range path.Chunks {
		c := &path.Chunks[i]
		c.Bound = boundOf(path.points[c.from:c.to])
		path.Bound = path.Bound.Union(c.Bound)
	}
	s.addPath(path)
}

func (p *Path) extend(to orb.Point, seam bool) {
	if n := len(p.Chunks); n == 0 || p.Chunks[n-1].Seam != seam || p.Chunks[n-1].to-p.Chunks[n-1].from > chunkEdges {
		p.Chunks = append(p.Chunks, Chunk{Seam: seam, from: int32(len(p.points) - 1)})
	}
	p.points = append(p.points, to)
	p.Chunks[len(p.Chunks)-1].to = int32(len(p.points))
}

// boundOf is several times as quick as orb's Bound.
func boundOf(points []orb.Point) orb.Bound {
	west, south, east, north := points[0][0], points[0][1], points[0][0], points[0][1]
	for _, p := range points[1:] {
		west, south, east, north = min(west, p[0]), min(south, p[1]), max(east, p[0]), max(north, p[1])
	}
	return orb.Bound{Min: orb.Point{west, south}, Max: orb.Point{east, north}}
}
