package layout_test

import (
	"strings"
	"testing"

	"github.com/orbitlabel/orbitlabel/internal/figuretest"
)

func TestPageSizes(t *testing.T) {
	for page, want := range map[string][2]float64{"A4": {210, 297}, "letter": {215.9, 279.4}, "300x200mm": {300, 200}} {
		f := figuretest.Figure(t, figuretest.Scatter(1, "A", "B"), "page: "+page)
		wantNear(t, page+"'s width", f.Scene.Width, want[0], 1e-9)
		wantNear(t, page+"'s height", f.Scene.Height, want[1], 1e-9)
	}
}

func TestAPageWithNoHeightGrowsWithItsKey(t *testing.T) {
	plain, keyed := figuretest.Figure(t, valued(1, 1, 1, 1), donut), figuretest.Figure(t, valued(1, 1000, 1, 1), donut)
	if plain.Disk != keyed.Disk || keyed.Scene.Height <= plain.Scene.Height {
		t.Errorf("with a key, the disk went from %v to %v and the height from %g to %g", plain.Disk, keyed.Disk, plain.Scene.Height, keyed.Scene.Height)
	}
}

func TestAPageWithNoRoomIsRefused(t *testing.T) {
	batch, err := figuretest.Plan(t, figuretest.Scatter(1, figuretest.Numbered(100)...), donut, "page: 100x100mm", "max-labels: 100")
	figuretest.Must(t, err)
	_, err = batch.Compose(t.Context(), batch.Frames[0])
	wantError(t, err, "no room", "--page", "--font-size")
}

func TestHeadings(t *testing.T) {
	places := []figuretest.Place{{Name: "Bern", Lon: 7.4, Lat: 46.9, Value: 1, Kind: "CH"}, {Name: "Zürich", Lon: 8.5, Lat: 47.4, Value: 2, Kind: "CH"}}
	for settings, want := range map[string]string{
		"":                            "Test places",
		"zoom: 6\npriority: value":    "Around Zürich|Tile 6/33/22",
		"group-by: kind\n" + donut:    "CH|Value",
		"title: none\nsubtitle: none": "",
		"group-by: kind\ntitle: '{top} in {group}'\nsubtitle: 'File {id}'\nmax-labels: 1": "Bern in CH|File CH · 1 of 2 labelled",
	} {
		if got := printed(figuretest.Figure(t, places, settings), "title"); got != want {
			t.Errorf("with %q the heading is %q, want %q", settings, got, want)
		}
	}
}

func TestShortenedHeadingsGetAWarning(t *testing.T) {
	long := strings.Repeat("word ", 100)
	f := figuretest.Figure(t, figuretest.Scatter(1, "A"), "title: "+long, "subtitle: "+long, "credit: "+long)
	wantText(t, strings.Join(f.Warnings, "\n"), "--title", "--subtitle", "--credit")
}

func TestScaleBarSaysWhereItHolds(t *testing.T) {
	for settings, want := range map[string]string{"zoom: 12": "2 km", "zoom: 2": "2,000 km at the centre", plane: "20 units"} {
		if got := printed(figuretest.Figure(t, []figuretest.Place{{Name: "A", Lon: 8, Lat: 47}}, settings), "scale"); got != want {
			t.Errorf("with %q the scale bar says %q, want %q", settings, got, want)
		}
	}
}
