package ingest

import (
	"fmt"
	"math"
	"slices"

	"github.com/paulmach/orb"

	"github.com/orbitlabel/orbitlabel/ingest/internal/crs"
	"github.com/orbitlabel/orbitlabel/ingest/internal/places"
	"github.com/orbitlabel/orbitlabel/ingest/internal/say"
	"github.com/orbitlabel/orbitlabel/internal/territory"
)

// axesOrigin says why the coordinates are taken to be longitude and latitude, in that order.
type axesOrigin int

const (
	axesGeoJSON axesOrigin = iota
	axesXY                 // columns called x and y
	axesNamed              // columns called longitude and latitude, or one column
	axesGiven              // by --lon and --lat
)

// census is what positions that should be degrees say about their axes.
type census struct {
	valid     int
	unswapped int       // valid only as they are
	swapped   say.Tally // valid only if swapped
	outside   say.Tally // valid neither way
	west      int
	past180   say.Tally
}

func (g *georeference) takeCensus() (c census) {
	for _, row := range g.rows.All() {
		if row.Fault != "" {
			continue
		}
		x, y := row.At[0], row.At[1]
		describe := func() string { return say.Point(row.At) }
		if _, fault := places.OnGlobe(row.At, crs.WGS84); fault == "" {
			c.valid++
			c.unswapped += count(math.Abs(x) > 90)
			c.west += count(x < 0)
			if x > 180+places.Rounding {
				c.past180.See(row.Line, describe)
			}
		} else if _, fault := places.OnGlobe(orb.Point{y, x}, crs.WGS84); fault == "" {
			c.swapped.See(row.Line, describe)
		} else {
			c.outside.See(row.Line, describe)
		}
	}
	return c
}

// checkAxes refuses an input whose bad positions are too many to be slips: the others, which only
// happen to be in range, would make a wrong map.
func (g *georeference) checkAxes() error {
	if g.crs != crs.WGS84 {
		return g.checkArea()
	}
	reach := g.rows.Reach()
	if !g.sel.Planar && g.axes != axesGiven && max(reach[0], reach[1]) <= 90 {
		g.warnIfAtSea()
	}
	if g.sel.Planar || reach[0] <= 180 && reach[1] <= 90 {
		return nil
	}
	c := g.takeCensus()
	wrong, all := c.swapped.Count+c.outside.Count, c.valid+c.swapped.Count+c.outside.Count
	many := func(n, oneIn int) bool {
		return n > 0 && c.valid == 0 || g.axes != axesGiven && n >= 2 && n*oneIn >= all
	}
	switch {
	case many(c.swapped.Count, 20) && c.swapped.Count > c.unswapped+c.outside.Count:
		return fmt.Errorf("longitude and latitude look swapped: the latitude is beyond ±90° in %s; %s", c.swapped.Rows(), g.swapRemedy())
	case c.outside.Count > 0 && (many(wrong, 2) && wrong > c.valid || g.axes == axesXY && many(wrong, 10)):
		return fmt.Errorf("the coordinates are not degrees in %s, and may be projected metres; %s", c.outside.Rows(), projectedRemedy)
	case c.swapped.Count > 0 && c.unswapped == 0 && g.axes != axesGiven:
		g.warnings.Addf("the latitude is beyond ±90° in %s; if the axes are swapped throughout, %s", c.swapped.Rows(), g.swapRemedy())
	}
	if c.west > 0 && c.past180.Count > 0 {
		g.warnings.Addf("some longitudes are negative, yet past 180° in %s; these are read as west of Greenwich", c.past180.Rows())
	}
	return nil
}

// warnIfAtSea looks for swapped axes where both orders are valid: most of the first rows are in the
// open sea, and the other way round they would be on land.
func (g *georeference) warnIfAtSea() {
	const sampled = 64
	var given, swapped []orb.Point
	for _, row := range g.rows.All() {
		if row.Fault == "" && !row.Converted && row.At != (orb.Point{}) {
			given, swapped = append(given, row.At), append(swapped, orb.Point{row.At[1], row.At[0]})
		}
		if len(given) == sampled {
			break
		}
	}
	// Most inputs are cleared by the few countries around them, which spares decoding all the others.
	if 2*territory.Ashore(given, countriesAround(given)) >= len(given) || 2*territory.Ashore(swapped, countriesAround(swapped)) < len(given) {
		return
	}
	if n := territory.Ashore(given, territory.Countries()); 2*n < territory.Ashore(swapped, territory.Countries()) {
		g.warnings.Addf("most of the first rows lie in the open sea, and would be on land with longitude and latitude swapped; %s", g.swapRemedy())
	}
}

func countriesAround(points []orb.Point) []*territory.Place {
	return slices.DeleteFunc(territory.Countries(), func(c *territory.Place) bool { return !slices.ContainsFunc(points, c.Bound.Contains) })
}

func (g *georeference) swapRemedy() string {
	if g.axes == axesGeoJSON {
		return "GeoJSON puts the longitude first, so export the file again in that order"
	}
	return fmt.Sprintf("the file was read with %s, so name the right columns with --lon and --lat "+
		"(for a column of pairs, give only the flag of the axis that comes first)", g.position)
}

func count(condition bool) int {
	if condition {
		return 1
	}
	return 0
}
