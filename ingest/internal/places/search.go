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
	"github.com/orbitlabel/orbitlabel/internal/territory/gazetteer"
)

// Search looks for the column by which the rows of an input name their places. While the input is
// read, every candidate has a slot; one is chosen when all their texts are known.
type Search struct {
	*Catalog
	Rows    *store.Store
	Slots   []int
	Refusal error // for a table in which no candidate turns out to hold places; nil with --place
}

// named reports whether the user has named the column.
func (s *Search) named() bool { return s.Refusal == nil }

// Candidates lists the columns whose heading or first rows suggest places. An error says why they are not taken without --place.
func (c *Catalog) Candidates(t *table.Named) (candidates []int, _ error) {
	const maxColumns, maxCandidates = 100, 8
	towns, headings := "", t.Names[:min(len(t.Names), maxColumns)]
	for _, hints := range c.hintsInTurn() {
		evident := false
		candidates = nil
		for column, name := range headings {
			heading := gazetteer.ReadHeading(name)
			if heading == gazetteer.TownHeading && !c.Chosen() {
				towns = name
				continue
			}
			likely := c.samplesPlaces(t, column, hints)
			if (likely || heading.OfPlaces()) && len(candidates) < maxCandidates {
				candidates, evident = append(candidates, column), evident || likely
			}
		}
		if evident {
			break
		}
	}
	if towns != "" && len(candidates) > 0 && c.fields.Combine == "" {
		return nil, fmt.Errorf("its rows are those of %[1]q, so to map them by %[2]q give --place %[2]q, with --combine if they share places",
			towns, ColumnNames(t.Names)[candidates[0]])
	}
	return candidates, nil
}

// Finds reports whether the first rows of a table name places.
func (c *Catalog) Finds(t *table.Named) bool {
	candidates, _ := c.Candidates(t)
	return slices.ContainsFunc(candidates, func(column int) bool { return c.samplesPlaces(t, column, c.hints) })
}

// samplesPlaces reports whether most of a column's first texts are places or aggregates.
func (c *Catalog) samplesPlaces(t *table.Named, column int, hints gazetteer.Hints) bool {
	heading := gazetteer.ReadHeading(t.Names[column])
	numbersCount := heading.OfPlaces() || c.own != nil && strings.EqualFold(t.Names[column], c.fields.PlaceKey)
	var texts say.Distinct
	for _, row := range t.Sample {
		cell := record.Cell(row.Cells, column)
		if numbersCount || bytes.ContainsFunc(cell, unicode.IsLetter) {
			texts.Add(cell)
		}
	}
	if len(texts.List) == 0 {
		return false
	}
	r := gazetteer.Interpret(heading, texts.List, hints)
	return 2*(len(r.Unknown)-len(r.Ambiguous)) < len(texts.List) && (r.Share() > 0 || len(texts.List) > 1)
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
	var found []column
	var err error
	for _, hints := range s.hintsInTurn() {
		found, err = s.readColumns(hints)
		if slices.ContainsFunc(found, func(c column) bool { return !c.Codes && c.Share() >= nearlyAll }) {
			break
		}
	}
	if len(found) == 0 {
		return nil, "", cmp.Or(s.refuseOutdated(), err, s.Refusal)
	}
	// "name" sorts before "code", since a scheme of codes may only look like ISO's.
	slices.SortStableFunc(found, func(a, b column) int {
		return cmp.Or(cmp.Compare(b.kind(), a.kind()), cmp.Compare(b.Places, a.Places))
	})
	best := found[0]
	if len(found) > 1 && !found[1].Codes {
		warnings.Addf("using the places in %q, but %q has places too; choose with --place", best.name, found[1].name)
	}
	return &byName{catalog: s.Catalog, column: best, suggestions: map[string]string{}}, best.describe(), nil
}

// readColumns returns the columns that hold places, and the first doubt about another.
func (s *Search) readColumns(hints gazetteer.Hints) (found []column, doubt error) {
	for _, slot := range s.Slots {
		c, err := s.interpret(slot, hints)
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

func (s *Search) interpret(slot int, hints gazetteer.Hints) (column, error) {
	const maxTexts = 200_000
	texts := s.textsOf(slot, maxTexts+len(s.own))
	if len(texts) > maxTexts+len(s.own) {
		return column{}, cmp.Or(s.Refusal,
			fmt.Errorf("--place %q has over %s different texts, which cannot all be places; choose another field", s.Rows.Name(slot), english.Number(maxTexts)))
	}
	c := column{slot: slot, name: s.Rows.Name(slot), texts: texts, heading: gazetteer.ReadHeading(s.Rows.Name(slot))}
	c.Reading = gazetteer.Interpret(c.heading, texts, hints)
	return c, nil
}

// refuseOutdated returns an error if a column that could not be read names regions that are newer than ours.
func (s *Search) refuseOutdated() error {
	const enough = 500
	for _, slot := range s.Slots {
		if country := gazetteer.Outdated(s.textsOf(slot, enough)); country != nil && s.own == nil {
			return fmt.Errorf("%q cannot be drawn, since %s; --places FILE takes newer ones", s.Rows.Name(slot), outOfDate(country))
		}
	}
	return nil
}

// textsOf returns the different texts of a slot. It stops when it has one more than limit.
func (s *Search) textsOf(slot, limit int) []string {
	var texts say.Distinct
	for _, row := range s.Rows.All() {
		if row.Fault == "" {
			texts.Add(row.Cells[slot].Text)
		}
		if len(texts.List) > limit {
			break
		}
	}
	return texts.List
}
