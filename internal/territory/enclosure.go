package territory

import (
	"slices"

	"github.com/paulmach/orb"
	"github.com/paulmach/orb/geo"
)

// An Enclosure finds the place in which a point lies. It is not safe for concurrent use.
type Enclosure struct {
	wanted placeIndex
	abroad *placeIndex // the countries, which tell a point abroad from one at sea; nil for a user's polygons
}

// Enclose returns the enclosure of some places.
func Enclose(places []*Place, planar bool) *Enclosure {
	return &Enclosure{wanted: placeIndex{list: func() []*Place { return places }, planar: planar}}
}

// EncloseCountries returns the enclosure of all countries.
func EncloseCountries() *Enclosure {
	e := &Enclosure{wanted: placeIndex{list: partsFirst}}
	e.abroad = &e.wanted
	return e
}

// EncloseRegions returns the enclosure of [Regions].
func EncloseRegions(country *Place) *Enclosure {
	return &Enclosure{wanted: placeIndex{list: func() []*Place { return Regions(country) }}, abroad: &placeIndex{list: partsFirst}}
}

// partsFirst returns the countries with French Guiana before France, whose shape holds it too.
func partsFirst() []*Place {
	all := Countries()
	parts := slices.DeleteFunc(slices.Clone(all), func(p *Place) bool { return p.PartOf == nil })
	return append(parts, slices.DeleteFunc(all, func(p *Place) bool { return p.PartOf != nil })...)
}

// Find returns the place of a point, or else the country in which it lies, which has no wanted region.
func (e *Enclosure) Find(p orb.Point) (place, country *Place, offshore bool) {
	place = e.wanted.holding(p)
	if place != nil || e.abroad == nil {
		return place, nil, false
	}
	country = e.abroad.holding(p)
	if country != nil {
		return nil, country, false
	}
	place = e.wanted.near(p)
	if place == nil && e.abroad != &e.wanted {
		country = e.abroad.near(p)
	}
	return place, country, place != nil
}

// Holds reports whether a point is inside one of the places.
func (e *Enclosure) Holds(p orb.Point) bool { return e.wanted.holding(p) != nil }

// Nearby returns the place that holds a point, or else the nearest within [OffshoreKM], or nil.
func (e *Enclosure) Nearby(p orb.Point) *Place {
	if place := e.wanted.holding(p); place != nil {
		return place
	}
	return e.wanted.near(p)
}

// BorderKM is about how far off a built-in border may be.
const BorderKM = 2

// NearBorder reports whether another place lies within [BorderKM] of a point that is taken to be in one.
func (e *Enclosure) NearBorder(p orb.Point, place *Place) bool {
	return slices.ContainsFunc([]float64{0, 90, 180, 270}, func(bearing float64) bool {
		beside := e.wanted.holding(geo.PointAtBearingAndDistance(p, bearing, BorderKM*1000))
		return beside != nil && beside != place
	})
}

// OffshoreKM is how far out to sea a point still belongs to a built-in place, whose coast is drawn
// at 1:10 million and cuts off harbours and small islands.
const OffshoreKM = 10

// placeIndex finds the place in which a point lies. It is made on first use.
type placeIndex struct {
	list   func() []*Place
	planar bool
	places []*Place
	index  *grid
}

func (x *placeIndex) load() *grid {
	if x.index == nil {
		x.places = x.list()
		shapes := make([]orb.MultiPolygon, len(x.places))
		for i, p := range x.places {
			shapes[i] = p.Shape()
		}
		x.index = newGrid(shapes, !x.planar)
	}
	return x.index
}

func (x *placeIndex) place(i int, found bool) *Place {
	if !found {
		return nil
	}
	return x.places[i]
}

func (x *placeIndex) holding(p orb.Point) *Place { return x.place(x.load().Find(p)) }

func (x *placeIndex) near(p orb.Point) *Place {
	const kmPerDegree = 111.2
	return x.place(x.load().Nearest(p, OffshoreKM/kmPerDegree))
}

// Ashore counts the points that are in one of the places, or just off its coast.
func Ashore(points []orb.Point, places []*Place) (n int) {
	land := Enclose(places, false)
	for _, p := range points {
		if land.Nearby(p) != nil {
			n++
		}
	}
	return n
}
