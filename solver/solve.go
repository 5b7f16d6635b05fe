package solver

import (
	"context"
	"math/rand/v2"

	"github.com/orbitlabel/orbitlabel/solver/internal/chords"
	"github.com/orbitlabel/orbitlabel/solver/internal/disk"
	"github.com/orbitlabel/orbitlabel/solver/internal/sectors"
	"github.com/orbitlabel/orbitlabel/solver/internal/work"
)

// Solve labels an instance. It returns an error only if the instance or the options are invalid,
// or if ctx ends first; an instance without a labeling is told by the status.
func Solve(ctx context.Context, in Instance, opts Options) (Labeling, error) {
	if err := in.validate(); err != nil {
		return Labeling{}, err
	}
	p := in.problem()
	l := Labeling{Status: Unknown, Method: "chords"}
	budget := work.NewBudget(ctx, 1e9)
	var layout disk.Layout
	if p.Orbital {
		layout, l.Method = sectors.Descend(p, budget.Part(1e7)), "sectors"
	} else if !p.LockedOrder {
		random := rand.New(rand.NewPCG(1, 2))
		for range 20 {
			if next := chords.Find(p, random, budget); next != nil && (layout == nil || p.Length(next) < p.Length(layout)) {
				layout = next
			}
		}
	}
	if layout != nil {
		p.Route(layout)
		l.Status, l.Length, l.NearMisses = Feasible, p.Length(layout), p.NearMisses(layout, 0)
		for i, label := range layout {
			l.Labels = append(l.Labels, Label(label))
			l.LowerBound += 1 - p.Features[i].R
		}
	}
	return l, ctx.Err()
}
