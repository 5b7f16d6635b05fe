package scales

import (
	"cmp"
	"math"
	"slices"
	"strconv"
	"strings"

	"github.com/orbitlabel/orbitlabel/internal/locale"
	"github.com/orbitlabel/orbitlabel/internal/typeset"
	"github.com/orbitlabel/orbitlabel/layout/internal/frames"
)

// Facts words all that a job shows of a row, for the reader who points at it. Numbers are written in
// full, since a tooltip has the room that a label lacks.
type Facts struct {
	set      *Set
	columns  []fact
	category string // the heading of --color-by
}

type fact struct {
	Column
	heading string
	form    locale.Values
}

// Facts learns how to write the job's fields. The ranking is the column of --priority.
func (s *Set) Facts(ranking Column) Facts {
	fields := s.Job.Fields
	columns := []Column{{fields.ValueName(), ValueOf}}
	for i := range fields.Bars {
		columns = append(columns, BarColumn(fields.Bars, i))
	}
	f := Facts{set: s, category: typeset.Clean(s.FieldName(fields.ColorBy))}
	for _, col := range append(columns, Column{fields.Shade, ShadeOf}, Column{fields.SizeBy, SizeOf}, ranking) {
		same := func(field string) bool { return strings.EqualFold(field, col.Field) }
		if col.Field == "" || slices.ContainsFunc(f.columns, func(known fact) bool { return same(known.Field) }) {
			continue
		}
		in, breaks := s.Locale.Bare(), Breaks(nil)
		if slices.ContainsFunc(fields.Bars, same) || len(fields.Bars) == 0 && same(cmp.Or(s.Printed.Field, fields.ValueName())) {
			in = s.Locale // the user's unit belongs to the numbers that the labels print
		}
		if same(fields.Shade) {
			breaks = s.breaks
		}
		f.columns = append(f.columns, fact{col, typeset.Clean(s.NumberName(col.Field)), s.localeOf(col, in).InFull().Classed(breaks, nil)})
	}
	return f
}

// Of returns a line such as "Population: 415,367" for each field. That of any --value is the first.
func (f Facts) Of(r frames.Row) (lines []string) {
	in := f.set.Locale
	for _, c := range f.columns {
		if number, _ := c.Of(r); math.IsNaN(number) {
			lines = append(lines, c.heading+": "+typeset.Clean(in.Say(locale.NoData)))
		} else {
			lines = append(lines, c.heading+": "+typeset.Clean(c.form.Format(number)))
		}
	}
	if r.Category != "" {
		lines = append(lines, f.category+": "+typeset.Clean((&colors{Set: f.set}).word(r.Category)))
	}
	return lines
}

// Hash appends what the forms have learnt from the job's rows.
func (f Facts) Hash(record []byte) []byte {
	for _, c := range f.columns {
		record = strconv.AppendQuote(record, c.form.Key())
	}
	return record
}
