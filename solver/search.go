package solver

import (
	"math/rand/v2"

	"github.com/orbitlabel/orbitlabel/solver/internal/anneal"
	"github.com/orbitlabel/orbitlabel/solver/internal/chords"
	"github.com/orbitlabel/orbitlabel/solver/internal/disk"
	"github.com/orbitlabel/orbitlabel/solver/internal/exhaustive"
	"github.com/orbitlabel/orbitlabel/solver/internal/matching"
	"github.com/orbitlabel/orbitlabel/solver/internal/prices"
	"github.com/orbitlabel/orbitlabel/solver/internal/rotation"
	"github.com/orbitlabel/orbitlabel/solver/internal/sectors"
	"github.com/orbitlabel/orbitlabel/solver/internal/work"
)

// search decides which methods work on a problem, and in what order.
type search struct {
	incumbent
	plan   plan
	budget *work.Budget
}

func newSearch(p *disk.Problem, pl plan, budget *work.Budget) *search {
	return &search{newIncumbent(p), pl, budget}
}

// run tries the exact method that fits, if one does. Then it improves what is left to improve, and
// bounds what is left to bound.
func (s *search) run() {
	s.solveExactly()
	if s.settled() {
		return
	}
	if s.problem.Orbital {
		s.improveOrbital()
	} else {
		s.improveStraight()
	}
	s.exhaust()
}

// oneOrder reports whether there is no order to choose. Two labels have only one.
func (s *search) oneOrder() bool { return s.problem.LockedOrder || len(s.problem.Features) <= 2 }

// solveExactly looks for the shortest layout, near misses or not.
func (s *search) solveExactly() {
	p := s.problem
	switch {
	case s.oneOrder():
		s.take("rotation", rotation.New(p).Solve(p.ListedOrder(), s.shortest, s.budget.Part(s.plan.exact)))
	case matching.Applies(p):
		s.take("matching", matching.Solve(p, s.budget.Part(s.plan.exact)))
	case p.Orbital:
		result, _ := sectors.Solve(p.WithoutClearance(), s.budget.Part(s.plan.exact))
		s.take("sectors", result)
	}
}

// improveOrbital solves again at the price of near misses, and descends if the recurrence is too
// much work.
func (s *search) improveOrbital() {
	if s.layout != nil && s.misses == 0 {
		return
	}
	if s.layout != nil {
		if result, finished := sectors.Solve(s.problem, s.budget.Part(s.plan.exact)); finished {
			s.offer("sectors", result.Layout)
			return
		}
	}
	s.offer("descent", sectors.Descend(s.problem, s.budget.Part(s.plan.descent), s.budget.Part(s.plan.start)))
	s.polish()
}

// improveStraight runs rounds of local search. Each starts from fresh chords, unless an exact method
// has left a layout that only has near misses to lose.
func (s *search) improveStraight() {
	p, given := s.problem, s.layout
	if given == nil && s.oneOrder() {
		return
	}
	model := anneal.NewModel(p, s.budget)
	random := rand.New(rand.NewPCG(1, 2))
	for round := 0; round < s.plan.rounds && !s.budget.Empty(); round++ {
		start := given
		if start == nil {
			if start = chords.Find(p, random, s.budget.Part(s.plan.start)); start == nil {
				return
			}
			s.offer("chords", start)
		}
		s.offer("local-search", model.Improve(start, random, s.budget.Part(s.plan.round)))
	}
	s.polish()
}

// polish turns the ring and slides the ports to their best for the order that the labels are in.
func (s *search) polish() {
	if p := s.problem; s.layout != nil && !s.oneOrder() {
		result := rotation.New(p).Solve(p.OrderOf(s.layout), s.length, s.budget.Part(s.plan.round/4+million/10))
		s.offer(s.finder, result.Layout)
	}
}

// exhaust proves the priced bound, and with its help tries every order of a small problem.
func (s *search) exhaust() {
	p := s.problem
	if s.proven() {
		return
	}
	table := prices.Bound(p, s.shortest, s.plan.cells, s.plan.steps, s.budget)
	s.raise("prices", table.Bound)
	if s.proven() || s.oneOrder() || table.Excess == nil || len(p.Features) > exhaustive.MaxFeatures {
		return
	}
	units := s.plan.exhaustive
	if s.layout == nil {
		units = max(units, s.plan.start)
	}
	if units > 0 {
		s.take("exhaustive", exhaustive.Solve(p, table, s.shortest, s.budget.Part(units)))
	}
}
