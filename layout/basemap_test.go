package layout_test

import (
	"image/color"
	"path/filepath"
	"strings"
	"testing"

	"github.com/tdewolff/canvas"

	"github.com/orbitlabel/orbitlabel/internal/scene"
	"github.com/orbitlabel/orbitlabel/internal/testkit/figuretest"
)

var (
	red   = color.NRGBA{R: 0xff, A: 0xff}
	green = color.NRGBA{G: 0xff, A: 0xff}
	blue  = color.NRGBA{B: 0xff, A: 0xff}
)

func TestPlacesAcrossTheAntimeridianAreNeighbours(t *testing.T) {
	figuretest.EachLeader(t, func(t *testing.T, leader string) {
		f := figuretest.Figure(t, []figuretest.Place{{Name: "West", Lon: 179.99, Lat: -16.80}, {Name: "East", Lon: -179.92, Lat: -16.85}}, leader)
		dots, bar := find[scene.Circle](f, "dots"), find[scene.Shape](f, "scale")[0].Path.FastBounds().W()
		if got := printed(f, "scale"); got != "2 km" {
			t.Fatalf("the scale bar says %q", got)
		}
		wantNear(t, "the distance in km", 2*dots[1].Center.Sub(dots[0].Center).Length()/bar, 11.08, 0.05)
		if dots[0].Center.X > dots[1].Center.X || dots[0].Center.Y < dots[1].Center.Y {
			t.Errorf("%v is not north-west of %v", dots[0].Center, dots[1].Center)
		}
	})
}

func TestLandAndSeaAreRight(t *testing.T) {
	land := func(lon, lat float64) figuretest.Place { return figuretest.Place{Name: "land", Lon: lon, Lat: lat} }
	sea := func(lon, lat float64) figuretest.Place { return figuretest.Place{Name: "sea", Lon: lon, Lat: lat} }
	for name, places := range map[string][]figuretest.Place{
		"north pole":    {sea(0, 90), land(-40, 75), land(100, 70), sea(180, 78)},
		"south pole":    {land(0, -90), land(90, -75), sea(0, -60), sea(180, -70)},
		"longitude 180": {land(180, 67), land(-180, 66.8), sea(180, 58), sea(-175, 69.5), land(170, 66)},
		"whole world":   {land(20, 10), land(-60, -10), land(135, -25), land(100, 55), land(-100, 45), sea(-150, 0), sea(80, -30), sea(-35, 30), land(60, -80)},
	} {
		t.Run(name, func(t *testing.T) {
			figuretest.EachLeader(t, func(t *testing.T, leader string) {
				f := figuretest.Figure(t, places, leader, `style: {land: "#00ff00", sea: "#0000ff"}`)
				for i, dot := range find[scene.Circle](f, "dots") {
					if want := map[string]color.NRGBA{"land": green, "sea": blue}[f.Labels[i].Text]; groundAt(f, dot.Center) != want {
						t.Errorf("%v lies on %v", f.Labels[i], groundAt(f, dot.Center))
					}
				}
			})
		})
	}
}

func TestTheMapIsCreditedOnlyWhereItIsDrawn(t *testing.T) {
	for settings, want := range map[string]string{
		"":                 "Map: Natural Earth",
		"credit: GeoNames": "GeoNames · Map: Natural Earth",
		"credit: none":     "",
		"basemap: [none]":  "",
	} {
		if got := printed(figuretest.Figure(t, figuretest.Scatter(1, "A", "B"), settings), "credit"); got != want {
			t.Errorf("with %q the credit is %q, want %q", settings, got, want)
		}
	}
}

func layerSetting(t *testing.T, properties, geometry string) string {
	feature := `{"type": "Feature", "properties": {` + properties + `}, "geometry": ` + geometry + `}`
	return "basemap: ['" + figuretest.Write(t, "layer.geojson", feature) + "']"
}

const square = `{"type": "Polygon", "coordinates": [[[0,0], [500,0], [500,500], [0,500], [0,0]], [[20,20], [40,20], [40,40], [20,40], [20,20]]]}`

func TestLayersAreClippedAndStyled(t *testing.T) {
	places := []figuretest.Place{{Name: "A", Lon: 1, Lat: 1}}
	layer := layerSetting(t, `"fill": "#ff0000", "fill-opacity": 1`, square)
	for style, want := range map[string]color.NRGBA{
		`style: {land: "#00ff00"}`: red,
		`style: {land: "#00ff00", layers: {layer.geojson: {fill: "#0000ff"}}}`: blue,
	} {
		f := figuretest.Figure(t, places, plane, layer, style)
		for at, want := range map[canvas.Point]color.NRGBA{{X: 60, Y: 60}: want, {X: 30, Y: 30}: green, {X: -9, Y: 9}: green, {X: 75, Y: 75}: {}} {
			if got := groundAt(f, center(f).Add(at.Mul(f.Disk.R/100))); got != want {
				t.Errorf("%s: %v is %v, want %v", style, at, got, want)
			}
		}
	}
}

func TestOverStreetsALayerIsFilledOnlyIfAsked(t *testing.T) {
	streets, err := filepath.Abs("../examples/sanfrancisco/streets.mbtiles")
	figuretest.Must(t, err)
	const city = `{"type": "Polygon", "coordinates": [[[-123,37], [-122,37], [-122,38], [-123,38], [-123,37]]]}`
	ground := func(basemap string) color.NRGBA {
		f := figuretest.Figure(t, []figuretest.Place{{Name: "A", Lon: -122.45, Lat: 37.77}}, "center: -122.45,37.77", "radius: 300m", basemap)
		return groundAt(f, center(f))
	}
	over := func(properties string) string {
		return strings.Replace(layerSetting(t, properties, city), "[", "['"+streets+"', ", 1)
	}
	if got, want := ground(over("")), ground("basemap: ['"+streets+"']"); got != want {
		t.Errorf("a plain layer turns the streets' %v into %v", want, got)
	}
	if got := ground(over(`"fill": "#ff0000", "fill-opacity": 1`)); got != red {
		t.Errorf("a red layer is %v", got)
	}
}

func TestWhatALayerLeavesUnreadIsReported(t *testing.T) {
	path := figuretest.Write(t, "roads.kml", `<kml><Document><NetworkLink><Link><href>more.kml</href></Link></NetworkLink>
		<Placemark><LineString><coordinates>6,44 14,49</coordinates></LineString></Placemark></Document></kml>`)
	f := figuretest.Figure(t, figuretest.Scatter(1, "A", "B"), "basemap: ['"+path+"']")
	wantText(t, strings.Join(f.Warnings, "|"), "roads.kml: ", "more.kml")
}

func TestBadLayersAreRefused(t *testing.T) {
	for want, settings := range map[string]string{
		`layer.geojson: feature 1: fill is "reddish"`: layerSetting(t, `"fill": "reddish"`, square),
		`stroke-width is "-1"`:                        layerSetting(t, `"stroke-width": -1`, square),
		"has no polygons or lines":                    layerSetting(t, "", `{"type": "Point", "coordinates": [1, 2]}`),
		`style.layers has "other.geojson"`:            layerSetting(t, "", square) + "\nstyle: {layers: {other.geojson: {stroke-width: 1mm}}}",
	} {
		_, err := figuretest.Plan(t, figuretest.Scatter(1, "A"), plane, settings)
		if err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("got %v, want %q", err, want)
		}
	}
}
