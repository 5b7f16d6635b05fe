package main

import (
	"strings"
	"testing"

	"github.com/paulmach/orb"
	"github.com/paulmach/orb/planar"

	"github.com/orbitlabel/orbitlabel/internal/basemap/sheet"
)

// Two squares of 10° share a border, and a third is cut in two by the antimeridian.
const smallWorld = `{
	"transform": {"scale": [1, 1], "translate": [-180, -90]},
	"arcs": [
		[[190, 100], [0, -10]],
		[[190, 90], [-10, 0], [0, 10], [10, 0]],
		[[190, 100], [10, 0], [0, -10], [-10, 0]],
		[[355, 90], [0, 10], [5, 0], [0, -10], [-5, 0]],
		[[0, 90], [0, 4], [0, 6], [5, 0], [0, -10], [-5, 0]]
	],
	"objects": {"countries": {"geometries": [{"arcs": [[0, 1]]}, {"arcs": [[2, -1]]}, {"arcs": [[[3]], [[4]]]}]}}
}`

func TestCountriesBecomeLandAndBorders(t *testing.T) {
	world, err := decodeTopology(strings.NewReader(smallWorld))
	if err != nil {
		t.Fatal(err)
	}
	if got, want := world.sharedArcs("countries"), (orb.LineString{{10, 10}, {10, 0}}); len(got) != 1 || !got[0].Equal(want) {
		t.Errorf("borders = %v, want %v", got, want)
	}

	outlines := world.outlines("countries")
	var coast float64
	for _, outline := range outlines {
		coast += planar.Length(orb.LineString(sheet.Unwrap(outline, true)))
	}
	if len(outlines) != 2 || coast != 60+40 {
		t.Errorf("outlines = %v, with %v° of coast", outlines, coast)
	}
	land := sheet.OpenSeries(packSeries(outlines, true, 2000))
	for at, want := range map[orb.Point]int{{5, 5}: 1, {15, 5}: 1, {178, 5}: 1, {-178, 5}: 1, {25, 5}: 0} {
		if fine, coarse := land.At(0).Winding(at), land.At(coarsest).Winding(at); fine != want || coarse != want {
			t.Errorf("the land winds %d and %d times around %v, want %d", fine, coarse, at, want)
		}
	}
}
