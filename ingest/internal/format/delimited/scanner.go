// Package delimited splits text into rows of cells.
//
// It differs from encoding/csv where real files need it: any line end is one, a stray quote spoils
// no other row, cells are not copied, and their size is limited.
package delimited

import (
	"bytes"
	"errors"
	"fmt"
	"io"

	"github.com/orbitlabel/orbitlabel/ingest/internal/limit"
)

// errShort says that the buffer ends before the row does.
var errShort = errors.New("incomplete row")

// Scanner reads rows one by one.
type Scanner struct {
	Cells [][]byte // of the current row; valid until the next call to Scan
	Line  int      // where the current row starts, from 1
	Lines int      // how many lines it spans

	r         io.Reader
	delimiter byte
	ends      [256]bool // the bytes that end a cell without quotes
	buf       []byte
	unread    []byte // the end of buf
	atEOF     bool
	unescaped []byte // holds the cells that had quotes inside
}

// NewScanner reads the text in start, which it does not change, and then the rest from r.
func NewScanner(start []byte, r io.Reader, delimiter byte) *Scanner {
	s := &Scanner{Line: 1, r: r, delimiter: delimiter, unread: start}
	s.ends[delimiter], s.ends['\n'], s.ends['\r'] = true, true, true
	return s
}

// Scan moves to the next row. After the last it returns io.EOF.
func (s *Scanner) Scan() error {
	s.Line += s.Lines
	for {
		if len(s.unread) == 0 && s.atEOF {
			s.Lines = 0
			return io.EOF
		}
		size, err := s.row(s.unread)
		switch {
		case err != nil && !errors.Is(err, errShort):
			return fmt.Errorf("line %d: %w", s.Line, err)
		case size > limit.Row:
			return fmt.Errorf("line %d: %w", s.Line, limit.ErrRow)
		case err == nil:
			s.unread = s.unread[size:]
			return nil
		}
		if err := s.fill(); err != nil {
			return err
		}
	}
}

// fill at least doubles the unread text, so that parsing a long row afresh stays linear.
func (s *Scanner) fill() error {
	const minSize = 64 << 10
	if size := max(minSize, 2*len(s.unread)); size > len(s.buf) {
		s.buf = make([]byte, size)
	}
	n := copy(s.buf, s.unread)
	for n < len(s.buf) && !s.atEOF {
		more, err := s.r.Read(s.buf[n:])
		n += more
		if s.atEOF = errors.Is(err, io.EOF); err != nil && !s.atEOF {
			return err
		}
	}
	s.unread = s.buf[:n]
	return nil
}

// row splits the row at the start of text, and returns how far it has looked.
func (s *Scanner) row(text []byte) (size int, err error) {
	s.Lines = 1
	if size, ok := s.plainRow(text); ok {
		return size, nil
	}
	s.Cells, s.unescaped = s.Cells[:0], s.unescaped[:0]
	for at := 0; ; at++ {
		cell, size := s.cell(text[at:])
		at += size
		switch {
		case size > limit.Cell:
			return at, limit.ErrCell
		case len(s.Cells) == limit.Fields:
			return at, limit.ErrFields
		case at+1 >= len(text) && !s.atEOF: // one byte more tells CR from CRLF
			return at, errShort
		}
		s.Cells = append(s.Cells, cell)
		switch {
		case at == len(text):
			return at, nil
		case text[at] != s.delimiter:
			return at + lineEnd(text[at:]), nil
		}
	}
}

// plainRow is a quicker row for the usual one: it has no quote, and is too short to pass a limit.
func (s *Scanner) plainRow(text []byte) (size int, ok bool) {
	cells, start, delimiter := s.Cells[:0], 0, s.delimiter
	for at, b := range text[:min(len(text), limit.Fields)] {
		switch {
		case b == delimiter:
			cells, start = append(cells, text[start:at]), at+1
		case b > '"':
		case b == '"':
			return 0, false
		case b == '\n' || b == '\r':
			cells = append(cells, text[start:at])
			s.Cells = cells
			return at + lineEnd(text[at:]), at+1 < len(text) // one byte more tells CR from CRLF
		}
	}
	return 0, false
}

// cell returns the cell at the start of text, and the offset of what ends it.
func (s *Scanner) cell(text []byte) (cell []byte, size int) {
	if open := s.skipSpaces(text, 0); open < len(text) && text[open] == '"' {
		if cell, size, ok := s.quoted(text[open+1:]); ok {
			return cell, open + 1 + size
		}
	}
	for size < len(text) && !s.ends[text[size]] {
		size++
	}
	return text[:size], size
}

func (s *Scanner) skipSpaces(text []byte, at int) int {
	for at < len(text) && text[at] == ' ' && s.delimiter != ' ' {
		at++
	}
	return at
}

// lineEnd is the length of the line end at the start of text.
func lineEnd(text []byte) int {
	if bytes.HasPrefix(text, []byte("\r\n")) {
		return 2
	}
	return 1
}
