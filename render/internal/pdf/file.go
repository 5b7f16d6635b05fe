package pdf

import (
	"bytes"
	"crypto/sha256"
	"fmt"
	"hash"
	"io"
	"strconv"
	"sync"
	"unicode/utf16"

	"github.com/klauspost/compress/zlib"
)

// ref is the number of an indirect object.
type ref int

func (r ref) String() string { return strconv.Itoa(int(r)) + " 0 R" }

// file writes numbered objects as they come, and their offsets at the end.
type file struct {
	out     io.Writer
	buffer  *[]byte // from the pool; it holds pending
	pending []byte
	flushed int
	offsets []int // of object 1 onwards
	digest  hash.Hash
	err     error // the first; writes after it are dropped
}

// header has the highest version that PDF/X-4 allows. Its second line tells transfer programs that
// the file is binary.
const header = "%PDF-1.6\n%\xe2\xe3\xcf\xd3\n"

// buffers serve for files and for pages' content.
var buffers = sync.Pool{New: func() any { return new([]byte) }}

func newFile(out io.Writer) *file {
	buffer := buffers.Get().(*[]byte)
	return &file{out: out, buffer: buffer, pending: append((*buffer)[:0], header...), digest: sha256.New()}
}

// reserve numbers an object that others must refer to before it can be written.
func (f *file) reserve() ref {
	f.offsets = append(f.offsets, 0)
	return ref(len(f.offsets))
}

func (f *file) put(r ref, body []byte) ref {
	return f.putWith(r, func(b []byte) []byte { return append(b, body...) })
}

func (f *file) putWith(r ref, appendBody func([]byte) []byte) ref {
	f.offsets[r-1] = f.flushed + len(f.pending)
	f.pending = append(strconv.AppendInt(f.pending, int64(r), 10), " 0 obj\n"...)
	f.pending = append(appendBody(f.pending), objectEnd...)
	if len(f.pending) > 1<<20 {
		f.digest.Write(f.pending)
		f.flush()
	}
	return r
}

const (
	objectEnd   = "\nendobj\n"
	streamStart = ">>\nstream\n"
)

func (f *file) add(body []byte) ref { return f.put(f.reserve(), body) }

func (f *file) addf(format string, args ...any) ref { return f.add(fmt.Appendf(nil, format, args...)) }

func (f *file) addStream(data []byte) ref {
	return f.putWith(f.reserve(), func(b []byte) []byte { return appendStream(b, "", data) })
}

func (f *file) flush() {
	if f.err == nil {
		_, f.err = f.out.Write(f.pending)
	}
	f.flushed += len(f.pending)
	f.pending = f.pending[:0]
}

// close writes the cross-reference table. The file's ID comes from its content, not the clock.
func (f *file) close(catalog, info ref) error {
	f.digest.Write(f.pending)
	table, id := f.flushed+len(f.pending), f.digest.Sum(nil)[:16]
	f.pending = fmt.Appendf(f.pending, "xref\n0 %d\n0000000000 65535 f \n", len(f.offsets)+1)
	for _, offset := range f.offsets {
		digits := strconv.Itoa(offset)
		f.pending = append(append(append(f.pending, "0000000000"[len(digits):]...), digits...), " 00000 n \n"...)
	}
	f.pending = fmt.Appendf(f.pending, "trailer\n<</Size %d/Root %v/Info %v/ID[<%x><%[4]x>]>>\nstartxref\n%d\n%%%%EOF\n",
		len(f.offsets)+1, catalog, info, id, table)
	f.flush()
	*f.buffer, f.pending = f.pending, nil
	buffers.Put(f.buffer)
	return f.err
}

type compressor struct {
	*zlib.Writer
	packed bytes.Buffer
}

var compressors = sync.Pool{New: func() any {
	w, _ := zlib.NewWriterLevel(nil, zlib.BestSpeed) // level 3 takes a third longer, and saves 2%
	return &compressor{Writer: w}
}}

// stream returns the body of a compressed stream, whose dictionary also has the given entries.
func stream(entries string, data []byte) []byte { return appendStream(nil, entries, data) }

func appendStream(b []byte, entries string, data []byte) []byte {
	c := compressors.Get().(*compressor)
	defer compressors.Put(c)
	c.packed.Reset()
	c.Reset(&c.packed)
	_, _ = c.Write(data) // a buffer takes every write
	_ = c.Close()
	b = fmt.Appendf(b, "<<%s/Filter/FlateDecode/Length %d%s", entries, c.packed.Len(), streamStart)
	return append(append(b, c.packed.Bytes()...), "\nendstream"...)
}

// text returns s as a string object. In hexadecimal, no character of it can be taken for syntax.
func text(s string) string {
	return "<FEFF" + string(appendUTF16(nil, []rune(s)...)) + ">"
}

func appendUTF16(b []byte, runes ...rune) []byte {
	for _, unit := range utf16.Encode(runes) {
		b = appendHex16(b, unit)
	}
	return b
}

func appendHex16(b []byte, v uint16) []byte {
	const digits = "0123456789ABCDEF"
	return append(b, digits[v>>12], digits[v>>8&15], digits[v>>4&15], digits[v&15])
}
