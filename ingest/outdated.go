package ingest

import (
	"cmp"
	"fmt"
	"maps"
	"slices"

	"github.com/orbitlabel/orbitlabel/internal/territory"
	"github.com/orbitlabel/orbitlabel/internal/territory/gazetteer"
)

// warnOfRegions says where the shapes of some rows' regions are out of date, or lie one within another.
func (b *builder) warnOfRegions() {
	used := b.places.regions
	var countries []*territory.Place
	overlap := false
	for _, p := range slices.SortedFunc(maps.Keys(used), func(p, q *territory.Place) int { return cmp.Compare(p.Code, q.Code) }) {
		if isOutdated(p) && !slices.Contains(countries, p.Country) {
			countries = append(countries, p.Country)
		}
		if used[p.Union] && !overlap {
			overlap = true
			b.warnf("%s is part of %s, and both have rows, so a total of both counts it twice; leave one out with --where", p.Name, p.Union.Name)
		}
	}
	switch len(countries) {
	case 0:
	case 1:
		b.warnf("%s, so a shape may not be today's; --places FILE takes newer ones", outOfDate(countries[0]))
	default:
		var names []string
		for _, country := range countries {
			names = append(names, gazetteer.Name(country, ""))
		}
		b.warnf("the built-in regions of %s are out of date, so a shape may not be today's; --places FILE takes newer ones", listFields(names))
	}
}

// isOutdated reports whether one of a place's peers is missing: for a subregion, within its region.
func isOutdated(p *territory.Place) bool {
	return slices.ContainsFunc(p.Country.Gaps, func(gap territory.Gap) bool { return territory.Lookup(gap.PartOf) == p.PartOf })
}

func outOfDate(country *territory.Place) string {
	var names []string
	for _, gap := range country.Gaps {
		names = append(names, gap.Name)
	}
	return fmt.Sprintf("the built-in regions of %s are out of date, and lack %s", gazetteer.Name(country, ""), examples(names, 7))
}

// refuseOutdated returns an error if a column that could not be read names regions that are newer than ours.
func (s *scan) refuseOutdated() error {
	const enough = 500
	for _, slot := range s.names.slots {
		var texts distinct
		for _, row := range s.rows.All() {
			if row.Fault == "" {
				texts.add(row.Cells[slot].Text)
			}
			if len(texts.list) > enough {
				break
			}
		}
		if country := gazetteer.Outdated(texts.list); country != nil && s.own == nil {
			return fmt.Errorf("%q cannot be drawn, since %s; --places FILE takes newer ones", s.rows.Name(slot), outOfDate(country))
		}
	}
	return nil
}
