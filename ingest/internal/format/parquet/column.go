package parquet

import (
	"cmp"
	"errors"
	"hash/crc32"
	"io"

	"github.com/klauspost/compress/zstd"
	"github.com/parquet-go/parquet-go/format"

	"github.com/orbitlabel/orbitlabel/ingest/internal/limit"
)

// file is what the columns share. After the first error, each of them ends.
type file struct {
	content *io.SectionReader
	columns []*column
	held    int // bytes, in the pages of all columns
	zstd    *zstd.Decoder
	err     error
}

func (f *file) fail(err error) { f.err = cmp.Or(f.err, err) }

func (f *file) close() {
	if f.zstd != nil {
		f.zstd.Close()
	}
}

// A column stands at one of its values, or at a null.
type column struct {
	*node
	file    *file
	element *format.SchemaElement
	kind    format.Type
	width   int // of a value in bytes; 0 if it varies
	print   printer

	open                   bool   // it has not ended
	definition, repetition uint64 // the levels of the value

	chunk      *format.ColumnMetaData // its part of the current row group
	offset     int64                  // of the next page
	unread     int64                  // values in the chunk's further pages
	dictionary dictionary
	page       page
}

func (f *file) addColumn(n *node, e *format.SchemaElement) {
	c := &column{node: n, file: f, element: e, kind: e.Type.V}
	c.width = map[format.Type]int{
		format.Boolean: 1, format.Int32: 4, format.Int64: 8, format.Int96: 12, format.Float: 4, format.Double: 8,
		format.FixedLenByteArray: int(e.TypeLength.V),
	}[c.kind]
	if !e.Type.Valid || c.width <= 0 && c.kind != format.ByteArray || c.width > limit.Text {
		f.fail(damaged("the column %q has no type", n.name))
	}
	c.print = c.printer()
	f.columns = append(f.columns, c)
}

func (f *file) startGroup(group *format.RowGroup) {
	if len(group.Columns) != len(f.columns) || group.NumRows < 0 {
		f.fail(damaged("a row group does not fit the schema"))
		return
	}
	f.held = 0
	for _, c := range f.columns {
		c.dictionary, c.page = dictionary{}, page{}
	}
	for i, c := range f.columns {
		if group.Columns[i].FilePath != "" {
			f.fail(errors.New("this Parquet file only describes others; name the files that hold the rows"))
		}
		c.chunk = &group.Columns[i].MetaData
		c.offset, c.unread = c.chunk.DataPageOffset, c.chunk.NumValues
		if start := c.chunk.DictionaryPageOffset; start > 0 && start < c.offset {
			c.offset = start
		}
		c.advance()
	}
}

// check fails the file unless the column is sound.
func (c *column) check(sound bool) bool {
	if !sound && c.file.err == nil {
		c.file.fail(damaged("in the column %q", c.name))
	}
	return c.file.err == nil
}

func (c *column) advance() {
	for c.page.left == 0 && c.unread > 0 && c.file.err == nil {
		c.readPage()
	}
	c.definition, c.repetition = 0, 0
	if c.open = c.page.left > 0 && c.file.err == nil; c.open {
		c.page.left--
		c.definition, c.repetition = c.page.definitions.next(), c.page.repetitions.next()
	}
}

// skip passes over a null, which the other columns have shown to be below a level.
func (c *column) skip(level uint64) {
	c.check(c.open && c.definition < level)
	c.advance()
}

// take gives the value to use, unless the file has failed. It is in the PLAIN encoding, without a length.
func (c *column) take(use func([]byte)) {
	if c.check(c.open && c.definition == c.node.definition) {
		if value := c.page.values(); c.check(c.width == 0 || len(value) == c.width) {
			use(value)
		}
	}
	c.advance()
}

func (c *column) appendText(dst []byte) (text []byte, isNumber bool) {
	text = dst
	c.take(func(value []byte) {
		if len(value) > limit.Row {
			c.file.fail(limit.ErrRow)
			return
		}
		text, isNumber = c.print(dst, value)
	})
	return text, isNumber
}

func (c *column) readPage() {
	header := c.readHeader()
	size, packedSize := int(header.UncompressedPageSize), int(header.CompressedPageSize)
	if !c.check(size >= 0 && packedSize >= 0 && int64(packedSize) <= c.file.content.Size()-c.offset) {
		return
	}
	c.file.held -= c.page.size
	if c.page = (page{}); c.file.held+size+packedSize > limit.Pages {
		c.file.fail(limit.ErrPages)
		return
	}
	packed := c.readAt(packedSize)
	c.offset += int64(packedSize)
	if !c.check(header.CRC == 0 || uint32(header.CRC) == crc32.ChecksumIEEE(packed)) {
		return
	}
	switch header.Type {
	case format.DictionaryPage:
		c.readDictionary(c.unpack(packed, size), int(header.DictionaryPageHeader.V.NumValues))
		c.file.held += size + 4*len(c.dictionary.starts)
		return
	case format.DataPage:
		c.startPage(&header.DataPageHeader.V, c.unpack(packed, size))
	case format.DataPageV2:
		c.startPageV2(&header.DataPageHeaderV2.V, packed, size)
	default:
		c.check(header.Type == format.IndexPage)
	}
	c.page.size, c.file.held, c.unread = size, c.file.held+size, c.unread-c.page.left
	c.check(c.page.left >= 0 && c.unread >= 0)
}

// readHeader tries ever more bytes, since nothing tells a header's size, and it may quote long values.
func (c *column) readHeader() (header format.PageHeader) {
	rest := c.file.content.Size() - c.offset
	for window := int64(256); c.check(c.offset > 0 && rest > 0); window *= 16 {
		header = format.PageHeader{}
		size, err := unmarshal(c.readAt(int(min(window, rest))), &header)
		if err == nil {
			c.offset += int64(size)
			break
		}
		c.check(window < min(rest, limit.Cell))
	}
	return header
}

func (c *column) readAt(size int) []byte {
	data := make([]byte, size)
	if n, err := c.file.content.ReadAt(data, c.offset); c.check(n == size || !errors.Is(err, io.EOF)) && n < size {
		c.file.fail(err)
	}
	return data
}
