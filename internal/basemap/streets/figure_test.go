package streets_test

import (
	"bytes"
	"fmt"
	"image"
	"image/color"
	"image/png"
	"io"
	"maps"
	"math"
	"strings"
	"testing"

	"github.com/paulmach/orb"
	"github.com/paulmach/orb/maptile"

	"github.com/orbitlabel/orbitlabel/internal/testkit/figuretest"
	"github.com/orbitlabel/orbitlabel/internal/testkit/testenv"
	"github.com/orbitlabel/orbitlabel/internal/testkit/tiletest"
	"github.com/orbitlabel/orbitlabel/layout"
	"github.com/orbitlabel/orbitlabel/render"
)

// bare leaves only the map in the disk: water is blue, land green and motorways red.
const bare = `style: {sea: "#0000ff", coast: "#ff0000", land: "#00ff00", leader: "#00000000", dot-radius: 0.05mm,
  streets: {motorways: {stroke: "#ff0000", stroke-width: 3mm}}}`

var (
	sea      = tiletest.Feature{Layer: "ocean", Geometry: tiletest.Square(-64, 4160)}
	motorway = tiletest.Feature{Layer: "streets", Geometry: orb.LineString{{-64, 2048}, {4160, 2048}}, Tags: map[string]any{"kind": "motorway"}}
	corner   = maptile.New(8700, 5970, 14) // the tiles of most tests meet at its north-west
)

// block returns an archive with the same features in the 4 by 4 tiles around a tile's north-west corner.
func block(at maptile.Tile, features ...tiletest.Feature) tiletest.Archive {
	a := tiletest.Archive{Tiles: map[maptile.Tile][]byte{}, Layers: []string{"ocean", "streets"}}
	for i := range uint32(16) {
		a.Tiles[maptile.New((at.X+i%4-2)%(1<<at.Z), at.Y+i/4-2, at.Z)] = tiletest.Tile(features...)
	}
	return a
}

func basemap(t *testing.T, a tiletest.Archive) string {
	return "basemap: " + figuretest.Write(t, "city.pmtiles", string(a.PMTiles()))
}

// around composes the figure of a circle about a tile's north-west corner.
func around(t *testing.T, at maptile.Tile, radius string, a tiletest.Archive, settings ...string) *layout.Figure {
	p := at.Bound().LeftTop()
	return figuretest.Figure(t, []figuretest.Place{{Name: "Here", Lon: p[0], Lat: p[1]}},
		append(settings, basemap(t, a), fmt.Sprintf("center: [%v, %v]\nradius: %s", p[0], p[1], radius))...)
}

func write(t *testing.T, format func(io.Writer, *layout.Figure, render.Options) error, f *layout.Figure) string {
	var file strings.Builder
	figuretest.Must(t, format(&file, f, render.Options{DPI: 72, LiveText: true}))
	return file.String()
}

// A picture is a figure as some program draws it.
type picture struct {
	image.Image
	figure *layout.Figure
}

func pictureOf(t *testing.T, f *layout.Figure, data []byte) picture {
	decoded, err := png.Decode(bytes.NewReader(data))
	figuretest.Must(t, err)
	return picture{decoded, f}
}

// at returns the colour at a point of the unit disk.
func (p picture) at(x, y float64) color.RGBA {
	d, perMillimetre := p.figure.Disk, float64(p.Bounds().Dx())/p.figure.Scene.Width
	return color.RGBAModel.Convert(p.At(int((d.CX+x*d.R)*perMillimetre), int((d.CY-y*d.R)*perMillimetre))).(color.RGBA)
}

// share returns how much of the disk has a colour, apart from its rim and the dot in its middle.
func (p picture) share(want color.RGBA) float64 {
	const step = 0.004 // less than a pixel
	var found, all float64
	for y := -1.0; y < 1; y += step {
		for x := -1.0; x < 1; x += step {
			if r := math.Hypot(x, y); r < 0.02 || r > 0.97 {
				continue
			}
			all++
			if p.at(x, y) == want {
				found++
			}
		}
	}
	return found / all
}

var red, green, blue = color.RGBA{255, 0, 0, 255}, color.RGBA{0, 255, 0, 255}, color.RGBA{0, 0, 255, 255}

func TestNoSeamShowsBetweenTiles(t *testing.T) {
	f := around(t, corner, "2km", block(corner, sea), bare)
	for reader, data := range map[string][]byte{
		"our own": []byte(write(t, render.PNG, f)),
		"librsvg": testenv.Run(t, "rsvg-convert", "-d", "72", "-p", "72", figuretest.Write(t, "a.svg", write(t, render.SVG, f))),
		"poppler": testenv.Run(t, "pdftoppm", "-png", "-r", "72", figuretest.Write(t, "a.pdf", write(t, render.PDF, f))),
	} {
		if share := pictureOf(t, f, data).share(blue); share != 1 {
			t.Errorf("%s draws %.4f of the open sea as sea", reader, share)
		}
	}
}

