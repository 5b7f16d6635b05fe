// Package projection maps a round window on the world to the unit disk.
//
// Places are longitude and latitude in degrees on a sphere, or plain x and y in
// a planar view. In the disk, x points east and y north at the centre.
package projection

import (
	"math"

	"github.com/paulmach/orb"
)

// Kind names a projection.
type Kind string

// The projections, by the names that a job's settings use.
const (
	Azimuthal Kind = "azimuthal" // azimuthal equidistant about the view's centre
	Mercator  Kind = "mercator"  // Web Mercator
	Planar    Kind = "planar"    // x and y as they are
)

const (
	// EarthRadius is the mean radius in metres, which makes distances on the
	// sphere agree best with those on the ground.
	EarthRadius = 6371008.8

	// MaxMercatorLat is the latitude at which the square of Web Mercator ends.
	MaxMercatorLat = 85.0511287798066

	// LineLeap is the span in degrees of longitude past which a line's edge crosses the
	// antimeridian: a route takes the short way.
	LineLeap = 180.0
	// RingLeap is the same for a polygon, which may well be wider than half the world.
	RingLeap = 300.0

	degree = math.Pi / 180
)

// A View is a map's window on the world. Views are comparable.
type View struct {
	kind   Kind
	center orb.Point
	radius float64 // on the projected unit sphere, or in plain units if planar

	sinLat, cosLat float64 // of the centre
	northing       float64 // of the centre, in Mercator
}

func newView(kind Kind, center orb.Point, radius float64) View {
	v := View{kind: kind, center: center, radius: radius}
	if kind == Planar {
		return v
	}
	v.center[0] = math.Remainder(center[0], 360)
	if kind == Mercator {
		v.center = withinSquare(v.center)
		v.northing = northing(v.center[1])
	}
	v.sinLat, v.cosLat = math.Sincos(v.center[1] * degree)
	return v
}

// Kind returns the view's projection.
func (v View) Kind() Kind { return v.kind }

// Center returns the place at the centre of the disk.
func (v View) Center() orb.Point { return v.center }

// Scale returns the metres, or plain units if planar, that the disk's radius
// stands for at its centre.
func (v View) Scale() float64 {
	switch v.kind {
	case Azimuthal:
		return v.radius * EarthRadius
	case Mercator:
		return v.radius * EarthRadius * v.cosLat
	default:
		return v.radius
	}
}

// Project returns the position of a place; it is outside the unit disk if the
// place is out of view. Mercator takes the copy of the world nearest to the
// centre, and holds latitudes to MaxMercatorLat.
func (v View) Project(p orb.Point) orb.Point {
	if v.kind == Mercator {
		p = withinSquare(p)
		if east := p[0] - v.center[0]; math.Abs(east) > 180 {
			p[0] = v.center[0] + math.Remainder(east, 360)
		}
	}
	return v.Unrolled(p)
}

// Unrolled is Project without jumps, for the vertices of lines. Mercator goes
// on past its square, and longitudes past ±180 are in the next copy of the world.
func (v View) Unrolled(p orb.Point) orb.Point {
	x, y := p[0]-v.center[0], p[1]-v.center[1]
	switch v.kind {
	case Azimuthal:
		x, y = v.azimuthal(p)
	case Mercator:
		x, y = x*degree, northing(p[1])-v.northing
	case Planar:
	}
	return orb.Point{x / v.radius, y / v.radius}
}

// Unproject is the inverse of Unrolled. Its longitudes may lie past ±180.
func (v View) Unproject(p orb.Point) orb.Point {
	x, y := p[0]*v.radius, p[1]*v.radius
	switch v.kind {
	case Azimuthal:
		return v.inverseAzimuthal(x, y)
	case Mercator:
		return orb.Point{v.center[0] + x/degree, latitude(v.northing + y)}
	default:
		return orb.Point{v.center[0] + x, v.center[1] + y}
	}
}

// Bound returns a box around every place in view. Its longitudes run on past
// ±180, and in Mercator may span more than one world.
func (v View) Bound() orb.Bound {
	if v.kind != Azimuthal {
		return orb.Bound{Min: v.Unproject(orb.Point{-1, -1}), Max: v.Unproject(orb.Point{1, 1})}
	}
	lon, lat, reach := v.center[0], v.center[1], v.radius/degree
	across := 180.0
	if math.Abs(lat)+reach < 90 {
		across = math.Asin(min(1, math.Sin(v.radius)/v.cosLat)) / degree
	}
	return orb.Bound{
		Min: orb.Point{lon - across, max(lat-reach, -90)},
		Max: orb.Point{lon + across, min(lat+reach, 90)},
	}
}

// Horizon returns the radius at which the world ends: that of the antipode in
// an azimuthal view, and infinity in the others.
func (v View) Horizon() float64 {
	if v.kind == Azimuthal {
		return math.Pi / v.radius
	}
	return math.Inf(1)
}

// StraightWithin returns a length in the disk, under which an edge that is straight
// in longitude and latitude is sure to bend by no more than sag.
func (v View) StraightWithin(sag float64) float64 {
	switch v.kind {
	case Azimuthal:
		return 0 // parallels curl up at the poles
	case Mercator:
		return math.Sqrt(8 * sag / v.radius)
	default:
		return math.Inf(1)
	}
}

// reaching returns v resized so that the farthest of the places is at radius 1.
func (v View) reaching(places []orb.Point) View {
	var farthest float64
	for _, p := range places {
		q := v.Project(p)
		farthest = max(farthest, math.Hypot(q[0], q[1]))
	}
	v.radius *= farthest
	return v
}
