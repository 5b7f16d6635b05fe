// Package matching lays out labels of one size and one ratio in a free order.
//
// Their ports are evenly spaced, so for a given turn of the ring the shortest layout is a
// minimum-weight matching of features to ports. It has no crossing, as trading the ports of two
// leaders that cross would shorten them. Without a blank, turning the ring by one label changes
// nothing, so only that much is searched: each candidate in it, or else all of it by branch and bound. Each step
// takes O(n³) time at worst.
package matching

import (
	"math"
	"slices"

	"github.com/orbitlabel/orbitlabel/solver/internal/disk"
	"github.com/orbitlabel/orbitlabel/solver/internal/work"
)

const workPerLeader = 35

// Applies reports whether the problem's order is free, and all its labels are alike and rigid.
func Applies(p *disk.Problem) bool {
	offset := p.Features[0].Lo
	return !p.LockedOrder && p.EqualSpans() &&
		!slices.ContainsFunc(p.Features, func(f disk.Feature) bool { return f.Lo != offset || f.Hi != offset })
}

type search struct {
	*disk.Problem
	budget        *work.Budget
	hungarian     *hungarian
	costs, slopes []float64 // a row for each feature, a column for each label

	best     disk.Layout
	shortest float64
}

// Solve returns the shortest layout of a problem to which the method applies, without heed to the
// clearance.
func Solve(p *disk.Problem, budget *work.Budget) disk.Result {
	n := len(p.Features)
	if int64(n)*int64(n)*int64(n)/4 > budget.Left() { // not enough for one matching
		return disk.Result{}
	}
	s := &search{Problem: p, budget: budget, hungarian: newHungarian(n, n), shortest: math.Inf(1)}
	s.costs, s.slopes = make([]float64, n*n), make([]float64, n*n)
	var bound float64
	if len(p.Candidates) == 0 {
		bound = work.Minimize(s, 0, s.period(), budget)
	} else if s.tryCandidates() {
		bound = s.shortest
	}
	if p.Orbital && s.best != nil {
		uncross(p, s.best, budget)
	}
	return disk.Result{Layout: s.best, Bound: min(bound, s.shortest)}
}

// period returns the least turn of the ring that leaves the ports where they were.
func (s *search) period() float64 {
	if s.Blank > 0 {
		return disk.Turn
	}
	return s.Features[0].Span
}

// Target returns the bound that proves the best layout so far optimal.
func (s *search) Target() float64 { return disk.Target(s.shortest) }

// Visit bounds the turns from lo to hi, and tries the middle one if the bound leaves room for a shorter layout.
// The least
// matching of the leaders' tangents is concave in the turn, so it is lowest at one end.
func (s *search) Visit(lo, hi float64) float64 {
	turn, reach := (lo+hi)/2, (hi-lo)/2
	s.measure(turn, reach)
	bound := math.Inf(1)
	for _, step := range [...]float64{-reach, 2 * reach} {
		for k, slope := range s.slopes {
			s.costs[k] += slope * step
		}
		total, ok := s.hungarian.solve(s.costs, s.budget)
		if !ok {
			return 0
		}
		bound = min(bound, total)
	}
	if bound < s.Target() {
		s.try(turn)
	}
	return bound
}

// tryCandidates tries every turn that puts all ports on candidates, and reports if it finished.
func (s *search) tryCandidates() bool {
	f, n := &s.Features[0], len(s.Features)
	for _, first := range s.Candidates {
		if first > s.Candidates[0]+s.period()+2*disk.CandidateEpsilon {
			break
		}
		// Each port may be a little off its candidate, which leaves a range of turns, or none.
		from, to := first-disk.CandidateEpsilon, first+disk.CandidateEpsilon
		for k := 1; k < n && from <= to; k++ {
			shift := float64(k) * f.Span
			from, to = s.Candidates.Narrow(from+shift, to+shift)
			from, to = from-shift, to-shift
		}
		if !s.budget.Spend(workPerLeader*n) || from <= to && !s.try((from+to)/2-f.Lo) {
			return false
		}
	}
	return true
}

// measure fills the matrices with the tangents at a turn.
func (s *search) measure(turn, reach float64) {
	n := len(s.Features)
	anywhere := s.WithoutCandidates() // the choice of turn already puts the ports on candidates
	for i := 0; i < n && s.budget.Spend(workPerLeader*n); i++ {
		t := s.Features[i].Domain()
		for k := range n {
			s.costs[i*n+k], s.slopes[i*n+k] = anywhere.Tangent(&t, turn+float64(k)*t.Span, reach)
		}
	}
}

// try keeps the matching at a turn if it is the best so far. It reports false if out of budget.
func (s *search) try(turn float64) bool {
	s.measure(turn, 0)
	length, ok := s.hungarian.solve(s.costs, s.budget)
	if !ok || length >= s.shortest {
		return ok
	}
	s.best, s.shortest = s.best[:0], length
	for i, f := range s.Features {
		start := turn + float64(s.hungarian.columnOf[i])*f.Span
		s.best = append(s.best, disk.Label{Start: start, Port: start + f.Lo})
	}
	return true
}

// uncross trades the labels of orbital-radial leaders that cross, which they can only do at equal
// radii. Each trade shortens the arc of the one with the higher rank and costs nothing.
func uncross(p *disk.Problem, layout disk.Layout, budget *work.Budget) {
	for {
		for i := range layout {
			layout[i].Sweep = disk.Signed(layout[i].Port - p.Features[i].Angle)
		}
		i, j, crossed := p.Crossing(layout, disk.Epsilon)
		if !crossed || !budget.Spend(len(layout)*len(layout)) {
			return
		}
		layout[i], layout[j] = layout[j], layout[i]
	}
}
