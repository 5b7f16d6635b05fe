package layout_test

import (
	"fmt"
	"math"
	"math/rand/v2"
	"strings"
	"testing"

	"github.com/paulmach/orb"

	"github.com/orbitlabel/orbitlabel/internal/scene"
	"github.com/orbitlabel/orbitlabel/internal/testkit/figuretest"
	"github.com/orbitlabel/orbitlabel/layout"
)

func TestTextStaysInItsSectorAndOnThePage(t *testing.T) {
	words := []string{"Ulm", "Saint-Quentin", "am", "Ỹệ", "Ågjp", "Łódź", "WWWWWWWWWWWW", "Пётр", "Ἀθῆναι", "(old)", strings.Repeat("m", 200)}
	choices := [][]string{
		{"leader: straight", "leader: orbital-radial"},
		{"", "sizes: fill", donut + "\ntext: along", "sizes: uniform", donut, "text: radial"},
		{"", "page: A5", "page: 120mm", "page: 300x200mm"},
		{"", "font-size: 6pt", "font-size: 11pt"},
		{"", "", "ports: free"},
		{"", "color-by: kind"},
		{"", "title: '{top} {top} {top}'\nsubtitle: '{top} {top} {top}'\ncredit: " + strings.Repeat("Someone ", 40)},
	}
	for seed := range uint64(40) {
		random := rand.New(rand.NewPCG(seed, 1))
		places := figuretest.Scatter(seed, make([]string, 1+random.IntN(24))...)
		for i := range places {
			for range 1 + random.IntN(3) {
				places[i].Name += words[random.IntN(len(words)-min(i, 1))] + " "
			}
			places[i].Kind = words[random.IntN(len(words))]
		}
		settings := []string{"basemap: [none]", "effort: fast"}
		for _, choice := range choices {
			settings = append(settings, choice[random.IntN(len(choice))])
		}
		t.Run(fmt.Sprint(seed), func(t *testing.T) {
			t.Log(settings)
			f := figuretest.Figure(t, places, settings...)
			checkTextInSectors(t, f)
			checkRaysApart(t, f)
			checkTextOnPage(t, f)
		})
	}
}

func checkTextInSectors(t *testing.T, f *layout.Figure) {
	for _, s := range sectors(f) {
		band := outlines(s.band.Path)
		for _, line := range s.text.Lines {
			curved := line.Radius != 0
			for _, p := range line.Path().Coords() {
				if inside(band, orb.Point{p.X, p.Y}) != curved {
					t.Fatalf("%q crosses the edge of its sector at %v", line.Text, p)
				}
			}
		}
	}
}

func checkTextOnPage(t *testing.T, f *layout.Figure) {
	for _, text := range find[scene.Text](f, "") {
		for _, line := range text.Lines {
			if line.Size < 6*point-1e-9 {
				t.Errorf("%q is set at %.1f pt", line.Text, line.Size/point)
			}
			if ink := line.Path().FastBounds(); ink.X0 < 0 || ink.Y0 < 0 || ink.X1 > f.Scene.Width || ink.Y1 > f.Scene.Height {
				t.Errorf("%q leaves the page: %v", line.Text, ink)
			}
		}
	}
	ring := outlines(sectors(f)[0].band.Path)[0][0]
	outer := math.Hypot(ring[0]-center(f).X, ring[1]-center(f).Y)
	for _, id := range []string{"title", "legend", "footer"} {
		for _, text := range find[scene.Text](f, id) {
			for _, p := range text.Lines[0].Path().Coords() {
				if p.Sub(center(f)).Length() < outer {
					t.Fatalf("%q runs into the ring", text.Content)
				}
			}
		}
	}
}

func TestTextIsUprightAtAndBesideThreeAndNineOClock(t *testing.T) {
	figuretest.EachLeader(t, func(t *testing.T, leader string) {
		for _, degrees := range []float64{0, 0.5, -0.5, 2, -2, 10, -10, 45, 90} {
			sin, cos := math.Sincos(degrees * math.Pi / 180)
			const name = "A name that is long enough to be set on two lines in the ring"
			f := figuretest.Figure(t, []figuretest.Place{{Name: name, Lon: cos, Lat: sin}, {Name: name, Lon: -cos, Lat: -sin}}, "projection: planar", leader)
			for i, s := range sectors(f) {
				wantNear(t, "the port", math.Abs(math.Cos(f.Labeling.Labels[i].Port)), cos, 0.01)
				checkUpright(t, s.text)
			}
		}
	})
}

