package ingest

import (
	"fmt"
	"math"
	"slices"

	"github.com/paulmach/orb"

	"github.com/orbitlabel/orbitlabel/ingest/internal/crs"
	"github.com/orbitlabel/orbitlabel/ingest/internal/locate"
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

// rounding is how far past a pole or the antimeridian a coordinate may stray.
const rounding = 1e-6

// onGlobe returns a position in degrees with its longitude in [-180, 180], or why there is none.
func onGlobe(p orb.Point, system *crs.System) (at orb.Point, fault string) {
	p, err := system.Point(p)
	if err != nil {
		return p, locate.FarOutside
	}
	lon, lat := p[0], p[1]
	switch {
	case math.Abs(lat) > 90+rounding:
		return p, "latitude beyond ±90°"
	case lon < -180-rounding || lon > 360:
		return p, "longitude outside -180° to 360°"
	case lon > 180+rounding:
		lon = math.Round((lon-360)*1e11) / 1e11 // as if it had been written so
	}
	return orb.Point{min(max(lon, -180), 180), min(max(lat, -90), 90)}, ""
}

// census is what positions that should be degrees say about their axes.
type census struct {
	valid     int
	unswapped int   // valid only as they are
	swapped   tally // valid only if swapped
	outside   tally // valid neither way
	west      int
	past180   tally
}

func (s *scan) takeCensus() (c census) {
	for _, row := range s.rows.All() {
		if row.Fault != "" {
			continue
		}
		x, y := row.At[0], row.At[1]
		describe := func() string { return pointText(row.At) }
		if _, fault := onGlobe(row.At, crs.WGS84); fault == "" {
			c.valid++
			c.unswapped += count(math.Abs(x) > 90)
			c.west += count(x < 0)
			if x > 180+rounding {
				c.past180.see(row.Line, describe)
			}
		} else if _, fault := onGlobe(orb.Point{y, x}, crs.WGS84); fault == "" {
			c.swapped.see(row.Line, describe)
		} else {
			c.outside.see(row.Line, describe)
		}
	}
	return c
}

// checkAxes refuses an input whose bad positions are too many to be slips: the others, which only
// happen to be in range, would make a wrong map.
func (s *scan) checkAxes() error {
	if s.crs != crs.WGS84 {
		return s.checkArea()
	}
	reach := s.rows.Reach()
	if !s.Planar && s.axes != axesGiven && max(reach[0], reach[1]) <= 90 {
		s.warnIfAtSea()
	}
	if s.Planar || reach[0] <= 180 && reach[1] <= 90 {
		return nil
	}
	c := s.takeCensus()
	wrong, all := c.swapped.count+c.outside.count, c.valid+c.swapped.count+c.outside.count
	many := func(n, oneIn int) bool {
		return n > 0 && c.valid == 0 || s.axes != axesGiven && n >= 2 && n*oneIn >= all
	}
	switch {
	case many(c.swapped.count, 20) && c.swapped.count > c.unswapped+c.outside.count:
		return fmt.Errorf("longitude and latitude look swapped: the latitude is beyond ±90° in %s; %s", c.swapped.rows(), s.swapRemedy())
	case c.outside.count > 0 && (many(wrong, 2) && wrong > c.valid || s.axes == axesXY && many(wrong, 10)):
		return fmt.Errorf("the coordinates are not degrees in %s, and may be projected metres; %s", c.outside.rows(), projectedRemedy)
	case c.swapped.count > 0 && c.unswapped == 0 && s.axes != axesGiven:
		s.warnf("the latitude is beyond ±90° in %s; if the axes are swapped throughout, %s", c.swapped.rows(), s.swapRemedy())
	}
	if c.west > 0 && c.past180.count > 0 {
		s.warnf("some longitudes are negative, yet past 180° in %s; these are read as west of Greenwich", c.past180.rows())
	}
	return nil
}

// warnIfAtSea looks for swapped axes where both orders are valid: most of the first rows are in the
// open sea, and the other way round they would be on land.
func (s *scan) warnIfAtSea() {
	const sampled = 64
	var given, swapped []orb.Point
	for _, row := range s.rows.All() {
		if row.Fault == "" && !row.Converted && row.At != (orb.Point{}) {
			given, swapped = append(given, row.At), append(swapped, orb.Point{row.At[1], row.At[0]})
		}
		if len(given) == sampled {
			break
		}
	}
	// Most inputs are cleared by the few countries around them, which spares decoding all the others.
	if 2*ashore(given, countriesAround(given)) >= len(given) || 2*ashore(swapped, countriesAround(swapped)) < len(given) {
		return
	}
	if n := ashore(given, territory.Countries()); 2*n < ashore(swapped, territory.Countries()) {
		s.warnf("most of the first rows lie in the open sea, and would be on land with longitude and latitude swapped; %s", s.swapRemedy())
	}
}

func countriesAround(points []orb.Point) []*territory.Place {
	return slices.DeleteFunc(territory.Countries(), func(c *territory.Place) bool { return !slices.ContainsFunc(points, c.Bound.Contains) })
}

// ashore counts the points that are in one of the countries, or just off its coast.
func ashore(points []orb.Point, countries []*territory.Place) (n int) {
	land := placeIndex{list: func() []*territory.Place { return countries }}
	for _, p := range points {
		n += count(land.holding(p) != nil || land.near(p) != nil)
	}
	return n
}

func (s *scan) swapRemedy() string {
	if s.axes == axesGeoJSON {
		return "GeoJSON puts the longitude first, so export the file again in that order"
	}
	return fmt.Sprintf("the file was read with %s, so name the right columns with --lon and --lat "+
		"(for a column of pairs, give only the flag of the axis that comes first)", s.input.Position)
}

func pointText(p orb.Point) string { return fmt.Sprintf("%.10g, %.10g", p[0], p[1]) }

func count(condition bool) int {
	if condition {
		return 1
	}
	return 0
}
