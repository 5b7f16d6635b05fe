package places

import (
	"cmp"
	"fmt"
	"maps"
	"math"
	"slices"
	"strings"

	"github.com/orbitlabel/orbitlabel/config"
	"github.com/orbitlabel/orbitlabel/ingest/internal/say"
	"github.com/orbitlabel/orbitlabel/internal/territory"
	"github.com/orbitlabel/orbitlabel/internal/territory/gazetteer"
)

// Account adds up the rows of one input whose places were found, and those whose places were not.
type Account struct {
	Missing, Found Sum
	regions        map[*territory.Place]bool // built in, and with a row
}

// Sum counts rows and the size of their values.
type Sum struct {
	rows  int
	value float64
}

// Add counts a row.
func (s *Sum) Add(value float64) {
	s.rows++
	if !math.IsNaN(value) {
		s.value += math.Abs(value)
	}
}

// See notes that a row lies in a place.
func (a *Account) See(place *territory.Place) {
	if place == nil || place.Country == nil {
		return
	}
	if a.regions == nil {
		a.regions = map[*territory.Place]bool{}
	}
	a.regions[place] = true
}

// Report says how the rows were matched to places, and warns of what is missing from the map. It is empty for plain points.
func (a *Account) Report(l Locator, combine string, warnings *say.Warnings) string {
	a.warnOfRegions(warnings)
	missing := a.missingShare(combine)
	parts := l.Report(missing, warnings)
	if a.Missing.rows > 0 {
		parts = append(parts, missing)
	}
	return strings.Join(parts, "; ")
}

// missingShare says how much is missing: of the values, where they are added up, and otherwise of the rows.
func (a *Account) missingShare(combine string) string {
	missing, found := a.Missing, a.Found
	share, of := float64(missing.rows)/float64(missing.rows+found.rows), "the rows are missing"
	if total := missing.value + found.value; total > 0 && (combine == "" || combine == config.CombineSum) {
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

// warnOfRegions says where the shapes of some rows' regions are out of date, or lie one within another.
func (a *Account) warnOfRegions(warnings *say.Warnings) {
	var countries []*territory.Place
	overlap := false
	for _, p := range slices.SortedFunc(maps.Keys(a.regions), func(p, q *territory.Place) int { return cmp.Compare(p.Code, q.Code) }) {
		if isOutdated(p) && !slices.Contains(countries, p.Country) {
			countries = append(countries, p.Country)
		}
		if a.regions[p.Union] && !overlap {
			overlap = true
			warnings.Addf("%s is part of %s, and both have rows, so a total of both counts it twice; leave one out with --where", p.Name, p.Union.Name)
		}
	}
	switch len(countries) {
	case 0:
	case 1:
		warnings.Addf("%s, so a shape may not be today's; --places FILE takes newer ones", outOfDate(countries[0]))
	default:
		var names []string
		for _, country := range countries {
			names = append(names, gazetteer.Name(country, ""))
		}
		warnings.Addf("the built-in regions of %s are out of date, so a shape may not be today's; --places FILE takes newer ones", say.List(names))
	}
}

// isOutdated reports whether a region of the same country has no shape. For a subregion, only those of its own region count.
func isOutdated(p *territory.Place) bool {
	return slices.ContainsFunc(p.Country.Gaps, func(gap territory.Gap) bool { return territory.Lookup(gap.PartOf) == p.PartOf })
}

func outOfDate(country *territory.Place) string {
	var names []string
	for _, gap := range country.Gaps {
		names = append(names, gap.Name)
	}
	return fmt.Sprintf("the built-in regions of %s are out of date, and lack %s", gazetteer.Name(country, ""), say.Examples(names, 7))
}
