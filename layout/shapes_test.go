package layout_test

import (
	"fmt"
	"math"
	"reflect"
	"slices"
	"strings"
	"testing"

	"github.com/orbitlabel/orbitlabel/config"
	"github.com/orbitlabel/orbitlabel/ingest"
	"github.com/orbitlabel/orbitlabel/internal/scene"
	"github.com/orbitlabel/orbitlabel/internal/testkit/figuretest"
	"github.com/orbitlabel/orbitlabel/layout"
)

// boxRow returns a row of name, value and geometry: a square with its south-west corner at x, y.
func boxRow(name string, value, x, y, side float64) string {
	return fmt.Sprintf(`%s,%g,"POLYGON((%[3]g %[4]g,%[5]g %[4]g,%[5]g %[6]g,%[3]g %[6]g,%[3]g %[4]g))"`, name, value, x, y, x+side, y+side)
}

// boxGrid returns n by n squares, which touch if their side is their pitch.
func boxGrid(n int, pitch, side float64) (rows []string) {
	for i := range n * n {
		rows = append(rows, boxRow(fmt.Sprint("Ward ", i), float64(i+1), 20+float64(i%n)*pitch, 10+float64(i/n)*pitch, side))
	}
	return rows
}

// shaped composes the figures of such rows, and returns them and their fingerprints.
func shaped(t *testing.T, rows []string, settings ...string) (figures []*layout.Figure, sums [][32]byte) {
	t.Helper()
	job, err := config.Load(figuretest.Write(t, "job.yaml", strings.Join(settings, "\n")))
	figuretest.Must(t, err)
	job.Inputs = []string{figuretest.Write(t, "wards.csv", "name,value,wkt\n"+strings.Join(rows, "\n"))}
	composer, err := layout.NewComposer(t.Context(), job)
	figuretest.Must(t, err)
	data, err := ingest.Read(t.Context(), job.Inputs, ingest.Options{Fields: job.Fields, GroupBy: job.Figures.GroupBy, Shapes: job.Page.Shapes != config.None})
	figuretest.Must(t, err)
	frames, err := composer.Frames(t.Context(), data.Features)
	figuretest.Must(t, err)
	for _, frame := range frames {
		figure, err := composer.Compose(t.Context(), frame)
		figuretest.Must(t, err)
		sum, err := composer.FingerprintContext(t.Context(), frame)
		figuretest.Must(t, err)
		figures, sums = append(figures, figure), append(sums, sum)
	}
	return figures, sums
}

func shapedFigure(t *testing.T, rows []string, settings ...string) *layout.Figure {
	t.Helper()
	figures, _ := shaped(t, rows, settings...)
	return figures[0]
}

// reachOf returns how far the shapes of a group reach from the centre, in radii of the disk.
func reachOf(f *layout.Figure, group string) (reach float64) {
	for _, shape := range find[scene.Shape](f, group) {
		for _, p := range shape.Path.Coords() {
			reach = math.Max(reach, p.Sub(center(f)).Length()/f.Disk.R)
		}
	}
	return reach
}

func TestOwnPolygonsAreShadedAndFramed(t *testing.T) {
	f := shapedFigure(t, boxGrid(2, 1, 1), "shade: value")
	for i, fill := range fillsUnderDots(f) {
		label := find[scene.Group](f, "labels")[i]
		if swatch := label.Items[len(label.Items)-1].(scene.Shape).Fill; fill != swatch || fill == sectors(f)[i].band.Fill {
			t.Errorf("%s is filled with %v, and its label's swatch with %v", f.Labels[i].Text, fill, swatch)
		}
	}
	wantNear(t, "the reach of the polygons", reachOf(f, "places"), 0.92, 0.02)
}

func TestShapesLeaveADonutItsLabelsAndItsSum(t *testing.T) {
	for _, page := range []string{"page: 200mm", "page: 110x130mm"} {
		with, without := shapedFigure(t, boxGrid(7, 1, 1), donut, page), shapedFigure(t, boxGrid(7, 1, 1), donut, page, "shapes: none")
		if !reflect.DeepEqual(with.Labels, without.Labels) || with.Other != nil || with.Unlabelled == 0 {
			t.Errorf("%s: the labels are %v and %v, want %v", page, with.Labels, with.Other, without.Labels)
		}
		if n, none := len(find[scene.Shape](with, "places")), len(find[scene.Shape](without, "places")); n != 49 || none != 0 {
			t.Errorf("%s: there are %d polygons, and %d with --shapes none", page, n, none)
		}
	}
}

