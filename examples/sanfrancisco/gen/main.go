// Gen makes the San Francisco example from the nine tiles of it in the npm package @mapbox/mvt-fixtures.
//
//	go run ./examples/sanfrancisco/gen mapbox-mvt-fixtures-4.0.0.tgz examples/sanfrancisco
package main

import (
	"archive/tar"
	"bytes"
	"compress/gzip"
	"encoding/csv"
	"errors"
	"fmt"
	"io"
	"io/fs"
	"log"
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
var drawn = []string{"barrier_line", "building", "landuse", "road", "water", "waterway", "place_label", "poi_label", "road_label", "water_label"}

// kinds names the kinds of place that are listed, by their types in the tiles or else by their layers.
var kinds = map[string]string{
	"Park": "park or hill", "Meadow": "park or hill", "mountain_peak_label": "park or hill", "neighbourhood": "neighbourhood",
	"Arts Centre": "sight", "Attraction": "sight", "Books": "sight", "Memorial": "sight", "Museum": "sight", "Stadium": "sight",
}

// repeats are other names for parts of parks that are listed.
var repeats = []string{"Buena Vista Heights", "Buena Vista Park Duboce Entrance", "Corona Heights"}

// Places are listed up to reach metres from the middle, so that a disk around them stays within the tiles.
var middle = maptile.New(5238, 12666, 15).Center()

const reach = 1350

func main() {
	log.SetFlags(0)
	if len(os.Args) != 3 {
		log.Fatal("usage: gen FIXTURES.tgz DIR")
	}
	if err := generate(os.Args[1], os.Args[2]); err != nil {
		log.Fatal(err)
	}
}

func generate(tarball, dir string) error {
	archive := tiletest.Archive{Tiles: map[maptile.Tile][]byte{}, Layers: drawn, Attribution: "© Mapbox © OpenStreetMap contributors"}
	places, around := map[string][]string{}, neighbourhood{map[string]orb.MultiLineString{}, map[string][]string{}}
	err := eachTile(tarball, func(t maptile.Tile, layers mvt.Layers) (err error) {
		if len(archive.Tiles) == 0 {
			archive.Bound = t.Bound()
		}
		archive.Bound = archive.Bound.Union(t.Bound())
		archive.Tiles[t], err = mvt.Marshal(slices.DeleteFunc(slices.Clone(layers), func(l *mvt.Layer) bool { return !slices.Contains(drawn, l.Name) }))
		addPlaces(places, t, layers) // after that, as it projects the layers in place
		around.add(t, layers)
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
	stops, err := around.stopRows()
	return errors.Join(err, archive.WriteMBTiles(path), writeTable(filepath.Join(dir, "places.csv"), rows),
		writeTable(filepath.Join(dir, "stops.csv"), stops), writeTable(filepath.Join(dir, "landmarks.csv"), around.landmarkRows()))
}

func writeTable(path string, rows [][]string) error {
	var table bytes.Buffer
	return errors.Join(csv.NewWriter(&table).WriteAll(rows), os.WriteFile(path, table.Bytes(), 0o666))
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
			if isPoint && name != "" && kind != "" && t.Bound().Contains(p) && geo.Distance(p, middle) < reach {
				places[name] = []string{name, kind, fmt.Sprintf("%.5f", p.Lon()), fmt.Sprintf("%.5f", p.Lat())}
			}
		}
	}
}

func eachTile(tarball string, visit func(maptile.Tile, mvt.Layers) error) error {
	file, err := os.Open(tarball)
	if err != nil {
		return err
	}
	defer file.Close()
	unpacked, err := gzip.NewReader(file)
	if err != nil {
		return err
	}
	for members := tar.NewReader(unpacked); ; {
		member, err := members.Next()
		if errors.Is(err, io.EOF) {
			return nil
		} else if err != nil {
			return err
		}
		var t maptile.Tile
		if _, err := fmt.Sscanf(member.Name, "package/real-world/sanfrancisco/%d-%d-%d.mvt", &t.Z, &t.X, &t.Y); err != nil {
			continue
		}
		data, err := io.ReadAll(members)
		if err != nil {
			return err
		}
		layers, err := mvt.Unmarshal(data)
		if err == nil {
			err = visit(t, layers)
		}
		if err != nil {
			return fmt.Errorf("%s: %w", member.Name, err)
		}
	}
}
