package ingest

import (
	"bytes"
	"cmp"
	"fmt"
	"slices"
	"strings"
	"unicode"

	"github.com/paulmach/orb"

	"github.com/orbitlabel/orbitlabel/ingest/internal/columns"
	"github.com/orbitlabel/orbitlabel/ingest/internal/record"
	"github.com/orbitlabel/orbitlabel/ingest/internal/store"
	"github.com/orbitlabel/orbitlabel/ingest/internal/table"
	"github.com/orbitlabel/orbitlabel/internal/territory/gazetteer"
)

// naming is how the rows of an input name their places. While the input is read, every column that
// may hold them has a slot; one is chosen when all their texts are known.
type naming struct {
	slots   []int
	slot    int
	reading gazetteer.Reading
	refusal error // for a table in which no column turns out to hold places
}

// namedSink is the [record.Sink] of an input whose rows are located by --place.
type namedSink struct{ *scan }

// Add stores a record without its geometry.
func (s namedSink) Add(r *record.Record) error {
	r.Geometry, r.Malformed, r.CRS = orb.Point{}, false, record.CRS{}
	s.rows.Digests = s.Fields.Combine == ""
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

// sink returns what takes the content of the input.
func (s *scan) sink() record.Sink {
	if s.place == unused {
		return s
	}
	s.names = &naming{slots: []int{s.place}}
	return namedSink{s}
}

// AddTable stores the rows of a table.
func (s namedSink) AddTable(rows record.Table) error {
	t, err := table.FindNamed(rows, s.wantedFields())
	if err != nil {
		return err
	}
	return s.scanNamed(t, nil)
}

// Locates reports whether a table has the field of --place.
func (s namedSink) Locates(rows record.Table) bool {
	t, err := table.FindNamed(rows, s.wantedFields())
	return err == nil && columns.Find(nameColumns(t.Names), s.slots[s.place].field) >= 0
}

func (sel *selection) wantedFields() (fields []string) {
	for _, s := range sel.slots {
		if s.flag != "" {
			fields = append(fields, s.field)
		}
	}
	return fields
}

// nameColumns gives a name to each column that has none, as the UN's column of countries does.
func nameColumns(names []string) []string {
	names = slices.Clone(names)
	for i, name := range names {
		names[i] = cmp.Or(name, fmt.Sprintf("column %d", i+1))
	}
	return names
}

// detectNamed reads a table that has no coordinates, if a column may name places.
func (s *scan) detectNamed(rows record.Table, refusal error) error {
	t, candidates, err := s.placeColumns(rows)
	switch {
	case err != nil:
		return fmt.Errorf("%w; %w", refusal, err)
	case len(candidates) == 0:
		return refusal
	}
	s.names = &naming{refusal: refusal}
	return s.scanNamed(t, candidates)
}

// placeColumns lists the columns whose heading or first rows speak for places. An error says why
// such columns are not taken unasked.
func (s *scan) placeColumns(rows record.Table) (t *table.Named, candidates []int, _ error) {
	const maxColumns, maxCandidates = 100, 8
	if s.lon != "" || s.lat != "" || s.Planar && s.own == nil {
		return nil, nil, nil
	}
	t, err := table.FindNamed(rows, s.wantedFields())
	if err != nil {
		return nil, nil, nil //nolint:nilerr // the search for coordinates has met the same error
	}
	towns, headings := "", t.Names[:min(len(t.Names), maxColumns)]
	for _, hints := range s.hintsInTurn() {
		evident := false
		candidates = nil
		for column, name := range headings {
			heading := gazetteer.ReadHeading(name)
			if heading == gazetteer.TownHeading && !s.joinsPoints() {
				towns = name
				continue
			}
			likely := s.samplesPlaces(t, column, hints)
			if (likely || heading.OfPlaces()) && len(candidates) < maxCandidates {
				candidates, evident = append(candidates, column), evident || likely
			}
		}
		if evident {
			break
		}
	}
	if towns != "" && len(candidates) > 0 && s.Fields.Combine == "" {
		return nil, nil, fmt.Errorf("its rows are those of %[1]q, so to map them by %[2]q give --place %[2]q, with --combine if they share places",
			towns, nameColumns(t.Names)[candidates[0]])
	}
	return t, candidates, nil
}

// hintsInTurn tries countries and US states on every column, before the regions of all the world.
func (sel *selection) hintsInTurn() []gazetteer.Hints {
	quick := sel.hints
	quick.Quick = true
	return []gazetteer.Hints{quick, sel.hints}
}

// samplesPlaces reports whether most of a column's first texts are places or aggregates.
func (s *scan) samplesPlaces(t *table.Named, column int, hints gazetteer.Hints) bool {
	heading := gazetteer.ReadHeading(t.Names[column])
	numbersCount := heading.OfPlaces() || s.own != nil && strings.EqualFold(t.Names[column], s.Fields.PlaceKey)
	var texts distinct
	for _, row := range t.Sample {
		cell := record.Cell(row.Cells, column)
		if numbersCount || bytes.ContainsFunc(cell, unicode.IsLetter) {
			texts.add(cell)
		}
	}
	if len(texts.list) == 0 {
		return false
	}
	r := gazetteer.Interpret(heading, texts.list, hints)
	return 2*(len(r.Unknown)-len(r.Ambiguous)) < len(texts.list) && (r.Share() > 0 || len(texts.list) > 1)
}

func (s *scan) scanNamed(t *table.Named, candidates []int) error {
	for _, name := range nameColumns(t.Names) {
		if err := s.rows.Declare(name); err != nil {
			return err
		}
	}
	if err := s.checkNamedFields(); err != nil { // before a long read
		return err
	}
	for _, column := range candidates {
		s.names.slots = append(s.names.slots, s.rows.Bind(column))
	}
	s.usualMark, s.rows.Digests = t.Mark(), s.Fields.Combine == ""
	if t.Delimiter != 0 {
		s.input.Delimiter = string(t.Delimiter)
	}
	return t.Scan(s.rows)
}

// distinct gathers texts, each once and in order.
type distinct struct {
	list []string
	seen map[string]bool
}

// add passes over an empty text, and one too long for a name.
func (d *distinct) add(text []byte) {
	const maxName = 200
	if len(text) == 0 || len(text) > maxName || d.seen[string(text)] {
		return
	}
	if d.seen == nil {
		d.seen = map[string]bool{}
	}
	d.list = append(d.list, string(text))
	d.seen[d.list[len(d.list)-1]] = true
}
