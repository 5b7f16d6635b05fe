package projection

import (
	"math"

	"github.com/paulmach/orb"
)

// A vector is a point in space: on the unit sphere, or in the plane z = 0.
type vector struct{ x, y, z float64 }

func onSphere(p orb.Point) vector {
	sinLon, cosLon := math.Sincos(p[0] * degree)
	sinLat, cosLat := math.Sincos(p[1] * degree)
	return vector{cosLat * cosLon, cosLat * sinLon, sinLat}
}

// place returns the longitude and latitude at which a points.
func (a vector) place() orb.Point {
	return orb.Point{math.Atan2(a.y, a.x) / degree, math.Atan2(a.z, math.Hypot(a.x, a.y)) / degree}
}

func (a vector) plus(b vector) vector   { return vector{a.x + b.x, a.y + b.y, a.z + b.z} }
func (a vector) minus(b vector) vector  { return vector{a.x - b.x, a.y - b.y, a.z - b.z} }
func (a vector) times(k float64) vector { return vector{a.x * k, a.y * k, a.z * k} }
func (a vector) dot(b vector) float64   { return a.x*b.x + a.y*b.y + a.z*b.z }
func (a vector) squared() float64       { return a.dot(a) }

func (a vector) cross(b vector) vector {
	return vector{a.y*b.z - a.z*b.y, a.z*b.x - a.x*b.z, a.x*b.y - a.y*b.x}
}
