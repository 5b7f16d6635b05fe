package tileset

import (
	"bytes"
	"context"
	"encoding/binary"
	"errors"
	"fmt"

	lru "github.com/hashicorp/golang-lru/v2"
	"github.com/paulmach/orb/maptile"
	"golang.org/x/sync/singleflight"

	"github.com/orbitlabel/orbitlabel/internal/basemap/tileset/codec"
)

// A rangeFunc hands exactly the given bytes of an archive to decode. If that fails, it may try again
// with another copy of them.
type rangeFunc func(ctx context.Context, offset, length int64, decode func([]byte) error) error

// A pmtilesArchive reads PMTiles version 3, a few bytes at a time. It is safe for concurrent use.
type pmtilesArchive struct {
	header    pmtilesHeader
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

// tile hands a tile to decode, unpacked, if the archive has it.
func (a *pmtilesArchive) tile(ctx context.Context, t maptile.Tile, decode func([]byte) error) error {
	const deepest = 4 // a root and three levels of leaves; a damaged leaf may point to itself
	id, d := hilbertID(t), a.root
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

// pmtilesHeadSize is how many bytes at the start of an archive hold its header and root directory.
const pmtilesHeadSize = 16384

// errDamaged marks a fault in an archive's own bytes.
var errDamaged = errors.New("the archive is damaged")

func damaged(format string, args ...any) error {
	return fmt.Errorf("%w: %w; fetch or make it again", errDamaged, fmt.Errorf(format, args...))
}

// isPMTiles reports whether a file starts as PMTiles of any version does.
func isPMTiles(head []byte) bool { return bytes.HasPrefix(head, []byte("PMTiles")) || isOld(head) }

func isOld(head []byte) bool {
	return bytes.HasPrefix(head, []byte("PM\x01\x00")) || bytes.HasPrefix(head, []byte("PM\x02\x00"))
}

type section struct{ Offset, Length uint64 }

// within returns the place in the file of a part of s.
func (s section) within(part section) (section, bool) {
	return section{s.Offset + part.Offset, part.Length}, part.Offset <= s.Length && part.Length <= s.Length-part.Offset
}

// pmtilesHeader is the first 127 bytes, as the specification lays them out.
type pmtilesHeader struct {
	Magic                         [7]byte
	Version                       uint8
	Root, Metadata, Leaves, Tiles section
	_                             [25]byte // counts of tiles, and whether they are in order
	DirectoryCodec, TileCodec     codec.Codec
	TileType                      uint8
	MinZoom, MaxZoom              uint8
	West, South, East, North      int32
	_                             [9]byte // the centre
}

func readHeader(head []byte, size int64) (pmtilesHeader, error) {
	var h pmtilesHeader
	if isOld(head) {
		return h, fmt.Errorf("it is PMTiles version %d, and only version 3 is read; pmtiles convert upgrades it", head[2])
	}
	if _, err := binary.Decode(head, binary.LittleEndian, &h); err != nil {
		return h, damaged("it ends inside its header")
	}
	if h.Version != 3 {
		return h, fmt.Errorf("it is PMTiles version %d, and only version 3 is read", h.Version)
	}
	if h.DirectoryCodec > codec.Zstd || h.TileCodec > codec.Zstd {
		return h, damaged("its header names an unknown compression")
	}
	for _, s := range [...]section{h.Root, h.Metadata, h.Leaves, h.Tiles} {
		if _, ok := (section{0, uint64(size)}).within(s); !ok && s.Length > 0 {
			return h, damaged("it is cut short, at %d bytes", size)
		}
	}
	return h, nil
}

// format returns the type of the tiles as MBTiles would name it, or "" if the archive does not say.
func (h pmtilesHeader) format() string {
	formats := [...]string{"", "pbf", "png", "jpg", "webp", "avif", "mlt"}
	if int(h.TileType) >= len(formats) {
		return fmt.Sprint("type ", h.TileType)
	}
	return formats[h.TileType]
}
