package layout

import (
	"fmt"
	"iter"
	"math"
	"strings"

	"github.com/orbitlabel/orbitlabel/config"
	"github.com/orbitlabel/orbitlabel/internal/locale"
	"github.com/orbitlabel/orbitlabel/layout/internal/classify"
	"github.com/orbitlabel/orbitlabel/layout/internal/frames"
)

// column is one of a row's numbers, and whether its sheet shows it as a percentage.
type column func(frames.Row) (number float64, percent bool)

func valueColumn(r frames.Row) (float64, bool)    { return r.Value, r.Percent.Value }
func shadeColumn(r frames.Row) (float64, bool)    { return r.Shade, r.Percent.Shade }
func sizeColumn(r frames.Row) (float64, bool)     { return r.Size, r.Percent.Size }
func priorityColumn(r frames.Row) (float64, bool) { return r.Priority, r.Percent.Priority }

// notation says how the numbers of one field are written.
type notation struct {
	in     *locale.Locale
	column column
	shared *locale.Values  // the form in all figures of a set; nil for a figure that stands alone
	breaks classify.Breaks // if the numbers are those that are shaded
}

// values returns the form for numbers that are seen together.
func (n notation) values(numbers []float64) locale.Values {
	if n.shared != nil {
		return n.shared.Classed(n.breaks, numbers)
	}
	return n.in.Values(numbers).Classed(n.breaks, numbers)
}

// notations are those of a job. The zero notation is that of numbers which are not printed.
type notations struct {
	labels, ranking notation
	shades, sizes   *locale.Locale // of the legends
	finePercent     bool           // some figure of the set has a small share
}

func (c *Composer) notationsOf(features *frames.Table, breaks classify.Breaks) (n notations) {
	fields, set := c.job.Fields, c.job.Figures.Tiled() || c.job.Figures.GroupBy != ""
	notate := func(field string, col column, in *locale.Locale) notation {
		n := notation{in: c.localeOf(features, field, col, in), column: col}
		if set {
			n.shared = new(n.in.ValuesOf(numbersOf(features, col)))
		}
		if strings.EqualFold(field, fields.Shade) {
			n.breaks = breaks
		}
		return n
	}
	switch {
	case c.printsValues():
		n.labels = notate(fields.ValueName(), valueColumn, c.locale)
		n.finePercent = set && c.printsShares() && c.hasSmallShare(features)
	case fields.Shade != "":
		n.labels = notate(fields.Shade, shadeColumn, c.locale)
	}
	// The user's unit belongs to the numbers that the labels print.
	if n.labels.breaks != nil {
		n.shades = n.labels.in
	} else if fields.Shade != "" {
		n.shades = c.localeOf(features, fields.Shade, shadeColumn, c.locale.Bare())
	}
	if fields.SizeBy != "" {
		n.sizes = c.localeOf(features, fields.SizeBy, sizeColumn, c.locale.Bare())
	}
	if field, in := c.ranked(); field != "" {
		n.ranking = notate(field, priorityColumn, in)
	}
	return n
}

// localeOf adapts a locale to what a field holds: percentages, years or plain numbers.
func (c *Composer) localeOf(features *frames.Table, field string, col column, in *locale.Locale) *locale.Locale {
	if c.job.Fields.IsCount(field) {
		return in
	}
	if holdsPercentages(features, col) {
		return in.Percentages()
	}
	const firstYear, lastYear = 1000, 2200
	all, years, summed := 0, 0, c.job.Donut() && c.addsUp() && strings.EqualFold(field, c.job.Fields.Value)
	for r := range features.All() {
		switch v, _ := col(r); {
		case math.IsNaN(v):
		case math.Abs(v) > lastYear:
			return in
		default:
			if all++; v >= firstYear && (v == math.Trunc(v) || c.job.Fields.Combine == config.CombineMean) {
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

// holdsPercentages is false of a column that has amounts too, or 1,200 would be printed as 120,000%.
func holdsPercentages(features *frames.Table, col column) (some bool) {
	for r := range features.All() {
		v, percent := col(r)
		if !percent && math.Abs(v) > 1 {
			return false
		}
		some = some || percent && !math.IsNaN(v)
	}
	return some
}

func numbersOf(features *frames.Table, col column) iter.Seq[float64] {
	return func(yield func(float64) bool) {
		for r := range features.All() {
			if v, _ := col(r); !yield(v) {
				return
			}
		}
	}
}

// hasSmallShare reports whether a row may have a small share of its figure. In some tile one always may.
func (c *Composer) hasSmallShare(features *frames.Table) bool {
	sums := map[string]float64{}
	for r := range features.All() {
		if r.Value > 0 {
			sums[r.Group] += r.Value
		}
	}
	for r := range features.All() {
		if r.Value > 0 && r.Value < smallShare*sums[r.Group] {
			return true
		}
	}
	return c.job.Figures.Tiled()
}

// appendTo appends what the notations have learnt from the job's rows.
func (n notations) appendTo(record []byte) []byte {
	for _, in := range []*locale.Locale{n.labels.in, n.ranking.in, n.shades, n.sizes} {
		if in != nil {
			record = appendTexts(record, in.Values(nil).Key())
		}
	}
	for _, form := range []*locale.Values{n.labels.shared, n.ranking.shared} {
		if form != nil {
			record = appendTexts(record, form.Key())
		}
	}
	return fmt.Append(record, n.finePercent)
}
