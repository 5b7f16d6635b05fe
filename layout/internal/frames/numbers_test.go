package frames

import (
	"math"
	"testing"
)

func TestPackedNumbersKeepEveryBit(t *testing.T) {
	for _, c := range []struct {
		all   []float64
		bytes int // for each
	}{
		{[]float64{math.NaN(), math.NaN()}, 0},
		{[]float64{0, 1052, -3, math.MaxInt32}, 4},
		{[]float64{42.57952, -179.9999999, 0.1, 180}, 4},
		{[]float64{1, math.MaxInt32 + 1}, 8},
		{[]float64{0.5, 1e9}, 8},
		{[]float64{1, math.Pi}, 8},
		{[]float64{0, math.Copysign(0, -1)}, 8},
		{[]float64{1, math.NaN(), math.Inf(1)}, 8},
	} {
		packed := packNumbers(c.all)
		for i, want := range c.all {
			if got := packed.at(i); math.Float64bits(got) != math.Float64bits(want) {
				t.Errorf("%v of %v came back as %v", want, c.all, got)
			}
		}
		if bytes := (4*len(packed.scaled) + 8*len(packed.plain)) / len(c.all); bytes != c.bytes {
			t.Errorf("%v take %d bytes each, want %d", c.all, bytes, c.bytes)
		}
	}
}
