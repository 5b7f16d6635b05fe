package xmlscan

import (
	"bytes"
	"errors"
	"fmt"
	"io"

	"github.com/orbitlabel/orbitlabel/ingest/internal/limit"
)

// window is the part of the text that is in memory. It grows to hold the longest token.
type window struct {
	r       io.Reader
	buf     []byte // what has been read, and not yet dropped
	unread  []byte // the end of buf
	size    int64  // of all that has been read
	allowed int64  // the size at which the current record is too large
	atEOF   bool
	err     error

	lines   int // line ends before buf[counted]
	counted int
}

func (w *window) offset() int64 { return w.size - int64(len(w.unread)) }

// Line is the line that the scanner has reached, from 1.
func (w *window) Line() int {
	passed := len(w.buf) - len(w.unread)
	w.lines += bytes.Count(w.buf[w.counted:passed], []byte{'\n'})
	w.counted = passed
	return w.lines + 1
}

func (w *window) failHere(err error) {
	if w.err == nil {
		w.err = fmt.Errorf("line %d: %w", w.Line(), err)
	}
}

func (w *window) has(prefix string) bool {
	for len(w.unread) < len(prefix) {
		if !w.fill() {
			return false
		}
	}
	return string(w.unread[:len(prefix)]) == prefix
}

// find is the offset in unread of the first mark at or after from, or -1 if the text ends first.
func (w *window) find(from int, mark string) int {
	for {
		if at := bytes.Index(w.unread[from:], []byte(mark)); at >= 0 {
			return from + at
		}
		from = max(from, len(w.unread)-len(mark)+1)
		if !w.fill() {
			return -1
		}
	}
}

// fill reads more, and reports whether there was any.
func (w *window) fill() bool {
	switch {
	case w.atEOF:
	case w.size > w.allowed:
		w.failHere(limit.ErrElement)
	case w.size > limit.XML:
		w.failHere(limit.ErrXML)
	}
	if w.atEOF || w.err != nil {
		return false
	}
	if len(w.buf) == cap(w.buf) {
		w.makeRoom()
	}
	n, err := io.ReadAtLeast(w.r, w.buf[len(w.buf):cap(w.buf)], 1)
	w.buf, w.size = w.buf[:len(w.buf)+n], w.size+int64(n)
	w.unread = w.buf[len(w.buf)-len(w.unread)-n:]
	w.atEOF = errors.Is(err, io.EOF)
	if !w.atEOF {
		w.err = err
	}
	return n > 0
}

// makeRoom drops what has been passed, and leaves at least as much room as there is unread text.
func (w *window) makeRoom() {
	const minSize = 64 << 10
	w.Line()
	if size := max(minSize, 2*len(w.unread)); size > cap(w.buf) {
		w.buf = make([]byte, 0, size)
	}
	w.buf = append(w.buf[:0], w.unread...)
	w.unread, w.counted = w.buf, 0
}
