// Package leaders places the dots of labelled rows and joins them to the ring. It moves crowded
// dots apart, puts the problem to the solver, and eases dots off the leaders that still touch them.
package leaders

import (
	"context"
	"math"

	"github.com/tdewolff/canvas"

	"github.com/orbitlabel/orbitlabel/config"
	"github.com/orbitlabel/orbitlabel/internal/scene"
	"github.com/orbitlabel/orbitlabel/layout/internal/theme"
	"github.com/orbitlabel/orbitlabel/solver"
)

// Solver is the type of [solver.Solve].
type Solver func(context.Context, solver.Instance, solver.Options) (solver.Labeling, error)

// Problem is the sites to join to the rim of a disk about the origin. Lengths are millimetres.
type Problem struct {
	Sites    []Site  // in ring order, if the settings lock it
	Slack    float64 // room to leave between labels, in the unit of their sizes
	Blank    float64 // the size of an arc that has no site
	Sized    bool    // the sites' radii mean something, and must not shrink
	Radius   float64
	Em       float64
	Settings config.Leaders
	Theme    *theme.Theme
	Solver   Solver
}

// Site is a labelled row: its true place, the radius of its dot, and its label's share of the ring.
type Site struct {
	At              canvas.Point
	DotRadius, Size float64
	Wish            solver.Wish // where its label should stand, if that matters
}

// Solution is a verified labeling, and its leaders on the page.
type Solution struct {
	Instance solver.Instance
	Labeling solver.Labeling
	Fallback string   // what replaced the leaders that were asked for, if anything
	Leaders  []Leader // parallel to the sites
	Blank    Arc
	Moved    int // dots that are drawn over a millimetre from their true places

	draft draft
}

// Arc is a part of the ring, in radians.
type Arc struct{ Start, Span float64 }

// Leader is a dot, its line, and the arc of the ring that it leads to.
type Leader struct {
	line
	Arc
	DotRadius, PortAngle float64
}

// Solve places the dots and labels, and joins them.
func (p Problem) Solve(ctx context.Context) (Solution, error) {
	if len(p.Sites) == 0 {
		return Solution{}, nil
	}
	var last solver.Status
	for _, try := range attempts(p.Settings) {
		rules := p.spreadRules(try.leader, p.fittingRadii(maxMove(try.leader)))
		s, err := p.solve(ctx, p.instance(try, spread(p.homes(), rules)), rules, try.fallback)
		if err != nil {
			return Solution{}, err
		}
		if len(s.Leaders) > 0 {
			return p.offDots(ctx, s)
		}
		last = s.Labeling.Status
	}
	return Solution{}, unsolved(p.Settings, last)
}

// solve returns a solution that has only a status, if no labeling is found.
func (p Problem) solve(ctx context.Context, instance solver.Instance, rules Rules, fallback string) (Solution, error) {
	labeling, err := p.Solver(ctx, instance, solver.Options{Effort: solver.Effort(p.Settings.Effort)})
	if err != nil || len(labeling.Labels) == 0 {
		return Solution{Labeling: labeling}, err
	}
	if labeling, err = p.steer(ctx, instance, labeling); err != nil {
		return Solution{}, err
	}
	return p.finish(ctx, draft{instance, labeling, rules}, fallback)
}

// offDots solves again if a straight leader or two still run through dots, and keeps the better solution.
// The solver overlooks a dot that is within twice the clearance of a leader's own, so it is given half as much.
// Where more dots are struck the crowd has no room, and a ring of many labels takes too long to solve twice.
func (p Problem) offDots(ctx context.Context, first Solution) (Solution, error) {
	const few, mostSites = 2, 16
	instance := first.draft.instance
	if instance.Leader == solver.OrbitalRadial || instance.Clearance == 0 || len(p.Sites) > mostSites {
		return first, nil
	}
	struck := p.struck(first)
	if struck == 0 || struck > few {
		return first, nil
	}
	instance.Clearance /= 2
	second, err := p.solve(ctx, instance, first.draft.rules, first.Fallback)
	if err != nil || len(second.Leaders) > 0 && p.struck(second) < struck {
		return second, err
	}
	return first, nil
}

// struck counts how often a leader touches another's dot.
func (p Problem) struck(s Solution) (n int) {
	for i, l := range s.Leaders {
		for j, other := range s.Leaders {
			if i != j && l.Distance(other.Dot) < other.DotRadius+p.Theme.LeaderWidth/2 {
				n++
			}
		}
	}
	return n
}

// finish turns a draft into leaders on the page.
func (p Problem) finish(ctx context.Context, d draft, fallback string) (Solution, error) {
	// A wrong map looks like a right one, so the answer is checked before it is used.
	if err := solver.Verify(d.instance, d.labeling); err != nil {
		return Solution{}, err
	}
	instance, labeling, err := p.ease(ctx, d.instance, d.labeling, d.rules)
	if err != nil {
		return Solution{}, err
	}
	s, err := p.solution(instance, labeling, fallback)
	s.draft = d
	return s, err
}

func (p Problem) homes() []canvas.Point {
	homes := make([]canvas.Point, len(p.Sites))
	for i, site := range p.Sites {
		homes[i] = site.At
	}
	return homes
}

// span returns the angle of a part of the ring, given its size.
func (p Problem) span(size float64) float64 {
	total := p.Slack + p.Blank
	for _, site := range p.Sites {
		total += site.Size
	}
	return 2 * math.Pi * size / total
}

// lines returns the leaders of a labeling, in millimetres.
func (p Problem) lines(instance solver.Instance, labeling solver.Labeling) []line {
	lines := make([]line, len(labeling.Labels))
	for i, label := range labeling.Labels {
		feature := instance.Features[i]
		lines[i] = line{
			Dot: canvas.Point{X: feature.X, Y: feature.Y}.Mul(p.Radius), Port: scene.Polar(canvas.Point{}, p.Radius, label.Port),
			Orbital: instance.Leader == solver.OrbitalRadial, Sweep: label.Sweep,
		}
	}
	return lines
}

func (p Problem) solution(instance solver.Instance, labeling solver.Labeling, fallback string) (Solution, error) {
	s, lines := Solution{Fallback: fallback}, p.lines(instance, labeling)
	for i, radius := range p.dotRadii(lines) {
		label, site := labeling.Labels[i], p.Sites[i]
		s.Leaders = append(s.Leaders, Leader{lines[i], Arc{label.Start, p.span(site.Size)}, radius, label.Port})
		if lines[i].Dot.Sub(site.At).Length() > unremarked {
			s.Moved++
		}
	}
	if labeling.BlankStart != nil {
		s.Blank = Arc{*labeling.BlankStart, p.span(p.Blank)}
	}
	// What is stored has no gaps, so that readers of format 1 can use it.
	var err error
	s.Instance, s.Labeling, err = solver.Fill(instance, labeling)
	return s, err
}
