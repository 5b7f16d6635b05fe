package work

import (
	"cmp"
	"slices"
)

// narrowest is the width below which halving an interval only chases rounding.
const narrowest = 1e-12

// Objective is a function to minimise.
type Objective interface {
	// Visit looks for low values from lo to hi, and returns a bound on all values there.
	Visit(lo, hi float64) (bound float64)
	// Target returns the bound at which an interval is no longer of interest.
	Target() float64
}

type interval struct{ lo, hi, bound float64 }

// Minimize halves the interval with the lowest bound until every bound meets the target or the
// budget is empty. It returns the lowest bound.
//
// It is best-first branch and bound (Land and Doig, "An Automatic Method of Solving Discrete
// Programming Problems", 1960).
func Minimize(f Objective, lo, hi float64, budget *Budget) float64 {
	open := []interval{{lo, hi, f.Visit(lo, hi)}} // highest bound first
	for {
		last := len(open) - 1
		whole := open[last]
		if whole.bound >= f.Target() || whole.hi-whole.lo < narrowest || budget.Empty() {
			return whole.bound
		}
		open = open[:last]
		middle := (whole.lo + whole.hi) / 2
		for _, half := range [...]interval{{lo: whole.lo, hi: middle}, {lo: middle, hi: whole.hi}} {
			half.bound = max(whole.bound, f.Visit(half.lo, half.hi))
			at, _ := slices.BinarySearchFunc(open, half, func(a, b interval) int { return cmp.Compare(b.bound, a.bound) })
			open = slices.Insert(open, at, half)
		}
	}
}
