package tileset

import (
	"bytes"
	"fmt"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"github.com/paulmach/orb"
	"github.com/paulmach/orb/maptile"

	"github.com/orbitlabel/orbitlabel/internal/basemap/tileset/codec"
	"github.com/orbitlabel/orbitlabel/internal/testkit/tiletest"
)

func must(t *testing.T, err error) {
	t.Helper()
	if err != nil {
		t.Fatal(err)
	}
}

func wantError(t *testing.T, err error, words string) {
	t.Helper()
	if err == nil || !strings.Contains(err.Error(), words) {
		t.Errorf("got the error %v, want one with %q", err, words)
	}
}

// sample has the northern half of zoom 3. Its first row is all the same tile.
func sample() tiletest.Archive {
	a := tiletest.Archive{
		Tiles: map[maptile.Tile][]byte{}, Layers: []string{"earth", "roads"}, Attribution: "© Us", LeafSize: 5,
		Bound: orb.Bound{Min: orb.Point{-180, 0}, Max: orb.Point{180, 85}},
	}
	for i := range uint32(32) {
		x, y := i%8, i/8
		a.Tiles[maptile.New(x, y, 3)] = fmt.Appendf(nil, "tile %d", x*y*100+y)
	}
	return a
}

func write(t *testing.T, name string, data []byte) string {
	path := filepath.Join(t.TempDir(), name)
	must(t, os.WriteFile(path, data, 0o666))
	return path
}

func mbtiles(t *testing.T, a tiletest.Archive) []byte {
	path := filepath.Join(t.TempDir(), "a")
	must(t, a.WriteMBTiles(path))
	data, err := os.ReadFile(path)
	must(t, err)
	return data
}

// readAll opens a set and reads all of zoom 3, which must be the sample's.
func readAll(t *testing.T, name, cache string) (*Set, error) {
	t.Helper()
	s, err := Open(t.Context(), name, cache)
	if err != nil {
		return nil, err
	}
	t.Cleanup(func() { must(t, s.Close()) })
	want := sample().Tiles
	for i := range uint32(64) {
		at := maptile.New(i%8, i/8, 3)
		got, err := tileOf(t, s, at)
		if err != nil {
			return s, err
		}
		if !bytes.Equal(got, want[at]) {
			t.Fatalf("%s: tile %v is %q, want %q", name, at, got, want[at])
		}
	}
	return s, nil
}

func TestReadsBothArchivesInEveryCompressionWhateverTheirNames(t *testing.T) {
	for _, packing := range []codec.Codec{codec.None, codec.Gzip, codec.Brotli, codec.Zstd} {
		a := sample()
		a.Codec = packing
		files := [][]byte{a.PMTiles()}
		if packing != codec.Brotli { // MBTiles has no way to declare it
			files = append(files, mbtiles(t, a))
		}
		for _, file := range files {
			path := write(t, "city.dat", file)
			s, err := readAll(t, path, "")
			must(t, err)
			if !Names(path) || s.MinZoom != 3 || s.MaxZoom != 3 || s.Bound != a.Bound || s.Attribution != "© Us" || !slices.Equal(s.Layers, a.Layers) {
				t.Errorf("%.7s in codec %d: got %+v", file, packing, s.Info)
			}
		}
	}
}

func TestSaysWhatIsWrongWithAFile(t *testing.T) {
	raster, unmarked, bomb := sample(), sample(), sample()
	raster.Raster = true
	unmarked.Tiles[maptile.New(0, 0, 3)] = []byte("\x89PNG\r\n")
	bomb.Tiles[maptile.New(0, 0, 3)] = make([]byte, codec.Limit+1)
	sound, database := sample().PMTiles(), mbtiles(t, sample())
	changed := func(at int, to byte) []byte {
		file := slices.Clone(sound)
		file[at] = to
		return file
	}
	for _, test := range []struct {
		file []byte
		want string
	}{
		{raster.PMTiles(), "raster images (png)"},
		{mbtiles(t, raster), "raster images (png)"},
		{unmarked.PMTiles(), "tile 3/0/0: it holds raster images"},
		{changed(99, 6), `format "mlt"`},
		{[]byte("PM\x02\x00...."), "version 2"},
		{changed(7, 4), "version 4"},
		{sound[:100], "damaged: it ends inside its header"},
		{sound[:len(sound)-1], "damaged: it is cut short"},
		{changed(140, 0), "damaged: a directory"},
		{changed(len(sound)-6, 0), "damaged: the tile: it does not unpack"},
		{bomb.PMTiles(), "more than 32 MB"},
		{database[:len(database)/2], "cut short"},
		{append(slices.Clone(database[:4096]), make([]byte, len(database)-4096)...), "damaged, or is not MBTiles"},
		{[]byte("<html>"), "neither PMTiles nor MBTiles"},
		{nil, "neither PMTiles nor MBTiles"},
	} {
		path := write(t, "city.pmtiles", test.file)
		_, err := readAll(t, path, "")
		wantError(t, err, path+": ")
		wantError(t, err, test.want)
	}
}

func TestNoticesAFileThatIsRewritten(t *testing.T) {
	for _, file := range [][]byte{sample().PMTiles(), mbtiles(t, sample())} {
		path := write(t, "city", file)
		s, err := readAll(t, path, "")
		must(t, err)
		must(t, os.WriteFile(path, append(file, 0), 0o666))
		_, err = tileOf(t, s, maptile.New(1, 1, 3))
		wantError(t, err, "changed during the run")
	}
}

// tileOf returns nil for a missing tile.
func tileOf(t *testing.T, from *Set, at maptile.Tile) (tile []byte, err error) {
	err = from.Tile(t.Context(), at, func(data []byte) error {
		tile = data
		return nil
	})
	return tile, err
}
