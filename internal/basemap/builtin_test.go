package basemap_test

import (
	"fmt"
	"math"
	"math/rand/v2"
	"slices"
	"testing"

	"github.com/paulmach/orb"
	"github.com/paulmach/orb/maptile"

	"github.com/orbitlabel/orbitlabel/internal/basemap"
	"github.com/orbitlabel/orbitlabel/internal/projection"
)

type surface string

const land, sea, lake surface = "land", "sea", "lake"

func surfaceAt(w basemap.World, p orb.Point) surface {
	switch {
	case painted(w.Lakes.Areas, p):
		return lake
	case painted(w.Land.Areas, p):
		return land
	}
	return sea
}

var places = []struct {
	name string
	at   orb.Point
	on   surface
	km   float64 // the radius of the widest view that can show it
}{
	{"North Pole", orb.Point{0, 90}, sea, 20000},
	{"South Pole", orb.Point{20, -89.7}, land, 20000},
	{"Antarctica at 180", orb.Point{180, -87}, land, 20000},
	{"Vostok Station", orb.Point{106.8, -78.5}, land, 20000},
	{"Ross Sea", orb.Point{-180, -74}, sea, 20000},
	{"Greenland", orb.Point{-40, 74}, land, 20000},
	{"Chukotka at 180", orb.Point{180, 67.3}, land, 10000},
	{"Chukotka at -180", orb.Point{-180, 67.3}, land, 10000},
	{"Wrangel Island", orb.Point{-179.5, 71.2}, land, 3000},
	{"Bering Sea", orb.Point{180, 58}, sea, 20000},
	{"Viti Levu", orb.Point{178, -17.8}, land, 3000},
	{"Taveuni", orb.Point{-179.95, -16.83}, land, 300},
	{"Koro Sea", orb.Point{179.99, -17.6}, sea, 1000},
	{"Gulf of Guinea", orb.Point{0, 0}, sea, 20000},
	{"Sahara", orb.Point{10, 24}, land, 20000},
	{"Madrid", orb.Point{-3.7, 40.4}, land, 20000},
	{"Lesotho", orb.Point{28.3, -29.5}, land, 20000},
	{"Alice Springs", orb.Point{133.9, -23.7}, land, 20000},
	{"Mato Grosso", orb.Point{-56, -13}, land, 20000},
	{"Pacific", orb.Point{-130, -20}, sea, 20000},
	{"Black Sea", orb.Point{34, 43.2}, sea, 20000},
	{"Caspian Sea", orb.Point{51, 38.5}, sea, 20000},
	{"Lake Superior", orb.Point{-87, 47.7}, lake, 6000},
	{"Lake Michigan", orb.Point{-87, 43.3}, lake, 6000},
	{"Michigan", orb.Point{-84.8, 43.5}, land, 6000},
	{"Lake Victoria", orb.Point{33, -1}, lake, 6000},
}

func checkPlaces(t *testing.T, v projection.View) {
	t.Helper()
	w, seen := basemap.Builtin(v, tolerance), 0
	checkDrawable(t, w.Land)
	checkDrawable(t, w.Lakes)
	checkDrawable(t, basemap.Shapes{Lines: slices.Concat(w.Borders, w.Regions, w.Rivers)})
	for _, place := range places {
		p := v.Project(place.at)
		nearAntipode := math.Hypot(p[0], p[1]) > 0.9*v.Horizon()
		offSquare := v.Kind() == projection.Mercator && math.Abs(place.at[1]) > projection.MaxMercatorLat
		_, cut := v.Cut()
		onCut := v.Kind().Interrupted() && math.Remainder(place.at[0]-cut, 360) == 0
		if math.Hypot(p[0], p[1]) > 0.995 || nearAntipode || offSquare || onCut || min(v.Scale(), 20000e3) > 1.01*place.km*1000 {
			continue
		}
		seen++
		if got := surfaceAt(w, p); got != place.on {
			t.Errorf("%s, %.0f km around %v: %s is on %s", v.Kind(), v.Scale()/1000, v.Center(), place.name, got)
		}
	}
	if seen == 0 {
		t.Errorf("no known place is within %.0f km of %v", v.Scale()/1000, v.Center())
	}
}

func TestKnownPlacesInCircles(t *testing.T) {
	for _, place := range places {
		for _, km := range []float64{50, 300, 2500, 20000} {
			if km <= place.km {
				checkPlaces(t, around(place.at[0], place.at[1], km))
			}
		}
	}
}

