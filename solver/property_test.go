package solver_test

import (
	"math"
	"math/cmplx"
	"reflect"
	"slices"
	"sync"
	"testing"

	"github.com/orbitlabel/orbitlabel/solver"
)

func TestSmallInstancesAgreeWithEnumeration(t *testing.T) {
	for _, v := range variants() {
		t.Run(v.String(), func(t *testing.T) {
			t.Parallel()
			for seed := range 12 {
				in := v.solvable(t, seeded(seed), 2+seed%4)
				if seed >= 8 { // which can leave a locked order with no labeling
					slices.Reverse(in.Features)
				}
				found, best := enumerate(in), solve(t, in, solver.Best)
				switch {
				case best.Status == solver.Infeasible && seed >= 8 && math.IsInf(found, 1):
				case best.Status != solver.Optimal || best.Length > found+1e-5:
					t.Errorf("seed %d: %s at %v by %s, and enumeration found %v", seed, best.Status, best.Length, best.Method, found)
				case seed < 8 && v.order == solver.OrderFree && v.ratios != "free-uniform" && found > 1.25*best.Length:
					t.Errorf("seed %d: enumeration found only %v, too far from %v to test it", seed, found, best.Length)
				}
				if fast := solve(t, in, solver.Fast); fast.LowerBound > found+1e-5 {
					t.Errorf("seed %d: the fast bound %v is above %v", seed, fast.LowerBound, found)
				}
			}
		})
	}
}

// At this size the heuristics and their bounds come into play.
func TestEveryEffortLabelsEveryVariant(t *testing.T) {
	for i, v := range variants() {
		t.Run(v.String(), func(t *testing.T) {
			t.Parallel()
			in := v.solvable(t, seeded(i), 16)
			fast, normal := solve(t, in, solver.Fast), solve(t, in, solver.Normal)
			if len(normal.Labels) == 0 || fast.Status == solver.Infeasible {
				t.Fatalf("there is a labeling, but the answers are %s and %s", fast.Status, normal.Status)
			}
			if fast.LowerBound > normal.Length+1e-5 || len(fast.Labels) > 0 && normal.LowerBound > fast.Length+1e-5 {
				t.Errorf("a bound is above a labeling: %v to %v, and %v to %v", fast.LowerBound, fast.Length, normal.LowerBound, normal.Length)
			}
		})
	}
}

func turned(in solver.Instance, angle float64) solver.Instance {
	in.Features, in.Candidates = slices.Clone(in.Features), slices.Clone(in.Candidates)
	for i, f := range in.Features {
		p := complex(f.X, f.Y) * cmplx.Rect(1, angle)
		in.Features[i].X, in.Features[i].Y = real(p), imag(p)
	}
	for i := range in.Candidates {
		in.Candidates[i] += angle
	}
	return in
}

func mirrored(in solver.Instance) solver.Instance {
	in = turned(in, 0)
	slices.Reverse(in.Features)
	for i, f := range in.Features {
		if in.Features[i].Y = -f.Y; f.Ratio != nil {
			in.Features[i].Ratio = new(1 - *f.Ratio)
		}
	}
	for i := range in.Candidates {
		in.Candidates[i] *= -1
	}
	return in
}

func TestTurningAndMirroringKeepTheOptimum(t *testing.T) {
	for i, v := range variants() {
		t.Run(v.String(), func(t *testing.T) {
			t.Parallel()
			random := seeded(i)
			in := v.solvable(t, random, 6)
			want := solve(t, in, solver.Best)
			for name, image := range map[string]solver.Instance{"turned": turned(in, turn*random.Float64()), "mirrored": mirrored(in)} {
				if got := solve(t, image, solver.Best); got.Status != solver.Optimal || math.Abs(got.Length-want.Length) > 1e-5 {
					t.Errorf("%s: %s at %v, want optimal at %v", name, got.Status, got.Length, want.Length)
				}
			}
		})
	}
}

func TestConcurrentCallsGiveOneAnswer(t *testing.T) {
	for _, leader := range leaders {
		in := textLabels(leader).scattered(seeded(1), 30)
		in.Clearance = 0.015
		want := solve(t, in, solver.Normal)
		var calls sync.WaitGroup
		for range 4 {
			calls.Go(func() {
				if got, err := solver.Solve(t.Context(), in, solver.Options{}); err != nil || !reflect.DeepEqual(got, want) {
					t.Errorf("%s: got %v, %v; want %v", leader, got, err, want)
				}
			})
		}
		calls.Wait()
	}
}

func TestNoLockedRatioBeatsTheSharedOne(t *testing.T) {
	for _, v := range variants() {
		if v.ratios != "free-uniform" || v.equalSizes || v.candidates {
			continue
		}
		t.Run(v.String(), func(t *testing.T) {
			t.Parallel()
			for seed := range 10 {
				in := v.solvable(t, seeded(seed), 4+seed%3)
				in.Margin = 0
				shared := solve(t, in, solver.Best)
				in.Ratios = solver.RatiosLocked
				for k := range 41 {
					for i := range in.Features {
						in.Features[i].Ratio = new(float64(k) / 40)
					}
					if l := solve(t, in, solver.Normal); shared.Status != solver.Optimal || len(l.Labels) > 0 && l.Length < shared.LowerBound-1e-8 {
						t.Fatalf("seed %d: %s at %v, but ratio %d/40 gives %v", seed, shared.Status, shared.Length, k, l.Length)
					}
				}
			}
		})
	}
}
