package layout

import (
	"slices"

	"github.com/orbitlabel/orbitlabel/config"
	"github.com/orbitlabel/orbitlabel/layout/internal/frames"
	"github.com/orbitlabel/orbitlabel/layout/internal/page"
	"github.com/orbitlabel/orbitlabel/layout/internal/ring"
)

// owedLabels returns how many labels a page should have even at the cost of smaller text or of rays.
// A wide page or a screen has as many as the default page would. These and a narrow page also name
// all of a short list, such as a country's states, where a missing name would look like a fault.
func owedLabels(s *subject, along ring.Along, candidates []ring.Label, room ring.Room) int {
	const (
		narrow      = 100  // millimetres; about a newspaper's widest column
		usualRadius = 27.7 // of the default page's disk, in ems
		leastReach  = 18   // in ems of the smallest text; rays would leave a smaller ring little map
	)
	settings := s.job.Page
	special := room.Beside || settings.Size.Pixels
	switch {
	case !page.TypeFor(&s.job).Free || settings.Bare || s.job.Figures.Split || len(candidates) > usualLabels:
		return 0
	case (special || settings.Size.Width <= narrow) && namesAll(s, len(candidates)):
		return len(candidates)
	case special && room.Reach >= leastReach*s.set.Least:
		return len(along.Fit(candidates, ring.Room{Radius: usualRadius * along.Em}).Labels)
	}
	return 0
}

// namesAll reports whether so many labels are enough for all rows that want one.
func namesAll(s *subject, labels int) bool {
	return !slices.ContainsFunc(s.rows, func(r frames.Row) bool {
		if s.wantsLabel(r) {
			labels--
		}
		return labels < 0
	})
}

// fitOwed sets the labels that are owed along the ring, in the largest text that holds them, or else as rays.
func fitOwed(s *subject, along ring.Along, candidates []ring.Label, room ring.Room) (_ ring.Style, _ ring.Plan, ok bool) {
	const steps = 4
	owed, sizes := owedLabels(s, along, candidates, room), make([]float64, steps+1)
	if owed == 0 {
		return nil, ring.Plan{}, false
	}
	for i := range sizes {
		sizes[i] = s.set.Em - (s.set.Em-s.set.Least)*float64(i)/steps
	}
	fit := func(candidates []ring.Label, size float64) ring.Plan {
		along.Setter = s.set.At(size)
		return along.Fit(candidates, ring.Room{Radius: page.RadiusWithin(room.Reach, size), Reach: room.Reach, Snug: true})
	}
	for _, wanted := range slices.Compact([]int{len(candidates), owed}) {
		for _, size := range sizes {
			if plan := fit(candidates, size); len(plan.Labels) >= wanted {
				return along, plan, true
			}
		}
	}
	along.Tight = true
	if plan := fit(candidates[:owed], s.set.Least); len(plan.Labels) >= owed {
		return along, plan, true
	}
	radial := ring.Radial{Setter: s.set.At(sizes[steps/2]), Gaps: along.Gaps}
	plan := radial.Fit(candidates, room)
	return radial, plan, s.job.Labels.Text != config.TextAlong && len(plan.Labels) >= owed
}
