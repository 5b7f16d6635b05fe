// Package source opens an input as text: it unzips, decodes and hashes the bytes as they are read,
// and recognises the files that cannot be read.
package source

import (
	"bufio"
	"bytes"
	"compress/gzip"
	"context"
	"crypto/sha256"
	"encoding/hex"
	"errors"
	"fmt"
	"hash"
	"io"

	"github.com/orbitlabel/orbitlabel/ingest/internal/charset"
)

const (
	bufferSize = 64 << 10
	headSize   = 4 << 10 // enough to tell the format
)

// Source is an input as UTF-8 text.
type Source struct {
	io.Reader
	Charset *charset.Reader
	Gzip    bool
	JSON    bool
	hash    hash.Hash
}

// Open looks at the start of r. Reads fail once ctx has ended.
func Open(ctx context.Context, r io.Reader, enc charset.Encoding) (*Source, error) {
	s := &Source{hash: sha256.New()}
	raw := buffer(ctx, io.TeeReader(r, s.hash))
	if s.Gzip = bytes.HasPrefix(head(raw), []byte("\x1f\x8b")); s.Gzip {
		unzipped, err := gzip.NewReader(raw)
		if err != nil {
			return nil, damaged(err)
		}
		raw = buffer(ctx, gzipReader{unzipped})
	}
	if err := refuseBinary(head(raw)); err != nil {
		return nil, err
	}

	s.Charset = charset.NewReader(raw, enc)
	if !s.Charset.Wide() && isBinary(head(raw)) {
		return nil, errBinary
	}
	text := buffer(ctx, s.Charset)
	start := head(text)
	s.Reader, s.JSON = text, isJSON(start)
	return s, refuseMarkup(start)
}

// SHA256 is the hash of the stored bytes, once the text has been read to its end.
func (s *Source) SHA256() string { return hex.EncodeToString(s.hash.Sum(nil)) }

func buffer(ctx context.Context, r io.Reader) *bufio.Reader {
	return bufio.NewReaderSize(&guardedReader{r: r, interrupted: ctx.Err}, bufferSize)
}

func head(r *bufio.Reader) []byte {
	start, _ := r.Peek(headSize) // guardedReader repeats the error
	return start
}

// guardedReader stops at an interrupt, and repeats its first error so that peeking cannot lose it.
type guardedReader struct {
	r           io.Reader
	interrupted func() error
	err         error
}

func (g *guardedReader) Read(p []byte) (n int, err error) {
	if g.err == nil {
		g.err = g.interrupted()
	}
	if g.err == nil {
		n, g.err = g.r.Read(p)
	}
	return n, g.err
}

type gzipReader struct{ r io.Reader }

func (g gzipReader) Read(p []byte) (int, error) {
	n, err := g.r.Read(p)
	if err != nil && !errors.Is(err, io.EOF) {
		err = damaged(err)
	}
	return n, err
}

func damaged(err error) error {
	return fmt.Errorf("the gzip stream is damaged or cut short (%w); fetch or compress the file again", err)
}
