package ingest

import (
	"fmt"
	"slices"
	"strings"

	"github.com/orbitlabel/orbitlabel/ingest/internal/combine"
	"github.com/orbitlabel/orbitlabel/ingest/internal/store"
	"github.com/orbitlabel/orbitlabel/internal/channel"
	"github.com/orbitlabel/orbitlabel/internal/territory"
	"github.com/orbitlabel/orbitlabel/internal/territory/gazetteer"
)

// repeats notices that several rows stand for one place, when there is no --combine.
type repeats struct {
	firstRows map[combine.Key]firstRow
	first     string           // the first repeat, in words
	key       combine.Key      // of that repeat
	several   bool             // other places are repeated too
	rows      []store.Digested // of the current input's first rows
}

// firstRow is the first row that stood for a place.
type firstRow struct {
	input       string
	line, class int
	text        string // by which it named the place
}

// see notes the place of a row that is kept, and reports whether an earlier row had it.
func (r *repeats) see(in *scan, row *store.Row, key combine.Key, name string) bool {
	const maxRows = 50_000
	text := ""
	first, seen := r.firstRows[key]
	if slot := in.locator.Slot(); slot != unused && r.first == "" {
		text = string(row.Cells[slot].Text)
	}
	switch {
	case !seen:
		first = firstRow{in.input.Name, row.Line, len(r.firstRows), text}
		r.firstRows[key] = first
	case r.first == "":
		where := fmt.Sprintf("lines %d and %d", first.line, row.Line)
		if first.input != in.input.Name {
			where = fmt.Sprintf("line %d, and line %d of %s", row.Line, first.line, first.input)
		}
		if first.text != text {
			where += fmt.Sprintf(", as %q and %q", first.text, text)
		}
		if key.Place != nil && key.Place.Kind != territory.County {
			name = gazetteer.Name(key.Place, "")
		}
		r.first, r.key = fmt.Sprintf("%s has more than one row (%s)", name, where), key
	case key != r.key:
		r.several = true
	}
	if in.rows.Digests && len(r.rows) < maxRows {
		r.rows = append(r.rows, store.Digested{Class: first.class, Digest: string(row.Digest)})
	}
	return seen
}

func (r *repeats) check(in *scan) error {
	if r.first == "" {
		r.rows = nil
		return nil
	}
	remedy := "make one of them with --combine sum, count, mean, min or max"
	switch {
	case in.sel.slotOf(channel.Shade) != unused && in.sel.value == unused:
		remedy = "make one of them with --combine mean, min or max"
	case len(in.sel.columns) == 0:
		remedy = "make one of them with --combine count, or with --combine sum --value FIELD"
	}
	// One repeat among many places is a slip in the data. A test that tells its rows apart would keep no other place.
	const many = 20
	if text := r.firstRows[r.key].text; !r.several && len(r.firstRows) >= many && text != "" {
		return fmt.Errorf("%s, and no other place has; correct the file, or leave that place out with --where %q, or %s",
			r.first, in.rows.Name(in.locator.Slot())+"!="+text, remedy)
	}
	var fields []int
	if named := in.locator.Slot(); named != unused {
		fields = store.Separating(r.rows, func(field int) bool {
			isField := func(slot int) bool { return slot != unused && in.rows.Field(slot) == field }
			isDrawn := func(c column) bool { return c.Combines != channel.Rank && isField(c.slot) }
			return field < len(in.rows.Names) && !isField(named) && !slices.ContainsFunc(in.sel.columns, isDrawn)
		})
	}
	if len(fields) == 0 {
		return fmt.Errorf("%s; %s, or keep one with --where", r.first, remedy)
	}
	tests := make([]string, len(fields))
	for i, field := range fields {
		tests[i] = fmt.Sprintf("--where %q", in.rows.Names[field]+"=…")
	}
	return fmt.Errorf("%s; keep one with %s, or draw each with --group-by %q, or %s", r.first, strings.Join(tests, " "), in.rows.Names[fields[0]], remedy)
}
