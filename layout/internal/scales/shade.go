package scales

import (
	"fmt"
	"math"
	"slices"
	"strings"

	"github.com/orbitlabel/orbitlabel/internal/locale"
	"github.com/orbitlabel/orbitlabel/layout/internal/frames"
	"github.com/orbitlabel/orbitlabel/layout/internal/page"
	"github.com/orbitlabel/orbitlabel/layout/internal/theme"
)

// mostShades is about as many as a reader can match with a legend.
const mostShades = 6

// shade puts the numbers of --shade in classes, each with its colour.
type shade struct {
	*Set
	in *locale.Locale // of the legend
}

func trainShade(s *Set, _ []frames.Frame) Scale {
	field := s.Job.Fields.Shade
	if field == "" {
		return nil
	}
	s.Shaded, s.breaks = true, shadeBreaks(s.Data)
	if strings.EqualFold(s.Printed.Field, field) { // the user's unit belongs to the numbers that the labels print
		return shade{s, s.localeOf(s.Printed, s.Locale)}
	}
	return shade{s, s.localeOf(Column{field, ShadeOf}, s.Locale.Bare())}
}

func shadeBreaks(d Data) Breaks {
	if given := d.Job.Style.ShadeBreaks; len(given) > 0 {
		return given
	}
	values, peers := make([]float64, 0, d.Rows.Len()), 0
	for r := range d.Rows.All() {
		if !math.IsNaN(r.Shade) && !math.IsInf(r.Shade, 0) {
			values = append(values, r.Shade)
		}
		if peers == 0 && r.Place != nil && !r.Place.Own {
			peers = max(1, len(r.Place.Peers()))
		}
	}
	if d.Counts() && peers > 0 && (d.Job.Figures.GroupBy != "" || d.Rows.Len() < peers) {
		values = append(values, 0) // the count of a place that has no row in some figure
	}
	if len(values) == 0 {
		return Breaks{0}
	}
	return Round(values, mostShades)
}

// WithShade returns a look with the shade of a number. The job must shade.
func (s *Set) WithShade(look theme.Look, number float64) theme.Look {
	if math.IsNaN(number) {
		return s.Theme.NoData(look)
	}
	look.Shade = s.Theme.Shade(s.breaks.Of(number), s.breaks.Classes())
	return look
}

func (s shade) Apply(r frames.Row, look theme.Look) theme.Look { return s.WithShade(look, r.Shade) }

func (s shade) Legend(sheet page.Sheet, shown Shown) page.Block {
	t := s.Theme.Places()
	ramp := page.Ramp{Heading: s.NumberName(s.Job.Fields.Shade), Breaks: s.in.Breaks(s.breaks)}
	for class := range s.breaks.Classes() {
		ramp.Classes = append(ramp.Classes, t.Paint(theme.Look{Shade: t.Shade(class, s.breaks.Classes())}, false))
	}
	missing := func(r frames.Row) bool { return math.IsNaN(r.Shade) }
	if slices.ContainsFunc(shown.Rows, missing) || slices.ContainsFunc(shown.Beside, missing) || shown.EmptySeen && math.IsNaN(shown.EmptyShade) {
		ramp.NoData = new(t.Paint(t.NoData(theme.Look{}), false))
	}
	return sheet.Ramp(ramp)
}

func (s shade) Hash(record []byte) []byte {
	return fmt.Appendf(record, "shade %v %q", s.breaks, s.in.Values(nil).Key())
}
