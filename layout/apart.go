package layout

import (
	"context"
	"math"
	"slices"

	"github.com/tdewolff/canvas"

	"github.com/orbitlabel/orbitlabel/layout/internal/spread"
	"github.com/orbitlabel/orbitlabel/solver"
)

// maxMove is the furthest that a dot is drawn from its true place, in millimetres.
const maxMove = 3

// solveApart moves the dots apart and solves. Which arcs would merge is known only from a
// labeling, so orbital-radial leaders take a few rounds, each of which parts the arcs that the
// last one merged.
func (d *draft) solveApart(ctx context.Context, try attempt) (bool, error) {
	const rounds = 8
	home := make([]canvas.Point, len(d.labels))
	for i, l := range d.labels {
		home[i] = d.page.fromDisk(d.view.Project(place(l.Feature))).Sub(d.page.center)
	}
	rules := d.spreadRules()
	var best struct {
		figure  Figure
		labels  []label
		merging float64
	}
	for range rounds {
		for i, dot := range spread.Apart(home, rules) {
			d.labels[i].dot = dot
		}
		solved, err := d.solve(ctx, try)
		if err != nil || try.leader == solver.Straight || !solved && best.labels == nil {
			return solved, err
		} else if !solved {
			break
		}
		merged, merging := d.mergedArcs(0.98 * rules.RadialGap)
		if best.labels == nil || merging < best.merging {
			best.figure, best.labels, best.merging = d.figure, nil, merging
			for _, l := range d.labels {
				best.labels = append(best.labels, *l)
			}
		}
		fresh := slices.DeleteFunc(merged, func(pair [2]int) bool { return slices.Contains(rules.Orbits, pair) })
		if len(fresh) == 0 {
			break
		}
		rules.Orbits = append(rules.Orbits, fresh...)
	}
	d.figure = best.figure
	for i, l := range best.labels {
		*d.labels[i] = l
	}
	return true, nil
}

func (d *draft) spreadRules() spread.Rules {
	dot := d.theme.DotRadius
	return spread.Rules{
		// With the default sizes this is just over twice the clearance, from where the solver keeps
		// each leader off the other's dot.
		Gap:       2.55 * dot,
		RadialGap: min(d.theme.LeaderWidth/2+1.2*dot, d.page.radius/float64(2*len(d.labels))),
		MaxMove:   maxMove * (1 - 1e-9),
		Limit:     d.page.radius - min(1.7*dot, maxMove/2.0),
	}
}

// mergedArcs returns the pairs of labels whose arcs run side by side, less than gap apart, and a
// measure of the harm in which one pair that touches outweighs many that are merely close.
func (d *draft) mergedArcs(gap float64) (pairs [][2]int, merging float64) {
	for j, b := range d.labels {
		for i, a := range d.labels[:j] {
			shortfall := gap - math.Abs(a.dot.Length()-b.dot.Length())
			if shortfall <= 0 {
				continue
			}
			between := angleBetween(a.port-a.sweep/2, b.port-b.sweep/2) - math.Abs(a.sweep/2) - math.Abs(b.sweep/2)
			// Arcs that end within a dot's width of each other also read as one line.
			if between*a.dot.Length() < d.theme.DotRadius {
				pairs, merging = append(pairs, [2]int{i, j}), merging+math.Pow(shortfall, 4)
			}
		}
	}
	return pairs, merging
}
