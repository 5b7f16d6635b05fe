// Package query reads the two small languages of the fields flags: label templates and row tests.
package query

import (
	"errors"
	"fmt"
	"strings"

	"github.com/orbitlabel/orbitlabel/ingest/internal/tidy"
)

// Template is a label made of fields and fixed text.
type Template struct {
	Fields []string
	texts  []string // before, between and after the fields
}

// ParseTemplate reads a text such as "{name} ({iata})", in which a doubled brace stands for itself.
// A text with no brace is the name of a field.
func ParseTemplate(text string) (Template, error) {
	if !strings.ContainsAny(text, "{}") {
		return Template{[]string{tidy.String(text)}, []string{"", ""}}, nil
	}
	t := Template{texts: []string{""}}
	for text != "" {
		size := 1
		switch {
		case strings.HasPrefix(text, "{{"), strings.HasPrefix(text, "}}"):
			size = 2
		case text[0] == '}':
			return Template{}, errors.New("a } has no {; write }} for the brace itself")
		case text[0] == '{':
			name, rest, closed := strings.Cut(text[1:], "}")
			if name = tidy.String(name); !closed || name == "" || strings.Contains(name, "{") {
				return Template{}, fmt.Errorf("%q does not start with a field in braces, such as {name}; write {{ for the brace itself", text)
			}
			t.Fields, t.texts, text = append(t.Fields, name), append(t.texts, ""), rest
			continue
		}
		t.texts[len(t.texts)-1] += text[:1]
		text = text[size:]
	}
	if len(t.Fields) == 0 {
		return Template{}, errors.New("the template names no field; put one in braces, such as {name}")
	}
	return t, nil
}

// Append appends the label, given the text of each of the template's fields. If they are all empty,
// so is the label.
func (t Template) Append(dst []byte, field func(i int) []byte) []byte {
	start, filled := len(dst), false
	dst = append(dst, t.texts[0]...)
	for i, after := range t.texts[1:] {
		text := field(i)
		dst, filled = append(append(dst, text...), after...), filled || len(text) > 0
	}
	if !filled {
		return dst[:start]
	}
	return dst
}
