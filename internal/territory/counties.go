package territory

import (
	_ "embed" // for the counties
	"slices"
	"sync"

	"github.com/paulmach/orb"
)

//go:embed data/counties.bin
var countyData []byte

// StoredCounties are the counties of the US, in the order of their codes, and the arcs of their rings.
type StoredCounties struct {
	Places  []StoredPlace
	Borders []StoredRing // the lines between states
	Arcs    []byte
}

type countyTable struct {
	all     []*Place
	byCode  map[string]*Place
	borders orb.MultiLineString
}

var counties = sync.OnceValue(func() countyTable {
	stored := unpack[StoredCounties](countyData)
	c := countyTable{byCode: map[string]*Place{}}
	for i := range stored.Places {
		r := &stored.Places[i]
		p := r.enter(c.byCode, stored.Arcs)
		p.Kind, p.Country, p.PartOf = County, Lookup(r.Country), Lookup(r.PartOf)
		c.all = append(c.all, p)
	}
	for i, p := range c.all {
		p.Union = c.byCode[stored.Places[i].Union]
	}
	for _, border := range stored.Borders {
		c.borders = append(c.borders, orb.LineString(border.points(stored.Arcs)))
	}
	return c
})

// Counties returns the counties of the US and their equivalents, former ones too, in the order of their codes.
// The caller must not change them.
func Counties() []*Place { return counties().all }

// StateBorders returns the lines between the states of the US as their counties have them. The caller must not change them.
func StateBorders() orb.MultiLineString { return counties().borders }

// LookupCounty returns the county with a FIPS code of five digits, or nil.
func LookupCounty(code string) *Place { return counties().byCode[code] }

// countiesBeside returns the counties of the same state and age. Connecticut's of 2022 cover those before.
func countiesBeside(county *Place) []*Place {
	return slices.DeleteFunc(slices.Clone(Counties()), func(p *Place) bool { return p.PartOf != county.PartOf || p.Standing != county.Standing })
}

// EncloseCounties returns the enclosure of today's counties in a country or a region, or of all if that is nil.
// Their coast is not that of the country, so only other counties and other countries count as abroad.
func EncloseCounties(within *Place) *Enclosure {
	current := slices.DeleteFunc(slices.Clone(Counties()), func(p *Place) bool { return p.Standing != Current })
	wanted := slices.DeleteFunc(slices.Clone(current), func(p *Place) bool { return within != nil && !within.Holds(p) })
	abroad := func() []*Place {
		return append(slices.DeleteFunc(partsFirst(), func(p *Place) bool { return p.Alpha2 == "US" }), current...)
	}
	return &Enclosure{wanted: placeIndex{list: func() []*Place { return wanted }}, abroad: &placeIndex{list: abroad}}
}
