package leaders

import (
	"context"
	"slices"

	"github.com/orbitlabel/orbitlabel/solver"
)

const (
	// faithful is how far from its true place a dot may be drawn without a remark, in millimetres.
	faithful = 1
	// Furthest is the limit with orbital-radial leaders, whose arcs would otherwise merge in a crowd.
	Furthest = 3
)

// spreadRules returns the rules for dots of the given radii.
func (p Problem) spreadRules(kind solver.Leader, radii []float64) Rules {
	dot := p.Theme.DotRadius
	rules := Rules{
		Gap:       dotGap * dot,
		Clearance: min(float64(p.Settings.Clearance), Furthest),
		MaxMove:   maxMove(kind) * (1 - 1e-9),
	}
	fromRim := 0.85 // in radii; any more would use up the move that a crowd at the rim needs to part
	if kind == solver.OrbitalRadial {
		fromRim = 1.7
		rules.Clearance = max(rules.Clearance, 3*p.Theme.LeaderWidth) // arcs must not merge, whatever was asked
	}
	for _, radius := range radii {
		extra := radius - dot
		if !p.Sized {
			extra *= dotGap / 2 // the space round a dot shrinks with it
		}
		rules.Extra = append(rules.Extra, extra)
		rules.Limits = append(rules.Limits, p.Radius-min(fromRim*min(radius, dot), Furthest/2.0))
	}
	return rules
}

func maxMove(kind solver.Leader) float64 {
	if kind == solver.OrbitalRadial {
		return Furthest
	}
	return faithful
}

// ease moves dots off the leaders that the solver could not steer around them, and parts arcs
// that would merge. That makes a new instance, which needs a bound of its own.
func (p Problem) ease(ctx context.Context, instance solver.Instance, labeling solver.Labeling, rules Rules) (solver.Instance, solver.Labeling, error) {
	rules.Gap = 2.4 * p.Theme.DotRadius
	lines := Ease(p.lines(instance, labeling), p.homes(), rules)
	if lines == nil {
		return instance, labeling, nil
	}
	moved, eased := instance, labeling
	moved.Features, eased.Labels = slices.Clone(instance.Features), slices.Clone(labeling.Labels)
	for i, l := range lines {
		moved.Features[i].X, moved.Features[i].Y, eased.Labels[i].Sweep = l.Dot.X/p.Radius, l.Dot.Y/p.Radius, l.Sweep
	}
	eased, err := solver.Assess(ctx, moved, eased)
	if err != nil {
		// Unless the run was stopped, the crowd is too tight to ease, and the first labeling stands.
		return instance, labeling, ctx.Err()
	}
	return moved, eased, nil
}
