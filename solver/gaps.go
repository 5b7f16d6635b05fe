package solver

import (
	"math/rand/v2"

	"github.com/orbitlabel/orbitlabel/solver/internal/anneal"
	"github.com/orbitlabel/orbitlabel/solver/internal/disk"
	"github.com/orbitlabel/orbitlabel/solver/internal/matching"
	"github.com/orbitlabel/orbitlabel/solver/internal/rotation"
	"github.com/orbitlabel/orbitlabel/solver/internal/sectors"
)

// runWithGaps solves a problem with slack, by local search. The methods for a full ring help where
// that finds nothing, and with orbital-radial leaders, for which they are exact.
func (s *search) runWithGaps() {
	p := s.problem
	angles := make([]float64, len(p.Features))
	for i, f := range p.Features {
		angles[i] = f.Angle
	}
	nearest := p.Separate(angles)
	s.offer("nearest", nearest)
	if s.settled() {
		return
	}
	if p.LockedOrder {
		s.startLocked()
	}
	if s.proven() && s.layout == nil {
		return
	}
	model, random := anneal.NewModel(p, s.budget), rand.New(rand.NewPCG(1, 2))
	if model == nil {
		return
	}
	for round := range s.limits.gapRounds {
		start := s.layout
		if !p.LockedOrder && round%2 == 0 {
			start = matching.Slots(p, random.Float64(), s.budget.Part(s.limits.slots))
			s.offer("matching", start)
		}
		if start == nil {
			start = nearest
		}
		s.offer("local-search", model.Improve(start, random, s.budget.Part(s.limits.gapRound)))
		if s.layout == nil {
			s.solvePadded(disk.EvenPadding(p))
		}
		if p.Orbital && s.layout != nil {
			s.improvePadded()
		}
		s.relax()
		if s.within(s.limits.gapCloseEnough) {
			return
		}
	}
}

// startLocked finds first layouts in the listed order, or proves that there is none.
func (s *search) startLocked() {
	const turns = 8
	p, budget := s.problem, s.budget.Part(s.limits.exact)
	solver := rotation.New(p)
	for k := range turns {
		result := solver.Earliest(p.ListedOrder(), float64(k)*disk.Turn/turns, budget)
		s.take("propagation", result)
		if result.Layout == nil || p.Orbital {
			break
		}
	}
	if s.layout != nil {
		padding := disk.EvenPadding(p)
		result := rotation.New(padding.AddTo(p)).Solve(p.ListedOrder(), s.length, s.budget.Part(s.limits.gapRound))
		s.offer("rotation", padding.RemoveFrom(result.Layout, p))
	}
}

// solvePadded solves the full ring that a padding makes. Its bound holds for that padding only.
func (s *search) solvePadded(padding disk.Padding) {
	full := newSearch(padding.AddTo(s.problem), s.limits, s.budget)
	full.run()
	s.offer(full.finder, padding.RemoveFrom(full.layout, s.problem))
}

// improvePadded finds the best order of orbital-radial leaders whose labels keep the gaps beside them.
func (s *search) improvePadded() {
	padding, _ := disk.PaddingOf(s.problem, s.layout)
	result, _ := sectors.Solve(padding.AddTo(s.problem), s.budget.Part(s.limits.padded))
	s.offer("sectors", padding.RemoveFrom(result.Layout, s.problem))
}
