package channel

import (
	"math"
	"slices"
)

// Reach returns how far bars get below and above zero. Stacked bars add up on each side of it.
// A missing number adds nothing.
func Reach(bars []Number, stacked bool) (low, high float64) {
	for _, bar := range bars {
		switch {
		case stacked && bar.N < 0:
			low += bar.N
		case stacked && bar.N > 0:
			high += bar.N
		case bar.N < low:
			low = bar.N
		case bar.N > high:
			high = bar.N
		}
	}
	return low, high
}

// Length returns the size by which bars are ranked: that of the longest, or of the whole stack. It is
// NaN if every number is missing.
func Length(bars []Number, stacked bool) float64 {
	switch low, high := Reach(bars, stacked); {
	case !slices.ContainsFunc(bars, func(bar Number) bool { return !math.IsNaN(bar.N) }):
		return math.NaN()
	case stacked:
		return high - low
	default:
		return max(high, -low)
	}
}
