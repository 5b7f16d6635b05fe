package solver

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"math"
	"math/rand/v2"

	"github.com/orbitlabel/orbitlabel/solver/internal/anneal"
	"github.com/orbitlabel/orbitlabel/solver/internal/disk"
	"github.com/orbitlabel/orbitlabel/solver/internal/work"
)

// Wish says where a label should stand. The zero value leaves it free.
type Wish struct {
	// Port is the angle at which the leader should meet the label.
	Port float64
	// Within is how far from that angle the port may be at no cost.
	Within float64
	// Pull is the length that is worth spending on the wish: a port that is d radians further off
	// costs Pull·(d + 3d²). At 0.3 a label stays unless it is in the way, and at 30 the others make way.
	Pull float64
}

// Steer turns a labeling of an instance into one whose ports are nearer to their wishes, which are
// parallel to the features. It seeks the least sum of length and pull, so a wish may go unmet: the
// caller can tell from the port.
//
// Wishes are no part of the instance. The result is a valid labeling of it, with a plain length and the
// lower bound of l. If l meets every wish, or nothing better is found, it is l.
//
// It returns an error if l is not valid, if a wish or the options are not, or if ctx ends first.
func Steer(ctx context.Context, in Instance, l Labeling, wishes []Wish, opts Options) (Labeling, error) {
	if ctx == nil {
		return Labeling{}, errNilContext
	}
	wished, err := checkWishes(wishes, len(in.Features))
	if err := cmp.Or(ctx.Err(), Verify(in, l), err, checkChoice("effort", opts.Effort, Fast, Normal, Best)); err != nil {
		return Labeling{}, err
	}
	p := in.problem().WithWishes(wished)
	if p.Straying(l.layout()) == 0 {
		return l, nil
	}
	if in.Ratios == RatiosFreeUniform {
		ratio := sharedRatio(p, l.layout())
		p = p.WithRatios(ratio, ratio)
	}
	s := newSearch(p, limitsFor(opts.Effort, p), work.NewBudget(ctx, math.MaxInt64))
	s.offer("", l.layout())
	s.raise("local-search", l.LowerBound)
	s.steer(l.layout())
	if err := ctx.Err(); err != nil {
		return Labeling{}, err
	}
	if s.finder == "" {
		return l, nil
	}
	steered := s.labeling()
	if in.Blank > 0 {
		steered.BlankStart = new(p.BlankStart(s.layout))
	}
	return steered, nil
}

func checkWishes(wishes []Wish, features int) ([]disk.Wish, error) {
	const strongest = 1000
	if len(wishes) != features {
		return nil, fmt.Errorf("there are %d wishes for %d features", len(wishes), features)
	}
	checked := make([]disk.Wish, len(wishes))
	for i, w := range wishes {
		if valid := finite(w.Port) && w.Within >= 0 && w.Pull >= 0 && w.Pull <= strongest; !valid {
			return nil, &fieldError{element("wishes", i), errors.New("it needs a finite port, a within of 0 or more, and a pull from 0 to 1000")}
		}
		checked[i] = disk.Wish(w)
	}
	return checked, nil
}

// sharedRatio reads the ratio of all ports from the widest label, where rounding matters least.
func sharedRatio(p *disk.Problem, layout disk.Layout) float64 {
	i := disk.SortedBy(len(layout), func(i int) float64 { return -p.Features[i].Span })[0]
	f := p.Features[i]
	return disk.Clamp(disk.Near(layout[i].Port-layout[i].Start, f.Span/2), f.Lo, f.Hi) / f.Span
}

// steer anneals from several starts: the wished ports, the best layout so far, and fans about the
// label that is pulled hardest. Those have no crossings, and so help where the others end with some.
func (s *search) steer(given disk.Layout) {
	const (
		fewestRounds = 2
		met          = 0.02 // the cost of straying that is not worth another round
	)
	p := s.problem
	model, random := anneal.NewModel(p, s.budget), rand.New(rand.NewPCG(1, 2))
	if model == nil {
		return
	}
	ports := make([]float64, len(given))
	for i, w := range p.Wishes {
		ports[i] = given[i].Port
		if w.Pull > 0 {
			ports[i] = w.Port
		}
	}
	hardest := disk.SortedBy(len(ports), func(i int) float64 { return -p.Wishes[i].Pull })[0]
	rounds := 3 * s.limits.rounds
	if p.Wishes[hardest].Within > 0 { // a wish that has room is met at once, or seldom at all
		rounds = max(fewestRounds, rounds/4)
	}
	for round := range rounds {
		start := s.layout
		switch {
		case round%3 == 0 || start == nil:
			start = p.Separate(ports)
		case round%3 == 2 && !p.LockedOrder && p.Slack == 0:
			start = anneal.Fan(p, hardest, ports[hardest], random.IntN(len(ports)))
		}
		s.offer("local-search", model.Improve(start, random, s.budget.Part(s.limits.steering+million/4)))
		if round+1 >= fewestRounds && s.layout != nil && p.Straying(s.layout) < met {
			return
		}
	}
}
