package layout_test

import (
	"image/color"
	"math"
	"slices"
	"testing"

	"github.com/paulmach/orb"
	"github.com/tdewolff/canvas"

	"github.com/orbitlabel/orbitlabel/internal/scene"
	"github.com/orbitlabel/orbitlabel/internal/testkit/figuretest"
	"github.com/orbitlabel/orbitlabel/layout"
)

const byName = "place: name"

// named returns rows that name places, with falling values.
func named(names ...string) []figuretest.Place {
	rows := make([]figuretest.Place, len(names))
	for i, name := range names {
		rows[i] = figuretest.Place{Name: name, Value: float64(10 * (len(names) - i))}
	}
	return rows
}

// fillsUnderDots returns the colour of the place under each label's dot.
func fillsUnderDots(f *layout.Figure) []color.NRGBA {
	dots := find[scene.Circle](f, "dots")
	fills := make([]color.NRGBA, len(dots))
	for _, shape := range find[scene.Shape](f, "places") {
		rings := outlines(shape.Path)
		for i, dot := range dots {
			if shape.Fill.A > 0 && inside(rings, orb.Point{dot.Center.X, dot.Center.Y}) {
				fills[i] = shape.Fill
			}
		}
	}
	return fills
}

func brightness(c color.NRGBA) int { return 2*int(c.R) + 7*int(c.G) + int(c.B) }

func hue(c color.NRGBA) float64 {
	r, g, b := float64(c.R), float64(c.G), float64(c.B)
	return math.Atan2(math.Sqrt(3)*(g-b), 2*r-g-b)
}

var neighbours = []string{"Germany", "France", "Poland", "Czechia", "Austria", "Switzerland", "Belgium"}

func TestAPlaceHasATintOfItsSector(t *testing.T) {
	f := figuretest.Figure(t, named(neighbours...), byName, donut)
	for i, fill := range fillsUnderDots(f) {
		band := sectors(f)[i].band.Fill
		if turn := math.Remainder(hue(fill)-hue(band), 2*math.Pi); math.Abs(turn) > 0.3 || brightness(fill) <= brightness(band) {
			t.Errorf("%s is filled with %v, and its sector with %v", f.Labels[i].Text, fill, band)
		}
	}
}

func TestAdjoiningPlacesDifferInColour(t *testing.T) {
	fills := fillsUnderDots(figuretest.Figure(t, named(neighbours...), byName, donut, ownPalette))
	if i := slices.Index(fills[1:], fills[0]); i >= 0 {
		t.Errorf("Germany and %s are both %v", neighbours[i+1], fills[0])
	}
}

func TestTheFrameHoldsWholeShapes(t *testing.T) {
	f := figuretest.Figure(t, named("Chile", "Argentina", "Uruguay"), byName, donut)
	reach := 0.0
	for _, shape := range find[scene.Shape](f, "places") {
		for _, p := range shape.Path.Coords() {
			reach = max(reach, p.Sub(center(f)).Length()/f.Disk.R)
		}
	}
	wantNear(t, "the reach of the shapes", reach, 0.92, 0.03)
}

func TestHigherRatesAreDarker(t *testing.T) {
	for _, theme := range []string{"light", "mono"} {
		f := figuretest.Figure(t, named(neighbours...), byName, "shade: value", "theme: "+theme)
		fills := fillsUnderDots(f)
		if !slices.IsSortedFunc(fills, func(a, b color.NRGBA) int { return brightness(a) - brightness(b) }) || len(slices.Compact(fills)) < 4 {
			t.Errorf("%s: falling rates have the shades %v", theme, fills)
		}
		wantText(t, printed(f, "labels"), "Germany", "70")
		wantText(t, printed(f, "legend"), "Value", "No data")
	}
}

func TestARateHasOneShadeInEveryFigure(t *testing.T) {
	rows := []figuretest.Place{
		{Name: "Spain", Value: 50, Kind: "high"}, {Name: "France", Value: 100, Kind: "high"},
		{Name: "Poland", Value: 50, Kind: "low"}, {Name: "Germany", Value: 5, Kind: "low"},
	}
	figures := figuretest.Figures(t, rows, byName, "shade: value", "group-by: kind")
	high, low := fillsUnderDots(figures[0]), fillsUnderDots(figures[1])
	if high[1] != low[0] || high[0] == high[1] || low[0] == low[1] {
		t.Errorf("100 and 50 have %v, but 50 and 5 have %v", high, low)
	}
}

func TestAntarcticaIsDrawnOnlyIfItHasRows(t *testing.T) {
	world := []figuretest.Place{
		{Name: "Lima", Lon: -77, Lat: -12}, {Name: "Seattle", Lon: -122, Lat: 48}, {Name: "Oslo", Lon: 11, Lat: 60},
		{Name: "Durban", Lon: 31, Lat: -30}, {Name: "Sydney", Lon: 151, Lat: -34}, {Name: "Tokyo", Lon: 140, Lat: 36},
		{Name: "Honolulu", Lon: -158, Lat: 21}, {Name: "Suva", Lon: 178, Lat: -18},
	}
	for _, want := range []bool{false, true} {
		if want {
			world = append(world, figuretest.Place{Name: "Vostok", Lon: 107, Lat: -78})
		}
		f := figuretest.Figure(t, world, "frame: all", `style: {land: "#ff0000"}`)
		if got := groundAt(f, center(f).Add(canvas.Point{Y: -0.9 * f.Disk.R})) == red; got != want {
			t.Errorf("with %d rows, land at the bottom of the disk is %v", len(world), got)
		}
	}
}
