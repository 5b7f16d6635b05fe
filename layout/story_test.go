package layout_test

import (
	"fmt"
	"math"
	"slices"
	"strconv"
	"strings"
	"testing"

	"github.com/paulmach/orb"
	"github.com/tdewolff/canvas"

	"github.com/orbitlabel/orbitlabel/internal/scene"
	"github.com/orbitlabel/orbitlabel/internal/testkit/figuretest"
	"github.com/orbitlabel/orbitlabel/layout"
)

var statesAndTerritories = named("California", "Texas", "Maine", "Florida", "Oregon", "Ohio", "Alaska", "Hawaii", "Puerto Rico", "Guam")

var capitals = []figuretest.Place{
	{Name: "Paris", Lon: 2.35, Lat: 48.86, Value: 90}, {Name: "Tokyo", Lon: 139.7, Lat: 35.7, Value: 80},
	{Name: "Brussels", Lon: 4.35, Lat: 50.85, Value: 70}, {Name: "London", Lon: -0.12, Lat: 51.5, Value: 60},
	{Name: "Bern", Lon: 7.45, Lat: 46.95, Value: 50}, {Name: "Berlin", Lon: 13.4, Lat: 52.5, Value: 40},
	{Name: "Lima", Lon: -77, Lat: -12, Value: 30}, {Name: "Ottawa", Lon: -75.7, Lat: 45.4, Value: 20},
	{Name: "Canberra", Lon: 149.1, Lat: -35.3, Value: 10}, {Name: "Nairobi", Lon: 36.8, Lat: -1.3, Value: 5},
}

// insetsOf returns the outer circle of each inset.
func insetsOf(f *layout.Figure) (disks []scene.Circle) {
	for {
		circles := find[scene.Circle](f, fmt.Sprint("inset-", len(disks)+1))
		if len(circles) == 0 {
			return disks
		}
		disks = append(disks, circles[0])
	}
}

// dotOf returns where a label's leader starts.
func dotOf(t *testing.T, f *layout.Figure, name string) canvas.Point {
	t.Helper()
	i := slices.IndexFunc(f.Labels, func(l layout.Label) bool { return l.Text == name })
	if i < 0 {
		t.Fatalf("%s has no label", name)
	}
	return find[scene.Shape](f, "leaders")[i].Path.StartPos()
}

func inAnInset(f *layout.Figure, p canvas.Point) bool {
	return slices.ContainsFunc(insetsOf(f), func(c scene.Circle) bool { return p.Sub(c.Center).Length() < c.Radius })
}

func covers(shapes []scene.Shape, p canvas.Point) bool {
	return slices.ContainsFunc(shapes, func(s scene.Shape) bool {
		return s.Feature != 0 && s.Filled() && inside(outlines(s.Path), orb.Point{p.X, p.Y})
	})
}

func TestFarPlacesGetInsetsInWhichTheirLeadersStart(t *testing.T) {
	f := figuretest.Figure(t, statesAndTerritories, byName, donut)
	if n := len(insetsOf(f)); n != 4 || f.Far != 0 || len(f.Warnings) > 0 {
		t.Fatalf("%d insets, %d pointers and the warnings %q; want 4 insets alone", n, f.Far, f.Warnings)
	}
	for i, place := range statesAndTerritories {
		dot := dotOf(t, f, place.Name)
		if far := i >= 6; inAnInset(f, dot) != far {
			t.Errorf("%s: in an inset is %v, want %v", place.Name, !far, far)
		} else if far {
			wantText(t, printed(f, "captions"), place.Name)
		}
	}
	if !covers(find[scene.Shape](f, "insets"), dotOf(t, f, "Alaska")) {
		t.Error("Alaska's dot is not on its fill")
	}
	for _, shape := range find[scene.Shape](f, "places") {
		if slices.ContainsFunc(shape.Path.Coords(), func(p canvas.Point) bool { return inAnInset(f, p) }) {
			t.Fatal("an inset hides a state")
		}
	}
	if guam := f.Labels[slices.IndexFunc(f.Labels, func(l layout.Label) bool { return l.Text == "Guam" })]; math.Abs(guam.Lon-144.7) > 0.5 {
		t.Errorf("Guam is said to be at %g° E", guam.Lon)
	}
	if plain := figuretest.Figure(t, statesAndTerritories, byName, donut, "inset: none"); len(insetsOf(plain)) > 0 || plain.Far != 4 {
		t.Errorf("--inset none gives %d insets and %d pointers", len(insetsOf(plain)), plain.Far)
	}
}

