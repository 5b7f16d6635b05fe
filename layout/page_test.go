package layout_test

import (
	"strings"
	"testing"

	"github.com/orbitlabel/orbitlabel/internal/scene"
	"github.com/orbitlabel/orbitlabel/internal/testkit/figuretest"
)

func TestPageSizes(t *testing.T) {
	for page, want := range map[string][2]float64{"A4": {210, 297}, "letter": {215.9, 279.4}, "300x200mm": {300, 200}} {
		f := figuretest.Figure(t, figuretest.Scatter(1, "A", "B"), "page: "+page)
		wantNear(t, page+"'s width", f.Scene.Width, want[0], 1e-9)
		wantNear(t, page+"'s height", f.Scene.Height, want[1], 1e-9)
	}
}

func TestAPageWithNoHeightGrowsWithItsKey(t *testing.T) {
	plain, keyed := figuretest.Figure(t, valued(1, 1, 1, 1), donut), figuretest.Figure(t, valued(1, 1000, 1, 1), donut, "text: along")
	if plain.Disk != keyed.Disk || keyed.Scene.Height <= plain.Scene.Height {
		t.Errorf("with a key, the disk went from %v to %v and the height from %g to %g", plain.Disk, keyed.Disk, plain.Scene.Height, keyed.Scene.Height)
	}
}

func TestAPageWithNoRoomIsRefused(t *testing.T) {
	batch, err := figuretest.Plan(t, figuretest.Scatter(1, figuretest.Numbered(3)...), donut, "page: 60x60mm", "font-size: 14pt")
	figuretest.Must(t, err)
	_, err = batch.Compose(t.Context(), batch.Frames[0])
	wantError(t, err, "no room", "--page", "--font-size")
}

func TestHeadings(t *testing.T) {
	places := []figuretest.Place{{Name: "Bern", Lon: 7.4, Lat: 46.9, Value: 1, Kind: "CH"}, {Name: "Zürich", Lon: 8.5, Lat: 47.4, Value: 2, Kind: "CH"}}
	for settings, want := range map[string]string{
		"":                            "Test places",
		"zoom: 6\npriority: value":    "Around Zürich|Tile 6/33/22",
		"group-by: kind\n" + donut:    "Switzerland|Value · Total: 3",
		"title: none\nsubtitle: none": "",
		"group-by: kind\ntitle: '{top} in {group}'\nsubtitle: 'File {id}'\nmax-labels: 1": "Bern in CH|File CH",
	} {
		if got := printed(figuretest.Figure(t, places, settings), "title"); got != want {
			t.Errorf("with %q the heading is %q, want %q", settings, got, want)
		}
	}
}

func TestShortenedHeadingsGetAWarning(t *testing.T) {
	long := strings.Repeat("word ", 200)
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

func TestLongTextIsWrappedAndKeptWhole(t *testing.T) {
	long := strings.TrimSpace(strings.Repeat("many words ", 10))
	places := figuretest.Scatter(1, "A", "B")
	places[0].Kind, places[1].Kind = long+" "+long+" open", long+" "+long+" closed"
	f := figuretest.Figure(t, places, "title: "+long, "note: "+long+" "+long, "color-by: kind")
	for group, want := range map[string]string{"title": long, "note": long + " " + long, "legend": places[1].Kind} {
		got := printed(f, group)
		if !strings.Contains(strings.ReplaceAll(got, "|", " "), want) || strings.Contains(got, want) {
			t.Errorf("the %s is set as %q", group, got)
		}
	}
	checkTextOnPage(t, f)
	lowest := func(group string) float64 {
		texts := find[scene.Text](f, group)
		lines := texts[len(texts)-1].Lines
		return lines[len(lines)-1].Middle.Y
	}
	if len(f.Warnings) > 0 || lowest("note") < lowest("scale")+3 || lowest("legend") < lowest("note")+6 {
		t.Errorf("the note is out of place, or there are warnings: %v", f.Warnings)
	}
}

func TestATallPageListsTheFirstRowsInItsSpareRoom(t *testing.T) {
	places := valued(1, 10, 60, 20, 30, 40, 50)
	f := figuretest.Figure(t, places, "page: A3", "priority: value")
	wantText(t, printed(f, "legend"), "Value|1|Town 2|60|2|Town 6|50")
	checkTextOnPage(t, f)
	plain := figuretest.Figure(t, places, "page: A3", "priority: value", "ranking: none")
	if printed(plain, "legend") != "" || plain.Disk.R != f.Disk.R {
		t.Errorf("with no ranking the page says %q, and the radius goes from %g to %g", printed(plain, "legend"), f.Disk.R, plain.Disk.R)
	}
}

func TestThePageFollowsTheLocaleAndUnits(t *testing.T) {
	f := figuretest.Figure(t, valued(1, 2500.5, 1200, 300), donut, "locale: de", "units: mi", "max-labels: 2", "other: true")
	wantText(t, printed(f, ""), "2 von 3 beschriftet", "der Summe", "Sonstige", "1.200", "Karte: ", " mi")
}

func TestAWrappedTitleCostsNoLabel(t *testing.T) {
	places := figuretest.Scatter(1, figuretest.Numbered(60)...)
	for _, sizes := range []string{"sizes: fit", "sizes: uniform"} {
		brief := figuretest.Figure(t, places, "page: 110x110mm", sizes, "title: Towns")
		long := figuretest.Figure(t, places, "page: 110x110mm", sizes, "title: "+strings.Repeat("Many towns ", 12))
		if long.Disk.R >= brief.Disk.R || len(long.Labels) != len(brief.Labels) || len(brief.Labels) >= 30 {
			t.Errorf("%s: %d labels round %g mm, and %d round %g mm under a long title",
				sizes, len(brief.Labels), brief.Disk.R, len(long.Labels), long.Disk.R)
		}
	}
}

func TestANoteNamesItsGroupOrIsLeftOut(t *testing.T) {
	places := []figuretest.Place{{Name: "Bern", Lon: 7.4, Lat: 46.9, Kind: "CH"}}
	for note, want := range map[string]string{"'Towns of {group}'": "Towns of CH", "none": ""} {
		if got := printed(figuretest.Figure(t, places, "group-by: kind", "note: "+note), "note"); got != want {
			t.Errorf("the note %s reads %q, want %q", note, got, want)
		}
	}
}

func TestFieldsCanHaveHeadings(t *testing.T) {
	f := figuretest.Figure(t, valued(1, 3, 2, 1), donut, "color-by: kind", "headings: {value: Einwohner, KIND: Art}")
	wantText(t, printed(f, "title"), "Einwohner")
	wantText(t, printed(f, "legend"), "Art|")
}

func TestALanguageWithoutWordsIsReported(t *testing.T) {
	wantText(t, strings.Join(figuretest.Figure(t, valued(1, 3, 2), "locale: fi").Warnings, "|"), "--locale fi", "words:")
}
