package tileset

import (
	"encoding/binary"
	"errors"
	"sort"

	"github.com/paulmach/orb/maptile"
)

// An entry says where a run of equal tiles is. With a run of 0, it points to a leaf directory.
type entry struct {
	id, run uint64
	section
}

// A directory is in order of id.
type directory []entry

var errDirectory = errors.New("its entries do not add up")

// readDirectory reads a count, and then a column of varints for each field.
func readDirectory(data []byte) (directory, error) {
	const mostEntries = 1 << 20 // a planet's leaves have some tens of thousands
	short := false
	next := func() uint64 {
		value, size := binary.Uvarint(data)
		short = short || size <= 0
		data = data[max(size, 0):]
		return value
	}
	count := next()
	if count > min(uint64(len(data)/4), mostEntries) {
		return nil, errDirectory
	}
	d := make(directory, count)
	var id uint64
	for i := range d {
		id += next()
		d[i].id = id
	}
	for i := range d {
		d[i].run = next()
	}
	for i := range d {
		d[i].Length = next()
	}
	for i := range d {
		offset := next()
		if offset == 0 && i > 0 {
			d[i].Offset = d[i-1].Offset + d[i-1].Length
		} else {
			d[i].Offset = offset - 1
		}
	}
	if short {
		return nil, errDirectory
	}
	return d, nil
}

// find returns the entry of a tile, or that of the leaf which would list it.
func (d directory) find(id uint64) (entry, bool) {
	after := sort.Search(len(d), func(i int) bool { return d[i].id > id })
	if after == 0 {
		return entry{}, false
	}
	e := d[after-1]
	return e, e.run == 0 || id-e.id < e.run
}

// hilbertID returns a tile's place along the Hilbert curves of all zooms, laid end to end.
func hilbertID(t maptile.Tile) uint64 {
	id := (uint64(1)<<(2*t.Z) - 1) / 3
	x, y := uint64(t.X), uint64(t.Y)
	for half := uint64(1) << t.Z / 2; half > 0; half /= 2 {
		right, down := min(x&half, 1), min(y&half, 1)
		id += half * half * (3*right ^ down)
		if down == 0 {
			if right == 1 {
				x, y = ^x, ^y
			}
			x, y = y, x
		}
	}
	return id
}
