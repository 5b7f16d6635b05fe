package main

import (
	"github.com/paulmach/orb"
	"github.com/paulmach/orb/planar"

	"github.com/orbitlabel/orbitlabel/internal/territory"
)

// A regionFinder has the polygons of the regions of each country that it was asked about.
type regionFinder map[*territory.Place][]regionPolygon

type regionPolygon struct {
	orb.Polygon
	bound  orb.Bound
	region *territory.Place
}

// nearby is how far a border or a coast may be drawn from where it is, in degrees.
const nearby = 0.15

// find returns the region of a country in which a point lies, or else the nearest that is nearby, or nil.
func (f regionFinder) find(country *territory.Place, at orb.Point) (nearest *territory.Place) {
	if _, ofUS := usTerritories[country.Alpha2]; ofUS {
		return territory.Lookup("US-" + country.Alpha2)
	}
	if _, known := f[country]; !known {
		f[country] = nil
		for _, region := range territory.Regions(country) {
			for _, polygon := range region.Shape() {
				f[country] = append(f[country], regionPolygon{polygon, polygon.Bound().Pad(nearby), region})
			}
		}
	}
	least := nearby
	for _, p := range f[country] {
		if !p.bound.Contains(at) {
			continue
		}
		if planar.PolygonContains(p.Polygon, at) {
			return p.region
		}
		if d := planar.DistanceFrom(p.Polygon, at); d < least {
			nearest, least = p.region, d
		}
	}
	return nearest
}

func isNear(region *territory.Place, at orb.Point) bool {
	return planar.DistanceFrom(region.Shape(), at) < nearby
}

func storedArea(country, region *territory.Place) territory.StoredArea {
	area := territory.StoredArea{Country: country.Code}
	if region != nil {
		area.Region = region.Code
	}
	return area
}
