package layout_test

import (
	"fmt"
	"math"
	"slices"
	"strings"
	"testing"

	"github.com/orbitlabel/orbitlabel/internal/scene"
	"github.com/orbitlabel/orbitlabel/internal/testkit/figuretest"
	"github.com/orbitlabel/orbitlabel/layout"
)

func TestShapesOverseasGetInsetsAmongManyRows(t *testing.T) {
	rows := append(boxGrid(20, 0.5, 0.5), "Speck,1,POINT(25 15)")
	// Two chains of islands lie at every distance, so that no gap parts the far rows from the near.
	for i := range 30 {
		rows = append(rows, boxRow(fmt.Sprint("East ", i), 1, 37+float64(i)/2, 15, 0.5), boxRow(fmt.Sprint("West ", i), 1, -1.5-float64(i)/2, 15, 0.5))
	}
	f := shapedFigure(t, rows, "max-labels: 5")
	if n, reach := len(insetsOf(f)), reachOf(f, "places"); n != 2 || f.Far != 0 || reach < 0.65 {
		t.Errorf("%d insets and %d pointers, and the mainland reaches to %.2f; want two insets beside a large mainland", n, f.Far, reach)
	}
}

func TestAnIslandOfManyRowsIsNotCutByTheFrame(t *testing.T) {
	rows := boxGrid(20, 0.5, 0.5)
	for i := range 12 { // it starts in view, and ends far out
		rows = append(rows, boxRow(fmt.Sprint("Isle ", i), 1, 31.5+float64(i)/2, 15, 0.5))
	}
	f := shapedFigure(t, append(rows, boxRow("Atoll", 1, 80, 15, 0.5)), "max-labels: 5", "inset: none")
	if f.Far != 1 {
		t.Errorf("%d pointers, want the atoll's alone", f.Far)
	}
}

// groundColors counts the colours of the shapes in a group that stand for no row.
func groundColors(f *layout.Figure, group string) int {
	colors := map[string]bool{}
	for _, shape := range find[scene.Shape](f, group) {
		if shape.Filled() && shape.Feature == 0 {
			colors[fmt.Sprint(shape.Fill)] = true
		}
	}
	return len(colors)
}

func TestACoarseShoreGivesWayToACitysOwnPolygons(t *testing.T) {
	const closeView, wideView = "center: [-87.65, 41.85]\nradius: 35km", "center: [-87.65, 41.85]\nradius: 90km"
	lakeside, inland := []string{boxRow("Shore", 1, -87.75, 41.75, 0.2)}, []string{boxRow("Inland", 1, -87.95, 41.75, 0.1)}
	hasLake := func(f *layout.Figure) bool { return groundColors(f, "basemap") > 1 }
	f := shapedFigure(t, lakeside, closeView)
	if hasLake(f) {
		t.Error("the built-in shore runs through the polygon")
	}
	if names := mapNames(f); len(names) == 0 || slices.ContainsFunc(names, func(name string) bool { return strings.EqualFold(name, "Illinois") }) {
		t.Errorf("the names are %q; want towns, and no state without its borders", names)
	}
	if !hasLake(shapedFigure(t, inland, closeView)) || !hasLake(shapedFigure(t, lakeside, wideView)) {
		t.Error("the lake is lost where it contradicts nothing that a reader can see")
	}
}

func TestATownOnAFilledPlaceIsNotNamedBesideIt(t *testing.T) {
	const view = "center: [6, 47.2]\nradius: 45km"
	if !slices.Contains(mapNames(shapedFigure(t, []string{boxRow("Ward", 1, 6.3, 47, 0.025)}, view)), "Besançon") {
		t.Fatal("Besançon is not named on open ground")
	}
	if slices.Contains(mapNames(shapedFigure(t, []string{boxRow("Ward", 1, 6.015, 47.24, 0.012)}, view)), "Besançon") {
		t.Error("Besançon is named outside the polygon that holds it")
	}
}