func TestARoadLiesWhereItShouldInEveryProjection(t *testing.T) {
	for _, at := range []maptile.Tile{corner, maptile.New(0, 9000, 14)} { // the second is on the antimeridian
		for _, projection := range []string{"azimuthal", "mercator", "van-der-grinten", "equal-earth"} {
			on, a := at.Center(), block(at, motorway)
			f := figuretest.Figure(t, []figuretest.Place{{Name: "On", Lon: on[0], Lat: on[1]}}, bare, basemap(t, a),
				"projection: "+projection, fmt.Sprintf("center: [%v, %v]\nradius: 1.6km", on[0], on[1]))
			p := pictureOf(t, f, []byte(write(t, render.PNG, f)))
			if p.at(-0.95, 0) != red || p.at(0.95, 0) != red || p.at(0.5, 0.05) != green || p.at(0.5, -0.05) != green || len(f.Warnings) > 0 {
				t.Errorf("%v, %s: the road does not run from west to east through its place; %q", at, projection, f.Warnings)
			}
		}
	}
}

func TestTheZoomSuitsThePage(t *testing.T) {
	a := block(corner, sea)
	maps.Copy(a.Tiles, block(corner.Parent(), motorway).Tiles)
	for _, test := range []struct{ radius, page, want string }{
		{"100m", "200mm", "water"}, {"2km", "200mm", "water"}, {"3.4km", "200mm", "motorways"}, {"3.4km", "400mm", "water"},
	} {
		svg := write(t, render.SVG, around(t, corner, test.radius, a, "page: "+test.page))
		if !strings.Contains(svg, `<g id="`+test.want+`"`) {
			t.Errorf("%+v: no such group", test)
		}
	}
}

func TestMissingTilesAreNotTakenForLand(t *testing.T) {
	holed, coarse := block(corner, sea), block(corner, sea)
	delete(holed.Tiles, corner)
	delete(coarse.Tiles, corner)
	coarse.Tiles[corner.Parent()] = tiletest.Tile(sea)
	for want, a := range map[string]tiletest.Archive{
		"only part of this figure": holed, "from coarser ones": coarse, "no tiles for this figure": block(maptile.New(9, 9, 14), sea),
	} {
		f := around(t, corner, "1km", a)
		svg := write(t, render.SVG, f)
		if len(f.Warnings) != 1 || !strings.Contains(f.Warnings[0], want) {
			t.Errorf("got the warnings %q, want %q", f.Warnings, want)
		}
		if strings.Contains(svg, `id="no-data"`) == (want == "from coarser ones") {
			t.Errorf("%s: the hatching is wrong", want)
		}
		if strings.Contains(svg, "OpenStreetMap") == (want == "no tiles for this figure") {
			t.Errorf("%s: the credit is wrong", want)
		}
	}
}

func TestTilesWithNothingToDrawGetAWarning(t *testing.T) {
	foreign := tiletest.Feature{Layer: "streets", Geometry: motorway.Geometry, Tags: map[string]any{"STREET_TYPE": "AVE"}}
	if f := around(t, corner, "1km", block(corner, foreign)); len(f.Warnings) != 1 || !strings.Contains(f.Warnings[0], "nothing to draw") {
		t.Errorf("got the warnings %q", f.Warnings)
	}
}

func TestTheCreditStandsBesideTheUsersOwn(t *testing.T) {
	if svg := write(t, render.SVG, around(t, corner, "1km", block(corner, sea), "credit: Our survey")); !strings.Contains(svg, "Our survey · Map: © OpenStreetMap contributors") {
		t.Error("a credit is missing")
	}
}

func TestALayerGoesOverTheStreets(t *testing.T) {
	layer := figuretest.Write(t, "all.geojson", `{"type": "Feature", "properties": {"fill": "#ff0000", "fill-opacity": 1},
		"geometry": {"type": "Polygon", "coordinates": [[[0, 0], [60, 0], [60, 60], [0, 60]]]}}`)
	p := corner.Center()
	f := figuretest.Figure(t, []figuretest.Place{{Name: "Here", Lon: p[0], Lat: p[1]}}, bare,
		fmt.Sprintf("basemap: [%s, %s]", layer, figuretest.Write(t, "a.pmtiles", string(block(corner, sea).PMTiles()))))
	if got := pictureOf(t, f, []byte(write(t, render.PNG, f))).at(0.1, 0.1); got != red {
		t.Errorf("got %v", got)
	}
}

func TestWrongSettingsAreExplained(t *testing.T) {
	sound, foreign := block(corner, sea), block(corner, sea)
	foreign.Layers = []string{"parcels"}
	for settings, want := range map[string]string{
		basemap(t, foreign):                         `city.pmtiles: its schema is unknown`,
		basemap(t, sound) + "\nprojection: planar":  "--projection planar cannot",
		"basemap: [a.pmtiles, b.mbtiles]":           "more than one tileset",
		"basemap: nothing.mbtiles":                  "nothing.mbtiles: ",
		"style: {streets: {bildings: {fill: red}}}": "did you mean buildings?",
	} {
		if _, err := figuretest.Plan(t, figuretest.Scatter(1, "A"), settings); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("%s: got %v, want %q", settings, err, want)
		}
	}
}
