package sheet

import (
	"encoding/binary"
	"math"

	"github.com/paulmach/orb"
)

// A packed sheet is a sequence of signed varints, with coordinates in steps of
// a grid. A flag is the lowest bit of the count before it.
//
//	sheet: steps per degree, count of paths, paths
//	path:  count of chunks with the ring flag, chunks
//	chunk: west, south, width, height, count of bytes with the seam flag, vertices
//
// A vertex is its difference from the one before, or from the south-west corner.

// Pack returns the sheet in bytes, snapped to a grid of so many steps per degree.
func (s *Sheet) Pack(stepsPerDegree int) []byte {
	snap := func(p orb.Point) (x, y int) {
		return int(math.Round(p[0] * float64(stepsPerDegree))), int(math.Round(p[1] * float64(stepsPerDegree)))
	}
	var vertices []byte
	out := put(nil, stepsPerDegree, len(s.Paths))
	for _, path := range s.Paths {
		out = put(out, flagged(len(path.Chunks), path.Ring))
		for _, c := range path.Chunks {
			west, south := snap(c.Bound.Min)
			east, north := snap(c.Bound.Max)
			vertices = vertices[:0]
			lastX, lastY := west, south
			for _, p := range path.points[c.from:c.to] {
				x, y := snap(p)
				vertices = put(vertices, x-lastX, y-lastY)
				lastX, lastY = x, y
			}
			out = put(out, west, south, east-west, north-south, flagged(len(vertices), c.Seam))
			out = append(out, vertices...)
		}
	}
	return out
}

// Unpack reads the index of a sheet that Pack wrote. The vertices stay in data
// until they are asked for.
func Unpack(data []byte) *Sheet {
	r := reader(data)
	step := 1 / float64(r.next())
	paths := r.next()
	s := &Sheet{Paths: make([]Path, 0, paths), heights: make([]height, 0, paths), packed: data, step: step}
	var block []Chunk // most paths are short, and share an allocation
	for i := range paths {
		count, ring := r.flagged()
		if len(block) < count {
			block = make([]Chunk, max(count, min(paths-i, 1024)))
		}
		path := Path{Ring: ring, Chunks: block[:count:count]}
		block = block[count:]
		for j := range path.Chunks {
			c := &path.Chunks[j]
			c.Bound.Min = r.from(orb.Point{}, step)
			c.Bound.Max = r.from(c.Bound.Min, step)
			count, c.Seam = r.flagged()
			c.from = int32(len(data) - len(r))
			c.to, r = c.from+int32(count), r[count:]
			if j == 0 {
				path.Bound = c.Bound
			} else {
				path.Bound = path.Bound.Union(c.Bound)
			}
		}
		s.addPath(path)
	}
	return s
}

func put(out []byte, numbers ...int) []byte {
	for _, n := range numbers {
		out = binary.AppendVarint(out, int64(n))
	}
	return out
}

func flagged(count int, flag bool) int {
	if flag {
		return count<<1 | 1
	}
	return count << 1
}

type reader []byte

func (r *reader) next() int {
	n, size := binary.Varint(*r)
	*r = (*r)[size:]
	return int(n)
}

func (r *reader) flagged() (count int, flag bool) {
	n := r.next()
	return n >> 1, n&1 == 1
}

// from reads a difference and adds it to p.
func (r *reader) from(p orb.Point, step float64) orb.Point {
	return orb.Point{p[0] + float64(r.next())*step, p[1] + float64(r.next())*step}
}
