package layout_test

import (
	"slices"
	"testing"

	"github.com/orbitlabel/orbitlabel/internal/scene"
	"github.com/orbitlabel/orbitlabel/internal/testkit/figuretest"
	"github.com/orbitlabel/orbitlabel/layout"
)

func TestSpacingAllowsForTheSizeOfDots(t *testing.T) {
	places := []figuretest.Place{{Name: "City", Value: 9}, {Name: "Twin", Lon: 2, Value: 8}, {Name: "Village", Lon: 40, Value: 1}}
	for sizes, want := range map[string][]string{"": {"City", "Twin"}, "size-by: value": {"City", "Village"}} {
		f := figuretest.Figure(t, places, plane, "priority: value", "max-labels: 2", "spacing: 1mm", sizes)
		if got := labelTexts(f); !slices.Equal(got, want) {
			t.Errorf("with %q the labels are %v, want %v", sizes, got, want)
		}
	}
}

// Germany's row is in tile 2/2/1. Spain's is in the next tile, but its shape reaches into view.
func TestATilesFingerprintCoversThePlacesOfOtherTiles(t *testing.T) {
	fingerprint := func(spain, chile float64) [32]byte {
		places := []figuretest.Place{{Name: "Germany", Value: 5}, {Name: "Spain", Value: spain}, {Name: "Chile", Value: chile}}
		batch, err := figuretest.Plan(t, places, byName, "shade: value", "zoom: 2", "style: {shade-breaks: [4]}")
		figuretest.Must(t, err)
		tile := batch.Frames[slices.IndexFunc(batch.Frames, func(f layout.Frame) bool { return f.ID == "2/2/1" })]
		if tile.Len() != 1 {
			t.Fatalf("the tile has %d rows, want Germany alone", tile.Len())
		}
		sum, err := batch.FingerprintContext(t.Context(), tile)
		figuretest.Must(t, err)
		return sum
	}
	before := fingerprint(1, 1)
	if fingerprint(9, 1) == before {
		t.Error("Spain, which is in view, changed its shade and the fingerprint stayed")
	}
	if fingerprint(2, 9) != before {
		t.Error("the fingerprint changed, though no shade in view did")
	}
}

func TestAllThatIsDrawnForARowKnowsItsFeature(t *testing.T) {
	f := figuretest.Figure(t, named(neighbours...), byName, donut, "max-labels: 5", "other: false")
	filled := map[scene.Feature]bool{}
	for _, shape := range find[scene.Shape](f, "places") {
		filled[shape.Feature] = true
	}
	lines, dots, seen := find[scene.Shape](f, "leaders"), find[scene.Circle](f, "dots"), map[scene.Feature]bool{0: true}
	for i, label := range find[scene.Group](f, "labels") {
		if id := label.Feature; seen[id] || lines[i].Feature != id || dots[i].Feature != id || !filled[id] {
			t.Errorf("%s is feature %d, its leader %d and its dot %d; filled: %v", label.Title, id, lines[i].Feature, dots[i].Feature, filled[id])
		}
		seen[label.Feature] = true
	}
	if delete(filled, 0); len(seen) != 6 || len(filled) != len(neighbours) {
		t.Errorf("%d labels and %d fills have features, want 5 and %d", len(seen)-1, len(filled), len(neighbours))
	}
}
