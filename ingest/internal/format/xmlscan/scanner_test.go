package xmlscan

import (
	"encoding/xml"
	"errors"
	"io"
	"slices"
	"strings"
	"testing"
	"testing/iotest"

	"github.com/orbitlabel/orbitlabel/ingest/internal/limit"
)

// tree writes the elements below the current one, with the attribute a and the text of leaves.
func tree(s *Scanner, name []byte) string {
	out := "(" + string(name) + " " + string(s.Attr("a")) + " "
	text, _ := s.AppendLeaf(nil, func(child []byte) { out += tree(s, child) })
	return out + string(text) + ")"
}

func scan(r io.Reader) (out string, err error) {
	s := New(r)
	for name := range s.Children() {
		out += tree(s, name)
	}
	return out, s.Close()
}

// standardTree is tree by encoding/xml.
func standardTree(d *xml.Decoder, start xml.StartElement) (string, error) {
	var a, children, text string
	for _, attr := range slices.Backward(start.Attr) {
		if attr.Name.Local == "a" {
			a = attr.Value
		}
	}
	for {
		token, err := d.Token()
		if err != nil {
			return "", err
		}
		switch token := token.(type) {
		case xml.CharData:
			text += string(token)
		case xml.StartElement:
			child, err := standardTree(d, token)
			if err != nil {
				return "", err
			}
			children += child
		case xml.EndElement:
			if children != "" {
				text = children
			}
			return "(" + start.Name.Local + " " + a + " " + text + ")", nil
		}
	}
}

// FuzzScanner holds that a text reads the same in any pieces, and as encoding/xml reads it.
func FuzzScanner(f *testing.F) {
	f.Add(`<r a = '1>"2'><b ba="x" a="&lt;&#x41;&quot;"/>text<c>x<!-- <d> --><![CDATA[<&amp;]]]>&amp;<?p <e>?>é</c ></r>`)
	f.Add("<?xml version='1.0'?>\n<!DOCTYPE r><x:r x:a='1'>\n</x:r>")
	f.Add("<r><b></r>")
	f.Fuzz(func(t *testing.T, text string) {
		got, err := scan(strings.NewReader(text))
		slow, slowErr := scan(iotest.OneByteReader(strings.NewReader(text)))
		if (err == nil) != (slowErr == nil) || err == nil && slow != got {
			t.Fatalf("at once %q, %v; byte by byte %q, %v", got, err, slow, slowErr)
		}
		// The two differ on purpose over carriage returns, declarations and odd prefixes.
		plain := strings.NewReplacer("<!--", "", "<![CDATA[", "").Replace(text)
		if strings.ContainsAny(text, "\r:") || strings.Contains(plain, "<!") {
			return
		}
		d := xml.NewDecoder(strings.NewReader(text))
		first, _ := d.Token()
		start, ok := first.(xml.StartElement)
		if !ok {
			return
		}
		want, refused := standardTree(d, start)
		if refused == nil && d.InputOffset() == int64(len(text)) && got != want && !errors.Is(err, limit.ErrNesting) {
			t.Errorf("got %q, %v; want %q", got, err, want)
		}
	})
}

// endless repeats a text.
type endless string

func (e endless) Read(p []byte) (int, error) {
	return copy(p, strings.Repeat(string(e), max(len(p)/len(e), 1))), nil
}

func TestEndlessTextsMeetALimit(t *testing.T) {
	for start, want := range map[string]error{"<r>": limit.ErrElement, "<r a='": limit.ErrTag} {
		if err := New(io.MultiReader(strings.NewReader(start), endless("x"))).Close(); !errors.Is(err, want) {
			t.Errorf("after %s: %v", start, err)
		}
	}
}
