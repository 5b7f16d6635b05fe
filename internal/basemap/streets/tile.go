package streets

import (
	"cmp"
	"crypto/sha256"
	"fmt"
	"slices"

	"github.com/paulmach/orb"

	"github.com/orbitlabel/orbitlabel/internal/basemap/mvt"
)

// A tile is what may be drawn of a vector tile. Its square runs from 0 to 1, with y up.
type tile struct {
	sum     [sha256.Size]byte // of its unpacked bytes
	schema  *schema           // nil if its layers do not tell
	shapes  [len(ranks)][]shape
	credits [len(ranks)]string // attributions that some of those shapes require, besides the tileset's
	paths   []span             // of points
	points  []point
	names   []name
}

type point [2]float32

type span struct{ from, to int32 }

// A shape is one line, or one polygon: an anticlockwise ring and its holes.
type shape struct {
	low, high point
	paths     span
	area      bool
}

func (s *shape) bound() orb.Bound {
	return orb.Bound{Min: s.low.wide(), Max: s.high.wide()}
}

func (p point) wide() orb.Point { return orb.Point{float64(p[0]), float64(p[1])} }

// decode reads a tile in the given schema, or with nil in the one that its layers suggest. With a
// speller, it reads the names too.
func decode(data []byte, known *schema, spell *speller) (*tile, error) {
	layers, err := mvt.Layers(data)
	if err != nil {
		return nil, damagedTile(err)
	}
	t := &tile{sum: sha256.Sum256(data), schema: known, points: make([]point, 0, len(data)/6)}
	if known == nil {
		var names []string
		for _, layer := range layers {
			names = append(names, layer.Name)
		}
		var sure bool
		if known, sure, err = detectSchemaInTile(names); err != nil {
			return nil, err
		}
		if sure {
			t.schema = known
		}
	}
	for _, layer := range layers {
		rule := known.rules[layer.Name]
		if rule == nil {
			continue
		}
		credit := known.layerCredits[layer.Name]
		err := layer.Each(func(f *mvt.Feature) error {
			rank := rankOf(rule(f))
			if rank < 0 {
				return nil
			}
			t.credits[rank] = cmp.Or(t.credits[rank], credit)
			return t.add(f, &t.shapes[rank], float32(layer.Extent))
		})
		if err != nil {
			return nil, damagedTile(err)
		}
	}
	if spell != nil {
		return t, t.readNames(layers, known, spell)
	}
	return t, nil
}

func damagedTile(err error) error {
	return fmt.Errorf("it is damaged, or is not a vector tile: %w", err)
}

func (t *tile) add(f *mvt.Feature, shapes *[]shape, extent float32) error {
	area := f.Type == mvt.Polygons
	var outer int // the sign of outer rings. Version 1 leaves it open, but the first ring is one.
	return f.Paths(func(path []mvt.Point) {
		sign := orientation(path)
		if len(path) < 2 || area && sign == 0 {
			return
		}
		if outer == 0 {
			outer = sign
		}
		from := len(t.points)
		for _, p := range path {
			t.points = append(t.points, point{float32(p.X) / extent, 1 - float32(p.Y)/extent})
		}
		if area {
			t.points = append(t.points, t.points[from])
			if outer > 0 { // y has turned over
				slices.Reverse(t.points[from:])
			}
		}
		n := int32(len(t.paths))
		t.paths = append(t.paths, span{int32(from), int32(len(t.points))})
		if !area || sign == outer {
			*shapes = append(*shapes, shape{low: t.points[from], high: t.points[from], paths: span{from: n}, area: area})
		}
		s := &(*shapes)[len(*shapes)-1]
		s.paths.to = n + 1
		for _, p := range t.points[from:] {
			s.low, s.high = point{min(s.low[0], p[0]), min(s.low[1], p[1])}, point{max(s.high[0], p[0]), max(s.high[1], p[1])}
		}
	})
}

// orientation returns the sign of a ring's area by the shoelace formula.
func orientation(ring []mvt.Point) int {
	var twice int64
	a := ring[len(ring)-1]
	for _, b := range ring {
		twice += int64(a.X)*int64(b.Y) - int64(b.X)*int64(a.Y)
		a = b
	}
	return int(max(-1, min(twice, 1)))
}

// bytes returns about how much memory the tile takes. A missing tile takes some too.
func (t *tile) bytes() int {
	size := 1024
	if t == nil {
		return size
	}
	for _, shapes := range t.shapes {
		size += 28 * cap(shapes)
	}
	return size + 8*cap(t.paths) + 8*cap(t.points) + 200*len(t.names)
}

// shows reports whether the tile has anything in a part of its square.
func (t *tile) shows(box orb.Bound) bool {
	for _, shapes := range t.shapes {
		if slices.ContainsFunc(shapes, func(s shape) bool { return s.bound().Intersects(box) }) {
			return true
		}
	}
	return false
}
