package streets

import (
	"math"
	"testing"

	"github.com/paulmach/orb"

	"github.com/orbitlabel/orbitlabel/internal/projection"
	"github.com/orbitlabel/orbitlabel/internal/testkit/tiletest"
)

func TestTheCreditIsPlainTextThatNamesEachPartyOnce(t *testing.T) {
	for _, test := range [][3]string{
		{"", "", osmCredit},
		{`<a href="https://www.openstreetmap.org/copyright">&copy; OpenStreetMap</a>`, "", osmCredit},
		{"Map data (c) OpenStreetMap contributors", "© OpenMapTiles", "© OpenMapTiles " + osmCredit},
		{`<a href="/">Acme</a> <a>&copy; OpenMapTiles</a> Data from <a>OpenStreetMap</a>`, "© OpenMapTiles", "Acme © OpenMapTiles " + osmCredit},
		{"© Acme https://acme.example/?key=secret", "", "© Acme " + osmCredit},
	} {
		if got := credit(test[0], test[1]); got != test[2] {
			t.Errorf("%q gave %q, want %q", test[0], got, test[2])
		}
	}
}

// FuzzTrace takes any bytes all the way to the disk, where no area may reach past the rim.
func FuzzTrace(f *testing.F) {
	f.Add(tiletest.Tile(
		tiletest.Feature{Layer: "ocean", Geometry: append(tiletest.Square(-64, 4160), orb.Ring{{9, 9}, {9, 2000}, {2000, 9}, {9, 9}})},
		tiletest.Feature{Layer: "streets", Geometry: orb.LineString{{-9, 0}, {2000, 2100}, {4100, 9}}, Tags: map[string]any{"kind": "trunk"}},
	))
	c := cell{zoom: 14, x: 9000, y: 9000}
	w := newTileView(projection.Around(projection.Azimuthal, fromWorld(c.bound().Center()), 1400), 80)
	f.Fuzz(func(t *testing.T, data []byte) {
		tile, err := decode(data, nil, &speller{})
		if err != nil {
			return
		}
		m := mosaic{pieces: []piece{{box: c.bound(), known: c.bound(), cell: c, tile: tile}}}
		for _, feature := range m.features(w, 1e-3, true) {
			for _, ring := range feature.Areas {
				for _, p := range ring {
					if !(math.Hypot(p[0], p[1]) < 1.001) {
						t.Fatalf("%s has the point %v", feature.Class, p)
					}
				}
			}
		}
	})
}
