package layout_test

import (
	"fmt"
	"image/color"
	"math"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"

	"github.com/paulmach/orb/maptile"
	"github.com/tdewolff/canvas"

	"github.com/orbitlabel/orbitlabel/ingest"
	"github.com/orbitlabel/orbitlabel/internal/scene"
	"github.com/orbitlabel/orbitlabel/internal/testkit/figuretest"
	"github.com/orbitlabel/orbitlabel/internal/testkit/tiletest"
	"github.com/orbitlabel/orbitlabel/layout"
)

var themes = []string{"theme: light", "theme: dark", "theme: mono"}

// smallDotsByColor counts the unlabelled dots, of which a path may hold many.
func smallDotsByColor(f *layout.Figure) map[color.NRGBA]int {
	counts := map[color.NRGBA]int{}
	for _, dot := range find[scene.Circle](f, "small-dots") {
		counts[dot.Fill]++
	}
	for _, dots := range find[scene.Shape](f, "small-dots") {
		counts[dots.Stroke] += len(dots.Path.Split())
	}
	return counts
}

// redAndBlue has each way to colour rows of the kind "high" or the value 9 red, and the others blue.
var redAndBlue = []string{
	"shade: value\n" + `style: {shade-breaks: [5], shades: ["#0000ff", "#ff0000"]}`,
	"color-by: kind\n" + `style: {colors: {low: "#0000ff", high: "#ff0000"}}`,
}

// townAndCountry yields nine low rows in one town for each high one in the country around it.
func townAndCountry(n int, add func(ingest.Feature)) {
	random := rand.New(rand.NewPCG(1, 0))
	for i := range n {
		f := ingest.Feature{Label: "Well", Lon: random.Float64(), Lat: random.Float64(), Shade: 1, Priority: 1, Category: "low"}
		if i%10 == 0 {
			f.Lon, f.Lat, f.Shade, f.Priority, f.Category = 100*f.Lon-50, 100*f.Lat-50, 9, 9, "high"
		}
		add(f)
	}
}

func TestDotsThatCarryDataKeepTheirShares(t *testing.T) {
	for _, c := range []struct {
		rows, red, blue int
		remark          string
	}{
		{4000, 399, 3600, ""},
		{10_001, 1000, 9000, ""},
		{30_000, 1000, 9000, "Unlabelled dots: a sample of 10,000 out of 29,999"},
		{260_000, 1000, 9000, "Unlabelled dots: a sample of 10,000 out of 259,999"},
	} {
		for _, colors := range redAndBlue {
			batch, err := figuretest.Plan(t, figuretest.Scatter(1, "A"), plane, colors, "max-labels: 1")
			figuretest.Must(t, err)
			frames, err := batch.ReadFrames(t.Context(), func(add func(ingest.Feature)) error {
				townAndCountry(c.rows, add)
				return nil
			})
			figuretest.Must(t, err)
			f, err := batch.Compose(t.Context(), frames[0])
			figuretest.Must(t, err)
			if got, remark := smallDotsByColor(f), printed(f, "remarks"); got[red] != c.red || got[blue] != c.blue || remark != c.remark {
				t.Errorf("%d rows with %q have the dots %v and the remark %q", c.rows, colors, got, remark)
			}
		}
	}
}

func TestASampleKeepsRareClassesAndLargeDots(t *testing.T) {
	places := figuretest.Scatter(1, figuretest.Numbered(25_000)...)
	places[0].Value, places[1].Value, places[2].Value, places[2].Kind = 9000, 8000, 1, "high"
	f := figuretest.Figure(t, places, redAndBlue[1], "size-by: value", "max-labels: 1", "basemap: [none]")
	dots := find[scene.Circle](f, "small-dots")
	wantNear(t, "the area of the largest unlabelled dot", math.Pow(dots[0].Radius/find[scene.Circle](f, "dots")[0].Radius, 2), 8.0/9, 1e-9)
	if len(dots) != 10_000 || !slices.ContainsFunc(dots, func(dot scene.Circle) bool { return dot.Stroke == red }) {
		t.Errorf("there are %d dots, or none of them is red", len(dots))
	}
}

