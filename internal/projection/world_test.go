package projection

import (
	"fmt"
	"math"
	"math/rand/v2"
	"os/exec"
	"strings"
	"testing"

	"github.com/paulmach/orb"
	"github.com/paulmach/orb/planar"

	"github.com/orbitlabel/orbitlabel/internal/testkit/testenv"
)

var worldKinds = map[Kind]string{VanDerGrinten: "+proj=vandg", EqualEarth: "+proj=eqearth"}

func TestWorldProjectionsAgreeWithPROJ(t *testing.T) {
	for kind, definition := range worldKinds {
		var places []orb.Point
		var input strings.Builder
		for lon := -180.0; lon <= 180; lon += 22.5 {
			for lat := -90.0; lat <= 90; lat += 7.5 {
				places = append(places, orb.Point{lon, lat})
				fmt.Fprintln(&input, lon, lat)
			}
		}
		proj := exec.CommandContext(t.Context(), testenv.Program(t, "proj"), definition, "+R=1", "-f", "%.9f")
		proj.Stdin = strings.NewReader(input.String())
		out, err := proj.Output()
		if err != nil {
			t.Fatal(err)
		}
		answers := strings.NewReader(string(out))
		for _, p := range places {
			var want orb.Point
			if _, err := fmt.Fscan(answers, &want[0], &want[1]); err != nil {
				t.Fatal(err)
			}
			if got := newView(kind, orb.Point{}, 1).Project(p); planar.Distance(got, want) > 1e-6 {
				t.Errorf("%s puts %v at %v, and PROJ at %v", kind, p, got, want)
			}
		}
	}
}

func TestWorldProjectionsHoldAtEveryScale(t *testing.T) {
	rng := rand.New(rand.NewPCG(3, 4))
	for i := range 300 {
		kind := []Kind{VanDerGrinten, EqualEarth}[i%2]
		center, radius := orb.Point{360*rng.Float64() - 180, float64(rng.IntN(17)*10 - 80)}, 100*math.Pow(2e5, rng.Float64())
		v, ground := Around(kind, center, radius), Around(Azimuthal, center, radius)
		for range 20 {
			sin, cos := math.Sincos(7 * rng.Float64())
			r := math.Sqrt(rng.Float64())
			at := v.Project(ground.Unproject(orb.Point{r * cos, r * sin}))
			place := v.Unproject(at)
			if math.Hypot(at[0], at[1]) > 1 || planar.Distance(v.Project(place), at) > 1e-6 || !v.Bound().Contains(place) {
				t.Fatalf("%s, %.0f m around %v: %v is at %v, in %v", kind, radius, center, place, at, v.Bound())
			}
		}
		east := v.Project(ground.Unproject(orb.Point{1e-4, 0}))
		if got := east[0] * v.Scale() / (1e-4 * radius); math.Abs(got-1) > 1e-3 {
			t.Errorf("%s, %.0f m around %v: the scale is off by a factor of %g", kind, radius, center, got)
		}
	}
}

func TestTheCutAvoidsTheData(t *testing.T) {
	cities := []orb.Point{{-118, 34}, {-74, 41}, {-47, -24}, {0, 51}, {28, -26}, {77, 29}, {140, 36}, {151, -34}}
	for name, c := range map[string]struct {
		points []orb.Point
		cut    float64
	}{
		"great cities":    {cities, -169},
		"and Polynesia":   {append([]orb.Point{{-172, -14}, {-175, -21}, {-170, -19}}, cities...), -30},
		"one side":        {[]orb.Point{{160, 0}, {-140, 10}}, 10},
		"a gap elsewhere": {[]orb.Point{{-170, 0}, {-150, 0}, {-120, 0}, {-95, 0}, {-70, 0}, {-50, 0}, {-30, 0}, {-10, 0}, {170, 0}, {150, 0}, {40, 0}}, -138},
	} {
		v := Fit(VanDerGrinten, c.points)
		if _, east := v.Cut(); math.Abs(math.Remainder(east-c.cut, 360)) > 1e-6 {
			t.Errorf("%s: the cut is at %v, want %v", name, math.Remainder(east, 360), c.cut)
		}
		if !v.Covered(1 - 1e-9) {
			t.Errorf("%s: the world does not fill the disk", name)
		}
		for _, p := range c.points {
			if at := v.Project(p); math.Hypot(at[0], at[1]) > 1 {
				t.Errorf("%s: %v is out of view", name, p)
			}
		}
	}
}

func TestSpansWorld(t *testing.T) {
	for name, c := range map[string]struct {
		points []orb.Point
		want   bool
	}{
		"New York, London, Tokyo": {[]orb.Point{{-74, 41}, {0, 51}, {140, 36}, {-118, 34}}, true},
		"London, Sydney":          {[]orb.Point{{0, 51}, {151, -34}}, true},
		"the Americas":            {[]orb.Point{{-150, 61}, {-68, -55}, {-35, -8}}, false},
		"Eurasia":                 {[]orb.Point{{-9, 39}, {140, 36}, {104, 1}}, false},
		"the Arctic":              {[]orb.Point{{-150, 61}, {-50, 64}, {19, 70}, {130, 62}}, false},
		"nothing":                 {nil, false},
	} {
		if got := SpansWorld(c.points); got != c.want {
			t.Errorf("%s: %v", name, got)
		}
	}
}
