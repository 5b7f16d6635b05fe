package rotation

import "github.com/orbitlabel/orbitlabel/solver/internal/disk"

// crossingDepth is deep enough that a crossing breaks its rule by more than the rule's slack.
const crossingDepth = 10 * disk.Epsilon

// rule keeps two straight leaders apart: if the port of slot a is past the angle ifPast, the port
// of slot b must be at least atLeast. These are the ends of the line through the two features.
type rule struct {
	a, b            int
	ifPast, atLeast float64
}

// brokenRule looks for crossings in the layout being tried. It learns the rules broken by the
// crossing pairs that are closest in the ring, and returns the one that is broken worst.
func (s *Solver) brokenRule() (worst rule, broken bool) {
	if s.Orbital {
		return rule{}, false // the ranges of the ports already keep the leaders apart
	}
	n := len(s.order)
	for k, i := range s.order {
		s.leaders[k] = s.Features[i].SegmentTo(s.ports[k])
	}
	var most float64
	for gap := 1; 2*gap <= n && !broken; gap++ {
		s.budget.Spend(workPerPair * n)
		for a := range n {
			b := a + gap
			if b >= n {
				b -= n
			}
			if !s.leaders[a].Crosses(&s.leaders[b], crossingDepth) {
				continue
			}
			for _, r := range [...]rule{s.ruleFor(a, b), s.ruleFor(b, a)} {
				by := min(s.ports[r.a]-r.ifPast, r.atLeast-s.ports[r.b])
				if by > rounding && !s.known[r] {
					s.known[r], s.rules = true, append(s.rules, r)
				}
				if by > max(most, rounding) {
					worst, most, broken = r, by, true
				}
			}
		}
	}
	return worst, broken
}

// ruleFor returns the rule of two slots whose angle ifPast the port of a has passed most recently.
func (s *Solver) ruleFor(a, b int) rule {
	s.budget.Spend(workPerSlot)
	f, g := &s.Features[s.order[a]], &s.Features[s.order[b]]
	ahead, _ := f.Exit(g)
	behind, _ := g.Exit(f)
	from := disk.Near(ahead, s.ports[a]-disk.Turn/2)
	to := from + disk.Wrap(behind-ahead)
	if b < a {
		to -= disk.Turn
	}
	return rule{a, b, from + disk.Epsilon, to - disk.Epsilon}
}

// branchOn returns the two parts of a node that keep a rule, the one nearer the ports first.
func (s *Solver) branchOn(nd node, r rule) (first, second node) {
	short, past := s.branch(nd), s.branch(nd)
	short.slots[r.a].Max = min(nd.slots[r.a].Max, r.ifPast)
	past.slots[r.a].Min = max(nd.slots[r.a].Min, r.ifPast)
	past.slots[r.b].Min = max(nd.slots[r.b].Min, r.atLeast)
	if s.ports[r.a]-r.ifPast < r.atLeast-s.ports[r.b] {
		return short, past
	}
	return past, short
}

// applyRules narrows the ports' ranges where a rule leaves no choice, and reports any change.
func (s *Solver) applyRules(slots []disk.Domain) (changed bool) {
	for _, r := range s.rules {
		a, b := &slots[r.a], &slots[r.b]
		if a.Min > r.ifPast+rounding && b.Min < r.atLeast {
			b.Min, changed = r.atLeast, true
		}
		if b.Max < r.atLeast-rounding && a.Max > r.ifPast {
			a.Max, changed = r.ifPast, true
		}
	}
	return changed
}
