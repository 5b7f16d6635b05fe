package territory

import (
	"math"
	"math/rand/v2"
	"testing"

	"github.com/paulmach/orb"
	"github.com/paulmach/orb/planar"
)

// star returns a jagged ring that lies between half of radius and all of it from center.
func star(random *rand.Rand, center orb.Point, radius float64) (ring orb.Ring) {
	const corners = 40
	for i := range corners {
		sin, cos := math.Sincos(2 * math.Pi * float64(i) / corners)
		r := radius * (1 + random.Float64()) / 2
		ring = append(ring, orb.Point{center[0] + r*cos, center[1] + r*sin})
	}
	return append(ring, ring[0])
}

func TestFindAgreesWithAPlainSearch(t *testing.T) {
	random := rand.New(rand.NewPCG(1, 0))
	var shapes []orb.MultiPolygon
	for i := range 25 {
		center := orb.Point{float64(i % 5), float64(i / 5)}
		shapes = append(shapes, orb.MultiPolygon{{star(random, center, 0.5), star(random, center, 0.2)}})
	}
	index, hits := newGrid(shapes, false), 0
	for range 5000 {
		p, want := orb.Point{6*random.Float64() - 1, 6*random.Float64() - 1}, -1
		for i, shape := range shapes {
			if planar.MultiPolygonContains(shape, p) {
				want, hits = i, hits+1
			}
		}
		if got, found := index.Find(p); found != (want >= 0) || found && got != want {
			t.Fatalf("%v is in %d (%t), want %d", p, got, found, want)
		}
	}
	if hits < 1000 {
		t.Errorf("only %d points were in a shape", hits)
	}
}

func TestOnAGlobe(t *testing.T) {
	box := func(west, east float64) orb.MultiPolygon {
		return orb.MultiPolygon{{{{west, 0}, {east, 0}, {east, 9}, {west, 9}, {west, 0}}}}
	}
	index := newGrid([]orb.MultiPolygon{box(0, 20), box(5, 6), box(170, -170)}, true)
	for lon, want := range map[float64]int{1: 0, 5.5: 1, 175: 2, -175: 2, 90: -1} {
		if got, found := index.Find(orb.Point{lon, 1}); found != (want >= 0) || found && got != want {
			t.Errorf("longitude %g is in %d (%t), want %d", lon, got, found, want)
		}
	}
	for lon, want := range map[float64]bool{20.05: true, 20.2: false} {
		if _, found := index.Nearest(orb.Point{lon, 1}, 0.1); found != want {
			t.Errorf("longitude %g is near a shape: %t", lon, found)
		}
	}
}
