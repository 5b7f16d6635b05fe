package layout

import (
	"context"
	"slices"

	"github.com/orbitlabel/orbitlabel/config"
	"github.com/orbitlabel/orbitlabel/layout/internal/frames"
	"github.com/orbitlabel/orbitlabel/layout/internal/leaders"
	"github.com/orbitlabel/orbitlabel/layout/internal/page"
	"github.com/orbitlabel/orbitlabel/layout/internal/ring"
)

// settlement is an arrangement whose labels have their places.
type settlement struct {
	arrangement
	view     frames.View
	solution leaders.Solution
	strayed  bool   // some label is not at its pin
	spoken   string // the labels by priority, for those who cannot see the page
}

// settle chooses the labels and solves for their places. Rows whose labels cannot stand in their true
// directions are passed over, at first in favour of others. Each round bars a row, so this ends.
func (s *subject) settle(ctx context.Context) (settlement, error) {
	const refills = 3
	for round := 0; ; round++ {
		settled, lost, err := trySettling(ctx, s)
		if err != nil || len(lost) == 0 {
			return settled, err
		}
		if round >= refills {
			lost = append(lost, unlabelled(s.rows, settled.plan.Labels)...)
		}
		for _, r := range lost {
			s.barred[r.Index] = true
		}
	}
}

// trySettling is one round of settle. It is complete only if no row is lost.
func trySettling(ctx context.Context, s *subject) (t settlement, lost []frames.Row, err error) {
	if t.arrangement, err = s.arrange(); err != nil {
		return t, nil, err
	}
	if lost = crowdedOut(s, t.plan); len(lost) > 0 {
		return t, lost, nil
	}
	view, ofView := s.stage(t.arrangement)
	t.view, t.spoken = view, description(page.Join(t.subtitle, countsRemark(s, t.plan)), t.plan)
	ring.Sort(t.plan.Labels, s.job.Leaders.Order, s.locale)
	var ofPins []string
	if t.solution, ofPins, err = s.edits.solve(ctx, s.problem(t.arrangement, view), t.plan.Labels); err != nil {
		return t, nil, err
	}
	t.strayed = len(ofPins) > 0
	lost, ofBearings := astray(s, t.plan, t.solution)
	t.warnings = slices.Concat(t.warnings, ofView, ofPins, ofBearings)
	return t, lost, nil
}

// variant returns the figure with other settings.
func (s *subject) variant(change func(*config.Job)) *subject {
	v := *s
	v.setup = new(*s.setup)
	change(&v.job)
	v.kind = kindOf(&v.job)
	return &v
}
