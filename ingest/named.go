package ingest

import (
	"fmt"

	"github.com/paulmach/orb"

	"github.com/orbitlabel/orbitlabel/ingest/internal/columns"
	"github.com/orbitlabel/orbitlabel/ingest/internal/number"
	"github.com/orbitlabel/orbitlabel/ingest/internal/places"
	"github.com/orbitlabel/orbitlabel/ingest/internal/record"
	"github.com/orbitlabel/orbitlabel/ingest/internal/store"
	"github.com/orbitlabel/orbitlabel/ingest/internal/table"
)

// namedSink is the [record.Sink] of an input whose rows are located by --place.
type namedSink struct{ *scan }

// Add stores a record without its geometry.
func (s namedSink) Add(r *record.Record) error {
	r.Geometry, r.Malformed, r.CRS = orb.Point{}, false, record.CRS{}
	s.rows.Digests = s.sel.Fields.Combine == ""
	row := &s.records.row
	row.Digest = row.Digest[:0]
	for _, f := range r.Fields[:min(len(r.Fields), store.MaxDigested)] {
		if err := s.setField(&f); err != nil { // so that the field has a number
			return err
		}
		row.Digest = store.SetDigest(row.Digest, s.records.fields[string(f.Name)], f.Text)
	}
	return s.scan.Add(r)
}

// AddTable stores the rows of a table.
func (s namedSink) AddTable(rows record.Table) error {
	t, err := table.FindNamed(rows, s.sel.wantedFields())
	if err != nil {
		return err
	}
	return s.scanNamed(t, places.Candidates{})
}

// Locates reports whether a table has the field of --place.
func (s namedSink) Locates(rows record.Table) bool {
	t, err := table.FindNamed(rows, s.sel.wantedFields())
	return err == nil && columns.Find(places.ColumnNames(t.Names), s.sel.slots[s.sel.place.Slots[0]].field) >= 0
}

func (s *scan) scanNamed(t *table.Named, candidates places.Candidates) error {
	for _, name := range places.ColumnNames(t.Names) {
		if err := s.rows.Declare(name); err != nil {
			return err
		}
	}
	if err := s.checkNamedFields(); err != nil { // before a long read
		return err
	}
	for _, column := range candidates.Areas {
		s.search.Keys = append(s.search.Keys, places.Key{Slots: []int{s.rows.Bind(column)}})
	}
	for _, column := range candidates.Local {
		s.search.LocalKeys = append(s.search.LocalKeys, places.Key{Slots: []int{s.rows.Bind(column)}})
	}
	if s.search.LocalKeys != nil {
		for _, column := range s.sel.catalog.Neighbours(t) {
			s.search.Areas = append(s.search.Areas, s.rows.Bind(column))
		}
	}
	s.usualMark, s.rows.Digests = t.Mark(), s.sel.Fields.Combine == ""
	s.input.Title = t.Title
	if t.Delimiter != 0 {
		s.input.Delimiter = string(t.Delimiter)
	}
	return t.Scan(s.rows)
}

// namedTable returns a table in which to look for places without --place, or nil if the flags rule that out.
func (s *scan) namedTable(rows record.Table) *table.Named {
	if s.sel.lon != "" || s.sel.lat != "" || s.sel.Planar && s.sel.Fields.PlacesFile() == "" {
		return nil
	}
	t, err := table.FindNamed(rows, s.sel.wantedFields())
	if err != nil { // the search for coordinates has met the same error
		return nil
	}
	return t
}

// detectNamed reads a table that has no coordinates, if a column may name places.
func (s *scan) detectNamed(rows record.Table, refusal error) error {
	t := s.namedTable(rows)
	if t == nil {
		return refusal
	}
	candidates := s.sel.catalog.Candidates(t, s.sel.group != unused)
	if candidates.Doubt != nil {
		refusal = fmt.Errorf("%w; %w", refusal, candidates.Doubt)
	}
	if candidates.Areas == nil && candidates.Local == nil {
		return refusal
	}
	if name := s.sel.catalog.Likeliest(t, candidates); name != "" {
		refusal = fmt.Errorf("%w; some of %q look like places, so try --place %[2]q", refusal, name)
	}
	s.search = &places.Search{Catalog: s.sel.catalog, Rows: s.rows, Refusal: refusal, Finer: candidates.Finer, GroupOf: s.groupOf}
	return s.scanNamed(t, candidates)
}

// groupOf serves the search for places, which comes before the input's decimal marks are settled.
func (s *scan) groupOf(row *store.Row) (group []byte, kept bool) {
	for i := range s.sel.tests {
		t := &s.sel.tests[i]
		if passes, _ := t.Passes(row.Cells[t.slot].Text, s.usualMark, row.Cells[t.slot].Number, false); !passes {
			return nil, false
		}
	}
	if s.sel.group == unused {
		return nil, true
	}
	return row.Cells[s.sel.group].Text, true
}

func (s *scan) chooseByName() (l places.Locator, err error) {
	if s.rows.Len() == 0 {
		return nil, s.search.Refusal
	}
	if s.usualMark == number.Unknown && s.input.Delimiter == "" {
		s.usualMark = number.Point
	}
	if err := s.checkNamedFields(); err != nil {
		return nil, err
	}
	l, s.input.Position, err = s.search.Choose(&s.warnings)
	return l, err
}
