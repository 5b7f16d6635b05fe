package scales

import (
	"math"
	"slices"
	"sort"
)

const (
	mostShades  = 7    // about as many as a reader can match with a legend
	largestTier = 1000 // classes of whole numbers up to this are captioned as ranges, such as 3–4
)

// classes is how the numbers of --shade are divided.
type classes struct {
	Breaks
	low, high float64  // the ends of the scale
	middle    *float64 // of a diverging scale
	whole     bool     // the numbers are small and whole
	single    bool     // and each class has only one of them
}

// classify divides some sorted numbers, of which there is at least one. Breaks that are given stay.
// The top so many numbers, which have labels, are kept from all falling in one class.
func classify(sorted []float64, given Breaks, middle *float64, top int) classes {
	c := classes{Breaks: given, low: sorted[0], high: sorted[len(sorted)-1], middle: middle}
	c.whole = c.low < c.high && max(-c.low, c.high) < largestTier && allWhole(sorted) && (middle == nil || allWhole([]float64{*middle}))
	var distinct []float64
	if c.whole {
		distinct = slices.Compact(slices.Clone(sorted))
	}
	switch {
	case len(given) > 0:
		c.whole = false // the legend shows the user's numbers as they are
	case c.whole && c.high-c.low < mostShades:
		for n := c.low; n < c.high; n++ {
			c.Breaks, c.single = append(c.Breaks, n+1), true
		}
	case 1 < len(distinct) && len(distinct) <= mostShades && len(sorted) >= 2*len(distinct):
		c.Breaks, c.single = distinct[1:], true
	case middle != nil:
		c.Breaks = mirrored(sorted, *middle, c.whole)
	case c.whole:
		c.Breaks = tiers(sorted).parting(sorted, top)
	default:
		c.Breaks = Round(sorted, mostShades-1).parting(sorted, top)
	}
	return c
}

func allWhole(numbers []float64) bool {
	return !slices.ContainsFunc(numbers, func(v float64) bool { return v != math.Trunc(v) })
}

// mirrored returns breaks at the same round distances on either side of a middle, as far as the
// numbers reach. Among whole numbers, the middle is a class of its own.
func mirrored(sorted []float64, middle float64, whole bool) (b Breaks) {
	low, high, distances := sorted[0], sorted[len(sorted)-1], make([]float64, 0, len(sorted))
	for _, v := range sorted {
		if d := math.Abs(v - middle); d > 0 && !math.IsInf(d, 0) {
			distances = append(distances, tidy(d))
		}
	}
	for perSide := mostShades - 1; b == nil || b.Classes() > mostShades; perSide-- {
		b = Breaks{middle}
		steps := Round(distances, perSide)
		if whole {
			steps = append(Breaks{1}, steps...)
		}
		for _, step := range steps {
			below := tidy(middle - step)
			if whole {
				below = middle - math.Ceil(step) + 1 // so that -4…-3 faces 3–4
			}
			b = append(b, below, tidy(middle+step))
		}
		slices.Sort(b)
		b = slices.DeleteFunc(slices.Compact(b), func(at float64) bool { return (at <= low || at > high) && (whole || at != middle) })
	}
	if len(b) == 0 { // all are far to one side
		return Breaks{high}
	}
	return b
}

// tiers divides whole numbers. Many small ones would leave most of the range to the last class, so that
// is divided further, and the others give way if they must.
func tiers(sorted []float64) (b Breaks) {
	low, high := sorted[0], sorted[len(sorted)-1]
	swallows := func() bool { return high-b[len(b)-1] > (high-low)/2 }
	for classes := mostShades - 1; classes >= 4 && (b == nil || swallows()); classes-- {
		b = Round(sorted, classes)
		for i := range b {
			b[i] = math.Ceil(b[i])
		}
		for b = slices.Compact(b); swallows() && b.Classes() < mostShades; {
			last := b[len(b)-1]
			reach := math.Sqrt((last - low + 1) * (high - low))
			b = append(b, math.Ceil(roundest(max(last, low+0.8*reach), max(last+1, min(high, low+1.35*reach)))))
		}
	}
	return b
}

// parting adds a break among the top so many numbers, if nearly all of them share the last class.
func (b Breaks) parting(sorted []float64, top int) Breaks {
	top = min(top, len(sorted))
	inLast := len(sorted) - sort.SearchFloat64s(sorted, b[len(b)-1])
	if top < 3 || 4*inLast < 3*top || b.Classes() >= mostShades {
		return b
	}
	last := sorted[len(sorted)-min(top, inLast):]
	low, high := last[len(last)*2/5], last[len(last)*3/4]
	if !apart(low, high) {
		low, high = last[0], last[len(last)-1]
	}
	if !apart(low, high) {
		return b
	}
	at := roundest(low, high)
	if allWhole(last) {
		at = math.Ceil(at)
	}
	return append(b, at)
}

// rank returns how many classes a class is above or below the middle. The one that holds the middle,
// and does not just begin there, is 0.
func (c classes) rank(class int) int {
	at := c.Of(*c.middle)
	neutral := at == 0 || c.Breaks[at-1] < *c.middle || c.whole
	switch {
	case c.whole && c.first(at) > *c.middle: // all are above it
		return class + 1
	case (c.single || c.whole && c.high < *c.middle) && c.first(at) < *c.middle && class <= at: // none is on it
		return class - at - 1
	case !neutral && class >= at:
		return class - at + 1
	}
	return class - at
}

// first returns the least number of a class.
func (c classes) first(class int) float64 {
	if class == 0 {
		return c.low
	}
	return c.Breaks[class-1]
}

// outward rounds an end of the scale away from the break beside it, as coarsely as their distance allows.
// So it seldom moves when the data does.
func outward(end, beside float64) float64 {
	unit := math.Copysign(powerBelow(math.Abs(end-beside)), end-beside)
	if rounded := tidy(math.Ceil(tidy(end/unit)) * unit); !math.IsNaN(rounded) && !math.IsInf(rounded, 0) {
		return rounded
	}
	return end
}
