package xmlscan

import (
	"bytes"
	"fmt"
	"regexp"
	"strings"

	"github.com/orbitlabel/orbitlabel/ingest/internal/charset"
	"github.com/orbitlabel/orbitlabel/ingest/internal/limit"
	"github.com/orbitlabel/orbitlabel/ingest/internal/source"
)

// Root is the name of a file's root element, or empty if the file does not start as XML.
func Root(f *source.File) string {
	head := bytes.TrimSpace(f.TextHead())
	if !bytes.HasPrefix(head, []byte("<")) {
		return ""
	}
	if root := rootOf(head); root != "" {
		return root
	}
	return rootOf(f.LongTextHead()) // a licence may stand in a comment before it
}

func rootOf(head []byte) string {
	for name := range New(bytes.NewReader(head)).Children() {
		return string(name)
	}
	if named := doctype.FindSubmatch(head); named != nil {
		return string(named[1]) // the scanner stopped at it, and its reader will say why
	}
	return ""
}

var (
	declaration = regexp.MustCompile(`^\s*<\?xml[^>]*\sencoding\s*=\s*["']([^"']+)`)
	doctype     = regexp.MustCompile(`<!DOCTYPE\s+(\w+)`)
)

// Open scans a file in the encoding that the user gave, or else the one that it declares. A declared
// UTF encoding is detected instead, since templates declare it whatever the text is in.
func Open(f *source.File) (*Scanner, error) {
	if f.Size() > limit.XML {
		return nil, limit.ErrXML
	}
	declared := declaration.FindSubmatch(f.Head())
	if f.Encoding == (charset.Encoding{}) && declared != nil && !strings.HasPrefix(strings.ToUpper(string(declared[1])), "UTF") {
		enc, err := charset.Lookup(string(declared[1]))
		if err != nil {
			return nil, fmt.Errorf("line 1: %w, with --encoding", err)
		}
		f.Encoding = enc
	}
	return New(f.Text()), nil
}
