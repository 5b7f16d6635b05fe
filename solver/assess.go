package solver

import (
	"cmp"
	"context"
	"math"
	"slices"

	"github.com/orbitlabel/orbitlabel/solver/internal/work"
)

// Assess completes a labeling whose labels are already placed, as after its features have moved a
// little. It measures the length and near misses, proves a lower bound and sets the status. It does
// not search, and so takes a small part of the time of Solve.
//
// It returns an error if the instance is invalid, if the labels are not valid for it, or if ctx
// ends first.
func Assess(ctx context.Context, in Instance, l Labeling) (Labeling, error) {
	if ctx == nil {
		return Labeling{}, errNilContext
	}
	if err := cmp.Or(ctx.Err(), in.validate()); err != nil {
		return Labeling{}, err
	}
	p, layout := in.problem(), l.layout()
	if err := verifyGeometry(in, p, l); err != nil {
		return Labeling{}, err
	}
	s := newSearch(p, limitsFor(Normal, p), work.NewBudget(ctx, math.MaxInt64))
	s.layout, s.length = layout, p.Length(layout)
	s.shortest = s.length
	s.relax()
	if err := ctx.Err(); err != nil {
		return Labeling{}, err
	}
	measured := s.labeling()
	l.Status, l.Length, l.LowerBound = measured.Status, measured.Length, measured.LowerBound
	l.NearMisses, l.Labels = p.NearMisses(layout, 0), slices.Clone(l.Labels)
	return l, nil
}
