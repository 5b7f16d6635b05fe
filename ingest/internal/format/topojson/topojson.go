// Package topojson reads one object of a topology (github.com/topojson/topojson-specification).
//
// Geometries refer to arcs, which may come after them. So a file is read twice: once for the arcs,
// which are held, and once for the geometries, which are not. rubenv/topojson needs the whole file,
// and all its geometries, in memory.
package topojson

import (
	"bytes"
	"errors"
	"fmt"

	"github.com/go-json-experiment/json"
	"github.com/go-json-experiment/json/jsontext"

	"github.com/orbitlabel/orbitlabel/ingest/internal/format/geojson"
	"github.com/orbitlabel/orbitlabel/ingest/internal/limit"
	"github.com/orbitlabel/orbitlabel/ingest/internal/record"
	"github.com/orbitlabel/orbitlabel/ingest/internal/source"
)

// Format reads each member of an object that is a collection, or else the object itself.
var Format = record.Format{Name: "TopoJSON", Sniff: isTopology, Read: read}

// isTopology goes by the type or, if that comes too late, by the members that only a topology has.
func isTopology(f *source.File) bool {
	s := newStream(bytes.NewReader(f.TextHead()))
	found := false
	if s.PeekKind() != '{' {
		return false
	}
	errDecided := errors.New("decided")
	_ = s.members(func(name string) error { // the head is cut short in any case
		switch name {
		case "type":
			kind, err := s.ReadToken()
			found = err == nil && kind.String() == "Topology"
			return errDecided
		case "features", "geometry":
			found = false
			return errDecided
		}
		found = found || name == "arcs" && s.PeekKind() == '[' || name == "objects" && s.PeekKind() == '{'
		return s.SkipValue()
	})
	return found
}

func read(f *source.File, opts record.Options, sink record.Sink) (record.Info, error) {
	var t topology
	info, err := pass(f, t.read)
	if err != nil {
		return info, err
	}
	if len(t.objects) == 0 {
		return info, errors.New("the topology has no objects")
	}
	chosen, err := opts.Choose(t.objects, func(i int) bool { return t.sizes[i] != 0 })
	if err != nil {
		return info, err
	}
	info.Layer, info.CRS = t.objects[chosen], record.CRS{Name: t.crs.Properties.Name}
	r := reader{topology: &t, sink: sink}
	_, err = pass(f, func(s *stream) error { return r.object(s, chosen) })
	return info, err
}

// reader turns geometries into records.
type reader struct {
	*topology
	sink   record.Sink
	fields geojson.Parser // so that properties become fields just as those of GeoJSON do
	text   []byte
	source bytes.Reader
}

func (r *reader) object(s *stream, chosen int) error {
	i := -1
	return s.only("objects", func() error {
		return s.members(func(string) error {
			i++
			switch {
			case i != chosen:
				return s.skip()
			case r.sizes[i] == notCollection:
				return r.add(s)
			}
			return s.only("geometries", func() error { return s.items(func() error { return r.add(s) }) })
		})
	})
}

func (r *reader) add(s *stream) error {
	s.allow(limit.Reference)
	line := s.nextLine()
	raw, err := s.ReadValue()
	if err != nil {
		return err
	}
	var o object
	malformed := json.Unmarshal(raw, &o, lenient) != nil
	b := builder{topology: r.topology, malformed: malformed}
	g := b.geometry(&o, 0)
	if b.err != nil {
		return b.err
	}

	r.text = append(r.text[:0], `{"type":"Feature","geometry":null`...)
	r.text = appendMember(appendMember(r.text, `,"id":`, o.ID), `,"properties":`, o.Properties)
	r.text = append(r.text, '}')
	r.source.Reset(r.text)
	var refused error
	_, err = r.fields.Scan(&r.source, func(feature *record.Record) error {
		feature.Line, feature.Malformed = line, b.malformed
		if !b.malformed {
			feature.Geometry = g
		}
		refused = r.sink.Add(feature)
		return nil
	})
	if err != nil {
		return fmt.Errorf("in its properties, %w", err)
	}
	return refused
}

func appendMember(text []byte, name string, value jsontext.Value) []byte {
	if len(value) == 0 {
		return text
	}
	return append(append(text, name...), value...)
}
