package ingest

import (
	"fmt"
	"strings"

	"github.com/orbitlabel/orbitlabel/ingest/internal/locate"
	"github.com/orbitlabel/orbitlabel/ingest/internal/number"
	"github.com/orbitlabel/orbitlabel/ingest/internal/record"
	"github.com/orbitlabel/orbitlabel/ingest/internal/say"
	"github.com/orbitlabel/orbitlabel/ingest/internal/store"
	"github.com/orbitlabel/orbitlabel/ingest/internal/tidy"
)

// recordRows is what a scan needs to turn records into stored rows.
type recordRows struct {
	alone          bool // no other input could be the one that --lon and --lat are meant for
	fromFields     bool // positions come from two fields, not from the geometry
	hasLon, hasLat bool // some record has had the field
	fields         map[string]int
	row            store.Row
}

// Add stores a record.
func (s *scan) Add(r *record.Record) error {
	row := &s.records.row
	row.Line, row.Detail = r.Line, nil
	clear(row.Cells)
	// A record's id serves as a field too, unless a field has that name.
	if len(r.ID) > 0 {
		if err := s.setField(&record.Field{Name: []byte("id"), Text: r.ID}); err != nil {
			return err
		}
	}
	fields := s.inner.withInner(r.Fields)
	for i := range fields {
		if err := s.setField(&fields[i]); err != nil {
			return err
		}
	}
	s.inner.mendLabel(r, row)
	if len(r.ID) > 0 {
		row.Cells[s.sel.id].Text = r.ID
	}
	if err := s.locateRecord(r, fields, row); err != nil {
		return err
	}
	return s.rows.Add(row)
}

func (s *scan) setField(f *record.Field) error {
	const maxName = 1 << 10 // so that the names of all fields fit in memory
	name := f.Name[:min(len(f.Name), maxName)]
	field, known := s.records.fields[string(name)]
	if !known {
		field = len(s.rows.Names)
		s.records.fields[string(name)] = field
		s.records.hasLon = s.records.hasLon || s.sel.lon != "" && strings.EqualFold(string(name), s.sel.lon)
		s.records.hasLat = s.records.hasLat || s.sel.lat != "" && strings.EqualFold(string(name), s.sel.lat)
		if err := s.rows.Declare(tidy.String(string(name))); err != nil {
			return err
		}
	}
	for slot := range s.records.row.Cells {
		if s.rows.Field(slot) == field {
			s.records.row.Cells[slot] = store.Cell{Text: f.Text, Traits: record.Traits{Number: f.Number}}
		}
	}
	return nil
}

func (s *scan) locateRecord(r *record.Record, fields []record.Field, row *store.Row) error {
	if !s.records.fromFields && (s.sel.lon != "" || s.sel.lat != "") && (s.records.alone || s.records.hasLon && s.records.hasLat) {
		s.records.fromFields = true
		s.rows.Unplace() // the rows so far lack one of the fields
	}
	if s.records.fromFields {
		locate.Coordinates(fieldText(fields, s.sel.lon), fieldText(fields, s.sel.lat), s.sel.Planar, number.Point, row)
		return nil
	}
	return s.georef.systems.Locate(r, row)
}

// finishRecords says where the records' positions came from.
func (s *scan) finishRecords() error {
	s.usualMark = number.Point
	switch {
	case s.records.fromFields && (s.sel.lon == "" || s.sel.lat == ""):
		return say.SettingsErrorf("to take positions from the properties of %s, give both --lon and --lat", s.input.Format)
	case s.records.fromFields:
		s.georef.axes, s.input.Position = axesGiven, fmt.Sprintf("longitude %q, latitude %q", s.sel.lon, s.sel.lat)
		return s.checkPositionFields(s.inner.fieldNames())
	}
	s.input.Position = "geometry"
	return nil
}

func fieldText(fields []record.Field, name string) []byte {
	for _, f := range fields {
		if strings.EqualFold(string(f.Name), name) {
			return tidy.Trim(f.Text)
		}
	}
	return nil
}
