package tileset

import (
	"bytes"
	"encoding/binary"
	"errors"
	"fmt"

	"github.com/paulmach/orb"

	"github.com/orbitlabel/orbitlabel/internal/basemap/tileset/codec"
)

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

// header is the first 127 bytes, as the specification lays them out.
type header struct {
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

func readHeader(head []byte, size int64) (header, error) {
	var h header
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

// Format returns the type of the tiles as MBTiles would name it, or "" if the archive does not say.
func (a *pmtilesArchive) Format() string {
	formats := [...]string{"", "pbf", "png", "jpg", "webp", "avif", "mlt"}
	if int(a.header.TileType) >= len(formats) {
		return fmt.Sprint("type ", a.header.TileType)
	}
	return formats[a.header.TileType]
}

// Zooms returns the lowest and the highest zoom.
func (a *pmtilesArchive) Zooms() (lowest, highest int) {
	return int(a.header.MinZoom), int(a.header.MaxZoom)
}

// Bound returns the ground that the archive claims to cover.
func (a *pmtilesArchive) Bound() orb.Bound {
	point := func(lon, lat int32) orb.Point { return orb.Point{float64(lon) / 1e7, float64(lat) / 1e7} }
	return orb.Bound{Min: point(a.header.West, a.header.South), Max: point(a.header.East, a.header.North)}
}
