package solver

import (
	"math/rand/v2"

	"github.com/orbitlabel/orbitlabel/solver/internal/anneal"
	"github.com/orbitlabel/orbitlabel/solver/internal/disk"
	"github.com/orbitlabel/orbitlabel/solver/internal/exhaustive"
	"github.com/orbitlabel/orbitlabel/solver/internal/matching"
)

// improveStraight runs rounds of simulated annealing, by turns from a fresh start and from the best
// layout so far, until the cost is close enough to the bound. A skewed ring goes on to a race once it has a layout.
func (s *search) improveStraight() {
	p, exact := s.problem, s.layout
	if exact == nil && s.oneOrder() {
		return
	}
	model, random := anneal.NewModel(p, s.budget), rand.New(rand.NewPCG(1, 2))
	if model == nil {
		return
	}
	races := p.Skewed() && !s.oneOrder()
	for round := range s.limits.rounds {
		start := exact
		if round%2 == 1 && s.layout != nil {
			start = s.layout
		} else if start == nil {
			start = s.freshStart(round, random)
		}
		if start == nil || s.budget.Empty() {
			break
		}
		s.offer("local-search", model.Improve(start, random, s.budget.Part(s.limits.round)))
		if s.layout == nil && round == 0 {
			s.offer("chords", anneal.FirstLayout(p, random, s.budget.Part(s.limits.start)))
		}
		s.relax()
		if s.within(s.limits.closeEnough) || races && s.layout != nil {
			break
		}
	}
	if races {
		if len(p.Features) <= exhaustive.MaxPlanned { // a proof is then quicker than a race, and may spare it
			s.enumerateOrders()
		}
		s.race(model, random)
	}
	if p.Clearance == 0 { // polishing pulls leaders tight against the features that they pass
		s.polish()
	}
}

// freshStart returns a layout to anneal, or nil. Labels of like sizes start from a matching, which
// is short but may have crossings. Others start from chords, which have none.
func (s *search) freshStart(round int, random *rand.Rand) disk.Layout {
	p := s.problem
	if !p.Skewed() && len(p.Candidates) == 0 && (round == 0 || s.layout != nil) {
		if start := matching.Slots(p, random.Float64(), s.budget.Part(s.limits.round)); start != nil {
			return start
		}
	}
	start := anneal.FirstLayout(p, random, s.budget.Part(s.limits.start>>min(2*round, 6)))
	s.offer("chords", start)
	return start
}
