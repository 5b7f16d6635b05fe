package parquet

import (
	"encoding/binary"
	"math"
)

// input is bytes of a page. Reading past their end fails the file.
type input struct {
	rest   []byte
	column *column
}

func (c *column) input(data []byte) input { return input{data, c} }

func (in *input) take(size uint64) (taken []byte) {
	if in.column.check(size <= uint64(len(in.rest))) {
		taken, in.rest = in.rest[:size], in.rest[size:]
	}
	return taken
}

// sized takes bytes that follow their length.
func (in *input) sized() []byte { return in.take(littleEndian(in.take(4))) }

func (in *input) uvarint() uint64 {
	n, size := binary.Uvarint(in.rest)
	if in.column.check(size > 0) {
		in.rest = in.rest[size:]
	}
	return n
}

// zigzag reads a signed number, as two's complement.
func (in *input) zigzag() uint64 {
	n := in.uvarint()
	return n>>1 ^ -(n & 1)
}

// packed takes some integers of one width. The last of a page may lack their padding.
func (in *input) packed(count, width uint64) packed {
	in.column.check(count <= math.MaxInt32 && width <= 64)
	return packed{data: in.take(min(count*width/8, uint64(len(in.rest)))), width: width, column: in.column}
}

func littleEndian(data []byte) (n uint64) {
	if len(data) >= 8 {
		return binary.LittleEndian.Uint64(data)
	}
	for i, b := range data {
		n |= uint64(b) << (8 * i)
	}
	return n
}

// packed is integers of a number of bits, with the lowest bit first.
type packed struct {
	data       []byte
	width, bit uint64
	column     *column
}

func (p *packed) next() uint64 {
	start, shift := p.bit/8, p.bit%8
	if p.bit += p.width; !p.column.check(p.bit <= 8*uint64(len(p.data))) {
		return 0
	}
	n := littleEndian(p.data[start:]) >> shift
	if shift+p.width > 64 {
		n |= uint64(p.data[start+8]) << (64 - shift)
	}
	return n & (1<<p.width - 1)
}

// runs is the encoding RLE, in which each run repeats one integer, or is packed.
type runs struct {
	in       input
	width    uint64
	left     uint64 // in the run
	isPacked bool
	repeated uint64
	packed   packed
}

func (r *runs) next() uint64 {
	if r.width == 0 {
		return 0
	}
	for r.left == 0 && r.in.column.check(r.width <= 32) {
		header := r.in.uvarint()
		if r.left, r.isPacked = header>>1, header&1 == 1; r.isPacked {
			r.left *= 8
			r.packed = r.in.packed(r.left, r.width)
		} else {
			r.repeated = littleEndian(r.in.take((r.width + 7) / 8))
		}
	}
	if r.left--; r.isPacked {
		return r.packed.next()
	}
	return r.repeated
}

// deltas is the encoding DELTA_BINARY_PACKED: a first integer, and then blocks of differences.
type deltas struct {
	in                       input
	miniblocks, perMiniblock uint64
	left, upcoming           uint64 // how many integers there are, and the first of them

	least     uint64 // difference in the block
	widths    []byte // of its further miniblocks
	miniblock packed
	unread    uint64 // in the miniblock
}

func newDeltas(in input) *deltas {
	d := &deltas{in: in}
	perBlock := d.in.uvarint()
	d.miniblocks, d.left, d.upcoming = d.in.uvarint(), d.in.uvarint(), d.in.zigzag()
	d.perMiniblock = perBlock / max(d.miniblocks, 1)
	in.column.check(d.miniblocks > 0 && d.perMiniblock > 0 && d.perMiniblock%8 == 0)
	return d
}

func (d *deltas) next() uint64 {
	n := d.upcoming
	if !d.in.column.check(d.left > 0) {
		return 0
	}
	if d.left--; d.left > 0 && (d.unread > 0 || d.startMiniblock()) {
		d.unread--
		d.upcoming += d.least + d.miniblock.next()
	}
	return n
}

func (d *deltas) startMiniblock() bool {
	if len(d.widths) == 0 {
		d.least, d.widths = d.in.zigzag(), d.in.take(d.miniblocks)
	}
	if !d.in.column.check(len(d.widths) > 0) {
		return false
	}
	d.miniblock, d.unread, d.widths = d.in.packed(d.perMiniblock, uint64(d.widths[0])), d.perMiniblock, d.widths[1:]
	return true
}

// following returns what comes after the integers, none of which may have been read yet.
func (d deltas) following() input {
	for d.left > 1 && d.startMiniblock() {
		d.left -= min(d.left, d.perMiniblock)
	}
	return d.in
}

// withLengths reads the encoding DELTA_LENGTH_BYTE_ARRAY: all lengths, and then all bytes.
func withLengths(in input) values {
	lengths := newDeltas(in)
	texts := lengths.following()
	return func() []byte { return texts.take(lengths.next() & math.MaxUint32) }
}

// withPrefixes reads the encoding DELTA_BYTE_ARRAY, in which a value starts as the one before it does.
func withPrefixes(in input) values {
	lengths := newDeltas(in)
	suffixes := withLengths(lengths.following())
	var value []byte
	return func() []byte {
		if shared := lengths.next() & math.MaxUint32; in.column.check(shared <= uint64(len(value))) {
			value = append(value[:shared], suffixes()...)
		}
		return value
	}
}

// interleaved reads the encoding BYTE_STREAM_SPLIT: each value's first byte, then each one's second, and so on.
func interleaved(in input, width int) values {
	count, read := len(in.rest)/width, 0
	var value []byte
	return func() []byte {
		value = value[:0]
		for i := 0; i < width && read < count; i++ {
			value = append(value, in.rest[i*count+read])
		}
		read++
		return value
	}
}
