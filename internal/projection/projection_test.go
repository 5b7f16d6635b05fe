package projection_test

import (
	"math"
	"math/rand/v2"
	"testing"

	"github.com/paulmach/orb"
	"github.com/paulmach/orb/geo"
	"github.com/paulmach/orb/maptile"
	"github.com/paulmach/orb/planar"

	"github.com/orbitlabel/orbitlabel/internal/projection"
)

var (
	earthly  = []projection.Kind{projection.Azimuthal, projection.Mercator}
	allKinds = []projection.Kind{projection.Azimuthal, projection.Mercator, projection.Planar}
)

func anywhere(rng *rand.Rand) orb.Point {
	return orb.Point{360*rng.Float64() - 180, math.Asin(2*rng.Float64()-1) * 180 / math.Pi}
}

// destination uses orb's formula, on a sphere of our size.
func destination(from orb.Point, bearing, metres float64) orb.Point {
	p := geo.PointAtBearingAndDistance(from, bearing, metres*orb.EarthRadius/projection.EarthRadius)
	return orb.Point{math.Remainder(p[0], 360), p[1]}
}

func scatter(rng *rand.Rand, center orb.Point, metres float64, n int) []orb.Point {
	points := make([]orb.Point, n)
	for i := range points {
		points[i] = destination(center, 360*rng.Float64(), metres*rng.Float64())
	}
	return points
}

func reach(v projection.View, points ...orb.Point) (r float64) {
	for _, p := range points {
		r = max(r, planar.Distance(v.Project(p), orb.Point{}))
	}
	return r
}

func TestAzimuthalKeepsDistanceAndBearing(t *testing.T) {
	rng := rand.New(rand.NewPCG(1, 1))
	for range 1000 {
		center, bearing, metres := anywhere(rng), 360*rng.Float64(), 19e6*rng.Float64()
		got := projection.Around(projection.Azimuthal, center, 1e7).Project(destination(center, bearing, metres))
		sin, cos := math.Sincos(bearing * math.Pi / 180)
		if want := (orb.Point{sin * metres / 1e7, cos * metres / 1e7}); planar.Distance(got, want) > 1e-6 {
			t.Fatalf("%.0f m at %.0f° from %v is at %v, want %v", metres, bearing, center, got, want)
		}
	}
}

func TestUnprojectInvertsAndStaysInBound(t *testing.T) {
	rng := rand.New(rand.NewPCG(2, 2))
	for i := range 3000 {
		v := projection.Around(allKinds[i%3], anywhere(rng), math.Pow(10, 2+5*rng.Float64()))
		p := orb.Point{1.4*rng.Float64() - 0.7, 1.4*rng.Float64() - 0.7}
		place := v.Unproject(p)
		if got := v.Unrolled(place); planar.Distance(got, p) > 1e-6 || !v.Bound().Contains(place) {
			t.Fatalf("%+v: %v is %v, which maps to %v; bound %v", v, p, place, got, v.Bound())
		}
	}
}

func TestFitIsTight(t *testing.T) {
	rng := rand.New(rand.NewPCG(3, 3))
	for i := range 1500 {
		kind, metres := allKinds[i%3], math.Pow(10, 1+6.3*rng.Float64())
		center := orb.Point{360*rng.Float64() - 180, 160*rng.Float64() - 80}
		points := scatter(rng, center, metres, 2+rng.IntN(40))
		v := projection.Fit(kind, points)
		if r := reach(v, points...); !(r > 0.9199 && r <= 0.92) {
			t.Fatalf("%+v: points reach %v", v, r)
		}
		if metres > 5e6 {
			continue
		}
		// The circle is the smallest if no step from its centre comes nearer to all points.
		for range 20 {
			step := orb.Point{0.02 * rng.NormFloat64(), 0.02 * rng.NormFloat64()}
			moved := projection.Around(kind, v.Unproject(step), v.Scale())
			var r float64
			for _, p := range points {
				r = max(r, planar.Distance(v.Project(p), step))
			}
			if r < 0.9199 || kind == projection.Azimuthal && reach(moved, points...) < 0.9199 {
				t.Fatalf("%+v: a centre at %v is better", v, step)
			}
		}
	}
}

