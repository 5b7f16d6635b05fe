package projection

import (
	"math"
	"testing"

	"github.com/paulmach/orb"
	"github.com/paulmach/orb/planar"
)

func TestATurnedViewShowsTheSameGround(t *testing.T) {
	place := orb.Point{11, 41}
	for _, kind := range []Kind{Azimuthal, Mercator, Planar, VanDerGrinten, EqualEarth} {
		upright := Around(kind, orb.Point{10, 40}, 500e3)
		v, before := upright.Turned(90), upright.Project(place)
		if got, want := v.Project(place), (orb.Point{-before[1], before[0]}); planar.Distance(got, want) > 1e-12 {
			t.Errorf("%s: the place is at %v, want %v", kind, got, want)
		}
		if back := v.Unproject(v.Project(place)); planar.Distance(back, place) > 1e-6 {
			t.Errorf("%s: the place comes back as %v", kind, back)
		}
		if v.Bound() != upright.Bound() || v.Turned(360) != upright || math.Abs(v.North()[0]+1) > 1e-12 {
			t.Errorf("%s: got the bound %v, and north at %v", kind, v.Bound(), v.North())
		}
	}
}
