//go:build unix

package gallery_test

import (
	"fmt"
	"os"
	"path/filepath"
	"slices"
	"testing"

	"github.com/orbitlabel/orbitlabel/config"
	"github.com/orbitlabel/orbitlabel/internal/testkit/figuretest"
	"github.com/orbitlabel/orbitlabel/pipeline"
	"github.com/orbitlabel/orbitlabel/pipeline/internal/fixture"
	"github.com/orbitlabel/orbitlabel/pipeline/internal/gallery"
)

const markup = `</script><img src=x onerror=document.title=1><!--`

func TestSearchTheGalleryOfARunAndOpenAFigure(t *testing.T) {
	b := newBrowser(t)
	job := config.Default()
	job.Inputs = []string{fixture.Input(t, "Zürich,8.55,47.37,CH\nGenève,6.15,46.2,CH\nŁódź,19.47,51.77,PL\n"+
		"İzmir,27.14,38.41,TR\nGießen,8.67,50.58,DE\nΛάρισα,22.42,39.64,GR\n"+markup+",9,45,IT\n")}
	job.Figures.GroupBy = "region"
	job.Output.Dir = filepath.Join(t.TempDir(), "maps #1")
	_, err := pipeline.Run(t.Context(), job, pipeline.Options{})
	figuretest.Must(t, err)

	b.open(filepath.Join(job.Output.Dir, "index.html"))
	b.want(all("article", "dataset.id"), "CH,DE,GR,IT,PL,TR")
	for query, label := range map[string]string{
		"LODZ": "Łódź", "izmir": "İzmir", "giessen": "Gießen", "ΛΑΡΙΣΑ": "Λάρισα", "onerror": markup, "genève": "Genève",
	} {
		b.search(query)
		b.want(all("article", "querySelector('mark').textContent"), label)
	}
	b.search("Atlantis")
	b.want(all("article, #nothing:not([hidden])", "id"), "nothing")

	b.search("zurich")
	b.want(all("#status", "textContent"), "1 of 6 figures")
	b.want(all("article img", "naturalWidth > 0"), "true")
	b.want(all("article nav a", "getAttribute('href')"), "./CH.svg,./CH.pdf,./CH.json")
	b.click("article .preview")
	b.want(all("#large object", "getAttribute('data')"), "./CH.svg")
	b.evaluate("history.back()")
	b.want(all("article", "dataset.id"), "CH")
}

func TestPlacesAndFailuresAreFoundByTheirNames(t *testing.T) {
	b := newBrowser(t)
	job := config.Default()
	job.Inputs = []string{fixture.Input(t, "Berlin,13.4,52.52,DE\nRome,12.48,41.89,IT\nMilan,9.19,45.46,IT\nNaples,14.27,40.85,IT\n")}
	job.Figures.GroupBy, job.Page.Title, job.Output.Dir, job.Output.Formats = "region", "Around {top}", t.TempDir(), []string{"svg"}
	job.Leaders.Candidates = 2 // too few for three towns
	if summary, _ := pipeline.Run(t.Context(), job, pipeline.Options{}); summary.Failed != 1 {
		t.Fatalf("%d figures failed, want Italy's", summary.Failed)
	}
	b.open(filepath.Join(job.Output.Dir, "index.html"))
	b.want(all("h1 small, dl .failures dd", "textContent"), "by region,1")
	b.search("germany")
	b.want(all("h2, .facts", "textContent"), "Around Berlin,Germany · DE · 1 of 1 labelled")
	b.search("naples")
	b.want(all(".failed h2, .failed .facts, mark", "textContent"), "Italy,IT · 3 points,Naples")
}

// write writes a gallery to dir, and returns the path of its page.
func write(tb testing.TB, dir string, page gallery.Page) string {
	var parts []string
	html, err := gallery.Write(page, func(path string, data []byte) error {
		parts = append(parts, path)
		figuretest.Must(tb, os.MkdirAll(filepath.Join(dir, filepath.Dir(path)), 0o777))
		return os.WriteFile(filepath.Join(dir, path), data, 0o666)
	})
	figuretest.Must(tb, err)
	if want := gallery.Parts(page.Count); !slices.Equal(parts, want) {
		tb.Errorf("wrote the parts %q, but announced %q", parts, want)
	}
	return fixture.Write(tb, dir, "index.html", string(html))
}

func pageOf(figures []gallery.Figure) gallery.Page {
	return gallery.Page{Title: markup, Warnings: []string{markup}, Formats: []string{"pdf"}, Count: len(figures), Figures: slices.Values(figures)}
}

// tiles returns n tiles of zoom 8, a hundred to a column.
func tiles(n int) []gallery.Figure {
	figures := make([]gallery.Figure, n)
	for i := range figures {
		figures[i] = gallery.Figure{ID: fmt.Sprintf("8/%d/%d", i/100, i%100), Title: markup}
		for label := range 30 {
			figures[i].Labels = append(figures[i].Labels, fmt.Sprintf("Città %d.%d", i, label))
		}
	}
	return figures
}

func TestTenThousandFiguresAndTextThatLooksLikeMarkup(t *testing.T) {
	b := newBrowser(t)
	figures := tiles(10_001)
	figures[5000].Labels[0], figures[5000].Unlabelled = "Città 12.2 Nord", 500
	figures[7000].Warnings = []string{markup}
	figures[9000].Error = markup
	index := write(t, t.TempDir(), pageOf(figures))
	if info, err := os.Stat(index); err != nil || info.Size() > 500_000 {
		t.Errorf("the page has %d bytes (%v)", info.Size(), err)
	}

	const cards = "#cards article"
	b.open(index)
	b.want(all("#status", "textContent"), "10,001 figures")
	b.want(all(cards, "id")+".length", "48")
	b.want("(scrollTo(0, document.body.scrollHeight), "+all(cards, "id")+".length > 48)", "true")

	b.want(all(cards+":first-child", "dataset.id"), "8/50/0")

	b.search("citta 12.2") // Città 12.2 itself, before the busier figure whose label only starts so
	b.want(all(cards, "dataset.id"), "8/0/12,8/50/0")
	b.search("citta 10000.29")
	b.want(all("#picked article, "+cards, "dataset.id"), "8/100/0,8/100/0")
	b.search("")
	b.want(all("#status", "textContent"), "10,001 figures")
	b.want(all("form label b", "textContent"), "1,1")
	b.click("[name=failures]")
	b.want(all(cards, "dataset.id"), "8/90/0")
	b.click("[name=warnings]")
	b.want(all(cards, "dataset.id"), "8/70/0,8/90/0")
	b.want(all(cards, "querySelectorAll('nav a').length"), "1,0")
	b.want("[...new Set("+all("title, h1, h2, .notes li", "textContent")+")]", markup)
	b.want("document.images.length", "0")
}

func TestAPartThatIsGoneOrNewerIsReported(t *testing.T) {
	b, dir, figures := newBrowser(t), t.TempDir(), tiles(2500)
	const problem = "document.querySelector('#problem:not([hidden])')?.textContent"
	b.open(write(t, dir, pageOf(figures)))
	b.want(all("#cards article:first-child", "dataset.id"), "8/0/0")
	write(t, dir, pageOf(figures[1:]))
	b.typeQuery("x")
	b.want(problem, "A later run has changed the figures. Reload this page.")

	dir = t.TempDir()
	index := write(t, dir, pageOf(figures))
	figuretest.Must(t, os.RemoveAll(filepath.Join(dir, "index-parts")))
	b.open(index)
	b.want(problem+".startsWith('Cannot read index-parts/')", "true")
}
