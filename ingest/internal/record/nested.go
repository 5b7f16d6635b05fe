package record

import (
	"bytes"
	"iter"
	"strconv"

	"github.com/go-json-experiment/json/jsontext"
)

// IsJSON reports whether a text is an object, or a list of texts or objects. "[1]" may well be a name.
func IsJSON(text []byte) bool {
	opens := len(text) > 1 && (text[0] == '{' && (text[1] == '"' || text[1] == '}') || text[0] == '[' && (text[1] == '"' || text[1] == '{'))
	return opens && jsontext.Value(text).IsValid(lenient...)
}

// IsSerial recognises the names that converters of KML make up, such as kml_1.
func IsSerial(text []byte) bool {
	digits, ok := bytes.CutPrefix(text, []byte("kml_"))
	return ok && len(bytes.Trim(digits, "0123456789")) == 0
}

var lenient = []jsontext.Options{jsontext.AllowDuplicateNames(true), jsontext.AllowInvalidUTF8(true)}

// Nested yields the innermost fields within some fields. Each is valid until the next.
//
// They are the members of JSON, named as in "tags.name", and the rows of an HTML table in a description.
func Nested(outer ...Field) iter.Seq[Field] {
	return func(yield func(Field) bool) {
		for _, f := range outer {
			if !within(f, yield) {
				return
			}
		}
	}
}

func within(f Field, yield func(Field) bool) (more bool) {
	if len(f.Text) > 0 && (f.Text[0] == '{' || f.Text[0] == '[') && jsontext.Value(f.Text).IsValid(lenient...) {
		w := jsonWalker{jsontext.NewDecoder(bytes.NewBuffer(f.Text), lenient...), yield}
		return w.value(bytes.Clone(f.Name))
	}
	if bytes.EqualFold(f.Name, []byte("description")) {
		for _, row := range HTMLFields(f.Text) {
			if !yield(Field{Name: row.Name, Text: row.Text}) {
				return false
			}
		}
	}
	return true
}

// jsonWalker reads JSON that is known to be valid.
type jsonWalker struct {
	*jsontext.Decoder
	yield func(Field) bool
}

func (w jsonWalker) value(path []byte) (more bool) {
	token, _ := w.ReadToken()
	switch kind := token.Kind(); kind {
	case '{', '[':
		return w.members(append(path, '.'), kind == '{')
	case 'n':
		return w.yield(Field{Name: path})
	default:
		return w.yield(Field{Name: path, Text: []byte(token.String()), Number: kind == '0'})
	}
}

func (w jsonWalker) members(prefix []byte, named bool) (more bool) {
	for i := 0; w.PeekKind() != '}' && w.PeekKind() != ']'; i++ {
		name := strconv.Itoa(i)
		if named {
			token, _ := w.ReadToken()
			name = token.String()
		}
		path := append(prefix, name...) //nolint:gocritic // each member's name overwrites the last
		prefix = path[:len(prefix)]
		if !w.value(path) {
			return false
		}
	}
	_, _ = w.ReadToken()
	return true
}
