package territory

import (
	_ "embed" // for the places
	"sync"

	"github.com/paulmach/orb"
)

// The files that scripts/mapdata writes.
var (
	//go:embed data/index.bin
	indexData []byte
	//go:embed data/names.bin
	nameData []byte
	//go:embed data/arcs.bin
	arcData []byte
)

// Lookup returns the place with an alpha-3, alpha-2 or ISO 3166-2 code, in
// capitals, or nil. A withdrawn code serves until it is given to another place.
func Lookup(code string) *Place { return index().byCode[code] }

// Countries returns every country, in the order of their codes.
func Countries() []*Place { return list(Country, nil) }

// Regions returns the current first-level regions of a country, or of all countries if
// it is nil, in the order of their codes. Those of the US include its five
// inhabited territories, which are countries too and no part of its shape.
func Regions(country *Place) []*Place { return list(Region, country) }

// Subregions is like Regions, for the second level.
func Subregions(country *Place) []*Place { return list(Subregion, country) }

// Alternatives returns a country's former regions and groupings of one kind, which overlap its current ones.
func Alternatives(kind Kind, country *Place) []*Place {
	return among(index().alternatives, kind, country)
}

// Unassigned returns the pieces of land that ISO 3166 gives to no country.
func Unassigned() (shapes []orb.MultiPolygon) {
	for _, p := range list(Custom, nil) {
		shapes = append(shapes, p.Shape())
	}
	return shapes
}

func list(kind Kind, country *Place) []*Place { return among(index().current, kind, country) }

func among(all []*Place, kind Kind, country *Place) (places []*Place) {
	for _, p := range all {
		if p.Kind == kind && (country == nil || p.Country == country) {
			places = append(places, p)
		}
	}
	return places
}

type catalog struct {
	current, alternatives []*Place
	byCode                map[string]*Place
}

var index = sync.OnceValue(func() catalog {
	records := decode[StoredPlace](indexData)
	all, c := make([]*Place, len(records)), catalog{byCode: make(map[string]*Place, len(records))}
	for i := range records {
		p := records[i].enter(c.byCode, arcData)
		all[i], c.byCode[p.Alpha2], p.number = p, p, i
		if p.Standing == Current {
			c.current = append(c.current, p)
		} else {
			c.alternatives = append(c.alternatives, p)
		}
	}
	delete(c.byCode, "")
	for i, p := range all {
		r := &records[i]
		p.Country, p.PartOf, p.Union = c.byCode[r.Country], c.byCode[r.PartOf], c.byCode[r.Union]
	}
	return c
})

var names = sync.OnceValue(func() []StoredNames { return decode[StoredNames](nameData) })
