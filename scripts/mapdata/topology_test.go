package main

import (
	"slices"
	"testing"

	"github.com/paulmach/orb"
	"github.com/paulmach/orb/planar"
)

func square(x, y int) nodePath {
	return nodePath{{x, y}, {x + 1, y}, {x + 1, y + 1}, {x, y + 1}, {x, y}}
}

func TestDissolveLeavesSimpleRings(t *testing.T) {
	// Seven squares around a hole, which touches the outside at a corner.
	rings := []nodePath{square(1, 0), square(2, 0), square(3, 0), square(3, 1), square(3, 2), square(2, 2), square(1, 1)}
	var areas []float64
	for _, ring := range dissolve(rings) {
		_, area := planar.CentroidArea(orb.Ring(degreeGrid(1).degrees(ring)))
		areas = append(areas, area)
	}
	if slices.Sort(areas); !slices.Equal(areas, []float64{-1, 8}) {
		t.Errorf("the rings have areas %v, want a hole of 1 in 8", areas)
	}
}

func TestDissolveMendsACutWithUnlikeSides(t *testing.T) {
	west, east := nodePath{{-2, 0}, {0, 0}, {0, 4}, {-2, 4}, {-2, 0}}, nodePath{{0, 0}, {2, 0}, {2, 4}, {0, 4}, {0, 3}, {0, 0}}
	outline := dissolve([]nodePath{west, east})
	if len(outline) != 1 || planar.Length(orb.LineString(degreeGrid(1).degrees(outline[0]))) != 16 {
		t.Errorf("the outline is %v", outline)
	}
}

func TestBordersAreListedOnce(t *testing.T) {
	enclave, hole := square(11, 1), square(11, 1)
	slices.Reverse(hole)
	around := nodePath{{10, 0}, {13, 0}, {13, 3}, {10, 3}, {10, 0}}
	got := sharedBorders([][]nodePath{{square(1, 0)}, {square(2, 0)}, {square(5, 5)}, {around, hole}, {enclave}})
	if want := []nodePath{{{2, 0}, {2, 1}}, hole}; !slices.EqualFunc(got, want, slices.Equal) {
		t.Errorf("borders = %v, want %v", got, want)
	}
}
