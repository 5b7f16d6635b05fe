package xlsx

import (
	"bytes"
	"errors"
	"io/fs"
	"strconv"
	"unicode/utf16"
	"unicode/utf8"

	"github.com/orbitlabel/orbitlabel/ingest/internal/format/xmlscan"
	"github.com/orbitlabel/orbitlabel/ingest/internal/limit"
)

// sharedStrings are the texts that cells refer to by number, end to end.
type sharedStrings struct {
	texts []byte
	ends  []uint32
}

// read makes room at once, since growing would take several times the memory. Room that is never
// written takes none.
func (s *sharedStrings) read(p parts, name string) error {
	switch info, err := fs.Stat(p.archive, name); {
	case errors.Is(err, fs.ErrNotExist): // some writers link to a part that they had no need to write
		return nil
	case err == nil:
		s.texts = make([]byte, 0, min(max(info.Size(), 0), limit.Held+limit.Text))
	}
	return p.each(name, s.add)
}

func (s *sharedStrings) add(xml *xmlscan.Scanner, element string) {
	const indexSize = 16 // with the room that growing takes
	if element != "si" {
		return
	}
	xml.StartRecord()
	s.texts = appendRichText(s.texts, xml)
	s.ends = append(s.ends, uint32(len(s.texts)))
	if len(s.texts)+indexSize*len(s.ends) > limit.Held {
		xml.Fail(limit.ErrStrings)
	}
}

func (s *sharedStrings) at(i int) (text []byte, ok bool) {
	if i < 0 || i >= len(s.ends) {
		return nil, false
	}
	start := uint32(0)
	if i > 0 {
		start = s.ends[i-1]
	}
	return s.texts[start:s.ends[i]:s.ends[i]], true
}

// appendRichText joins the runs of a text, and leaves out its phonetic guides.
func appendRichText(dst []byte, xml *xmlscan.Scanner) []byte {
	for name := range xml.Children() {
		switch string(name) {
		case "t":
			dst = unescapeFrom(len(dst), xml.AppendText(dst))
		case "r":
			dst = appendRichText(dst, xml)
		}
	}
	return dst
}

const escapeSize = len("_x000D_")

// unescapeFrom decodes, in place, the UTF-16 units that are written like _x000D_.
func unescapeFrom(start int, text []byte) []byte {
	if !bytes.Contains(text[start:], []byte("_x")) {
		return text
	}
	done, rest := text[:start], text[start:]
	for len(rest) > 0 {
		r, ok := escaped(rest)
		if !ok {
			done, rest = append(done, rest[0]), rest[1:]
			continue
		}
		rest = rest[escapeSize:]
		if low, ok := escaped(rest); ok && utf16.IsSurrogate(r) {
			r, rest = utf16.DecodeRune(r, low), rest[escapeSize:]
		}
		done = utf8.AppendRune(done, r)
	}
	return done
}

func escaped(text []byte) (rune, bool) {
	if len(text) < escapeSize || text[0] != '_' || text[1] != 'x' || text[escapeSize-1] != '_' {
		return 0, false
	}
	unit, err := strconv.ParseUint(string(text[2:escapeSize-1]), 16, 16)
	return rune(unit), err == nil
}
