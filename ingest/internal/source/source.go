// Package source opens the bytes of an input: it hashes and gunzips them as they are read, and
// offers them as a stream, as text, or for random access, with the files that lie beside them.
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
	"io/fs"

	"github.com/orbitlabel/orbitlabel/ingest/internal/charset"
	"github.com/orbitlabel/orbitlabel/ingest/internal/limit"
)

const (
	bufferSize = 64 << 10
	headSize   = 4 << 10 // enough to tell the format
)

// File is an open input. A reader takes its content in one way: by Read, ReadAll, Text or RandomAccess.
type File struct {
	Name     string           // within its directory or archive; empty for a stream
	Layer    string           // that the user gave with its path
	Encoding charset.Encoding // as the user gave it
	Gzip     bool

	ctx    context.Context //nolint:containedctx // Read has no other way to learn of an interrupt
	origin io.Reader
	hash   hash.Hash
	stored *bufio.Reader // origin, as it is hashed
	raw    *bufio.Reader // stored, gunzipped
	head   []byte

	textHead []byte
	text     *charset.Reader
	section  *io.SectionReader

	dir        fs.FS
	companions []*File
	opened     []io.Closer
}

// Open looks at the start of r, which is the file of that name in dir. A stream has neither. Reads
// fail once ctx has ended.
func Open(ctx context.Context, r io.Reader, dir fs.FS, name string, enc charset.Encoding) (*File, error) {
	f := &File{Name: name, Encoding: enc, ctx: ctx, origin: r, hash: sha256.New(), dir: dir}
	f.stored = buffer(ctx, io.TeeReader(r, f.hash))
	f.raw = f.stored
	f.Gzip = bytes.HasPrefix(peek(f.stored, 2), []byte("\x1f\x8b"))
	if f.Gzip {
		unzipped, err := gzip.NewReader(f.stored)
		if err != nil {
			return nil, damaged(err)
		}
		f.raw = buffer(ctx, gzipReader{unzipped})
	}
	f.head = bytes.Clone(peek(f.raw, 4*headSize)) // UTF-32 takes four bytes for one
	return f, nil
}

// Context ends when reading should stop.
func (f *File) Context() context.Context { return f.ctx }

// Head is the first few thousand bytes.
func (f *File) Head() []byte { return f.head[:min(len(f.head), headSize)] }

// TextHead is the start of [File.Text]. It does not move the stream.
func (f *File) TextHead() []byte {
	if f.textHead == nil {
		f.textHead = peek(bufio.NewReaderSize(f.decodeHead(), headSize), headSize)
	}
	return f.textHead
}

// LongTextHead is like [File.TextHead], for the rare text that takes up to [limit.Tag] bytes to show its format.
func (f *File) LongTextHead() []byte {
	f.raw = bufio.NewReaderSize(f.raw, limit.Tag)
	text := charset.NewReader(bufio.NewReader(bytes.NewReader(peek(f.raw, limit.Tag))), f.Encoding)
	head, _ := io.ReadAll(text) // an error comes again when the text is read
	return head
}

// Wide reports whether the text is in UTF-16 or UTF-32, and so has zero bytes.
func (f *File) Wide() bool { return f.decodeHead().Wide() }

func (f *File) decodeHead() *charset.Reader {
	return charset.NewReader(bufio.NewReader(bytes.NewReader(f.head)), f.Encoding)
}

func (f *File) Read(p []byte) (int, error) { return f.raw.Read(p) }

// Text is the content as UTF-8. It is called once.
func (f *File) Text() io.Reader {
	f.text = charset.NewReader(f.raw, f.Encoding)
	return buffer(f.ctx, f.text)
}

// Decoding names the encoding of the text that has been read, with a warning if it was a guess.
func (f *File) Decoding() (encoding, warning string) {
	if f.text == nil {
		return "", ""
	}
	return f.text.Encoding(), f.text.Warning()
}

// RandomAccess gives the content to be read in any order. Unless it is a plain file, it is first
// read into memory.
func (f *File) RandomAccess() (*io.SectionReader, error) {
	if f.section == nil {
		r, size, err := f.readerAt()
		if err != nil {
			return nil, err
		}
		f.section = io.NewSectionReader(guardedReaderAt{r, f.ctx.Err}, 0, size)
	}
	return io.NewSectionReader(f.section, 0, f.section.Size()), nil
}

func (f *File) readerAt() (io.ReaderAt, int64, error) {
	if file, ok := f.origin.(io.ReaderAt); ok && f.Size() > 0 {
		return file, f.Size(), nil
	}
	content, err := f.ReadAll()
	return bytes.NewReader(content), int64(len(content)), err
}

// Size is that of the content if it is known before reading, and otherwise 0.
func (f *File) Size() int64 {
	file, ok := f.origin.(fs.File)
	if !ok || f.dir == nil || f.Gzip {
		return 0
	}
	info, err := file.Stat()
	if err != nil || !info.Mode().IsRegular() {
		return 0
	}
	return info.Size()
}

// ReadAll gives the content whole, up to [limit.Buffered].
func (f *File) ReadAll() (content []byte, err error) {
	limited := io.LimitReader(f.raw, limit.Buffered+1)
	switch size := f.Size(); {
	case size > limit.Buffered:
		return nil, limit.ErrBuffered
	case size > 0: // which spares a copy
		whole := bytes.NewBuffer(make([]byte, 0, size+bytes.MinRead))
		_, err = whole.ReadFrom(limited)
		content = whole.Bytes()
	default:
		content, err = io.ReadAll(limited)
	}
	if len(content) > limit.Buffered {
		return nil, limit.ErrBuffered
	}
	return content, err
}

// SHA256 reads any stored bytes that are left, and returns their hash. That of a file with
// companions is the hash of all their hashes.
func (f *File) SHA256() (string, error) {
	if _, err := io.Copy(io.Discard, f.stored); err != nil {
		return "", err
	}
	sums := hex.EncodeToString(f.hash.Sum(nil))
	if len(f.companions) == 0 {
		return sums, nil
	}
	for _, companion := range f.companions {
		sum, err := companion.SHA256()
		if err != nil {
			return "", fmt.Errorf("%s: %w", companion.Name, err)
		}
		sums += sum
	}
	return fmt.Sprintf("%x", sha256.Sum256([]byte(sums))), nil
}

// Close closes the companions and members that were opened.
func (f *File) Close() error {
	var errs []error
	for _, c := range f.opened {
		errs = append(errs, c.Close())
	}
	f.opened = nil
	return errors.Join(errs...)
}
