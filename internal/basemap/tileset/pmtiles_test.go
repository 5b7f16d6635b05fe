package tileset

import (
	"context"
	"encoding/binary"
	"errors"
	"fmt"
	"slices"
	"testing"

	"github.com/paulmach/orb/maptile"

	"github.com/orbitlabel/orbitlabel/internal/basemap/tileset/codec"
	"github.com/orbitlabel/orbitlabel/internal/testkit/tiletest"
)

func TestIDsAreThoseOfTheSpecification(t *testing.T) {
	for tile, want := range map[maptile.Tile]uint64{
		{Z: 0}: 0, {Z: 1}: 1, {Z: 1, Y: 1}: 2, {Z: 1, X: 1, Y: 1}: 3, {Z: 1, X: 1}: 4, {Z: 2}: 5, {Z: 12, X: 3423, Y: 1763}: 19078479,
	} {
		if got := hilbertID(tile); got != want {
			t.Errorf("%v has the id %d, want %d", tile, got, want)
		}
	}
}

// open returns an archive in memory, and a count of the bytes read after its head.
func open(ctx context.Context, file []byte) (*pmtilesArchive, *int64, error) {
	var read int64
	a, err := openPMTilesArchive(ctx, file[:min(len(file), pmtilesHeadSize)], int64(len(file)), func(_ context.Context, offset, length int64, decode func([]byte) error) error {
		read += length
		return decode(file[offset:][:length])
	})
	return a, &read, err
}

func TestReadsOneLeafAndOneTileOfALargeArchive(t *testing.T) {
	archive := tiletest.Archive{Tiles: map[maptile.Tile][]byte{}, Codec: codec.None, LeafSize: 100}
	for i := range uint32(128 * 128) {
		archive.Tiles[maptile.New(i/128, i%128, 7)] = fmt.Appendf(nil, "tile %d %d", i/128, i%128)
	}
	a, read, err := open(t.Context(), archive.PMTiles())
	if err != nil {
		t.Fatal(err)
	}
	if tile, err := archivedTile(t, a, maptile.New(99, 31, 7)); string(tile) != "tile 99 31" || err != nil || *read > 500 {
		t.Errorf("got %q, %v after reading %d bytes", tile, err, *read)
	}
}

func TestALeafThatPointsToItselfIsDamage(t *testing.T) {
	file := tiletest.Archive{Tiles: map[maptile.Tile][]byte{{}: []byte("12345")}, Codec: codec.None, LeafSize: 1}.PMTiles()
	leaf := binary.LittleEndian.Uint64(file[40:])
	file[leaf+2] = 0 // its one entry's run; the tile is as long as the leaf
	a, _, err := open(t.Context(), file)
	if err != nil {
		t.Fatal(err)
	}
	if _, err := archivedTile(t, a, maptile.Tile{}); !errors.Is(err, errDamaged) {
		t.Errorf("got the error %v", err)
	}
}

func FuzzArchive(f *testing.F) {
	tiles := map[maptile.Tile][]byte{{}: []byte("a"), {Z: 1}: []byte("b"), {Z: 1, Y: 1}: []byte("b")}
	for _, packing := range []codec.Codec{codec.None, codec.Gzip, codec.Brotli, codec.Zstd} {
		file := tiletest.Archive{Tiles: tiles, Codec: packing, LeafSize: 1}.PMTiles()
		gap := binary.LittleEndian.Uint64(file[40:]) - pmtilesHeadSize
		f.Add(file[:gap], file[gap+pmtilesHeadSize:])
	}
	f.Fuzz(func(t *testing.T, start, end []byte) {
		a, _, err := open(t.Context(), slices.Concat(start, make([]byte, pmtilesHeadSize), end))
		if err != nil {
			return
		}
		err = a.read(t.Context(), "the metadata", a.header.Metadata, a.header.DirectoryCodec, func([]byte) error { return nil })
		for tile := range tiles {
			if err != nil && !errors.Is(err, errDamaged) {
				t.Fatalf("%v does not say that the archive is damaged", err)
			}
			_, err = archivedTile(t, a, tile)
		}
	})
}

// archivedTile returns nil for a missing tile.
func archivedTile(t *testing.T, from *pmtilesArchive, at maptile.Tile) (tile []byte, err error) {
	err = from.tile(t.Context(), at, func(data []byte) error {
		tile = data
		return nil
	})
	return tile, err
}
