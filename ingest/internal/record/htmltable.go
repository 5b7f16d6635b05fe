package record

import (
	"bytes"

	"golang.org/x/net/html"
	"golang.org/x/net/html/atom"

	"github.com/orbitlabel/orbitlabel/ingest/internal/limit"
)

// HTMLField is a row of two cells: a name, and its text.
type HTMLField struct{ Name, Text []byte }

// HTMLFields lists the rows that have exactly two cells and text in the first, at any depth of tables.
// Markup is removed, entities are decoded and runs of white space become one space. ArcGIS's
// "<Null>" is empty. A description without a table costs one pass over its bytes.
//
// ArcGIS and similar programs put a feature's attributes in such a table, and nowhere else.
func HTMLFields(description []byte) []HTMLField {
	if !hasRow(description) {
		return nil
	}
	var t htmlTable
	tokens := html.NewTokenizer(bytes.NewReader(description))
	for len(t.fields) <= limit.Fields {
		switch kind := tokens.Next(); kind {
		case html.ErrorToken:
			t.endRow()
			return t.fields
		case html.TextToken:
			t.write(tokens.Text())
		case html.StartTagToken, html.SelfClosingTagToken, html.EndTagToken:
			name, _ := tokens.TagName()
			t.tag(atom.Lookup(name), kind != html.EndTagToken)
		}
	}
	return t.fields // too many for any caller
}

func hasRow(text []byte) bool {
	return bytes.Contains(text, []byte("<tr")) || bytes.Contains(text, []byte("<TR"))
}

// htmlTable collects fields. End tags are optional in HTML, so a start tag also ends a cell or a row.
type htmlTable struct {
	fields []HTMLField
	cells  [][]byte // of the current row
	inCell bool
}

func (t *htmlTable) tag(name atom.Atom, opens bool) {
	switch name {
	case atom.Table:
		if opens {
			t.cells = t.cells[:0] // a row that holds a table is only layout
		}
		t.endRow()
	case atom.Tr:
		t.endRow()
	case atom.Td, atom.Th:
		t.inCell = opens
		if opens && len(t.cells) <= 2 { // a third is enough to rule the row out
			t.cells = append(t.cells, nil)
		}
	case atom.Br, atom.P, atom.Div, atom.Li:
		t.write([]byte(" "))
	}
}

func (t *htmlTable) write(text []byte) {
	if t.inCell {
		last := len(t.cells) - 1
		t.cells[last] = append(t.cells[last], text...)
	}
}

func (t *htmlTable) endRow() {
	if len(t.cells) == 2 {
		name, text := bytes.TrimRight(collapse(t.cells[0]), ": "), collapse(t.cells[1])
		if string(text) == "<Null>" {
			text = nil
		}
		if len(name) > 0 {
			t.fields = append(t.fields, HTMLField{name, text})
		}
	}
	t.cells, t.inCell = t.cells[:0], false
}

func collapse(text []byte) []byte { return bytes.Join(bytes.Fields(text), []byte(" ")) }