func TestKnownPlacesInTiles(t *testing.T) {
	for _, kind := range []projection.Kind{projection.Mercator, projection.Azimuthal} {
		seen := map[maptile.Tile]bool{}
		for _, place := range places {
			for _, zoom := range []maptile.Zoom{1, 2, 4, 6, 8} {
				tile := projection.TileAt(place.at, zoom)
				v := projection.Tile(kind, tile)
				if !seen[tile] && v.Scale() > 40e3 && v.Scale() < place.km*1000 && math.Abs(place.at[1]) < 85 && !onTileCorner(v, place.at) {
					seen[tile] = true
					checkPlaces(t, v)
				}
			}
		}
	}
}

func onTileCorner(v projection.View, at orb.Point) bool {
	p := v.Project(at)
	return math.Hypot(p[0], p[1]) > 0.995
}

func TestTheWorldRepeatsBesideTileZero(t *testing.T) {
	v := projection.Tile(projection.Mercator, maptile.New(0, 0, 0))
	w := basemap.Builtin(v, tolerance)
	for at, want := range map[orb.Point]surface{
		{10, 24}: land, {-130, -20}: sea, {0, -87}: land, {0, 87}: sea, {133.9 - 360, -23.7}: land, {-150 + 360, 65}: land, {200, 0}: sea,
	} {
		if got := surfaceAt(w, v.Unrolled(at)); got != want {
			t.Errorf("%v is on %s, want %s", at, got, want)
		}
	}
}

// Away from any coast, a place is on the same surface in every view, however that cuts the continents.
func TestViewsAgree(t *testing.T) {
	rng := rand.New(rand.NewPCG(1, 2))
	compared := map[surface]int{}
	for i := range 150 {
		center := anywhere(rng)
		if i%3 == 0 {
			center = []orb.Point{{center[0], 90}, {center[0], -90}, {180, center[1]}}[rng.IntN(3)]
		}
		kind := []projection.Kind{projection.Azimuthal, projection.Mercator, projection.VanDerGrinten, projection.EqualEarth}[i%4]
		v := projection.Around(kind, center, 100e3*math.Pow(200, rng.Float64()))
		w := basemap.Builtin(v, tolerance)
		checkDrawable(t, w.Land)
		for range 12 {
			p := inDisk(rng)
			if !v.OnEarth(p) {
				if painted(w.Land.Areas, p) {
					t.Errorf("%s around %v has land off the world, at %v", kind, center, p)
				}
				continue
			}
			at := v.Unproject(p)
			near := basemap.Builtin(around(at[0], at[1], 100), tolerance)
			if len(near.Land.Lines)+len(near.Lakes.Lines) > 0 || distance(w.Land.Lines, p) < 4*tolerance {
				continue
			}
			want := surfaceAt(near, orb.Point{})
			if compared[want]++; surfaceAt(w, p) != want {
				t.Errorf("%s, %.0f km around %v: %v is on %s, but from close by on %s", kind, v.Scale()/1000, center, at, surfaceAt(w, p), want)
			}
		}
	}
	if compared[land] < 200 || compared[sea] < 200 {
		t.Errorf("compared only %v", compared)
	}
}

func TestNoCoastRunsAlongTheAntimeridian(t *testing.T) {
	for _, at := range []orb.Point{{180, 67.3}, {180, 71.25}, {180, -87}, {0, -89.9}, {-179.99, -16.87}} {
		for _, kind := range []projection.Kind{projection.Azimuthal, projection.Mercator} {
			v := projection.Around(kind, at, 60e3)
			w, p := basemap.Builtin(v, tolerance), v.Project(at)
			if d := distance(append(w.Land.Lines, w.Borders...), p); d < 0.02 {
				t.Errorf("%s: a line passes %.3f from %v", kind, d, at)
			}
		}
	}
}

func TestLayersAreLeftOutWhereTooCoarse(t *testing.T) {
	for _, c := range []struct {
		name string
		view projection.View
		want string
	}{
		{"Sydney's harbour", around(151.21, -33.87, 8), "coarse"},
		{"Venice's lagoon", around(12.33, 45.44, 15), "coarse"},
		{"an islet that the data lacks", around(12.417, 45.485, 0.5), "coarse"},
		{"a street in Naples", projection.Tile(projection.Mercator, projection.TileAt(orb.Point{14.25, 40.85}, 14)), "coarse"},
		{"a floor plan", projection.Around(projection.Planar, orb.Point{}, 50), "coarse"},
		{"Madrid", around(-3.7, 40.4, 8), "land"},
		{"the open sea", around(-30, 30, 2), "sea"},
		{"the middle of a lake", around(-87, 47.7, 2), "lake"},
		{"Copenhagen", around(12.5, 55.68, 30), "land coast"},
		{"Geneva", around(6.14, 46.15, 10), "coarse"},
		{"around Geneva", around(6.14, 46.15, 30), "land shores borders"},
		{"Chicago", around(-87.7, 41.85, 28), "land shores"},
		{"Lake Geneva", around(6.14, 46.15, 60), "land shores borders"},
		{"the Alps", around(8, 46.7, 400), "land coast shores borders rivers"},
		{"a hemisphere", around(20, 52, 10000), "land coast shores borders"},
		{"Baikonur, which is leased", around(63.3, 46, 100), "land"},
	} {
		if got := describe(basemap.Builtin(c.view, tolerance)); got != c.want {
			t.Errorf("%s shows %q, want %q", c.name, got, c.want)
		}
	}
}

