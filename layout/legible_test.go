package layout_test

import (
	"image/color"
	"strings"
	"testing"

	"github.com/orbitlabel/orbitlabel/internal/scene"
	"github.com/orbitlabel/orbitlabel/internal/testkit/figuretest"
)

func TestGroundThatMayBeWaterIsNotDrawnAsLand(t *testing.T) {
	harbour := []figuretest.Place{{Name: "Quay", Lon: 5.36, Lat: 43.29}, {Name: "Island", Lon: 5.31, Lat: 43.28}}
	for setting, want := range map[string]color.NRGBA{"theme: light": {R: 0xff, G: 0xff, B: 0xff, A: 0xff}, `style: {land: "#ff0000"}`: red} {
		f := figuretest.Figure(t, harbour, setting)
		if got := groundAt(f, center(f)); got != want {
			t.Errorf("with %s the ground is %v, want %v", setting, got, want)
		}
	}
}

func TestAFewShadedDotsAreLarger(t *testing.T) {
	radius := func(settings ...string) float64 {
		return find[scene.Circle](figuretest.Figure(t, valued(1, 9, 8, 7), settings...), "dots")[0].Radius
	}
	if plain, shaded := radius(), radius("shade: value"); shaded < 1.25*plain {
		t.Errorf("a shaded dot has a radius of %.2f mm, and a plain one %.2f", shaded, plain)
	}
	if given := radius("shade: value", "style: {dot-radius: 0.7mm}"); given > 0.7 {
		t.Errorf("a dot of 0.7 mm grew to %.2f", given)
	}
}

func TestSmallDotsLeaveAWatchItsMap(t *testing.T) {
	f := figuretest.Figure(t, figuretest.Scatter(1, figuretest.Numbered(200)...), "bare: true", "page: 450x450px", "effort: fast")
	if width := find[scene.Shape](f, "small-dots")[0].Width; width > f.Disk.R/45 {
		t.Errorf("a dot is %.2f mm wide on a disk of radius %.0f", width, f.Disk.R)
	}
}

func TestTheLegendOfWholeSizesHasNoFraction(t *testing.T) {
	if legend := printed(figuretest.Figure(t, valued(1, 2, 5), "size-by: value"), "legend"); strings.Contains(legend, ".") {
		t.Errorf("the legend is %s", legend)
	}
}

func TestAWidePageDoesNotHeadItsRankingWithItsSubtitle(t *testing.T) {
	for subtitle, want := range map[string]bool{"": false, "Last year": true} {
		f := figuretest.Figure(t, valued(1, 9, 8, 7, 6, 5, 4), "shade: value", "page: 1200x675px", "subtitle: '"+subtitle+"'")
		if ranking := printed(f, "legend"); !strings.Contains(ranking, "Town 6") || (strings.Count(ranking, "Value") == 2) != want {
			t.Errorf("under %q the ranking is %s", subtitle, ranking)
		}
	}
}

func TestSizedDotsShrinkWithThePage(t *testing.T) {
	f := figuretest.Figure(t, valued(1, 9, 4, 1), "size-by: value", "page: 84mm")
	if largest := find[scene.Circle](f, "dots")[0].Radius; largest > f.Disk.R/10 {
		t.Errorf("a dot has a radius of %.1f mm, on a disk of %.0f", largest, f.Disk.R)
	}
}
