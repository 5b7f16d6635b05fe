package ingest

import (
	"fmt"
	"io"
	"strings"

	"github.com/orbitlabel/orbitlabel/ingest/internal/geojson"
	"github.com/orbitlabel/orbitlabel/ingest/internal/geometry"
	"github.com/orbitlabel/orbitlabel/ingest/internal/number"
	"github.com/orbitlabel/orbitlabel/ingest/internal/store"
	"github.com/orbitlabel/orbitlabel/ingest/internal/table"
	"github.com/orbitlabel/orbitlabel/ingest/internal/tidy"
)

// featureRows turns GeoJSON features into stored rows.
type featureRows struct {
	*scan
	alone          bool // no other input could be the one that --lon and --lat are meant for
	fromProperties bool
	fields         map[string]int
	row            store.Row
}

func (s *scan) readGeoJSON(r io.Reader, alone bool) error {
	rows := featureRows{scan: s, alone: alone, fields: map[string]int{}, row: store.Row{Cells: make([]store.Cell, len(s.slots))}}
	parser := geojson.Parser{Planar: s.Planar}
	crs, err := parser.Scan(r, rows.add)
	s.usualMark = number.Point
	switch {
	case err != nil:
		return err
	case rows.fromProperties && (s.lon == "" || s.lat == ""):
		return settingsErrorf("to take positions from the properties of GeoJSON, give both --lon and --lat")
	case rows.fromProperties:
		s.axes, s.input.Position = axesGiven, fmt.Sprintf("longitude %q, latitude %q", s.lon, s.lat)
		return s.checkPositionFields(s.rows.Names)
	case crs == geometry.WebMercator:
		s.crs, s.input.Position = crs, "geometry in Web Mercator"
	default:
		s.input.Position = "geometry"
	}
	return nil
}

func (r *featureRows) add(f *geojson.Feature) error {
	r.row.Line = f.Line
	clear(r.row.Cells)
	// A feature's id serves as a field too, unless a property has that name.
	id := geojson.Property{Name: []byte("id"), Text: f.ID}
	if len(f.ID) > 0 {
		if err := r.set(&id); err != nil {
			return err
		}
	}
	for i := range f.Properties {
		if err := r.set(&f.Properties[i]); err != nil {
			return err
		}
	}
	if len(f.ID) > 0 {
		r.row.Cells[r.id].Text = f.ID
	}
	r.locate(f)
	return r.rows.Add(&r.row)
}

func (r *featureRows) set(p *geojson.Property) error {
	const maxName = 1 << 10 // so that the names of all fields fit in memory
	name := p.Name[:min(len(p.Name), maxName)]
	field, known := r.fields[string(name)]
	if !known {
		field = len(r.rows.Names)
		r.fields[string(name)] = field
		if err := r.rows.Declare(tidy.String(string(name))); err != nil {
			return err
		}
	}
	for slot := range r.row.Cells {
		if r.rows.Field(slot) == field {
			r.row.Cells[slot] = store.Cell{Text: p.Text, Number: p.Number}
		}
	}
	return nil
}

func (r *featureRows) locate(f *geojson.Feature) {
	if r.lon != "" || r.lat != "" {
		lon, lat := property(f, r.lon), property(f, r.lat)
		if r.rows.Len() == 0 {
			r.fromProperties = r.alone || lon != nil && lat != nil
		}
		if r.fromProperties {
			table.Locate(lon, lat, r.Planar, number.Point, &r.row)
			return
		}
	}
	var found bool
	switch r.row.At, found = geometry.Anchor(f.Geometry, !r.Planar); {
	case found:
		r.row.Fault = ""
	case f.Malformed:
		r.row.Fault = store.BadGeometry
	default:
		r.row.Fault = store.NoCoordinates
	}
}

func property(f *geojson.Feature, name string) []byte {
	for _, p := range f.Properties {
		if strings.EqualFold(string(p.Name), name) {
			return tidy.Trim(p.Text)
		}
	}
	return nil
}
