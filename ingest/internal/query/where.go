package query

import (
	"bytes"
	"cmp"
	"errors"
	"fmt"
	"regexp"
	"strings"

	"github.com/orbitlabel/orbitlabel/ingest/internal/number"
	"github.com/orbitlabel/orbitlabel/ingest/internal/tidy"
)

// Test is a condition on a field.
type Test struct {
	Field string

	passes   outcomes
	text     []byte
	number   float64
	isNumber bool
}

// outcomes says which of less, equal and greater pass.
type outcomes [3]bool

// operators has each longer one before its prefix.
var operators = []struct {
	text   string
	passes outcomes
}{
	{"!=", outcomes{true, false, true}},
	{"<>", outcomes{true, false, true}},
	{"<=", outcomes{true, true, false}},
	{">=", outcomes{false, true, true}},
	{"==", outcomes{false, true, false}},
	{"=", outcomes{false, true, false}},
	{"<", outcomes{true, false, false}},
	{">", outcomes{false, false, true}},
}

var isoDate = regexp.MustCompile(`^\d{4}-\d\d`)

// ParseTest reads a test such as "country=IT" or "population>=1e6". A number in it has a decimal
// point, or the given mark.
func ParseTest(text string, mark number.Mark) (Test, error) {
	for at := range len(text) {
		for _, op := range operators {
			if operand, ok := strings.CutPrefix(text[at:], op.text); ok {
				return newTest(tidy.String(text[:at]), op.passes, tidy.String(operand), mark)
			}
		}
	}
	return Test{}, errors.New("write a field, one of = != < > <= >=, and a value, as in country=IT")
}

func newTest(field string, passes outcomes, operand string, mark number.Mark) (Test, error) {
	t := Test{Field: field, passes: passes, text: []byte(operand)}
	if !strings.Contains(operand, ",") {
		mark = number.Point
	}
	t.number, t.isNumber = number.Parse(t.text, mark)
	switch {
	case field == "":
		return Test{}, errors.New("the field's name is missing, as in country=IT")
	case t.ordered() && !t.isNumber && !isoDate.Match(t.text):
		return Test{}, fmt.Errorf("%q is neither a plain number, such as 1500.5, nor a date, such as 2024-12-31", operand)
	}
	return t, nil
}

func (t *Test) ordered() bool { return t.passes[0] != t.passes[2] }

// Wanted returns the text that a cell must equal, or "" if the test is of another kind or for a number.
func (t *Test) Wanted() string {
	if t.passes != (outcomes{false, true, false}) || t.isNumber {
		return ""
	}
	return string(t.text)
}

// Numeric reports whether the test reads its field as numbers.
func (t *Test) Numeric() bool { return t.ordered() && t.isNumber }

// Passes tests a cell, whose decimal mark is given. Equality compares text, unless the cell is known
// to be a number. Among fractions, 45% means 0.45 in both the cell and the test. If the cell cannot
// be put in order with the test's value, readable is false.
func (t *Test) Passes(cell []byte, mark number.Mark, isNumber, fractions bool) (passes, readable bool) {
	switch {
	case t.Numeric(), t.isNumber && isNumber:
		n, ok := number.Parse(cell, mark)
		operand := t.number
		if fractions {
			n, operand = number.AsFraction(n, cell), number.AsFraction(operand, t.text)
		}
		return ok && t.passes[1+cmp.Compare(n, operand)], ok
	case t.ordered(): // dates, compared as far as the test gives them
		ok := isoDate.Match(cell)
		return ok && t.passes[1+bytes.Compare(datePrefix(cell, len(t.text)), datePrefix(t.text, len(t.text)))], ok
	}
	return t.passes[1+bytes.Compare(tidy.Normal(cell), t.text)], true
}

func datePrefix(date []byte, size int) []byte {
	return bytes.Replace(date[:min(len(date), size)], []byte(" "), []byte("T"), 1)
}
