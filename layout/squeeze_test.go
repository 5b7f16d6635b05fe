package layout_test

import (
	"fmt"
	"math"
	"strings"
	"testing"

	"github.com/orbitlabel/orbitlabel/internal/scene"
	"github.com/orbitlabel/orbitlabel/internal/testkit/figuretest"
)

// depots have values that fall with their rank, so that most sectors are narrow.
func depots(n int) []figuretest.Place {
	places := figuretest.Scatter(1, figuretest.Numbered(n)...)
	for i := range places {
		places[i].Name, places[i].Value = fmt.Sprint("Goods depot ", i), float64(40+900/(i+1))
	}
	return places
}

func TestASmallPageHasAsManyLabelsAsFit(t *testing.T) {
	for _, c := range []struct {
		rows, least int
		settings    string
	}{
		{28, 20, "page: 120x120mm"},
		{20, 20, "page: 120x120mm"},
		{100, 40, "page: A5"},
		{100, 8, "page: 100x100mm\ntext: along"},
	} {
		f := figuretest.Figure(t, depots(c.rows), donut, "max-labels: 100", "effort: fast", c.settings)
		checkTextOnPage(t, f)
		if len(f.Labels) < c.least || f.Disk.R < f.Scene.Width/10 {
			t.Errorf("%s: %d labels round a disk of radius %g", c.settings, len(f.Labels), f.Disk.R)
		}
		if n := len(f.Labels); n < c.rows {
			wantText(t, strings.Join(f.Warnings, "\n"), fmt.Sprintf("room for only %d of %d labels", n, c.rows))
			wantText(t, printed(f, "title"), fmt.Sprintf("%d of %d", n, c.rows))
		}
	}
}

func TestTheKeysLettersNeverOverlap(t *testing.T) {
	f := figuretest.Figure(t, depots(120), donut, "max-labels: 120", "effort: fast", "page: 90mm")
	letters := find[scene.Text](f, "numbers")
	if len(letters) < 40 {
		t.Fatalf("only %d letters are on the map", len(letters))
	}
	for i, text := range letters {
		for _, other := range letters[:i] {
			a, b := text.Lines[0], other.Lines[0]
			if math.Abs(a.Middle.X-b.Middle.X) < (a.Width+b.Width)*a.Size/2 &&
				a.Middle.Y+a.Bottom*a.Size < b.Middle.Y+b.Top*b.Size && b.Middle.Y+b.Bottom*b.Size < a.Middle.Y+a.Top*a.Size {
				t.Errorf("%s overlaps %s", a.Text, b.Text)
			}
		}
	}
	if inKey := strings.Count(printed(f, "legend"), "Goods depot"); len(letters) < inKey {
		wantText(t, strings.Join(f.Warnings, "\n"), "no room to mark")
	}
}

func TestRaysGrowToKeepAWordWhole(t *testing.T) {
	f := figuretest.Figure(t, figuretest.Scatter(1, "Wilhelmshaven", "Ulm", "Trier", "Bad Mergentheim"), "text: radial", "page: 84mm")
	wantText(t, printed(f, "labels"), "Wilhelmshaven", "Mergentheim")
}
