package solver_test

import (
	"math"
	"testing"

	"github.com/orbitlabel/orbitlabel/solver"
)

func TestNormalEffortProvesASmallDonutWithOneLargeSector(t *testing.T) {
	for seed := range 10 {
		random, in := seeded(seed), solver.Instance{}
		for i := range 12 {
			in.Features = append(in.Features, at(0.9*math.Sqrt(random.Float64()), 2*math.Pi*random.Float64(), math.Pow(float64(i+1), -1.5)))
		}
		if l := solve(t, in, solver.Normal); l.Status != solver.Optimal {
			t.Errorf("seed %d: the length is %.4f, and the bound only %.4f", seed, l.Length, l.LowerBound)
		}
	}
}
