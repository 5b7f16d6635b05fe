package scales_test

import (
	"math"
	"math/rand/v2"
	"slices"
	"strconv"
	"testing"

	"github.com/orbitlabel/orbitlabel/layout/internal/scales"
)

func TestBreaksRespectZeroAndWholeNumbers(t *testing.T) {
	random := rand.New(rand.NewPCG(3, 4))
	for i := range 2000 {
		values, spread, skew := make([]float64, 2+random.IntN(90)), math.Pow(10, 3*random.Float64()), 2*random.Float64()
		for k := range values {
			values[k] = math.Round(spread * math.Exp(skew*random.NormFloat64()))
		}
		for k := range i % 3 {
			values[k] = -values[k]
		}
		breaks := scales.Round(values, 6)
		whole := !slices.ContainsFunc(breaks, func(b float64) bool { return b != math.Trunc(b) })
		spansZero := values[0] < 0 && values[len(values)-1] > 0 && !slices.Contains(breaks, 0)
		if !whole || spansZero || len(breaks) == 0 || breaks.Classes() > 6 || !slices.IsSorted(breaks) {
			t.Fatalf("%v have the breaks %v", values, breaks)
		}
	}
}

func TestTheErrorOfAMeanMakesNoClass(t *testing.T) {
	above, below := math.Nextafter(0.3, 1), math.Nextafter(0.3, 0)
	for _, values := range [][]float64{{0.3, above}, {below, 0.3}, {0.3, 0.3, above, above, above, 9}, {0.1, 0.3, 0.3, 0.3, above, above, above, 90}} {
		breaks := scales.Round(values, 6)
		long := slices.ContainsFunc(breaks, func(b float64) bool { return len(strconv.FormatFloat(b, 'f', -1, 64)) > 5 })
		if long || breaks.Of(0.3) != breaks.Of(above) {
			t.Errorf("%v have the breaks %v", values, breaks)
		}
	}
}
