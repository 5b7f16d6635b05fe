package ingest

import (
	"cmp"
	"fmt"
	"slices"

	"github.com/orbitlabel/orbitlabel/ingest/internal/number"
	"github.com/orbitlabel/orbitlabel/internal/english"
	"github.com/orbitlabel/orbitlabel/internal/territory"
	"github.com/orbitlabel/orbitlabel/internal/territory/gazetteer"
)

// nearlyAll is the share of known names that leaves no doubt about a column.
const nearlyAll = 0.8

// placeColumn is a column, read as places.
type placeColumn struct {
	gazetteer.Reading
	slot    int
	name    string
	texts   []string
	heading gazetteer.Heading
}

// choosePlaceColumn judges each column that may hold places by all its texts.
func (s *scan) choosePlaceColumn() error {
	if s.usualMark == number.Unknown && s.input.Delimiter == "" {
		s.usualMark = number.Point
	}
	if err := s.checkNamedFields(); err != nil {
		return err
	}
	var found []placeColumn
	var err error
	for _, hints := range s.hintsInTurn() {
		found, err = s.readColumns(hints)
		if slices.ContainsFunc(found, func(c placeColumn) bool { return !c.Codes && c.Share() >= nearlyAll }) {
			break
		}
	}
	if len(found) == 0 {
		return cmp.Or(s.refuseOutdated(), err, s.names.refusal)
	}
	// Names come before codes, whose scheme may only look like ISO's.
	slices.SortStableFunc(found, func(a, b placeColumn) int {
		return cmp.Or(cmp.Compare(count(a.Codes), count(b.Codes)), cmp.Compare(b.Places, a.Places))
	})
	best := found[0]
	if len(found) > 1 && !found[1].Codes {
		s.warnf("using the places in %q, but %q has places too; choose with --place", best.name, found[1].name)
	}
	s.names.slot, s.names.reading = best.slot, best.Reading
	s.input.Position = fmt.Sprintf("%s by %s in %q", best.Subject(), []string{"name", "code"}[count(best.Codes)], best.name)
	return nil
}

// readColumns returns the columns that hold places, and the first doubt about another.
func (s *scan) readColumns(hints gazetteer.Hints) (found []placeColumn, doubt error) {
	for _, slot := range s.names.slots {
		c, err := s.interpret(slot, hints)
		if err == nil && s.place == unused && !s.isLikely(c) {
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

func (s *scan) interpret(slot int, hints gazetteer.Hints) (placeColumn, error) {
	const maxTexts = 200_000
	var texts distinct
	for _, row := range s.rows.All() {
		if row.Fault == "" {
			texts.add(row.Cells[slot].Text)
		}
		if len(texts.list) > maxTexts+len(s.own) {
			return placeColumn{}, cmp.Or(s.names.refusal,
				fmt.Errorf("--place %q has over %s different texts, which cannot all be places; choose another field", s.rows.Name(slot), english.Number(maxTexts)))
		}
	}
	c := placeColumn{slot: slot, name: s.rows.Name(slot), texts: texts.list}
	c.heading = gazetteer.ReadHeading(c.name)
	c.Reading = gazetteer.Interpret(c.heading, texts.list, hints)
	return c, nil
}

// isLikely reports whether a column that the user has not named is worth judging. Many towns share their
// name with a region, so regions need more than a majority, unless the heading or a flag speaks for them.
func (s *scan) isLikely(c placeColumn) bool {
	const minPlaces, most = 3, 0.5
	switch {
	case c.Codes && c.Rival != nil && c.heading.OfRegions():
		return true
	case c.Places < minPlaces && !s.joinsPoints():
		return false
	case c.Scope.Kind == territory.Country || c.heading.OfPlaces() || s.joinsPoints():
		return c.Share() > most
	}
	return c.Scope.Kind == territory.Region && c.Share() >= nearlyAll
}

// checkReading refuses a column whose known places may be a coincidence.
func (s *scan) checkReading(c placeColumn) error {
	const maxUnknownCodes = 0.2
	all := len(c.Matches) + len(c.Unknown)
	switch {
	case all == 0:
		return fmt.Errorf("the field %q is empty in every row; choose another with --place", c.name)
	case c.Lookalike != nil && c.Lookalike.Areas:
		return fmt.Errorf("the texts in %q, such as %s, may be %s, and do not say which places are meant; "+
			"give --within CODE if they are one country's regions, --places countries if they are countries, or your own polygons with --places FILE",
			c.name, examples(c.texts, 3), c.Lookalike.What)
	case c.Codes && c.Rival != nil:
		return c.rivalry()
	case c.Codes && s.own == nil && float64(len(c.Unknown)) > maxUnknownCodes*float64(all):
		return fmt.Errorf("%d of the %d codes in %q are not those of %s, such as %s, so the others may mean something else too; "+
			"use a field of names, give --within for one country's regions, or map the codes under aliases: in the configuration",
			len(c.Unknown), all, c.name, c.Subject(), examples(c.Unknown, 12))
	case c.Places == 0 && len(c.Ambiguous) > 0 && s.own != nil:
		return fmt.Errorf("no text in %q names just one polygon: %s; choose a field of keys with --place", c.name, ambiguities(c.Unknown, c.Ambiguous))
	case c.Places == 0 && s.own != nil:
		return fmt.Errorf("no text in %q, such as %s, is the key of a polygon, such as %q; choose the fields with --place and --place-key",
			c.name, examples(c.Unknown, 3), s.own[0].Code)
	case c.Places == 0 && len(c.Unknown) == 0:
		return fmt.Errorf("%q holds only aggregates, such as World, and no country or region; give your own polygons with --places FILE", c.name)
	case c.Places == 0, 2*c.Places < len(c.Unknown)+c.Places && !s.joinsPoints():
		return fmt.Errorf("most texts in %q are not countries or one country's regions, such as %s; towns and addresses are not looked up, "+
			"but --places FILE takes your own polygons, and --places countries or --within CODE keeps the rows that are known", c.name, examples(c.Unknown, 3))
	case c.Rival != nil:
		return c.rivalry()
	case s.place == unused && c.heading == gazetteer.PlainHeading && len(c.name) > 3 && c.Scope.Has(c.name):
		return fmt.Errorf("the first row names a place, %q; the file needs a header", c.name)
	}
	return nil
}

// examples quotes the first few texts.
func examples(texts []string, n int) string {
	if len(texts) <= n {
		return listFields(texts)
	}
	return fmt.Sprintf("%s and %d more", listFields(texts[:n]), len(texts)-n)
}
