package layout_test

import (
	"testing"

	"github.com/paulmach/orb"
	"github.com/paulmach/orb/maptile"

	"github.com/orbitlabel/orbitlabel/internal/testkit/figuretest"
	"github.com/orbitlabel/orbitlabel/internal/testkit/tiletest"
)

func TestTheFingerprintCoversTheTilesOfAnInset(t *testing.T) {
	rows := []figuretest.Place{{Name: "West", Lon: 11.24, Lat: 43.77}, {Name: "East", Lon: 11.27, Lat: 43.77}}
	fingerprint := func(lake float64, inset string) [32]byte {
		water := func(size float64) []byte {
			return tiletest.Tile(tiletest.Feature{Layer: "water", Geometry: tiletest.Square(0, size)})
		}
		archive := tiletest.Archive{Layers: []string{"water", "earth", "roads"}, Tiles: map[maptile.Tile][]byte{
			maptile.At(orb.Point{11.25, 43.77}, 12): water(100), maptile.At(orb.Point{12.5, 41.9}, 12): water(lake),
		}}
		batch, err := figuretest.Plan(t, rows, "basemap: "+figuretest.Write(t, "map.pmtiles", string(archive.PMTiles())), "inset: "+inset)
		figuretest.Must(t, err)
		defer func() { figuretest.Must(t, batch.Close()) }()
		sum, err := batch.FingerprintContext(t.Context(), batch.Frames[0])
		figuretest.Must(t, err)
		return sum
	}
	const rome = "12.49,41.89,12.51,41.91"
	if fingerprint(100, rome) == fingerprint(900, rome) {
		t.Error("the inset's tile changed, and the fingerprint stayed")
	}
	if fingerprint(100, "none") != fingerprint(900, "none") {
		t.Error("a tile that is not shown changed the fingerprint")
	}
}
