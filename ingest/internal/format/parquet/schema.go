package parquet

import (
	"strings"

	"github.com/go-json-experiment/json/jsontext"
	"github.com/parquet-go/parquet-go/deprecated"
	"github.com/parquet-go/parquet-go/format"

	"github.com/orbitlabel/orbitlabel/ingest/internal/limit"
)

// A node is a column, or a group of them. Parquet stores only the columns, and with each value two
// levels: how many of the nodes above it are present, and which of them it repeats.
type node struct {
	name       string
	form       form
	repeated   bool
	definition uint64 // the level from which it is present
	repetition uint64 // the level at which it, or else the nearest node above it, repeats
	children   []*node
	columns    []*column // all that are under it
}

type form int

const (
	scalar  form = iota
	object       // a struct
	wrapper      // only there to make its one child a list or a map
	entry        // of a map: a key and a value
)

// readSchema makes a tree of the elements, which are listed depth first.
func (f *file) readSchema(elements []format.SchemaElement) (*node, error) {
	if len(elements) > limit.Fields {
		return nil, limit.ErrFields
	}
	root := f.readNode(&elements, new(node), 0)
	if root.form == scalar || len(elements) > 0 {
		f.fail(damaged("its schema is not a tree"))
	}
	return root, f.err
}

func (f *file) readNode(elements *[]format.SchemaElement, parent *node, depth int) *node {
	if depth > limit.Depth {
		f.fail(limit.ErrNesting)
	}
	if len(*elements) == 0 || f.err != nil {
		f.fail(damaged("its schema ends early"))
		return new(node)
	}
	e := &(*elements)[0]
	*elements = (*elements)[1:]
	n := &node{name: strings.ToValidUTF8(e.Name, "\uFFFD"), definition: parent.definition, repetition: parent.repetition}
	if depth > 0 && e.RepetitionType.V != format.Required {
		n.definition++
	}
	if n.repeated = depth > 0 && e.RepetitionType.V == format.Repeated; n.repeated {
		n.repetition++
	}
	first := len(f.columns)
	if e.NumChildren.V <= 0 {
		f.addColumn(n, e)
	}
	for len(n.children) < int(e.NumChildren.V) && f.err == nil {
		n.form, n.children = object, append(n.children, f.readNode(elements, n, depth+1))
	}
	n.columns = f.columns[first:]
	if len(n.children) == 1 && n.children[0].repeated {
		n.unwrap(e)
	}
	return n
}

// unwrap recognises a list or a map, by the backward-compatibility rules of LogicalTypes.md.
func (n *node) unwrap(e *format.SchemaElement) {
	inner := n.children[0]
	_, isList := e.LogicalType.Value.(*format.ListType)
	_, isMap := e.LogicalType.Value.(*format.MapType)
	switch {
	case isList || converted(e, deprecated.List):
		n.form = wrapper
		if len(inner.children) == 1 && !inner.children[0].repeated && inner.name != "array" && inner.name != n.name+"_tuple" {
			inner.form = wrapper
		}
	case isMap || converted(e, deprecated.Map) || converted(e, deprecated.MapKeyValue):
		n.form = wrapper
		if len(inner.children) == 2 && inner.children[0].form == scalar && !inner.children[0].repeated {
			inner.form = entry
		}
	}
}

// converted reports whether an element has one of the annotations that came before logical types.
func converted(e *format.SchemaElement, to deprecated.ConvertedType) bool {
	return e.ConvertedType.Valid && e.ConvertedType.V == to
}

// absent passes over the node if it is null here, or an empty list.
func (n *node) absent() bool {
	if lead := n.columns[0]; lead.open && lead.definition >= n.definition {
		return false
	}
	for _, c := range n.columns {
		c.skip(n.definition)
	}
	return true
}

// repeats reports whether a list has another item.
func (n *node) repeats() bool { return n.columns[0].repetition == n.repetition }

// appendText takes the node's next value. A null and an empty list have no text.
func (n *node) appendText(dst []byte) (text []byte, isNumber bool) {
	switch {
	case n.absent():
		return dst, false
	case n.form == scalar && !n.repeated:
		return n.columns[0].appendText(dst)
	}
	text = n.appendJSON(dst)
	if len(text)-len(dst) == len("[]") {
		return dst, false
	}
	return text, false
}

// appendJSON stops early once it has passed the limit of a row.
func (n *node) appendJSON(dst []byte) []byte {
	absent := n.absent()
	switch {
	case !n.repeated && absent:
		return append(dst, "null"...)
	case !n.repeated:
		return n.appendItem(dst)
	}
	brackets := "[]"
	if n.form == entry {
		brackets = "{}"
	}
	dst = append(dst, brackets[0])
	if !absent {
		for dst = n.appendItem(dst); n.repeats() && len(dst) <= limit.Row; {
			dst = n.appendItem(append(dst, ','))
		}
	}
	return append(dst, brackets[1])
}

func (n *node) appendItem(dst []byte) []byte {
	if len(dst) > limit.Row {
		return dst
	}
	switch n.form {
	case scalar:
		text, isNumber := n.columns[0].appendText(dst)
		if isNumber || n.columns[0].kind == format.Boolean {
			return text
		}
		return quoteFrom(text, len(dst))
	case wrapper:
		return n.children[0].appendJSON(dst)
	case entry:
		key, _ := n.children[0].appendText(dst)
		return n.children[1].appendJSON(append(quoteFrom(key, len(dst)), ':'))
	}
	separator := byte('{')
	for _, child := range n.children {
		dst, _ = jsontext.AppendQuote(append(dst, separator), child.name)
		dst, separator = child.appendJSON(append(dst, ':')), ','
	}
	return append(dst, '}')
}

// quoteFrom makes a JSON string of the end of a text, which is valid UTF-8.
func quoteFrom(text []byte, start int) []byte {
	both, _ := jsontext.AppendQuote(text, text[start:])
	return append(both[:start], both[len(text):]...)
}
