package projection_test

import (
	"math"
	"slices"
	"testing"

	"github.com/paulmach/orb"
	"github.com/paulmach/orb/planar"

	"github.com/orbitlabel/orbitlabel/internal/basemap"
	"github.com/orbitlabel/orbitlabel/internal/projection"
)

// tissot is what a view does to a small circle on the ground.
type tissot struct{ area, bend, tilt float64 } // the scale of areas; angular distortion and the tilt of north, in degrees

func tissotAt(v projection.View, p orb.Point) tissot {
	const nudge, degree = 1e-4, math.Pi / 180
	at, east, north := v.Project(p), v.Project(orb.Point{p[0] + nudge/math.Cos(p[1]*degree), p[1]}), v.Project(orb.Point{p[0], p[1] + nudge})
	a, b, c, d := (east[0]-at[0])/nudge/degree, (north[0]-at[0])/nudge/degree, (east[1]-at[1])/nudge/degree, (north[1]-at[1])/nudge/degree
	return tissot{a*d - b*c, 2 * math.Asin(math.Hypot(a-d, b+c)/math.Hypot(a+d, b-c)) / degree, math.Abs(math.Atan2(b, d)) / degree}
}

func TestCompactGivesEveryPlaceOnePositionInTheDisk(t *testing.T) {
	v := projection.Fit(projection.Compact, nil)
	for lat := -89.99; lat < 90; lat += 1.497 {
		for lon := projection.CompactCut + 0.01; lon < projection.CompactCut+359.8; lon += 1.499 {
			p := orb.Point{lon, lat}
			if radius := planar.Distance(v.Project(p), orb.Point{}); radius > 0.97 {
				t.Fatalf("%v is at radius %.3f", p, radius)
			}
			if math.Abs(lat) < 89 && tissotAt(v, p).area <= 0 {
				t.Fatalf("the map is folded at %v", p)
			}
		}
		p := orb.Point{lat * 1.8, lat}
		if back := v.Unproject(v.Project(p)); planar.Distance(back, p) > 1e-6 || !v.OnEarth(v.Project(p)) {
			t.Errorf("%v comes back as %v", p, back)
		}
	}
	if v.OnEarth(orb.Point{0, 0.99}) {
		t.Error("the rim is beyond the world's edge")
	}
}

func TestCompactMakesLandLargerAndTruerInArea(t *testing.T) {
	compact := projection.Fit(projection.Compact, nil)
	whole := projection.Around(projection.VanDerGrinten, compact.Center(), math.Pi*projection.EarthRadius)
	var areas, gains, tilts []float64
	var bend, tilt float64
	for sin := -0.86; sin < 0.913; sin += 0.02 { // evenly over the ground, from 60° S to 66° N
		for lon := -168.0; lon < 180; lon += 2 {
			if p := (orb.Point{lon, math.Asin(sin) * 180 / math.Pi}); basemap.OnLand(p) {
				circle := tissotAt(compact, p)
				areas, gains, tilts = append(areas, circle.area), append(gains, circle.area/tissotAt(whole, p).area), append(tilts, circle.tilt)
				bend, tilt = bend+circle.bend, tilt+circle.tilt
			}
		}
	}
	at := func(values []float64, percentile int) float64 {
		return slices.Sorted(slices.Values(values))[len(values)*percentile/100]
	}
	n := float64(len(areas))
	for _, c := range []struct {
		what             string
		got, least, most float64
	}{
		{"median scale", math.Sqrt(at(areas, 50)), 0.5, 0.55},
		{"median gain in area", at(gains, 50), 1.95, 3},
		{"95th over 5th percentile of areas", at(areas, 95) / at(areas, 5), 1, 1.9},
		{"mean angular distortion", bend / n, 0, 11},
		{"mean tilt of north", tilt / n, 0, 5},
		{"99th percentile of tilt", at(tilts, 99), 0, 22},
		{"gain in area in Europe", tissotAt(compact, orb.Point{10, 50}).area / tissotAt(whole, orb.Point{10, 50}).area, 1, 3},
	} {
		t.Logf("%s: %.2f", c.what, c.got)
		if c.got < c.least || c.got > c.most {
			t.Errorf("the %s is not from %g to %g", c.what, c.least, c.most)
		}
	}
}
