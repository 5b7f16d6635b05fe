package solver_test

import (
	"math"
	"strings"
	"testing"

	"github.com/orbitlabel/orbitlabel/solver"
)

// compass returns four features whose leaders run straight out to the middles of their labels.
func compass(leader solver.Leader) (solver.Instance, solver.Labeling) {
	in, l := solver.Instance{Leader: leader}, solver.Labeling{Status: solver.Optimal}
	for k := range 4 {
		radius, angle := 0.5+float64(k)/10, float64(k)*turn/4
		in.Features = append(in.Features, at(radius, angle, 1))
		l.Labels = append(l.Labels, solver.Label{Start: angle - turn/8, Port: angle})
		l.Length += 1 - radius
	}
	l.LowerBound = l.Length
	return in, l
}

func TestVerifyFindsEachFault(t *testing.T) {
	type (
		instance = solver.Instance
		labeling = solver.Labeling
	)
	swap := func(_ *instance, l *labeling) {
		l.Labels[0], l.Labels[1] = l.Labels[1], l.Labels[0]
		l.Labels[0].Sweep, l.Labels[1].Sweep = turn/4, -turn/4
	}
	faults := map[string]func(*instance, *labeling){
		"there is no labeling":       func(_ *instance, l *labeling) { l.Status = solver.Unknown },
		"3 labels for 4 features":    func(_ *instance, l *labeling) { l.Labels = l.Labels[1:] },
		"not a finite number":        func(_ *instance, l *labeling) { l.Labels[2].Port = math.NaN() },
		"does not end where":         func(_ *instance, l *labeling) { l.Labels[2].Start += 1e-4 },
		"the next in order, label 1": func(in *instance, l *labeling) { in.Order = solver.OrderLocked; swap(in, l) },
		"label 1 is not where":       func(in *instance, _ *labeling) { in.Features[1].Ratio = new(0.4) },
		"label 0 is not where":       func(in *instance, _ *labeling) { in.Ratios, in.Margin = solver.RatiosFree, 0.8 },
		"label 2 is not a candidate": func(in *instance, _ *labeling) { in.Candidates = []float64{0, turn / 4, 3, -turn / 4} },
		"ratio of label 3 differs":   func(in *instance, l *labeling) { in.Ratios = solver.RatiosFreeUniform; l.Labels[3].Port += 0.1 },
		"leaders 0 and 1 cross":      func(in *instance, l *labeling) { swap(in, l); in.Features[1], l.Labels[1].Sweep = at(0.6, 2, 1), -2 },
		"the leaders measure":        func(_ *instance, l *labeling) { l.Length += 1e-3 },
		"is above the length":        func(_ *instance, l *labeling) { l.LowerBound += 1e-3 },
		"the status is optimal":      func(_ *instance, l *labeling) { l.LowerBound -= 1e-3 },
		"1 near misses are given":    func(_ *instance, l *labeling) { l.NearMisses = 1 },
	}
	for _, leader := range leaders {
		if err := solver.Verify(compass(leader)); err != nil {
			t.Fatal(err)
		}
		for want, spoil := range faults {
			in, l := compass(leader)
			spoil(&in, &l)
			if err := solver.Verify(in, l); err == nil || !strings.Contains(err.Error(), want) {
				t.Errorf("%s: got %v, want %q", leader, err, want)
			}
		}
	}
}

func TestVerifyFollowsTheArc(t *testing.T) {
	for sweep, want := range map[float64]string{0.1: "arc of leader 3 does not end under its port", turn: "and 3 cross"} {
		in, l := compass(solver.OrbitalRadial)
		l.Labels[3].Sweep = sweep
		if err := solver.Verify(in, l); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("got %v, want %q", err, want)
		}
	}
}
