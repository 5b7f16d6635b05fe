package layout

import (
	"math"
	"slices"

	"github.com/orbitlabel/orbitlabel/config"
	"github.com/orbitlabel/orbitlabel/layout/internal/frames"
	"github.com/orbitlabel/orbitlabel/layout/internal/page"
	"github.com/orbitlabel/orbitlabel/layout/internal/ring"
	"github.com/orbitlabel/orbitlabel/layout/internal/scales"
)

// smallShare is that below which whole percentages would make different shares look equal.
const smallShare = 0.03

// total is a sum of the positive values. Its unit is the largest of them, so that it cannot overflow.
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

func asksForShares(job *config.Job) bool {
	return job.Labels.Show == config.ShowPercent || job.Labels.Show == config.ShowBoth
}

func printsShares(job *config.Job) bool { return asksForShares(job) && scales.AddsUp(job) }

// hasNegative reads all of a frame's rows, since a sample might miss one.
func hasNegative(f frames.Frame) bool {
	for r := range f.Rows() {
		if r.Value < 0 {
			return true
		}
	}
	return false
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
func (s *subject) wordValues(labels []ring.Label) {
	if s.labels.Of == nil {
		return
	}
	numbers := make([]float64, len(labels))
	for i, l := range labels {
		numbers[i], _ = s.labels.Of(l.Row)
	}
	format, places := s.labels.Values(numbers), s.percentPlaces(labels)
	for i, l := range labels {
		if math.IsNaN(numbers[i]) {
			continue
		}
		value, percent := format.Format(numbers[i]), s.locale.Percent(s.total.shareOf(l.Value), places)
		switch {
		case !printsShares(&s.job) || s.total.mixed:
			labels[i].ValueText = value
		case s.job.Labels.Show == config.ShowPercent:
			labels[i].ValueText = percent
		default:
			labels[i].ValueText = page.Join(value, percent)
		}
	}
}

func (s *subject) percentPlaces(labels []ring.Label) int {
	if s.finePercent || slices.ContainsFunc(labels, func(l ring.Label) bool { return l.Value > 0 && s.total.shareOf(l.Value) < smallShare }) {
		return 1
	}
	return 0
}

// hasSmallShare reports whether a row has a small share of its group.
func hasSmallShare(features *frames.Table) bool {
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
	return false
}
