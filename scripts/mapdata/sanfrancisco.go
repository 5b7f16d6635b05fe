package main

import (
	"bytes"
	"encoding/csv"
	"errors"
	"fmt"
	"io/fs"
	"maps"
	"os"
	"path/filepath"
	"slices"
	"strings"

	"github.com/paulmach/orb"
	"github.com/paulmach/orb/encoding/mvt"
	"github.com/paulmach/orb/geo"
	"github.com/paulmach/orb/maptile"

	"github.com/orbitlabel/orbitlabel/internal/testkit/tiletest"
)

// drawn is the layers that a street map uses.
var drawn = []string{"barrier_line", "building", "landuse", "road", "water", "waterway"}

// kinds names the kinds of place that are listed, by their types in the tiles or else by their layers.
var kinds = map[string]string{
	"Park": "park or hill", "Meadow": "park or hill", "mountain_peak_label": "park or hill", "neighbourhood": "neighbourhood",
	"Arts Centre": "sight", "Attraction": "sight", "Books": "sight", "Memorial": "sight", "Museum": "sight", "Stadium": "sight",
}

// repeats are other names for parts of parks that are listed.
var repeats = []string{"Buena Vista Heights", "Buena Vista Park Duboce Entrance", "Corona Heights"}

// Places are listed up to reach metres from the middle, so that a disk around them stays within the tiles.
var middleTile = maptile.New(5238, 12666, 15)

const reach = 1350

// writeSanFrancisco makes that example's tiles and table from the nine tiles of it in Mapbox's fixtures.
func writeSanFrancisco(modules fs.FS) error {
	const dir = "examples/sanfrancisco"
	archive := tiletest.Archive{Tiles: map[maptile.Tile][]byte{}, Layers: drawn, Attribution: "© Mapbox © OpenStreetMap contributors"}
	places := map[string][]string{}
	err := eachTile(modules, func(t maptile.Tile, layers mvt.Layers) (err error) {
		if len(archive.Tiles) == 0 {
			archive.Bound = t.Bound()
		}
		archive.Bound = archive.Bound.Union(t.Bound())
		addPlaces(places, t, layers)
		archive.Tiles[t], err = mvt.Marshal(slices.DeleteFunc(layers, func(l *mvt.Layer) bool { return !slices.Contains(drawn, l.Name) }))
		return err
	})
	if err != nil {
		return err
	}
	path := filepath.Join(dir, "streets.mbtiles")
	if err := os.Remove(path); err != nil && !errors.Is(err, fs.ErrNotExist) {
		return err
	}
	rows := [][]string{{"name", "kind", "lon", "lat"}}
	for _, name := range slices.Sorted(maps.Keys(places)) {
		if !slices.Contains(repeats, name) {
			rows = append(rows, places[name])
		}
	}
	var table bytes.Buffer
	return errors.Join(archive.WriteMBTiles(path), csv.NewWriter(&table).WriteAll(rows), writeFiles(dir, files{"places.csv": table.Bytes()}))
}

func addPlaces(places map[string][]string, t maptile.Tile, layers mvt.Layers) {
	for _, layer := range layers {
		if !strings.HasSuffix(layer.Name, "_label") {
			continue
		}
		layer.ProjectToWGS84(t)
		for _, f := range layer.Features {
			name, kind := f.Properties.MustString("name", ""), kinds[f.Properties.MustString("type", layer.Name)]
			p, isPoint := f.Geometry.(orb.Point)
			if isPoint && name != "" && kind != "" && t.Bound().Contains(p) && geo.Distance(p, middleTile.Center()) < reach {
				places[name] = []string{name, kind, fmt.Sprintf("%.5f", p.Lon()), fmt.Sprintf("%.5f", p.Lat())}
			}
		}
	}
}

func eachTile(modules fs.FS, visit func(maptile.Tile, mvt.Layers) error) error {
	for i := range uint32(9) {
		t := maptile.New(middleTile.X+i/3-1, middleTile.Y+i%3-1, middleTile.Z)
		data, err := fs.ReadFile(modules, fmt.Sprintf("@mapbox/mvt-fixtures/real-world/sanfrancisco/%d-%d-%d.mvt", t.Z, t.X, t.Y))
		if err != nil {
			return err
		}
		layers, err := mvt.Unmarshal(data)
		if err == nil {
			err = visit(t, layers)
		}
		if err != nil {
			return fmt.Errorf("tile %v: %w", t, err)
		}
	}
	return nil
}
