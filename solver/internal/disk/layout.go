package disk

import (
	"math"
	"slices"
)

// Touch is how deep two leaders of a method's layout may cut into each other and still only touch.
const Touch = 4 * CandidateEpsilon

// Label places one feature's label and leader. Its angles may be unwrapped.
type Label struct{ Start, Port, Sweep float64 }

// Layout is a label for each feature.
type Layout []Label

// Result is what a method has learnt.
type Result struct {
	Layout Layout  // the best that it found, or nil; Route completes its sweeps
	Bound  float64 // no layout is shorter; +Inf if there is none at all
}

// Target returns the bound at which an exact method stops looking for something shorter than a
// length. It is well within the millionth that counts as optimal.
func Target(length float64) float64 { return length*(1-2e-7) - Epsilon }

// OrderOf returns the features in the counter-clockwise order of their labels, from the blank on.
func (p *Problem) OrderOf(layout Layout) []int {
	if p.LockedOrder {
		return p.ListedOrder()
	}
	// Middles, unlike starts, tell a tiny label from its large neighbour despite rounding.
	order := SortedBy(len(p.Features), func(i int) float64 { return Wrap(layout[i].Start + p.Features[i].Span/2) })
	if p.Blank == 0 {
		return order
	}
	gaps := p.Gaps(layout, order)
	first := slices.Index(gaps, slices.Max(gaps)) + 1
	return slices.Concat(order[first:], order[:first])
}

// BlankStart returns the angle at which the blank starts.
func (p *Problem) BlankStart(layout Layout) float64 {
	last := p.OrderOf(layout)[len(layout)-1]
	return Wrap(layout[last].Start + p.Features[last].Span)
}

// Length returns the total length of the leaders.
func (p *Problem) Length(layout Layout) float64 {
	var total float64
	for i, label := range layout {
		f := &p.Features[i]
		if p.Orbital {
			total += p.Leader(f, label.Sweep)
		} else {
			total += p.Leader(f, label.Port-f.Angle)
		}
	}
	return total
}

// Route wraps the angles of a layout, and sends each orbital-radial leader the way round that is
// nearest to its sweep so far, unless a leader from further in bars it. It takes O(n²) time.
func (p *Problem) Route(layout Layout) {
	for i, label := range layout {
		layout[i] = Label{Start: Wrap(label.Start), Port: Wrap(label.Port)}
		if f := &p.Features[i]; p.Orbital && !f.Central() {
			layout[i].Sweep = Near(label.Port-f.Angle, label.Sweep)
		}
	}
	for i := 0; i < len(layout) && p.Orbital; i++ {
		if _, barred := p.barrier(layout, i, Touch); barred {
			layout[i].Sweep -= math.Copysign(Turn, layout[i].Sweep)
		}
	}
}

// Crossing finds two leaders that cut into each other by more than depth, in O(n²) time.
func (p *Problem) Crossing(layout Layout, depth float64) (i, j int, found bool) {
	if p.Orbital {
		for i := range layout {
			if j, barred := p.barrier(layout, i, depth); barred {
				return i, j, true
			}
		}
		return 0, 0, false
	}
	leaders := make([]Segment, len(layout))
	for i := range leaders {
		leaders[i] = p.Features[i].SegmentTo(layout[i].Port)
		for j := range i {
			if leaders[i].Crosses(&leaders[j], depth) {
				return i, j, true
			}
		}
	}
	return 0, 0, false
}

// barrier finds a feature further in whose radial part the arc of leader i runs over.
func (p *Problem) barrier(layout Layout, i int, depth float64) (int, bool) {
	f, sweep := &p.Features[i], layout[i].Sweep
	if f.Central() {
		return 0, false
	}
	for _, j := range p.Outward[:f.Rank] {
		if math.Abs(Signed(layout[j].Port-f.Angle-sweep/2)) < math.Abs(sweep)/2-depth {
			return j, true
		}
	}
	return 0, false
}