func TestADotStaysWithinAMillimetreOrThePageSaysSo(t *testing.T) {
	figuretest.EachLeader(t, func(t *testing.T, leader string) {
		for seed, sized := range []string{"", "", "size-by: value"} {
			random := rand.New(rand.NewPCG(uint64(seed), 3))
			places := figuretest.Scatter(1, figuretest.Numbered(25)...)
			for i := range places {
				places[i].Lon, places[i].Lat = 20+4*float64(seed)*random.Float64(), 4*float64(seed)*random.Float64()
			}
			f := figuretest.Figure(t, places, plane, leader, sized, "effort: fast")
			furthest := 0.0
			for i, line := range find[scene.Shape](f, "leaders") {
				home := center(f).Add(canvas.Point{X: f.Labels[i].Lon, Y: f.Labels[i].Lat}.Mul(f.Disk.R / 100))
				furthest = max(furthest, line.Path.StartPos().Sub(home).Length())
			}
			limit, want := 1.0, ""
			if leader != "leader: straight" {
				limit, want = 3, "Crowded dots are moved by up to 3 mm"
			}
			if remark := printed(f, "remarks"); furthest > limit || remark != want || f.Fallback != "" {
				t.Errorf("seed %d: a dot moved %.2f mm, the page says %q, and the fallback is %q", seed, furthest, remark, f.Fallback)
			}
		}
	})
}

func TestAHighlightKeepsItsCategorysColour(t *testing.T) {
	places := figuretest.Scatter(1, "a", "b", "c", "d")
	for i := range places {
		places[i].Kind = places[i].Name
	}
	for _, theme := range themes {
		plain := figuretest.Figure(t, places, "color-by: kind", theme)
		f := figuretest.Figure(t, places, "color-by: kind", theme, "highlight: [name=a]")
		for i, swatch := range find[scene.Circle](plain, "legend") {
			if dot, shown := find[scene.Circle](f, "dots")[i], find[scene.Circle](f, "legend")[i]; dot.Fill != swatch.Fill || shown.Fill != swatch.Fill {
				t.Errorf("%s: category %d is %v, but with a highlight its dot is %v and its swatch %v", theme, i, swatch.Fill, dot.Fill, shown.Fill)
			}
		}
		rings := slices.DeleteFunc(find[scene.Circle](f, "halos"), func(halo scene.Circle) bool { return !halo.Stroked() })
		if len(rings) != 1 || rings[0].Center != find[scene.Circle](f, "dots")[0].Center || sectors(f)[0].band.Fill != sectors(plain)[0].band.Fill {
			t.Errorf("%s: the highlight has the rings %v and the sector %v", theme, rings, sectors(f)[0].band.Fill)
		}
	}
}

func TestAHighlightWithoutALabelHasARingToo(t *testing.T) {
	places := figuretest.Scatter(1, "a", "", "")
	places[0].Kind, places[1].Kind, places[2].Kind = "low", "low", "high"
	f := figuretest.Figure(t, places, redAndBlue[1], "label: name", "highlight: [kind=high]")
	rings, dots := find[scene.Circle](f, "small-dots"), find[scene.Shape](f, "small-dots")
	high := slices.IndexFunc(dots, func(dot scene.Shape) bool { return dot.Stroke == red })
	if len(rings) != 1 || high < 0 || rings[0].Center.Sub(dots[high].Path.StartPos()).Length() > 0.1 {
		t.Errorf("the dots %v have the rings %v", dots, rings)
	}
}

func TestAPlaceTooSmallToFillIsHollowIfItIsZero(t *testing.T) {
	f := figuretest.Figure(t, []figuretest.Place{{Name: "France", Value: 9}, {Name: "Monaco"}}, byName, donut)
	if dots := find[scene.Circle](f, "small-dots"); len(dots) != 1 || dots[0].Fill != patches(f)[0] || !dots[0].Stroked() {
		t.Errorf("Monaco is %v, and the key has %v", dots, patches(f))
	}
}

// contrast is WCAG's ratio.
func contrast(a, b color.NRGBA) float64 {
	luminance := func(c color.NRGBA) (sum float64) {
		for i, channel := range []uint8{c.R, c.G, c.B} {
			v := float64(channel) / 255
			sum += []float64{0.2126, 0.7152, 0.0722}[i] * max(v/12.92, math.Pow((v+0.055)/1.055, 2.4))
		}
		return sum + 0.05
	}
	return max(luminance(a)/luminance(b), luminance(b)/luminance(a))
}

