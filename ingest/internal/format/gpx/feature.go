package gpx

import (
	"bytes"

	"github.com/paulmach/orb"

	"github.com/orbitlabel/orbitlabel/ingest/internal/format/xmlscan"
	"github.com/orbitlabel/orbitlabel/ingest/internal/geometry"
	"github.com/orbitlabel/orbitlabel/ingest/internal/limit"
	"github.com/orbitlabel/orbitlabel/ingest/internal/record"
)

// feature reads a waypoint, a track or a route into a record.
type feature struct {
	record.Builder
	text []byte // of the current element
}

func (f *feature) read(xml *xmlscan.Scanner, waypoint bool) {
	f.Start(xml.Line())
	var parts orb.Collection
	if waypoint && len(xml.Attr("lon"))+len(xml.Attr("lat")) > 0 {
		parts = append(parts, f.position(xml))
	}
	var route orb.LineString
	for name := range xml.Children() {
		switch string(name) {
		case "rtept":
			route = append(route, f.position(xml))
		case "trkseg":
			parts = append(parts, geometry.Line(f.segment(xml)))
		case "link":
			f.addField(xml, f.Keep(name), xml.Attr("href"))
		default:
			f.leaves(xml, f.Keep(name))
		}
	}
	if !f.Malformed {
		f.Geometry = geometry.Gather(append(parts, geometry.Line(route)))
	}
}

func (f *feature) segment(xml *xmlscan.Scanner) (line orb.LineString) {
	for name := range xml.Children() {
		if string(name) == "trkpt" {
			line = append(line, f.position(xml))
		}
	}
	return line
}

func (f *feature) position(xml *xmlscan.Scanner) orb.Point {
	p, ok := geometry.ParsePoint(xml.Attr("lon"), xml.Attr("lat"))
	f.Malformed = f.Malformed || !ok
	return p
}

// leaves makes a field of the current element or, if it has children as extensions do, of each
// element in it that has none.
func (f *feature) leaves(xml *xmlscan.Scanner, name []byte) {
	var leaf bool
	f.text, leaf = xml.AppendLeaf(f.text[:0], func(child []byte) { f.leaves(xml, f.Keep(child)) })
	if leaf && string(name) != "extensions" {
		f.addField(xml, name, bytes.TrimSpace(f.text))
	}
}

// addField keeps the first of several fields of a name, since an extension may have a name too.
func (f *feature) addField(xml *xmlscan.Scanner, name, text []byte) {
	const maxStandard = 20 // the fields that GPX itself has come first
	for _, field := range f.Fields[:min(len(f.Fields), maxStandard)] {
		if bytes.Equal(field.Name, name) {
			return
		}
	}
	f.Fields = append(f.Fields, record.Field{Name: name, Text: f.Keep(text)})
	if len(f.Fields) > limit.Fields {
		xml.Fail(limit.ErrFields)
	}
}
