package ingest

import (
	"slices"

	"github.com/paulmach/orb"

	"github.com/orbitlabel/orbitlabel/config"
	"github.com/orbitlabel/orbitlabel/ingest/internal/polygons"
	"github.com/orbitlabel/orbitlabel/internal/territory"
)

// offshoreKM is how far out to sea a point still belongs to a built-in place, whose coast is drawn
// at 1:10 million and cuts off harbours and small islands.
const offshoreKM = 10

// placeIndex finds the place in which a point lies. It is made on first use.
type placeIndex struct {
	list   func() []*territory.Place
	planar bool
	places []*territory.Place
	index  *polygons.Index
}

func (x *placeIndex) load() *polygons.Index {
	if x.index == nil {
		x.places = x.list()
		shapes := make([]orb.MultiPolygon, len(x.places))
		for i, p := range x.places {
			shapes[i] = p.Shape()
		}
		x.index = polygons.New(shapes, !x.planar)
	}
	return x.index
}

func (x *placeIndex) place(i int, found bool) *territory.Place {
	if !found {
		return nil
	}
	return x.places[i]
}

func (x *placeIndex) holding(p orb.Point) *territory.Place { return x.place(x.load().Find(p)) }

func (x *placeIndex) near(p orb.Point) *territory.Place {
	const kmPerDegree = 111.2
	return x.place(x.load().Nearest(p, offshoreKM/kmPerDegree))
}

// enclosure joins points to places.
type enclosure struct {
	wanted placeIndex
	abroad *placeIndex // nil for a user's own polygons; else where a point may be that is not at sea
	what   string
}

func (sel *selection) newEnclosure() *enclosure {
	// French Guiana must come before France, whose shape holds it too.
	countries := placeIndex{list: func() []*territory.Place {
		all := territory.Countries()
		parts := slices.DeleteFunc(slices.Clone(all), func(p *territory.Place) bool { return p.PartOf == nil })
		return append(parts, slices.DeleteFunc(all, func(p *territory.Place) bool { return p.PartOf != nil })...)
	}}
	switch {
	case sel.own != nil:
		return &enclosure{wanted: placeIndex{list: func() []*territory.Place { return sel.own }, planar: sel.Planar}, what: "polygon"}
	case sel.Fields.Places == config.PlacesCountries:
		e := &enclosure{wanted: countries, what: "country"}
		e.abroad = &e.wanted
		return e
	}
	regions := placeIndex{list: func() []*territory.Place { return territory.Regions(sel.hints.Within) }}
	return &enclosure{wanted: regions, abroad: &countries, what: "region"}
}

// find returns the place of a point, or else the country in which it lies, which has no wanted region.
func (e *enclosure) find(p orb.Point) (place, country *territory.Place, offshore bool) {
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
