package places

import (
	"bytes"
	"cmp"
	"fmt"
	"slices"
	"strings"
	"unicode"

	"github.com/orbitlabel/orbitlabel/ingest/internal/record"
	"github.com/orbitlabel/orbitlabel/ingest/internal/say"
	"github.com/orbitlabel/orbitlabel/ingest/internal/store"
	"github.com/orbitlabel/orbitlabel/ingest/internal/table"
	"github.com/orbitlabel/orbitlabel/internal/english"
	"github.com/orbitlabel/orbitlabel/internal/territory"
	"github.com/orbitlabel/orbitlabel/internal/territory/gazetteer"
)

// Search looks for the column by which the rows of an input name their places. While the input is
// read, every candidate has a slot; one is chosen when all their texts are known.
type Search struct {
	*Catalog
	Rows            *store.Store
	Keys, LocalKeys []Key // those that may name countries or regions, and those that may name local places
	Areas           []int // the slots that may say where a local place lies
	Finer           bool  // the rows share their countries or regions, and so are likelier to be about local places
	Refusal         error // for a table in which no candidate turns out to hold places; nil with --place

	// GroupOf returns a row's value of --group-by, and whether --where keeps the row.
	GroupOf func(*store.Row) (group []byte, kept bool)
}

// named reports whether the user has named the column.
func (s *Search) named() bool { return s.Refusal == nil }

const maxColumns, maxCandidates = 100, 8

// Candidates are the columns whose heading or first rows suggest places.
type Candidates struct {
	Areas, Local []int
	Finer        bool  // as in [Search]
	Doubt        error // why columns of countries or regions are not taken without --place
}

// Candidates looks at the first rows of a table. grouped says that the job has --group-by.
func (c *Catalog) Candidates(t *table.Named, grouped bool) Candidates {
	areas, evident, doubt := c.areaColumns(t)
	repeats := func(column int) bool {
		filled := slices.DeleteFunc(slices.Clone(t.Sample), func(row record.Row) bool { return len(record.Cell(row.Cells, column)) == 0 })
		return len(sampleOf(t, column, true)) < len(filled)
	}
	finer := evident != nil && !grouped && c.fields.Combine == "" && len(c.fields.Where) == 0 &&
		!slices.ContainsFunc(evident, func(column int) bool { return !repeats(column) })
	return Candidates{areas, c.localColumns(t, finer || evident == nil), finer, doubt}
}

// areaColumns lists the columns that may hold countries or regions, and those of them whose first rows do.
func (c *Catalog) areaColumns(t *table.Named) (candidates, evident []int, doubt error) {
	towns, headings := "", t.Names[:min(len(t.Names), maxColumns)]
	for _, hints := range c.hintsInTurn() {
		candidates = nil
		for column, name := range headings {
			heading := gazetteer.ReadHeading(name)
			if heading == gazetteer.TownHeading && !c.Chosen() {
				towns = name
				continue
			}
			likely := c.samplesPlaces(t, column, hints)
			if (likely || heading.OfPlaces()) && len(candidates) < maxCandidates {
				candidates = append(candidates, column)
			}
			if likely {
				evident = append(evident, column)
			}
		}
		if evident != nil || towns != "" && c.fields.Combine == "" { // then no column of regions would be taken
			break
		}
	}
	if towns != "" && len(candidates) > 0 && c.fields.Combine == "" {
		return nil, nil, fmt.Errorf("its rows are those of %[1]q, so to map them by %[2]q give --place %[2]q, with --combine if they share places",
			towns, ColumnNames(t.Names)[candidates[0]])
	}
	return candidates, evident, nil
}

// Finds reports whether the first rows of a table name places.
func (c *Catalog) Finds(t *table.Named) bool {
	found := c.Candidates(t, false)
	return c.Likeliest(t, found) != "" || slices.ContainsFunc(found.Local, func(column int) bool { return c.samplesLocal(t, column) })
}

// Likeliest returns the name of the first candidate whose first rows mostly name countries or regions, or "".
func (c *Catalog) Likeliest(t *table.Named, found Candidates) string {
	for _, column := range found.Areas {
		if c.samplesPlaces(t, column, c.hints) {
			return ColumnNames(t.Names)[column]
		}
	}
	return ""
}

// samplesPlaces reports whether most of a column's first texts are places or aggregates.
func (c *Catalog) samplesPlaces(t *table.Named, column int, hints gazetteer.Hints) bool {
	heading := gazetteer.ReadHeading(t.Names[column])
	numbersCount := heading.OfPlaces() || c.own != nil && strings.EqualFold(t.Names[column], c.fields.PlaceKey)
	texts := sampleOf(t, column, numbersCount)
	if len(texts) == 0 {
		return false
	}
	r := gazetteer.Interpret(heading, texts, hints)
	return 2*(len(r.Unknown)-len(r.Ambiguous)) < len(texts) && (r.Share() > 0 || len(texts) > 1)
}

