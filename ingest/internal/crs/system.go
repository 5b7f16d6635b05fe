// Package crs converts coordinates to WGS 84 from a system that is named by an EPSG code or described in WKT.
//
// The formulas are those of IOGP Guidance Note 7-2 and of Snyder's "Map Projections: A Working Manual".
// Datums are shifted by Helmert transformations, never by grid files.
//
// twpayne/go-proj binds PROJ's C library, and the program is built without cgo. wroge/wgs84 is pure Go, but
// its version 2 is an alpha and reads no WKT, which is how a shapefile states its system.
package crs

import (
	"fmt"
	"math"
	"strconv"
	"strings"

	"github.com/paulmach/orb"
	"github.com/paulmach/orb/project"
)

// maxOutside is how far from a system's area of use a point is still believed, in metres.
const maxOutside = 1000e3

// System is a coordinate reference system. It is immutable.
type System struct {
	def     definition
	datum   datum   // with only the shifts that serve the area, the widest first
	inverse inverse // nil for a geographic system
	origin  struct{ x, y, lon float64 }
}

func newSystem(def definition, d datum) (*System, error) {
	if def.Area == (area{}) {
		def.Area = world
	}
	s := &System{def: def, datum: d.within(def.Area)}
	s.origin.x, s.origin.y = def.Parameters[falseEasting], def.Parameters[falseNorthing]
	s.origin.lon = d.Meridian + def.Parameters[originLongitude]
	if def.Method == "" {
		return s, nil
	}
	method := methodNamed(def.Method)
	if method != nil {
		s.inverse = method(newEllipsoid(d.Radius, d.Flattening), def.Parameters)
	}
	if s.inverse == nil {
		return nil, &UnknownError{Name: s.String(), Reason: fmt.Sprintf("its method, %.60q, is not supported", def.Method)}
	}
	return s, nil
}

// String gives the system's name, and its code if it has one.
func (s *System) String() string {
	switch {
	case s.def.Code == 0:
		return s.def.Name
	case s.def.Code > lastEPSGCode:
		return fmt.Sprintf("%s (ESRI:%d)", s.def.Name, s.def.Code)
	}
	return fmt.Sprintf("%s (EPSG:%d)", s.def.Name, s.def.Code)
}

// Geographic reports whether coordinates are angles.
func (s *System) Geographic() bool { return s.inverse == nil }

// Approximate reports that the datum may lie some hundred metres from WGS 84, and no shift is known for it.
func (s *System) Approximate() bool { return len(s.datum.Shifts) == 0 && !s.datum.global() }

// Point converts to WGS 84 longitude and latitude. It takes the easting or longitude first, as GIS files do,
// whatever order EPSG gives the axes. Its only error is an *OutsideError. Points of WGS84 pass unchecked.
func (s *System) Point(p orb.Point) (orb.Point, error) {
	if s == WGS84 {
		return p, nil
	}
	const rounding = 1e-6
	q, distance := s.convert(p)
	if east := q.Lon() - s.origin.lon; east < -180-rounding || east > 360 {
		distance = math.Inf(1)
	}
	if distance > maxOutside {
		return p, &OutsideError{s, p, distance}
	}
	if math.Abs(q.Lon()) > 180+rounding {
		q[0] = math.Remainder(q.Lon(), 360)
	}
	return orb.Point{max(-180, min(q.Lon(), 180)), q.Lat()}, nil
}

// Geometry converts an outline in place, and reports whether any of it is near the system's area. Longitudes
// run on past the antimeridian, so as not to tear it. A point that is nowhere on Earth is an *OutsideError.
func (s *System) Geometry(g orb.Geometry) (_ orb.Geometry, near bool, err error) {
	if s == WGS84 {
		return g, true, nil
	}
	g = project.Geometry(g, func(p orb.Point) orb.Point {
		q, distance := s.convert(p)
		if math.IsInf(distance, 1) && err == nil {
			err = &OutsideError{s, p, distance}
		}
		near = near || distance <= maxOutside
		return q
	})
	return g, near, err
}

// convert also gives the distance from the area of use, which is infinite for a point that is off the map.
func (s *System) convert(p orb.Point) (_ orb.Point, distance float64) {
	q := s.unproject(p)
	if !(math.Abs(q.Lat()) <= 90+1e-9 && math.Abs(q.Lon()) <= 540) {
		return p, math.Inf(1)
	}
	q = s.datum.toWGS84(orb.Point{q.Lon(), max(-90, min(q.Lat(), 90))})
	return q, s.def.Area.distance(q)
}

// unproject gives degrees from Greenwich on the system's own datum, or NaN for a point that is off the map.
func (s *System) unproject(p orb.Point) orb.Point {
	x, y := p.X()*s.def.Unit, p.Y()*s.def.Unit
	if s.inverse == nil {
		return orb.Point{x + s.origin.lon, y}
	}
	if s.def.Axes == "south" {
		x, y = y, x
	}
	x, y = x-s.origin.x, y-s.origin.y
	if s.def.Axes != "" {
		x, y = -x, -y
	}
	lon, lat := s.inverse(x, y)
	return orb.Point{lon/degree + s.origin.lon, lat / degree}
}

// OutsideError reports a point that cannot be in the system that it is said to be in.
type OutsideError struct {
	System   *System
	Point    orb.Point
	Distance float64 // from the area of use in metres; infinite if the point is nowhere on Earth
}

func (e *OutsideError) Error() string {
	point := strconv.FormatFloat(e.Point.X(), 'g', 12, 64) + ", " + strconv.FormatFloat(e.Point.Y(), 'g', 12, 64)
	if math.IsInf(e.Distance, 1) {
		return fmt.Sprintf("%s is nowhere on Earth in %s", point, e.System)
	}
	return fmt.Sprintf("%s is %.0f km outside the area of %s", point, e.Distance/1000, e.System)
}

// UnknownError refuses a coordinate system.
type UnknownError struct{ Name, Reason string }

func (e *UnknownError) Error() string {
	source := ""
	if code, ok := strings.CutPrefix(e.Name, "EPSG:"); ok && strings.Trim(code, "0123456789") == "" {
		source = "-s_srs " + e.Name + " "
	}
	return fmt.Sprintf("the coordinate system %.100q cannot be read: %s; convert the file with "+
		"`ogr2ogr -f GeoJSON %s-t_srs EPSG:4326 out.geojson FILE`, "+
		"or draw x and y as they are with --projection planar", e.Name, e.Reason, source)
}
