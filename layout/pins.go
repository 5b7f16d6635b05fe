package layout

import (
	"context"
	"fmt"
	"slices"

	"github.com/orbitlabel/orbitlabel/internal/english"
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
		fewer := *s
		fewer.setup = new(*s.setup)
		fewer.job.Labels.Max = all - without
		if thinned, err := fewer.settle(ctx); err == nil && !thinned.strayed {
			s.set = fewer.set
			thinned.warnings = append(thinned.warnings, fmt.Sprintf("edits: the ring has %s, and not %d; the last were left out to make room for the pins",
				english.Count(len(thinned.plan.Labels), "label"), all))
			return thinned, nil
		}
	}
	return full, ctx.Err()
}
