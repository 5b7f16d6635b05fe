// Package lagrangian proves a lower bound on the length by Lagrangian relaxation (Fisher, "The
// Lagrangian Relaxation Method for Solving Integer Programming Problems", 1981).
//
// It relaxes the rule that labels do not overlap, with a multiplier, or price, for each cell of the rim.
// A label then pays for its leader and for the cells that it covers. A layout covers each cell once,
// so the sum of each label's cheapest place, less the price of the whole rim, is a bound. With slack
// a cell may stay free, and no price may be negative. Subgradient steps raise the price where labels
// crowd and lower it where they leave gaps. A step takes O(n·cells) time. The bound takes no account
// of crossings or of a locked order.
package lagrangian

import (
	"math"

	"github.com/orbitlabel/orbitlabel/solver/internal/disk"
	"github.com/orbitlabel/orbitlabel/solver/internal/work"
)

const (
	workPerTangent = 40
	workPerCell    = 2
	momentum       = 0.7 // the share of each step that repeats the one before
	patience       = 6   // steps without gain before the step size is cut
)

// Table is a bound, and what each place of each label adds to it.
type Table struct {
	// Bound is +Inf if some label has no place at all.
	Bound float64
	// Excess has a row for each feature, then one for any blank, and a column for each equal cell of
	// the rim. A layout is no shorter than the bound plus the excess of the cells in which its labels start.
	Excess [][]float64
}

// row is one label's leader lengths across the cells.
type row struct {
	entry, exit []float64 // a line below the length, at the start and end of each cell
	whole       int       // the label covers this many cells
	part        float64   // and this much of another
	shortest    float64
}

// dual is the Lagrangian dual function, with its current prices.
type dual struct {
	rows   []row
	cells  int
	slack  bool
	prices []float64 // by cell
	// cumulative is the price of the rim from angle zero to each cell, for two turns and two cells.
	cumulative []float64
}

// Bound returns the table for the best prices that it finds in so many steps. A good layout, which
// may be nil, and goal, a length that is known to be reached or +Inf, only guide the steps. The
// table is empty if the budget is too small.
func Bound(p *disk.Problem, good disk.Layout, goal float64, cells, steps int, budget *work.Budget) Table {
	d := dual{cells: cells, slack: p.Slack > 0, prices: make([]float64, cells), cumulative: make([]float64, 2*cells+2)}
	width := disk.Turn / float64(cells)
	lengths := make([]float64, 2*cells*len(p.Features))
	for i := range p.Features {
		if !budget.Spend(workPerTangent * cells) {
			return Table{}
		}
		t := p.Features[i].Domain()
		whole, part := math.Modf(t.Span / width)
		r := row{lengths[2*i*cells:][:cells], lengths[(2*i+1)*cells:][:cells], int(whole), part, 1 - t.R}
		for c := range cells {
			value, slope := p.Tangent(&t, (float64(c)+0.5)*width, width/2)
			r.entry[c], r.exit[c] = value-slope*width/2, value+slope*width/2
		}
		d.rows = append(d.rows, r)
	}
	if p.Blank > 0 {
		whole, part := math.Modf(p.Blank / width)
		d.rows = append(d.rows, row{entry: make([]float64, cells), exit: make([]float64, cells), whole: int(whole), part: part})
	}
	stepSize := 1.0
	if good != nil {
		d.warmStart(p, good)
		stepSize = 0.25 // the prices are near their best already
	}
	d.ascend(goal, stepSize, steps, budget)
	return d.certify()
}

// ascend runs the subgradient method (Held, Wolfe and Crowder, "Validation of Subgradient
// Optimization", 1974) with momentum, and keeps the best prices that it meets. Each step is in
// proportion to the distance from the goal.
func (d *dual) ascend(goal, stepSize float64, steps int, budget *work.Budget) {
	subgradient, direction := make([]float64, d.cells), make([]float64, d.cells)
	best, highest := make([]float64, d.cells), math.Inf(-1)
	stalled := 0
	for range steps {
		estimate := d.evaluate(subgradient)
		if estimate > highest {
			highest, stalled = estimate, 0
			copy(best, d.prices)
		} else {
			stalled++
		}
		if stalled == patience {
			stepSize, stalled = stepSize*0.6, 0
		}
		var norm float64
		for c, g := range subgradient {
			if d.slack && g < 0 && d.prices[c] == 0 {
				g = 0
			}
			direction[c] = momentum*direction[c] + (1-momentum)*g
			norm += direction[c] * direction[c]
		}
		if estimate >= goal || norm == 0 || !budget.Spend(workPerCell*d.cells*len(d.rows)) {
			break
		}
		d.move(direction, stepSize*(1-momentum)*(min(goal, 1.5*highest+1)-estimate)/norm)
	}
	d.prices = best
	d.accumulate()
}

// evaluate sends each label to its cheapest cell, and returns their total. That is only an estimate,
// as it looks at the cells' starts alone. It sets the subgradient: each cell's cover, less one.
func (d *dual) evaluate(subgradient []float64) (total float64) {
	clear(subgradient)
	cover := -1.0 // at angle zero
	for _, r := range d.rows {
		cheapest, least := 0, math.Inf(1)
		start, end, next := d.cumulative[:len(r.entry)], d.cumulative[r.whole:][:len(r.entry)], d.cumulative[r.whole+1:][:len(r.entry)]
		for c, length := range r.entry {
			if cost := length - start[c] + end[c] + r.part*(next[c]-end[c]); cost < least {
				cheapest, least = c, cost
			}
		}
		total += least
		subgradient[cheapest]++
		for k, share := range [...]float64{1 - r.part, r.part} {
			end := cheapest + r.whole + k
			subgradient[end%d.cells] -= share
			cover += share * float64(end/d.cells)
		}
	}
	for c, change := range subgradient {
		cover += change
		subgradient[c] = cover
	}
	return total - d.cumulative[d.cells]
}

// move adds a multiple of the direction to the prices. With slack it keeps them from going negative.
func (d *dual) move(direction []float64, step float64) {
	for c, change := range direction {
		d.prices[c] += step * change
		if d.slack && d.prices[c] < 0 {
			d.prices[c] = 0
		}
	}
	d.accumulate()
}

func (d *dual) accumulate() {
	var sum float64
	for c, price := range d.prices {
		sum += price
		d.cumulative[c+1] = sum
	}
	for c := d.cells + 1; c < len(d.cumulative); c++ {
		d.cumulative[c] = d.cumulative[c-d.cells] + sum
	}
}

// certify finds the exact cheapest place of each label. Within a cell the cost is linear but for
// one bend, where the label's end passes into the next cell, so three points settle it.
func (d *dual) certify() Table {
	table := Table{Bound: -d.cumulative[d.cells]}
	for _, r := range d.rows {
		costs, least := r.entry, math.Inf(1)
		for c := range costs {
			if math.IsInf(costs[c], 1) {
				continue
			}
			from, to := r.entry[c]-d.cumulative[c], r.exit[c]-d.cumulative[c+1]
			end := d.cumulative[c+r.whole:]
			costs[c] = min(
				from+end[0]+r.part*(end[1]-end[0]),
				to+r.part*(from-to)+end[1],
				to+end[1]+r.part*(end[2]-end[1]),
			)
			least = min(least, costs[c])
		}
		if math.IsInf(least, 1) {
			return Table{Bound: least}
		}
		if d.slack { // a tangent can dip below the shortest leader, and no price is negative
			least = max(least, r.shortest)
		}
		for c := range costs {
			costs[c] -= least
		}
		table.Bound, table.Excess = table.Bound+least, append(table.Excess, costs)
	}
	return table
}
