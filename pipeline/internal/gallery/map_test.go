//go:build unix

package gallery_test

import (
	"fmt"
	"path/filepath"
	"slices"
	"strconv"
	"testing"

	"github.com/paulmach/orb"
	"github.com/paulmach/orb/maptile"

	"github.com/orbitlabel/orbitlabel/config"
	"github.com/orbitlabel/orbitlabel/internal/testkit/figuretest"
	"github.com/orbitlabel/orbitlabel/pipeline"
	"github.com/orbitlabel/orbitlabel/pipeline/internal/fixture"
	"github.com/orbitlabel/orbitlabel/pipeline/internal/gallery"
)

var (
	madrid, paris, rome = orb.Point{-3.7, 40.42}, orb.Point{2.35, 48.86}, orb.Point{12.48, 41.89}
	lyon, naples, etna  = orb.Point{4.84, 45.76}, orb.Point{14.27, 40.85}, orb.Point{15, 37.75}
	tyrrhenianSea       = orb.Point{12, 40}
)

const picked = "document.querySelector('#picked article')?.dataset.id"

func tileID(p orb.Point, zoom maptile.Zoom) string {
	tile := maptile.At(p, zoom)
	return fmt.Sprintf("%d/%d/%d", zoom, tile.X, tile.Y)
}

func (b *browser) clickPlace(p orb.Point) {
	share := maptile.Fraction(p, 0)
	b.clickAt(fmt.Sprintf("(({x, y}, [left, top]) => [x + left, y + top])($('canvas').getBoundingClientRect(), map.view.toPixels(%v, %v))", share[0], share[1]))
}

func (b *browser) wantLand(p orb.Point, want bool) {
	b.t.Helper()
	share := maptile.Fraction(p, 0)
	b.want(fmt.Sprintf(`(({square, step, land}) => new OffscreenCanvas(1, 1).getContext("2d").isPointInPath(
		new Path2D(land), (%v - square.Min[0]) / step, (%v - square.Min[1]) / step))(catalogue.map.backdrop)`, share[0], share[1]), fmt.Sprint(want))
}

func runTiles(t *testing.T, rows string, change func(*config.Job)) string {
	job := config.Default()
	job.Inputs, job.Output.Dir, job.Output.Formats = []string{fixture.Input(t, rows)}, t.TempDir(), []string{"svg"}
	change(&job)
	_, err := pipeline.Run(t.Context(), job, pipeline.Options{})
	figuretest.Must(t, err)
	return filepath.Join(job.Output.Dir, "index.html")
}

func TestFindAFigureOnTheMap(t *testing.T) {
	b := newBrowser(t)
	const capitals = "Madrid,-3.7,40.42,\nParis,2.35,48.86,\nRome,12.48,41.89,\n"
	b.open(runTiles(t, capitals, func(j *config.Job) { j.Figures.Zoom = &config.Zooms{Min: 6, Max: 7} }))
	b.want(all("h1 small", "textContent"), "zooms 6–7")
	b.want(all("#zooms button", "ariaPressed"), "false,true")
	b.wantLand(paris, true)
	b.wantLand(tyrrhenianSea, false)
	for _, place := range []orb.Point{rome, madrid, paris} {
		b.clickPlace(place)
		b.want(picked, tileID(place, 7))
	}
	b.press("ArrowRight")
	b.want(picked, tileID(rome, 7))
	b.click("#zooms button")
	b.want(picked, tileID(rome, 6))

	b.click("#picked .preview")
	b.want(large, tileID(rome, 6))
	b.evaluate("history.back()")
	b.want(large, "undefined")
	b.want(picked, tileID(rome, 6))
	b.search("madrid")
	b.want(picked, tileID(madrid, 6))

	// Split tiles are of several zooms, and share one map.
	b.open(runTiles(t, capitals+"Sydney,151.2,-33.87,\n", func(j *config.Job) { j.Figures.Split, j.Labels.Max = true, 1 }))
	b.want("$('zooms').hidden", "true")
	b.wantLand(madrid, true)
	b.wantLand(tyrrhenianSea, false)
	for place, zoom := range map[orb.Point]maptile.Zoom{madrid: 1, rome: 5, {151.2, -33.87}: 1} {
		b.clickPlace(place)
		b.want(picked, tileID(place, zoom))
	}
}

