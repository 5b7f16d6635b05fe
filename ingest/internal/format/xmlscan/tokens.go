package xmlscan

import (
	"bytes"
	"errors"
	"fmt"

	"github.com/orbitlabel/orbitlabel/ingest/internal/limit"
)

type token int

const (
	endOfText token = iota // or an error
	startTag
	endTag
	other
)

// next passes the next piece of markup. If text is not nil, it appends the text on the way.
func (s *Scanner) next(text *[]byte) token {
	s.tag = nil
	switch {
	case s.err != nil:
		return endOfText
	case s.unclosed:
		s.unclosed = false
		return s.pop()
	}
	if len(s.unread) == 0 || s.unread[0] != '<' {
		size := s.find(0, "<")
		if size < 0 {
			return s.end()
		}
		if text != nil {
			*text = appendUnescaped(*text, s.unread[:size])
		}
		s.unread = s.unread[size:]
	}
	switch {
	case s.has("</"):
		return s.endTag()
	case s.has("<?"):
		return s.pass(len("<?"), "?>", nil)
	case !s.has("<!"):
		return s.startTag()
	case s.has("<!--"):
		return s.pass(len("<!--"), "-->", nil)
	case s.has("<![CDATA["):
		return s.pass(len("<![CDATA["), "]]>", text)
	}
	return s.declaration()
}

func (s *Scanner) end() token {
	if len(s.starts) > 0 || cap(s.starts) == 0 {
		return s.cutShort()
	}
	return endOfText
}

func (s *Scanner) cutShort() token {
	s.unread = nil
	return s.refuse(errors.New("the XML is cut short; fetch or export the file again"))
}

func (s *Scanner) pass(start int, closer string, text *[]byte) token {
	end := s.find(start, closer)
	if end < 0 {
		return s.cutShort()
	}
	if text != nil {
		*text = append(*text, s.unread[start:end]...)
	}
	s.unread = s.unread[end+len(closer):]
	return other
}

// declaration passes a plain DOCTYPE.
func (s *Scanner) declaration() token {
	end := s.find(0, ">")
	switch {
	case end < 0:
		return s.cutShort()
	case len(s.starts) > 0:
		return s.damaged("a declaration stands inside an element")
	case bytes.IndexByte(s.unread[:end], '[') >= 0:
		return s.refuse(errors.New("its DOCTYPE declares entities or other markup, which is never expanded; remove the DOCTYPE"))
	}
	s.unread = s.unread[end+1:]
	return other
}

func (s *Scanner) startTag() token {
	end := s.tagEnd()
	if end < 0 {
		return s.cutShort()
	}
	tag := s.unread[1:end]
	s.unclosed = s.unread[end-1] == '/'
	size := 0
	for size < len(tag) && tag[size] > ' ' && tag[size] != '/' {
		size++
	}
	switch {
	case size == 0:
		return s.damaged("a tag has no name")
	case len(s.starts) == limit.Depth:
		return s.refuse(limit.ErrNesting)
	}
	s.starts, s.names = append(s.starts, len(s.names)), append(s.names, tag[:size]...)
	s.tag, s.unread = tag[size:], s.unread[end+1:]
	return startTag
}

// tagEnd finds the > that is not in quotes.
func (s *Scanner) tagEnd() int {
	var quote byte
	for at := 1; at < len(s.unread) || s.fill(); at++ {
		switch b := s.unread[at]; {
		case at == limit.Tag:
			s.refuse(limit.ErrTag)
			return -1
		case b > '>':
		case quote != 0:
			if b == quote {
				quote = 0
			}
		case b == '"' || b == '\'':
			quote = b
		case b == '>':
			return at
		case b == '<':
			s.damaged("a tag is not closed")
			return -1
		}
	}
	return -1
}

func (s *Scanner) endTag() token {
	end := s.find(0, ">")
	if end < 0 {
		return s.cutShort()
	}
	name := bytes.TrimSpace(s.unread[len("</"):end])
	switch {
	case len(s.starts) == 0:
		return s.damaged(fmt.Sprintf("</%.40s> closes nothing", name))
	case !bytes.Equal(name, s.name()):
		return s.damaged(fmt.Sprintf("<%.40s> is closed by </%.40s>", s.name(), name))
	}
	s.unread = s.unread[end+1:]
	return s.pop()
}

func (s *Scanner) pop() token {
	last := len(s.starts) - 1
	s.names, s.starts = s.names[:s.starts[last]], s.starts[:last]
	return endTag
}

func (s *Scanner) damaged(fault string) token {
	return s.refuse(fmt.Errorf("the XML is damaged: %s; mend the file, or export it again", fault))
}

func (s *Scanner) refuse(err error) token {
	s.failHere(err)
	return endOfText
}
