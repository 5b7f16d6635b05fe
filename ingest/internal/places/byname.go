package places

import (
	"cmp"
	"fmt"
	"strings"

	"github.com/orbitlabel/orbitlabel/ingest/internal/say"
	"github.com/orbitlabel/orbitlabel/ingest/internal/store"
	"github.com/orbitlabel/orbitlabel/internal/english"
	"github.com/orbitlabel/orbitlabel/internal/territory"
	"github.com/orbitlabel/orbitlabel/internal/territory/gazetteer"
)

// Ambiguous is the reason for skipping a row whose text names several places.
const Ambiguous = "ambiguous place"

// byName locates rows by the name or code of a place.
type byName struct {
	catalog *Catalog
	column  column
	text    []byte // of the current row

	aggregates, unknown, ambiguous say.Distinct
	suggestions                    map[string]string // for unknown names
}

func (l *byName) Slot() int { return l.column.key.Slots[0] }

func (l *byName) Locate(row *store.Row, filter Filter, a *Answer) {
	if a.Filter = filter.ByFields(row); a.Filter != "" {
		return
	}
	l.text = l.column.key.text(l.text, row)
	text := l.text
	switch match := l.column.Matches[string(text)]; {
	case match.Aggregate:
		l.aggregates.Add(text)
		a.Filter = "the rule for aggregates"
	case match.Place != nil:
		a.At, a.Filter = match.Place.Anchor, filter.ByPosition(match.Place.Anchor)
		l.catalog.setPlace(a, match.Place)
		a.Name = cmp.Or(match.Label, a.Name)
	case len(text) == 0:
		a.Outcome = Outcome{Reason: "no place", Missing: true}
	case l.column.Ambiguous[string(text)] != nil:
		l.ambiguous.Add(text)
		a.Outcome = Outcome{Reason: Ambiguous, Detail: say.Excerpt(text), Hint: gazetteer.Alternatives(l.column.Ambiguous[string(text)]), Missing: true}
	default:
		l.unknown.Add(text)
		a.Outcome = Outcome{Reason: "unknown place", Detail: say.Excerpt(text), Hint: l.nearestName(text), Missing: true}
	}
}

func (l *byName) nearestName(text []byte) string {
	const maxSuggestions = 200 // each compares a text with every name
	name, known := l.suggestions[string(text)]
	if !known && len(l.suggestions) < maxSuggestions && !l.column.Codes {
		name = l.column.Scope.Nearest(say.Excerpt(text))
		l.suggestions[string(text)] = name
	}
	return name
}

func (l *byName) Report(missing string, warnings *say.Warnings) []string {
	unknown, ambiguous := "give their codes", "write the code instead, or give it"
	if kind := l.column.Scope.Kind; kind == territory.Town || kind == territory.Airport {
		unknown = "give their codes or their LON,LAT"
	}
	if l.column.Scope.Kind >= territory.County {
		ambiguous = `add the region or country, as in --place "{name}, {state}" or with --within, or give the code`
	}
	if len(l.unknown.List) > 0 && len(l.ambiguous.List) > 0 { // neither warning accounts for the share alone
		missing = "in all, " + missing
	}
	if names := l.unknown.List; len(names) > 0 {
		warnings.Addf("%s, with %s not among the %s: %s; correct such names, or %s under aliases: in the configuration%s",
			missing, english.Count(len(names), "name"), l.column.Subject(), say.Examples(names, 5), unknown, l.column.otherKind())
	}
	if l.column.Codes && l.column.Share() < 0.9 && len(l.unknown.List) > 1 && l.column.Scope.Kind == territory.Country {
		warnings.Addf("so many unknown codes suggest a list other than ISO's, in which the known ones may mean other places too: " +
			"CH is Switzerland to ISO, and China in FIPS; check the labels, or use a field of names")
	}
	if names := l.ambiguous.List; len(names) > 0 {
		warnings.Addf("%s, with %s shared by several places: %s; %s under aliases: in the configuration",
			missing, english.Count(len(names), "name"), ambiguities(names, l.column.Ambiguous), ambiguous)
	}
	if names := l.aggregates.List; len(names) > 0 {
		return []string{l.column.describe(), fmt.Sprintf("%s left out (%s)", english.Count(len(names), "aggregate"), say.Examples(names, 3))}
	}
	return []string{l.column.describe()}
}

// ambiguities says what the first few of the texts that are ambiguous may mean.
func ambiguities(texts []string, meanings map[string][]*territory.Place) string {
	const mostListed = 3
	var parts []string
	for _, text := range texts {
		if places := meanings[text]; places != nil && len(parts) < mostListed {
			parts = append(parts, fmt.Sprintf("%q may be %s", text, gazetteer.Alternatives(places)))
		}
	}
	return strings.Join(parts, "; ")
}
