package render_test

import (
	"bytes"
	"encoding/xml"
	"flag"
	"os"
	"regexp"
	"runtime"
	"slices"
	"strings"
	"testing"

	"github.com/orbitlabel/orbitlabel/internal/testkit/figuretest"
	"github.com/orbitlabel/orbitlabel/internal/typeset"
	"github.com/orbitlabel/orbitlabel/layout"
	"github.com/orbitlabel/orbitlabel/render"
)

var update = flag.Bool("update", false, "write the snapshots again")

type element struct {
	XMLName  xml.Name
	Attrs    []xml.Attr `xml:",any,attr"`
	Text     string     `xml:",chardata"`
	Children []element  `xml:",any"`
}

func parseSVG(t *testing.T, f *layout.Figure, opts render.Options) (root element) {
	figuretest.Must(t, xml.Unmarshal(read(t, save(t, "f.svg", render.SVG, f, opts)), &root))
	return root
}

func (e element) attr(name string) string {
	for _, a := range e.Attrs {
		if a.Name.Local == name {
			return a.Value
		}
	}
	return ""
}

func (e element) all() []element {
	all := []element{e}
	for _, child := range e.Children {
		all = append(all, child.all()...)
	}
	return all
}

// texts returns the content of the elements of one name, within the group that has the id.
func (e element) texts(id, name string) (texts []string) {
	group := e.Children[slices.IndexFunc(e.Children, func(g element) bool { return g.attr("id") == id })]
	for _, inner := range group.all() {
		if inner.XMLName.Local == name {
			texts = append(texts, inner.Text)
		}
	}
	return texts
}

func TestSVGHasItsSizeAndNamedGroups(t *testing.T) {
	root := parseSVG(t, figuretest.Figure(t, figuretest.Scatter(1, towns...), "page: A4", "bleed: 3mm"), render.Options{})
	wantAll(t, strings.Join([]string{root.attr("width"), root.attr("height"), root.attr("viewBox")}, "|"), "216mm|303mm|-3 -3 216 303")
	if got := root.texts("labels", "title"); !slices.Equal(got, towns) {
		t.Errorf("the labels' titles are %q", got)
	}
	if len(root.texts("dots", "circle")) != len(towns) || len(root.texts("leaders", "path")) != len(towns) || len(root.texts("basemap", "path")) == 0 {
		t.Error("a group does not hold what it is named for")
	}
	if got := root.texts("labels", "text"); len(got) > 0 {
		t.Errorf("text is not outlined: %q", got)
	}
}

func TestLiveTextCanBeEdited(t *testing.T) {
	root := parseSVG(t, figuretest.Figure(t, figuretest.Scatter(1, towns...), "title: Ten towns"), render.Options{LiveText: true})
	wantAll(t, strings.Join(append(root.texts("labels", "textPath"), root.texts("title", "text")...), " "), append(towns, "Ten towns")...)
}

func TestSVGSpeaksItsLabelsAndValuesInItsLanguage(t *testing.T) {
	places := figuretest.Scatter(1, "Ulm", "Bern", "Graz")
	places[0].Value, places[1].Value, places[2].Value = 12.5, 4200.5, 730.5
	f := figuretest.Figure(t, places, "value: value", "title: Städte", "subtitle: none", "locale: de", "style: {values: {decimals: 1, unit: ' Mio.'}}")
	root := parseSVG(t, f, render.Options{})
	spoken := func(attribute string) string {
		return root.Children[slices.IndexFunc(root.Children, func(e element) bool { return e.attr("id") == root.attr(attribute) })].Text
	}
	got := []string{root.attr("role"), root.attr("lang"), spoken("aria-labelledby"), spoken("aria-describedby")}
	if want := []string{"img", "de", "Städte", "Bern: 4.200,5 Mio.; Graz: 730,5 Mio.; Ulm: 12,5 Mio."}; !slices.Equal(got, want) {
		t.Errorf("got %q, want %q", got, want)
	}
	wantAll(t, string(read(t, save(t, "f.pdf", render.PDF, f, render.Options{}))), "/Lang(de)")
}

func TestFiguresInOnePageReferToTheirOwnElements(t *testing.T) {
	var files []string
	for seed := range uint64(2) {
		f := figuretest.Figure(t, figuretest.Scatter(seed, towns...), "zoom: 3")
		files = append(files, string(read(t, save(t, "f.svg", render.SVG, f, render.Options{LiveText: true}))))
	}
	for i, file := range files {
		references := regexp.MustCompile(`(?:href="#|url\(#|edby=")([^")]+)`).FindAllStringSubmatch(file, -1)
		if len(references) < len(towns) {
			t.Fatalf("there are only %d references", len(references))
		}
		for _, match := range references {
			if id := `id="` + match[1] + `"`; strings.Count(file, id) != 1 || strings.Contains(files[1-i], id) {
				t.Errorf("%s is not this figure's alone", id)
			}
		}
	}
}

func TestHostileTextStaysTextInSVG(t *testing.T) {
	known := []string{"svg", "title", "desc", "defs", "g", "path", "circle", "use", "switch", "text", "textPath", "style", "rect"}
	figuretest.EachLeader(t, func(t *testing.T, leader string) {
		f := figuretest.Figure(t, figuretest.Scatter(1, hostile...), leader, "title: '{top}'", "color-by: name")
		for _, live := range []bool{false, true} {
			root := parseSVG(t, f, render.Options{LiveText: live})
			for _, e := range root.all() {
				if !slices.Contains(known, e.XMLName.Local) || e.attr("onload") != "" {
					t.Errorf("a label became markup: %v", e)
				}
			}
			if styles := slices.DeleteFunc(root.all(), func(e element) bool { return e.XMLName.Local != "style" }); len(styles) != 1 {
				t.Errorf("there are %d style sheets", len(styles))
			}
			for i, title := range root.texts("labels", "title") {
				if want := typeset.Clean(hostile[i]); !strings.HasPrefix(title, want) {
					t.Errorf("the title is %q, want %q", title, want)
				}
			}
		}
	})
}

// The snapshot shows, as a diff, any change to what is drawn.
func TestSnapshot(t *testing.T) {
	if runtime.GOARCH != "amd64" {
		t.Skip("other processors round differently")
	}
	const path = "testdata/donut.svg"
	f := figuretest.Figure(t, figuretest.Scatter(1, towns[:4]...), "page: 100mm", "value: value", "basemap: none", "leader: orbital-radial")
	got := read(t, save(t, "f.svg", render.SVG, f, render.Options{LiveText: true}))
	if *update {
		figuretest.Must(t, os.WriteFile(path, got, 0o644))
	}
	if !bytes.Equal(got, read(t, path)) {
		t.Errorf("the figure is not as in %s; run go test ./render -update, and look at the change", path)
	}
}
