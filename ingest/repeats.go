package ingest

import (
	"fmt"
	"slices"
	"strings"

	"github.com/orbitlabel/orbitlabel/ingest/internal/store"
	"github.com/orbitlabel/orbitlabel/internal/territory/gazetteer"
)

// repeats notices that several rows of an input stand for one place, when there is no --combine.
type repeats struct {
	first string           // the first repeat, in words
	rows  []store.Digested // of the first rows that are kept
}

// firstRow is the first row that stood for a place.
type firstRow struct {
	input       string
	line, class int
	text        string // by which it named the place
}

// isRepeat records the place of a row that is kept.
func (b *builder) isRepeat(f *Feature, row *store.Row) bool {
	const maxRows = 50_000
	key, text := keyOf(f), ""
	first, seen := b.firstRows[key]
	if b.names != nil && b.repeats.first == "" {
		text = string(row.Cells[b.names.slot].Text)
	}
	switch {
	case !seen:
		first = firstRow{b.input.Name, row.Line, len(b.firstRows), text}
		b.firstRows[key] = first
	case b.repeats.first == "":
		where := fmt.Sprintf("lines %d and %d", first.line, row.Line)
		if first.input != b.input.Name {
			where = fmt.Sprintf("line %d, and line %d of %s", row.Line, first.line, first.input)
		}
		if first.text != text {
			where += fmt.Sprintf(", as %q and %q", first.text, text)
		}
		b.repeats.first = fmt.Sprintf("%s has more than one row (%s)", gazetteer.Name(f.Place, ""), where)
	}
	if b.rows.Digests && len(b.repeats.rows) < maxRows {
		b.repeats.rows = append(b.repeats.rows, store.Digested{Class: first.class, Digest: string(row.Digest)})
	}
	return seen
}

func (b *builder) checkRepeats() error {
	if b.repeats.first == "" {
		return nil
	}
	remedy := "make one of them with --combine sum, count, mean, min or max"
	if b.shade != unused && b.value == unused {
		remedy = "make one of them with --combine mean, min or max"
	}
	var fields []int
	if b.names != nil {
		fields = store.Separating(b.repeats.rows, func(field int) bool {
			isField := func(slot int) bool { return slot != unused && b.rows.Field(slot) == field }
			return field < len(b.rows.Names) && !isField(b.names.slot) && !slices.ContainsFunc([]int{b.value, b.shade, b.size}, isField)
		})
	}
	if len(fields) == 0 {
		return fmt.Errorf("%s; %s, or keep one with --where", b.repeats.first, remedy)
	}
	tests := make([]string, len(fields))
	for i, field := range fields {
		tests[i] = fmt.Sprintf("--where %q", b.rows.Names[field]+"=…")
	}
	return fmt.Errorf("%s; keep one with %s, or draw each with --group-by %q, or %s", b.repeats.first, strings.Join(tests, " "), b.rows.Names[fields[0]], remedy)
}
