package layout

import (
	"context"
	"slices"

	"github.com/tdewolff/canvas"

	"github.com/orbitlabel/orbitlabel/layout/internal/spread"
	"github.com/orbitlabel/orbitlabel/solver"
)

// maxMove is the furthest that a dot is drawn from its true place, in millimetres.
const maxMove = 3

func (d *draft) spreadRules() spread.Rules {
	dot := d.theme.DotRadius
	rules := spread.Rules{
		// With the default sizes this is just over twice the clearance, from where the solver keeps
		// each leader off the other's dot.
		Gap:       2.55 * dot,
		Clearance: min(float64(d.job.Leaders.Clearance), maxMove),
		MaxMove:   maxMove * (1 - 1e-9),
		Limit:     d.page.radius - min(1.7*dot, maxMove/2.0),
	}
	if d.job.Leaders.Kind == string(solver.OrbitalRadial) {
		rules.Clearance = max(rules.Clearance, 3*d.theme.LeaderWidth) // arcs must not merge, whatever was asked
	}
	return rules
}

// moveDotsApart places the dots, and returns their true places.
func (d *draft) moveDotsApart() (home []canvas.Point) {
	for _, l := range d.labels {
		home = append(home, d.page.fromDisk(d.view.Project(place(l.Feature))).Sub(d.page.center))
	}
	for i, dot := range spread.Apart(home, d.spreadRules()) {
		d.labels[i].Dot = dot
	}
	return home
}

// easeDots moves dots off the leaders that the solver could not steer around them, and parts arcs
// that would merge. That makes a new instance, so the solver is asked again: for its bound, and in
// case it now has a better labeling that is as clear.
func (d *draft) easeDots(ctx context.Context, home []canvas.Point) error {
	rules := d.spreadRules()
	rules.Gap = 2.4 * d.theme.DotRadius
	eased := spread.Ease(d.leaders(), home, rules)
	if eased == nil {
		return nil
	}
	instance, labeling := d.withLeaders(eased)
	if solver.Verify(instance, labeling) != nil {
		return nil //nolint:nilerr // the crowd is too tight to ease, and the first labeling stands
	}
	effort := solver.Effort(d.job.Leaders.Effort)
	if instance.Leader == solver.Straight && effort == solver.Normal {
		effort = solver.Fast // the search has been made, and would only be repeated
	}
	again, err := solver.Solve(ctx, instance, solver.Options{Effort: effort})
	if err != nil {
		return err
	}
	if len(again.Labels) > 0 && again.Length <= labeling.Length {
		if d.adopt(instance, again); spread.Ease(d.leaders(), home, rules) == nil {
			return nil
		}
	}
	labeling.LowerBound = min(again.LowerBound, labeling.Length)
	d.adopt(instance, labeling)
	return nil
}

// withLeaders returns the figure's instance and labeling, changed to have the given leaders.
func (d *draft) withLeaders(leaders []spread.Leader) (solver.Instance, solver.Labeling) {
	instance, radius := d.figure.Instance, d.page.radius
	instance.Features = slices.Clone(instance.Features)
	labeling := solver.Labeling{Status: solver.Feasible, Method: d.figure.Labeling.Method, Labels: slices.Clone(d.figure.Labeling.Labels)}
	clearance := instance.Clearance * radius
	for i, l := range leaders {
		instance.Features[i].X, instance.Features[i].Y, labeling.Labels[i].Sweep = l.Dot.X/radius, l.Dot.Y/radius, l.Sweep
		labeling.Length += l.Length() / radius
		if slices.ContainsFunc(leaders, func(other spread.Leader) bool {
			return other.Dot.Sub(l.Dot).Length() >= 2*clearance && l.Distance(other.Dot) < clearance
		}) {
			labeling.NearMisses++
		}
	}
	return instance, labeling
}

func (d *draft) leaders() []spread.Leader {
	leaders := make([]spread.Leader, len(d.labels))
	for i, l := range d.labels {
		leaders[i] = l.Leader
	}
	return leaders
}
