package scales

import (
	"fmt"
	"image/color"
	"math"
	"slices"
	"strings"

	"github.com/orbitlabel/orbitlabel/internal/channel"
	"github.com/orbitlabel/orbitlabel/internal/locale"
	"github.com/orbitlabel/orbitlabel/internal/steady"
	"github.com/orbitlabel/orbitlabel/layout/internal/frames"
	"github.com/orbitlabel/orbitlabel/layout/internal/page"
	"github.com/orbitlabel/orbitlabel/layout/internal/theme"
)

// shade puts the numbers of --shade in classes, each with its colour.
type shade struct {
	*Set
	captions []string // of the classes, if they are of whole numbers
	edges    []string // or else the low end, the breaks and the high end
}

func trainShade(s *Set, _ []frames.Frame) Scale {
	field := s.Job.Fields.Shade
	if field == "" {
		return nil
	}
	c := shadeClasses(s.Data)
	s.Shaded, s.breaks, s.shades, s.signed = true, c.Breaks, c.colors(s.Theme), c.low < 0 && c.high > 0 && !channel.IsLevel(field)
	s.Kept.Shade = &steady.Classes{Field: field, Middle: c.middle, Breaks: c.Breaks}
	in := s.Locale.Bare()
	if strings.EqualFold(s.Printed.Field, field) { // the user's unit belongs to the numbers that the labels print
		in = s.Locale
	}
	if in = s.localeOf(Column{field, ShadeOf}, in); s.signed {
		in = in.Signed()
	}
	if c.whole && !holdsPercentages(s.Rows, Column{field, ShadeOf}) {
		return shade{Set: s, captions: c.captions(in, !s.alone() && !s.signed)}
	}
	if given := s.Job.Style.ShadeBreaks; len(given) > 0 && !s.alone() { // they are given so that new data redraws no other figure
		c.low, c.high = given[0], given[0]
	}
	return shade{Set: s, edges: c.edges(in)}
}

func shadeClasses(d Data) classes {
	values, peers := make([]float64, 0, d.Rows.Len()), 0
	for r := range d.Rows.All() {
		if !math.IsNaN(r.Shade) && !math.IsInf(r.Shade, 0) {
			values = append(values, r.Shade)
		}
		if peers == 0 && r.Place != nil && !r.Place.Own {
			peers = max(1, len(r.Place.Peers()))
		}
	}
	if len(values) == 0 || d.Counts() && peers > 0 && (d.Job.Figures.GroupBy != "" || d.Rows.Len() < peers) {
		values = append(values, 0) // the count of a place that has no row in some figure
	}
	slices.Sort(values)
	middle, top := d.Job.Fields.ShadeMid, 0
	// A user's shades run from low to high, unless the user also says where their middle is.
	if middle == nil && values[0] < 0 && values[len(values)-1] > 0 && len(d.Job.Style.Shades) == 0 && !channel.IsLevel(d.Job.Fields.Shade) {
		middle = new(0.0)
	}
	if d.alone() { // a set's labels are all over the scale, and its breaks should hold still
		top = d.Job.Labels.Max
	}
	c := classify(values, d.Job.Style.ShadeBreaks, middle, top)
	if len(d.Job.Style.ShadeBreaks) == 0 {
		c.Breaks = c.keepOr(d.Previous.Shade, d.Job.Fields.Shade, values)
	}
	return c
}

// colors returns the colour of each class.
func (c classes) colors(t *theme.Theme) []color.NRGBA {
	colors := make([]color.NRGBA, c.Classes())
	for class := range colors {
		if colors[class] = t.Shade(class, c.Classes()); c.middle != nil {
			colors[class] = t.DivergingShade(c.rank(class), max(-c.rank(0), c.rank(len(c.Breaks))))
		}
	}
	return colors
}

// captions returns the whole numbers of each class, as in 2 and 3–4. An open last class is written as 5+.
func (c classes) captions(in *locale.Locale, open bool) []string {
	texts := make([]string, c.Classes())
	for class := range texts {
		first, last := c.first(class), c.high
		if class < len(c.Breaks) {
			last = c.Breaks[class] - 1
		}
		switch ends := in.Breaks([]float64{first, last}); {
		case c.single || first >= last:
			texts[class] = ends[0]
		case open && class == len(c.Breaks):
			texts[class] = ends[0] + "+"
		case c.low < 0: // a dash would be taken for a minus
			texts[class] = ends[0] + "…" + ends[1]
		default:
			texts[class] = ends[0] + "–" + ends[1]
		}
	}
	return texts
}

// edges returns the breaks between the two ends. An end is empty if no number lies beyond the last break.
func (c classes) edges(in *locale.Locale) []string {
	first, last := c.Breaks[0], c.Breaks[len(c.Breaks)-1]
	texts := slices.Concat([]string{""}, in.Breaks(c.Breaks), []string{""})
	if c.low < first {
		texts[0] = in.Breaks(slices.Concat([]float64{outward(c.low, first)}, c.Breaks))[0]
	}
	if apart(last, c.high) && apart(c.low, c.high) {
		texts[c.Classes()] = in.Breaks(append(slices.Clip(c.Breaks), outward(c.high, last)))[len(c.Breaks)]
	}
	return texts
}

// WithShade returns a look with the shade of a number. The job must shade.
func (s *Set) WithShade(look theme.Look, number float64) theme.Look {
	if math.IsNaN(number) {
		return s.Theme.NoData(look)
	}
	look.Shade = s.shades[s.breaks.Of(number)]
	return look
}

func (s shade) Apply(r frames.Row, look theme.Look) theme.Look { return s.WithShade(look, r.Shade) }

func (s shade) Legend(sheet page.Sheet, shown Shown) page.Block {
	t := s.Theme.Places()
	ramp := page.Ramp{Heading: s.NumberName(s.Job.Fields.Shade), Captions: s.captions, Edges: s.edges}
	for _, shade := range s.shades {
		ramp.Classes = append(ramp.Classes, t.Paint(theme.Look{Shade: shade}, false))
	}
	missing := func(r frames.Row) bool { return math.IsNaN(r.Shade) }
	if slices.ContainsFunc(shown.Rows, missing) || slices.ContainsFunc(shown.Beside, missing) || shown.EmptySeen && math.IsNaN(shown.EmptyShade) {
		ramp.NoData = new(t.Paint(t.NoData(theme.Look{}), false))
	}
	return sheet.Ramp(ramp)
}

func (s shade) Hash(record []byte) []byte {
	return fmt.Appendf(record, "shade %v %v %q %q", s.breaks, s.shades, s.captions, s.edges)
}