func checkUpright(t *testing.T, text scene.Text) {
	first, second := text.Lines[0], text.Lines[1]
	up := scene.Polar(second.Middle, 1, second.Angle+math.Pi/2).Sub(second.Middle)
	if up.Y < -0.03 {
		t.Errorf("%q is upside down", second.Text)
	}
	if first.Middle.Sub(second.Middle).Dot(up) <= 0 || !strings.HasPrefix(text.Content, first.Text) {
		t.Errorf("%q is not above %q", first.Text, second.Text)
	}
	for _, line := range text.Lines {
		for _, m := range line.Outlines() {
			if turn := math.Remainder(math.Atan2(m[1][0], m[0][0])-second.Angle, 2*math.Pi); math.Abs(turn) > math.Pi/6 || m.Det() <= 0 {
				t.Fatalf("a letter of %q is turned %.2f from the rest", line.Text, turn)
			}
		}
	}
}

func TestSpansFollowMeasuredWidth(t *testing.T) {
	places := figuretest.Scatter(1, "iiiiiiii", "WWWWWWWW")
	if sizes := figuretest.Figure(t, places, "sizes: fill").Instance.Features; sizes[1].Size < 2.5*sizes[0].Size {
		t.Errorf("sizes are %v", sizes)
	}
	if sizes := figuretest.Figure(t, places, "sizes: uniform").Instance.Features; sizes[1].Size != sizes[0].Size {
		t.Errorf("uniform sizes are %v", sizes)
	}
}

func TestLongNamesWrapBeforeTheyAreShortened(t *testing.T) {
	long, endless := "Royal Borough of Kensington and Chelsea in the County of London", strings.Repeat("Lorem ipsum ", 17)[:200]
	f := figuretest.Figure(t, figuretest.Scatter(1, long, endless))
	if lines := sectors(f)[0].text.Lines; len(lines) != 2 || lines[0].Text+" "+lines[1].Text != long {
		t.Errorf("the long name is set as %q", printed(f, "labels"))
	}
	if text := sectors(f)[1].text; len(text.Lines) != 2 || !strings.HasSuffix(text.Lines[1].Text, "…") || text.Content != endless {
		t.Errorf("the endless name is set as %q and found as %q", printed(f, "labels"), text.Content)
	}
}

func TestTheHighestPrioritiesThatFitGetLabels(t *testing.T) {
	places := figuretest.Scatter(1, figuretest.Numbered(442)...)
	for i := range places {
		places[i].Value = float64(i)
	}
	places[441].Name = ""
	f := figuretest.Figure(t, places, "priority: value")
	wantText(t, printed(f, "title"), "30 of 442 labelled")
	if f.Labels[0].Text != "Town 441" || f.Labels[29].Text != "Town 412" || f.Unlabelled != 412 {
		t.Errorf("labels run from %q to %q, and %d have none", f.Labels[0].Text, f.Labels[29].Text, f.Unlabelled)
	}

	f = figuretest.Figure(t, places, "priority: value", "max-labels: 442", "effort: fast", "text: along")
	wantText(t, strings.Join(f.Warnings, "\n"), "--max-labels 442 cannot be met", "--text radial")
	if n := len(f.Labels); n < 40 || n > 60 || f.Labels[n-1].Text != fmt.Sprint("Town ", 442-n) {
		t.Errorf("a full ring has %d labels, down to %q", n, f.Labels[n-1].Text)
	}
	checkTextInSectors(t, f)
}

func TestMissingCharactersGetAWarning(t *testing.T) {
	f := figuretest.Figure(t, figuretest.Scatter(1, "a\U000F1234", "b"))
	wantText(t, strings.Join(f.Warnings, "\n"), "U+F1234", "--font")
}
