package sheet_test

import (
	"slices"
	"testing"

	"github.com/paulmach/orb"
	"github.com/paulmach/orb/planar"

	"github.com/orbitlabel/orbitlabel/internal/basemap/sheet"
)

func TestThinClosesNarrowInletsAndKeepsBays(t *testing.T) {
	coast := []orb.Point{{0, 0}, {10, 0}, {10.01, 5}, {10.02, 0}, {20, 0}, {25, 5}, {30, 0}}
	want := []orb.Point{{0, 0}, {20, 0}, {25, 5}, {30, 0}}
	if got := sheet.Thin(coast, 0.5, sheet.Plane); !slices.Equal(got, want) {
		t.Errorf("got %v, want %v", got, want)
	}
}

func TestSpecksAreJudgedOnTheGround(t *testing.T) {
	for lat, want := range map[float64]bool{0: false, 80: true} {
		island := []orb.Point{{0, lat}, {1, lat}, {1, lat + 1}, {0, lat + 1}, {0, lat}}
		if got := sheet.Speck(island, 0.2, sheet.Degrees); got != want {
			t.Errorf("a square degree at latitude %v: speck is %t", lat, got)
		}
	}
}

func TestRoundCutsCornersWithinItsReach(t *testing.T) {
	square := orb.LineString{{0, 0}, {10, 0}, {10, 10}, {0, 10}, {0, 0}}
	got := orb.LineString(sheet.Round(square, 2, 0.01))
	if got[0] != got[len(got)-1] {
		t.Errorf("the ring is open: %v", got)
	}
	for _, corner := range square {
		if d := planar.DistanceFrom(got, corner); d < 0.5 || d > 1 {
			t.Errorf("the curve passes %.2f from %v", d, corner)
		}
	}
	if d := planar.DistanceFrom(got, orb.Point{2.1, 0}); d > 1e-9 {
		t.Errorf("beyond the reach, a side moved by %v", d)
	}
	if open := sheet.Round(square[:3], 2, 0.01); open[0] != square[0] || open[len(open)-1] != square[2] {
		t.Errorf("the ends of a line moved: %v", open)
	}
}
