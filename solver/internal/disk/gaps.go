package disk

import (
	"math"
	"slices"
)

// Gaps returns the angle from the end of each label in a cyclic order to the start of the next.
// Labels that overlap by more than rounding have a gap of nearly a turn.
func (p *Problem) Gaps(layout Layout, order []int) []float64 {
	const rounding = 1e-6
	gaps := make([]float64, len(order))
	for k, i := range order {
		next := order[(k+1)%len(order)]
		gaps[k] = max(0, Wrap(layout[next].Start-layout[i].Start-p.Features[i].Span+rounding)-rounding)
	}
	if p.Slack+p.Blank > math.Pi && slices.Max(gaps) <= 2*rounding*float64(len(gaps)) {
		gaps[len(gaps)-1] = p.Slack + p.Blank // the labels are specks, and their one gap reads as none
	}
	return gaps
}

// Separate returns a layout without overlaps in which each label's port is near a given angle. It
// is the mean of two: one pushes overlapping labels forward, and the other back. Leaders may cross.
func (p *Problem) Separate(ports []float64) Layout {
	n := len(ports)
	layout := make(Layout, n)
	for i, f := range p.Features {
		layout[i].Start = ports[i] - (f.Lo+f.Hi)/2
	}
	order := p.OrderOf(layout)
	spans, forward := make([]float64, n), make([]float64, n)
	first := layout[order[0]].Start + p.Features[order[0]].Span/2
	for k, i := range order {
		spans[k] = p.Features[i].Span
		forward[k] = first + Wrap(layout[i].Start+spans[k]/2-first+Epsilon) - Epsilon - spans[k]/2
	}
	back := slices.Clone(forward)
	for range 2 { // a push can go past the end of the order once
		for k := 1; k < n; k++ {
			forward[k] = max(forward[k], forward[k-1]+spans[k-1])
			back[n-1-k] = min(back[n-1-k], back[n-k]-spans[n-1-k])
		}
		forward[0] = max(forward[0], forward[n-1]+spans[n-1]-Turn)
		back[n-1] = min(back[n-1], back[0]+Turn-spans[n-1])
	}
	for k, i := range order {
		start := (forward[k] + back[k]) / 2
		layout[i] = Label{Start: start, Port: start + (p.Features[i].Lo+p.Features[i].Hi)/2}
	}
	return layout
}

// Padding is the part of the slack that each label takes in, so that together they fill the rim.
type Padding []float64

// EvenPadding widens all labels by one factor.
func EvenPadding(p *Problem) Padding {
	var total float64
	for _, f := range p.Features {
		total += f.Span
	}
	padding := make(Padding, len(p.Features))
	for i, f := range p.Features {
		padding[i] = p.Slack * (f.Span / max(total, math.SmallestNonzeroFloat64))
	}
	return padding
}

// PaddingOf gives each label of a layout half of the gap on either side. It also returns the part
// that lies before each label's start.
func PaddingOf(p *Problem, layout Layout) (padding Padding, before []float64) {
	order := p.OrderOf(layout)
	padding, before = make(Padding, len(order)), make([]float64, len(order))
	for k, gap := range p.Gaps(layout, order) {
		next := order[(k+1)%len(order)]
		padding[order[k]] += gap / 2
		padding[next] += gap / 2
		before[next] = gap / 2
	}
	return padding, before
}

// AddTo returns the problem without slack in which each label can slide within its padding.
func (padding Padding) AddTo(p *Problem) *Problem {
	q := *p
	q.Slack, q.Features = 0, slices.Clone(p.Features)
	for i, extra := range padding {
		q.Features[i].Span += extra
		q.Features[i].Hi += extra
	}
	return &q
}

// RemoveFrom returns the layout of p that has the leaders of a layout of the padded problem.
func (padding Padding) RemoveFrom(padded Layout, p *Problem) Layout {
	layout := slices.Clone(padded)
	for i, label := range layout {
		f := &p.Features[i]
		offset := Near(label.Port-label.Start, (f.Lo+f.Hi+padding[i])/2)
		layout[i].Start += Clamp(offset-(f.Lo+f.Hi)/2, 0, padding[i])
	}
	return layout
}
