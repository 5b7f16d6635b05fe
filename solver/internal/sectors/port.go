package sectors

import (
	"math"
	"sort"

	"github.com/orbitlabel/orbitlabel/solver/internal/disk"
)

// rounding is the error that adding up the offsets of nested sectors can leave in an angle.
const rounding = 1e-11

// stretch is a range of ports that are all near misses, or all clear.
type stretch struct {
	lo, hi  float64
	penalty float64
}

// stretches calls visit with the whole range of ports at the price of a near miss, and then with
// each clear part of it for nothing.
func (f *fan) stretches(pivot place, lo, hi float64, visit func(stretch)) {
	shadows := f.shadows[pivot.index]
	shadows = shadows[sort.Search(len(shadows), func(k int) bool { return pivot.angle+shadows[k].To > lo }):]
	if len(shadows) > 0 && pivot.angle+shadows[0].From < hi {
		visit(stretch{lo, hi, disk.MissCost})
	}
	for _, shadow := range shadows {
		from := pivot.angle + shadow.From
		if from >= hi {
			break
		}
		if from >= lo {
			visit(stretch{lo, from, 0})
		}
		lo = pivot.angle + shadow.To
	}
	if lo <= hi {
		visit(stretch{lo, hi, 0})
	}
}

// port returns the pivot's cheapest port when the sector starts at start, with the length of its
// arc plus any penalty. The cost is +Inf if it has no port.
func (f *fan) port(sp *split, start float64) (port, cost float64) {
	pivot := sp.pivot
	lo, hi := max(sp.lo, start+sp.offset+pivot.Lo-rounding), min(sp.hi, start+sp.offset+pivot.Hi+rounding)
	cost = math.Inf(1)
	f.stretches(pivot, lo, hi, func(s stretch) {
		nearest, ok := f.Candidates.Nearest(pivot.angle, s.lo, s.hi)
		if c := pivot.R*math.Abs(nearest-pivot.angle) + s.penalty; ok && c < cost {
			port, cost = nearest, c
		}
	})
	return port, cost
}
