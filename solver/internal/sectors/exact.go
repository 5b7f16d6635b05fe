package sectors

import (
	"math"
	"slices"

	"github.com/orbitlabel/orbitlabel/solver/internal/disk"
	"github.com/orbitlabel/orbitlabel/solver/internal/work"
)

const (
	workPerSplit   = 120
	workPerSegment = 12
	// These two hold the table to about 200 MB.
	maxSectors  = 600_000
	maxSegments = 4_000_000
)

// entry is a sector in the table.
type entry struct {
	sector
	from, to float64 // the starts that larger sectors ask about
	cost     curve   // its least cost by start
}

// table holds the cost of every sector that the whole disk can come to need.
type table struct {
	*recurrence
	budget   *work.Budget
	entries  []entry
	index    map[uint64]int32
	byRank   [][]int32
	segments int   // in all entries
	store    curve // the block that new curves are cut from
	scratch  [4]curve
}

// Solve returns the layout of least cost, counting near misses, and reports whether it finished.
//
// It walks down from the whole disk to learn which sectors matter, and at which starts, and then
// builds their costs from the smallest up as piecewise linear curves. There are O(n³) sectors with
// O(n) splits each, and a split takes time linear in its curves. Those stay short in practice, but
// can grow exponentially: the problem is NP-hard.
func Solve(p *disk.Problem, budget *work.Budget) (result disk.Result, finished bool) {
	n := len(p.Features)
	t := table{recurrence: newRecurrence(p, budget), budget: budget, index: make(map[uint64]int32, min(n*n, 1<<14)), byRank: make([][]int32, n)}
	roots := t.roots()
	if !t.explore(roots) || !t.fill() {
		return disk.Result{}, false
	}
	var best *split
	bestStart, least := 0.0, math.Inf(1)
	for r := range roots {
		from, to := roots[r].starts()
		if start, cost := t.splitCost(&roots[r], from, to).lowest(); cost < least {
			best, bestStart, least = &roots[r], start, cost
		}
	}
	if best != nil {
		result.Layout = make(disk.Layout, n)
		t.trace(result.Layout, best, bestStart)
	}
	if t.exact() {
		result.Bound = least
		for _, f := range p.Features {
			result.Bound += 1 - f.R
		}
	}
	return result, true
}

// exact reports whether the least cost is the least length. Features at one angle may fall on
// either side of a port at that angle, and those at the centre on either side of any port, but
// the splits try only one order of them.
func (f *recurrence) exact() bool {
	for k, at := range f.places {
		if at.Central() || k > 0 && at.angle == f.places[k-1].angle {
			return false
		}
	}
	return f.Clearance == 0
}

func (s sector) key() uint64 {
	key := uint64(s.first)<<40 | uint64(s.last)<<20 | uint64(s.rank)
	if s.blank {
		key |= 1 << 63
	}
	return key
}

// explore enters every sector that the roots lead to. Parts have a higher rank than their whole,
// so a sector's range of starts is complete by the time its rank comes up.
func (t *table) explore(roots []split) bool {
	for r := range roots {
		t.request(&roots[r], math.Inf(-1), math.Inf(1))
	}
	for rank := range t.byRank {
		for _, id := range t.byRank[rank] {
			e := t.entries[id]
			for sp := range t.splits(e.sector, e.from, e.to) {
				t.request(sp, e.from, e.to)
			}
			if !t.budget.Spend(workPerVisit+workPerPlace*int(e.last-e.first)) || len(t.entries) > maxSectors {
				return false
			}
		}
	}
	return true
}

// request notes that the parts of a split are needed, for its starts within a range.
func (t *table) request(sp *split, from, to float64) {
	t.budget.Spend(workPerSplit)
	lo, hi := sp.starts()
	from, to = max(from, lo), min(to, hi)
	for _, p := range [...]part{sp.before, sp.after} {
		if p.sector == empty {
			continue
		}
		if id, known := t.index[p.key()]; known {
			e := &t.entries[id]
			e.from, e.to = min(e.from, from+p.offset), max(e.to, to+p.offset)
			continue
		}
		id := int32(len(t.entries))
		t.index[p.key()], t.byRank[p.rank] = id, append(t.byRank[p.rank], id)
		t.entries = append(t.entries, entry{sector: p.sector, from: from + p.offset, to: to + p.offset})
	}
}

// fill works out the costs, parts before wholes.
func (t *table) fill() bool {
	var least, spare curve
	for _, ids := range slices.Backward(t.byRank) {
		for _, id := range ids {
			e := &t.entries[id]
			least = least[:0]
			for sp := range t.splits(e.sector, e.from, e.to) {
				least, spare = minCurve(spare, least, t.splitCost(sp, e.from, e.to)), least
				if !t.budget.Spend(workPerSplit+workPerSegment*len(least)) || t.segments+len(least) > maxSegments {
					return false
				}
			}
			e.cost = t.keep(least)
		}
	}
	return true
}

// keep returns a lasting copy of a curve.
func (t *table) keep(c curve) curve {
	t.segments += len(c)
	if len(t.store)+len(c) > cap(t.store) {
		t.store = make(curve, 0, max(len(c), min(t.segments/2+64, 1<<16)))
	}
	t.store = append(t.store, c...)
	return t.store[len(t.store)-len(c):]
}

// splitCost returns the cost of a split for the starts in a range. The next call overwrites it.
func (t *table) splitCost(sp *split, from, to float64) curve {
	sum, spare := &t.scratch[0], &t.scratch[1]
	t.pivotCost(sum, sp, from, to)
	for _, p := range [...]part{sp.before, sp.after} {
		if p.sector != empty {
			*sum, *spare = sumCurves(*spare, *sum, t.cost(p), p.offset), *sum
		}
	}
	t.budget.Spend(workPerSegment * len(*sum))
	return *sum
}

func (t *table) cost(p part) curve {
	if id, known := t.index[p.key()]; known {
		return t.entries[id].cost
	}
	return nil
}

// trace writes the labels of a split, and of the best splits of its parts, into the layout.
func (t *table) trace(layout disk.Layout, sp *split, start float64) {
	port, _ := t.port(sp, start)
	layout[sp.pivot.index] = sp.label(start, port)
	for _, p := range [...]part{sp.before, sp.after} {
		if p.sector == empty {
			continue
		}
		var best split
		at, least := start+p.offset, math.Inf(1)
		for inner := range t.splits(p.sector, at-rounding, at+rounding) {
			if cost := t.costAt(inner, at); cost < least {
				best, least = *inner, cost
			}
		}
		if !math.IsInf(least, 1) {
			t.trace(layout, &best, at)
		}
	}
}

func (t *table) costAt(sp *split, start float64) float64 {
	_, cost := t.port(sp, start)
	for _, p := range [...]part{sp.before, sp.after} {
		if p.sector != empty {
			cost += t.cost(p).valueAt(start+p.offset, rounding/2)
		}
	}
	return cost
}
