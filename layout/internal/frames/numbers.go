package frames

import (
	"math"
	"slices"
)

// numbers is one numeric field of a block's features, in the least room that keeps every bit.
// Most files hold counts and short decimals, which take half the room of a float as whole numbers.
type numbers struct {
	scaled []int32   // each number times scale, if all are whole then
	plain  []float64 // otherwise, unless all are the same
	scale  float64
	same   float64
}

func packNumbers(all []float64) numbers {
	const finest = 1e9
	if !slices.ContainsFunc(all, func(n float64) bool { return !identical(n, all[0]) }) {
		return numbers{same: all[0]}
	}
	for scale := 1.0; scale <= finest; scale *= 10 {
		if slices.ContainsFunc(all, func(n float64) bool { return !identical(n, float64(rounded(n*scale))/scale) }) {
			continue
		}
		scaled := make([]int32, len(all))
		for i, n := range all {
			scaled[i] = rounded(n * scale)
		}
		return numbers{scaled: scaled, scale: scale}
	}
	return numbers{plain: slices.Clone(all)}
}

func (n *numbers) at(i int) float64 {
	switch {
	case n.scaled != nil:
		return float64(n.scaled[i]) / n.scale
	case n.plain != nil:
		return n.plain[i]
	}
	return n.same
}

// identical compares bits, by which NaN equals itself and the two zeros differ.
func identical(a, b float64) bool { return math.Float64bits(a) == math.Float64bits(b) }

// rounded may return anything for a number that is out of range.
func rounded(n float64) int32 { return int32(math.RoundToEven(n)) }
