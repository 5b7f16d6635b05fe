package scales

import (
	"fmt"
	"math"
	"slices"

	"github.com/orbitlabel/orbitlabel/internal/channel"
	"github.com/orbitlabel/orbitlabel/layout/internal/frames"
	"github.com/orbitlabel/orbitlabel/layout/internal/page"
	"github.com/orbitlabel/orbitlabel/layout/internal/ring"
	"github.com/orbitlabel/orbitlabel/layout/internal/theme"
)

// Bars is the one scale on which all of a job's bars stand.
type Bars struct {
	Axis     ring.Axis
	Notation Notation
	Series   []theme.Look // one for each field, or none if there is only one

	set *Set
}

// BarColumn returns one of the fields of --bars.
func BarColumn(fields []string, i int) Column {
	return Column{fields[i], func(r frames.Row) (float64, bool) {
		if bars := r.Extra.Of(channel.Bars); i < len(bars) {
			return bars[i].N, bars[i].Percent
		}
		return math.NaN(), false
	}}
}

func trainBars(s *Set, _ []frames.Frame) Scale {
	fields := s.Job.Fields
	if len(fields.Bars) == 0 {
		return nil
	}
	var low, high float64
	whole := true
	for r := range s.Rows.All() {
		bars := r.Extra.Of(channel.Bars)
		below, above := channel.Reach(bars, fields.Stack)
		low, high = min(low, below), max(high, above)
		whole = whole && !slices.ContainsFunc(bars, func(bar channel.Number) bool { return bar.N > math.Floor(bar.N) })
	}
	s.Bars = &Bars{set: s, Axis: roundAxis(low, high, whole), Notation: barNotation(s, low < 0 && high > 0)}
	s.Bars.Notation.longest = max(s.Bars.Axis.High, -s.Bars.Axis.Low)
	s.Bars.Axis.Captions = s.Bars.Notation.in.Breaks(s.Bars.Axis.Ticks)
	if len(fields.Bars) > 1 {
		s.Bars.Series = s.Theme.Tints().Series(fields.Bars, s.Shaded || s.Colored)
	}
	return s.Bars
}

// barNotation gives the numbers of all fields one form.
func barNotation(s *Set, signed bool) Notation {
	fields, in := s.Job.Fields.Bars, s.Locale
	if signed {
		in = in.Signed()
	}
	if len(fields) == 1 {
		return s.Notation(BarColumn(fields, 0), in)
	}
	percentages, signs := true, true
	for i, field := range fields {
		percentages = percentages && holdsPercentages(s.Rows, BarColumn(fields, i))
		signs = signs && s.hasPercentSign(field)
	}
	if percentages {
		in = in.Percentages()
	} else if signs {
		in = in.WithPercentSign()
	}
	return Notation{in: in, shared: s.sharedForm(in, func(yield func(float64) bool) {
		for r := range s.Rows.All() {
			for _, bar := range r.Extra.Of(channel.Bars) {
				if !yield(bar.N) {
					return
				}
			}
		}
	})}
}

// roundAxis returns an axis from at most low to at least high, with a few round ticks. Its ends are
// multiples of half a step, so they seldom move when the data does.
func roundAxis(low, high float64, whole bool) ring.Axis {
	const mostSteps = 5
	if low == high {
		high = 1
	}
	least := max(high/mostSteps-low/mostSteps, 1e-300)
	step := powerBelow(least)
	for _, multiple := range []float64{1, 2, 5, 10} {
		if tidy(multiple*step) >= least {
			step *= multiple
			break
		}
	}
	if whole {
		step = max(step, 1)
	}
	axis := ring.Axis{Low: min(low, tidy(math.Floor(2*(low/step))*(step/2))), High: max(high, tidy(math.Ceil(2*(high/step))*(step/2)))}
	for i := int(axis.Low/step - 0.25); i <= int(axis.High/step+0.25); i++ {
		axis.Ticks = append(axis.Ticks, tidy(float64(i)*step))
	}
	return axis
}

// Apply changes nothing, since a bar's length is no part of a look.
func (*Bars) Apply(_ frames.Row, look theme.Look) theme.Look { return look }

// Legend is empty, since the ring's own comes first. See [Bars.Fields].
func (*Bars) Legend(page.Sheet, Shown) page.Block { return page.Block{} }

// Fields returns a legend of the fields, if there are several.
func (b *Bars) Fields(sheet page.Sheet) page.Block {
	var entries []page.Entry
	for i, look := range b.Series {
		entries = append(entries, page.Entry{Text: b.set.NumberName(b.set.Job.Fields.Bars[i]), Patch: &theme.PlacePaint{Paint: b.set.Theme.SectorPaint(look)}})
	}
	return sheet.Legend("", entries)
}

// Hash implements [Scale].
func (b *Bars) Hash(record []byte) []byte {
	return b.Notation.Hash(fmt.Appendf(record, "bars %v", b.Axis))
}
