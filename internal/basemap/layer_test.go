package basemap_test

import (
	"math"
	"math/rand/v2"
	"slices"
	"testing"

	"github.com/paulmach/orb"
	"github.com/paulmach/orb/planar"

	"github.com/orbitlabel/orbitlabel/internal/basemap"
	"github.com/orbitlabel/orbitlabel/internal/projection"
)

func box(west, south, east, north float64) orb.Ring {
	return orb.Ring{{west, south}, {east, south}, {east, north}, {west, north}, {west, south}}
}

func TestLayerAreas(t *testing.T) {
	for _, c := range []struct {
		name     string
		geometry orb.Geometry
		in, out  []orb.Point
		noLine   []orb.Point // where a ring is closed only for the plane's sake
	}{
		{"a hole wound like its outline", orb.Polygon{box(0, 0, 30, 30), box(10, 10, 20, 20)}, []orb.Point{{5, 5}}, []orb.Point{{15, 15}, {40, 5}}, nil},
		{"an open ring", orb.Polygon{{{0, 0}, {0, 30}, {30, 0}}}, []orb.Point{{5, 5}}, []orb.Point{{25, 25}}, nil},
		{"parts that overlap", orb.MultiPolygon{{box(0, 0, 20, 20)}, {box(30, 10, 10, 30)}}, []orb.Point{{15, 15}, {25, 25}}, []orb.Point{{25, 5}}, nil},
		{"a collection", orb.Collection{orb.Point{50, 0}, orb.Polygon{box(0, 0, 20, 20)}}, []orb.Point{{5, 5}}, []orb.Point{{50, 0}}, nil},
		{"over the antimeridian", orb.Polygon{box(170, 0, -170, 20)}, []orb.Point{{175, 9}, {-175, 9}}, []orb.Point{{0, 9}}, nil},
		{"past 180", orb.Polygon{box(170, 0, 190, 20)}, []orb.Point{{175, 9}, {-175, 9}}, []orb.Point{{0, 9}}, nil},
		{
			"cut at the antimeridian", orb.MultiPolygon{{box(170, 0, 180, 20)}, {box(-180, 0, -170, 20)}},
			[]orb.Point{{175, 9}, {-175, 9}}, []orb.Point{{0, 9}}, []orb.Point{{180, 10}},
		},
		{"wider than half the world", orb.Polygon{box(-120, 0, 120, 20)}, []orb.Point{{0, 9}}, []orb.Point{{175, 9}}, nil},
		{"the tropics", orb.Polygon{box(-180, -23, 180, 23)}, []orb.Point{{0, 0}, {179, 0}}, []orb.Point{{0, 40}, {90, -40}}, []orb.Point{{180, 0}}},
		{"a cap closed through the pole", orb.Polygon{box(-180, -90, 180, -60)}, []orb.Point{{9, -80}}, []orb.Point{{9, -50}}, []orb.Point{{180, -75}}},
		{
			"a ring around the pole", orb.Polygon{{{0, 60}, {90, 60}, {170, 60}, {-170, 60}, {-90, 60}, {0, 60}}},
			[]orb.Point{{9, 80}, {-120, 70}}, []orb.Point{{9, 50}}, []orb.Point{{0, 75}},
		},
	} {
		t.Run(c.name, func(t *testing.T) {
			layer, center := basemap.NewLayer(c.geometry, false), c.in[0]
			for _, v := range []projection.View{
				around(center[0], center[1], 19000), around(center[0]+70, 35, 20000), projection.Tile(projection.Mercator, projection.TileAt(center, 0)),
			} {
				s := layer.In(basemap.NewView(v, tolerance))
				checkDrawable(t, s)
				for _, at := range slices.Concat(c.in, c.out) {
					if p := v.Project(at); math.Hypot(p[0], p[1]) < 0.99 && painted(s.Areas, p) != slices.Contains(c.in, at) {
						t.Errorf("%s around %v: filled at %v is %t", v.Kind(), v.Center(), at, painted(s.Areas, p))
					}
				}
				for _, at := range c.noLine {
					if distance(s.Lines, v.Project(at)) < 0.01 {
						t.Errorf("%s around %v: a line passes %v", v.Kind(), v.Center(), at)
					}
				}
			}
		})
	}
}

