package layout_test

import (
	"slices"
	"testing"

	"github.com/tdewolff/canvas"

	"github.com/orbitlabel/orbitlabel/internal/scene"
	"github.com/orbitlabel/orbitlabel/internal/testkit/figuretest"
)

func TestAHighlightsOutlineLeavesAPlaceItsShade(t *testing.T) {
	places := []figuretest.Place{{Name: "Japan", Value: 84}, {Name: "Brazil", Value: 75}, {Name: "Chad", Value: 55}}
	f := figuretest.Figure(t, places, byName, "shade: value", "highlight: [name=Japan]")
	outlines := find[scene.Group](f, "places")
	if len(outlines) != 1 {
		t.Fatalf("%d outlines are clipped, want Japan's", len(outlines))
	}
	var covered []bool
	for _, dot := range find[scene.Circle](f, "dots") {
		covered = append(covered, outlines[0].Clip.Contains(dot.Center.X, dot.Center.Y, canvas.NonZero))
	}
	if want := []bool{false, true, true}; !slices.Equal(covered, want) {
		t.Errorf("Japan's outline may cover the three dots: %v, want %v", covered, want)
	}
}
