package places

import (
	"cmp"
	"fmt"
	"slices"

	"github.com/orbitlabel/orbitlabel/config"
	"github.com/orbitlabel/orbitlabel/ingest/internal/say"
	"github.com/orbitlabel/orbitlabel/ingest/internal/table"
	"github.com/orbitlabel/orbitlabel/internal/territory"
	"github.com/orbitlabel/orbitlabel/internal/territory/gazetteer"
)

// This file finds a column of local places: towns, airports or counties. Nearly any word is some town's
// name, so they come after countries and regions, and need more evidence.

var localKinds = map[string]territory.Kind{
	config.PlacesTowns: territory.Town, config.PlacesAirports: territory.Airport, config.PlacesCounties: territory.County,
}

// sampleSize is how many of a column's texts are enough to judge it by.
const sampleSize = 300

// kindsFor lists the kinds of local place that a column may hold.
func (c *Catalog) kindsFor(heading string, texts []string) []territory.Kind {
	if kind, chosen := localKinds[c.fields.Places]; chosen {
		return []territory.Kind{kind}
	}
	if c.fields.Places != "" {
		return nil
	}
	return gazetteer.LocalKinds(heading, texts)
}

func (c *Catalog) localSearch(kind territory.Kind) gazetteer.Search {
	return gazetteer.Search{Kind: kind, Within: c.within, Aliases: c.fields.Aliases}
}

// localColumns lists the columns that a heading promises local places for. If the table has no better, it
// adds those in which most of the first texts are such places.
func (c *Catalog) localColumns(t *table.Named, noBetter bool) (columns []int) {
	for column, name := range t.Names[:min(len(t.Names), maxColumns)] {
		_, promised := gazetteer.LocalHeading(name)
		if len(columns) < maxCandidates && (promised && c.mayHaveLocal() || noBetter && c.samplesLocal(t, column)) {
			columns = append(columns, column)
		}
	}
	return columns
}

func (c *Catalog) samplesLocal(t *table.Named, column int) bool {
	_, promised := gazetteer.LocalHeading(t.Names[column])
	texts := sampleOf(t, column, promised || c.fields.Places == config.PlacesCounties)
	return len(texts) > 0 && slices.ContainsFunc(c.kindsFor(t.Names[column], texts), func(kind territory.Kind) bool {
		r := c.localSearch(kind).Read(texts)
		return r.Share() > 0.5
	})
}

// mayBeLocal reports whether the reading as countries and regions leaves room for another. With --within, that
// reading holds even if few texts fit it.
func (s *Search) mayBeLocal(areas []column, doubt error) bool {
	const enough = 8
	if len(areas) > 0 {
		return s.Finer || areas[0].Share() < 0.5 || s.repeatsInAFigure(areas[0])
	}
	if doubt == nil || len(s.Keys) != 1 {
		return true
	}
	// A few names that are nearly all a country's regions may be those, with a stray among them.
	texts := s.textsOf(s.Keys[0], enough)
	if len(texts) >= enough {
		return true
	}
	r := gazetteer.Interpret(gazetteer.PlainHeading, texts, s.hints)
	return r.Codes || r.Scope.Kind != territory.Region || r.Share() < nearlyAll
}

// repeatsInAFigure reports whether two rows of one figure have the same country or region, as counties do with
// --group-by state. Such a table cannot be drawn by that column.
func (s *Search) repeatsInAFigure(c column) bool {
	if s.named() || s.LocalKeys == nil || s.fields.Combine != "" {
		return false
	}
	type sighting struct {
		group string
		place *territory.Place
	}
	seen := map[sighting]bool{}
	var text []byte
	for _, row := range s.Rows.All() {
		if row.Fault != "" {
			continue
		}
		text = c.key.text(text, row)
		group, kept := s.GroupOf(row)
		if this := (sighting{string(group), c.Matches[string(text)].Place}); kept && this.place != nil {
			if seen[this] {
				return true
			}
			seen[this] = true
		}
	}
	return false
}

// Neighbours lists the columns that may say in which region or country a local place lies.
func (c *Catalog) Neighbours(t *table.Named) (columns []int) {
	for column, name := range t.Names[:min(len(t.Names), maxColumns)] {
		if len(columns) < maxCandidates && c.mayHaveLocal() && gazetteer.AreaHeading(name) != gazetteer.PlainHeading {
			columns = append(columns, column)
		}
	}
	return columns
}

// chooseLocal returns the first column that is beyond doubt one of local places, and an error if the user
// has said that there is one.
func (s *Search) chooseLocal(warnings *say.Warnings) (best column, found bool, _ error) {
	var all []column
	for _, key := range s.LocalKeys {
		heading := s.Rows.Name(key.Slots[0])
		var readings []column
		for _, kind := range s.kindsFor(heading, s.textsOf(key, sampleSize)) {
			if c := s.withNeighbours(key, kind); s.isLocal(c, heading) {
				readings = append(readings, c)
			}
		}
		if readings != nil {
			all = append(all, slices.MaxFunc(readings, byShare))
		}
	}
	if all == nil {
		return column{}, false, s.noLocal()
	}
	// Unlike a name, a county's code cannot be mistaken.
	best = slices.MaxFunc(all, func(a, b column) int { return cmp.Compare(a.sureness(), b.sureness()) })
	for _, other := range all {
		if other.key.Slots[0] != best.key.Slots[0] && (other.Scope.Kind != territory.County || best.Scope.Kind != territory.County) {
			warnings.Addf("using the places in %q, but %q has places too; choose with --place", best.name, other.name)
			break
		}
	}
	search := s.localSearch(best.Scope.Kind)
	if err := search.CheckAliases(); err != nil {
		return column{}, false, say.SettingsErrorf("aliases: %w", err)
	}
	texts, err := s.allTexts(best.key)
	return s.readLocal(best.key, search, texts), err == nil, err
}