// star returns a ring whose corners lie at random distances from a centre.
func star(rng *rand.Rand, center orb.Point, least, most float64, corners int) orb.Ring {
	ring := make(orb.Ring, corners+1)
	for i := range corners {
		sin, cos := math.Sincos(2 * math.Pi * float64(i) / float64(corners))
		radius := least + (most-least)*rng.Float64()
		ring[i] = orb.Point{center[0] + radius*cos, center[1] + radius*sin}
	}
	if ring[corners] = ring[0]; rng.IntN(2) == 0 {
		ring.Reverse()
	}
	return ring
}

func TestLayersFillWhatTheirPolygonsHold(t *testing.T) {
	rng := rand.New(rand.NewPCG(3, 4))
	compared := map[bool]int{}
	for i := range 600 {
		kind := []projection.Kind{projection.Azimuthal, projection.Mercator, projection.Planar}[i%3]
		center, size := orb.Point{360*rng.Float64() - 180, 80*rng.Float64() - 40}, 40*math.Pow(1e-5, rng.Float64())
		polygon := orb.Polygon{star(rng, center, size/2, size, 8+rng.IntN(200)), star(rng, center, size/8, size/3, 12)}
		radius := size * math.Pow(30, rng.Float64()) / 10
		if kind != projection.Planar {
			radius *= 111e3
		}
		v := projection.Around(kind, star(rng, center, 0, size, 5)[rng.IntN(5)], radius)
		original := polygon.Clone()
		s := basemap.NewLayer(polygon, kind == projection.Planar).In(basemap.NewView(v, tolerance))
		if checkDrawable(t, s); !polygon.Equal(original) {
			t.Fatal("the polygon was changed")
		}
		for range 30 {
			p := inDisk(rng)
			at := v.Unproject(p)
			if at[0] = center[0] + math.Remainder(at[0]-center[0], 360); distance(s.Lines, p) < 2*tolerance {
				continue
			}
			want := planar.PolygonContains(polygon, at)
			if compared[want]++; painted(s.Areas, p) != want {
				t.Fatalf("case %d, %s: filled at %v is %t", i, kind, at, !want)
			}
		}
	}
	if compared[true] < 2000 || compared[false] < 2000 {
		t.Errorf("compared only %v", compared)
	}
}

func TestLinesFollowTheirCourse(t *testing.T) {
	rng := rand.New(rand.NewPCG(5, 6))
	for i := range 200 {
		from := orb.Point{360*rng.Float64() - 180, 160*rng.Float64() - 80}
		east, north := 340*rng.Float64()-170, 160*rng.Float64()-80-from[1]
		layer := basemap.NewLayer(orb.LineString{from, {math.Remainder(from[0]+east, 360), from[1] + north}}, false)
		share := rng.Float64()
		on := orb.Point{from[0] + share*east, from[1] + share*north}
		v := projection.Around([]projection.Kind{projection.Azimuthal, projection.Mercator}[i%2], on, 1e3*math.Pow(1e4, rng.Float64()))
		s := layer.In(basemap.NewView(v, tolerance))
		if d := distance(s.Lines, v.Project(on)); d > 1.25*tolerance || len(s.Areas) > 0 {
			t.Errorf("case %d: the line is %.1f tolerances from %v, and has %d areas", i, d/tolerance, on, len(s.Areas))
		}
	}
}

func TestLayersWithNothingToShow(t *testing.T) {
	for _, g := range []orb.Geometry{
		nil, orb.Point{}, orb.LineString{}, orb.LineString{{0, 0}}, orb.Polygon{{}}, orb.Polygon{{{0, 0}, {0.1, 0}}}, orb.Polygon{box(50, 50, 60, 60)},
	} {
		if s := basemap.NewLayer(g, false).In(basemap.NewView(around(0, 0, 100), tolerance)); len(s.Areas)+len(s.Lines) > 0 {
			t.Errorf("%v gives %v", g, s)
		}
	}
}

// BenchmarkLayer draws a small part of an outline of 100,000 points.
func BenchmarkLayer(b *testing.B) {
	layer := basemap.NewLayer(orb.Polygon{star(rand.New(rand.NewPCG(1, 2)), orb.Point{}, 9.99, 10, 100_000)}, false)
	for b.Loop() {
		layer.In(basemap.NewView(around(10, 0, 50), tolerance))
	}
}
