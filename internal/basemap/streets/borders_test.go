package streets_test

import (
	"slices"
	"strings"
	"testing"

	"github.com/paulmach/orb"
	"github.com/paulmach/orb/maptile"

	"github.com/orbitlabel/orbitlabel/internal/testkit/tiletest"
	"github.com/orbitlabel/orbitlabel/render"
)

func TestADisputedBorderIsDashedHoweverTheTilesCutAndRepeatIt(t *testing.T) {
	const style = `style: {land: "#00ff00", leader: "#00000000", streets: {country-boundaries: {stroke: "#ff0000", stroke-width: 1.2mm}}}`
	border := func(disputed bool, from, to float64) tiletest.Feature {
		return tiletest.Feature{
			Layer: "boundaries", Geometry: orb.LineString{{from, 1024}, {to, 1024}}, Tags: map[string]any{"admin_level": 2, "disputed": disputed},
		}
	}
	ink := func(features ...tiletest.Feature) float64 {
		f := around(t, corner, "2km", block(corner, features...), style)
		return pictureOf(t, f, []byte(write(t, render.PNG, f))).share(red)
	}
	var cut, repeated []tiletest.Feature
	for x := 0.0; x < 4096; x += 128 {
		cut, repeated = append(cut, border(true, x, x+128)), append(repeated, border(true, 4096-x/3, 0))
	}
	solid := ink(border(false, 0, 4096))
	for name, features := range map[string][]tiletest.Feature{"whole": {border(true, 0, 4096)}, "cut": cut, "repeated": repeated} {
		if share := ink(features...) / solid; !(share > 0.25 && share < 0.75) {
			t.Errorf("%s: it has %.2f of a settled border's ink", name, share)
		}
	}
}

func TestProtomapsLandCoverIsCreditedWhereItIsDrawn(t *testing.T) {
	for _, test := range []struct {
		layer, radius string
		credited      bool
	}{{"landcover", "150km", true}, {"landuse", "150km", false}, {"landcover", "400km", false}} {
		at := maptile.New(34, 23, 6)
		a := block(at, tiletest.Feature{Layer: test.layer, Geometry: tiletest.Square(0, 3000), Tags: map[string]any{"kind": "forest"}})
		a.Layers = []string{"earth", test.layer}
		svg := write(t, render.SVG, around(t, at, test.radius, a))
		if slices.Contains(strings.Fields(svg), "WorldCover") != test.credited {
			t.Errorf("%+v: the credit is wrong", test)
		}
	}
}
