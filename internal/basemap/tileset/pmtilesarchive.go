package tileset

import (
	"context"
	"fmt"

	lru "github.com/hashicorp/golang-lru/v2"
	"github.com/paulmach/orb/maptile"
	"golang.org/x/sync/singleflight"

	"github.com/orbitlabel/orbitlabel/internal/basemap/tileset/codec"
)

// This file reads PMTiles version 3 archives, a few bytes at a time.
//
// The format's own Go module would add three cloud SDKs and 31 MB to the program.

// A rangeFunc hands exactly the given bytes of an archive to decode. If that fails, it may try again
// with another copy of them.
type rangeFunc func(ctx context.Context, offset, length int64, decode func([]byte) error) error

// An pmtilesArchive is safe for concurrent use.
type pmtilesArchive struct {
	header    header
	head      []byte
	readRange rangeFunc
	root      directory
	leaves    *lru.Cache[section, directory]
	loading   singleflight.Group
}

// openPMTilesArchive reads the archive of size bytes that starts with head, which is [pmtilesHeadSize] long or all of it.
func openPMTilesArchive(ctx context.Context, head []byte, size int64, readRange rangeFunc) (*pmtilesArchive, error) {
	const leavesKept = 16
	h, err := readHeader(head, size)
	if err != nil {
		return nil, err
	}
	a := &pmtilesArchive{header: h, head: head, readRange: readRange}
	if a.leaves, err = lru.New[section, directory](leavesKept); err != nil {
		return nil, err
	}
	if a.root, err = a.directory(ctx, h.Root); err != nil {
		return nil, err
	}
	return a, nil
}

// Metadata hands the archive's JSON to decode, if it has any.
func (a *pmtilesArchive) Metadata(ctx context.Context, decode func([]byte) error) error {
	return a.read(ctx, "the metadata", a.header.Metadata, a.header.DirectoryCodec, decode)
}

// Tile hands a tile to decode, unpacked, if the archive has it.
func (a *pmtilesArchive) Tile(ctx context.Context, t maptile.Tile, decode func([]byte) error) error {
	const deepest = 4 // a root and three levels of leaves; a damaged leaf may point to itself
	id, d := PMTilesID(t), a.root
	for range deepest {
		e, found := d.find(id)
		if !found {
			return nil
		}
		area := a.header.Tiles
		if e.run == 0 {
			area = a.header.Leaves
		}
		place, ok := area.within(e.section)
		if !ok {
			return damaged("a directory points outside it")
		}
		if e.run > 0 {
			return a.read(ctx, "the tile", place, a.header.TileCodec, decode)
		}
		var err error
		if d, err = a.leaf(ctx, place); err != nil {
			return err
		}
	}
	return damaged("its directories go round in a circle")
}

func (a *pmtilesArchive) leaf(ctx context.Context, place section) (directory, error) {
	found, err, _ := a.loading.Do(fmt.Sprint(place), func() (any, error) {
		if d, ok := a.leaves.Get(place); ok {
			return d, nil
		}
		d, err := a.directory(ctx, place)
		if err == nil {
			a.leaves.Add(place, d)
		}
		return d, err
	})
	return found.(directory), err
}

func (a *pmtilesArchive) directory(ctx context.Context, place section) (d directory, err error) {
	if place.Length == 0 {
		return nil, damaged("a directory has no bytes")
	}
	err = a.read(ctx, "a directory", place, a.header.DirectoryCodec, func(data []byte) (err error) {
		if d, err = readDirectory(data); err != nil {
			return damaged("a directory: %w", err)
		}
		return nil
	})
	return d, err
}

func (a *pmtilesArchive) read(ctx context.Context, what string, place section, packing codec.Codec, decode func([]byte) error) error {
	unpack := func(packed []byte) error {
		data, err := packing.Unpack(packed)
		if err != nil {
			return damaged("%s: %w", what, err)
		}
		return decode(data)
	}
	switch end := place.Offset + place.Length; {
	case place.Length == 0:
		return nil
	case place.Length > codec.Limit:
		return damaged("%s claims %d bytes", what, place.Length)
	case end <= uint64(len(a.head)):
		return unpack(a.head[place.Offset:end])
	}
	return a.readRange(ctx, int64(place.Offset), int64(place.Length), unpack)
}
