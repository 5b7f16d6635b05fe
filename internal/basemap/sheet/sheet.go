// Package sheet holds map geometry in a form that is quick to look through:
// paths cut into short chunks, each with its bounding box. It also packs such
// geometry into bytes that are read in place, and fits the detail of natural
// lines, such as coasts, to the scale at which they are printed.
//
// Longitudes are unwrapped: a path that crosses the antimeridian runs on past
// ±180, so every ring is an ordinary closed curve in the plane.
package sheet

import (
	"iter"
	"math"

	"github.com/paulmach/orb"
)

// A Sheet is a set of paths. Its rings have their inside on the left.
type Sheet struct {
	Paths  []Path
	Planar bool // coordinates are x and y, not degrees
	Rings  bool // some of the paths are rings

	heights []height // of each path, side by side, which makes them quick to look through

	packed []byte  // of an unpacked sheet: its vertices, as differences on a grid
	step   float64 // of this size
}

type height struct{ south, north float64 }

func (s *Sheet) addPath(p Path) {
	s.Paths, s.Rings = append(s.Paths, p), s.Rings || p.Ring
	s.heights = append(s.heights, height{p.Bound.Min[1], p.Bound.Max[1]})
}

// NorthOf returns the sheet without the paths that lie wholly south of a latitude.
func (s *Sheet) NorthOf(lat float64) *Sheet {
	kept := &Sheet{Planar: s.Planar, packed: s.packed, step: s.step}
	for path := range s.Between(lat, math.Inf(1)) {
		kept.addPath(*path)
	}
	return kept
}

// A Path is a line or a ring.
type Path struct {
	Bound  orb.Bound
	Ring   bool
	Chunks []Chunk // each starts where the one before it ends

	points []orb.Point // nil if the sheet is packed
}

// A Chunk is a few edges of a path. It has no pointers, so that the collector need not look into it.
type Chunk struct {
	Bound orb.Bound
	// Seam marks edges that close a ring along the antimeridian or through a
	// pole. They bound the fill, but are no part of the outline.
	Seam bool

	from, to int32 // in its path's points, or else in its sheet's bytes
}

// Points returns the vertices of a path's chunk, which the caller must not change. They
// may be stored in scratch, and last until that is used again.
func (s *Sheet) Points(path *Path, c *Chunk, scratch *[]orb.Point) []orb.Point {
	if path.points != nil {
		return path.points[c.from:c.to]
	}
	points, p := (*scratch)[:0], c.Bound.Min
	for r := reader(s.packed[c.from:c.to]); len(r) > 0; {
		p = r.from(p, s.step)
		points = append(points, p)
	}
	*scratch = points
	return points
}

// Copies returns the first and last number of worlds by which b can be moved
// east to meet the window. If it never does, first > last.
func (s *Sheet) Copies(b, window orb.Bound) (first, last int) {
	if b.Max[1] < window.Min[1] || b.Min[1] > window.Max[1] || s.Planar && !b.Intersects(window) {
		return 1, 0
	}
	if s.Planar {
		return 0, 0
	}
	return int(math.Ceil((window.Min[0] - b.Max[0]) / 360)), int(math.Floor((window.Max[0] - b.Min[0]) / 360))
}

// Meets reports whether any copy of b meets the window.
func (s *Sheet) Meets(b, window orb.Bound) bool {
	first, last := s.Copies(b, window)
	return first <= last
}

// Between yields the paths that reach in between two latitudes. A sheet has thousands, and this test
// turns most of them down for a fraction of the cost of [Sheet.Copies].
func (s *Sheet) Between(south, north float64) iter.Seq[*Path] {
	return func(yield func(*Path) bool) {
		for i, h := range s.heights {
			if h.north >= south && h.south <= north && !yield(&s.Paths[i]) {
				return
			}
		}
	}
}

// Winding returns how often the sheet's rings wind around a place.
func (s *Sheet) Winding(p orb.Point) (winding int) {
	var scratch []orb.Point
	for path := range s.Between(p[1], p[1]) {
		if !path.Ring {
			continue
		}
		for n, last := s.Copies(path.Bound, p.Bound()); n <= last; n++ {
			q := orb.Point{p[0] - 360*float64(n), p[1]}
			for j := range path.Chunks {
				if c := &path.Chunks[j]; c.Bound.Min[1] <= q[1] && q[1] <= c.Bound.Max[1] && q[0] <= c.Bound.Max[0] {
					winding += Crossings(s.Points(path, c, &scratch), q)
				}
			}
		}
	}
	return winding
}

// Crossings counts how often a line passes upwards to the right of p, less how
// often it passes downwards. For a ring that is its winding number around p.
func Crossings(line []orb.Point, p orb.Point) (n int) {
	for i := 1; i < len(line); i++ {
		a, b := line[i-1], line[i]
		if (a[1] > p[1]) == (b[1] > p[1]) || a[0]+(b[0]-a[0])*(p[1]-a[1])/(b[1]-a[1]) <= p[0] {
			continue
		}
		if b[1] > a[1] {
			n++
		} else {
			n--
		}
	}
	return n
}
