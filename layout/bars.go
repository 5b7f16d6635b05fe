package layout

import (
	"math"
	"slices"

	"github.com/orbitlabel/orbitlabel/config"
	"github.com/orbitlabel/orbitlabel/ingest"
	"github.com/orbitlabel/orbitlabel/internal/channel"
	"github.com/orbitlabel/orbitlabel/internal/locale"
	"github.com/orbitlabel/orbitlabel/layout/internal/page"
	"github.com/orbitlabel/orbitlabel/layout/internal/ring"
	"github.com/orbitlabel/orbitlabel/layout/internal/scales"
)

// bars is the ring on which each label has a bar for each field of --bars.
type bars struct{ names }

func (b bars) reject(f ingest.Feature) string {
	const longest = 1e300 // so that an axis can be rounded up
	if channel.Length(f.Extra.Of(channel.Bars), b.job.Fields.Stack) > longest {
		return "its bars are too long to draw"
	}
	return ""
}

func (b bars) printed() scales.Column {
	if fields := b.job.Fields.Bars; len(fields) == 1 {
		return scales.BarColumn(fields, 0)
	}
	return scales.Column{}
}

func (b bars) fit(s *subject, candidates []ring.Label, room ring.Room, _ bool) (ring.Style, ring.Plan) {
	b.word(s, candidates)
	asked := b.job.Labels
	style := ring.Bars{
		Setter: s.set, Axis: s.scales.Bars.Axis, Series: s.scales.Bars.Series, Stacked: b.job.Fields.Stack,
		// The page alone sets the depth, so that a millimetre is the same amount in all figures.
		Depth: 0.3 * s.largestDisk().Radius,
		Along: asked.Text != config.TextRadial, Rays: asked.Text != config.TextAlong,
		Gaps: b.gaps(), Uniform: asked.Sizes == config.SizesUniform,
	}
	return style, style.Fit(candidates, room)
}

func (bars) legend(s *subject, sheet page.Sheet, _ ring.Plan) page.Block {
	return s.scales.Bars.Fields(sheet)
}

// word gives labels their bars. Bars that stand side by side each print their own number. Otherwise the number,
// or the stack's total, goes with the name, and a total with a missing part ends in "+ ?".
func (b bars) word(s *subject, labels []ring.Label) {
	var printed []float64
	abreast, totals := len(b.job.Fields.Bars) > 1 && !b.job.Fields.Stack, make([]float64, len(labels))
	for i := range labels {
		l := &labels[i]
		for _, bar := range l.Extra.Of(channel.Bars) {
			l.Bars = append(l.Bars, ring.Bar{Value: bar.N})
			if abreast {
				printed = append(printed, bar.N)
			}
		}
		if totals[i] = stackTotal(l.Bars); !abreast {
			printed = append(printed, totals[i])
		}
	}
	format := s.scales.Bars.Notation.Values(printed)
	for i := range labels {
		switch l := &labels[i]; {
		case math.IsNaN(totals[i]):
			l.ValueText = s.locale.Say(locale.NoData)
		case abreast:
			for k, bar := range l.Bars {
				if !bar.Missing() {
					l.Bars[k].Text = format.Format(bar.Value)
				}
			}
		case slices.ContainsFunc(l.Bars, ring.Bar.Missing):
			l.ValueText = format.Format(totals[i]) + " + ?"
		default:
			l.ValueText = format.Format(totals[i])
		}
	}
}

// stackTotal adds up the numbers that are known, or returns NaN if none is.
func stackTotal(stack []ring.Bar) float64 {
	sum, size, known := 0.0, 0.0, false
	for _, bar := range stack {
		if !bar.Missing() {
			sum, size, known = sum+bar.Value, max(size, math.Abs(bar.Value)), true
		}
	}
	switch {
	case !known:
		return math.NaN()
	case math.Abs(sum) < 1e-14*size: // 0.1 + 0.2 - 0.3
		return 0
	}
	return sum
}

// describeBars returns a label's numbers for its JSON, or nil if it has no bars.
func describeBars(l ring.Label) *Bars {
	if l.Bars == nil {
		return nil
	}
	numbers := make(Bars, len(l.Bars))
	for i, bar := range l.Bars {
		if !bar.Missing() {
			numbers[i] = new(bar.Value)
		}
	}
	return &numbers
}
