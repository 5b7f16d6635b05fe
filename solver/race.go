package solver

import (
	"cmp"
	"math"
	"math/rand/v2"
	"slices"

	"github.com/orbitlabel/orbitlabel/solver/internal/anneal"
	"github.com/orbitlabel/orbitlabel/solver/internal/disk"
)

const (
	scouts       = 12  // entrants that start all round the ring, before any start near the best
	crossingCost = 0.5 // the length that a crossing counts for, as a longer run may yet remove it

	// To learn how short a ring can be, the shortest few entrants run again with near misses made cheap.
	shortlist     = 3
	hastyMissCost = disk.MissCost / 3
)

// entrant is a layout in a race. Its length is +Inf if it has crossings.
type entrant struct {
	layout       disk.Layout
	length, cost float64
}

func (e entrant) tangled() bool { return math.IsInf(e.length, 1) }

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
	for k := 0; k < s.limits.entrants && !s.within(closeEnough) && !s.budget.Empty() && !s.agreed(field); k++ {
		field = append(field, s.enter(model, s.nextStart(k, field, random), random, units))
		units += s.limits.heat / scouts // a ring that takes many starts is a hard one
	}
	if len(field) == 0 || s.within(closeEnough) {
		return
	}
	all := slices.Clone(field)
	for keep := s.limits.finalists; keep > 0; keep /= 2 {
		field, units = s.contenders(field, keep), units*3/2
		for k, e := range field {
			field[k] = s.enter(model, e.layout, random, units)
		}
		all = append(all, field...)
	}
	if s.limits.detour > 0 && s.problem.Clearance > 0 && s.layout != nil {
		slices.SortStableFunc(all, byLength)
		hasty := model.WithMissCost(hastyMissCost)
		for _, e := range slices.Concat(all[:min(len(all), shortlist)], field) {
			all = append(all, s.enter(hasty, e.layout, random, s.limits.heat*5/2))
		}
		s.limitDetour(all)
	}
}

// enter anneals from a start, and offers the result.
func (s *search) enter(model *anneal.Model, start disk.Layout, random *rand.Rand, units int64) entrant {
	p := s.problem
	layout, crossings := model.Attempt(start, random, s.budget.Part(units))
	if layout == nil {
		return entrant{start, math.Inf(1), math.Inf(1)}
	}
	length := p.Length(layout)
	cost := length + disk.MissCost*float64(p.NearMisses(layout, 0))
	if crossings > 0 {
		return entrant{layout, math.Inf(1), cost + crossingCost*float64(crossings)}
	}
	s.offer("local-search", layout)
	return entrant{layout, length, cost}
}

// agreed reports whether so many entrants have come near the least cost that more would hardly beat it.
// Where many end with crossings, good layouts are hard to find, and more must agree.
func (s *search) agreed(field []entrant) bool {
	const near = 0.01
	var agreeing, tangled int
	for _, e := range field {
		if e.tangled() {
			tangled++
		} else if e.cost < (1+near)*s.cost() {
			agreeing++
		}
	}
	return len(field) > scouts && agreeing >= s.limits.quorum+tangled/4
}

// nextStart returns the kth start. The scouts have the largest label all round the ring. Of the others,
// a third come from chords, which never cross, and the rest have that label near where a good entrant has it.
func (s *search) nextStart(k int, field []entrant, random *rand.Rand) disk.Layout {
	const good, nearby = 10, math.Pi / 4
	p := s.problem
	largest := disk.SortedBy(len(p.Features), func(i int) float64 { return -p.Features[i].Span })[0]
	port := p.Features[largest].Angle + math.Pi + float64(k)*disk.GoldenAngle
	switch {
	case k < scouts:
	case k%3 == 0:
		if start := anneal.FirstLayout(p, random, s.budget.Part(2*s.limits.heat)); start != nil {
			return start
		}
	default:
		leading := slices.SortedStableFunc(slices.Values(field), byCost)[random.IntN(good)]
		port = leading.layout[largest].Port + nearby*(2*random.Float64()-1)
	}
	return anneal.Peel(p, largest, port, random, s.budget)
}

// contenders returns the cheapest few entrants that may yet win, and only one of any that seem the same.
func (s *search) contenders(field []entrant, most int) []entrant {
	const hopeless, same = 0.06, 0.002
	field = slices.DeleteFunc(field, func(e entrant) bool { return e.cost > (1+hopeless)*s.cost() })
	slices.SortStableFunc(field, byCost)
	field = slices.CompactFunc(field, func(a, b entrant) bool { return math.Abs(a.cost-b.cost) < same*a.cost })
	return field[:min(len(field), most)]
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
