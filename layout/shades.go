package layout

import (
	"math"
	"slices"

	"github.com/orbitlabel/orbitlabel/layout/internal/classify"
	"github.com/orbitlabel/orbitlabel/layout/internal/frames"
	"github.com/orbitlabel/orbitlabel/layout/internal/page"
	"github.com/orbitlabel/orbitlabel/layout/internal/theme"
)

// mostShades is about as many as a reader can match with a legend.
const mostShades = 6

// shadeBreaks returns the classes of --shade for all of a job's figures, or nil without it.
func (c *Composer) shadeBreaks(features *frames.Table) classify.Breaks {
	style := c.job.Style
	switch {
	case c.job.Fields.Shade == "":
		return nil
	case len(style.ShadeBreaks) > 0:
		return style.ShadeBreaks
	}
	values := make([]float64, 0, features.Len())
	for f := range features.All() {
		if !math.IsNaN(f.Shade) && !math.IsInf(f.Shade, 0) {
			values = append(values, f.Shade)
		}
	}
	if c.counts() && c.mayLackPlaces(features) {
		values = append(values, 0)
	}
	if len(values) == 0 {
		return classify.Breaks{0}
	}
	return classify.Round(values, mostShades)
}

// mayLackPlaces reports whether some figure may show a place that has no row.
func (c *Composer) mayLackPlaces(features *frames.Table) bool {
	for f := range features.All() {
		if f.Place != nil {
			return c.job.Figures.GroupBy != "" || features.Len() < len(f.Place.Peers())
		}
	}
	return false
}

// shaded returns a look with the shade of a number, if the job shades.
func (l looks) shaded(look theme.Look, number float64) theme.Look {
	switch {
	case l.breaks == nil:
	case math.IsNaN(number):
		look = l.theme.NoData(look)
	default:
		look.Shade = l.theme.Shade(l.breaks.Of(number), l.breaks.Classes())
	}
	return look
}

// shadeLegend explains --shade.
func (c *Composer) shadeLegend(sheet page.Sheet, s subject, t *theme.Theme) page.Block {
	if s.breaks == nil {
		return page.Block{}
	}
	ramp := page.Ramp{Heading: c.numberName(c.job.Fields.Shade), Breaks: s.notations.shades.Breaks(s.breaks)}
	for class := range s.breaks.Classes() {
		ramp.Classes = append(ramp.Classes, t.PlacePaint(theme.Look{Shade: t.Shade(class, s.breaks.Classes())}, false))
	}
	if slices.ContainsFunc(s.rows, func(r frames.Row) bool { return math.IsNaN(r.Shade) }) ||
		slices.ContainsFunc(s.beside, func(r frames.Row) bool { return math.IsNaN(r.Shade) }) ||
		s.emptySeen && math.IsNaN(s.emptyShade) {
		ramp.NoData = new(t.PlacePaint(t.NoData(theme.Look{}), false))
	}
	return sheet.Ramp(ramp)
}