func TestAnInsetKeepsTheShoreOfTheMapAroundIt(t *testing.T) {
	places := []figuretest.Place{{Name: "Chicago", Lon: -87.63, Lat: 41.88}, {Name: "Peoria", Lon: -89.6, Lat: 40.7}}
	f := figuretest.Figure(t, places, "inset: '-87.8,41.75,-87.5,42'")
	if n := groundColors(f, "inset-1"); n < 2 {
		t.Errorf("the inset's ground has %d colours, want land and water", n)
	}
}

func TestTheTownsAtTheEndsOfAWalkAreNamed(t *testing.T) {
	f := shapedFigure(t, []string{`Walk,1,"LINESTRING(-3.568 48.769,-3.52 48.745,-3.459 48.733)"`})
	wantText(t, strings.Join(mapNames(f), " "), "Lannion", "Trébeurden")
}

func TestEveryInsetIsNamed(t *testing.T) {
	long := strings.Repeat("Commonwealth of ", 5) + "Islands"
	f := shapedFigure(t, append(boxGrid(4, 1, 1), boxRow(long, 1, 60, 12, 0.2), boxRow("Guam", 1, 60.2, 12, 0.2)))
	wantText(t, printed(f, "captions"), "Guam +1")

	// The leaders of a crowd leave no room for a word anywhere round its inset.
	rows := boxGrid(15, 0.3, 0.3)
	for i := range 25 {
		rows = append(rows, boxRow("Windward Islands", 1000, 60+float64(i%5)/20, 12+math.Floor(float64(i)/5)/20, 0.05))
	}
	f = shapedFigure(t, rows, "priority: value", "max-labels: 12")
	if said := printed(f, "captions") + printed(f, "credit"); !strings.Contains(said, "Windward") && len(f.Warnings) == 0 {
		t.Errorf("the inset has no name in %q, and nothing warns of that", said)
	}
}

func TestAnInsetIsNamedAfterAllTheRegionsInIt(t *testing.T) {
	rows := boxGrid(5, 6, 6)
	for i := range 4 {
		rows = append(rows, boxRow(fmt.Sprint("Barrio ", i), 1, -66.9+float64(i)/5, 18.15, 0.2))
	}
	f := shapedFigure(t, append(rows, boxRow("Estate", 1, -64.8, 17.72, 0.02)), "max-labels: 1")
	wantText(t, printed(f, "captions"), "Puerto Rico")
	if said := printed(f, "captions"); !strings.Contains(said, "Virgin") && !strings.Contains(said, "+1") {
		t.Errorf("%q puts St Croix in Puerto Rico", said)
	}
}

func TestLabelledPolygonsAreNotMuddyInTheDark(t *testing.T) {
	for _, shape := range find[scene.Shape](shapedFigure(t, boxGrid(2, 1, 1), "theme: dark"), "places") {
		if shape.Filled() && shape.Fill.R > shape.Fill.B {
			t.Errorf("a polygon is filled with the brown %v", shape.Fill)
		}
	}
}

func TestCaptionsKeepClearOfTheRimOfAShadedMap(t *testing.T) {
	states := slices.Concat(statesAndTerritories, named("Utah", "Iowa", "Kansas", "Nevada", "Idaho", "Vermont", "Alabama", "Arizona", "Montana"))
	for _, places := range [][]figuretest.Place{states, states[:14], statesAndTerritories} {
		f := figuretest.Figure(t, places, byName, "shade: value")
		wantText(t, printed(f, "captions"), "Alaska", "Hawaii", "Guam")
		for _, caption := range find[scene.Text](f, "captions") {
			line := caption.Lines[0]
			for along := -0.5; along <= 0.5; along += 0.1 {
				at, angle := line.At(along * line.Width)
				if middle := scene.Polar(at, 0.36*line.Size, angle+math.Pi/2); f.Disk.R-middle.Sub(center(f)).Length() < 0.95*line.Size {
					t.Fatalf("%q reaches the patches of colour at the rim", caption.Content)
				}
			}
		}
	}
}
