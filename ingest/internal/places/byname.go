package places

import (
	"fmt"
	"strings"

	"github.com/orbitlabel/orbitlabel/ingest/internal/say"
	"github.com/orbitlabel/orbitlabel/ingest/internal/store"
	"github.com/orbitlabel/orbitlabel/internal/english"
	"github.com/orbitlabel/orbitlabel/internal/territory"
	"github.com/orbitlabel/orbitlabel/internal/territory/gazetteer"
)

// byName locates rows by the name or code of a country, a region or a polygon.
type byName struct {
	catalog *Catalog
	column  column

	aggregates, unknown, ambiguous say.Distinct
	suggestions                    map[string]string // for unknown names
}

func (l *byName) Slot() int { return l.column.slot }

func (l *byName) Locate(row *store.Row, filter Filter, a *Answer) {
	if a.Filter = filter.ByFields(row); a.Filter != "" {
		return
	}
	text := row.Cells[l.column.slot].Text
	switch match := l.column.Matches[string(text)]; {
	case match.Aggregate:
		l.aggregates.Add(text)
		a.Filter = "the rule for aggregates"
	case match.Place != nil:
		a.At, a.Filter = match.Place.Anchor, filter.ByPosition(match.Place.Anchor)
		l.catalog.setPlace(a, match.Place)
	case len(text) == 0:
		a.Outcome = Outcome{Reason: "no place", Missing: true}
	case l.column.Ambiguous[string(text)] != nil:
		l.ambiguous.Add(text)
		a.Outcome = Outcome{Reason: "ambiguous place", Detail: say.Excerpt(text), Hint: alternatives(l.column.Ambiguous[string(text)]), Missing: true}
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
	if names := l.unknown.List; len(names) > 0 {
		warnings.Addf("%s, with %s not among the %s: %s; correct such names, or give their codes under aliases: in the configuration",
			missing, english.Count(len(names), "name"), l.column.Subject(), say.Examples(names, 5))
	}
	if l.column.Codes && l.column.Share() < 0.9 && len(l.unknown.List) > 1 && l.column.Scope.Kind == territory.Country {
		warnings.Addf("so many unknown codes suggest a list other than ISO's, in which the known ones may mean other places too: " +
			"CH is Switzerland to ISO, and China in FIPS; check the labels, or use a field of names")
	}
	if names := l.ambiguous.List; len(names) > 0 {
		warnings.Addf("%s, with %s shared by several places: %s; write the code instead, or give it under aliases: in the configuration",
			missing, english.Count(len(names), "name"), ambiguities(names, l.column.Ambiguous))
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
			parts = append(parts, fmt.Sprintf("%q may be %s", text, alternatives(places)))
		}
	}
	return strings.Join(parts, "; ")
}

// alternatives lists places with the codes that tell them apart.
func alternatives(places []*territory.Place) string {
	const mostListed = 5
	var parts []string
	for _, p := range places[:min(len(places), mostListed)] {
		parts = append(parts, fmt.Sprintf("%s (%s)", gazetteer.Name(p, ""), p.Code))
	}
	if more := len(places) - mostListed; more > 0 {
		parts = append(parts, english.Count(more, "other"))
	}
	return strings.Join(parts, " or ")
}
