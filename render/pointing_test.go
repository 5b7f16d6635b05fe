package render_test

import (
	"bytes"
	"strings"
	"testing"

	"github.com/orbitlabel/orbitlabel/internal/testkit/figuretest"
	"github.com/orbitlabel/orbitlabel/render"
)

func TestRowsOutsideAFigureLeaveItsSVGAlone(t *testing.T) {
	places := figuretest.Scatter(1, "Gone", "Ulm", "Bern", "Graz")
	places[0].Lon = -100
	places[1].Value, places[2].Value, places[3].Value = 30000, 20000, 12345
	var files [2]bytes.Buffer
	for i := range files {
		figures := figuretest.Figures(t, places[i:], "zoom: 1", "priority: value", "max-labels: 2", "basemap: none")
		for _, f := range figures {
			if f.Unlabelled == 1 {
				figuretest.Must(t, render.SVG(&files[i], f, render.Options{}))
			}
		}
	}
	if files[0].String() != files[1].String() || !strings.Contains(files[0].String(), "<title>Graz\nValue: 12,345</title>") {
		t.Error("the files differ, or the unlabelled row has no tooltip")
	}
}

func TestVeryManyLabelsHaveTooltipsAndLinksButNoRules(t *testing.T) {
	const n = 401
	f := figuretest.Figure(t, figuretest.Scatter(1, figuretest.Numbered(n)...), "max-labels: 401", "page: 700mm", "basemap: none", "link: 'to/{name}'")
	var file strings.Builder
	figuretest.Must(t, render.SVG(&file, f, render.Options{}))
	if svg := file.String(); strings.Count(svg, "<a ") != n || strings.Count(svg, "</title></circle>") != n || strings.Contains(svg, ":has(.") {
		t.Errorf("%d labels have %d links and %d tooltips, or rules of their own", len(f.Labels), strings.Count(svg, "<a "), strings.Count(svg, "</title></circle>"))
	}
}
