package sectors

import (
	"math"
	"sort"
)

// segment is the function Base + Slope·x from From to To, both included.
type segment struct{ From, To, Base, Slope float64 }

func (p segment) at(x float64) float64 { return p.Base + p.Slope*x }

// curve is segments in order, which share at most their ends. Where two meet the lower counts, and
// where there is none the curve is +Inf.
//
// Curves are added and minimised in time linear in their segments.
type curve []segment

// extend adds the part of p between from and to, unless that has no width.
func (c curve) extend(p segment, from, to float64) curve {
	if from > p.From {
		p.From = from
	}
	if to < p.To {
		p.To = to
	}
	if p.From >= p.To {
		return c
	}
	if n := len(c); n > 0 {
		if last := &c[n-1]; last.To == p.From && last.Base == p.Base && last.Slope == p.Slope {
			last.To = p.To
			return c
		}
	}
	return append(c, p)
}

// from drops the segments that end before x.
func (c curve) from(x float64) curve {
	return c[sort.Search(len(c), func(i int) bool { return c[i].To >= x }):]
}

// valueAt returns the least value of the segments that come within blur of x.
func (c curve) valueAt(x, blur float64) float64 {
	least := math.Inf(1)
	for _, p := range c.from(x - blur) {
		if p.From > x+blur {
			break
		}
		least = min(least, p.at(x))
	}
	return least
}

// lowest returns the curve's minimum. On a level segment it picks the middle.
func (c curve) lowest() (x, value float64) {
	value = math.Inf(1)
	for _, p := range c {
		at := (p.From + p.To) / 2
		if p.Slope > 0 {
			at = p.From
		} else if p.Slope < 0 {
			at = p.To
		}
		if p.at(at) < value {
			x, value = at, p.at(at)
		}
	}
	return x, value
}

// sumCurves overwrites out with the curve a(x) + b(x + shift).
func sumCurves(out, a, b curve, shift float64) curve {
	out = out[:0]
	if len(a) == 0 {
		return out
	}
	for b = b.from(a[0].From + shift); len(a) > 0 && len(b) > 0; {
		p, q := &a[0], &b[0]
		sum := segment{p.From, p.To, p.Base + q.Base + q.Slope*shift, p.Slope + q.Slope}
		out = out.extend(sum, q.From-shift, q.To-shift)
		if p.To < q.To-shift {
			a = a[1:]
		} else {
			b = b[1:]
		}
	}
	return out
}

// minCurve overwrites out with the lower envelope of a and b.
func minCurve(out, a, b curve) curve {
	out = out[:0]
	x := math.Inf(-1) // the envelope is finished up to here
	for len(a) > 0 && len(b) > 0 {
		if b[0].From < a[0].From {
			a, b = b, a
		}
		p, q := a[0], b[0]
		if q.From > x {
			out = out.extend(p, x, q.From)
			x = min(p.To, q.From)
		}
		if end := min(p.To, q.To); q.From < end {
			out, x = out.appendLower(p, q, x, end), end
		}
		if p.To <= x {
			a = a[1:]
		}
		if q.To <= x {
			b = b[1:]
		}
	}
	if len(a) == 0 {
		a = b
	}
	if len(a) == 0 {
		return out
	}
	return append(out.extend(a[0], x, a[0].To), a[1:]...)
}

// appendLower adds the lower of two segments over a range that both cover.
func (c curve) appendLower(p, q segment, from, to float64) curve {
	const noise = 1e-13 // a lead this small is rounding, and not worth a segment
	first, last := p.at(from)-q.at(from), p.at(to)-q.at(to)
	switch {
	case first <= noise && last <= noise:
		return c.extend(p, from, to)
	case first >= -noise && last >= -noise:
		return c.extend(q, from, to)
	case first > 0:
		p, q = q, p
	}
	meet := min(to, from+(to-from)*first/(first-last))
	return c.extend(p, from, meet).extend(q, meet, to)
}
