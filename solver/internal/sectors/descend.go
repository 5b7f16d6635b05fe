package sectors

import (
	"math"

	"github.com/orbitlabel/orbitlabel/solver/internal/disk"
	"github.com/orbitlabel/orbitlabel/solver/internal/work"
)

const (
	workPerVisit = 150 // to enter a sector
	workPerPlace = 12  // to scan one of its places
)

// descent lays out sectors at given starts, without cost curves or a table of results.
type descent struct {
	*recurrence
	layout disk.Layout
	budget *work.Budget
}

// Descend returns a good layout without proof, or nil if it finds none at all. It draws on
// the reserve until it has a first layout, and on the budget to improve that.
//
// It turns the ring to ever more angles, and at each takes the first possible split of every
// sector, in O(n²) time at worst. The best angle is then laid out again with lookahead. With a free
// order and no candidates some split is always possible, so the first angle gives a layout.
func Descend(p *disk.Problem, budget, reserve *work.Budget) disk.Layout {
	d := descent{newRecurrence(p, reserve), make(disk.Layout, len(p.Features)), reserve}
	turning := budget.Part(budget.Left() / 2)
	inner, roots := &p.Features[p.Outward[0]], d.roots()
	var best disk.Layout
	var bestRoot *split
	bestStart, least := 0.0, math.Inf(1)
	try := func(root *split, start float64, lookahead int) {
		if cost := d.apply(root, start, lookahead); cost < least {
			best, bestRoot, bestStart, least = append(best[:0], d.layout...), root, start, cost
		}
	}
	for k := 0.0; d.budget.Spend(workPerVisit + workPerPlace*len(roots)); k++ {
		aim := inner.Angle + k*disk.GoldenAngle
		port, _ := p.Candidates.Nearest(aim, aim-math.Pi, aim+math.Pi)
		offset := inner.Lo + (inner.Hi-inner.Lo)*disk.Wrap(math.Pi+k)/disk.Turn
		for r := range roots {
			root := &roots[r]
			if port := disk.Near(port, (root.lo+root.hi)/2); root.lo <= port && port <= root.hi {
				try(root, port-offset, 0)
			}
		}
		if best != nil {
			d.budget = turning
		}
	}
	d.budget = budget
	for lookahead := 1; best != nil && lookahead <= 3; lookahead++ {
		try(bestRoot, bestStart, lookahead)
	}
	return best
}

// lay lays out a sector and returns its cost, or +Inf if it cannot. Without lookahead it takes the
// first split that works. With it, it takes the split that does best with one level less.
func (d *descent) lay(p part, start float64, lookahead int) float64 {
	if p.sector == empty {
		return 0
	}
	if !d.budget.Spend(workPerVisit + workPerPlace*int(p.last-p.first)) {
		return math.Inf(1)
	}
	start += p.offset
	var best split
	least := math.Inf(1)
	for sp := range d.splits(p.sector, start, start) {
		if cost := d.apply(sp, start, max(0, lookahead-1)); cost < least {
			if lookahead == 0 {
				return cost
			}
			best, least = *sp, cost
		}
	}
	if math.IsInf(least, 1) {
		return least
	}
	return d.apply(&best, start, lookahead)
}

func (d *descent) apply(sp *split, start float64, lookahead int) float64 {
	port, cost := d.port(sp, start)
	d.layout[sp.pivot.index] = sp.label(start, port)
	for _, side := range [...]part{sp.before, sp.after} {
		if !math.IsInf(cost, 1) {
			cost += d.lay(side, start, lookahead)
		}
	}
	return cost
}
