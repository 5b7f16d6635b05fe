package ingest

import (
	"fmt"
	"math"
	"slices"
	"strings"

	"github.com/paulmach/orb"

	"github.com/orbitlabel/orbitlabel/config"
	"github.com/orbitlabel/orbitlabel/ingest/internal/charset"
	"github.com/orbitlabel/orbitlabel/ingest/internal/number"
	"github.com/orbitlabel/orbitlabel/ingest/internal/say"
	"github.com/orbitlabel/orbitlabel/ingest/internal/store"
	"github.com/orbitlabel/orbitlabel/ingest/internal/tidy"
	"github.com/orbitlabel/orbitlabel/internal/channel"
)

// oddities counts what is odd about the rows of one input that are kept.
type oddities struct {
	sel *selection
	in  *scan

	origin, unlabelled, spared, doubled say.Tally
	columns                             []columnOddities
	percentages                         float64 // the sum of the values that are written as such
}

type columnOddities struct {
	unread           say.Tally
	plain            say.Tally // too large to be fractions, as when 45 is typed for 45%
	numbers, percent bool      // some row has had a number, or a percentage
}

func (o *oddities) see(row *store.Row, m *maker) {
	f := &m.feature
	if f.Lon == 0 && f.Lat == 0 && !o.sel.Planar {
		o.origin.See(row.Line, say.Quoted(m.label(row)))
	}
	if f.Label == "" {
		o.unlabelled.See(row.Line, func() string { return "at " + say.Point(orb.Point{f.Lon, f.Lat}) })
	}
	if o.in.useSpare && f.Label != "" && len(row.Cells[o.sel.label[0]].Text) == 0 {
		o.spared.See(row.Line, say.Quoted(m.label(row)))
	}
	for i, n := range m.numbers {
		switch slot, c := o.sel.columns[i].slot, &o.columns[i]; {
		case slot == unused:
		case !math.IsNaN(n.N):
			c.numbers, c.percent = true, c.percent || n.Percent
			if o.in.notation.fractions[slot] && !n.Percent && math.Abs(n.N) > 1 {
				c.plain.See(row.Line, say.Quoted(row.Cells[slot].Text))
			}
		case !row.Cells[slot].Merged && !tidy.Missing(row.Cells[slot].Text):
			c.unread.See(row.Line, say.Quoted(row.Cells[slot].Text))
		}
	}
	switch slot := o.sel.value; {
	case slot == unused || math.IsNaN(f.Value):
	case f.Percent.Value:
		o.percentages += 100 * f.Value
	case number.IsPercentage(row.Cells[slot].Text):
		o.percentages += f.Value
	}
	o.seeTexts(row, f.Label, f.Category, f.Group)
}

// seeTexts counts a row with a text whose UTF-8 was encoded twice.
func (o *oddities) seeTexts(row *store.Row, texts ...string) {
	for _, text := range texts {
		if original := charset.Undouble(text); original != "" {
			o.doubled.See(row.Line, func() string {
				return fmt.Sprintf("%q for %q", say.Excerpt([]byte(text)), say.Excerpt([]byte(original)))
			})
			return
		}
	}
}

func (o *oddities) warn() {
	warnf, input := o.in.warnings.Addf, &o.in.input
	if o.origin.Count > 0 {
		warnf("the position is exactly (0, 0), which often stands for an unknown place, in %s", o.origin.Rows())
	}
	if o.unlabelled.Count > 0 {
		warnf("the label %q is empty in %s; such rows are drawn as unlabelled dots", input.Label, o.unlabelled.Rows())
	}
	if o.spared.Count > 0 {
		warnf("the label %q is empty, so %q is used, in %s; to use one field alone, give --label", input.Label, o.in.rows.Name(o.sel.spare), o.spared.Rows())
	}
	o.warnOfNumbers()
	if how := o.sel.Fields.Combine; o.sel.Totalled && o.percentages > 0 && math.Abs(o.percentages-100) > 3 && o.sel.group == unused && (how == "" || how == config.CombineSum) {
		warnf("--value %q holds percentages that add up to %.0f%%, so they are no parts of one whole, and a total of them means nothing; "+
			"--shade suits them better", o.sel.Fields.Value, o.percentages)
	}
	if o.doubled.Count > 0 {
		remedy := "give --encoding utf-8"
		if strings.HasPrefix(strings.ToUpper(input.Encoding), "UTF") {
			remedy = "the damage is in the file, so export it again from its source, and open that as UTF-8"
		}
		warnf("the text looks like UTF-8 that was read as Windows-1252 in %s; %s", o.doubled.Rows(), remedy)
	}
}

func (o *oddities) warnOfNumbers() {
	var unread, empty, mixed []string
	for i, c := range o.sel.columns {
		if c.slot == unused {
			continue
		}
		seen, name, fault := &o.columns[i], o.in.rows.Name(c.slot), "not a number"
		if c.Unsigned {
			fault = "negative or not a number"
		}
		switch {
		case c.Channel == channel.Value: // rows without one were skipped
		case seen.unread.Count > 0:
			unread = append(unread, fmt.Sprintf("%s %q is %s in %s; such rows %s", c.Flag, name, fault, seen.unread.Rows(), c.Fate))
		case !seen.numbers && o.in.input.Located > o.in.input.Filtered:
			empty = append(empty, fmt.Sprintf("%s %q has no number in any row that is kept; check that the column was filled, or choose another", c.Flag, name))
		}
		if c.Printed && seen.percent && seen.plain.Count > 0 {
			mixed = append(mixed, fmt.Sprintf("%q has percent cells, in which 45%% is 0.45, but a plain number in %s; all are printed as stored, "+
				"so give the column one format, or keep one kind of row with --where", name, seen.plain.Rows()))
		}
	}
	o.in.warnings.Add(slices.Concat(unread, empty, slices.Compact(mixed))...)
}
