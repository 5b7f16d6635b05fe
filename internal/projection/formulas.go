package projection

import (
	"math"

	"github.com/paulmach/orb"
)

// azimuthal projects p on the unit sphere, keeping its distance and bearing
// from the centre.
func (v View) azimuthal(p orb.Point) (x, y float64) {
	sinLon, cosLon := math.Sincos((p[0] - v.center[0]) * degree)
	sinLat, cosLat := math.Sincos(p[1] * degree)
	east := cosLat * sinLon
	north := v.cosLat*sinLat - v.sinLat*cosLat*cosLon
	up := v.sinLat*sinLat + v.cosLat*cosLat*cosLon

	aside := math.Sqrt(east*east + north*north)
	distance := math.Atan2(aside, up)
	if aside == 0 { // the centre or its antipode, where any bearing is right
		return distance, 0
	}
	return east * distance / aside, north * distance / aside
}

func (v View) inverseAzimuthal(x, y float64) orb.Point {
	distance := math.Hypot(x, y)
	if distance == 0 {
		return v.center
	}
	aside, up := math.Sincos(distance)
	east, north := x*aside/distance, y*aside/distance
	p := vector{up*v.cosLat - north*v.sinLat, east, up*v.sinLat + north*v.cosLat}.place()
	p[0] += v.center[0]
	return p
}

// forward projects a place on the unit sphere, so many degrees east of the central
// meridian, in one of the projections that have north up.
func (k Kind) forward(east, lat float64) (x, y float64) {
	switch k {
	case VanDerGrinten:
		return vanDerGrinten(east, lat)
	case EqualEarth:
		return equalEarth(east, lat)
	case Compact:
		return compact(east, lat)
	default:
		return east * degree, northing(lat)
	}
}

// inverse undoes forward.
func (k Kind) inverse(x, y float64) (east, lat float64) {
	switch k {
	case VanDerGrinten:
		return inverseVanDerGrinten(x, y)
	case EqualEarth:
		return inverseEqualEarth(x, y)
	case Compact:
		return inverseCompact(x, y)
	default:
		return x / degree, latitude(y)
	}
}

// northing is Mercator's y on the unit sphere. It stays finite at the poles.
func northing(lat float64) float64 {
	const limit = 89.9999
	return math.Log(math.Tan((45 + max(-limit, min(lat, limit))/2) * degree))
}

// latitude is the inverse of northing.
func latitude(y float64) float64 {
	return math.Atan(math.Sinh(y)) / degree
}

// withinSquare moves a polar place to the edge of Web Mercator's square.
func withinSquare(p orb.Point) orb.Point {
	return orb.Point{p[0], max(-MaxMercatorLat, min(p[1], MaxMercatorLat))}
}
