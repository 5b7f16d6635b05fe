package ingest

import (
	"fmt"
	"math"
	"strings"

	"github.com/paulmach/orb"

	"github.com/orbitlabel/orbitlabel/config"
	"github.com/orbitlabel/orbitlabel/ingest/internal/store"
	"github.com/orbitlabel/orbitlabel/internal/english"
	"github.com/orbitlabel/orbitlabel/internal/territory"
	"github.com/orbitlabel/orbitlabel/internal/territory/gazetteer"
)

// placeAccount is what became of the rows of one input that were to stand for places.
type placeAccount struct {
	aggregates, unknown distinct
	ambiguous           distinct
	hints               map[string]string         // for unknown names
	regions             map[*territory.Place]bool // built in, and with a row
	missing, found      sum
	offshore            int
}

type sum struct {
	rows  int
	value float64
}

func (s *sum) add(value float64) {
	s.rows++
	if !math.IsNaN(value) {
		s.value += math.Abs(value)
	}
}

// hasPlaces reports whether the input's rows stand for places.
func (s *scan) hasPlaces() bool { return s.names != nil || s.joinsPoints() }

// An outcome says why a row makes no feature. The zero value lets it go on.
type outcome struct {
	filter               string // what left it out
	reason, detail, hint string // or why it is skipped
}

// byName finds the place that a row names.
func (b *builder) byName(row *store.Row) (*territory.Place, outcome) {
	text, account := row.Cells[b.names.slot].Text, &b.places
	match := b.names.reading.Matches[string(text)]
	switch {
	case match.Aggregate:
		account.aggregates.add(text)
		return nil, outcome{filter: "the rule for aggregates"}
	case match.Place != nil:
		return match.Place, outcome{}
	case len(text) == 0:
		account.missing.add(b.number(row, b.value))
		return nil, outcome{reason: "no place"}
	}
	account.missing.add(b.number(row, b.value))
	if places := b.names.reading.Ambiguous[string(text)]; places != nil {
		account.ambiguous.add(text)
		return nil, outcome{reason: "ambiguous place", detail: excerpt(text), hint: alternatives(places)}
	}
	account.unknown.add(text)
	return nil, outcome{reason: "unknown place", detail: excerpt(text), hint: b.nearestName(text)}
}

func (b *builder) nearestName(text []byte) string {
	const maxHints = 200 // each compares a text with every name
	account := &b.places
	hint, known := account.hints[string(text)]
	if !known && len(account.hints) < maxHints && !b.names.reading.Codes {
		if account.hints == nil {
			account.hints = map[string]string{}
		}
		hint = b.names.reading.Scope.Nearest(excerpt(text))
		account.hints[string(text)] = hint
	}
	return hint
}

// byPoint finds the place in which a row lies.
func (b *builder) byPoint(row *store.Row, at orb.Point) (*territory.Place, outcome) {
	if b.enclosure == nil {
		b.enclosure = b.newEnclosure()
	}
	place, country, offshore := b.enclosure.find(at)
	b.places.offshore += count(offshore)
	switch {
	case place != nil:
		return place, outcome{}
	case country != nil && b.hints.Within != nil:
		return nil, outcome{filter: "--within"}
	}
	b.places.missing.add(b.number(row, b.value))
	return nil, outcome{reason: "in no " + b.enclosure.what, detail: pointText(at)}
}

// standFor moves a feature to its place.
func (b *builder) standFor(f *Feature, place *territory.Place) {
	f.Place, f.Lon, f.Lat, f.ID = place, place.Anchor[0], place.Anchor[1], place.Code
	if place.Country != nil {
		if b.places.regions == nil {
			b.places.regions = map[*territory.Place]bool{}
		}
		b.places.regions[place] = true
	}
	if b.Fields.Label != "" {
		return
	}
	name, known := b.placeNames[place]
	if !known {
		name = gazetteer.Name(place, b.Language)
		b.placeNames[place] = name
	}
	f.Label = name
}

// reportPlaces says how the rows were matched, and warns of what is missing from the map.
func (b *builder) reportPlaces() {
	account, parts := &b.places, []string{b.input.Position}
	if b.names == nil && b.enclosure != nil {
		parts[0] = "each point by the " + b.enclosure.what + " in which it lies"
	}
	if account.offshore > 0 {
		parts = append(parts, fmt.Sprintf("%s within %d km of a coast taken to be on it", english.Count(account.offshore, "point"), offshoreKM))
	}
	if n := len(account.aggregates.list); n > 0 {
		parts = append(parts, fmt.Sprintf("%s left out (%s)", english.Count(n, "aggregate"), examples(account.aggregates.list, 3)))
	}
	if account.missing.rows > 0 {
		parts = append(parts, b.missingShare())
	}
	b.input.Places = strings.Join(parts, "; ")
	b.warnOfRegions()
	if n := len(account.unknown.list); n > 0 {
		b.warnf("%s, with %s not among the %s: %s; correct such names, or give their codes under aliases: in the configuration",
			b.missingShare(), english.Count(n, "name"), b.names.reading.Subject(), examples(account.unknown.list, 5))
	}
	if n := len(account.ambiguous.list); n > 0 {
		b.warnf("%s, with %s shared by several places: %s; write the code instead, or give it under aliases: in the configuration",
			b.missingShare(), english.Count(n, "name"), ambiguities(account.ambiguous.list, b.names.reading.Ambiguous))
	}
}

// missingShare says how much is missing: of the values, where they are added up, and otherwise of the rows.
func (b *builder) missingShare() string {
	missing, found := b.places.missing, b.places.found
	share, of := float64(missing.rows)/float64(missing.rows+found.rows), "the rows are missing"
	if total := missing.value + found.value; total > 0 && (b.Fields.Combine == "" || b.Fields.Combine == config.CombineSum) {
		share, of = missing.value/total, "the total is missing"
	}
	if 0 < share && share < 0.001 {
		return "under 0.1% of " + of
	}
	if share > 0.999 && found.rows > 0 {
		return "over 99.9% of " + of
	}
	return fmt.Sprintf("%.1f%% of %s", 100*share, of)
}