func TestATrackIsARoute(t *testing.T) {
	f := shapedFigure(t, []string{`Date line,1,"LINESTRING(179 -16,179.9 -16.5,-179 -16)"`})
	lines, leader := find[scene.Shape](f, "routes"), find[scene.Shape](f, "leaders")[0]
	if len(lines) != 2 || len(find[scene.Circle](f, "routes")) != 2 || lines[1].Width < 3*leader.Width {
		t.Fatalf("want a casing, a wide line and two ends; the lines are %v", lines)
	}
	wantNear(t, "the dot's distance from the route", distance(outlines(lines[1].Path), find[scene.Circle](f, "dots")[0].Center), 0, 0.2)
	wantNear(t, "the reach of the route", reachOf(f, "routes"), 0.92, 0.02)
}

func TestATrackBesideTheOthersIsNotFar(t *testing.T) {
	var rows []string
	for i, y := range []float64{0, 0.01, 0.02, 0.03, 0.4} {
		rows = append(rows, fmt.Sprintf(`Line %d,1,"LINESTRING(20 %[2]g,21 %[2]g)"`, i, 10+y))
	}
	if f := shapedFigure(t, rows); f.Far != 0 || reachOf(f, "routes") > 0.94 {
		t.Errorf("%d rows are far, and the routes reach to %g", f.Far, reachOf(f, "routes"))
	}
}

func TestNoPolygonHidesAnother(t *testing.T) {
	f := shapedFigure(t, []string{boxRow("Core", 1, 20.1, 10.1, 0.2), boxRow("Region", 90, 20, 10, 1)}, "shade: value")
	if fills := fillsUnderDots(f); fills[0] == fills[1] {
		t.Error("the larger polygon lies over the smaller")
	}

	f = shapedFigure(t, []string{boxRow("Then", 1, 20, 10, 1), boxRow("Now", 90, 20, 10, 1)}, "shade: value", "max-labels: 1")
	under := find[scene.Shape](f, "places")[0].Fill
	if !slices.ContainsFunc(find[scene.Shape](f, "place-edges"), func(s scene.Shape) bool { return s.Stroke == under }) {
		t.Error("nothing shows the colour of the covered polygon")
	}
	wantText(t, strings.Join(f.Warnings, "\n"), `cover 1 polygon, such as "Then"`)
}

func TestSmallPolygonsGetDotsOnlyIfScattered(t *testing.T) {
	const view = "center: [20.5, 10.5]\nradius: 500km\nshade: value\nmax-labels: 1"
	for side, want := range map[float64]int{0.04: 0, 0.004: 624} {
		f := shapedFigure(t, boxGrid(25, 0.04, side), view)
		if dots := len(find[scene.Circle](f, "small-dots")); dots != want {
			t.Errorf("squares of %g°: %d dots, want %d", side, dots, want)
		}
	}
}

func TestPointsBesideAPolygonAreStillThinned(t *testing.T) {
	rows := []string{boxRow("Ward", 1, 20, 10, 1)}
	for i := range 3000 {
		rows = append(rows, fmt.Sprintf("Shop %d,1,POINT(20.2 %g)", i, 10+float64(i)/3000))
	}
	dots := 0
	for _, shape := range find[scene.Shape](shapedFigure(t, rows, "max-labels: 1"), "small-dots") {
		dots += len(shape.Path.Split())
	}
	if dots == 0 || dots > 300 {
		t.Errorf("%d dots stand along one line", dots)
	}
}

func TestAShapeIsInTheFingerprintsOfTheFiguresThatShowIt(t *testing.T) {
	// The line keeps its middle, and reaches into the next tile.
	const west, east, far = `West,1,"LINESTRING(%g 10,%g 10)"`, "East,2,POINT(23 10)", "Far,3,POINT(100 10)"
	for setting, want := range map[string]int{"zoom: 4": 2, "group-by: name": 1} {
		_, before := shaped(t, []string{fmt.Sprintf(west, 17.0, 23.0), east, far}, setting)
		_, after := shaped(t, []string{fmt.Sprintf(west, 16.0, 24.0), east, far}, setting)
		if changed := len(slices.DeleteFunc(after, func(sum [32]byte) bool { return slices.Contains(before, sum) })); changed != want {
			t.Errorf("%s: %d of %d fingerprints changed, want %d", setting, changed, len(before), want)
		}
	}
}

func TestALayerInViewCanBeInTheLegend(t *testing.T) {
	const style = `style: {layers: {layer.geojson: {fill: "#0000ff", legend: Reserve}}}`
	layer := layerSetting(t, "", `{"type": "Polygon", "coordinates": [[[0,0], [2,0], [2,2], [0,2], [0,0]]]}`)
	f := figuretest.Figure(t, []figuretest.Place{{Name: "A", Lon: 1, Lat: 1}}, layer, style)
	if got := printed(f, "legend"); got != "Reserve" || !slices.Contains(patches(f), blue) {
		t.Errorf("the legend says %q, with patches %v", got, patches(f))
	}
	if got := printed(figuretest.Figure(t, []figuretest.Place{{Name: "A", Lon: 50, Lat: 1}}, layer, style), "legend"); got != "" {
		t.Errorf("out of view, the legend says %q", got)
	}
}
