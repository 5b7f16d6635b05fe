package leaders

import (
	"context"
	"math"
	"slices"

	"github.com/tdewolff/canvas"

	"github.com/orbitlabel/orbitlabel/solver"
)

// ease moves dots off the leaders that the solver could not steer around them, and parts arcs
// that would merge. That makes a new instance, which needs a bound of its own.
func (p Problem) ease(ctx context.Context, instance solver.Instance, labeling solver.Labeling, rules Rules) (solver.Instance, solver.Labeling, error) {
	rules.Gap = 2.4 * p.Theme.DotRadius
	lines := easeDots(p.lines(instance, labeling), p.homes(), rules)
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

// easeDots moves dots, with their ports fixed, until no leader passes within the clearance of another
// dot or arc. It returns nil if none does to begin with.
//
// Whatever is too near pushes like a spring, so a crowd that lacks room shares the lack evenly.
// Every dot is pushed to the side that it is on already, which keeps leaders from crossing in all
// but the tightest crowds: the caller must check.
func easeDots(leaders []line, home []canvas.Point, rules Rules) []line {
	const rounds = 200
	e := newEasing(leaders, rules)
	for round := range rounds {
		if met := e.push(); met && round == 0 {
			return nil
		} else if met {
			break
		}
		jammed := true
		for i, force := range e.forces {
			before := e.leaders[i].Dot
			e.leaders[i].Dot = rules.hold(i, before.Add(force.Mul(1/max(2, e.springs[i]))), home[i])
			e.travel[i] += length(e.leaders[i].Dot.Sub(before))
			jammed = jammed && isStill(before, e.leaders[i].Dot)
		}
		if jammed {
			break
		}
	}
	for i, l := range e.leaders {
		e.leaders[i] = leaders[i].from(l.Dot)
	}
	return e.leaders
}

type easing struct {
	Rules
	leaders []line

	dots     [][2]int // pairs that may come too near each other
	arcs     [][2]int // likewise, inner first
	passings []passing

	forces  []canvas.Point
	springs []float64 // how many act on each dot
	travel  []float64 // how far each dot has gone, in all its steps
}

// passing is a dot beside the straight segment of another's leader.
type passing struct {
	leader, dot int
	side        float64 // 1 on the left, -1 on the right
	safe        float64 // they cannot touch until their two dots have travelled so far
}

func newEasing(leaders []line, rules Rules) *easing {
	n := len(leaders)
	e := &easing{Rules: rules, leaders: slices.Clone(leaders), forces: make([]canvas.Point, n), springs: make([]float64, n), travel: make([]float64, n)}
	reach := max(rules.Clearance, rules.widestGap()) + rules.MaxMove
	for i, l := range leaders {
		for j, other := range leaders {
			if i < j && other.Dot.Sub(l.Dot).Length() < reach {
				e.dots = append(e.dots, [2]int{i, j})
			}
			// Of two equal radii, the solver counts the first as further in.
			if above := other.Dot.Length() - l.Dot.Length() + 1e-7*float64(j-i)/float64(n); l.Orbital && above > 0 && above < reach &&
				l.angleTo(other)*l.Dot.Length() < rules.Clearance {
				e.arcs = append(e.arcs, [2]int{i, j})
			}
			if nearest, _ := l.nearestOnSegment(other.Dot); i != j && other.Dot.Sub(nearest).Length() < reach {
				// A dot may touch a leader. Its own leader then tells the side.
				probe := other.Dot.Interpolate(other.Port, 1e-5)
				e.passings = append(e.passings, passing{leader: i, dot: j, side: math.Copysign(1, l.Port.Sub(l.bend()).PerpDot(probe.Sub(nearest)))})
			}
		}
	}
	return e
}

// push works out the forces, and reports whether everything is clear.
func (e *easing) push() (met bool) {
	clear(e.forces)
	clear(e.springs)
	met = true
	// A spring rests a little beyond what is wanted, or it would only approach it.
	spring := func(distance float64) float64 {
		met = met && distance >= e.Clearance
		return 1.04*e.Clearance - distance
	}
	for _, pair := range e.dots {
		d, gap := e.leaders[pair[1]].Dot.Sub(e.leaders[pair[0]].Dot), e.gap(pair[0], pair[1])
		if d.Dot(d) < gap*gap {
			e.part(pair[0], pair[1], direction(d), direction(d), gap-length(d))
		}
	}
	for _, pair := range e.arcs {
		inner, outer := e.leaders[pair[0]].Dot, e.leaders[pair[1]].Dot
		e.part(pair[0], pair[1], direction(inner), direction(outer), spring(length(outer)-length(inner)))
	}
	for i := range e.passings {
		p := &e.passings[i]
		travel := e.travel[p.leader] + e.travel[p.dot] // a leader moves no further than its dot
		if travel < p.safe {
			continue
		}
		l, dot := e.leaders[p.leader], e.leaders[p.dot].Dot
		nearest, along := l.nearestOnSegment(dot)
		away, extra := dot.Sub(nearest), max(-e.Clearance/2, e.extra(p.dot))
		if spare := length(away) - math.Sqrt(1.1)*(e.Clearance+extra); spare > 0 {
			p.safe = travel + spare
			continue
		}
		normal := direction(away)
		if along > 0 {
			normal = direction(l.Port.Sub(l.bend())).Rot90CCW().Mul(p.side)
		}
		lever := normal.Mul(1 - along)
		if l.Orbital {
			lever = canvas.Point{} // its segment stays under its port
		}
		e.part(p.leader, p.dot, lever, normal, spring(away.Dot(normal)-extra))
	}
	return met
}

// part pushes dot a back along one direction, and dot b on along another.
func (e *easing) part(a, b int, back, on canvas.Point, force float64) {
	if force > 0 {
		e.forces[a], e.forces[b] = e.forces[a].Sub(back.Mul(force)), e.forces[b].Add(on.Mul(force))
		e.springs[a]++
		e.springs[b]++
	}
}
