package frames

import (
	"iter"
	"slices"
	"strings"

	"github.com/paulmach/orb"

	"github.com/orbitlabel/orbitlabel/internal/territory"
	"github.com/orbitlabel/orbitlabel/internal/territory/gazetteer"
)

// findSubjects gives each group the country or region that it names, if its rows lie there. Most groups
// must name one, so that a kind of shop called "IT" is not Italy.
func (d groups) findSubjects(frames []Frame) {
	const tooMany = 10_000 // twice as many as there are places
	heading := gazetteer.ReadHeading(d.GroupBy)
	if d.Planar() || len(frames) > tooMany || heading == gazetteer.TownHeading || heading == gazetteer.OtherHeading {
		return
	}
	about, regions, sites := map[*Frame][]*territory.Place{}, territory.Regions(nil), map[string]bool{}
	for i := range frames {
		if f := &frames[i]; f.Group != "" {
			var site string
			about[f], site = countriesAbout(f.probes(3), regions)
			sites[site] = true
		}
	}
	if 2*len(sites) <= len(about) { // the groups mingle, which spares loading the names of places
		return
	}
	found, inCountry := map[*Frame]*territory.Place{}, map[*territory.Place][]*Frame{}
	for i := range frames {
		f := &frames[i]
		if country := gazetteer.Country(f.Group); f.liesIn(country) {
			found[f] = country
			continue
		}
		for _, country := range about[f] {
			inCountry[country] = append(inCountry[country], f)
		}
	}
	for _, country := range territory.Countries() {
		findRegions(heading, country, inCountry[country], found)
	}
	if 2*len(found) <= len(about) {
		return
	}
	framing := &aroundSubject{d.Figures}
	for f, place := range found {
		f.Subject, f.framing = placeSubject(place, d.Language), framing
	}
}

// findRegions adds to found those of some groups that name a region of a country, and lie in it.
func findRegions(heading gazetteer.Heading, country *territory.Place, groups []*Frame, found map[*Frame]*territory.Place) {
	if len(groups) == 0 {
		return
	}
	values := make([]string, len(groups))
	for i, f := range groups {
		values[i] = f.Group
	}
	matches := gazetteer.Interpret(heading, values, gazetteer.Hints{Within: country}).Matches
	for _, f := range groups {
		if region := matches[f.Group].Place; found[f] == nil && f.liesIn(region) {
			found[f] = region
		}
	}
}

// countriesAbout returns the countries in whose regions any of some points may lie, and the codes of
// those regions in one string. It decodes no shape.
func countriesAbout(points []orb.Point, regions []*territory.Place) (countries []*territory.Place, codes string) {
	const offshore = 0.1 // degrees
	var all strings.Builder
	for _, region := range regions {
		box := region.Bound.Pad(offshore)
		if !slices.ContainsFunc(points, func(p orb.Point) bool { return box.Contains(p) || box.Contains(orb.Point{p[0] + 360, p[1]}) }) {
			continue
		}
		if all.WriteString(region.Code); !slices.Contains(countries, region.Country) {
			countries = append(countries, region.Country)
		}
	}
	return countries, all.String()
}

// liesIn reports whether nine in ten of a frame's rows are in a place or just off it. The place may be nil.
func (f Frame) liesIn(place *territory.Place) bool {
	if place == nil {
		return false
	}
	probes := f.probes(200)
	return 10*territory.Ashore(probes, []*territory.Place{place}) >= 9*len(probes)
}

// probes returns the positions of up to n rows.
func (f Frame) probes(n int) (at []orb.Point) {
	for r := range f.spread(n) {
		at = append(at, r.Point())
	}
	return at
}

// spread yields up to n of a frame's rows, at even steps.
func (f Frame) spread(n int) iter.Seq[Row] {
	indexes := make([]int32, min(n, f.Len()))
	for i := range indexes {
		indexes[i] = f.members[i*f.Len()/len(indexes)]
	}
	return f.rowsAt(indexes)
}
