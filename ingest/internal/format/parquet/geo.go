package parquet

import (
	"cmp"
	"fmt"
	"math"
	"slices"
	"strings"

	"github.com/go-json-experiment/json"
	"github.com/go-json-experiment/json/jsontext"
	"github.com/parquet-go/parquet-go/format"
	"github.com/paulmach/orb"

	"github.com/orbitlabel/orbitlabel/ingest/internal/geometry"
	"github.com/orbitlabel/orbitlabel/ingest/internal/limit"
	"github.com/orbitlabel/orbitlabel/ingest/internal/record"
)

// shapes is a column of geometry.
type shapes struct {
	*node
	encoding string
	crs      record.CRS
}

const wkb = "WKB"

// findShapes returns the primary column of GeoParquet, or else the first that has one of Parquet's
// own types for geometry, or else nil.
func findShapes(root *node, pairs []format.KeyValue) (*shapes, error) {
	metadata := map[string]string{}
	for _, pair := range pairs {
		metadata[pair.Key] = pair.Value
	}
	if geo, ok := metadata["geo"]; ok {
		return primaryShapes(root, geo)
	}
	for _, n := range root.children {
		if n.form != scalar || n.repeated {
			continue
		}
		switch t := n.columns[0].element.LogicalType.Value.(type) {
		case *format.GeometryType:
			return &shapes{n, wkb, system(t.CRS, metadata)}, nil
		case *format.GeographyType:
			return &shapes{n, wkb, system(t.CRS, metadata)}, nil
		}
	}
	return nil, nil
}

func primaryShapes(root *node, metadata string) (*shapes, error) {
	var geo struct {
		Primary string `json:"primary_column"`
		Columns map[string]struct {
			Encoding string         `json:"encoding"`
			CRS      jsontext.Value `json:"crs"`
		} `json:"columns"`
	}
	if err := json.Unmarshal([]byte(metadata), &geo); err != nil {
		return nil, damaged("its geo metadata is unreadable")
	}
	i := slices.IndexFunc(root.children, func(n *node) bool { return n.name == geo.Primary })
	if i < 0 { // a program has dropped the column, and kept the metadata
		return nil, nil
	}
	column := geo.Columns[geo.Primary]
	s := &shapes{root.children[i], column.Encoding, system(string(column.CRS), nil)}
	if !s.fits() {
		return nil, fmt.Errorf("its geometry %q is not stored as the encoding %.40q should be; write the file again with WKB", s.name, s.encoding)
	}
	return s, nil
}

// system reads a code, PROJJSON, or the WKT that came before GeoParquet 1.0.
func system(stated string, metadata map[string]string) record.CRS {
	if key, ok := strings.CutPrefix(stated, "projjson:"); ok {
		stated = cmp.Or(metadata[key], stated)
	}
	var text string
	var described projJSON
	switch {
	case stated == "":
		return record.CRS{Name: "OGC:CRS84"}
	case stated == "null", stated == "srid:0":
		return record.CRS{}
	case json.Unmarshal([]byte(stated), &text) == nil:
		return record.CRS{Name: text}
	case json.Unmarshal([]byte(stated), &described) == nil:
		return described.crs()
	}
	return record.CRS{Name: strings.TrimPrefix(stated, "srid:")}
}

// projJSON is as much of a system's description as leads to its code.
type projJSON struct {
	Name string `json:"name"`
	ID   struct {
		Authority string         `json:"authority"`
		Code      jsontext.Value `json:"code"` // a number or a string
	} `json:"id"`
	Source     *projJSON  `json:"source_crs"` // of one that is bound to a datum shift
	Components []projJSON `json:"components"` // of a compound one, with the horizontal first
}

func (p projJSON) crs() record.CRS {
	switch {
	case len(p.Components) > 0 && p.Components[0].ID.Authority != "":
		return p.Components[0].crs()
	case p.ID.Authority != "":
		return record.CRS{Name: p.ID.Authority + ":" + strings.Trim(string(p.ID.Code), `"`)}
	case p.Source != nil:
		return p.Source.crs()
	}
	return record.CRS{Name: cmp.Or(p.Name, "unnamed")}
}

// nativeDepths says in how many lists each native encoding of GeoParquet 1.1 holds its positions.
var nativeDepths = map[string]uint64{"point": 0, "linestring": 1, "multipoint": 1, "polygon": 2, "multilinestring": 2, "multipolygon": 3}

func (s *shapes) fits() bool {
	if s.encoding == wkb {
		return s.form == scalar && !s.repeated && s.columns[0].kind == format.ByteArray
	}
	n := s.node
	for n.form == wrapper {
		n = n.children[0]
	}
	depth, known := nativeDepths[s.encoding]
	isAxis := func(i int, name string) bool { return n.columns[i].name == name && n.columns[i].kind == format.Double }
	return known && n.repetition == depth && len(n.children) >= 2 && isAxis(0, "x") && isAxis(1, "y") &&
		!slices.ContainsFunc(n.children, func(axis *node) bool { return axis.form != scalar || axis.repeated })
}

// read sets a record's geometry.
func (s *shapes) read(r *record.Record) {
	switch {
	case s.encoding != wkb:
		native := native{encoding: s.encoding}
		r.Geometry = native.read(s.node)
		if r.Malformed = native.malformed; r.Malformed {
			r.Geometry = nil
		}
	case !s.absent():
		s.columns[0].take(func(value []byte) {
			if len(value) > limit.Feature {
				s.columns[0].file.fail(limit.ErrFeature)
				return
			}
			var err error
			r.Geometry, err = geometry.ParseWKB(value)
			r.Malformed = err != nil
		})
	}
}

// native reads one geometry from nested lists of coordinates.
type native struct {
	encoding  string
	parts     int
	malformed bool
}

func (g *native) read(n *node) orb.Geometry {
	if n.absent() {
		return nil
	}
	if !n.repeated {
		return g.item(n)
	}
	var parts orb.Collection
	for more := true; more; more = n.repeats() {
		if g.parts++; g.parts > limit.Points {
			n.columns[0].file.fail(limit.ErrFeature)
		}
		if part := g.item(n); part != nil {
			parts = append(parts, part)
		}
	}
	return g.join(parts, n.repetition)
}

func (g *native) item(n *node) orb.Geometry {
	if n.form == wrapper {
		return g.read(n.children[0])
	}
	at := orb.Point{math.NaN(), math.NaN()}
	for axis, child := range n.children {
		if !child.absent() {
			child.columns[0].take(func(value []byte) {
				if axis < len(at) {
					at[axis] = double(value)
				}
			})
		}
	}
	if math.IsNaN(at[0]) && math.IsNaN(at[1]) {
		return nil // an empty point
	}
	g.malformed = g.malformed || !geometry.Finite(at)
	return at
}

// join makes one geometry of the items of a list, which is at some depth from 1.
func (g *native) join(parts orb.Collection, depth uint64) orb.Geometry {
	if len(parts) == 0 || depth == 1 && strings.HasPrefix(g.encoding, "multi") {
		return geometry.Gather(parts)
	}
	var line orb.LineString
	var rings orb.Polygon
	for _, part := range parts {
		switch part := part.(type) {
		case orb.Point:
			line = append(line, part)
		case orb.LineString:
			rings = append(rings, geometry.Close(orb.Ring(part)))
		}
	}
	if rings != nil {
		return rings
	}
	return line
}