func TestFitSizes(t *testing.T) {
	tests := map[string]struct {
		points   []orb.Point
		from, to float64 // km
	}{
		"across the antimeridian": {[]orb.Point{{179.99, -16.80}, {-179.92, -16.85}}, 5.9, 6.1},
		"one point":               {[]orb.Point{{12, 42}}, 50, 51},
		"one place twice":         {[]orb.Point{{180, 10}, {-180, 10}}, 50, 51},
		"in a row":                {[]orb.Point{{0, 0}, {1, 0}, {2, 0}, {1, 0}}, 120, 122},
		"a pole":                  {[]orb.Point{{0, 90}}, 50, 1800},
		"none":                    {nil, 50, 51},
	}
	for name, tt := range tests {
		for _, kind := range earthly {
			v := projection.Fit(kind, tt.points)
			if km := v.Scale() / 1000; !(km > tt.from-1e-6 && km < tt.to && reach(v, tt.points...) <= 0.92) {
				t.Errorf("%s, %s: radius %v km, points reach %v", name, kind, km, reach(v, tt.points...))
			}
		}
	}
}

func TestFitOfTheWholeWorld(t *testing.T) {
	for _, points := range [][]orb.Point{
		{{0, 90}, {0, -90}},
		{{0, 0}, {180, 0}},
		{{0, 0}, {120, 0}, {-120, 0}},
		{{0, 0}, {90, 0}, {180, 0}, {-90, 0}, {0, 90}, {0, -90}},
	} {
		v := projection.Fit(projection.Azimuthal, points)
		if r := reach(v, points...); !(r <= 0.92) || v.Horizon() < 1.1 {
			t.Errorf("%v: points reach %v, and the antipode is at %v", points, r, v.Horizon())
		}
	}
	center := orb.Point{20, 40}
	v := projection.Fit(projection.Azimuthal, scatter(rand.New(rand.NewPCG(4, 4)), center, 16e6, 5000))
	if d := geo.DistanceHaversine(v.Center(), center); d > 500e3 {
		t.Errorf("centre %v, want the middle of the points, %v", v.Center(), center)
	}
}

func TestAroundHoldsTheGroundCircle(t *testing.T) {
	rng := rand.New(rand.NewPCG(5, 5))
	for i := range 2000 {
		center, metres := anywhere(rng), math.Pow(10, 2+5.3*rng.Float64())
		v := projection.Around(earthly[i%2], center, metres)
		points := append(scatter(rng, center, metres, 30), destination(center, 360*rng.Float64(), metres))
		if r := reach(v, points...); !(r <= 1+1e-6) {
			t.Fatalf("%+v: %v m around %v reach %v", v, metres, center, r)
		}
	}
}

func TestTileHoldsItsPlaces(t *testing.T) {
	rng := rand.New(rand.NewPCG(6, 6))
	for i := range 4000 {
		p, z := orb.Point{360*rng.Float64() - 180, 170*rng.Float64() - 85}, maptile.Zoom(rng.IntN(23))
		tile := projection.TileAt(p, z)
		if want := maptile.At(p, z); tile != want {
			t.Fatalf("TileAt(%v) = %v, want %v", p, tile, want)
		}
		v := projection.Tile(earthly[i%2], tile)
		if r := reach(v, p); !(r <= 1) {
			t.Fatalf("%v is at radius %v in tile %v, %s", p, r, tile, v.Kind())
		}
		if v.Kind() != projection.Mercator {
			continue
		}
		square := v.Outline(tile)
		if !planar.RingContains(square, v.Project(p)) || math.Abs(planar.Area(square)-2) > 1e-5 {
			t.Fatalf("tile %v has the outline %v", tile, square)
		}
	}
}

func TestTileAtTheEdgesOfTheWorld(t *testing.T) {
	for p, want := range map[orb.Point]maptile.Tile{
		{180, 1}:    maptile.New(7, 3, 3),
		{-180, -1}:  maptile.New(0, 4, 3),
		{1, 90}:     maptile.New(4, 0, 3),
		{180, -90}:  maptile.New(7, 7, 3),
		{-1, -85.1}: maptile.New(3, 7, 3),
	} {
		got := projection.TileAt(p, 3)
		if r := reach(projection.Tile(projection.Mercator, got), p); got != want || r > 1+1e-9 {
			t.Errorf("%v is at radius %v in %v, want in %v", p, r, got, want)
		}
	}
}

func BenchmarkFit(b *testing.B) {
	for name, metres := range map[string]float64{"country": 1e6, "world": 2e7} {
		points := scatter(rand.New(rand.NewPCG(7, 7)), orb.Point{10, 50}, metres, 1e6)
		b.Run(name, func(b *testing.B) {
			for b.Loop() {
				projection.Fit(projection.Azimuthal, points)
			}
		})
	}
}
