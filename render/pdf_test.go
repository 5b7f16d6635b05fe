package render_test

import (
	"bytes"
	"fmt"
	"io"
	"runtime"
	"slices"
	"strings"
	"sync"
	"testing"
	"time"
	"weak"

	"github.com/orbitlabel/orbitlabel/internal/scene"
	"github.com/orbitlabel/orbitlabel/internal/testkit/figuretest"
	"github.com/orbitlabel/orbitlabel/internal/testkit/testenv"
	"github.com/orbitlabel/orbitlabel/internal/typeset"
	"github.com/orbitlabel/orbitlabel/layout"
	"github.com/orbitlabel/orbitlabel/render"
)

// checkedPDF returns the path of a PDF that qpdf finds no fault in.
func checkedPDF(t *testing.T, write writer, f *layout.Figure, opts render.Options) string {
	t.Helper()
	path := save(t, "f.pdf", write, f, opts)
	testenv.Run(t, "qpdf", "--check", path)
	return path
}

func pdfInfo(t *testing.T, path string) string {
	return strings.Join(strings.Fields(string(testenv.Run(t, "pdfinfo", "-box", "-isodates", path))), " ")
}

func TestSearchFindsEveryLabel(t *testing.T) {
	slivers := figuretest.Scatter(1, towns...)
	for i, value := range []float64{111110.4, 732.4, 75.4, 0.4, 0.4, 0.4, 0.4, 0.4, 0.4, 0.4} {
		slivers[i].Value = value
	}
	figuretest.EachLeader(t, func(t *testing.T, leader string) {
		for _, f := range []*layout.Figure{
			figuretest.Figure(t, figuretest.Scatter(1, append(figuretest.Numbered(20), towns...)...), leader),
			figuretest.Figure(t, figuretest.Scatter(1, "नई दिल्ली", "กรุงเทพมหานคร", "长沙大学", "大長", "القاهرة", "תל אביב"), leader),
			figuretest.Figure(t, figuretest.Scatter(1, hostile...), leader, "title: '{top}'"),
			figuretest.Figure(t, slivers, leader, "value: value"),
		} {
			text := pdfText(t, checkedPDF(t, render.PDF, f, render.Options{}), "-layout") // which keeps a hyphen at a line's end
			if f.Unlabelled > 0 {
				t.Errorf("%d rows have no label", f.Unlabelled)
			}
			for _, label := range f.Labels {
				wantAll(t, text, typeset.Clean(label.Text))
			}
		}
	})
}

func TestPDFHasTitleBoxesAndEmbeddedFonts(t *testing.T) {
	f := figuretest.Figure(t, figuretest.Scatter(1, towns...), page, "bleed: 0.125in", `title: 'Київ (a\b'`)
	path := checkedPDF(t, render.PDF, f, render.Options{Date: time.Unix(1e9, 0)})
	wantAll(t, pdfInfo(t, path), `Title: Київ (a\b `, "CreationDate: 2001-09-09T01:46:40Z",
		"BleedBox: 0.00 0.00 378.00 450.00", "TrimBox: 9.00 9.00 369.00 441.00")
	for _, font := range strings.Split(strings.TrimSpace(string(testenv.Run(t, "pdffonts", path))), "\n")[2:] {
		wantAll(t, font, "yes yes yes") // embedded, a subset, and mapped to Unicode
	}
	if info := pdfInfo(t, checkedPDF(t, render.PDF, f, render.Options{})); strings.Contains(info, "Date") {
		t.Errorf("no date was given, but: %s", info)
	}
}

func TestConcurrentWritersGiveTheSameBytes(t *testing.T) {
	f := figuretest.Figure(t, figuretest.Scatter(1, towns...), page)
	for name, write := range map[string]writer{"SVG": render.SVG, "PDF": render.PDF, "PNG": render.PNG} {
		var writers sync.WaitGroup
		files := make([]bytes.Buffer, 4)
		for i := range files {
			writers.Go(func() {
				if err := write(&files[i], f, render.Options{DPI: 30}); err != nil {
					t.Error(err)
				}
			})
		}
		writers.Wait()
		if slices.ContainsFunc(files, func(file bytes.Buffer) bool { return file.String() != files[0].String() }) {
			t.Errorf("the %s files differ", name)
		}
		_, closed := io.Pipe()
		figuretest.Must(t, closed.Close())
		if err := write(closed, f, render.Options{DPI: 30}); err == nil {
			t.Errorf("a failed write of %s went unreported", name)
		}
	}
}

