package layout_test

import (
	"fmt"
	"image/color"
	"slices"
	"strings"
	"testing"

	"github.com/orbitlabel/orbitlabel/internal/scene"
	"github.com/orbitlabel/orbitlabel/internal/testkit/figuretest"
	"github.com/orbitlabel/orbitlabel/layout"
)

func TestADonutsDotLeaderAndSectorShareAColour(t *testing.T) {
	for n := 2; n <= 12; n++ {
		f := figuretest.Figure(t, figuretest.Scatter(1, figuretest.Numbered(n)...), donut)
		dots, leaders, ring := find[scene.Circle](f, "dots"), find[scene.Shape](f, "leaders"), sectors(f)
		for i, s := range ring {
			if s.band.Fill != dots[i].Fill || s.band.Fill != leaders[i].Stroke {
				t.Errorf("sector %v has dot %v and leader %v", s.band.Fill, dots[i].Fill, leaders[i].Stroke)
			}
		}
	}
}

func TestAValueHasOneColourInEveryFigure(t *testing.T) {
	places := figuretest.Scatter(1, figuretest.Numbered(60)...)
	for i := range places {
		places[i].Kind = []string{"north", "south", "east", "west", ""}[i%5]
		places[i].Name = "In " + places[i].Kind
	}
	colors, owners := map[string]color.NRGBA{"In north": red}, map[color.NRGBA]bool{}
	for _, f := range figuretest.Figures(t, places, "zoom: 7", "color-by: kind", `style: {colors: {north: "#ff0000"}}`) {
		for i, s := range sectors(f) {
			name := f.Labels[i].Text
			if known, ok := colors[name]; ok && known != s.band.Fill {
				t.Errorf("%s: %q is %v, and elsewhere %v", f.ID, name, s.band.Fill, known)
			}
			colors[name], owners[s.band.Fill] = s.band.Fill, true
			wantText(t, printed(f, "legend"), "Kind|", strings.TrimSpace(name[2:]))
		}
	}
	if len(owners) != 5 {
		t.Errorf("five values have the colours %v", colors)
	}
}

func kinds(n int) []figuretest.Place {
	places := figuretest.Scatter(1, figuretest.Numbered(n)...)
	for i := range places {
		places[i].Kind = fmt.Sprint(i)
	}
	return places
}

// appearance is all that tells one swatch from another.
func appearance(item scene.Item) string {
	if shape, ok := item.(scene.Shape); ok {
		corner := shape.Path.StartPos().Sub(shape.Path.Coords()[1])
		return fmt.Sprintf("%v %.1f %.1f", shape.Fill, corner.X, corner.Y)
	}
	return fmt.Sprint(item.(scene.Circle).Fill)
}

func swatches(f *layout.Figure) []scene.Item {
	return slices.DeleteFunc(find[scene.Item](f, "legend"), func(item scene.Item) bool {
		_, isText := item.(scene.Text)
		return isText
	})
}

func TestNoTwoEntriesOfALegendLookAlike(t *testing.T) {
	for _, setting := range []string{"", "theme: mono", "zoom: 6", `style: {palette: [red, green, blue, black]}`} {
		for _, f := range figuretest.Figures(t, kinds(20), "color-by: kind", setting) {
			seen := map[string]bool{}
			for _, swatch := range swatches(f) {
				seen[appearance(swatch)] = true
			}
			if len(seen) != len(f.Labels) || len(f.Warnings) > 0 {
				t.Errorf("%q: %d values have %d looks; warnings: %v", setting, len(f.Labels), len(seen), f.Warnings)
			}
		}
	}
}

func TestValuesThatShareALookGetAWarning(t *testing.T) {
	f := figuretest.Figure(t, kinds(12), "color-by: kind", "style: {palette: [red]}")
	wantText(t, strings.Join(f.Warnings, "\n"), "some share one", "style.palette")
	wantText(t, printed(f, "legend"), "8|9|10|11")
}

func TestUnlabelledDotsTakeTheirValuesColour(t *testing.T) {
	places := figuretest.Scatter(1, "A", "B")
	places[0].Kind, places[1].Kind = "a", "b"
	f := figuretest.Figure(t, places, "color-by: kind", "max-labels: 1", `style: {colors: {b: "#ff0000"}}`)
	if dots := find[scene.Shape](f, "small-dots"); len(dots) != 1 || dots[0].Stroke != red {
		t.Errorf("the small dots are %v", dots)
	}
	wantText(t, printed(f, "legend"), "b|a") // a pinned value comes first
}

const ownPalette = `style: {palette: ["#1e4e79", "#c2452d", "#e19f24", "#197e78", "#6a214b", "#5b9bd5", "#c879a7"]}`

func TestSectorsAreAlikeUnlessPinned(t *testing.T) {
	places := valued(1, 9, 8, 7, 6, 5, 4, 3, 2)
	places[0].Name = "Pinned"
	ring := sectors(figuretest.Figure(t, places, donut, `style: {colors: {Pinned: "#ff0000"}}`))
	for i, s := range ring {
		if (s.band.Fill == red) != (i == 0) || i > 0 && s.band.Fill != ring[1].band.Fill {
			t.Errorf("sector %d is %v", i, s.band.Fill)
		}
	}
}

func TestSectorsWithOnlySliversBetweenThemDiffer(t *testing.T) {
	for slivers := range 12 {
		values := append([]float64{9000, 900}, slices.Repeat([]float64{1}, slivers)...)
		for seed := range uint64(4) {
			ring := sectors(figuretest.Figure(t, valued(seed, values...), donut, ownPalette, "effort: fast", "basemap: [none]"))
			if ring[0].band.Fill == ring[1].band.Fill {
				t.Errorf("with %d slivers, both sectors are %v", slivers, ring[0].band.Fill)
			}
		}
	}
}

func TestStyleSetsWidthsAndSizes(t *testing.T) {
	f := figuretest.Figure(t, figuretest.Scatter(1, "A"), `style: {leader-width: 0.5mm, dot-radius: 2mm, dot: "#ff0000", ring: "#0000ff"}`)
	dot := find[scene.Circle](f, "dots")[0]
	if width := find[scene.Shape](f, "leaders")[0].Width; width != 0.5 || dot.Radius != 2 || dot.Fill != red || sectors(f)[0].band.Fill != blue {
		t.Errorf("the leader is %g wide, the dot %v and the ring %v", width, dot, sectors(f)[0].band.Fill)
	}
}

func TestSwatchesHaveTheColoursThatTheyExplain(t *testing.T) {
	places := figuretest.Scatter(1, "a", "b", "c")
	for i := range places {
		places[i].Kind = places[i].Name
	}
	legend := figuretest.Figure(t, places, "color-by: kind")
	key := figuretest.Figure(t, valued(1, 1e6, 1, 1, 1), donut, "text: along")
	for f, explained := range map[*layout.Figure][]sector{legend: sectors(legend), key: sectors(key)[1:]} {
		swatches := find[scene.Circle](f, "legend")
		if len(swatches) != 3 {
			t.Fatalf("%d swatches, want 3", len(swatches))
		}
		for i, s := range explained {
			if swatches[i].Fill != s.band.Fill {
				t.Errorf("swatch %d is %v, and its sector %v", i, swatches[i].Fill, s.band.Fill)
			}
		}
	}
}
