// Package bbox tells what lies within --bbox, for the reader that filters rows and the map that shows what is left.
package bbox

import (
	"math"

	"github.com/paulmach/orb"

	"github.com/orbitlabel/orbitlabel/config"
)

// Holds reports whether a point lies in a box or on its edge. Unless planar, 180° and -180° are one meridian.
func Holds(box config.Box, p orb.Point, planar bool) bool {
	spans := func(lon float64) bool {
		if box.West > box.East {
			return lon >= box.West || lon <= box.East
		}
		return box.West <= lon && lon <= box.East
	}
	onAntimeridian := !planar && math.Abs(p[0]) == 180
	return box.South <= p[1] && p[1] <= box.North && (spans(p[0]) || onAntimeridian && spans(-p[0]))
}
