package scales

import (
	"cmp"
	"iter"
	"maps"
	"math"
	"slices"
	"strconv"
	"strings"

	"github.com/orbitlabel/orbitlabel/config"
	"github.com/orbitlabel/orbitlabel/internal/english"
	"github.com/orbitlabel/orbitlabel/internal/locale"
	"github.com/orbitlabel/orbitlabel/layout/internal/frames"
)

// Column is a numeric field of the input. The zero Column is none.
type Column struct {
	Field string
	Of    func(frames.Row) (number float64, percent bool) // percent says that its sheet shows it as one
}

// ValueOf is a [Column.Of].
func ValueOf(r frames.Row) (float64, bool) { return r.Value, r.Percent.Value }

// ShadeOf is a [Column.Of].
func ShadeOf(r frames.Row) (float64, bool) { return r.Shade, r.Percent.Shade }

// SizeOf is a [Column.Of].
func SizeOf(r frames.Row) (float64, bool) { return r.Size, r.Percent.Size }

// PriorityOf is a [Column.Of].
func PriorityOf(r frames.Row) (float64, bool) { return r.Priority, r.Percent.Priority }

// Notation says how the numbers of a column are written.
type Notation struct {
	Column
	in      *locale.Locale
	shared  *locale.Values // the form in all figures of a set; nil for a figure that stands alone
	breaks  Breaks         // if the numbers are those that are shaded
	longest float64        // the reach of their axis, if they are bars
}

// Notation learns from all of a column's numbers how to write them in a locale.
func (s *Set) Notation(col Column, in *locale.Locale) (n Notation) {
	if col.Of == nil {
		return n
	}
	if s.signed && strings.EqualFold(col.Field, s.Job.Fields.Shade) {
		in = in.Signed()
	}
	n.Column, n.in = col, s.localeOf(col, in)
	n.shared = s.sharedForm(n.in, func(yield func(float64) bool) {
		for r := range s.Rows.All() {
			if v, _ := col.Of(r); !yield(v) {
				return
			}
		}
	})
	if strings.EqualFold(col.Field, s.Job.Fields.Shade) {
		n.breaks = s.breaks
	}
	return n
}

// alone reports whether the job has only one figure.
func (d *Data) alone() bool { return !d.Job.Figures.Tiled() && !d.Job.Figures.Grouped() }

// sharedForm returns the form of some numbers in all figures of a set, or nil if there is no set.
func (d *Data) sharedForm(in *locale.Locale, numbers iter.Seq[float64]) *locale.Values {
	if d.alone() {
		return nil
	}
	return new(in.ValuesOf(numbers))
}

// Values returns the form for numbers that are seen together.
func (n Notation) Values(numbers []float64) locale.Values {
	form := n.shared
	if form == nil {
		form = new(n.in.Values(numbers))
	}
	return form.Beside(n.longest).Classed(n.breaks, numbers)
}

// Hash appends what the notation has learnt from the job's rows.
func (n Notation) Hash(record []byte) []byte {
	if n.in != nil {
		record = strconv.AppendQuote(record, n.in.Values(nil).Key())
	}
	if n.shared != nil {
		record = strconv.AppendQuote(record, n.shared.Key())
	}
	return record
}

// localeOf adapts a locale to what a field holds: percentages, years or plain numbers.
func (d *Data) localeOf(col Column, in *locale.Locale) *locale.Locale {
	if d.Job.Fields.IsCount(col.Field) {
		return in
	}
	if holdsPercentages(d.Rows, col) {
		return in.Percentages()
	}
	if d.hasPercentSign(col.Field) {
		return in.WithPercentSign()
	}
	const firstYear, lastYear = 1000, 2200
	all, years, summed := 0, 0, d.Totalled && strings.EqualFold(col.Field, d.Job.Fields.Value)
	for r := range d.Rows.All() {
		switch v, _ := col.Of(r); {
		case math.IsNaN(v):
		case math.Abs(v) > lastYear:
			return in
		default:
			if all++; v >= firstYear && (v == math.Trunc(v) || d.Job.Fields.Combine == config.CombineMean) {
				years++
			}
		}
	}
	// An amount that is taken for a year loses only its comma.
	if !summed && 4*years > 3*all {
		return in.Years()
	}
	return in
}

func (d *Data) hasPercentSign(field string) bool {
	return slices.ContainsFunc(d.PercentFields, func(name string) bool { return strings.EqualFold(name, field) })
}

// holdsPercentages is false of a column that has amounts too, or 1,200 would be printed as 120,000%.
func holdsPercentages(rows *frames.Table, col Column) (some bool) {
	for r := range rows.All() {
		v, percent := col.Of(r)
		if !percent && math.Abs(v) > 1 {
			return false
		}
		some = some || percent && !math.IsNaN(v)
	}
	return some
}

// qualifiers name the ways to combine rows that give no sum.
var qualifiers = map[string]locale.Word{config.CombineMean: locale.Mean, config.CombineMin: locale.Minimum, config.CombineMax: locale.Maximum}

// AddsUp reports whether a job's values make a total. Means and extremes do not.
func AddsUp(job *config.Job) bool {
	_, qualified := qualifiers[job.Fields.Combine]
	return !qualified
}

// Counts reports whether the fills show a count of rows, which is 0 for a place that has none.
func (d *Data) Counts() bool {
	return d.Job.Fields.IsCount(cmp.Or(d.Job.Fields.Shade, d.Job.Fields.ValueName()))
}

// NumberName returns the words for a numeric field, which say how rows were combined unless by adding.
func (d *Data) NumberName(field string) string {
	word, qualified := qualifiers[d.Job.Fields.Combine]
	switch {
	case d.givenHeading(field) != "":
	case d.Job.Fields.IsCount(field):
		return d.Locale.Say(locale.Count)
	case qualified && field != "":
		return d.Locale.Say(word, english.Humanize(field))
	}
	return d.FieldName(field)
}

// FieldName returns the words for a field.
func (d *Data) FieldName(field string) string {
	return cmp.Or(d.givenHeading(field), english.Humanize(field))
}

// givenHeading returns the user's words for a field. As in flags, its name's case matters only to tell two apart.
func (d *Data) givenHeading(field string) string {
	headings := d.Job.Page.Headings
	for _, name := range append([]string{field}, slices.Sorted(maps.Keys(headings))...) {
		if strings.EqualFold(name, field) && headings[name] != "" {
			return headings[name]
		}
	}
	return ""
}
