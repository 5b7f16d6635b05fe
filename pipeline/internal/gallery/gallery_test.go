//go:build unix

package gallery_test

import (
	"fmt"
	"path/filepath"
	"strings"
	"testing"

	"github.com/orbitlabel/orbitlabel/config"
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
	fixture.Must(t, err)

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
	b.want("document.contentType", "image/svg+xml")
	b.want(all("#labels title", "textContent")+".sort()", "Genève,Zürich")
	b.want(all("#basemap, #dots, #leaders, #labels", "getBBox().width > 0"), "true,true,true,true")

	b.call("Runtime.evaluate", params{"expression": "history.back()"})
	b.want(all("article", "dataset.id"), "CH")
}

func TestTenThousandFiguresAndTextThatLooksLikeMarkup(t *testing.T) {
	b := newBrowser(t)
	page := gallery.Page{Title: markup, Warnings: []string{markup}}
	for i := range 10_000 {
		figure := gallery.Figure{ID: fmt.Sprintf("8/%d/%d", i/100, i%100), Title: markup, Formats: []string{"pdf"}}
		for label := range 30 {
			figure.Labels = append(figure.Labels, fmt.Sprintf("Città %d.%d", i, label))
		}
		page.Figures = append(page.Figures, figure)
	}
	page.Figures[5000].Labels[0], page.Figures[5000].Unlabelled = "Città 12.2 Nord", 500
	page.Figures[7000].Warnings = []string{markup}
	page.Figures[9000].Error = markup
	var html strings.Builder
	fixture.Must(t, gallery.Write(&html, page))

	b.open(fixture.Write(t, t.TempDir(), "index.html", html.String()))
	b.want(all("#status", "textContent"), "10,000 figures")
	b.want(all("article", "id")+".length", "48")
	b.want("(scrollTo(0, document.body.scrollHeight), document.querySelectorAll('article').length > 48)", "true")

	b.want(all("article:first-child", "dataset.id"), "8/50/0")

	b.search("citta 12.2") // Città 12.2 itself, before the busier figure whose label only starts so
	b.want(all("article", "dataset.id"), "8/0/12,8/50/0")
	b.search("citta 9999.29")
	b.want(all("article", "dataset.id"), "8/99/99")
	b.search("")
	b.click("#troubled")
	b.want(all("article", "dataset.id"), "8/70/0,8/90/0")
	b.want("[...new Set("+all("title, h1, h2, .notes li", "textContent")+")]", markup)
	b.want("document.images.length", "0")
}
