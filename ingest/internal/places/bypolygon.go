package places

import (
	"fmt"
	"slices"

	"github.com/paulmach/orb"
	"github.com/paulmach/orb/geo"

	"github.com/orbitlabel/orbitlabel/config"
	"github.com/orbitlabel/orbitlabel/ingest/internal/say"
	"github.com/orbitlabel/orbitlabel/ingest/internal/store"
	"github.com/orbitlabel/orbitlabel/internal/english"
	"github.com/orbitlabel/orbitlabel/internal/territory"
)

// byPolygon locates each row by the place in which its coordinates lie.
type byPolygon struct {
	*ByCoordinates
	catalog  *Catalog
	position string // where the coordinates come from, in words
	offshore int

	checked, nearBorder int // of the first points, if the places are built in
}

// ByPolygon returns a locator that takes each point to the place which holds it.
func (c *Catalog) ByPolygon(points *ByCoordinates, position string) Locator {
	return &byPolygon{ByCoordinates: points, catalog: c, position: position}
}

func (l *byPolygon) Locate(row *store.Row, filter Filter, a *Answer) {
	if l.ByCoordinates.Locate(row, filter, a); a.Stops() {
		return
	}
	if l.catalog.enclosure == nil {
		l.catalog.enclosure = l.catalog.newEnclosure()
	}
	place, country, offshore := l.catalog.enclosure.find(a.At)
	if offshore {
		l.offshore++
	}
	if l.catalog.own == nil && place != nil && l.checked < mostChecked {
		l.checkBorder(a.At, place)
	}
	switch {
	case place != nil:
		l.catalog.setPlace(a, place)
	case country != nil && l.catalog.hints.Within != nil:
		a.Filter = "--within"
	default:
		a.Outcome = Outcome{Reason: "in no " + l.catalog.enclosure.what, Detail: say.Point(a.At), Missing: true}
	}
}

// The built-in borders may be off by about borderKM. The first points tell how much that matters.
const borderKM, mostChecked = 2, 5000

func (l *byPolygon) checkBorder(at orb.Point, place *territory.Place) {
	l.checked++
	for _, bearing := range [...]float64{0, 90, 180, 270} {
		beside := l.catalog.enclosure.wanted.holding(geo.PointAtBearingAndDistance(at, bearing, borderKM*1000))
		if beside != nil && beside != place {
			l.nearBorder++
			return
		}
	}
}

func (l *byPolygon) Report(_ string, warnings *say.Warnings) []string {
	if l.nearBorder > 0 {
		warnings.Addf("the built-in outlines may put a point on the wrong side of a border that is within %d km, as one is for %s of the %s checked; "+
			"for exact numbers, name each row's place with --place, or give finer polygons with --places FILE",
			borderKM, english.Number(l.nearBorder), english.Count(l.checked, "point"))
	}
	if l.catalog.enclosure == nil {
		return []string{l.position}
	}
	parts := []string{"each point by the " + l.catalog.enclosure.what + " in which it lies"}
	if l.offshore > 0 {
		parts = append(parts, fmt.Sprintf("%s within %d km of a coast taken to be on it", english.Count(l.offshore, "point"), offshoreKM))
	}
	return parts
}

// enclosure joins points to places.
type enclosure struct {
	wanted placeIndex
	abroad *placeIndex // the countries, which tell a point abroad from one at sea; nil for a user's polygons
	what   string
}

func (c *Catalog) newEnclosure() *enclosure {
	// French Guiana must come before France, whose shape holds it too.
	countries := placeIndex{list: func() []*territory.Place {
		all := territory.Countries()
		parts := slices.DeleteFunc(slices.Clone(all), func(p *territory.Place) bool { return p.PartOf == nil })
		return append(parts, slices.DeleteFunc(all, func(p *territory.Place) bool { return p.PartOf != nil })...)
	}}
	switch {
	case c.own != nil:
		return &enclosure{wanted: placeIndex{list: func() []*territory.Place { return c.own }, planar: c.planar}, what: "polygon"}
	case c.fields.Places == config.PlacesCountries:
		e := &enclosure{wanted: countries, what: "country"}
		e.abroad = &e.wanted
		return e
	}
	regions := placeIndex{list: func() []*territory.Place { return territory.Regions(c.hints.Within) }}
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

// offshoreKM is how far out to sea a point still belongs to a built-in place, whose coast is drawn
// at 1:10 million and cuts off harbours and small islands.
const offshoreKM = 10

// placeIndex finds the place in which a point lies. It is made on first use.
type placeIndex struct {
	list   func() []*territory.Place
	planar bool
	places []*territory.Place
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

// Ashore counts the points that are in one of the countries, or just off its coast.
func Ashore(points []orb.Point, countries []*territory.Place) (n int) {
	land := placeIndex{list: func() []*territory.Place { return countries }}
	for _, p := range points {
		if land.holding(p) != nil || land.near(p) != nil {
			n++
		}
	}
	return n
}
