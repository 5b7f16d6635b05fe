package layout

import (
	"cmp"
	"context"
	"fmt"
	"math"
	"slices"

	"github.com/orbitlabel/orbitlabel/internal/english"

	"github.com/orbitlabel/orbitlabel/config"
	"github.com/orbitlabel/orbitlabel/layout/internal/frames"
	"github.com/orbitlabel/orbitlabel/layout/internal/leaders"
	"github.com/orbitlabel/orbitlabel/layout/internal/ring"
	"github.com/orbitlabel/orbitlabel/solver"
)

// settleForPins settles a figure. If a pin is missed, and the user left the number of labels open, it tries with fewer.
func settleForPins(ctx context.Context, s *subject) (settlement, error) {
	full, err := s.settle(ctx)
	given := s.job.Labels.Max != usualLabels || slices.Contains(s.job.Given, "max-labels")
	if err != nil || !full.strayed || given || s.job.Donut() || s.job.Figures.Split || isPoster(s.frame) {
		return full, err
	}
	all := len(full.plan.Labels)
	for _, without := range slices.Compact([]int{0, all / 8, all / 5, all / 3})[1:] {
		fewer := s.variant(func(job *config.Job) { job.Labels.Max = all - without })
		if thinned, err := fewer.settle(ctx); err == nil && !thinned.strayed {
			s.set = fewer.set
			thinned.warnings = append(thinned.warnings, fmt.Sprintf("edits: the ring has %s, and not %d; the last were left out to make room for the pins",
				english.Count(len(thinned.plan.Labels), "label"), all))
			return thinned, nil
		}
	}
	return full, ctx.Err()
}

// pin returns the angle on the page at which a row's label must stand, if there is one.
func (e edits) pin(r frames.Row) (angle float64, pinned bool) {
	if at := e.ofRow[r.Index].At; at != nil {
		return math.Pi/2 - *at*degree, true
	}
	return 0, false
}

// pinWish holds a label harder than any other wish does.
func pinWish(angle float64) solver.Wish { return solver.Wish{Port: angle, Pull: 30} }

// missedPins returns a warning for each label that is not where it was pinned, and how far they are off in all.
// A label stands where its middle is, unless the user has chosen where the ports are.
func (e edits) missedPins(labels []ring.Label, solution leaders.Solution, byPort bool) (warnings []string, total float64) {
	const unnoticed = 2 * degree
	for i, l := range labels {
		leader := solution.Leaders[i]
		at := leader.Start + leader.Span/2
		if byPort {
			at = leader.PortAngle
		}
		angle, pinned := e.pin(l.Row)
		if off := math.Abs(math.Remainder(at-angle, 2*math.Pi)); pinned && off > unnoticed {
			total += off
			warnings = append(warnings, fmt.Sprintf("edits: the label of %q stands %.0f° from its pin at %g°, since no nearer place was found "+
				"that is clear of other labels and crosses no leader; try fewer --max-labels or another --leader", l.Label, off/degree, *e.ofRow[l.Index].At))
		}
	}
	return warnings, total
}

// solve solves a problem, and again with free ports if the user left that open and it brings labels much nearer to their pins.
func (e edits) solve(ctx context.Context, p leaders.Problem, labels []ring.Label) (_ leaders.Solution, warnings []string, _ error) {
	solution, err := p.Solve(ctx)
	if err != nil {
		return solution, nil, err
	}
	byPort := p.Settings.Ports != "" || p.Settings.Candidates > 0
	warnings, off := e.missedPins(labels, solution, byPort)
	if off == 0 || byPort || solution.Instance.Leader != solver.Leader(p.Settings.Kind) {
		return solution, warnings, nil
	}
	p.Settings.Ports = config.PortsFree
	freed, err := p.Solve(ctx)
	if err != nil { // unless the run was stopped, the first solution stands
		return solution, warnings, ctx.Err()
	}
	if fewer, less := e.missedPins(labels, freed, false); less < off/2 {
		freed.Fallback = cmp.Or(freed.Fallback, "free ports")
		return freed, fewer, nil
	}
	return solution, warnings, nil
}
