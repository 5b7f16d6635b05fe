package places

import (
	"fmt"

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
	place, country, offshore := l.catalog.enclosure.Find(a.At)
	if offshore {
		l.offshore++
	}
	if l.catalog.own == nil && place != nil && l.checked < mostChecked {
		l.checked++
		if l.catalog.enclosure.NearBorder(a.At, place) {
			l.nearBorder++
		}
	}
	switch {
	case place != nil:
		l.catalog.setPlace(a, place)
	case country != nil && l.catalog.within != nil:
		a.Filter = "--within"
	default:
		a.Outcome = Outcome{Reason: "in no " + l.catalog.enclosure.what, Detail: say.Point(a.At), Missing: true}
	}
}

// mostChecked is how many of the first points tell how much the coarseness of built-in borders matters.
const mostChecked = 5000

func (l *byPolygon) Report(_ string, warnings *say.Warnings) []string {
	if l.nearBorder > 0 {
		warnings.Addf("the built-in outlines may put a point on the wrong side of a border that is within %d km, as one is for %s of the %s checked; "+
			"for exact numbers, name each row's place with --place, or give finer polygons with --places FILE",
			territory.BorderKM, english.Number(l.nearBorder), english.Count(l.checked, "point"))
	}
	if l.catalog.enclosure == nil {
		return []string{l.position}
	}
	parts := []string{"each point by the " + l.catalog.enclosure.what + " in which it lies"}
	if l.offshore > 0 {
		parts = append(parts, fmt.Sprintf("%s within %d km of a coast taken to be on it", english.Count(l.offshore, "point"), territory.OffshoreKM))
	}
	return parts
}

// enclosure joins points to the places of a job.
type enclosure struct {
	*territory.Enclosure
	what string
}

func (c *Catalog) newEnclosure() *enclosure {
	switch {
	case c.own != nil:
		return &enclosure{territory.Enclose(c.own, c.planar), "polygon"}
	case c.fields.Places == config.PlacesCountries:
		return &enclosure{territory.EncloseCountries(), "country"}
	case c.fields.Places == config.PlacesCounties:
		return &enclosure{territory.EncloseCounties(c.within), "county"}
	}
	return &enclosure{territory.EncloseRegions(c.hints.Within), "region"}
}
