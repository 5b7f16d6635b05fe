package render_test

import (
	"fmt"
	"image"
	"image/color"
	"io"
	"math"
	"slices"
	"testing"

	"github.com/tdewolff/canvas"
	stock "github.com/tdewolff/canvas/renderers/pdf"

	"github.com/orbitlabel/orbitlabel/internal/scene"
	"github.com/orbitlabel/orbitlabel/internal/testkit/figuretest"
	"github.com/orbitlabel/orbitlabel/internal/testkit/testenv"
	"github.com/orbitlabel/orbitlabel/layout"
	"github.com/orbitlabel/orbitlabel/render"
)

// tolerance is less than one wrong letter makes.
const tolerance = 0.05

func wantSame(t *testing.T, what string, a, b image.Image) {
	t.Helper()
	if d := difference(a, b); d > tolerance {
		t.Errorf("%s differ by %.2f", what, d)
	}
}

func wantOnePicture(t *testing.T, f *layout.Figure) {
	t.Helper()
	svg := byRsvg(t, save(t, "f.svg", render.SVG, f, render.Options{}))
	wantSame(t, "SVG and PDF", svg, byPoppler(t, save(t, "f.pdf", render.PDF, f, render.Options{})))
	wantSame(t, "SVG and PNG", svg, decode(t, read(t, save(t, "f.png", render.PNG, f, render.Options{DPI: 192}))))
}

func TestEveryFormatShowsOnePicture(t *testing.T) {
	for name, settings := range map[string][]string{
		"text":  {page, "max-labels: 8"},
		"donut": {page, "value: value", "leader: orbital-radial", "theme: dark"},
		"tile":  {"page: 121x146.4mm", "bleed: 3mm", "zoom: 3", "theme: mono", "color-by: name", "max-labels: 4"},
	} {
		t.Run(name, func(t *testing.T) {
			t.Parallel()
			wantOnePicture(t, figuretest.Figure(t, figuretest.Scatter(1, towns...), settings...))
		})
	}
}

func TestTheComparisonSeesOneWrongLetter(t *testing.T) {
	picture := func(last string) image.Image {
		f := figuretest.Figure(t, figuretest.Scatter(1, append(slices.Clone(towns), last)...), page, "sizes: uniform")
		return byRsvg(t, save(t, "f.svg", render.SVG, f, render.Options{}))
	}
	if d := difference(picture("Bonn"), picture("Bern")); d <= tolerance {
		t.Errorf("the pictures differ by only %.2f", d)
	}
}

func TestEveryScriptShowsAlikeInBothHalves(t *testing.T) {
	testenv.File(t, "/usr/share/fonts/truetype/noto/NotoSansThai-Regular.ttf")
	cjk := testenv.File(t, "/usr/share/fonts/opentype/noto/NotoSansCJK-Regular.ttc")
	places := make([]figuretest.Place, len(scripts))
	for i, name := range scripts {
		sin, cos := math.Sincos((float64(i) + 0.5) * 2 * math.Pi / float64(len(scripts)))
		places[i] = figuretest.Place{Name: name, Lon: 20 + cos*(3+float64(i)/10), Lat: sin * (3 + float64(i)/10)}
	}
	figuretest.EachLeader(t, func(t *testing.T, leader string) {
		t.Parallel()
		f := figuretest.Figure(t, places, page, leader, "sizes: uniform", "font: "+cjk)
		for i, label := range f.Labeling.Labels {
			if upper := label.Port < math.Pi; upper != (i < len(scripts)/2) {
				t.Errorf("%s is not in both halves", scripts[i])
			}
		}
		if len(f.Warnings) > 0 {
			t.Error(f.Warnings)
		}
		wantOnePicture(t, f)
	})
}

// stockSurface draws with one of canvas's own renderers.
type stockSurface struct{ canvas.Renderer }

func (stockSurface) Begin(scene.Group)       {}
func (stockSurface) End()                    {}
func (s stockSurface) Circle(c scene.Circle) { s.Shape(c.Shape()) }

func (s stockSurface) Text(t scene.Text) {
	for _, line := range t.Lines {
		s.Shape(scene.Shape{Path: line.Path(), Paint: scene.Paint{Fill: t.Color}})
	}
}

func (s stockSurface) Shape(shape scene.Shape) {
	s.RenderPath(shape.Path, canvas.Style{
		Fill: canvas.Paint{Color: color.RGBA(shape.Fill)}, Stroke: canvas.Paint{Color: color.RGBA(shape.Stroke)},
		StrokeWidth: shape.Width, StrokeCapper: canvas.RoundCap, StrokeJoiner: canvas.RoundJoin,
	}, canvas.Identity)
}

func TestPDFShowsWhatTheStockWriterWould(t *testing.T) {
	f := figuretest.Figure(t, figuretest.Scatter(2, towns...), page, "value: value")
	byStock := func(w io.Writer, f *layout.Figure, _ render.Options) error {
		doc := stock.New(w, f.Scene.Width, f.Scene.Height, nil)
		f.Scene.Draw(stockSurface{doc})
		return doc.Close()
	}
	wantSame(t, "the two PDFs",
		byPoppler(t, save(t, "own.pdf", render.PDF, f, render.Options{})), byPoppler(t, save(t, "stock.pdf", byStock, f, render.Options{})))
}

func TestChromiumShowsWhatRsvgDoes(t *testing.T) {
	f := figuretest.Figure(t, figuretest.Scatter(3, append(hostile[:2:2], towns...)...), page)
	svg := save(t, "f.svg", render.SVG, f, render.Options{})
	wantSame(t, "the two readers", byRsvg(t, svg), byChromium(t, svg))
}

// librsvg has no text on a path, and must get outlines in its place.
func TestLiveTextShowsInBothReaders(t *testing.T) {
	testenv.File(t, "/usr/share/fonts/truetype/noto/NotoSans-Regular.ttf")
	f := figuretest.Figure(t, figuretest.Scatter(3, towns...), page, "title: none", "credit: none")
	outlines, live := byRsvg(t, save(t, "f.svg", render.SVG, f, render.Options{})), save(t, "f.svg", render.SVG, f, render.Options{LiveText: true})
	for name, picture := range map[string]image.Image{"rsvg": byRsvg(t, live), "Chromium": byChromium(t, live)} {
		if d := difference(outlines, picture); d > 4*tolerance {
			t.Errorf("live text in %s differs from outlines by %.2f", name, d)
		}
	}
}

func TestPNGRecordsItsSize(t *testing.T) {
	f := figuretest.Figure(t, figuretest.Scatter(1, "Ulm"), page)
	data := read(t, save(t, "f.png", render.PNG, f, render.Options{DPI: 100}))
	wantAll(t, fmt.Sprint(decode(t, data).Bounds().Size()), "(500,600)")
	wantAll(t, string(data[:60]), "pHYs\x00\x00\x0f\x61\x00\x00\x0f\x61\x01") // 3,937 pixels to the metre
	wantAll(t, string(data[:80]), "sRGB")
}
