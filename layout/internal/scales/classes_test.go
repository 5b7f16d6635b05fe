package scales

import (
	"math"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"

	"github.com/orbitlabel/orbitlabel/internal/locale"
)

func TestWholeNumbersHaveCaptions(t *testing.T) {
	in, err := locale.New("", nil, locale.Format{})
	if err != nil {
		t.Fatal(err)
	}
	for want, numbers := range map[string][]float64{
		"1 2 3 4 5": {1, 2, 2, 5},
		"0 50 100":  {0, 0, 50, 50, 100, 100},
		"-2 -1 0 1": {-2, 0, 1},
	} {
		if got := strings.Join(classify(numbers, nil, nil, 0).captions(in, false), " "); got != want {
			t.Errorf("%v has the swatches %q, want %q", numbers, got, want)
		}
	}
}

func TestLastClassOfCountsIsNotMostOfTheRange(t *testing.T) {
	counts := slices.Concat(slices.Repeat([]float64{0}, 60), slices.Repeat([]float64{1}, 30), slices.Repeat([]float64{2}, 12), []float64{3, 3, 3, 4, 6, 11, 25, 40})
	c := classify(counts, nil, nil, 0)
	if last := c.first(len(c.Breaks)); last < 20 || c.Of(1) != 1 || c.Classes() > mostShades {
		t.Errorf("the breaks are %v", c.Breaks)
	}
}

func TestLabelledRowsDifferInClass(t *testing.T) {
	var incomes []float64
	for i := range 180 {
		incomes = append(incomes, 300*math.Pow(1.034, float64(i)))
	}
	if c := classify(incomes, nil, nil, 10); c.Of(incomes[170]) == c.Of(incomes[179]) {
		t.Errorf("the ten highest share a class of %v", c.Breaks)
	}
}

func TestDivergingClassesKeepTheirSide(t *testing.T) {
	for seed := range uint64(2000) {
		r := rand.New(rand.NewPCG(seed, 0))
		middle, unit, shift := float64(r.IntN(3)*5), []float64{1, 0.01, 7, 1234.5}[r.IntN(4)], r.IntN(30)-5
		numbers := make([]float64, 1+r.IntN(40))
		for i := range numbers {
			numbers[i] = middle + unit*float64(r.IntN(1+i)-shift)
		}
		slices.Sort(numbers)
		c := classify(numbers, nil, &middle, 0)
		for _, v := range numbers {
			if rank := c.rank(c.Of(v)); v < middle && rank >= 0 || v > middle && rank <= 0 || c.whole && v == middle && rank != 0 || c.Classes() > mostShades {
				t.Fatalf("seed %d: %v has rank %d around %v, with breaks %v", seed, v, rank, middle, c.Breaks)
			}
		}
	}
}
