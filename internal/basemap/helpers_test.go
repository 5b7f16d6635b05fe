package basemap_test

import (
	"math"
	"math/rand/v2"
	"testing"

	"github.com/paulmach/orb"
	"github.com/paulmach/orb/planar"

	"github.com/orbitlabel/orbitlabel/internal/basemap"
	"github.com/orbitlabel/orbitlabel/internal/projection"
)

// tolerance is a tenth of a millimetre on the default page.
const tolerance = 0.1 / 78

func around(lon, lat, km float64) projection.View {
	return projection.Around(projection.Azimuthal, orb.Point{lon, lat}, km*1000)
}

func anywhere(rng *rand.Rand) orb.Point {
	return orb.Point{360*rng.Float64() - 180, math.Asin(2*rng.Float64()-1) * 180 / math.Pi}
}

func inDisk(rng *rand.Rand) orb.Point {
	sin, cos := math.Sincos(2 * math.Pi * rng.Float64())
	radius := 0.99 * math.Sqrt(rng.Float64())
	return orb.Point{radius * cos, radius * sin}
}

// painted reports whether the nonzero rule fills a point. It sums angles, and so shares no method with the package.
func painted(rings []orb.Ring, p orb.Point) bool {
	var angle float64
	for _, ring := range rings {
		if !ring.Bound().Contains(p) {
			continue
		}
		for i, b := range ring[1:] {
			ax, ay, bx, by := ring[i][0]-p[0], ring[i][1]-p[1], b[0]-p[0], b[1]-p[1]
			angle += math.Atan2(ax*by-ay*bx, ax*bx+ay*by)
		}
	}
	return math.Abs(angle) > math.Pi
}

func distance(lines []orb.LineString, p orb.Point) float64 {
	return math.Abs(planar.DistanceFrom(append(orb.MultiLineString{{{9, 9}, {9, 8}}}, lines...), p))
}

// checkDrawable holds that areas are closed, and that every vertex is a point of the disk.
func checkDrawable(t *testing.T, s basemap.Shapes) {
	t.Helper()
	paths := s.Lines
	for _, ring := range s.Areas {
		if ring[0] != ring[len(ring)-1] {
			t.Errorf("a ring runs from %v to %v", ring[0], ring[len(ring)-1])
		}
		paths = append(paths, orb.LineString(ring))
	}
	for _, path := range paths {
		for _, p := range path {
			if inside := math.Hypot(p[0], p[1]) <= 1+1e-9; !inside {
				t.Fatalf("%v is outside the disk", p)
			}
		}
	}
}
