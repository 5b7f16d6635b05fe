package layout_test

import (
	"context"
	"errors"
	"math"
	"math/rand/v2"
	"testing"

	"github.com/orbitlabel/orbitlabel/internal/scene"
	"github.com/orbitlabel/orbitlabel/internal/testkit/figuretest"
	"github.com/orbitlabel/orbitlabel/solver"
)

func TestWhatIsDrawnIsTheLabeling(t *testing.T) {
	figuretest.EachLeader(t, func(t *testing.T, leader string) {
		for _, setting := range []string{"", "ports: free", "ports: shared", "ports: center", "candidates: 72", "sizes: uniform", donut} {
			f := figuretest.Figure(t, figuretest.Scatter(3, figuretest.Numbered(9)...), leader, setting)
			figuretest.Must(t, solver.Verify(f.Instance, f.Labeling))
			length := 0.0
			for i, shape := range find[scene.Shape](f, "leaders") {
				length += shape.Path.Flatten(0.001).Length() / f.Disk.R
				port := scene.Polar(center(f), f.Disk.R, f.Labeling.Labels[i].Port)
				wantNear(t, "the way from a leader to its port", shape.Path.Pos().Sub(port).Length(), 0, 1e-9)
				wantNear(t, "the way from a port to its sector", distance(outlines(sectors(f)[i].band.Path), port), 0, 0.02)
			}
			wantNear(t, setting+": the length drawn", length, f.Labeling.Length, 1e-3)
			if "leader: "+string(f.Instance.Leader) != leader || f.Fallback != "" {
				t.Errorf("%s: solved with %s, fallback %q", setting, f.Instance.Leader, f.Fallback)
			}
		}
	})
}

func TestOrders(t *testing.T) {
	places := []figuretest.Place{{Name: "b", Lon: 2, Value: 1}, {Name: "C", Lat: 3, Value: 3}, {Name: "Ä", Lon: -4, Value: 2}}
	for order, want := range map[string]string{"input": "b|C|Ä", "label": "Ä|b|C", "value": "C|Ä|b"} {
		f := figuretest.Figure(t, places, plane, "order: "+order, donut, "labels: text", "leader: orbital-radial", "ports: free")
		if got := printed(f, "labels"); got != want || f.Instance.Order != solver.OrderLocked {
			t.Errorf("order %s is %q, want %q", order, got, want)
		}
	}
}

func TestAnImpossibleConstraintIsNamed(t *testing.T) {
	batch, err := figuretest.Plan(t, figuretest.Scatter(1, figuretest.Numbered(5)...), "candidates: 3")
	figuretest.Must(t, err)
	_, err = batch.Compose(t.Context(), batch.Frames[0])
	wantError(t, err, "no crossing-free labeling", "--candidates 3")
}

func TestWithNoConstraintAFigureNeverFails(t *testing.T) {
	figuretest.EachLeader(t, func(t *testing.T, leader string) {
		for seed := range uint64(60) {
			random := rand.New(rand.NewPCG(seed, 3))
			places := figuretest.Scatter(seed, figuretest.Numbered(1+random.IntN(20))...)
			for i := range places {
				// A small grid gives coincident and collinear points, and equal radii.
				places[i].Lon, places[i].Lat = float64(random.IntN(3)), float64(random.IntN(1+int(seed%3)))
				places[i].Value = math.Pow(10, float64(random.IntN(16)))
			}
			if f := figuretest.Figure(t, places, "projection: planar", donut, leader, "effort: fast"); len(f.Labels) != len(places) {
				t.Errorf("seed %d: %d of %d are labelled", seed, len(f.Labels), len(places))
			}
		}
	})
}

func TestComposeStopsWithItsContext(t *testing.T) {
	batch, err := figuretest.Plan(t, figuretest.Scatter(1, figuretest.Numbered(30)...))
	figuretest.Must(t, err)
	ctx, cancel := context.WithCancel(t.Context())
	cancel()
	if _, err := batch.Compose(ctx, batch.Frames[0]); !errors.Is(err, context.Canceled) {
		t.Errorf("got %v", err)
	}
}

func TestAWrongLabelingIsNeverDrawn(t *testing.T) {
	batch, err := figuretest.Plan(t, figuretest.Scatter(1, figuretest.Numbered(6)...), "clearance: 0")
	figuretest.Must(t, err)
	for fault, spoil := range map[string]func(*solver.Labeling){
		"a leader that misses its label": func(l *solver.Labeling) { l.Labels[0].Port += math.Pi },
		"a label too many":               func(l *solver.Labeling) { l.Labels = append(l.Labels, l.Labels[0]) },
	} {
		batch.UseSolver(func(ctx context.Context, in solver.Instance, opts solver.Options) (solver.Labeling, error) {
			labeling, err := solver.Solve(ctx, in, opts)
			spoil(&labeling)
			return labeling, err
		})
		if _, err := batch.Compose(t.Context(), batch.Frames[0]); err == nil {
			t.Errorf("%s was drawn", fault)
		}
	}
}
