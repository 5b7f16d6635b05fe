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
	var parts orb.Collection
	switch o.Type {
	case "":
	case "Point":
		parts = b.appendPoint(parts, nested[[]float64](b, o.Coordinates))
	case "MultiPoint":
		parts = appendAll(b.appendPoint, nested[[][]float64](b, o.Coordinates))
	case "LineString":
		parts = b.appendLine(parts, nested[[]int](b, o.Arcs))
	case "MultiLineString":
		parts = appendAll(b.appendLine, nested[[][]int](b, o.Arcs))
	case "Polygon":
		parts = b.appendPolygon(parts, nested[[][]int](b, o.Arcs))
	case "MultiPolygon":
		parts = appendAll(b.appendPolygon, nested[[][][]int](b, o.Arcs))
	case "GeometryCollection":
		if depth > limit.Depth {
			b.err = limit.ErrDepth
			return nil
		}
		for i := range o.Geometries {
			if part := b.geometry(&o.Geometries[i], depth+1); part != nil {
				parts = append(parts, part)
			}
		}
	default:
		b.malformed = true
	}
	return geometry.Gather(parts)
}

func nested[T any](b *builder, raw jsontext.Value) (value T) {
	hasNull := bytes.HasPrefix(raw, []byte("[")) && bytes.Contains(raw, []byte("null")) // which would be decoded as 0
	if hasNull || len(raw) > 0 && json.Unmarshal(raw, &value) != nil {
		b.malformed = true
	}
	return value
}

func appendAll[T any](add func(orb.Collection, T) orb.Collection, items []T) (parts orb.Collection) {
	for _, item := range items {
		parts = add(parts, item)
	}
	return parts
}

func (b *builder) appendPoint(parts orb.Collection, position []float64) orb.Collection {
	if len(position) < 2 {
		b.malformed = b.malformed || len(position) == 1
		return parts
	}
	return append(parts, b.place(orb.Point(position[:2])))
}

func (b *builder) place(stored orb.Point) orb.Point {
	p := b.transform.apply(stored)
	b.malformed = b.malformed || !geometry.Finite(p)
	return p
}

func (b *builder) appendLine(parts orb.Collection, arcs []int) orb.Collection {
	if line := b.join(arcs); len(line) > 0 {
		return append(parts, line)
	}
	return parts
}

func (b *builder) appendPolygon(parts orb.Collection, rings [][]int) orb.Collection {
	var polygon orb.Polygon
	for _, arcs := range rings {
		if line := b.join(arcs); len(line) > 0 {
			polygon = append(polygon, geometry.Close(orb.Ring(line)))
		}
	}
	if len(polygon) > 0 {
		return append(parts, polygon)
	}
	return parts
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
