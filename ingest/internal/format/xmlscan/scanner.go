// Package xmlscan walks an XML text element by element.
//
// It stands in for encoding/xml, which allocates for every token, cannot limit a token's size, and
// is several times too slow for a large sheet. It checks that tags nest and that the text is whole.
// It knows no namespaces, and expands no entity that a document declares, so a text can neither
// grow nor reach another file.
package xmlscan

import (
	"bytes"
	"io"
	"iter"

	"github.com/orbitlabel/orbitlabel/ingest/internal/limit"
)

// Scanner stands at an element. After an error it finds no more, and [Scanner.Close] reports it.
type Scanner struct {
	window
	tag      []byte // the current element's start tag, after its name
	names    []byte // of the open elements, end to end
	starts   []int  // where each starts in names
	unclosed bool   // the current element is like <this/>, and its end is still to be reported
}

// New reads UTF-8 from r. The scanner stands above the root, which is its one child.
func New(r io.Reader) *Scanner {
	return &Scanner{window: window{r: r, allowed: limit.Feature}}
}

// Children moves to each child of the current element, and gives its name without a prefix. What
// the loop's body leaves unread of a child is passed over.
func (s *Scanner) Children() iter.Seq[[]byte] {
	return func(yield func([]byte) bool) {
		for depth := len(s.starts); s.child(depth); {
			if !yield(local(s.name())) {
				return
			}
		}
	}
}

func (s *Scanner) child(depth int) bool {
	for len(s.starts) >= depth && s.err == nil {
		switch s.next(nil) {
		case startTag:
			if len(s.starts) == depth+1 {
				return true
			}
		case endOfText:
			return false
		}
	}
	return false
}

// AppendText appends all the text within the current element, and moves to its end.
func (s *Scanner) AppendText(dst []byte) []byte {
	for depth := len(s.starts); len(s.starts) >= depth; {
		if s.next(&dst) == endOfText {
			break
		}
	}
	return dst
}

// AppendLeaf is AppendText for an element that has no children. For any other it calls visit at
// each child, appends nothing, and reports false.
func (s *Scanner) AppendLeaf(dst []byte, visit func(name []byte)) ([]byte, bool) {
	text, depth := dst, len(s.starts)
	for len(s.starts) == depth {
		if s.next(&text) == endOfText {
			break
		}
	}
	if len(s.starts) <= depth {
		return text, true
	}
	for more := true; more; more = s.child(depth) {
		visit(local(s.name()))
	}
	return dst, false
}

// Text is all the text within the current element, trimmed.
func (s *Scanner) Text() string { return string(bytes.TrimSpace(s.AppendText(nil))) }

// Attr is the value of the current element's attribute with a name, whatever its prefix, or nil.
// It is valid until the scanner moves.
func (s *Scanner) Attr(name string) []byte {
	for rest := s.tag; ; {
		key, value, after, ok := cutAttribute(rest)
		switch {
		case !ok:
			return nil
		case string(local(key)) != name:
			rest = after
		case bytes.IndexByte(value, '&') >= 0:
			return appendUnescaped(nil, value)
		default:
			return value
		}
	}
}

// StartRecord allows the text another [limit.Feature] bytes. A reader calls it for each row or
// feature, which bounds both their size and the time spent on a text that has none.
func (s *Scanner) StartRecord() { s.allowed = s.offset() + limit.Feature }

// Fail stops the scanner with an error, unless that is nil or it has stopped already.
func (s *Scanner) Fail(err error) {
	if s.err == nil {
		s.err = err
	}
}

// Close reads to the end of the text, and returns the first error.
func (s *Scanner) Close() error {
	for {
		if s.next(nil) == endOfText {
			return s.err
		}
	}
}

// Err is the first error so far.
func (s *Scanner) Err() error { return s.err }

func (s *Scanner) name() []byte { return s.names[s.starts[len(s.starts)-1]:] }
