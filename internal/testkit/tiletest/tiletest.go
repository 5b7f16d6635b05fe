// Package tiletest writes vector tiles and archives of them, for tests and for the example.
//
// It shares no code with the readers: tiles are encoded by orb.
package tiletest

import (
	"bytes"
	"cmp"
	"compress/gzip"
	"database/sql"
	"encoding/json"
	"errors"
	"fmt"
	"io"
	"maps"
	"slices"

	"github.com/andybalholm/brotli"
	"github.com/klauspost/compress/zstd"
	"github.com/paulmach/orb"
	"github.com/paulmach/orb/encoding/mvt"
	"github.com/paulmach/orb/geojson"
	"github.com/paulmach/orb/maptile"
	_ "modernc.org/sqlite" // the driver

	"github.com/orbitlabel/orbitlabel/internal/basemap/tileset/codec"
)

// A Feature has its geometry in a tile's units: from 0 to 4096, with y down.
type Feature struct {
	Layer    string
	Geometry orb.Geometry
	Tags     map[string]any
}

// Tile encodes features.
func Tile(features ...Feature) []byte {
	var layers mvt.Layers
	for _, f := range features {
		i := slices.IndexFunc(layers, func(l *mvt.Layer) bool { return l.Name == f.Layer })
		if i < 0 {
			i, layers = len(layers), append(layers, &mvt.Layer{Name: f.Layer, Version: 2, Extent: mvt.DefaultExtent})
		}
		layers[i].Features = append(layers[i].Features, &geojson.Feature{Geometry: f.Geometry, Properties: f.Tags})
	}
	return must(mvt.Marshal(layers))
}

// Square returns the polygon between two values of both x and y.
func Square(from, to float64) orb.Polygon {
	return orb.Bound{Min: orb.Point{from, from}, Max: orb.Point{to, to}}.ToPolygon()
}

// Pack compresses data.
func Pack(c codec.Codec, data []byte) []byte {
	var packed bytes.Buffer
	var w io.WriteCloser
	switch c {
	case codec.None:
		return data
	case codec.Brotli:
		w = brotli.NewWriter(&packed)
	case codec.Zstd:
		w = must(zstd.NewWriter(&packed, zstd.WithEncoderConcurrency(1), zstd.WithLowerEncoderMem(true)))
	default:
		w = gzip.NewWriter(&packed)
	}
	must(w.Write(data))
	must(0, w.Close())
	return packed.Bytes()
}

// must is for calls that write to memory, and fail only if they are wrong.
func must[T any](value T, err error) T {
	if err != nil {
		panic(err)
	}
	return value
}

// An Archive is tiles, and what is said of them.
type Archive struct {
	Tiles       map[maptile.Tile][]byte
	Layers      []string
	Attribution string
	Bound       orb.Bound
	Codec       codec.Codec // gzip by default
	Raster      bool
	LeafSize    int // entries in each leaf directory of PMTiles; 0 for no leaves
}

func (a Archive) sorted() []maptile.Tile {
	return slices.SortedFunc(maps.Keys(a.Tiles), func(s, t maptile.Tile) int { return cmp.Compare(hilbert(s), hilbert(t)) })
}

func (a Archive) description() []byte {
	layers := []map[string]any{}
	for _, name := range a.Layers {
		layers = append(layers, map[string]any{"id": name, "fields": map[string]any{}})
	}
	return must(json.Marshal(map[string]any{"vector_layers": layers, "attribution": a.Attribution}))
}

// WriteMBTiles writes the archive to a new file. As in most archives, "tiles" is a view.
func (a Archive) WriteMBTiles(path string) error {
	db, err := sql.Open("sqlite", path)
	if err != nil {
		return err
	}
	run := func(statement string, args ...any) {
		if err == nil {
			_, err = db.Exec(statement, args...)
		}
	}
	db.SetMaxOpenConns(1)
	run(`PRAGMA synchronous = off;
		CREATE TABLE metadata (name, value);
		CREATE TABLE stored (z INTEGER, x INTEGER, y INTEGER, data BLOB, PRIMARY KEY (z, x, y));
		CREATE VIEW tiles AS SELECT z AS zoom_level, x AS tile_column, y AS tile_row, data AS tile_data FROM stored`)
	format := "pbf"
	if a.Raster {
		format = "png"
	}
	tiles, b := a.sorted(), a.Bound
	run(`INSERT INTO metadata VALUES ('name', 'streets'), ('format', ?), ('bounds', ?), ('attribution', ?), ('json', ?), ('minzoom', ?), ('maxzoom', ?)`,
		format, fmt.Sprintf("%v,%v,%v,%v", b.Min[0], b.Min[1], b.Max[0], b.Max[1]), a.Attribution, string(a.description()),
		fmt.Sprint(tiles[0].Z), fmt.Sprint(tiles[len(tiles)-1].Z))
	for _, t := range tiles {
		run("INSERT INTO stored VALUES (?, ?, ?, ?)", t.Z, t.X, 1<<t.Z-1-t.Y, Pack(a.Codec, a.Tiles[t]))
	}
	return errors.Join(err, db.Close())
}
