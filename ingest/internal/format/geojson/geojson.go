// Package geojson reads GeoJSON feature by feature.
//
// It builds orb's geometries but not with orb's decoder, which needs the whole file in memory, reads
// empty coordinates as (0, 0), and turns every number into a float.
package geojson

import (
	"bytes"
	"cmp"
	"errors"
	"io"

	"github.com/paulmach/orb"

	"github.com/orbitlabel/orbitlabel/ingest/internal/geometry"
	"github.com/orbitlabel/orbitlabel/ingest/internal/limit"
	"github.com/orbitlabel/orbitlabel/ingest/internal/record"
)

// Parser reads GeoJSON texts. The zero value is ready.
type Parser struct {
	Planar bool // any coordinate system will do

	stream
	yield       func(*record.Record) error
	feature     record.Record
	texts       []byte // holds the feature's texts
	coordinates []byte
	crs         record.CRS // of the collections
	seen        struct{ settled, esri, geometry bool }
}

// object is what has been read of a JSON object, whose members may come in any order.
type object struct {
	kind        string
	crs         record.CRS
	coordinates bool           // they are in the parser
	parts       orb.Collection // its "geometries"
	partsCRS    record.CRS

	hasGeometry, hasProperties bool
	geometry                   orb.Geometry
	geometryCRS                record.CRS

	hasFeatures   bool // it has the member
	holdsFeatures bool // and there are features in that
	inherited     bool // some of which have no system of their own
	strays        []stray
}

var errEsri = errors.New("this is Esri JSON; ask the service for f=geojson, or convert it with: ogr2ogr -f GeoJSON -t_srs EPSG:4326 out.geojson FILE")

// Scan calls yield for each feature in a collection, a feature, a geometry, an array of features, or
// a sequence of any of these. It returns the collections' coordinate system, which a file may state last.
func (p *Parser) Scan(r io.Reader, yield func(*record.Record) error) (record.CRS, error) {
	p.reset(r)
	p.yield, p.crs, p.seen = yield, record.CRS{}, Parser{}.seen
	for {
		err := p.text()
		if errors.Is(err, io.EOF) {
			return p.crs, nil
		} else if err != nil {
			return p.crs, p.explain(err)
		}
	}
}

// Geometry reads a text that holds one geometry or feature. A malformed one gives
// [geometry.ErrUnreadable], and an empty one nil.
func (p *Parser) Geometry(text []byte) (g orb.Geometry, own record.CRS, err error) {
	features, malformed := 0, false
	outer, err := p.Scan(bytes.NewReader(text), func(f *record.Record) error {
		g, own, malformed = f.Geometry, f.CRS, f.Malformed
		features++
		return nil
	})
	if errors.Is(err, limit.ErrDepth) {
		return nil, own, limit.ErrDepth
	}
	if err != nil || malformed || features != 1 {
		return nil, own, geometry.ErrUnreadable
	}
	if outer.Hint {
		return g, own, nil
	}
	return g, cmp.Or(own, outer), nil
}

func (p *Parser) text() error {
	if p.PeekKind() == '[' {
		return p.each(func() error { return p.element(nil) })
	}
	return p.element(nil)
}

// element reads what should be a feature or a collection. At the top of the file it has no parent.
func (p *Parser) element(parent *object) error {
	p.startFeature()
	p.feature, p.texts = record.Record{Fields: p.feature.Fields[:0]}, p.texts[:0]
	if kind := p.PeekKind(); kind != '{' {
		if err := p.skip(); err != nil {
			return err
		}
		return p.holdBack(parent, stray{p.lineAt(0), kind != 'n'})
	}

	if _, err := p.ReadToken(); err != nil {
		return err
	}
	p.feature.Line = p.lineAt(0)
	var o object
	if err := p.rest(func() error { return p.featureMember(&o) }); err != nil {
		return err
	}
	switch {
	case o.isCollection():
		return cmp.Or(p.confirm(parent), p.endCollection(&o, parent))
	case o.hasGeometry || o.kind == "feature":
		p.feature.Geometry, p.feature.CRS = o.geometry, cmp.Or(o.geometryCRS, o.stated())
	case o.coordinates || o.kind == "geometrycollection":
		p.feature.Geometry, p.feature.CRS = p.build(&o)
	case parent == nil:
		return p.notGeoJSON(&o)
	case !o.hasProperties:
		return p.holdBack(parent, stray{line: p.feature.Line})
	}
	return p.endFeature(parent)
}

func (p *Parser) notGeoJSON(o *object) error {
	switch {
	case o.kind == "topology":
		return errors.New("this is TopoJSON; convert it with: ogr2ogr -f GeoJSON out.geojson FILE")
	case p.seen.esri:
		return errEsri
	}
	return errors.New(`this JSON is not GeoJSON: it has no "features", "geometry" or "coordinates"; export it as GeoJSON or CSV`)
}

func (p *Parser) endFeature(parent *object) error {
	if p.feature.Malformed {
		p.feature.Geometry = nil
	}
	inherits := p.feature.Geometry != nil && p.feature.CRS == record.CRS{}
	p.seen.geometry = p.seen.geometry || p.feature.Geometry != nil
	var err error
	switch {
	case parent != nil:
		parent.inherited = parent.inherited || inherits
		err = p.confirm(parent)
	case inherits:
		err = p.settle(record.CRS{})
	}
	if err != nil {
		return err
	}
	return p.yield(&p.feature)
}

func (p *Parser) featureMember(o *object) error {
	name, err := p.member()
	if err != nil {
		return err
	}
	switch kind := p.PeekKind(); {
	case string(name) == "features" && kind == '[':
		return p.features(o)
	case string(name) == "properties" && kind == '{':
		o.hasProperties = true
		return p.each(p.property)
	case string(name) == "geometry":
		o.hasGeometry = true
		o.geometry, o.geometryCRS, err = p.geometry()
		return err
	case string(name) == "id":
		raw, err := p.value()
		p.feature.ID = p.keep(raw)
		return err
	}
	return p.geometryMember(o, name)
}

func (p *Parser) property() error {
	if len(p.feature.Fields) == limit.Fields {
		return limit.ErrFields
	}
	raw, err := p.ReadValue()
	if err != nil {
		return err
	}
	name := p.keep(raw)
	raw, err = p.value()
	p.feature.Fields = append(p.feature.Fields, record.Field{Name: name, Text: p.keep(raw), Number: raw.Kind() == '0'})
	return err
}

// keep returns the text of a value, valid until the next feature.
func (p *Parser) keep(raw []byte) []byte {
	start := len(p.texts)
	p.texts = appendText(p.texts, raw)
	return p.texts[start:]
}
