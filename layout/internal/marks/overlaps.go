package marks

import (
	"slices"

	"github.com/paulmach/orb"
	"github.com/paulmach/orb/planar"
	"github.com/paulmach/orb/quadtree"

	"github.com/orbitlabel/orbitlabel/internal/territory"
)

// cover says how many of the points that were tried in a shape lie under other shapes.
type cover struct{ tried, covered int }

func (c cover) partly() bool { return c.covered > 0 }
func (c cover) wholly() bool { return c.covered > 0 && c.covered == c.tried }

// probe is a point inside a place.
type probe struct {
	at orb.Point
	of *territory.Place
}

// Point implements [orb.Pointer].
func (p *probe) Point() orb.Point { return p.at }

// covers finds how far each of some places, given from back to front, lies under those after it.
func covers(places []*territory.Place) map[*territory.Place]cover {
	if len(places) < 2 {
		return nil
	}
	bound := places[0].Shape().Bound()
	for _, place := range places {
		bound = bound.Union(place.Shape().Bound())
	}
	found, open := map[*territory.Place]cover{}, quadtree.New(bound)
	for _, place := range places {
		for _, polygon := range place.Shape() {
			for _, near := range open.InBound(nil, polygon.Bound()) {
				if p := near.(*probe); planar.PolygonContains(polygon, p.at) {
					found[p.of] = cover{found[p.of].tried, found[p.of].covered + 1}
					open.Remove(p, func(other orb.Pointer) bool { return other == near })
				}
			}
		}
		for _, at := range inside(place) {
			if open.Add(&probe{at, place}) == nil {
				found[place] = cover{tried: found[place].tried + 1}
			}
		}
	}
	return found
}

// inside returns a few points spread over a place: its anchor, and some just within its extremes.
func inside(place *territory.Place) []orb.Point {
	const most, inward = 8, 0.1
	points, a := []orb.Point{place.Anchor}, place.Anchor
	for some := range slices.Chunk(place.Extremes(), len(place.Extremes())/most+1) {
		e := some[0]
		points = append(points, orb.Point{e[0] + inward*(a[0]-e[0]), e[1] + inward*(a[1]-e[1])})
	}
	return slices.DeleteFunc(points, func(p orb.Point) bool { return !planar.MultiPolygonContains(place.Shape(), p) })
}