// describe gives the surface at the centre, and the layers that have lines.
func describe(w basemap.World) string {
	if w.Coarse {
		return "coarse"
	}
	text := string(surfaceAt(w, orb.Point{}))
	for i, lines := range [][]orb.LineString{w.Land.Lines, w.Lakes.Lines, w.Borders, w.Rivers} {
		if len(lines) > 0 {
			text += " " + []string{"coast", "shores", "borders", "rivers"}[i]
		}
	}
	return text
}

func TestAWorldMapMayBeCutAnywhere(t *testing.T) {
	for _, kind := range []projection.Kind{projection.VanDerGrinten, projection.EqualEarth} {
		for _, center := range []orb.Point{{0, 0}, {11, 0}, {150, 20}, {-90, -40}, {180, 0}} {
			v := projection.Around(kind, center, 20000e3)
			checkPlaces(t, v)
			w := basemap.Builtin(v, tolerance)
			_, east := v.Cut()
			if d := distance(w.Land.Lines, v.Project(orb.Point{east, -88})); d < tolerance {
				t.Errorf("%s around %v: a coast runs along the cut", kind, center)
			}
			if w.Globe != nil && (!painted(w.Globe, v.Project(orb.Point{east - 2, 30})) || painted(w.Globe, v.Unrolled(orb.Point{east + 2, 30}))) {
				t.Errorf("%s around %v: the sea does not end at the cut", kind, center)
			}
		}
	}
}

func TestRegionsShowWhereTheyAreLargeEnough(t *testing.T) {
	redRiver, ljubljana := orb.Point{-100, 35.5}, orb.Point{14.7, 46.1}
	for _, c := range []struct {
		near orb.Point
		km   float64
		want bool
	}{{redRiver, 40, true}, {redRiver, 2500, true}, {redRiver, 9000, false}, {ljubljana, 60, true}, {ljubljana, 400, false}} {
		w := basemap.Builtin(around(c.near[0], c.near[1], c.km), tolerance)
		if got := distance(w.Regions, orb.Point{})*c.km < 10; got != c.want {
			t.Errorf("%.0f km around %v: regions shown = %v", c.km, c.near, got)
		}
	}
}

func TestTheSeaEndsWithTheWorld(t *testing.T) {
	v := projection.Fit(projection.Azimuthal, lattice())
	globe := basemap.Builtin(v, tolerance).Globe
	if !painted(globe, orb.Point{0.99 * v.Horizon(), 0}) || painted(globe, orb.Point{1.01 * v.Horizon(), 0}) {
		t.Errorf("the sea does not end at the antipode, at radius %.3f", v.Horizon())
	}
}

func lattice() (points []orb.Point) {
	for lon := -180.0; lon < 180; lon += 10 {
		for lat := -90.0; lat <= 90; lat += 10 {
			points = append(points, orb.Point{lon, lat})
		}
	}
	return points
}

func vertices(w basemap.World) (n int) {
	for _, lines := range [][]orb.LineString{w.Land.Lines, w.Lakes.Lines, w.Borders, w.Regions, w.Rivers} {
		for _, line := range lines {
			n += len(line)
		}
	}
	return n
}

func TestDetailFollowsThePage(t *testing.T) {
	for _, km := range []float64{300, 2000, 20000} {
		v := around(8, 61, km)
		page, poster := vertices(basemap.Builtin(v, tolerance)), vertices(basemap.Builtin(v, tolerance/5))
		if page > 25_000 || poster < page*3/2 {
			t.Errorf("%.0f km around Norway has %d vertices on a page and %d on a poster", km, page, poster)
		}
	}
}

func BenchmarkBuiltin(b *testing.B) {
	benchmark := func(name string, v projection.View) {
		b.Run(name, func(b *testing.B) {
			var w basemap.World
			for b.Loop() {
				w = basemap.Builtin(v, tolerance)
			}
			b.ReportMetric(float64(vertices(w)), "vertices")
		})
	}
	for _, zoom := range []maptile.Zoom{0, 3, 6, 9} {
		benchmark(fmt.Sprint("zoom", zoom), projection.Tile(projection.Mercator, projection.TileAt(orb.Point{14.25, 40.85}, zoom)))
	}
	benchmark("globe", around(14.25, 40.85, 20000))
}
