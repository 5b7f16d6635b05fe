package parquet

import (
	"bytes"
	"cmp"
	"fmt"
	"io"

	"github.com/andybalholm/brotli"
	"github.com/klauspost/compress/gzip"
	"github.com/klauspost/compress/s2"
	"github.com/klauspost/compress/zstd"
	"github.com/parquet-go/parquet-go/format"
	"github.com/pierrec/lz4/v4"
)

// unpack decompresses a page, which must have just the size that its header states.
func (c *column) unpack(packed []byte, size int) []byte {
	if c.chunk.Codec == format.Uncompressed || len(packed) == 0 {
		c.check(len(packed) == size)
		return packed
	}
	page := make([]byte, size)
	var n int
	var err error
	switch c.chunk.Codec {
	case format.Snappy:
		if n, err = s2.DecodedLen(packed); n == size {
			page, err = s2.Decode(page, packed)
		}
	case format.Zstd:
		if c.file.zstd == nil {
			c.file.zstd, _ = zstd.NewReader(nil, zstd.WithDecoderConcurrency(1), zstd.WithDecodeAllCapLimit(true)) // only options can fail
		}
		page, err = c.file.zstd.DecodeAll(packed, page[:0])
		n = len(page)
	case format.Lz4Raw:
		n, err = lz4.UncompressBlock(packed, page)
	case format.Brotli:
		n, err = readWhole(brotli.NewReader(bytes.NewReader(packed)), page)
	case format.Gzip:
		var r io.Reader
		if r, err = gzip.NewReader(bytes.NewReader(packed)); err == nil {
			n, err = readWhole(r, page)
		}
	default:
		c.file.fail(fmt.Errorf("the Parquet file is compressed with %s; write it again with Zstandard, Snappy or gzip", c.chunk.Codec))
	}
	c.check(err == nil && n == size)
	return page
}

// readWhole also reads on to the end of a stream, where its checksum is.
func readWhole(r io.Reader, page []byte) (int, error) {
	n, err := io.ReadFull(r, page)
	surplus, endErr := io.Copy(io.Discard, io.LimitReader(r, 1))
	return n + int(surplus), cmp.Or(err, endErr)
}
