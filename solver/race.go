package solver

import (
	"cmp"
	"math"
	"math/rand/v2"
	"slices"

	"github.com/orbitlabel/orbitlabel/solver/internal/anneal"
	"github.com/orbitlabel/orbitlabel/solver/internal/disk"
)

// To learn how short a ring can be, the shortest few entrants run again with near misses made cheap.
const (
	shortlist     = 3
	hastyMissCost = disk.MissCost / 3
)

// entrant is a layout in a race. Its length is +Inf if it has crossings.
type entrant struct {
	layout       disk.Layout
	length, cost float64
}

func byCost(a, b entrant) int   { return cmp.Compare(a.cost, b.cost) }
func byLength(a, b entrant) int { return cmp.Compare(a.length, b.length) }

// race searches a skewed ring by successive halving (Jamieson and Talwalkar, "Non-stochastic Best
// Arm Identification and Hyperparameter Optimization", 2016): many starts get a short run each, and
// the better half of what is left runs again for longer. Annealing seldom carries a large label to
// the other side, and that may be where it belongs: one long leader can make room for many short ones.
func (s *search) race(model *anneal.Model, random *rand.Rand) {
	closeEnough := 1.5 * s.limits.closeEnough
	var field []entrant
	if s.layout != nil {
		field = append(field, entrant{s.layout, s.length, s.cost()})
	}
	units := s.limits.heat
	for k := 0; k < s.limits.entrants && !s.within(closeEnough) && !s.budget.Empty(); k++ {
		field = append(field, s.enter(model, s.scatteredStart(k, random), random, units))
	}
	if len(field) == 0 || s.within(closeEnough) {
		return
	}
	all := slices.Clone(field)
	for keep := s.limits.entrants / 4; keep > 0; keep /= 2 {
		slices.SortStableFunc(field, byCost)
		field, units = field[:min(len(field), keep)], units*3/2
		for k, e := range field {
			again := s.enter(model, e.layout, random, units)
			field[k], all = slices.MinFunc([]entrant{e, again}, byCost), append(all, again)
		}
	}
	if s.limits.detour > 0 && s.problem.Clearance > 0 && s.layout != nil {
		slices.SortStableFunc(all, byLength)
		hasty := model.WithMissCost(hastyMissCost)
		for _, e := range slices.Concat(all[:min(len(all), shortlist)], field) {
			all = append(all, s.enter(hasty, e.layout, random, units/2))
		}
		s.limitDetour(all)
	}
}

// enter anneals from a start, and offers the result.
func (s *search) enter(model *anneal.Model, start disk.Layout, random *rand.Rand, units int64) entrant {
	p, layout := s.problem, model.Improve(start, random, s.budget.Part(units))
	if layout == nil {
		return entrant{start, math.Inf(1), math.Inf(1)}
	}
	s.offer("local-search", layout)
	length := p.Length(layout)
	return entrant{layout, length, length + disk.MissCost*float64(p.NearMisses(layout, 0))}
}

// scatteredStart returns the kth of a series of starts that have the large arcs all round the ring.
func (s *search) scatteredStart(k int, random *rand.Rand) disk.Layout {
	p := s.problem
	if k%3 > 0 {
		if start := anneal.FirstLayout(p, random, s.budget.Part(s.limits.heat)); start != nil {
			return start
		}
	}
	largest := slices.MaxFunc(p.ListedOrder(), func(i, j int) int { return cmp.Compare(p.Features[i].Span, p.Features[j].Span) })
	port := p.Features[largest].Angle + math.Pi + float64(k/3)*disk.GoldenAngle
	return anneal.Fan(p, largest, port, random.IntN(len(p.Features)))
}

// limitDetour takes the cheapest entrant that is not much longer than the shortest. Near misses are
// so costly in a skewed ring that layouts of one cost can differ by a tenth in length.
func (s *search) limitDetour(field []entrant) {
	longest := (1 + s.limits.detour) * slices.MinFunc(field, byLength).length
	if s.length > longest {
		field = slices.DeleteFunc(field, func(e entrant) bool { return e.length > longest })
		s.replace("local-search", slices.MinFunc(field, byCost).layout)
	}
}
