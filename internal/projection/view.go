// Package projection maps a round window on the world to the unit disk.
//
// Places are longitude and latitude in degrees on a sphere, or plain x and y in
// a planar view. In the disk, x points east and y north at the centre, unless the view is turned.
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

	VanDerGrinten Kind = "van-der-grinten" // the world in a circle
	EqualEarth    Kind = "equal-earth"     // the world with its areas true
	Compact       Kind = "compact"         // the world with its oceans squeezed
)

// Equidistant returns the projection that keeps directions and distances from its centre, on a plane or on the Earth.
func Equidistant(planar bool) Kind {
	if planar {
		return Planar
	}
	return Azimuthal
}

// Interrupted reports whether the projection shows the world once, with north up, and cuts it
// along the meridian opposite the view's centre.
func (k Kind) Interrupted() bool { return k == VanDerGrinten || k == EqualEarth || k == Compact }

const (
	// EarthRadius is the mean radius in metres, which makes distances on the
	// sphere agree best with those on the ground.
	EarthRadius = 6371008.8

	// MaxMercatorLat is the latitude at which the square of Web Mercator ends.
	MaxMercatorLat = 85.0511287798066

	// Antarctic is the latitude south of which all land counts as Antarctica.
	Antarctic = -60.0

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
	northing       float64 // of the centre, where north is up

	turn orb.Point // the cosine and sine of the bearing at the top; zero for north
}

func newView(kind Kind, center orb.Point, radius float64) View {
	if kind == Compact {
		return compactView()
	}
	v := View{kind: kind, center: center, radius: radius}
	if kind == Planar {
		return v
	}
	v.center[0] = math.Remainder(center[0], 360)
	if kind != Azimuthal {
		v.center = withinSquare(v.center)
		_, v.northing = kind.forward(0, v.center[1])
	}
	v.sinLat, v.cosLat = math.Sincos(v.center[1] * degree)
	return v
}

// Kind returns the view's projection.
func (v View) Kind() Kind { return v.kind }

// Center returns the place at the centre of the disk.
func (v View) Center() orb.Point { return v.center }

// Scale returns the metres, or plain units if planar, that the disk's radius
// stands for at its centre, from west to east.
func (v View) Scale() float64 {
	switch v.kind {
	case Azimuthal:
		return v.radius * EarthRadius
	case Mercator:
		return v.radius * EarthRadius * v.cosLat
	case VanDerGrinten, EqualEarth:
		const step = 1e-3
		x, _ := v.kind.forward(step, v.center[1])
		return v.radius * EarthRadius * v.cosLat * step * degree / x
	case Compact:
		return EarthRadius / compactScale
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
	}
	east := p[0] - v.center[0]
	if math.Abs(east) > 180 && (v.kind == Mercator || v.kind.Interrupted()) {
		p[0] = v.center[0] + math.Remainder(east, 360)
	}
	return v.Unrolled(p)
}

// Unrolled is Project without jumps, for the vertices of lines. Mercator goes
// on past its square, and longitudes past ±180 are in the next copy of the world.
// An interrupted projection has no positions beyond its cut.
func (v View) Unrolled(p orb.Point) orb.Point {
	x, y := p[0]-v.center[0], p[1]-v.center[1]
	switch v.kind {
	case Azimuthal:
		x, y = v.azimuthal(p)
	case Mercator, VanDerGrinten, EqualEarth, Compact:
		x, y = v.kind.forward(x, p[1])
		y -= v.northing
	case Planar:
	}
	return v.turned(orb.Point{x / v.radius, y / v.radius}, 1)
}

// Unproject is the inverse of Unrolled. Its longitudes may lie past ±180.
func (v View) Unproject(p orb.Point) orb.Point {
	p = v.turned(p, -1)
	x, y := p[0]*v.radius, p[1]*v.radius
	switch v.kind {
	case Azimuthal:
		return v.inverseAzimuthal(x, y)
	case Mercator, VanDerGrinten, EqualEarth, Compact:
		east, lat := v.kind.inverse(x, v.northing+y)
		return orb.Point{v.center[0] + east, lat}
	default:
		return orb.Point{v.center[0] + x, v.center[1] + y}
	}
}

// Bound returns a box around every place in view. Its longitudes run on past
// ±180, and in Mercator may span more than one world.
func (v View) Bound() orb.Bound {
	v = v.Turned(0)
	if v.kind.Interrupted() {
		return v.interruptedBound()
	}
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

// Horizon returns the radius of the world, in a view that is concentric with a
// round one, and otherwise infinity.
func (v View) Horizon() float64 {
	if v.kind == Azimuthal || v.kind == VanDerGrinten && v.northing == 0 {
		return math.Pi / v.radius
	}
	return math.Inf(1)
}

// StraightWithin returns a length in the disk, under which an edge that is straight
// in longitude and latitude is sure to bend by no more than sag.
func (v View) StraightWithin(sag float64) float64 {
	switch v.kind {
	case Azimuthal, VanDerGrinten, EqualEarth, Compact:
		return 0 // the graticule curls up at the poles
	case Mercator:
		return math.Sqrt(8 * sag / v.radius)
	default:
		return math.Inf(1)
	}
}

// ShowsWorld reports whether the view holds so much of the world that no one scale means anything.
func (v View) ShowsWorld() bool {
	const quarterOfEquator = math.Pi / 2 * EarthRadius
	return v.kind != Planar && v.Scale() > quarterOfEquator || v.kind.Interrupted() && v.Scale() > quarterOfEquator/2
}

// ScaleVaries reports whether the scale at the centre is off by a tenth or more somewhere in the disk.
func (v View) ScaleVaries() bool {
	angle := v.Scale() / EarthRadius
	switch v.kind {
	case Azimuthal:
		return angle > 0.75 // where angle/sin(angle) reaches 1.1
	case Mercator, VanDerGrinten, EqualEarth, Compact:
		return angle*(math.Abs(v.sinLat/v.cosLat)+angle/2) > 0.1
	default:
		return false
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
