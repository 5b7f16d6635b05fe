package solver

import (
	"github.com/orbitlabel/orbitlabel/solver/internal/disk"
	"github.com/orbitlabel/orbitlabel/solver/internal/rotation"
	"github.com/orbitlabel/orbitlabel/solver/internal/work"
)

// shareRatio solves a problem whose ports must all have one ratio. It solves a few ratios in full,
// finds the best ratio for the best order among them, and then bisects the range of ratios for all
// orders.
func (s *search) shareRatio() {
	p := s.problem
	if p.EqualSpans() { // turning the ring then does all that another ratio could
		s.problem = p.WithRatios(0.5, 0.5)
		s.run()
		return
	}
	var least float64
	for _, f := range p.Features {
		least = max(least, f.Lo/f.Span)
	}
	for k := range s.limits.samples {
		ratio := least + (1-2*least)*(float64(k)+0.5)/float64(s.limits.samples)
		sample := newSearch(p.WithRatios(ratio, ratio), s.limits.shared(s.limits.samples), s.budget)
		sample.run()
		s.offer(sample.finder, sample.layout)
	}
	if s.layout != nil && !s.oneOrder() {
		budget := s.budget.Part(s.limits.ratio / 8)
		work.Minimize(ratioSearch{s, budget, p.OrderOf(s.layout)}, least, 1-least, budget)
	}
	budget := s.budget.Part(s.limits.ratio)
	s.raise("bisection", work.Minimize(ratioSearch{s, budget, nil}, least, 1-least, budget))
}

// ratioSearch is the least length as a function of the shared ratio.
type ratioSearch struct {
	search *search
	budget *work.Budget
	order  []int // the only order to try, if not nil
}

// Target leaves room for the gap that the exact methods leave in each of their bounds.
func (r ratioSearch) Target() float64 {
	return disk.Target(disk.Target(disk.Target(r.search.shortest)))
}

// Visit bounds a range of ratios by letting each port pick its own from it. It then tries the
// order that did best at the ratio in the middle.
func (r ratioSearch) Visit(lo, hi float64) float64 {
	s, p := r.search, r.search.problem
	relaxed := newSearch(p.WithRatios(lo, hi).WithoutClearance(), s.limits.inner(), r.budget)
	relaxed.problem.SharedRatio = true
	relaxed.shortest = s.shortest
	if r.order != nil {
		relaxed.take("rotation", rotation.New(relaxed.problem).Solve(r.order, s.shortest, r.budget))
	} else {
		relaxed.solveExactly()
		relaxed.enumerateOrders()
	}
	r.budget.Spend(relaxedOverhead * len(p.Features) * len(p.Features))
	if relaxed.layout != nil {
		middle := p.WithRatios((lo+hi)/2, (lo+hi)/2)
		s.offer("bisection", rotation.New(middle).Solve(p.OrderOf(relaxed.layout), s.shortest, r.budget).Layout)
	}
	return relaxed.bound
}

// relaxedOverhead is the work, for each pair of features, of setting up and checking one range.
const relaxedOverhead = 20
