package geometry_test

import (
	"math"
	"math/rand/v2"
	"testing"

	"github.com/paulmach/orb"
	"github.com/paulmach/orb/planar"

	"github.com/orbitlabel/orbitlabel/ingest/internal/geometry"
)

// crescent is a ragged band around the origin, whose centroid is often outside it.
func crescent(rng *rand.Rand) orb.Polygon {
	const corners = 20
	start, sweep := 2*math.Pi*rng.Float64(), 1+5*rng.Float64()
	ring := make(orb.Ring, 2*corners+1)
	for i := range corners {
		sin, cos := math.Sincos(start + sweep*float64(i)/corners)
		inner := 5 + rng.Float64()
		outer := inner + 0.1 + rng.Float64()
		ring[i], ring[2*corners-1-i] = orb.Point{outer * cos, outer * sin}, orb.Point{inner * cos, inner * sin}
	}
	ring[2*corners] = ring[0]
	return orb.Polygon{ring}
}

func TestAnchorIsInsideOrOn(t *testing.T) {
	rng := rand.New(rand.NewPCG(1, 2))
	for range 1000 {
		polygon := crescent(rng)
		if at, ok := geometry.Anchor(polygon, true); !ok || !planar.PolygonContains(polygon, at) {
			t.Fatalf("%v is outside %v", at, polygon)
		}
		line := orb.LineString(polygon[0])
		if at, ok := geometry.Anchor(line, true); !ok || planar.DistanceFrom(line, at) > 1e-9 {
			t.Fatalf("%v is off %v", at, line)
		}
	}
}
