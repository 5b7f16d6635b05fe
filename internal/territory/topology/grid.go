package topology

import (
	"math"
	"slices"

	"github.com/paulmach/orb"
)

// A Grid has so many steps to a degree. Its x counts from the antimeridian.
type Grid float64

// Snap returns the rings of a shape on the grid, with their inside on the left.
func (g Grid) Snap(shape orb.MultiPolygon) (rings []Path) {
	for _, polygon := range shape {
		for i, ring := range polygon {
			path := make(Path, len(ring))
			for j, p := range ring {
				path[j] = Node{int(math.Round((p[0] + 180) * float64(g))), int(math.Round(p[1] * float64(g)))}
			}
			if (ring.Orientation() == orb.CCW) != (i == 0) {
				slices.Reverse(path)
			}
			rings = append(rings, slices.Compact(path))
		}
	}
	return rings
}

// Degrees returns the longitudes and latitudes of a path.
func (g Grid) Degrees(path Path) []orb.Point {
	points := make([]orb.Point, len(path))
	for i, n := range path {
		points[i] = orb.Point{float64(n[0])/float64(g) - 180, float64(n[1]) / float64(g)}
	}
	return points
}