// europe has a tile of each of the zooms 4 to 7 for a few towns. Naples is the busiest.
func europe() gallery.Page {
	towns := []struct {
		name string
		at   orb.Point
	}{{"Madrid", madrid}, {"Paris", paris}, {"Lyon", lyon}, {"Naples", naples}, {"Etna", etna}}
	var figures []gallery.Figure
	for zoom := maptile.Zoom(4); zoom <= 7; zoom++ {
		for _, town := range towns {
			id := tileID(town.at, zoom)
			if len(figures) == 0 || figures[len(figures)-1].ID != id {
				figures = append(figures, gallery.Figure{ID: id, Title: "Around " + town.name})
			}
			figure := &figures[len(figures)-1]
			if figure.Labels = append(figure.Labels, town.name); town.at == naples {
				figure.Unlabelled = 100
			}
		}
	}
	return gallery.Page{Title: "Europe", Formats: []string{"png"}, Count: len(figures), Figures: slices.Values(figures)}
}

func (b *browser) chooseZoom(zoom int) {
	b.click(fmt.Sprintf("#zooms button:nth-of-type(%d)", zoom-3))
	b.want(all("#zooms [aria-pressed=true]", "textContent"), strconv.Itoa(zoom))
}

func TestTheAddressHoldsTheStateOfTheMap(t *testing.T) {
	b := newBrowser(t)
	b.eachWay(write(t, t.TempDir(), europe()), func(address string) {
		const state = "[$('query').value, map.layer.zoom, " + picked + ", map.view.scale.toPrecision(3), map.view.x.toFixed(3)].join()"
		b.visit(address)
		b.chooseZoom(5)
		b.click("#closer")
		b.search("Lyon")
		b.want(picked, tileID(lyon, 5))
		b.want("location.hash.startsWith('#q=Lyon&tile="+tileID(lyon, 5)+"')", "true")
		want, link := b.evaluate(state).(string), b.evaluate("location.href").(string)

		b.reload()
		b.want(state, want)
		b.click("#picked .preview")
		b.want(large, tileID(lyon, 5))
		b.evaluate("history.back()")
		b.want("[location.href, $('viewer').open]", link+",false")
		b.want(state, want)
		b.visit(link)
		b.want(state, want)
	})
}

func TestChoosingATile(t *testing.T) {
	b, index := newBrowser(t), write(t, t.TempDir(), europe())
	b.open(index)
	b.chooseZoom(6)
	b.clickPlace(etna)
	b.want(picked, tileID(naples, 6))
	b.reload()
	for _, zoom := range []int{7, 4, 7} {
		b.chooseZoom(zoom)
		b.want(picked, tileID(etna, maptile.Zoom(zoom)))
	}

	// Every name on the map is whole.
	b.evaluate("map.view.context.fillText = (text) => (window.named ??= new Set()).add(text), map.repaint()")
	b.want("[...window.named ?? []].sort()", "Etna,Lyon,Madrid,Naples,Paris")

	for fragment, want := range map[string]string{"#tile=7/1/1": "There is no tile 7/1/1.,undefined", "#tile=x": "There is no tile x.,undefined"} {
		b.visit(onDisk(index) + fragment)
		b.want("[$('notice').innerText.split(' Only')[0], String("+picked+")]", want)
	}

	b.resize(390, 720)
	b.open(index)
	b.search("madrid")
	b.wantInView("#picked article")
	b.want(all("#picked mark", "textContent"), "Madrid")
}

// pyramid is a job of 349,525 figures: every tile of zooms 0 to 9.
func pyramid() gallery.Page {
	return gallery.Page{Title: "Pyramid", Formats: []string{"pdf"}, Count: (1<<20 - 1) / 3, Figures: func(yield func(gallery.Figure) bool) {
		for zoom := range 10 {
			for i := range 1 << (2 * zoom) {
				figure := gallery.Figure{ID: fmt.Sprintf("%d/%d/%d", zoom, i>>zoom, i&(1<<zoom-1)), Unlabelled: i*i%89 + 40<<(2*(9-zoom))}
				for label := range 20 {
					figure.Labels = append(figure.Labels, fmt.Sprintf("Città %d.%d", i, label))
				}
				if figure.Title = figure.Labels[0]; !yield(figure) {
					return
				}
			}
		}
	}}
}

// BenchmarkOpen times Chromium from the address to the first frame with the map and the cards.
func BenchmarkOpen(b *testing.B) {
	chromium, index := newBrowser(b), write(b, b.TempDir(), pyramid())
	for b.Loop() {
		chromium.call("Page.navigate", params{"url": "about:blank"})
		chromium.want("location.href", "about:blank")
		chromium.call("Page.navigate", params{"url": "file://" + index})
		chromium.want(all("article", "id")+".length", "49")
		chromium.call("Runtime.evaluate", params{"awaitPromise": true, "expression": "new Promise(done => requestAnimationFrame(() => setTimeout(done)))"})
	}
}