// checkLeaders checks that each leader stands out from its casing or, if it has none, from every colour of the map.
func checkLeaders(t *testing.T, f *layout.Figure, setting string) {
	t.Helper()
	var ground []color.NRGBA
	for _, shape := range find[scene.Shape](f, "basemap") {
		ground = append(ground, shape.Fill)
	}
	halos := find[scene.Shape](f, "halos")
	for i, leader := range find[scene.Shape](f, "leaders") {
		under := ground
		if k := slices.IndexFunc(halos, func(halo scene.Shape) bool { return halo.Path == leader.Path }); k >= 0 {
			under = []color.NRGBA{halos[k].Stroke}
		}
		for _, c := range under {
			if c.A > 0 && contrast(leader.Stroke, c) < 3 {
				t.Fatalf("%s: leader %d is %v on %v", setting, i, leader.Stroke, c)
			}
		}
	}
}

func TestPaleLeadersCanStillBeSeen(t *testing.T) {
	lake := tiletest.Tile(tiletest.Feature{Layer: "ocean", Geometry: tiletest.Square(1000, 3000)})
	archive := tiletest.Archive{Tiles: map[maptile.Tile][]byte{}, Layers: []string{"ocean", "streets"}}
	for i := range uint32(4) {
		archive.Tiles[maptile.New(16+i%2, 11+i/2, 5)] = lake
	}
	streets := "basemap: " + figuretest.Write(t, "streets.pmtiles", string(archive.PMTiles()))
	for _, look := range append([]string{`style: {palette: ["#ffff00", "#eeeeee", "#000080"]}`}, themes...) {
		for _, setting := range []string{"highlight: [kind=3]", streets, streets + "\nhighlight: [kind=3]"} {
			checkLeaders(t, figuretest.Figure(t, kinds(14), "color-by: kind", "effort: fast", look, setting), look+", "+setting)
		}
	}
}

// fillsAt returns the colours of the named places in a figure whose view is fixed.
func fillsAt(t *testing.T, f *layout.Figure, view string, names ...string) (fills []color.NRGBA) {
	t.Helper()
	marked := figuretest.Figure(t, named(names...), byName, view)
	for _, dot := range find[scene.Circle](marked, "dots") {
		fills = append(fills, groundAt(f, center(f).Add(dot.Center.Sub(center(marked)).Mul(f.Disk.R/marked.Disk.R))))
	}
	return fills
}

const baltic = "center: 18,58\nradius: 1200km"

func TestPlacesThatAreLeftOutDoNotLackData(t *testing.T) {
	rows := []figuretest.Place{
		{Name: "Finland", Value: 9, Kind: "east"}, {Name: "Lithuania", Value: 5, Kind: "east"}, {Name: "Sweden", Value: 5, Kind: "west"},
	}
	for setting, lacking := range map[string]bool{"group-by: kind": true, "bbox: 21,50,30,70": true, "where: [kind=east]": false} {
		f := figuretest.Figure(t, rows, byName, "shade: value", setting, `style: {no-data: "#ff0000"}`)
		dots := find[scene.Circle](f, "dots")
		south := dots[1].Center.Sub(dots[0].Center)
		latvia, sweden := groundAt(f, dots[1].Center.Sub(south.Mul(0.2))), groundAt(f, dots[0].Center.Add(south.Rot90CW().Mul(0.55)))
		if legend := printed(f, "legend"); sweden == red || (latvia == red) != lacking || strings.Contains(legend, "No data") != lacking {
			t.Errorf("%s: Sweden is %v and Latvia, which has no row, %v; the legend is %q", setting, sweden, latvia, legend)
		}
		if !slices.ContainsFunc(find[scene.Shape](f, "places"), func(place scene.Shape) bool { return place.Fill == sweden }) {
			t.Errorf("%s: Sweden's %v is the fill of no place", setting, sweden)
		}
	}
}

