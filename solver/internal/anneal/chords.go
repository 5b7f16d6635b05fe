package anneal

import (
	"math"
	"math/rand/v2"
	"slices"

	"github.com/orbitlabel/orbitlabel/solver/internal/disk"
	"github.com/orbitlabel/orbitlabel/solver/internal/work"
)

const (
	workPerMember = 250 // to sort one feature around a pivot
	// retries is how many cuts of a region may fail further down before the region is given up.
	// The cause is then more likely a cut above it.
	retries = 3
)

// region is a convex part of the disk, with the features in it.
type region struct {
	members     []int
	start       float64 // where the first label starts
	first, last float64 // the part of the rim that bounds the region, and so holds all its ports
	blank       float64 // the span of the blank, if it lies among the region's labels
}

// A chordSearch finds a crossing-free layout of straight leaders in a free order, by divide and conquer.
//
// The whole line through a feature and its port cuts a convex region in two. If the labels of the
// features on each side lie on that side too, the halves can be labelled apart, and no leader of
// one can meet a leader of the other. The search cuts, recurses and backtracks. It is not
// complete, but a descent without backtracking takes about O(n log² n) time and rarely fails.
type chordSearch struct {
	*disk.Problem
	layout disk.Layout
	random *rand.Rand
	budget *work.Budget
	events []event
}

// FirstLayout returns a layout, or nil if the budget runs out first. Each call draws another from random.
func FirstLayout(p *disk.Problem, random *rand.Rand, budget *work.Budget) disk.Layout {
	n := len(p.Features)
	s := chordSearch{Problem: p, layout: make(disk.Layout, n), random: random}
	members := slices.Clone(p.Outward)
	for try := 0; !budget.Empty(); try++ {
		// Short attempts first: a restart is cheaper than backtracking from a bad first cut.
		s.budget = budget.Part(int64(workPerMember * n * (40 + n/4 + try)))
		if s.cutDisk(members, p.Outward[random.IntN(min(n, 1+try))]) {
			return s.layout
		}
	}
	return nil
}

// cutDisk makes the first cut, whose port is free because nothing has fixed the ring yet.
func (s *chordSearch) cutDisk(members []int, pivot int) bool {
	f := &s.Features[pivot]
	s.budget.Spend(workPerMember + 20*len(members))
	aim := f.Angle + (s.random.Float64()-s.random.Float64())*math.Pi
	port, _ := s.Candidates.Nearest(aim, aim-math.Pi, aim+math.Pi)
	c := cut{pivot: pivot, port: port, twins: s.random.IntN(len(members) + 1)}
	if s.Blank > 0 && s.random.IntN(2) == 0 {
		c.blankBefore = s.Blank
	}
	before, after := s.halves(region{members, 0, port - disk.Turn, port + disk.Turn, s.Blank}, c)
	shift := port - f.Lo - (f.Hi-f.Lo)*s.random.Float64() - (after.start - f.Span)
	before.start, after.start = shift, after.start+shift
	return s.fits(before) && s.fits(after) && s.divide(c, before, after)
}

// label labels a region, trying pivots from the inside out: those have the least to lose by a
// port far from their own angle.
func (s *chordSearch) label(r region) bool {
	pivots := slices.Clone(r.members)
	slices.SortFunc(pivots, func(i, j int) int { return s.Features[i].Rank - s.Features[j].Rank })
	failures := 0
	for _, pivot := range pivots {
		if !s.budget.Spend(workPerMember * len(r.members)) {
			return false
		}
		for _, c := range s.cuts(r, pivot) {
			before, after := s.halves(r, c)
			if !s.fits(before) || !s.fits(after) {
				continue
			}
			if s.divide(c, before, after) {
				return true
			}
			failures++
			if failures == retries {
				return false
			}
		}
	}
	return len(r.members) == 0
}

// fits reports whether the first and the last port of a region can lie within its part of the rim.
func (s *chordSearch) fits(r region) bool {
	end, lead, trail := r.start, 0.0, 0.0
	for _, i := range r.members {
		f := &s.Features[i]
		end, lead, trail = end+f.Span, max(lead, f.Hi), max(trail, f.Span-f.Lo)
	}
	return len(r.members) == 0 || r.start+r.blank+lead >= r.first-disk.Epsilon && end-trail <= r.last+disk.Epsilon
}

// divide places the pivot's label, and labels both sides of the cut.
func (s *chordSearch) divide(c cut, before, after region) bool {
	s.layout[c.pivot] = disk.Label{Start: after.start - s.Features[c.pivot].Span, Port: c.port}
	if len(after.members) < len(before.members) { // the smaller side fails sooner
		before, after = after, before
	}
	return s.label(before) && s.label(after)
}
