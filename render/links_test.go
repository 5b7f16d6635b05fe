package render_test

import (
	"bytes"
	"encoding/hex"
	"math"
	"regexp"
	"strconv"
	"testing"

	"github.com/tdewolff/canvas"

	"github.com/orbitlabel/orbitlabel/internal/scene"
	"github.com/orbitlabel/orbitlabel/internal/testkit/figuretest"
	"github.com/orbitlabel/orbitlabel/render"
)

// linkAreas returns the rectangles of each address in a PDF, in millimetres.
func linkAreas(pdf []byte) map[string][]canvas.Rect {
	addresses, areas := map[string]string{}, map[string][]canvas.Rect{}
	for _, m := range regexp.MustCompile(`(\d+) 0 obj\n<</S/URI/URI<(\w+)>`).FindAllStringSubmatch(string(pdf), -1) {
		address, _ := hex.DecodeString(m[2])
		addresses[m[1]] = string(address)
	}
	for _, m := range regexp.MustCompile(`/Link/Rect\[(\S+) (\S+) (\S+) (\S+) \].*/A (\d+)`).FindAllStringSubmatch(string(pdf), -1) {
		mm := func(i int) float64 {
			points, _ := strconv.ParseFloat(m[i], 64)
			return points * 25.4 / 72
		}
		areas[addresses[m[5]]] = append(areas[addresses[m[5]]], canvas.Rect{X0: mm(1), Y0: mm(2), X1: mm(3), Y1: mm(4)})
	}
	return areas
}

// shareLinked returns the share of the points along a label's text that lie in some rectangles.
func shareLinked(label scene.Group, areas []canvas.Rect) float64 {
	var inside, all float64
	for _, item := range label.Items {
		text, _ := item.(scene.Text)
		for _, line := range text.Lines {
			for x := -0.45; x < 0.46; x += 0.05 {
				at, angle := line.At(x * line.Width)
				at, all = scene.Polar(at, 0.3*line.Size, angle+math.Pi/2), all+1
				for _, r := range areas {
					if r.ContainsPoint(at) {
						inside++
						break
					}
				}
			}
		}
	}
	return inside / all
}

func TestAPDFLinkCoversItsLabelAndNoOther(t *testing.T) {
	for _, ring := range []string{"text: along", "text: radial", "value: value", "bars: [value]"} {
		f := figuretest.Figure(t, figuretest.Scatter(1, figuretest.Numbered(90)...), ring, "max-labels: 90", "basemap: none", "link: 'to/{name}'")
		areas, labels := linkAreas(read(t, save(t, "f.pdf", render.PDF, f, render.Options{}))), map[scene.Feature]scene.Group{}
		for _, item := range f.Scene.Items {
			layer, _ := item.(scene.Group)
			for _, item := range layer.Items {
				if group, ok := item.(scene.Group); ok && layer.ID == "labels" {
					labels[group.Feature] = group
				}
			}
		}
		if len(areas) != len(f.Labels) {
			t.Fatalf("%s: %d links for %d labels", ring, len(areas), len(f.Labels))
		}
		for _, link := range f.Scene.Pointing.Labels {
			for _, label := range f.Scene.Pointing.Labels {
				if share := shareLinked(labels[label.Feature], areas[link.Link]); label == link && share < 0.8 || label != link && share > 0 {
					t.Errorf("%s: the link %s covers %.2f of the label of %s", ring, link.Link, share, label.Link)
				}
			}
		}
	}
}

func TestEachPageOfAnAtlasHasItsLinks(t *testing.T) {
	f := figuretest.Figure(t, figuretest.Scatter(1, towns...), "link: 'to/{name}'")
	pdf := read(t, save(t, "f.pdf", render.PDF, f, render.Options{}))
	page := render.AtlasPage{ID: "a", PDF: func() ([]byte, error) { return pdf, nil }}
	var atlas bytes.Buffer
	_, err := render.Atlas(t.Context(), &atlas, []render.AtlasPage{page, page}, render.AtlasOptions{})
	figuretest.Must(t, err)
	alone, joined := linkAreas(pdf), linkAreas(atlas.Bytes())
	if len(alone) != len(towns) || bytes.Count(atlas.Bytes(), []byte("/Annots[")) != 2 {
		t.Fatalf("the figure has %d links, or a page of the atlas has none", len(alone))
	}
	for address, areas := range alone {
		if len(joined[address]) != 2*len(areas) {
			t.Errorf("%s has %d areas in two pages, and %d in one", address, len(joined[address]), len(areas))
		}
	}
}
