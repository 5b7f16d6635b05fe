// Package codec unpacks compressed tiles and directories, up to a limit.
package codec

import (
	"bytes"
	"fmt"
	"io"

	"github.com/andybalholm/brotli"
	"github.com/klauspost/compress/gzip"
	"github.com/klauspost/compress/zlib"
	"github.com/klauspost/compress/zstd"
)

// Limit is the most bytes that a tile or a directory may take, packed or not. A dense tile has 2 MB.
const Limit = 32 << 20

// A Codec is a kind of compression, by its number in a PMTiles header.
type Codec uint8

// The codecs. Unknown stands for whichever the first bytes show, which cannot be Brotli.
const (
	Unknown Codec = iota
	None
	Gzip
	Brotli
	Zstd
	deflate // zlib, in old MBTiles
)

// Unpack returns what data stands for.
func (c Codec) Unpack(data []byte) ([]byte, error) {
	if c == Unknown {
		c = sniff(data)
	}
	if c == None {
		return data, nil
	}
	r, err := c.open(bytes.NewReader(data))
	if err != nil {
		return nil, fmt.Errorf("it does not unpack: %w", err)
	}
	defer r.Close()
	out := bytes.NewBuffer(make([]byte, 0, 2*len(data)))
	if _, err := out.ReadFrom(io.LimitReader(r, Limit+1)); err != nil {
		return nil, fmt.Errorf("it does not unpack: %w", err)
	}
	if out.Len() > Limit {
		return nil, fmt.Errorf("it unpacks to more than %d MB", Limit>>20)
	}
	return out.Bytes(), nil
}

func sniff(data []byte) Codec {
	switch {
	case bytes.HasPrefix(data, []byte("\x1f\x8b")):
		return Gzip
	case bytes.HasPrefix(data, []byte("\x28\xb5\x2f\xfd")):
		return Zstd
	case len(data) > 2 && data[0] == 0x78 && (0x7800+int(data[1]))%31 == 0:
		return deflate
	}
	return None
}

func (c Codec) open(packed io.Reader) (io.ReadCloser, error) {
	switch c {
	case Gzip:
		return gzip.NewReader(packed)
	case Brotli:
		return io.NopCloser(brotli.NewReader(packed)), nil
	case Zstd:
		r, err := zstd.NewReader(packed, zstd.WithDecoderConcurrency(1), zstd.WithDecoderMaxMemory(4*Limit))
		if err != nil {
			return nil, err
		}
		return r.IOReadCloser(), nil
	default:
		return zlib.NewReader(packed)
	}
}