func TestGroupsHaveDistinctIDsWithInsets(t *testing.T) {
	seen := map[string]bool{}
	var visit func([]scene.Item)
	visit = func(items []scene.Item) {
		for _, item := range items {
			if g, ok := item.(scene.Group); ok {
				if g.ID != "" && seen[g.ID] {
					t.Errorf("two groups are called %s", g.ID)
				}
				seen[g.ID] = true
				visit(g.Items)
			}
		}
	}
	visit(figuretest.Figure(t, statesAndTerritories, byName, donut).Scene.Items)
	if !seen["inset-2-places"] {
		t.Error("the second inset has no places")
	}
}

func TestCaptionsLieOnNoLeaderAndNoPlace(t *testing.T) {
	figuretest.EachLeader(t, func(t *testing.T, leader string) {
		f := figuretest.Figure(t, statesAndTerritories, byName, donut, leader)
		captions := find[scene.Text](f, "captions")
		if len(captions) < 4 {
			t.Fatalf("%d captions, want one for each of 4 insets", len(captions))
		}
		for _, caption := range captions {
			line := caption.Lines[0]
			pivot := scene.Polar(line.Middle, -line.Radius, line.Angle+math.Pi/2)
			for along := -0.5; along <= 0.5; along += 0.05 {
				p := scene.Polar(pivot, line.Radius+0.3*line.Size, line.Angle+math.Pi/2+along*line.Width*line.Size/line.Radius)
				crossed := func(s scene.Shape) bool { return distance(outlines(s.Path), p) < 0.4*line.Size }
				if slices.ContainsFunc(find[scene.Shape](f, "leaders"), crossed) {
					t.Fatalf("a leader crosses %q", caption.Content)
				}
				if covers(find[scene.Shape](f, "insets"), p) || !inAnInset(f, p) && covers(find[scene.Shape](f, "places"), p) {
					t.Fatalf("%q lies on a place", caption.Content)
				}
			}
		}
	})
}

func TestAnInsetOfACrowdMagnifiesAsMuchAsItSays(t *testing.T) {
	apart := func(f *layout.Figure) float64 { return dotOf(t, f, "London").Sub(dotOf(t, f, "Berlin")).Length() }
	plain := figuretest.Figure(t, capitals)
	for _, inset := range []string{"auto", "Europe", "[-5,44,18,55]"} {
		f := figuretest.Figure(t, capitals, "inset: '"+strings.Trim(inset, "[]")+"'")
		if len(insetsOf(f)) != 1 || !inAnInset(f, dotOf(t, f, "Bern")) || inAnInset(f, dotOf(t, f, "Nairobi")) {
			t.Fatalf("%s: want one inset, with Bern and without Nairobi", inset)
		}
		_, times, _ := strings.Cut(printed(f, "captions"), "×")
		said, _ := strconv.ParseFloat(strings.TrimSpace(times), 64)
		if measured := apart(f) / apart(plain); said < 1.5 || math.Abs(measured/said-1) > 0.25 {
			t.Errorf("%s: the caption says ×%g, and the dots are %.2f times as far apart", inset, said, measured)
		}
		marked := func(s scene.Shape) bool {
			paris := dotOf(t, plain, "Paris")
			return !s.Filled() && inside(outlines(s.Path)[:1], orb.Point{paris.X, paris.Y})
		}
		if !slices.ContainsFunc(find[scene.Shape](f, "insets"), marked) {
			t.Errorf("%s: no outline goes round Paris on the main map", inset)
		}
	}
}

