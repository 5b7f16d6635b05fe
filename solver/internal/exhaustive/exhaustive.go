// Package exhaustive is a depth-first branch and bound over the orders of the labels.
//
// For each cell of the rim in which the first label can start, it adds labels counter-clockwise. It
// drops a partial order once the Lagrangian bound rules it out, a port misses all candidates, or two
// straight leaders are sure to cross. Among few labels, a table over all their subsets bounds what the
// rest of an order must add. Each order that survives is solved exactly by rotation. The
// worst case is (n−1)! orders.
package exhaustive

import (
	"cmp"
	"math"
	"slices"

	"github.com/orbitlabel/orbitlabel/solver/internal/disk"
	"github.com/orbitlabel/orbitlabel/solver/internal/lagrangian"
	"github.com/orbitlabel/orbitlabel/solver/internal/rotation"
	"github.com/orbitlabel/orbitlabel/solver/internal/work"
)

// maxFeatures is the most features for which a search is worth starting.
const maxFeatures = 64

const (
	workPerStep    = 25
	workPerFeature = 5
)

// turns is a range in which the first label can start.
type turns struct{ from, to float64 }

// chord is where the line through two features meets the rim: at exit, and width further on.
type chord struct{ exit, width float64 }

type search struct {
	*disk.Problem
	table    lagrangian.Table
	budget   *work.Budget
	rotation *rotation.Solver
	chords   []chord // by pair of features; none for orbital-radial leaders

	cell       int         // in which the first label starts
	later      [][]float64 // by feature: its least excess from so many cells past that one on
	toGo       []float64   // by set of placed arcs: the least excess of the others; nil if there are too many sets
	placed     int         // that set, as bits
	starts     []float64   // by that set: where the next arc starts, past the first
	order      []int       // the placed labels, then the others
	offsets    []float64   // where each placed label starts, past the first
	afterBlank int         // the position of the label that follows the blank; 0 while the blank is not placed
	solved     map[[maxFeatures]byte]bool

	result   disk.Result
	shortest float64
}

// Solve returns the shortest layout if it is shorter than cutoff, without heed to the clearance.
// The bound is 0 unless the search finishes.
func Solve(p *disk.Problem, table lagrangian.Table, cutoff float64, budget *work.Budget) disk.Result {
	n := len(p.Features)
	if n > maxFeatures || len(table.Excess) == 0 {
		return disk.Result{}
	}
	cells := len(table.Excess[0])
	s := search{
		Problem: p, table: table, budget: budget, rotation: rotation.New(p),
		offsets: make([]float64, n), solved: map[[maxFeatures]byte]bool{},
		result: disk.Result{Bound: math.Inf(1)}, shortest: cutoff,
	}
	// The outermost feature goes first, as it has the fewest good places.
	for k := range n {
		s.order, s.later = append(s.order, p.Outward[n-1-k]), append(s.later, make([]float64, cells+2))
	}
	if s.arcs() <= MaxPlanned {
		// Among few, the largest label goes first, as it leaves the others the least choice.
		largest := slices.MaxFunc(s.order, func(i, j int) int { return cmp.Compare(p.Features[i].Span, p.Features[j].Span) })
		k := slices.Index(s.order, largest)
		s.order[0], s.order[k] = largest, s.order[0]
		s.toGo = make([]float64, 1<<(s.arcs()-1))
	}
	s.drawChords()
	first, width := s.order[0], disk.Turn/float64(cells)
	for s.cell = range cells {
		bound := table.Bound + table.Excess[first][s.cell]
		if t, ok := s.admit(0, turns{float64(s.cell) * width, float64(s.cell+1) * width}); ok && bound < s.target() {
			s.lookAhead()
			s.planAhead(t)
			s.extend(1, t, bound)
		}
	}
	s.result.Bound = min(s.result.Bound, s.target())
	if budget.Empty() {
		s.result.Bound = 0
	}
	return s.result
}

func (s *search) target() float64 { return disk.Target(s.shortest) }

func (s *search) drawChords() {
	if s.Orbital {
		return
	}
	for i := range s.Features {
		for j := range s.Features {
			var c chord
			if exit, apart := s.Features[i].Exit(&s.Features[j]); apart {
				back, _ := s.Features[j].Exit(&s.Features[i])
				c = chord{exit, disk.Wrap(back - exit)}
			}
			s.chords = append(s.chords, c)
		}
	}
}

// lookAhead fills in later for the current cell. A label must end before the first one starts again.
func (s *search) lookAhead() {
	for i, excess := range s.table.Excess[:len(s.Features)] {
		cells := len(excess)
		s.budget.Spend(2 * cells)
		last, least := s.cellOf(disk.Turn-s.Features[i].Span)+1, math.Inf(1)
		for k := cells + 1; k >= 0; k-- {
			if k <= last {
				least = min(least, excess[(s.cell+k)%cells])
			}
			s.later[i][k] = least
		}
	}
}

