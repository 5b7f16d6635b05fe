package territory

import (
	"github.com/paulmach/orb"
	"golang.org/x/text/language"
)

// A Continent is a group of countries, as the UN's standard M49 has them. So all of Russia is in Europe,
// and Central America is in North America.
type Continent struct {
	Code, Name string // in M49, and in English
	// Extremes are the points that a map of it must hold. They leave out Siberia and remote islands.
	Extremes []orb.Point
}

// Continents lists them all.
var Continents = []*Continent{
	{"002", "Africa", []orb.Point{{-17.5, 14.7}, {-9, 33}, {10, 37.4}, {34, 31.3}, {51.4, 10.4}, {50, -25}, {20, -34.8}}},
	{"010", "Antarctica", []orb.Point{{-57, -63}, {55, -66}, {135, -66}, {-150, -75}}},
	{"142", "Asia", []orb.Point{{26, 40}, {43, 12.6}, {69, 55.4}, {146, 44}, {141, -9}, {106, -7}}},
	{"150", "Europe", []orb.Point{{-24, 65.5}, {-9, 37}, {26, 35}, {40, 48}, {31, 70.4}}},
	{"003", "North America", []orb.Point{{-168, 65.6}, {-110, 23}, {-77.5, 7.2}, {-61, 10}, {-52.6, 47.5}, {-22, 70}}},
	{"009", "Oceania", []orb.Point{{113, -25}, {134.5, 7.5}, {171, 7}, {-171, -14}, {178, -38}, {168, -47}}},
	{"005", "South America", []orb.Point{{-72, 12.5}, {-81.3, -4.7}, {-67.3, -56}, {-34.8, -7.2}}},
}

// Continent returns that of a country, or of a region's country. A user's place has none.
func (p *Place) Continent() *Continent {
	if p.Country != nil {
		p = p.Country
	}
	country, err := language.ParseRegion(p.Alpha2)
	if err != nil {
		return nil
	}
	// CLDR, whose tables these are, differs from M49 in taking the far south for a part of Oceania.
	south := map[string]string{"AQ": "010", "BV": "005", "GS": "005", "TF": "002", "HM": "009"}[p.Alpha2]
	for _, c := range Continents {
		if group, err := language.ParseRegion(c.Code); c.Code == south || south == "" && err == nil && group.Contains(country) {
			return c
		}
	}
	return nil
}
