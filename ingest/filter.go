package ingest

import (
	"github.com/paulmach/orb"

	"github.com/orbitlabel/orbitlabel/ingest/internal/query"
	"github.com/orbitlabel/orbitlabel/ingest/internal/say"
	"github.com/orbitlabel/orbitlabel/ingest/internal/store"
	"github.com/orbitlabel/orbitlabel/ingest/internal/tidy"
	"github.com/orbitlabel/orbitlabel/internal/bbox"
)

// test is one --where or --highlight.
type test struct {
	query.Test
	flag string // as the user gave it
	slot int

	spellings spellings
}

func (t *test) passes(row *store.Row, n *notation) (passes, readable bool) {
	cell := &row.Cells[t.slot]
	passes, readable = t.Passes(cell.Text, n.markOf(cell, t.slot), cell.Number, n.fractions[t.slot])
	t.spellings.see(cell.Text, passes)
	return passes, readable
}

// filter applies --where and --bbox to the rows of one input. It is a [places.Filter].
type filter struct {
	sel        *selection
	notation   *notation
	untestable []say.Tally // for each test
}

func (f *filter) ByPosition(at orb.Point) string {
	if box := f.sel.Fields.BBox; box != nil && !bbox.Holds(*box, at, f.sel.Planar) {
		return "--bbox"
	}
	return ""
}

func (f *filter) ByFields(row *store.Row) string {
	for i := range f.sel.tests {
		t := &f.sel.tests[i]
		passes, readable := t.passes(row, f.notation)
		if text := row.Cells[t.slot].Text; !readable && !tidy.Missing(text) {
			f.untestable[i].See(row.Line, say.Quoted(text))
		}
		if !passes {
			return t.flag
		}
	}
	return ""
}

func (f *filter) warn(warnings *say.Warnings) {
	for i, t := range f.untestable {
		if t.Count > 0 {
			warnings.Addf("%s cannot compare %s; such rows are left out", f.sel.tests[i].flag, t.Rows())
		}
	}
}