func TestWritersKeepNoGlyphOfAFontThatIsGone(t *testing.T) {
	f := figuretest.Figure(t, figuretest.Scatter(1, "a"), "font: "+testenv.File(t, "/usr/share/fonts/truetype/noto/NotoSerif-Regular.ttf"))
	var glyphs []weak.Pointer[typeset.Outline]
	f.Scene.Draw(glyphFinder{found: func(glyph *typeset.Outline) { glyphs = append(glyphs, weak.Make(glyph)) }})
	for _, write := range []writer{render.SVG, render.PDF, render.PNG} {
		figuretest.Must(t, write(io.Discard, f, render.Options{DPI: 30}))
	}
	for range 3 { // a pool lets go in the second collection
		runtime.GC()
	}
	if len(glyphs) == 0 || slices.ContainsFunc(glyphs, func(glyph weak.Pointer[typeset.Outline]) bool { return glyph.Value() != nil }) {
		t.Errorf("some of %d glyphs are still in memory", len(glyphs))
	}
}

type glyphFinder struct {
	stockSurface
	found func(*typeset.Outline)
}

func (glyphFinder) Shape(scene.Shape)   {}
func (glyphFinder) Circle(scene.Circle) {}

func (g glyphFinder) Text(t scene.Text) {
	for _, line := range t.Lines {
		for glyph := range line.Outlines() {
			g.found(glyph)
		}
	}
}

func TestAtlasHasBookmarksAndAnIndex(t *testing.T) {
	var pages []render.AtlasPage
	for i, names := range [][]string{{"Ulm", "Zürich"}, {"Ulm", "Évian", "Aachen"}, figuretest.Numbered(30)} {
		f := figuretest.Figure(t, figuretest.Scatter(uint64(i), names...), page)
		data := read(t, save(t, "f.pdf", render.PDF, f, render.Options{}))
		pages = append(pages, render.AtlasPage{
			ID: fmt.Sprint("6/33/", i), Title: hostile[i], Names: names, PDF: func() ([]byte, error) { return data, nil },
		})
	}
	atlas := checkedPDF(t, func(w io.Writer, _ *layout.Figure, _ render.Options) error {
		_, err := render.Atlas(t.Context(), w, pages, render.AtlasOptions{Title: "The Alps"})
		return err
	}, nil, render.Options{})

	wantAll(t, pdfInfo(t, atlas), "Title: The Alps", "Pages: 4")
	wantAll(t, string(testenv.Run(t, "qpdf", "--json", "--json-key=outlines", atlas)),
		`"</text><script>alert(1)</script> (6/33/0)"`, `"a) Tj (b\\ (6/33/1)"`, `"destpageposfrom1": 4`, `"Index"`)
	wantAll(t, pdfText(t, atlas, "-f", "2", "-l", "2"), "Évian")
	wantAll(t, pdfText(t, atlas, "-raw", "-f", "4"), "Aachen 2 Évian 2 Town 1 3", "Town 9 3 Town 10 3", "Ulm 1, 2 Zürich 1")

	first, _ := pages[0].PDF()
	if d := difference(byPoppler(t, atlas), byPoppler(t, figuretest.Write(t, "f.pdf", string(first)))); d == 0 || d > 4*tolerance {
		t.Errorf("the first page differs from its figure by %.2f, but should only gain a page number", d)
	}
}

func TestAtlasNamesADamagedFigure(t *testing.T) {
	whole := read(t, save(t, "f.pdf", render.PDF, figuretest.Figure(t, figuretest.Scatter(1, "Ulm")), render.Options{}))
	for _, data := range [][]byte{nil, whole[:len(whole)/2], whole[len(whole)/2:]} {
		page := render.AtlasPage{ID: "IT", PDF: func() ([]byte, error) { return data, nil }}
		_, err := render.Atlas(t.Context(), io.Discard, []render.AtlasPage{page}, render.AtlasOptions{})
		wantAll(t, fmt.Sprint(err), "figure IT: ")
	}
}