func TestARowInAnotherGroupChangesTheFingerprintOnlyByItsPlace(t *testing.T) {
	fingerprint := func(other figuretest.Place) [32]byte {
		batch, err := figuretest.Plan(t, []figuretest.Place{{Name: "Estonia", Value: 1, Kind: "east"}, other},
			byName, "shade: value", "group-by: kind", "style: {shade-breaks: [5]}")
		figuretest.Must(t, err)
		return batch.Fingerprint(batch.Frames[0])
	}
	sweden := fingerprint(figuretest.Place{Name: "Sweden", Value: 2, Kind: "west"})
	if sweden == fingerprint(figuretest.Place{Name: "Finland", Value: 2, Kind: "west"}) {
		t.Error("another country recedes, but the fingerprint is the same")
	}
	if sweden != fingerprint(figuretest.Place{Name: "Sweden", Value: 7, Kind: "west"}) {
		t.Error("another group's value changed the fingerprint")
	}
}

func TestTheLegendHasNoDataJustWhereSomeIsInView(t *testing.T) {
	// South Africa fills the view around Lesotho, though its middle and its ends are outside.
	for country, want := range map[string]bool{"Iceland": false, "Lesotho": true} {
		if legend := printed(figuretest.Figure(t, named(country), byName, "shade: value"), "legend"); strings.Contains(legend, "No data") != want {
			t.Errorf("%s has the legend %q", country, legend)
		}
	}
}

func patches(f *layout.Figure) (fills []color.NRGBA) {
	for _, shape := range find[scene.Shape](f, "legend") {
		if shape.Filled() {
			fills = append(fills, shape.Fill)
		}
	}
	return fills
}

func TestACategoryHasOneFillAndTheLegendShowsIt(t *testing.T) {
	names := []string{"Sweden", "Poland", "Finland", "Lithuania"}
	rows := named(names...)
	for i := range rows {
		rows[i].Kind = fmt.Sprint(i % 2)
	}
	for _, setting := range append([]string{"highlight: [name=Finland]"}, themes...) {
		f := figuretest.Figure(t, rows, byName, baltic, "color-by: kind", "max-labels: 2", setting)
		fills, legend := fillsAt(t, f, baltic, names...), patches(f)
		if len(legend) != 2 || legend[0] == legend[1] || !slices.Equal(fills, slices.Repeat(legend, 2)) {
			t.Errorf("%s: the fills are %v, and the legend has %v", setting, fills, legend)
		}
	}
}

func TestADonutTellsOtherFromZeroFromAbsent(t *testing.T) {
	rows := []figuretest.Place{{Name: "Latvia", Value: 9}, {Name: "Sweden", Value: 2}, {Name: "Poland"}}
	for _, theme := range themes {
		f := figuretest.Figure(t, rows, byName, baltic, donut, "max-labels: 1", theme)
		fills := fillsAt(t, f, baltic, "Sweden", "Poland", "Lithuania")
		if key := printed(f, "legend"); key != "Other|0|No data" || !slices.Equal(fills, patches(f)) || len(slices.Compact(fills)) != 3 {
			t.Errorf("%s: the fills are %v, and the key %q has %v", theme, fills, key, patches(f))
		}
	}
	if key := printed(figuretest.Figure(t, rows[:2], byName, donut), "legend"); key != "" {
		t.Errorf("every row has a sector, but there is the key %q", key)
	}
}

func TestALakeIsWaterButHidesNoneOfAUsersPlaces(t *testing.T) {
	pier := figuretest.Write(t, "pier.geojson", `{"type": "Feature", "properties": {"name": "Pier"}, "geometry":
		{"type": "Polygon", "coordinates": [[[-79.42, 43.5], [-79.38, 43.5], [-79.38, 43.7], [-79.42, 43.7], [-79.42, 43.5]]]}}`)
	f := figuretest.Figure(t, named("Pier"), byName, "places: "+pier, "center: -79.4,43.62\nradius: 30km")
	at := func(east, north float64) color.NRGBA {
		return groundAt(f, center(f).Add(canvas.Point{X: east, Y: north}.Mul(f.Disk.R/30)))
	}
	if toronto, lake := at(-10, 15), at(10, -12); lake == toronto || lake.B <= lake.R || at(0, -12) != at(0, 8) {
		t.Errorf("Toronto is %v, Lake Ontario %v, and the pier %v at its end and %v at its root", toronto, lake, at(0, -12), at(0, 8))
	}
}
