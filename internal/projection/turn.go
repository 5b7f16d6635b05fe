package projection

import (
	"math"

	"github.com/paulmach/orb"
)

// Turned returns the view with a bearing at its top, in degrees clockwise from north.
func (v View) Turned(bearing float64) View {
	v.turn = orb.Point{}
	if math.Remainder(bearing, 360) != 0 {
		v.turn[1], v.turn[0] = math.Sincos(bearing * degree)
	}
	return v
}

// Up returns the bearing at the top of the view, in degrees clockwise from north.
func (v View) Up() float64 { return math.Atan2(v.turn[1], v.turn[0]) / degree }

// North returns the direction of north at the centre of the disk, as a vector of length 1.
func (v View) North() orb.Point { return v.turned(orb.Point{0, 1}, 1) }

// turned turns a point of the disk with the map, or back again if the sense is −1.
func (v View) turned(p orb.Point, sense float64) orb.Point {
	if v.turn == (orb.Point{}) {
		return p
	}
	cos, sin := v.turn[0], sense*v.turn[1]
	return orb.Point{p[0]*cos - p[1]*sin, p[0]*sin + p[1]*cos}
}
