package layout_test

import (
	"slices"
	"testing"

	"github.com/paulmach/orb"

	"github.com/orbitlabel/orbitlabel/internal/scene"
	"github.com/orbitlabel/orbitlabel/internal/testkit/figuretest"
)

func TestATerritoryDoesNotTakeItsCountrysFill(t *testing.T) {
	// The figure in which French Guiana has a row shows where it lies in the other.
	names := []string{"France", "Brazil", "Senegal", "Venezuela", "Spain"}
	with := figuretest.Figure(t, named(append(names, "French Guiana")...), byName, donut)
	var guiana orb.Point
	for i, dot := range find[scene.Circle](with, "dots") {
		if with.Labels[i].Text == "French Guiana" {
			guiana = orb.Point{dot.Center.X, dot.Center.Y}
		}
	}
	over := slices.DeleteFunc(find[scene.Shape](figuretest.Figure(t, named(names...), byName, donut), "places"), func(s scene.Shape) bool {
		return s.Fill.A == 0 || !inside(outlines(s.Path), guiana)
	})
	if len(over) != 2 || over[1].Fill.A != 255 || over[1].Fill == over[0].Fill {
		t.Errorf("French Guiana has %d fills, want France's under an opaque one of its own", len(over))
	}
}
