// Package prices proves a lower bound on the length by putting a price on each part of the rim.
//
// The labels cover the rim exactly once, so prices that sum to zero change no layout's total. The
// sum of each label's cheapest place, at its leader's length plus the price of the rim it covers,
// is therefore a bound. Subgradient steps raise the price where labels crowd and lower it where
// they leave gaps. A step takes O(n·cells) time. The bound takes no account of crossings.
package prices

import (
	"math"

	"github.com/orbitlabel/orbitlabel/solver/internal/disk"
	"github.com/orbitlabel/orbitlabel/solver/internal/work"
)

const (
	workPerTangent = 40
	workPerCell    = 2
	momentum       = 0.7 // the share of each step that repeats the one before
	patience       = 6   // steps without gain before the stride is cut
)

// Table is a bound, and what each place of each label adds to it.
type Table struct {
	// Bound is +Inf if some label has no place at all.
	Bound float64
	// Excess has a row for each feature and a column for each equal cell of the rim. A layout is
	// no shorter than the bound plus the excess of the cells in which its labels start.
	Excess [][]float64
}

// row is one label's leader lengths across the cells.
type row struct {
	entry, exit []float64 // a line below the length, at the start and end of each cell
	whole       int       // the label covers this many cells
	part        float64   // and this much of another
}

type market struct {
	rows  []row
	cells int
	// toll is the price of the rim from angle zero to each cell, for two turns and two cells.
	toll []float64
}

// Bound returns the table for the best prices that it finds in so many steps. A good layout, which
// may be nil, and goal, a length that is known to be reached or +Inf, only guide the steps. The
// table is empty if the budget is too small.
func Bound(p *disk.Problem, good disk.Layout, goal float64, cells, steps int, budget *work.Budget) Table {
	m := market{cells: cells, toll: make([]float64, 2*cells+2)}
	width := disk.Turn / float64(cells)
	lengths := make([]float64, 2*cells*len(p.Features))
	for i := range p.Features {
		if !budget.Spend(workPerTangent * cells) {
			return Table{}
		}
		t := p.Tether(i)
		whole, part := math.Modf(t.Span / width)
		r := row{lengths[2*i*cells:][:cells], lengths[(2*i+1)*cells:][:cells], int(whole), part}
		for c := range cells {
			value, slope := p.Tangent(&t, (float64(c)+0.5)*width, width/2)
			r.entry[c], r.exit[c] = value-slope*width/2, value+slope*width/2
		}
		m.rows = append(m.rows, r)
	}
	stride := 1.0
	if good != nil {
		m.open(p, good)
		stride = 0.25 // the prices are near their best already
	}
	m.haggle(goal, stride, steps, budget)
	return m.certify()
}

// open sets the first prices to those at which no label of a layout gains by sliding: from its
// start to its end, the price falls by the slope of its leader's length.
func (m *market) open(p *disk.Problem, layout disk.Layout) {
	order, slopes := p.OrderOf(layout), make([]float64, len(layout))
	anywhere := p.WithoutCandidates()
	var lean float64 // of the whole ring, which no price can hold
	for i, label := range layout {
		t := p.Tether(i)
		_, slopes[i] = anywhere.Tangent(&t, label.Start, 0)
		lean += slopes[i] / disk.Turn
	}
	width, prices := disk.Turn/float64(m.cells), make([]float64, m.cells)
	start, price, mean := disk.Wrap(layout[order[0]].Start), 0.0, 0.0
	c := int(math.Ceil(start/width - 0.5))
	for _, i := range order {
		span := p.Features[i].Span
		rise := lean*span - slopes[i]
		for ; (float64(c)+0.5)*width < start+span; c++ {
			prices[c%m.cells] = price + rise*((float64(c)+0.5)*width-start)/span
		}
		start, price = start+span, price+rise
	}
	for _, price := range prices {
		mean += price / float64(m.cells)
	}
	for c := range prices {
		prices[c] -= mean
	}
	m.raise(prices, width)
}

// haggle leaves the best prices that it meets in the toll.
func (m *market) haggle(goal, stride float64, steps int, budget *work.Budget) {
	demand, direction := make([]float64, m.cells), make([]float64, m.cells)
	best, highest := make([]float64, len(m.toll)), math.Inf(-1)
	stalled := 0
	for range steps {
		estimate := m.shop(demand)
		if estimate > highest {
			highest, stalled = estimate, 0
			copy(best, m.toll)
		} else if stalled++; stalled == patience {
			stride, stalled = stride*0.6, 0
		}
		var norm float64
		for c, d := range demand {
			direction[c] = momentum*direction[c] + (1-momentum)*d
			norm += direction[c] * direction[c]
		}
		if estimate >= goal || norm == 0 || !budget.Spend(workPerCell*m.cells*len(m.rows)) {
			break
		}
		m.raise(direction, stride*(1-momentum)*(min(goal, 1.5*highest+1)-estimate)/norm)
	}
	m.toll = best
}

// shop sends each label to its cheapest cell, and returns their total. That is only an estimate,
// as it looks at the cells' starts alone. Demand becomes how often each cell is covered, less one.
func (m *market) shop(demand []float64) (total float64) {
	clear(demand)
	cover := -1.0 // at angle zero
	for _, r := range m.rows {
		cheapest, least := 0, math.Inf(1)
		start, end, next := m.toll[:len(r.entry)], m.toll[r.whole:][:len(r.entry)], m.toll[r.whole+1:][:len(r.entry)]
		for c, length := range r.entry {
			if cost := length - start[c] + end[c] + r.part*(next[c]-end[c]); cost < least {
				cheapest, least = c, cost
			}
		}
		total += least
		demand[cheapest]++
		for k, share := range [...]float64{1 - r.part, r.part} {
			end := cheapest + r.whole + k
			demand[end%m.cells] -= share
			cover += share * float64(end/m.cells)
		}
	}
	for c, change := range demand {
		cover += change
		demand[c] = cover
	}
	return total
}

// raise adds a multiple of the direction, which sums to zero, to the prices of the cells.
func (m *market) raise(direction []float64, step float64) {
	var sum float64
	for c := 1; c < m.cells; c++ {
		sum += step * direction[c-1]
		m.toll[c] += sum
	}
	for c := m.cells; c < len(m.toll); c++ {
		m.toll[c] = m.toll[c-m.cells]
	}
}

// certify finds the exact cheapest place of each label. Within a cell the cost is linear but for
// one bend, where the label's end passes into the next cell, so three points settle it.
func (m *market) certify() Table {
	var table Table
	for _, r := range m.rows {
		costs, least := r.entry, math.Inf(1)
		for c := range costs {
			if math.IsInf(costs[c], 1) {
				continue
			}
			from, to := r.entry[c]-m.toll[c], r.exit[c]-m.toll[c+1]
			end := m.toll[c+r.whole:]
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
		for c := range costs {
			costs[c] -= least
		}
		table.Bound, table.Excess = table.Bound+least, append(table.Excess, costs)
	}
	return table
}
