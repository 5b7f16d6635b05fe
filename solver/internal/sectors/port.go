package sectors

import (
	"math"
	"sort"

	"github.com/orbitlabel/orbitlabel/solver/internal/disk"
)

// rounding is the error that adding up the offsets of nested sectors can leave in an angle.
const rounding = 1e-11

// portRange is a range of ports that are all near misses, or all clear.
type portRange struct {
	lo, hi  float64
	penalty float64
}

// portRanges calls visit with the whole range of ports at the price of a near miss, and then with
// each clear part of it for nothing.
func (f *recurrence) portRanges(pivot place, lo, hi float64, visit func(portRange)) {
	shadows := f.shadows[pivot.index]
	shadows = shadows[sort.Search(len(shadows), func(k int) bool { return pivot.angle+shadows[k].To > lo }):]
	if len(shadows) > 0 && pivot.angle+shadows[0].From < hi {
		visit(portRange{lo, hi, disk.MissCost})
	}
	for _, shadow := range shadows {
		from := pivot.angle + shadow.From
		if from >= hi {
			break
		}
		if from >= lo {
			visit(portRange{lo, from, 0})
		}
		lo = pivot.angle + shadow.To
	}
	if lo <= hi {
		visit(portRange{lo, hi, 0})
	}
}

// port returns the pivot's cheapest port when the sector starts at start, with the length of its
// arc plus any penalty. The cost is +Inf if it has no port.
func (f *recurrence) port(sp *split, start float64) (port, cost float64) {
	pivot := sp.pivot
	lo, hi := max(sp.lo, start+sp.offset+pivot.Lo-rounding), min(sp.hi, start+sp.offset+pivot.Hi+rounding)
	cost = math.Inf(1)
	f.portRanges(pivot, lo, hi, func(s portRange) {
		nearest, ok := f.Candidates.Nearest(pivot.angle, s.lo, s.hi)
		if c := pivot.R*math.Abs(nearest-pivot.angle) + s.penalty; ok && c < cost {
			port, cost = nearest, c
		}
	})
	return port, cost
}

// label returns the pivot's label when the sector starts at start.
func (sp *split) label(start, port float64) disk.Label {
	return disk.Label{Start: start + sp.offset, Port: port, Sweep: port - sp.pivot.angle}
}

// pivotCost overwrites out with what port returns as the cost, for all starts in a range.
func (t *table) pivotCost(out *curve, sp *split, from, to float64) {
	w := window{sp.pivot, sp.offset + sp.pivot.Lo, sp.offset + sp.pivot.Hi, from, to}
	next, spare := &t.scratch[2], &t.scratch[3]
	*out = (*out)[:0]
	t.portRanges(sp.pivot, max(sp.lo, from+w.near), min(sp.hi, to+w.far), func(s portRange) {
		if len(t.Candidates) == 0 {
			*next = w.slide((*next)[:0], s)
		} else {
			*next = w.step((*next)[:0], s, t.Candidates)
		}
		if len(*out) == 0 {
			*out, *next = *next, *out
		} else {
			*out, *spare = minCurve(*spare, *out, *next), *out
		}
	})
}

// window is the range from s + near to s + far in which a pivot's port may lie, as the start s of
// its sector goes from from to to.
type window struct {
	pivot     place
	near, far float64
	from, to  float64
}

// slide appends the cost of the best port in a range: the window's far end drags the port towards
// the feature, it rests at its best while the window passes, and the near end drags it away.
func (w *window) slide(c curve, s portRange) curve {
	r, angle := w.pivot.R, w.pivot.angle
	rest := disk.Clamp(angle, s.lo, s.hi)
	c = c.extend(segment{From: s.lo - w.far, To: rest - w.far, Base: s.penalty + r*(angle-w.far), Slope: -r}, w.from, w.to)
	c = c.extend(segment{From: rest - w.far, To: rest - w.near, Base: s.penalty + r*math.Abs(rest-angle)}, w.from, w.to)
	return c.extend(segment{From: rest - w.near, To: s.hi - w.near, Base: s.penalty + r*(w.near-angle), Slope: r}, w.from, w.to)
}

// step appends the cost of the best candidate in a range.
func (w *window) step(c curve, s portRange, candidates disk.Candidates) curve {
	for k := candidates.Index(s.lo - disk.CandidateEpsilon); ; k++ {
		port := candidates.At(k)
		if port > s.hi+disk.CandidateEpsilon {
			return c
		}
		segment := segment{
			From: max(w.from, s.lo-w.far, port-w.far-disk.CandidateEpsilon),
			To:   min(s.hi, port+disk.CandidateEpsilon) - w.near,
			Base: s.penalty + w.pivot.R*math.Abs(port-w.pivot.angle),
		}
		// Costs fall and then rise, so only the segment before can overlap this one.
		if last := len(c) - 1; last >= 0 && c[last].To > segment.From {
			switch {
			case segment.Base >= c[last].Base:
				segment.From = c[last].To
			case c[last].From < segment.From:
				c[last].To = segment.From
			default:
				c = c[:last]
			}
		}
		c = c.extend(segment, w.from, w.to)
	}
}
