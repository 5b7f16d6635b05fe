package scales_test

import (
	"math"
	"math/rand/v2"
	"slices"
	"testing"

	"github.com/orbitlabel/orbitlabel/layout/internal/scales"
)

func TestEvenValuesGetEqualIntervals(t *testing.T) {
	var values []float64
	for v := 51.3; v < 79; v++ {
		values = append(values, v)
	}
	if got, want := scales.Round(values, 6), (scales.Breaks{55, 60, 65, 70, 75}); !slices.Equal(got, want) {
		t.Errorf("the breaks are %v, want %v", got, want)
	}
}

func TestANumberOnABreakIsAboveIt(t *testing.T) {
	for number, want := range map[float64]int{-1: 0, 10: 1, 19.9: 1, 20: 2, 1e300: 2} {
		if got := (scales.Breaks{10, 20}).Of(number); got != want {
			t.Errorf("%g is in class %d, want %d", number, got, want)
		}
	}
}

func TestSkewedValuesOfAnySizeAreSpreadOverTheClasses(t *testing.T) {
	random := rand.New(rand.NewPCG(1, 2))
	for range 200 {
		values, unit, skew := make([]float64, 100), math.Pow(10, float64(random.IntN(24)-12)), 3*random.Float64()
		for i := range values {
			values[i] = unit * math.Exp(skew*random.NormFloat64())
		}
		breaks := scales.Round(values, 6)
		counts := make([]int, breaks.Classes())
		for _, v := range values {
			counts[breaks.Of(v)]++
		}
		if len(counts) > 6 || !slices.IsSorted(breaks) || slices.Max(counts) > 50 {
			t.Errorf("the breaks %v give classes of %v", breaks, counts)
		}
	}
}
