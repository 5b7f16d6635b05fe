package parquet

import (
	"encoding/binary"
	"fmt"
	"math/bits"

	"github.com/parquet-go/parquet-go/format"
)

// A page decodes each value only when it is wanted, so no count in a file decides what is allocated.
type page struct {
	size                     int
	left                     int64 // values and nulls
	definitions, repetitions runs
	values                   values
}

// values returns the next one, which is valid until the next call.
type values func() []byte

func (c *column) startPage(header *format.DataPageHeader, data []byte) {
	in := c.input(data)
	levels := func(highest uint64, encoding format.Encoding) runs {
		if highest == 0 {
			return runs{}
		}
		if encoding != format.RLE {
			c.unknown(encoding)
		}
		return c.levels(in.sized(), highest)
	}
	c.page.left = int64(header.NumValues)
	c.page.repetitions = levels(c.node.repetition, header.RepetitionLevelEncoding)
	c.page.definitions = levels(c.node.definition, header.DefinitionLevelEncoding)
	c.page.values = c.decoder(header.Encoding, in)
}

// startPageV2 reads the newer kind of page, whose levels are not compressed.
func (c *column) startPageV2(header *format.DataPageHeaderV2, packed []byte, size int) {
	in := c.input(packed)
	c.page.left = int64(header.NumValues)
	c.page.repetitions = c.levels(in.take(uint64(header.RepetitionLevelsByteLength)), c.node.repetition)
	c.page.definitions = c.levels(in.take(uint64(header.DefinitionLevelsByteLength)), c.node.definition)
	size -= len(packed) - len(in.rest)
	if c.check(size >= 0) && (header.IsCompressed.V || !header.IsCompressed.Valid) {
		in.rest = c.unpack(in.rest, size)
	}
	c.page.values = c.decoder(header.Encoding, in)
}

func (c *column) levels(data []byte, highest uint64) runs {
	return runs{in: c.input(data), width: uint64(bits.Len64(highest))}
}

// decoder follows Encodings.md of the Parquet format.
func (c *column) decoder(encoding format.Encoding, in input) values {
	var value [8]byte
	integers := func(next func() uint64) values {
		return func() []byte { return binary.LittleEndian.AppendUint64(value[:0], next())[:min(c.width, 8)] }
	}
	switch {
	case len(in.rest) == 0: // the page has only nulls
		return func() []byte { return in.take(1) }
	case encoding == format.Plain && c.kind == format.Boolean:
		return integers((&packed{data: in.rest, width: 1, column: c}).next)
	case encoding == format.Plain && c.kind == format.ByteArray:
		return in.sized
	case encoding == format.Plain:
		return func() []byte { return in.take(uint64(c.width)) }
	case encoding == format.PlainDictionary, encoding == format.RLEDictionary: //nolint:staticcheck // files still have it
		indexes := runs{width: uint64(in.rest[0]), in: c.input(in.rest[1:])}
		return func() []byte { return c.lookUp(indexes.next()) }
	case encoding == format.RLE:
		return integers((&runs{width: 1, in: c.input(in.sized())}).next)
	case encoding == format.DeltaBinaryPacked:
		return integers(newDeltas(in).next)
	case encoding == format.DeltaLengthByteArray:
		return withLengths(in)
	case encoding == format.DeltaByteArray:
		return withPrefixes(in)
	case encoding == format.ByteStreamSplit && c.width > 0:
		return interleaved(in, c.width)
	}
	c.unknown(encoding)
	return nil
}

func (c *column) unknown(encoding format.Encoding) {
	c.file.fail(fmt.Errorf("the column %q has the encoding %s, which is not read; write the file again with another program", c.name, encoding))
}

// A dictionary holds the distinct values of a chunk.
type dictionary struct {
	data   []byte
	count  uint64
	starts []uint32 // of each value, if their widths vary
}

func (c *column) readDictionary(data []byte, count int) {
	c.dictionary = dictionary{data: data, count: uint64(count)}
	if !c.check(c.kind != format.Boolean && count >= 0 && count*c.width <= len(data)) || c.width > 0 || !c.check(4*count <= len(data)) {
		return
	}
	in := c.input(data)
	c.dictionary.starts = make([]uint32, count)
	for i := range count {
		c.dictionary.starts[i] = uint32(len(data) - len(in.rest))
		in.sized()
	}
}

func (c *column) lookUp(index uint64) []byte {
	switch d := &c.dictionary; {
	case !c.check(index < d.count):
		return nil
	case c.width > 0:
		return d.data[int(index)*c.width:][:c.width]
	default:
		in := c.input(d.data[d.starts[index]:])
		return in.sized()
	}
}
