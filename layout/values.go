package layout

import (
	"math"
	"slices"

	"github.com/orbitlabel/orbitlabel/config"
	"github.com/orbitlabel/orbitlabel/ingest"
	"github.com/orbitlabel/orbitlabel/internal/locale"
	"github.com/orbitlabel/orbitlabel/layout/internal/frames"
	"github.com/orbitlabel/orbitlabel/layout/internal/page"
	"github.com/orbitlabel/orbitlabel/layout/internal/ring"
)

// smallShare is that below which whole percentages would make different shares look equal.
const smallShare = 0.03

// total is a sum of the positive values. It counts in the largest of them, so that it cannot overflow.
type total struct {
	unit, sum float64
	parts     int  // how many were added; those that a sample omits count as one
	mixed     bool // some value is negative, so there are no shares
}

func totalOf(sample frames.Sample) (t total) {
	t.unit = sample.Omitted
	for _, r := range sample.Rows {
		if r.Value > t.unit {
			t.unit = r.Value
		}
	}
	if sample.Omitted > 0 {
		t.sum, t.parts = sample.Omitted/t.unit, 1
	}
	for _, r := range sample.Rows {
		if r.Value > 0 {
			t.sum, t.parts = t.sum+r.Value/t.unit, t.parts+1
		}
	}
	return t
}

func (t total) shareOf(value float64) float64 {
	switch {
	case !(value > 0):
		return 0
	case t.parts == 1:
		return 1
	}
	return part(value / t.unit / t.sum)
}

// part keeps the share of something that is neither none nor all from being rounded to either.
func part(share float64) float64 { return max(1e-300, min(share, 1-1e-15)) }

// addsUp reports whether the job's values make a total. Means and extremes do not.
func (c *Composer) addsUp() bool {
	_, qualified := qualifiers[c.job.Fields.Combine]
	return !qualified
}

func (c *Composer) printsValues() bool { return c.job.Donut() || c.job.Labels.Show != "" }

func (c *Composer) asksForShares() bool {
	return c.job.Labels.Show == config.ShowPercent || c.job.Labels.Show == config.ShowBoth
}

func (c *Composer) printsShares() bool { return c.asksForShares() && c.addsUp() }

// hasNegative reads all of a frame's rows, since a sample might miss one.
func hasNegative(f frames.Frame) bool {
	for r := range f.Rows() {
		if r.Value < 0 {
			return true
		}
	}
	return false
}

// other returns the sector for the rows that are not among the candidates, if the figure has one.
func (c *Composer) other(s subject, candidates []ring.Label) *ring.Label {
	wanted := len(s.rows) > 0 && s.rows[0].Place != nil
	if c.job.Labels.Other != nil {
		wanted = *c.job.Labels.Other
	}
	if !wanted || !c.job.Donut() || !c.addsUp() || len(candidates) == 0 {
		return nil
	}
	value := s.omitted
	for _, r := range unlabelled(s.rows, candidates) {
		value = min(value+r.Value, math.MaxFloat64)
	}
	if value == 0 {
		return nil
	}
	return &ring.Label{Row: frames.Row{Feature: &ingest.Feature{Label: c.locale.Say(locale.Other), Value: value}, Index: -1}}
}

func unlabelled(rows []frames.Row, labels []ring.Label) []frames.Row {
	labelled := make(map[int32]bool, len(labels))
	for _, l := range labels {
		labelled[l.Index] = true
	}
	rest := make([]frames.Row, 0, len(rows)-len(labels))
	for _, r := range rows {
		if !labelled[r.Index] {
			rest = append(rest, r)
		}
	}
	return rest
}

// wordValues gives each label the text of its value, if the figure shows values. All have one form.
func (c *Composer) wordValues(labels []*ring.Label, s subject) {
	notation := s.notations.labels
	if notation.column == nil {
		return
	}
	numbers, plain := make([]float64, len(labels)), make([]ring.Label, len(labels))
	for i, l := range labels {
		numbers[i], _ = notation.column(l.Row)
		plain[i] = *l
	}
	format, places := notation.values(numbers), s.percentPlaces(plain)
	for i, l := range labels {
		if math.IsNaN(numbers[i]) {
			continue
		}
		value, percent := format.Format(numbers[i]), c.locale.Percent(s.total.shareOf(l.Value), places)
		switch {
		case !c.printsShares() || s.total.mixed:
			l.ValueText = value
		case c.job.Labels.Show == config.ShowPercent:
			l.ValueText = percent
		default:
			l.ValueText = page.Join(value, percent)
		}
	}
}

func (s subject) percentPlaces(labels []ring.Label) int {
	if s.notations.finePercent || slices.ContainsFunc(labels, func(l ring.Label) bool { return l.Value > 0 && s.total.shareOf(l.Value) < smallShare }) {
		return 1
	}
	return 0
}
