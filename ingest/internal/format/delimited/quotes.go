package delimited

import "bytes"

// quoted reads a cell from just after its opening quote. If the quote turns out to be a stray one,
// ok is false. If the text ends too soon to tell, size is all of it.
func (s *Scanner) quoted(text []byte) (cell []byte, size int, ok bool) {
	for at, escaped := 0, false; ; at, escaped = at+2, true {
		next := bytes.IndexByte(text[at:], '"')
		if next < 0 {
			if !s.atEOF {
				return nil, len(text), true
			}
			break
		}
		at += next
		if at+1 < len(text) && text[at+1] == '"' {
			continue
		}
		end, closes := s.closes(text, at)
		if !closes {
			break
		}
		cell = text[:at]
		s.Lines += countLineEnds(cell)
		if escaped {
			cell = s.unescape(cell, '"')
		}
		return cell, end, true
	}
	return s.looselyQuoted(text)
}

// looselyQuoted reads a cell whose inner quotes are bare, or follow a backslash. It must end on its
// own line and before the next quoted cell, or it could swallow good data.
func (s *Scanner) looselyQuoted(text []byte) (cell []byte, size int, ok bool) {
	for at, b := range text {
		if b == '\n' || b == '\r' {
			return nil, 0, false
		}
		if b != '"' {
			continue
		}
		before := bytes.TrimRightFunc(text[:at], func(r rune) bool { return r == ' ' && s.delimiter != ' ' })
		if bytes.HasSuffix(before, []byte{s.delimiter}) {
			return nil, 0, false
		}
		if end, closes := s.closes(text, at); closes && !bytes.HasSuffix(before, []byte{'\\'}) {
			return s.unescape(text[:at], '\\'), end, true
		}
	}
	return nil, len(text), !s.atEOF
}

// closes reports whether only spaces lie between the quote at an offset and the end of a cell.
func (s *Scanner) closes(text []byte, quote int) (end int, ok bool) {
	end = s.skipSpaces(text, quote+1)
	return end, end == len(text) || s.ends[text[end]]
}

// unescape drops the escape before each quote.
func (s *Scanner) unescape(cell []byte, escape byte) []byte {
	start := len(s.unescaped)
	for i := 0; i < len(cell); i++ {
		if cell[i] == escape && i+1 < len(cell) && cell[i+1] == '"' {
			i++
		}
		s.unescaped = append(s.unescaped, cell[i])
	}
	return s.unescaped[start:]
}

func countLineEnds(text []byte) (n int) {
	for i := 0; i < len(text); i++ {
		if text[i] == '\n' || text[i] == '\r' {
			n++
			i += lineEnd(text[i:]) - 1
		}
	}
	return n
}
