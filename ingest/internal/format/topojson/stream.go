package topojson

import (
	"bufio"
	"bytes"
	"errors"
	"fmt"
	"io"

	"github.com/go-json-experiment/json"
	"github.com/go-json-experiment/json/jsontext"

	"github.com/orbitlabel/orbitlabel/ingest/internal/charset"
	"github.com/orbitlabel/orbitlabel/ingest/internal/limit"
	"github.com/orbitlabel/orbitlabel/ingest/internal/record"
	"github.com/orbitlabel/orbitlabel/ingest/internal/source"
)

var lenient = json.JoinOptions(jsontext.AllowDuplicateNames(true), jsontext.AllowInvalidUTF8(true))

// stream is a JSON decoder that counts lines, and limits how much it reads at once.
type stream struct {
	*jsontext.Decoder
	r             io.Reader
	size, allowed int64
	lines         int
}

func newStream(r io.Reader) *stream {
	s := &stream{r: r, allowed: limit.Reference}
	s.Decoder = jsontext.NewDecoder(s, lenient)
	return s
}

// pass reads a file from its start to its end.
func pass(f *source.File, read func(*stream) error) (record.Info, error) {
	content, err := f.RandomAccess()
	if err != nil {
		return record.Info{}, err
	}
	text := charset.NewReader(bufio.NewReaderSize(content, 64<<10), f.Encoding)
	s := newStream(text)
	if err := read(s); err != nil {
		return record.Info{}, s.explain(err)
	}
	if _, err := s.ReadToken(); !errors.Is(err, io.EOF) {
		return record.Info{}, s.explain(errors.New("something follows the topology; give each as a file of its own"))
	}
	info := record.Info{Encoding: text.Encoding()}
	if warning := text.Warning(); warning != "" {
		info.Warnings = []string{warning}
	}
	return info, nil
}

// Read feeds the decoder a little at a time, which keeps finding the line cheap.
func (s *stream) Read(p []byte) (int, error) {
	const maxRead = 4 << 10
	if s.size > s.allowed {
		return 0, limit.ErrReference
	}
	n, err := s.r.Read(p[:min(len(p), maxRead)])
	s.size, s.lines = s.size+int64(n), s.lines+bytes.Count(p[:n], []byte{'\n'})
	return n, err
}

func (s *stream) allow(size int64) { s.allowed = s.InputOffset() + size }

// nextLine is where the next value starts.
func (s *stream) nextLine() int {
	s.PeekKind()
	return 1 + s.lines - bytes.Count(bytes.TrimLeft(s.UnreadBuffer(), ",: \t\r\n"), []byte{'\n'})
}

// items calls read for each item of the array that comes next.
func (s *stream) items(read func() error) error { return s.each('[', read) }

// members calls read at the value of each member of the object that comes next.
func (s *stream) members(read func(name string) error) error {
	return s.each('{', func() error {
		name, err := s.ReadToken()
		if err != nil {
			return err
		}
		return read(name.String())
	})
}

// only is members for one name.
func (s *stream) only(wanted string, read func() error) error {
	return s.members(func(name string) error {
		if name == wanted {
			return read()
		}
		return s.skip()
	})
}

func (s *stream) each(opener jsontext.Kind, read func() error) error {
	first, err := s.ReadToken()
	switch {
	case err != nil || first.Kind() == 'n':
		return err
	case first.Kind() != opener:
		return damaged("%.20q stands where %v should", first.String(), opener)
	case s.StackDepth() > limit.Depth:
		return limit.ErrDepth
	}
	for err == nil {
		s.allow(limit.Reference)
		if kind := s.PeekKind(); kind == '}' || kind == ']' || kind == 0 {
			_, err = s.ReadToken()
			break
		}
		err = read()
	}
	return err
}

// skip passes a value of any size.
func (s *stream) skip() error {
	if kind := s.PeekKind(); kind == '{' || kind == '[' {
		return s.each(kind, s.skip)
	}
	return s.SkipValue()
}

func (s *stream) explain(err error) error {
	syntax, isSyntax := errors.AsType[*jsontext.SyntacticError](err)
	switch {
	case errors.Is(err, limit.ErrReference):
		err = limit.ErrReference // without the decoder's wrapping
	case errors.Is(err, io.ErrUnexpectedEOF):
		err = errors.New("the TopoJSON is cut short; fetch or export the file again")
	case isSyntax:
		err = damaged("byte %d is not valid JSON: %v", syntax.ByteOffset+1, syntax.Err)
	}
	return fmt.Errorf("line %d: %w", 1+s.lines-bytes.Count(s.UnreadBuffer(), []byte{'\n'}), err)
}

func damaged(format string, args ...any) error {
	return fmt.Errorf("the topology is damaged: %s; export the file again", fmt.Sprintf(format, args...))
}
