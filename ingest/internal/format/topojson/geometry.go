package topojson

import (
	"bytes"
	"slices"

	"github.com/go-json-experiment/json"
	"github.com/go-json-experiment/json/jsontext"
	"github.com/paulmach/orb"

	"github.com/orbitlabel/orbitlabel/ingest/internal/geometry"
	"github.com/orbitlabel/orbitlabel/ingest/internal/limit"
)

const pointSize = 16

// object is a geometry as it is written. Its type says how deeply its arcs or coordinates nest.
type object struct {
	Type        string         `json:"type"`
	ID          jsontext.Value `json:"id"`
	Properties  jsontext.Value `json:"properties"`
	Arcs        jsontext.Value `json:"arcs"`
	Coordinates jsontext.Value `json:"coordinates"`
	Geometries  []object       `json:"geometries"`
}

// builder makes one geometry.
type builder struct {
	*topology
	size      int // in points
	malformed bool
	err       error // refuses the file
}

func (b *builder) geometry(o *object, depth int) orb.Geometry {
	switch o.Type {
	case "":
	case "Point":
		return b.point(nested[[]float64](b, o.Coordinates))
	case "MultiPoint":
		return gather(b.point, nested[[][]float64](b, o.Coordinates))
	case "LineString":
		return b.line(nested[[]int](b, o.Arcs))
	case "MultiLineString":
		return gather(b.line, nested[[][]int](b, o.Arcs))
	case "Polygon":
		return b.polygon(nested[[][]int](b, o.Arcs))
	case "MultiPolygon":
		return gather(b.polygon, nested[[][][]int](b, o.Arcs))
	case "GeometryCollection":
		if depth <= limit.Depth {
			return gather(func(part object) orb.Geometry { return b.geometry(&part, depth+1) }, o.Geometries)
		}
		b.err = limit.ErrDepth
	default:
		b.malformed = true
	}
	return nil
}

func nested[T any](b *builder, raw jsontext.Value) (value T) {
	hasNull := bytes.HasPrefix(raw, []byte("[")) && bytes.Contains(raw, []byte("null")) // which would be decoded as 0
	if hasNull || len(raw) > 0 && json.Unmarshal(raw, &value) != nil {
		b.malformed = true
	}
	return value
}

func gather[T any](build func(T) orb.Geometry, items []T) orb.Geometry {
	var parts orb.Collection
	for _, item := range items {
		parts = append(parts, build(item))
	}
	return geometry.Gather(parts)
}

func (b *builder) point(position []float64) orb.Geometry {
	if len(position) < 2 {
		b.malformed = b.malformed || len(position) == 1
		return nil
	}
	return b.place(orb.Point(position[:2]))
}

func (b *builder) place(stored orb.Point) orb.Point {
	p := b.transform.apply(stored)
	b.malformed = b.malformed || !geometry.Finite(p)
	return p
}

func (b *builder) line(arcs []int) orb.Geometry { return geometry.Line(b.join(arcs)) }

func (b *builder) polygon(rings [][]int) orb.Geometry {
	var polygon orb.Polygon
	for _, arcs := range rings {
		polygon = geometry.AppendRing(polygon, b.join(arcs))
	}
	return geometry.Area(polygon)
}

// join follows arcs, each of which starts where the last one ends. The complement of an arc's index
// stands for that arc backwards.
func (b *builder) join(arcs []int) (line orb.LineString) {
	for _, index := range arcs {
		arc := b.arc(max(index, ^index))
		if len(arc) == 0 {
			continue
		}
		line = line[:max(len(line)-1, 0)]
		start := len(line)
		var at orb.Point
		for _, p := range arc {
			if b.transform != nil {
				p = orb.Point{at[0] + p[0], at[1] + p[1]}
			}
			line, at = append(line, b.place(p)), p
		}
		if index < 0 {
			slices.Reverse(line[start:])
		}
	}
	return line
}

// arc counts the points of an arc each time that it is used, since a small file could use one without end.
func (b *builder) arc(index int) []orb.Point {
	if index >= len(b.arcs) {
		b.err = damaged("arc %d is used, but there are %d", index, len(b.arcs))
	}
	if b.err != nil {
		return nil
	}
	arc := b.arcs[index]
	b.size, b.made = b.size+len(arc), b.made+len(arc)
	switch {
	case b.size > limit.Points:
		b.err = limit.ErrFeature
	case b.made > limit.Unpacked/pointSize:
		b.err = limit.ErrUnpacked
	}
	return arc
}
