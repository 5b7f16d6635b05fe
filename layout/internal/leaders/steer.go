package leaders

import (
	"context"
	"slices"

	"github.com/orbitlabel/orbitlabel/solver"
)

// steer draws the labels towards their sites' wishes, if they have any.
func (p Problem) steer(ctx context.Context, instance solver.Instance, shortest solver.Labeling) (solver.Labeling, error) {
	if !slices.ContainsFunc(p.Sites, func(s Site) bool { return s.Wish.Pull > 0 }) {
		return shortest, nil
	}
	wishes := make([]solver.Wish, len(p.Sites))
	for i, site := range p.Sites {
		wishes[i] = site.Wish
	}
	return solver.Steer(ctx, instance, shortest, wishes, solver.Options{Effort: solver.Effort(p.Settings.Effort)})
}
