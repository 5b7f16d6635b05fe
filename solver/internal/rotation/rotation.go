// Package rotation finds the shortest layout of labels in a given order.
//
// One angle, the turn of the ring, fixes where every label starts. The search is a branch and bound
// over ranges of that angle and of each port. It bounds a range by the tangents to the leaders'
// lengths, and tries its middle. If leaders cross there, it branches on the two ways in which a
// pair of them could avoid that; otherwise it halves the range.
//
// A node takes O(n) time, or O(n²) if it tests a layout of straight leaders. With locked ratios
// each branch on a crossing discards a range of turns for good, so there are O(n²) of them. With
// free ratios and straight leaders the number can be exponential.
package rotation

import (
	"math"

	"github.com/orbitlabel/orbitlabel/solver/internal/disk"
	"github.com/orbitlabel/orbitlabel/solver/internal/work"
)

const (
	workPerSlot = 110 // to bound and place one label
	workPerPair = 4
	// rounding is the least change of an angle that counts as progress.
	rounding = 1e-12
)

// node is a range of turns, with a range for each port.
type node struct {
	from, to float64
	slots    []disk.Domain // in ring order
}

// Solver lays out one problem in any number of orders, and reuses its memory between them.
type Solver struct {
	*disk.Problem
	budget *work.Budget

	order    []int
	offsets  []float64 // where each label starts, past the turn
	ports    []float64 // of the layout being tried
	leaders  []disk.Segment
	rules    []rule
	known    map[rule]bool
	spare    [][]disk.Domain
	best     disk.Layout
	shortest float64
}

// New returns a solver for a problem. It pays no heed to the clearance.
func New(p *disk.Problem) *Solver {
	n := len(p.Features)
	return &Solver{
		Problem: p,
		offsets: make([]float64, n),
		ports:   make([]float64, n),
		leaders: make([]disk.Segment, n),
		known:   map[rule]bool{},
	}
}

// Solve returns the shortest layout in a cyclic order if it is shorter than cutoff, and a bound on
// all layouts in that order.
func (s *Solver) Solve(order []int, cutoff float64, budget *work.Budget) disk.Result {
	s.budget, s.best, s.shortest = budget, nil, cutoff
	root := s.arrange(order)
	var bound float64
	if s.Orbital {
		bound = s.searchCuts(root)
	} else {
		bound = s.search(root, 0)
	}
	return disk.Result{Layout: s.best, Bound: min(bound, s.shortest)}
}

// arrange lines the labels up, from the innermost feature on, and returns the node of all turns.
func (s *Solver) arrange(order []int) node {
	first := 0
	for order[first] != s.Outward[0] {
		first++
	}
	s.order = append(append(s.order[:0], order[first:]...), order[:first]...)
	s.rules = s.rules[:0]
	clear(s.known)

	root := s.branch(node{to: disk.Turn})
	var offset float64
	for k, i := range s.order {
		root.slots = append(root.slots, s.Features[i].Domain())
		s.offsets[k], offset = offset, offset+s.Features[i].Span
		if i == order[len(order)-1] {
			offset += s.Blank
		}
	}
	return root
}

// branch returns a copy of a node.
func (s *Solver) branch(nd node) node {
	var slots []disk.Domain
	if last := len(s.spare) - 1; last >= 0 {
		slots, s.spare = s.spare[last], s.spare[:last]
	}
	return node{nd.from, nd.to, append(slots[:0], nd.slots...)}
}

// search uses up a node, and returns a bound on its layouts. Floor is a bound already known.
func (s *Solver) search(nd node, floor float64) float64 {
	defer func() { s.spare = append(s.spare, nd.slots) }()
	if s.budget.Empty() {
		return floor
	}
	if !s.tighten(&nd) {
		return math.Inf(1)
	}
	bound, slope := s.bound(nd)
	shared, coarse := s.sharedBound(nd)
	bound = max(bound, shared, floor)
	if bound >= disk.Target(s.shortest) {
		return bound
	}
	turn := (nd.from + nd.to) / 2
	if length := s.place(nd, turn); length < s.shortest {
		if r, broken := s.brokenRule(); broken {
			first, second := s.branchOn(nd, r)
			return min(s.search(first, bound), s.search(second, bound))
		}
		if !coarse { // or a layout with unequal ratios would cap a bound that can still rise
			s.record(turn, length)
		}
	}
	if nd.to-nd.from < rounding {
		return bound
	}
	first, second := s.branch(nd), s.branch(nd)
	first.to, second.from = turn, turn
	if slope < 0 {
		first, second = second, first
	}
	return min(s.search(first, bound), s.search(second, bound))
}

// tighten shrinks the ranges of a node until they agree with each other, with the candidates and
// with the rules found so far. It reports false if one becomes empty.
func (s *Solver) tighten(nd *node) bool {
	for changed := true; changed && s.budget.Spend(workPerSlot*len(nd.slots)/4+workPerPair*len(s.rules)); {
		changed = s.applyRules(nd.slots)
		for k := range nd.slots {
			t, offset := &nd.slots[k], s.offsets[k]
			lo, hi := s.Candidates.Narrow(max(t.Min, nd.from+offset+t.Lo), min(t.Max, nd.to+offset+t.Hi))
			if lo > hi+rounding {
				return false
			}
			changed = changed || len(s.rules) > 0 && (lo > t.Min+rounding || hi < t.Max-rounding)
			t.Min, t.Max = lo, hi
			if from := lo - offset - t.Hi; from > nd.from+rounding {
				nd.from, changed = from, true
			}
			if to := hi - offset - t.Lo; to < nd.to-rounding {
				nd.to, changed = to, true
			}
		}
		if nd.from > nd.to {
			return false
		}
	}
	return true
}

// bound returns a bound on the layouts of a node, crossing or not, and its slope in the turn.
func (s *Solver) bound(nd node) (bound, slope float64) {
	s.budget.Spend(workPerSlot * len(nd.slots))
	turn, reach := (nd.from+nd.to)/2, (nd.to-nd.from)/2
	for k := range nd.slots {
		v, m := s.Tangent(&nd.slots[k], turn+s.offsets[k], reach)
		bound, slope = bound+v, slope+m
	}
	return bound - math.Abs(slope)*reach, slope
}

// place gives each label its best port at a turn, and returns the total length.
func (s *Solver) place(nd node, turn float64) (total float64) {
	for k := range nd.slots {
		port, length := s.Shortest(&nd.slots[k], turn+s.offsets[k], turn+s.offsets[k])
		s.ports[k], total = port, total+length
	}
	return total
}

func (s *Solver) record(turn, length float64) {
	if s.best == nil {
		s.best = make(disk.Layout, len(s.order))
	}
	for k, i := range s.order {
		s.best[i] = disk.Label{Start: turn + s.offsets[k], Port: s.ports[k]}
	}
	s.shortest = length
}
