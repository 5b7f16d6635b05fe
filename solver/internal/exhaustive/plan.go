package exhaustive

import (
	"math"
	"math/bits"
)

// MaxPlanned is the most arcs for which the search plans ahead over all their subsets.
const MaxPlanned = 13

const workPerPlan = 3

// arcs counts the labels and the blank.
func (s *search) arcs() int { return len(s.table.Excess) }

// bit returns an arc's bit in a set. The first label is always placed, and has none.
func (s *search) bit(arc int) int {
	switch first := s.order[0]; {
	case s.toGo == nil:
		return 0
	case arc > first:
		return 1 << (arc - 1)
	}
	return 1 << arc
}

// planAhead fills in toGo for a range of turns. Where the next arc starts depends on which arcs are
// placed and not on their order, so this is the recurrence of Held and Karp ("A Dynamic Programming
// Approach to Sequencing Problems", 1962). Of the crossings, it knows those with the first leader.
func (s *search) planAhead(t turns) {
	if s.toGo == nil {
		return
	}
	s.budget.Spend(workPerPlan * s.arcs() * len(s.toGo) / 2)
	var arcs [MaxPlanned]int // by bit
	var spans [MaxPlanned]float64
	first, others := s.order[0], s.arcs()-1
	for b := range others {
		arcs[b], spans[b] = b, s.Blank
		if b >= first {
			arcs[b]++
		}
		if arcs[b] < len(s.Features) {
			spans[b] = s.Features[arcs[b]].Span
		}
	}
	if s.starts == nil {
		s.starts = make([]float64, len(s.toGo))
		s.starts[0] = s.Features[first].Span
		for set := 1; set < len(s.starts); set++ {
			s.starts[set] = s.starts[set&(set-1)] + spans[bits.TrailingZeros(uint(set))]
		}
	}
	cells, all := len(s.table.Excess[0]), len(s.toGo)-1
	// costs[k][b] is the least excess of an arc that starts k cells past the first label's.
	costs := make([][MaxPlanned]float64, cells+1)
	width := 2 * math.Pi / float64(cells)
	for k := range costs {
		for b, arc := range arcs[:others] {
			excess := s.table.Excess[arc]
			costs[k][b] = min(excess[(s.cell+k)%cells], excess[(s.cell+k+1)%cells])
			if arc < len(s.Features) && !s.Orbital && s.mustCross(t, arc, float64(k)*width, float64(k+1)*width) {
				costs[k][b] = math.Inf(1)
			}
		}
	}
	for set := all - 1; set >= 0; set-- {
		least, next := math.Inf(1), &costs[min(s.cellOf(s.starts[set]), cells)]
		for free := all &^ set; free != 0; free &= free - 1 {
			b := bits.TrailingZeros(uint(free))
			if cost := next[b] + s.toGo[set|1<<b]; cost < least {
				least = cost
			}
		}
		s.toGo[set] = least
	}
}

// mustCross reports whether a feature's leader crosses the first one at all of the turns, if its
// label starts at any offset in a range.
func (s *search) mustCross(t turns, feature int, from, to float64) bool {
	before, after := s.avoid(t, s.order[0], 0, feature, to), s.avoid(t, feature, from, s.order[0], 2*math.Pi)
	return before.from > before.to || after.from > after.to
}
