package layout

import (
	"cmp"
	"fmt"
	"math"
	"slices"

	"github.com/orbitlabel/orbitlabel/config"
	"github.com/orbitlabel/orbitlabel/layout/internal/frames"
	"github.com/orbitlabel/orbitlabel/layout/internal/leaders"
	"github.com/orbitlabel/orbitlabel/layout/internal/ring"
	"github.com/orbitlabel/orbitlabel/solver"
)

// How far a poster's label may be from its row's bearing. Each step leaves the next some room.
const (
	degree       = math.Pi / 180
	plannedAside = 25 * degree
	wishedAside  = 28 * degree
	furthestAway = 30 * degree
)

// directed reports whether a figure's labels must stand in their true directions. An order that the user asked for comes first.
func directed(s *subject) bool { return isPoster(s.frame) && s.job.Leaders.Order == config.OrderFree }

// direction returns the angle on the page at which a row's bearing from the centre points.
func direction(s *subject, r frames.Row) float64 {
	at, north := ground(&s.job, s.frame, 1).Project(r.Point()), s.view.North()
	return math.Atan2(at[1], at[0]) + math.Atan2(north[1], north[0]) - math.Pi/2
}

// wishFor says where a row's label should stand.
func wishFor(s *subject, r frames.Row) solver.Wish {
	switch angle, pinned := s.edits.pin(r); {
	case pinned:
		return pinWish(angle)
	case !directed(s):
		return solver.Wish{}
	case s.edits.forces(r):
		return solver.Wish{Port: direction(s, r), Within: wishedAside, Pull: 30}
	}
	return solver.Wish{Port: direction(s, r), Within: wishedAside, Pull: 10}
}

// crowdedOut takes labels by priority, and returns the rows of those that no longer fit near their bearings.
// That spares most of the solving.
func crowdedOut(s *subject, plan ring.Plan) (lost []frames.Row) {
	if !directed(s) {
		return nil
	}
	whole := plan.Slack
	for _, l := range plan.All() {
		whole += l.Share
	}
	var taken []wantedArc
	allowed := 2 * plannedAside
	for _, l := range plan.Labels {
		arc := wantedArc{math.Remainder(direction(s, l.Row), 2*math.Pi), 2 * math.Pi * l.Share / whole}
		at, _ := slices.BinarySearchFunc(taken, arc, func(a, b wantedArc) int { return cmp.Compare(a.middle, b.middle) })
		taken = slices.Insert(taken, at, arc)
		if need := overflow(taken); l.Forced {
			allowed = max(allowed, need)
		} else if need > allowed {
			taken, lost = slices.Delete(taken, at, at+1), append(lost, l.Row)
		}
	}
	return lost
}

// wantedArc is a label where it would stand if it were alone.
type wantedArc struct{ middle, span float64 }

// overflow returns the most by which a run of arcs, sorted by their middles, must spread to stand side by side.
func overflow(arcs []wantedArc) (most float64) {
	var pushed float64
	for i := range 2 * len(arcs) { // twice round, for a run across the start
		a, b := arcs[i%len(arcs)], arcs[(i+1)%len(arcs)]
		apart := b.middle - a.middle
		if (i+1)%len(arcs) == 0 {
			apart += 2 * math.Pi
		}
		pushed = max(0, pushed+(a.span+b.span)/2-apart)
		most = max(most, pushed)
	}
	return most
}

// astray returns the rows whose labels the solver has left too far from their bearings, and warns of those that are forced.
func astray(s *subject, plan ring.Plan, solution leaders.Solution) (lost []frames.Row, warnings []string) {
	if !directed(s) {
		return nil, nil
	}
	for i, l := range plan.Labels {
		switch off := math.Abs(math.Remainder(solution.Leaders[i].PortAngle-direction(s, l.Row), 2*math.Pi)); {
		case off <= furthestAway, s.edits.ofRow[l.Index].At != nil:
		case l.Forced:
			warnings = append(warnings, fmt.Sprintf("the label of %q stands %.0f° from its true direction; highlight fewer rows, or use --text radial", l.Label, off/degree))
		default:
			lost = append(lost, l.Row)
		}
	}
	return lost, warnings
}