func byShare(a, b column) int { return cmp.Compare(a.Share(), b.Share()) }

// asTowns reads a column again if it is headed as towns, and some of its names are no regions. Many provinces are
// named after their capitals, so that most of the names fit by chance. Towns are taken only if they lose no row.
func (s *Search) asTowns(regions column) (towns column, better bool) {
	if regions.heading != gazetteer.TownHeading || regions.Scope.Country == nil || s.fields.Places != "" || len(regions.Unknown) == 0 {
		return column{}, false
	}
	search := s.localSearch(territory.Town)
	towns = s.readLocal(regions.key, search, regions.texts)
	lost := slices.ContainsFunc(towns.Unknown, func(text string) bool { return regions.Matches[text].Place != nil })
	return towns, towns.Places > regions.Places && !lost && search.CheckAliases() == nil
}

// sureness ranks the columns of a table, of which the first wins a tie. Towns come before the counties that they lie in.
func (c column) sureness() int {
	switch {
	case c.Scope.Kind != territory.County:
		return 2
	case c.Codes:
		return 1
	}
	return 0
}

func (s *Search) noLocal() error {
	if !s.wantsLocal() {
		return nil
	}
	if !s.named() {
		return fmt.Errorf("no column holds mostly %s, among %s; name one with --place", s.fields.Places, say.List(s.Rows.Names))
	}
	key := s.LocalKeys[0]
	return fmt.Errorf("no text in %q, such as %s, is among the built-in %s; choose another field with --place, or give your own places with --places FILE",
		key.name(s.Rows), say.Examples(s.textsOf(key, 3), 3), s.fields.Places)
}

func (s *Search) readLocal(key Key, search gazetteer.Search, texts []string) column {
	return column{Reading: search.Read(texts), key: key, name: key.name(s.Rows), texts: texts}
}

// withNeighbours reads a sample of a column, with the columns of countries and of regions that fit it best.
// One that plainly holds such is used even if it fits badly, or else a hamlet would pass for its namesake elsewhere.
func (s *Search) withNeighbours(key Key, kind territory.Kind) column {
	read := func(key Key) column { return s.readLocal(key, s.localSearch(kind), s.textsOf(key, sampleSize)) }
	c := read(key)
	if key.Template != nil || kind == territory.Airport || kind == territory.County && c.Codes && c.Places > 0 || 2*c.Qualified > len(c.texts) {
		return c
	}
	for _, level := range []gazetteer.Heading{gazetteer.CountryHeading, gazetteer.RegionHeading} {
		var fitting []column
		for _, slot := range s.Areas {
			if gazetteer.AreaHeading(s.Rows.Name(slot)) != level || s.Rows.Field(slot) == s.Rows.Field(key.Slots[0]) {
				continue
			}
			if with := read(c.key.narrowed(slot)); with.Qualified > 0 && with.Share() > c.Share()/2 || s.plainlyAreas(slot, level) {
				fitting = append(fitting, with)
			}
		}
		if fitting != nil {
			c = slices.MaxFunc(fitting, byShare)
		}
	}
	return c
}

func (s *Search) plainlyAreas(slot int, level gazetteer.Heading) bool {
	r := gazetteer.Interpret(level, s.textsOf(Key{Slots: []int{slot}}, sampleSize), gazetteer.Hints{Quick: true})
	return r.Share() >= nearlyAll && r.Lookalike == nil
}

// isLocal reports whether a reading leaves no doubt, given what the user and the heading have said.
func (s *Search) isLocal(c column, heading string) bool {
	const few, several, many = 3, 6, 30
	kind, all := c.Scope.Kind, len(c.Unknown)+c.Places
	promise, promised := gazetteer.LocalHeading(heading)
	share := func(n int) float64 { return float64(n) / float64(max(all, 1)) }
	switch {
	case s.fields.Places != "" && s.named():
		return c.Share() > 0
	case promised && promise == kind && kind != territory.Town: // half of all triples of letters are airports' codes
		return c.Share() >= nearlyAll && (kind == territory.County || 2*c.Notable > all)
	case s.fields.Places != "", promised && promise == kind:
		return c.Share() > 0.5
	case gazetteer.ReadHeading(heading) == gazetteer.OtherHeading:
		return false
	case c.Qualified >= few && share(c.Qualified) >= 0.6:
		return true
	case kind == territory.Airport && !s.named():
		return c.Notable >= 2*several && share(c.Notable) >= 0.9
	case s.named():
		return c.Share() >= nearlyAll && 2*c.Notable > all || all >= many && c.Share() >= 0.9 && kind != territory.Airport
	}
	return c.Notable >= several && share(c.Notable) >= 0.7
}
