package solver_test

import (
	"fmt"
	"math"
	"math/rand/v2"
	"reflect"
	"slices"
	"testing"

	"github.com/orbitlabel/orbitlabel/solver"
)

const oneDegree = math.Pi / 180

// eachRing runs a test on some random instances of each kind of ring, with each leader.
func eachRing(t *testing.T, test func(t *testing.T, instances []solver.Instance)) {
	t.Helper()
	for _, ring := range []struct {
		name               string
		n                  int
		skew, slack, blank float64
	}{{"names", 24, 0, 0, 0}, {"gaps", 16, 0, 16, 0}, {"donut", 10, 1, 0, 0}, {"other", 10, 1, 0, 0.6}} {
		for _, leader := range []solver.Leader{solver.Straight, solver.OrbitalRadial} {
			random, instances := rand.New(rand.NewPCG(7, 7)), make([]solver.Instance, 12)
			for k := range instances {
				instances[k] = solver.Instance{Leader: leader, Slack: ring.slack, Blank: ring.blank, Clearance: 0.015}
				for i := range ring.n {
					r, angle := 0.9*math.Sqrt(random.Float64()), 2*math.Pi*random.Float64()
					size := (1 + random.Float64()) / math.Pow(float64(i+1), ring.skew)
					instances[k].Features = append(instances[k].Features, solver.Feature{X: r * math.Cos(angle), Y: r * math.Sin(angle), Size: size})
				}
			}
			t.Run(fmt.Sprint(ring.name, "/", leader), func(t *testing.T) { test(t, instances) })
		}
	}
}

func shortest(t *testing.T, in solver.Instance) solver.Labeling {
	t.Helper()
	l, err := solver.Solve(t.Context(), in, solver.Options{})
	if err != nil {
		t.Fatal(err)
	}
	return l
}

// steered also checks that the result is valid, and claims no more than was proven.
func steered(t *testing.T, in solver.Instance, from solver.Labeling, wishes []solver.Wish) solver.Labeling {
	t.Helper()
	l, err := solver.Steer(t.Context(), in, from, wishes, solver.Options{})
	if err != nil {
		t.Fatal(err)
	}
	if err := solver.Verify(in, l); err != nil {
		t.Fatal(err)
	}
	if l.LowerBound > from.LowerBound+1e-9 {
		t.Errorf("the bound rose from %v to %v", from.LowerBound, l.LowerBound)
	}
	return l
}

func degreesApart(a, b float64) float64 { return math.Abs(math.Remainder(a-b, 2*math.Pi)) / oneDegree }

func TestSteerPinsOneLabel(t *testing.T) {
	eachRing(t, func(t *testing.T, instances []solver.Instance) {
		met := 0
		for k, in := range instances {
			from, wishes, i := shortest(t, in), make([]solver.Wish, len(in.Features)), k%len(in.Features)
			wishes[i] = solver.Wish{Port: from.Labels[i].Port + 40*oneDegree, Pull: 30}
			if degreesApart(steered(t, in, from, wishes).Labels[i].Port, wishes[i].Port) < 1 {
				met++
			}
		}
		want := len(instances)
		if instances[0].Slack == 0 {
			want /= 3 // the labels of a full ring often cannot make way without a crossing
		}
		if met < want {
			t.Errorf("%d of %d pins are met, want %d", met, len(instances), want)
		}
	})
}

func TestSteerHoldsLabelsStillWhenSizesDrift(t *testing.T) {
	eachRing(t, func(t *testing.T, instances []solver.Instance) {
		var jumps, afresh, labels int
		var length, least float64
		random := rand.New(rand.NewPCG(3, 3))
		for _, in := range instances {
			var wishes []solver.Wish
			for i, l := range shortest(t, in).Labels {
				wishes = append(wishes, solver.Wish{Port: l.Port, Pull: 0.3})
				in.Features[i].Size *= 0.95 + 0.1*random.Float64()
			}
			from := shortest(t, in)
			held := steered(t, in, from, wishes)
			for i, w := range wishes {
				jumps += int(min(1, degreesApart(held.Labels[i].Port, w.Port)/30))
				afresh += int(min(1, degreesApart(from.Labels[i].Port, w.Port)/30))
			}
			labels, length, least = labels+len(wishes), length+held.Length, least+from.Length
		}
		if jumps > afresh || jumps*50 > labels || length > 1.05*least {
			t.Errorf("%d of %d labels jump, against %d afresh, at %.3f times the length", jumps, labels, afresh, length/least)
		}
	})
}

func TestSteerKeepsTheRulesOfTheInstance(t *testing.T) {
	features := []solver.Feature{{X: 0.3, Size: 1}, {Y: 0.3, Size: 2}, {X: -0.3, Size: 1}, {Y: -0.3, Size: 1.5}}
	var candidates []float64
	for k := range 72 {
		candidates = append(candidates, float64(5*k)*oneDegree)
	}
	for name, in := range map[string]solver.Instance{
		"locked order": {Order: solver.OrderLocked},
		"free ratios":  {Ratios: solver.RatiosFree, Margin: 0.1},
		"shared ratio": {Ratios: solver.RatiosFreeUniform},
		"candidates":   {Ratios: solver.RatiosFree, Candidates: candidates},
	} {
		in.Features = features
		l := steered(t, in, shortest(t, in), []solver.Wish{{Port: 40 * oneDegree, Pull: 30}, {}, {}, {}})
		if off := degreesApart(l.Labels[0].Port, 40*oneDegree); off > 1 {
			t.Errorf("%s: the port is %.1f° off", name, off)
		}
	}
}

func TestSteerLeavesWhatMeetsItsWishes(t *testing.T) {
	in := solver.Instance{Features: []solver.Feature{{X: 0.5, Size: 1}, {X: -0.5, Size: 1}}}
	from, wishes := shortest(t, in), []solver.Wish{{Port: 0.2, Within: 0.3, Pull: 30}, {}}
	if l := steered(t, in, from, wishes); !reflect.DeepEqual(l, from) {
		t.Errorf("got %+v, want %+v", l, from)
	}
	for _, bad := range [][]solver.Wish{nil, slices.Repeat([]solver.Wish{{Pull: -1}}, 2), {{Port: math.NaN()}, {}}} {
		if _, err := solver.Steer(t.Context(), in, from, bad, solver.Options{}); err == nil {
			t.Errorf("%v was accepted", bad)
		}
	}
}