func (s *search) cellOf(angle float64) int {
	return int(angle * (float64(len(s.table.Excess[0])) / disk.Turn))
}

// extend fills a position, with the blank before it or not. Bound counts those before it.
func (s *search) extend(position int, t turns, bound float64) {
	if position == len(s.order) {
		s.solveOrder()
		return
	}
	offset := s.offsets[position-1] + s.Features[s.order[position-1]].Span
	s.placeAt(position, offset, t, bound)
	if s.Blank > 0 && s.afterBlank == 0 {
		s.afterBlank = position
		s.placed ^= s.bit(len(s.Features))
		s.placeAt(position, offset+s.Blank, t, bound+s.excess(len(s.Features), t, offset))
		s.placed ^= s.bit(len(s.Features))
		s.afterBlank = 0
	}
}

// excess returns the least that a label adds to the bound if it starts at an offset past the first.
func (s *search) excess(row int, t turns, offset float64) float64 {
	excess := s.table.Excess[row]
	return min(excess[s.cellOf(t.from+offset)%len(excess)], excess[s.cellOf(t.to+offset)%len(excess)])
}

// placeAt tries each of the other labels at a position that starts at an offset past the first.
func (s *search) placeAt(position int, offset float64, t turns, bound float64) {
	if s.toGo != nil && bound+s.toGo[s.placed] >= s.target() {
		return
	}
	s.offsets[position] = offset
	ahead, rest := s.cellOf(offset), 0.0
	for _, i := range s.order[position:] {
		rest += s.later[i][ahead]
	}
	if !s.budget.Spend(workPerStep+workPerFeature*(len(s.order)-position)) || bound+rest >= s.target() {
		return
	}
	cells := len(s.table.Excess[0])
	from, to := s.cellOf(t.from+offset)%cells, s.cellOf(t.to+offset)%cells
	for k := position; k < len(s.order); k++ {
		i := s.order[k]
		placed := bound + min(s.table.Excess[i][from], s.table.Excess[i][to])
		if placed+rest-s.later[i][ahead] >= s.target() || s.toGo != nil && placed+s.toGo[s.placed|s.bit(i)] >= s.target() {
			continue
		}
		s.order[position], s.order[k] = i, s.order[position]
		if narrowed, ok := s.admit(position, t); ok {
			s.placed ^= s.bit(i)
			s.extend(position+1, narrowed, placed)
			s.placed ^= s.bit(i)
		}
		s.order[position], s.order[k] = s.order[k], i
	}
}

// admit narrows the turns to those at which the label at a position can have a port whose leader
// clears the ones before it. It only trims the ends of the range.
func (s *search) admit(position int, t turns) (turns, bool) {
	s.budget.Spend(workPerStep * (1 + position))
	f, offset := &s.Features[s.order[position]], s.offsets[position]
	lo, hi := s.Candidates.Narrow(t.from+offset+f.Lo, t.to+offset+f.Hi)
	t = turns{max(t.from, lo-offset-f.Hi-disk.Epsilon), min(t.to, hi-offset-f.Lo+disk.Epsilon)}
	for k := position - 1; k >= 0 && t.from <= t.to && !s.Orbital; k-- {
		t = s.avoid(t, s.order[k], s.offsets[k], s.order[position], offset)
		t = s.avoid(t, s.order[position], offset, s.order[k], s.offsets[k]+disk.Turn)
	}
	return t, lo <= hi && t.from <= t.to
}

// avoid trims the turns at which the ports of feature i and of the later j must both lie between
// the ends of their chord, where the leaders cross.
func (s *search) avoid(t turns, i int, iOffset float64, j int, jOffset float64) turns {
	c := s.chords[i*len(s.Features)+j]
	earliest, latest := iOffset+s.Features[i].Lo, jOffset+s.Features[j].Hi
	width := c.width - (latest - earliest) - 2*disk.Epsilon
	if width <= 0 {
		return t
	}
	from := disk.Near(c.exit-earliest+disk.Epsilon, (t.from+t.to-width)/2)
	if from < t.from {
		t.from = max(t.from, from+width)
	} else if from+width > t.to {
		t.to = min(t.to, from)
	}
	return t
}

// solveOrder solves a complete order at every turn, unless another cell has led to it before.
func (s *search) solveOrder() {
	var key [maxFeatures]byte
	n := len(s.order)
	for k := range n {
		key[k] = byte(s.order[(s.afterBlank+k)%n])
	}
	if !s.budget.Spend(4*workPerStep) || s.solved[key] {
		return
	}
	s.solved[key] = true
	result := s.rotation.Solve(slices.Concat(s.order[s.afterBlank:], s.order[:s.afterBlank]), s.shortest, s.budget)
	s.result.Bound = min(s.result.Bound, result.Bound)
	if result.Layout != nil {
		s.Route(result.Layout)
		s.result.Layout, s.shortest = result.Layout, s.Length(result.Layout)
	}
}
