package gazetteer

import (
	"cmp"
	"slices"
	"strings"

	"github.com/orbitlabel/orbitlabel/internal/territory"
)

// Continent returns the continent with a name in any language, or nil.
func Continent(text string) *territory.Continent {
	name, code := fold(text).joined, ""
	for l := range listings(generated()) {
		if isNumber(l.code) && slices.ContainsFunc(l.names, func(text string) bool { return fold(text).joined == name }) {
			code = l.code
			break
		}
	}
	for _, c := range territory.Continents {
		if c.Code == code || fold(c.Name).joined == name {
			return c
		}
	}
	return nil
}

// Find returns the places that a lone name or ISO code may mean. A region of the given country, which
// may be nil, comes before a country, that before a state of the US, and that before any other region.
// A county of the US comes last, unless the text has its state or calls it a county.
func Find(text string, within *territory.Place) (places []*territory.Place) {
	region := func(country *territory.Place) *territory.Place {
		for _, scope := range regionsOf(country) {
			if p := scope.named(fold(text)); p != nil {
				return p
			}
		}
		return nil
	}
	var p *territory.Place
	if within != nil {
		p = cmp.Or(territory.Lookup(within.Alpha2+"-"+strings.ToUpper(text)), region(within))
	}
	if p = cmp.Or(p, Country(text), region(territory.Lookup("US"))); p != nil {
		return []*territory.Place{p}
	}
	county := Search{Kind: territory.County, Within: within}.findAll([]string{text})[0]
	if county.qualified || county.places != nil && isNotable(county.places[0], text) {
		return county.places
	}
	for _, country := range territory.Countries() {
		if p := region(country); p != nil {
			places = append(places, p)
		}
	}
	if places == nil {
		return county.places
	}
	return places
}
