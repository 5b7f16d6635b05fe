package layout_test

import (
	"fmt"
	"math"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"github.com/tdewolff/canvas"

	"github.com/orbitlabel/orbitlabel/internal/scene"
	"github.com/orbitlabel/orbitlabel/internal/testkit/figuretest"
	"github.com/orbitlabel/orbitlabel/layout"
)

const pixel = 25.4 / 96

// crowd is places of many kinds, with a long name, two on one spot and one far away.
func crowd() []figuretest.Place {
	places := figuretest.Scatter(3, figuretest.Numbered(40)...)
	for i := range places {
		places[i].Kind, places[i].Value = fmt.Sprint("Kind ", i%6), math.Round(9e6/math.Pow(float64(i+1), 2))
	}
	places[1].Name = "Saint Mary in the Hollow of the White Hazel"
	places[2].Lon, places[2].Lat = places[3].Lon, places[3].Lat
	places[4].Lon, places[4].Lat = -70, 42
	return places
}

var kindsOfFigure = map[string]string{
	"names":  "priority: value\ncolor-by: kind\nnote: A note for the reader.",
	"shades": "shade: value\nsize-by: value\nmax-labels: 12",
	"donut":  "value: value\nshow: both\nother: true",
	"key":    "value: value\ntext: along\nmax-labels: 10",
	"bars":   "bars: [value, lat]\nmax-labels: 10",
	"rays":   "text: radial\ninset: [\"8,45,9,46\"]\nmax-labels: 20",
}

func eachKind(t *testing.T, settings string, test func(*testing.T, *layout.Figure)) {
	for kind, more := range kindsOfFigure {
		t.Run(settings+"/"+kind, func(t *testing.T) { test(t, figuretest.Figure(t, crowd(), settings, more, "effort: fast")) })
	}
}

// inkOf returns the corners of all that is drawn in some groups.
func inkOf(f *layout.Figure, ids ...string) (points []canvas.Point) {
	for _, id := range ids {
		for _, shape := range find[scene.Shape](f, id) {
			points = append(points, shape.Path.Flatten(0.1).Coords()...)
		}
		for _, text := range find[scene.Text](f, id) {
			for _, line := range text.Lines {
				points = append(points, line.Path().Coords()...)
			}
		}
	}
	return points
}

func boxOf(f *layout.Figure, ids ...string) canvas.Rect {
	return canvas.RectFromPoints(inkOf(f, ids...)...)
}

func TestNoTextOnAScreenIsUnder11Pixels(t *testing.T) {
	for _, page := range []string{"page: 1200x675px", "page: 420px", "page: 450x450px\nbare: true"} {
		eachKind(t, page, func(t *testing.T, f *layout.Figure) {
			for _, text := range find[scene.Text](f, "") {
				for _, line := range text.Lines {
					if line.Size < 11*pixel {
						t.Errorf("%q is set at %.2f px", line.Text, line.Size/pixel)
					}
				}
			}
			wantNear(t, "the height in pixels", f.Scene.Height/pixel, math.Round(f.Scene.Height/pixel), 1e-6)
		})
	}
}

func TestAGivenFontSizeIsKept(t *testing.T) {
	for settings, want := range map[string]float64{
		"page: 800x600px":                  13 * pixel,
		"page: 800x600px\nfont-size: 8pt":  8 * point,
		"page: 800x600px\nfont-size: 20px": 20 * pixel,
		"page: 450px\nbare: true":          18 * pixel,
	} {
		f := figuretest.Figure(t, figuretest.Scatter(1, "Aa", "Bb", "Cc"), settings)
		wantNear(t, "the labels' size with "+settings, sectors(f)[0].text.Lines[0].Size, want, 1e-9)
	}
}

func TestTextStandsBesideTheRingOnAWidePage(t *testing.T) {
	for _, page := range []string{"page: 1200x675px", "page: 297x210mm"} {
		eachKind(t, page+"\ntitle: A title that is a good deal longer than the column is wide", func(t *testing.T, f *layout.Figure) {
			ring, side := boxOf(f, "labels"), boxOf(f, "title", "legend", "note", "footer")
			if side.X0 <= 0 || side.X1 >= ring.X0 || side.Y0 <= 0 || side.Y1 >= f.Scene.Height || ring.X1 >= f.Scene.Width {
				t.Errorf("the text is in %v, and the ring in %v", side, ring)
			}
			if title, legend, footer := boxOf(f, "title", "note"), boxOf(f, "legend"), boxOf(f, "footer"); legend.H() > 0 && (legend.Y1 >= title.Y0 || legend.Y0 <= footer.Y1) {
				t.Errorf("the legend in %v is not between %v and %v", legend, title, footer)
			}
			reach := 0.0
			for _, p := range inkOf(f, "labels") {
				reach = max(reach, p.Sub(center(f)).Length())
			}
			if share := 2 * reach / f.Scene.Height; share < 0.85 || share > 1 {
				t.Errorf("the ring takes %.2f of the height", share)
			}
		})
	}
}

func TestAWidePageHasTheLabelsOfTheDefaultOne(t *testing.T) {
	for _, name := range []string{"Town", "Market town of"} {
		places := figuretest.Scatter(2, figuretest.Numbered(60)...)
		for i := range places {
			places[i].Name = fmt.Sprint(name, " ", i)
		}
		usual := len(figuretest.Figure(t, places, "effort: fast").Labels)
		for _, page := range []string{"page: 1200x675px", "page: 800x450px", "page: 210x148mm"} {
			if got := len(figuretest.Figure(t, places, page, "effort: fast").Labels); got < usual {
				t.Errorf("%s has %d labels, and the default page %d", page, got, usual)
			}
		}
	}
}

