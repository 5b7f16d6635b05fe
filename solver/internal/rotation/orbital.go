package rotation

import (
	"math"
	"slices"

	"github.com/orbitlabel/orbitlabel/solver/internal/disk"
)

// searchCuts searches orbital-radial leaders once for each gap between features that the innermost
// port can lie in. No arc passes that port, so the gap settles which way every other arc runs, and
// crossings come down to a range for each port. Setting up a gap takes O(n) time.
func (s *Solver) searchCuts(root node) float64 {
	// A port at the very angle of several features sends the earlier labels' arcs one way and the
	// later ones' the other, so those features are listed against the ring.
	reversed := slices.Clone(s.order)
	slices.Reverse(reversed)
	around := slices.DeleteFunc(s.AroundInnermost(reversed), func(i int) bool { return s.Features[i].Central() })
	if len(around) == 0 {
		return s.search(root, 0)
	}
	homes := make([]float64, len(s.order))
	for _, i := range around {
		homes[i] = s.Features[i].Angle
	}
	bound := math.Inf(1)
	for _, i := range around {
		if !s.budget.Spend(workPerSlot * len(s.order) / 4) {
			return 0
		}
		bound = min(bound, s.search(s.cut(root, homes), 0))
		homes[i] += disk.Turn
	}
	s.spare = append(s.spare, root.slots)
	return bound
}

// cut returns the node in which each arc sweeps from its feature's home angle.
func (s *Solver) cut(root node, homes []float64) node {
	nd := s.branch(root)
	inner, rest := &nd.slots[0], nd.slots[1:]
	for k := range rest {
		if t := &rest[k]; !t.Central() {
			t.Pinned, t.Home = true, homes[s.order[k+1]]
			inner.Min, inner.Max = max(inner.Min, t.Home-disk.Turn-disk.Slack), min(inner.Max, t.Home+disk.Slack)
		}
	}
	nd.from, nd.to = inner.Min-inner.Hi, inner.Max-inner.Lo

	var passed outerHomes
	for k := range rest {
		rest[k].Min = passed.pass(&rest[k], 1) - disk.Slack
	}
	passed = passed[:0]
	for k := range slices.Backward(rest) {
		rest[k].Max = -passed.pass(&rest[k], -1) + disk.Slack
	}
	return nd
}

// outerHomes sums up the slots passed on a walk along the ring, as a stack of rising ranks. Each
// entry has the furthest home of its own slot and of the outer ones just before it.
type outerHomes []outerHome

type outerHome struct {
	rank int
	home float64
}

// pass walks past a slot. It returns the furthest home, in the walk's direction, among the slots
// since the last one that is further in. The slot's port must not be short of that home.
func (o *outerHomes) pass(t *disk.Tether, direction float64) float64 {
	stack, furthest := *o, math.Inf(-1)
	for len(stack) > 0 && stack[len(stack)-1].rank > t.Rank {
		stack, furthest = stack[:len(stack)-1], max(furthest, stack[len(stack)-1].home)
	}
	own := furthest
	if t.Pinned {
		own = max(own, direction*t.Home)
	}
	stack = append(stack, outerHome{t.Rank, own})
	*o = stack
	return furthest
}
