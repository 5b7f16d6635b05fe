package layout_test

import (
	"math"
	"slices"
	"testing"

	"github.com/orbitlabel/orbitlabel/internal/scene"
	"github.com/orbitlabel/orbitlabel/internal/testkit/figuretest"
	"github.com/orbitlabel/orbitlabel/layout"
)

func labelTexts(f *layout.Figure) (texts []string) {
	for _, l := range f.Labels {
		texts = append(texts, l.Text)
	}
	return texts
}

func TestSpacingPassesOverTheLesserOfTwoNeighbours(t *testing.T) {
	places := []figuretest.Place{{Name: "Suburb", Lon: 3, Value: 5}, {Name: "City", Value: 9}, {Name: "Village", Lon: 40, Value: 1}}
	for spacing, want := range map[string][]string{"0": {"City", "Suburb"}, "5mm": {"City", "Village"}, "auto": {"City", "Village"}} {
		f := figuretest.Figure(t, places, plane, "priority: value", "max-labels: 2", "spacing: "+spacing)
		if got := labelTexts(f); !slices.Equal(got, want) {
			t.Errorf("a spacing of %s labels %v, want %v", spacing, got, want)
		}
	}
}

func TestAFarRowBecomesAPointer(t *testing.T) {
	places := append(figuretest.Scatter(1, figuretest.Numbered(12)...), figuretest.Place{Name: "Due south", Lon: 10, Lat: -43.5, Value: 7})
	f := figuretest.Figure(t, places, donut)
	pointer := f.Instance.Features[12]
	if f.Far != 1 || f.Labels[12].Lat != -43.5 || *f.Labels[12].Value != 7 || pointer.Y > -0.93 || math.Abs(pointer.X) > 0.03 {
		t.Errorf("%d are far; the last is %+v at %+v", f.Far, f.Labels[12], pointer)
	}
	wantText(t, printed(f, "numbers"), "10,000 km")
	wantText(t, printed(figuretest.Figure(t, places, "units: mi"), "numbers"), "6,200 mi")
	if near := figuretest.Figure(t, places[:12], donut); printed(f, "scale") != printed(near, "scale") || near.Far > 0 {
		t.Errorf("the scale is %s, and %s without the far row", printed(f, "scale"), printed(near, "scale"))
	}
	if all := figuretest.Figure(t, places, "frame: all"); all.Far != 0 || printed(all, "numbers") != "" {
		t.Errorf("with every row in the frame, %d are far", all.Far)
	}
}

func TestANarrowGapPartsAFarChainFromManyRows(t *testing.T) {
	places := figuretest.Scatter(1, figuretest.Numbered(2000)...)
	for i := range 12 {
		places = append(places, figuretest.Place{Name: "Island", Lon: 10, Lat: 50.5 + 0.7*float64(i)})
	}
	if f := figuretest.Figure(t, places, "effort: fast", "basemap: [none]"); f.Far != 12 {
		t.Errorf("%d of 12 islands are far", f.Far)
	}
}

func TestScatteredRowsAreNotFar(t *testing.T) {
	for seed := range uint64(30) {
		if f := figuretest.Figure(t, figuretest.Scatter(seed, figuretest.Numbered(3+int(seed))...), "effort: fast", "basemap: [none]"); f.Far > 0 {
			t.Errorf("seed %d: %d rows are far", seed, f.Far)
		}
	}
}

func TestHighlightedRowsAreAlwaysLabelledAndStandOut(t *testing.T) {
	places := valued(1, 9, 8, 7, 1)
	places[3].Lon, places[3].Lat = places[0].Lon, places[0].Lat+0.3
	for _, setting := range []string{"priority: value", donut} {
		f := figuretest.Figure(t, places, setting, "max-labels: 2", "highlight: [name=Town 4]", "title: '{top}'", `style: {accent: "#ff0000"}`)
		ring, dots := sectors(f), find[scene.Circle](f, "dots")
		if !slices.Equal(labelTexts(f), []string{"Town 4", "Town 1"}) || f.Title != "Town 1" {
			t.Fatalf("%q labels %v", f.Title, labelTexts(f))
		}
		if ring[0].band.Fill != red || dots[0].Fill != red || ring[1].band.Fill.G < 0xc0 {
			t.Errorf("the sectors are %v and %v", ring[0].band.Fill, ring[1].band.Fill)
		}
	}
}

func TestADotsAreaFollowsItsSize(t *testing.T) {
	places := []figuretest.Place{{Name: "A", Value: 400}, {Name: "B", Lon: 5, Value: 100}, {Name: "C", Lat: 50, Value: 25}}
	f := figuretest.Figure(t, places, plane, "size-by: value", "max-labels: 2")
	dots, small := find[scene.Circle](f, "dots"), find[scene.Circle](f, "small-dots")
	wantNear(t, "the ratio of the radii", dots[0].Radius/dots[1].Radius, 2, 1e-9)
	wantNear(t, "the ratio to the unlabelled dot", dots[0].Radius/small[0].Radius, 4, 1e-9)
	if gap := dots[0].Center.Sub(dots[1].Center).Length() - dots[0].Radius - dots[1].Radius; gap > 0 || !dots[1].Stroked() {
		t.Errorf("the dots are %.1f mm apart, and the smaller has the edge %v; want an overlap that shows both", gap, dots[1].Stroke)
	}
	legend := find[scene.Circle](f, "legend")
	wantText(t, printed(f, "legend"), "Value|", "|400")
	wantNear(t, "the legend's dot for 400", legend[len(legend)-1].Radius, dots[0].Radius, 1e-9)
}