func TestTheColumnStandsWhereReadingStarts(t *testing.T) {
	f := figuretest.Figure(t, crowd(), "page: 1200x675px", "locale: ar", "color-by: kind", "max-labels: 5")
	ring := boxOf(f, "labels")
	for _, id := range []string{"title", "legend", "footer"} {
		box := boxOf(f, id)
		wantNear(t, "the right edge of the "+id, box.X1, f.Scene.Width-f.Scene.Height/20, 5)
		if box.X0 <= ring.X1 {
			t.Errorf("the %s is in %v, and the ring in %v", id, box, ring)
		}
	}
}

func TestANearlySquarePageHasItsTextAboveTheRing(t *testing.T) {
	f := figuretest.Figure(t, crowd(), "page: 900x850px", "max-labels: 5")
	if title, ring := boxOf(f, "title"), boxOf(f, "labels"); title.Y0 <= ring.Y1 {
		t.Errorf("the title is in %v, and the ring in %v", title, ring)
	}
}

func TestAColumnWidensToHoldALongNote(t *testing.T) {
	f := figuretest.Figure(t, crowd(), "page: 1000x675px", "max-labels: 5", `note: "`+strings.Repeat(strings.Repeat("Some more words. ", 30)+`\n`, 3)+`End."`)
	wantText(t, printed(f, "note"), "End.")
	if note, ring, footer := boxOf(f, "note"), boxOf(f, "labels"), boxOf(f, "footer"); note.X1 >= ring.X0 || note.Y0 <= footer.Y1 {
		t.Errorf("the note is in %v, the ring in %v and the footer in %v", note, ring, footer)
	}
}

func TestANarrowPageNamesAllOfAShortList(t *testing.T) {
	places := figuretest.Scatter(5, strings.Fields("Northumberland Cumbria Durham Lancashire Cheshire Derbyshire Norfolk Suffolk "+
		"Essex Kent Surrey Hampshire Dorset Devon Cornwall Somerset")...)
	f := figuretest.Figure(t, places, "page: 84mm", "shade: value")
	for _, p := range places {
		wantText(t, printed(f, "labels"), p.Name)
	}
	if given := figuretest.Figure(t, places, "page: 84mm", "shade: value", "font-size: 8pt"); len(given.Labels) == len(places) {
		t.Error("the font size that was given has been changed")
	}
}

func TestABareFigureFillsItsCircle(t *testing.T) {
	for _, page := range []string{"page: 450px", "page: 160x120mm"} {
		eachKind(t, page+"\nbare: true\ncredit: Someone's data", func(t *testing.T, f *layout.Figure) {
			rim, reach := min(f.Scene.Width, f.Scene.Height)/2, 0.0
			for _, p := range inkOf(f, "labels", "footer") {
				reach = max(reach, p.Sub(center(f)).Length())
			}
			if reach > rim || reach < 0.95*rim || f.Disk.CX != f.Scene.Width/2 || f.Scene.Background.A != 0 {
				t.Errorf("it reaches %.1f of %.1f from %v, on %v", reach, rim, f.Disk, f.Scene.Background)
			}
			if around := printed(f, "title") + printed(f, "legend") + printed(f, "note") + printed(f, "scale"); around != "" {
				t.Errorf("%q stands around the ring", around)
			}
			wantText(t, printed(f, "credit"), "Someone's data")
			for _, l := range f.Labels {
				if !slices.ContainsFunc(find[scene.Text](f, "labels"), func(text scene.Text) bool { return strings.HasPrefix(text.Content, l.Text) }) {
					t.Errorf("%q has no name at the ring", l.Text)
				}
			}
		})
	}
}

func TestABareFigureWarnsOfWhatIsLeftOff(t *testing.T) {
	f := figuretest.Figure(t, crowd(), "bare: true", "value: value", "text: along", "color-by: kind", "title: Towns", "edits: {Town 1: {note: The largest}}")
	wantText(t, strings.Join(f.Warnings, "\n"), `leaves off the title, the legend, the note for "Town 1"`, fmt.Sprintf("only %d of 30 labels", len(f.Labels)))
	if plain := figuretest.Figure(t, figuretest.Scatter(1, "Aa", "Bb"), "bare: true", "map-names: none"); len(plain.Warnings) > 0 || printed(plain, "credit") != "" {
		t.Errorf("a plain figure has the warnings %q and the credit %q", plain.Warnings, printed(plain, "credit"))
	}
}

func TestABareStreetMapKeepsItsCredit(t *testing.T) {
	places := []figuretest.Place{{Name: "Park", Lon: -122.445, Lat: 37.768}, {Name: "Hill", Lon: -122.452, Lat: 37.764}}
	tiles, err := filepath.Abs("../examples/sanfrancisco/streets.mbtiles")
	figuretest.Must(t, err)
	f := figuretest.Figure(t, places, "bare: true", "page: 450px", fmt.Sprintf("basemap: [%q]", tiles))
	wantText(t, printed(f, "credit"), "OpenStreetMap contributors")
	ring := 0.0
	for _, p := range inkOf(f, "labels") {
		ring = max(ring, p.Sub(center(f)).Length())
	}
	for _, p := range inkOf(f, "credit") {
		if r := p.Sub(center(f)).Length(); r <= ring || r >= f.Scene.Width/2 {
			t.Fatalf("the credit has ink at the radius %.1f, and the ring ends at %.1f", r, ring)
		}
	}
}