func TestAnInsetThatCannotEnlargeIsLeftOutWithAWarning(t *testing.T) {
	f := figuretest.Figure(t, capitals, "inset: -80,-40,100,60")
	if len(insetsOf(f)) > 0 {
		t.Error("half the world has an inset")
	}
	wantText(t, strings.Join(f.Warnings, "\n"), "no room to enlarge a box")
}

func TestAFrameDropsNoRow(t *testing.T) {
	whole := figuretest.Figure(t, capitals, donut, "max-labels: 4", "other: true")
	for _, frame := range []string{"France", "europa", "[-5, 42, 15, 55]"} {
		f := figuretest.Figure(t, capitals, donut, "max-labels: 4", "other: true", "frame: "+frame)
		if *f.Other != *whole.Other || printed(f, "title") != printed(whole, "title") || f.Far == 0 {
			t.Errorf("%s: the rest is %v with %d pointers, want %v and Tokyo's", frame, *f.Other, f.Far, *whole.Other)
		}
		wantNear(t, frame+": Tokyo's distance from the centre", dotOf(t, f, "Tokyo").Sub(center(f)).Length()/f.Disk.R, 0.955, 0.02)
		if frame != "France" {
			wantText(t, printed(f, "remarks"), "Rows out of view: 4")
		}
	}
}

func TestAFrameOfTheLabelledRowsFitsThem(t *testing.T) {
	f := figuretest.Figure(t, slices.Delete(slices.Clone(capitals), 1, 2), donut, "max-labels: 4", "frame: labelled")
	wantNear(t, "from London to Bern, in radii", dotOf(t, f, "London").Sub(dotOf(t, f, "Bern")).Length()/f.Disk.R, 1.84, 0.02)
	wantText(t, printed(f, "remarks"), "Rows out of view: 5")
}

func TestAPlaceThatIsPartlyInTheFrameHasItsDotThere(t *testing.T) {
	f := figuretest.Figure(t, named("Russia", "France", "Japan"), byName, donut, "frame: Europe")
	if f.Far != 1 || !covers(find[scene.Shape](f, "places"), dotOf(t, f, "Russia")) {
		t.Errorf("%d pointers; want Japan's alone, and a dot on Russia", f.Far)
	}
}

func TestACountryIsNotCutByItsOwnFrame(t *testing.T) {
	japan := named("Tokyo", "Kanagawa", "Saitama", "Chiba", "Gunma", "Tochigi", "Ibaraki", "Nagano", "Yamanashi", "Shizuoka", "Hokkaido")
	if f := figuretest.Figure(t, japan, byName, "within: JP"); f.Far > 0 || len(insetsOf(f)) > 0 {
		t.Error("Hokkaido is off the map of Japan")
	}
}

func TestAnUnlabelledPointerHasItsName(t *testing.T) {
	rows := append(figuretest.Scatter(1, figuretest.Numbered(12)...), figuretest.Place{Name: "Nuuk", Lon: -51.7, Lat: 64.2, Value: 0.1})
	wantText(t, printed(figuretest.Figure(t, rows, donut, "max-labels: 3"), "captions"), "Nuuk")
}

func TestAnUnknownOrAmbiguousPlaceIsRefused(t *testing.T) {
	for settings, want := range map[string]string{
		"frame: Germnay": `did you mean "Germany"`,
		"inset: Punjab":  "IN-PB (India), PK-PB (Pakistan)",
	} {
		_, err := figuretest.Plan(t, capitals, settings)
		wantError(t, err, want)
	}
}

func TestAFrameThatMissesTheStoryGetsAWarning(t *testing.T) {
	for frame, want := range map[string]string{"Georgia": "holds none of the rows", "Kenya": "most labels pointing off the map"} {
		wantText(t, strings.Join(figuretest.Figure(t, capitals, "frame: "+frame).Warnings, "\n"), want)
	}
}
