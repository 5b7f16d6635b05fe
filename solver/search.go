package solver

import (
	"github.com/orbitlabel/orbitlabel/solver/internal/disk"
	"github.com/orbitlabel/orbitlabel/solver/internal/exhaustive"
	"github.com/orbitlabel/orbitlabel/solver/internal/lagrangian"
	"github.com/orbitlabel/orbitlabel/solver/internal/matching"
	"github.com/orbitlabel/orbitlabel/solver/internal/rotation"
	"github.com/orbitlabel/orbitlabel/solver/internal/sectors"
	"github.com/orbitlabel/orbitlabel/solver/internal/work"
)

// search decides which methods work on a problem, and in what order.
type search struct {
	incumbent
	limits limits
	budget *work.Budget
	table  *lagrangian.Table // nil until it is first needed
}

func newSearch(p *disk.Problem, l limits, budget *work.Budget) *search {
	return &search{incumbent: newIncumbent(p), limits: l, budget: budget}
}

// run tries the exact method that fits, if one does. Then it improves what is left to improve, and
// bounds what is left to bound.
func (s *search) run() {
	s.solveExactly()
	switch {
	case s.settled():
		return
	case s.problem.Orbital:
		s.improveOrbital()
	default:
		s.improveStraight()
	}
	s.enumerateOrders()
}

// oneOrder reports whether there is no order to choose. Two arcs have only one.
func (s *search) oneOrder() bool {
	p := s.problem
	return p.LockedOrder || len(p.Features) == 1 || len(p.Features) == 2 && p.Blank == 0
}

// solveExactly looks for the shortest layout, near misses or not.
func (s *search) solveExactly() {
	p := s.problem
	switch {
	case s.oneOrder():
		s.take("rotation", rotation.New(p).Solve(p.ListedOrder(), s.shortest, s.budget.Part(s.limits.exact)))
	case matching.Applies(p):
		s.take("matching", matching.Solve(p, s.budget.Part(s.limits.exact)))
	case p.Orbital:
		result, _ := sectors.Solve(p.WithoutClearance(), s.budget.Part(s.limits.exact))
		s.take("sectors", result)
	}
}

// improveOrbital solves again with near misses counted as a cost, and descends if the recurrence is too
// much work.
func (s *search) improveOrbital() {
	if s.layout != nil && s.misses == 0 {
		return
	}
	if s.layout != nil {
		if result, finished := sectors.Solve(s.problem, s.budget.Part(s.limits.exact)); finished {
			s.offer("sectors", result.Layout)
			return
		}
	}
	s.offer("descent", sectors.Descend(s.problem, s.budget.Part(s.limits.descent), s.budget.Part(s.limits.start)))
	s.polish()
}

// polish turns the ring and slides the ports to their best for the order that the labels are in.
func (s *search) polish() {
	if p := s.problem; s.layout != nil && !s.oneOrder() {
		result := rotation.New(p).Solve(p.OrderOf(s.layout), s.length, s.budget.Part(s.limits.round/2+million/10))
		s.offer(s.finder, result.Layout)
	}
}

// relax proves the Lagrangian bound, once.
func (s *search) relax() {
	if s.table == nil && !s.proven() {
		s.table = new(lagrangian.Bound(s.problem, s.layout, s.shortest, s.limits.cells, s.limits.steps, s.budget))
		s.raise("prices", s.table.Bound)
		if s.problem.Blank > 0 {
			s.raise("blank", lagrangian.BlankBound(s.problem, 4*s.limits.cells, s.budget))
		}
	}
}

// enumerateOrders tries every order that the bound leaves open. It works harder while there is no
// layout, and on a small skewed ring far from its bound, where crowds leave annealing few moves.
func (s *search) enumerateOrders() {
	const small, far = 20, 0.25
	s.relax()
	units := s.limits.exhaustive
	switch p := s.problem; {
	case s.layout == nil:
		units = max(units, s.limits.start)
	case len(p.Features) <= small && p.Skewed() && !s.within(far):
		units = max(units, s.limits.crowded)
	}
	if units > 0 && !s.proven() && !s.oneOrder() {
		s.take("exhaustive", exhaustive.Solve(s.problem, *s.table, s.shortest, s.budget.Part(units)))
	}
}
