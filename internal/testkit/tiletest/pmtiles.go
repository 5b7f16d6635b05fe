package tiletest

import (
	"bytes"
	"cmp"
	"encoding/binary"
	"slices"

	"github.com/paulmach/orb/maptile"

	"github.com/orbitlabel/orbitlabel/internal/basemap/tileset/codec"
)

type entry struct{ id, run, length, offset uint64 }

// PMTiles returns the archive as a PMTiles file. Equal tiles that follow each other make a run.
func (a Archive) PMTiles() []byte {
	packing, tiles := cmp.Or(a.Codec, codec.Gzip), a.sorted()
	var entries []entry
	var data, leaves []byte
	for i, t := range tiles {
		if i > 0 && hilbert(t) == hilbert(tiles[i-1])+1 && bytes.Equal(a.Tiles[t], a.Tiles[tiles[i-1]]) {
			entries[len(entries)-1].run++
			continue
		}
		packed := Pack(packing, a.Tiles[t])
		entries = append(entries, entry{hilbert(t), 1, uint64(len(packed)), uint64(len(data))})
		data = append(data, packed...)
	}
	if a.LeafSize > 0 {
		var pointers []entry
		for leaf := range slices.Chunk(entries, a.LeafSize) {
			packed := Pack(packing, directory(leaf))
			pointers = append(pointers, entry{leaf[0].id, 0, uint64(len(packed)), uint64(len(leaves))})
			leaves = append(leaves, packed...)
		}
		entries = pointers
	}
	// The gap puts leaves and tiles past the bytes that a reader fetches first, as in a large archive.
	root, metadata, gap := Pack(packing, directory(entries)), Pack(packing, a.description()), make([]byte, 16384)

	header, offset := []byte("PMTiles\x03"), 127
	for i, section := range [][]byte{root, metadata, gap, leaves, data} {
		if i != 2 {
			header = must(binary.Append(header, binary.LittleEndian, []uint64{uint64(offset), uint64(len(section))}))
		}
		offset += len(section)
	}
	tileType := byte(1)
	if a.Raster {
		tileType = 2
	}
	header = append(append(header, make([]byte, 24)...), 1, byte(packing), byte(packing), tileType, byte(tiles[0].Z), byte(tiles[len(tiles)-1].Z))
	for _, degrees := range [...]float64{a.Bound.Min[0], a.Bound.Min[1], a.Bound.Max[0], a.Bound.Max[1]} {
		header = binary.LittleEndian.AppendUint32(header, uint32(int32(degrees*1e7)))
	}
	return slices.Concat(header, make([]byte, 9), root, metadata, gap, leaves, data)
}

func directory(entries []entry) []byte {
	var ids, runs, lengths, offsets []byte
	var last entry
	for i, e := range entries {
		offset := e.offset + 1
		if i > 0 && e.offset == last.offset+last.length {
			offset = 0
		}
		ids, runs = binary.AppendUvarint(ids, e.id-last.id), binary.AppendUvarint(runs, e.run)
		lengths, offsets = binary.AppendUvarint(lengths, e.length), binary.AppendUvarint(offsets, offset)
		last = e
	}
	return slices.Concat(binary.AppendUvarint(nil, uint64(len(entries))), ids, runs, lengths, offsets)
}

// hilbert numbers a tile by the curve's recursive definition.
func hilbert(t maptile.Tile) (id uint64) {
	x, y := uint64(t.X), uint64(t.Y)
	for zoom := t.Z; zoom > 0; zoom-- {
		half := uint64(1) << (zoom - 1)
		id += half * half // the tiles of one lower zoom
		switch {
		case x < half && y < half:
			x, y = y, x
		case x < half:
			id, y = id+half*half, y-half
		case y >= half:
			id, x, y = id+2*half*half, x-half, y-half
		default:
			id, x, y = id+3*half*half, half-1-y, 2*half-1-x
		}
	}
	return id
}
