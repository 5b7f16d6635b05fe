package geojson

import (
	"bytes"
	"errors"
	"fmt"
	"io"
	"strings"

	"github.com/go-json-experiment/json/jsontext"

	"github.com/orbitlabel/orbitlabel/ingest/internal/limit"
)

// stream is a JSON decoder that knows its line, and enforces the limits on size and depth.
type stream struct {
	*jsontext.Decoder
	in   meter
	name []byte // of the current member
}

// meter stands between the text and the decoder.
type meter struct {
	r         io.Reader
	size, end int64 // bytes read, and the offset at which the current feature is too large
	lines     int
	err       error
}

func (m *meter) Read(p []byte) (int, error) {
	const maxRead = 4 << 10 // keeps the decoder's unread text short, and so finding the line cheap
	if m.size > m.end {
		return 0, limit.ErrFeature
	}
	n, err := m.r.Read(p[:min(len(p), maxRead)])
	if err != nil && !errors.Is(err, io.EOF) {
		m.err = err
	}
	m.size += int64(n)
	m.lines += bytes.Count(p[:n], []byte{'\n'})
	// RFC 8142 starts each text with RS, and DOS ended files with SUB. Neither is valid inside JSON.
	for _, filler := range []byte{0x1e, 0x1a} {
		for rest := p[:n]; ; {
			i := bytes.IndexByte(rest, filler)
			if i < 0 {
				break
			}
			rest[i], rest = ' ', rest[i+1:]
		}
	}
	return n, err
}

func (s *stream) reset(r io.Reader) {
	s.in = meter{r: r, end: limit.Feature}
	if s.Decoder == nil {
		s.Decoder = new(jsontext.Decoder)
	}
	s.Reset(&s.in, jsontext.AllowDuplicateNames(true), jsontext.AllowInvalidUTF8(true))
}

// startFeature renews the allowance of bytes.
func (s *stream) startFeature() { s.in.end = s.InputOffset() + limit.Feature }

// lineAt is the line of an offset that the decoder has not passed.
func (s *stream) lineAt(offset int64) int {
	unread := s.UnreadBuffer()
	ahead := min(max(offset-s.InputOffset(), 0), int64(len(unread)))
	return 1 + s.in.lines - bytes.Count(unread[ahead:], []byte{'\n'})
}

// each calls read for each member or element of the object or array that comes next.
func (s *stream) each(read func() error) error {
	if _, err := s.ReadToken(); err != nil {
		return err
	}
	return s.rest(read)
}

// rest is like each, once the opening bracket has been read.
func (s *stream) rest(read func() error) error {
	if s.StackDepth() > limit.Depth {
		return limit.ErrDepth
	}
	for {
		if kind := s.PeekKind(); kind == '}' || kind == ']' || kind == 0 {
			_, err := s.ReadToken()
			return err
		}
		if err := read(); err != nil {
			return err
		}
	}
}

// member reads a member's name, which is valid until the next one is read.
func (s *stream) member() ([]byte, error) {
	raw, err := s.ReadValue()
	s.name = appendText(s.name[:0], raw)
	return s.name, err
}

// value reads the next value as written. It is valid until the next read.
func (s *stream) value() (jsontext.Value, error) {
	raw, err := s.ReadValue()
	if err == nil && (raw[0] == '{' || raw[0] == '[') && s.StackDepth()+depth(raw) > limit.Depth {
		return nil, limit.ErrDepth
	}
	return raw, err
}

func (s *stream) skip() error {
	_, err := s.value()
	return err
}

// depth is how deeply a valid JSON value nests.
func depth(raw []byte) (deepest int) {
	level, inString := 0, false
	for i := 0; i < len(raw); i++ {
		switch b := raw[i]; {
		case b == '\\':
			i++
		case b == '"':
			inString = !inString
		case inString:
		case b == '[' || b == '{':
			level++
			deepest = max(deepest, level)
		case b == ']' || b == '}':
			level--
		}
	}
	return deepest
}

// appendText appends a string's content, nothing for null, and any other value as written.
func appendText(dst []byte, raw jsontext.Value) []byte {
	switch kind := raw.Kind(); {
	case kind == 'n':
		return dst
	case kind == '{' || kind == '[':
		compact := raw.Clone()
		_ = compact.Compact() // valid, since the decoder returned it
		return append(dst, compact...)
	case kind != '"':
		return append(dst, raw...)
	case bytes.IndexByte(raw, '\\') < 0:
		return append(dst, raw[1:len(raw)-1]...)
	}
	dst, _ = jsontext.AppendUnquote(dst, raw) // half a surrogate pair becomes U+FFFD
	return dst
}

// explain gives an error its place in the file.
func (s *stream) explain(err error) error {
	syntax, isSyntax := errors.AsType[*jsontext.SyntacticError](err)
	switch {
	case s.in.err != nil && errors.Is(err, s.in.err):
		return s.in.err
	case errors.Is(err, limit.ErrFeature):
		err = limit.ErrFeature // without the decoder's wrapping
	case errors.Is(err, io.ErrUnexpectedEOF):
		return fmt.Errorf("line %d, byte %d: the JSON is cut short; fetch or export the file again", s.in.lines+1, s.in.size)
	case isSyntax && strings.Count(string(syntax.JSONPointer), "/") > limit.Depth:
		err = limit.ErrDepth
	case isSyntax:
		return fmt.Errorf("line %d, byte %d: not valid JSON, which allows no comments, NaN or trailing commas: %w", s.lineAt(syntax.ByteOffset), syntax.ByteOffset+1, syntax.Err)
	}
	return fmt.Errorf("line %d: %w", s.lineAt(0), err)
}
