package solver_test

import (
	"fmt"
	"testing"

	"github.com/orbitlabel/orbitlabel/solver"
)

// BenchmarkSolve goes round ten instances of each kind. It also reports the share that was proven
// optimal, and the mean gap to the bound.
func BenchmarkSolve(b *testing.B) {
	for _, leader := range leaders {
		text, locked, equal := textLabels(leader), textLabels(leader), textLabels(leader)
		locked.order, equal.equalSizes = solver.OrderLocked, true
		for _, c := range []struct {
			variant
			features int
			effort   solver.Effort
		}{
			{text, 30, solver.Normal}, {text, 40, solver.Best}, {text, 100, solver.Best},
			{locked, 1000, solver.Best}, {equal, 200, solver.Best},
		} {
			b.Run(fmt.Sprintf("%s/%d/%s", c.variant, c.features, c.effort), func(b *testing.B) {
				var instances []solver.Instance
				for seed := range 10 {
					instances = append(instances, c.solvable(b, seeded(seed), c.features))
				}
				var proven, gap float64
				for i := 0; b.Loop(); i++ {
					l, err := solver.Solve(b.Context(), instances[i%len(instances)], solver.Options{Effort: c.effort})
					if err != nil || len(l.Labels) == 0 {
						b.Fatal(l.Status, err)
					}
					if gap += 1 - l.LowerBound/l.Length; l.Status == solver.Optimal {
						proven++
					}
				}
				b.ReportMetric(100*proven/float64(b.N), "%proven")
				b.ReportMetric(100*gap/float64(b.N), "%gap")
			})
		}
	}
}

// BenchmarkReach reports for each variant the most features up to which best effort proves the
// optimum of all of five instances. Run it with -benchtime 1x.
func BenchmarkReach(b *testing.B) {
	for _, v := range variants() {
		b.Run(v.String(), func(b *testing.B) {
			for b.Loop() {
				b.ReportMetric(float64(reach(b, v)), "features")
			}
		})
	}
}

func reach(b *testing.B, v variant) (proven int) {
	for _, n := range []int{4, 6, 8, 10, 12, 15, 20, 30, 50, 100, 200, 500, 1000} {
		for seed := range 5 {
			if solve(b, v.solvable(b, seeded(seed), n), solver.Best).Status != solver.Optimal {
				return proven
			}
		}
		proven = n
	}
	return proven
}