// sampleOf returns the different texts in the first rows of a column.
func sampleOf(t *table.Named, column int, numbersCount bool) []string {
	var texts say.Distinct
	for _, row := range t.Sample {
		cell := record.Cell(row.Cells, column)
		if numbersCount || bytes.ContainsFunc(cell, unicode.IsLetter) {
			texts.Add(cell)
		}
	}
	return texts.List
}

// ColumnNames gives a name to each column that has none, as the UN's column of countries does.
func ColumnNames(names []string) []string {
	names = slices.Clone(names)
	for i, name := range names {
		names[i] = cmp.Or(name, fmt.Sprintf("column %d", i+1))
	}
	return names
}

// Choose judges each candidate by all its texts. It returns the locator for the best, and what that reads, in words.
func (s *Search) Choose(warnings *say.Warnings) (Locator, string, error) {
	areas, doubt := s.areaReadings()
	best, found, err := column{}, false, error(nil)
	if s.mayBeLocal(areas, doubt) {
		best, found, err = s.chooseLocal(warnings)
	} else if len(areas) > 0 {
		best, found = s.asTowns(areas[0])
	}
	switch {
	case found:
	case err != nil, s.notForAreas != nil:
		return nil, "", cmp.Or(err, s.notForAreas)
	case len(areas) == 0:
		return nil, "", cmp.Or(s.refuseOutdated(), doubt, s.Refusal)
	default:
		if best = areas[0]; len(areas) > 1 && !areas[1].Codes {
			warnings.Addf("using the places in %q, but %q has places too; choose with --place", best.name, areas[1].name)
		}
	}
	return &byName{catalog: s.Catalog, column: best, suggestions: map[string]string{}}, best.describe(), nil
}

// areaReadings returns the columns of countries, regions or a user's own places, the best first, and the first doubt about another.
func (s *Search) areaReadings() (found []column, err error) {
	for _, hints := range s.hintsInTurn() {
		found, err = s.readColumns(hints)
		if slices.ContainsFunc(found, func(c column) bool { return !c.Codes && c.Share() >= nearlyAll }) {
			break
		}
	}
	// "name" sorts before "code", since a scheme of codes may only look like ISO's.
	slices.SortStableFunc(found, func(a, b column) int {
		return cmp.Or(cmp.Compare(b.kind(), a.kind()), cmp.Compare(b.Places, a.Places))
	})
	return found, err
}

// readColumns returns the columns that hold places, and the first doubt about another.
func (s *Search) readColumns(hints gazetteer.Hints) (found []column, doubt error) {
	for _, key := range s.Keys {
		c, err := s.interpret(key, hints)
		if err == nil && !s.named() && !s.isLikely(c) {
			continue
		}
		if err == nil {
			err = cmp.Or(s.checkReading(c), s.checkEvidence(c))
		}
		if err == nil {
			found = append(found, c)
		}
		doubt = cmp.Or(doubt, err)
	}
	return found, doubt
}

func (s *Search) interpret(key Key, hints gazetteer.Hints) (column, error) {
	texts, err := s.allTexts(key)
	if err != nil {
		return column{}, err
	}
	c := column{key: key, name: key.name(s.Rows), texts: texts, heading: gazetteer.ReadHeading(s.Rows.Name(key.Slots[0]))}
	kind, promised := gazetteer.LocalHeading(s.Rows.Name(key.Slots[0]))
	hints.OfTowns = promised && kind == territory.Town
	c.Reading = gazetteer.Interpret(c.heading, texts, hints)
	return c, nil
}

func (s *Search) allTexts(key Key) ([]string, error) {
	const maxTexts = 200_000
	texts := s.textsOf(key, maxTexts+len(s.own))
	if len(texts) > maxTexts+len(s.own) {
		return nil, cmp.Or(s.Refusal,
			fmt.Errorf("--place %q has over %s different texts, which cannot all be places; choose another field", key.name(s.Rows), english.Number(maxTexts)))
	}
	return texts, nil
}

// refuseOutdated returns an error if a column that could not be read names regions that are newer than ours.
func (s *Search) refuseOutdated() error {
	const enough = 500
	for _, key := range s.Keys {
		if country := gazetteer.Outdated(s.textsOf(key, enough)); country != nil && s.own == nil {
			return fmt.Errorf("%q cannot be drawn, since %s; --places FILE takes newer ones", key.name(s.Rows), outOfDate(country))
		}
	}
	return nil
}

// textsOf returns the different texts of a key. It stops when it has one more than limit.
func (s *Search) textsOf(key Key, limit int) []string {
	var texts say.Distinct
	var text []byte
	for _, row := range s.Rows.All() {
		if row.Fault == "" {
			text = key.text(text, row)
			texts.Add(text)
		}
		if len(texts.List) > limit {
			break
		}
	}
	return texts.List
}
