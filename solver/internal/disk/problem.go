// Package disk is the model that all methods share: features, layouts and the geometry of leaders.
package disk

import (
	"cmp"
	"math"
	"slices"
)

// sameRadius is the difference below which two radii count as equal.
const sameRadius = 1e-9

// Feature is a point and the demands of its label.
type Feature struct {
	X, Y   float64
	Span   float64 // the angle that the label covers
	Lo, Hi float64 // the port lies from Lo to Hi past the label's start

	R, Angle float64 // polar coordinates, with Angle in [0, 2π)
	Rank     int     // how many features are further in
}

// Central reports whether the feature is at the centre, where its angle means nothing.
func (f *Feature) Central() bool { return f.R < sameRadius }

// Rules are the parts of a problem that apply to all features.
type Rules struct {
	Orbital     bool
	LockedOrder bool
	Candidates  Candidates
	Clearance   float64
	// Slack is the angle that the labels leave free, to be divided between them at will.
	Slack float64
	// Blank is the span of one more arc, which has no feature. In any order of the labels it follows
	// the last. A problem cannot have both slack and a blank.
	Blank float64
	// SharedRatio lets a bound assume that all ports have one ratio. A layout need not keep to it.
	SharedRatio bool
	// Wishes, if there are any, are parallel to the features. Only annealing heeds them.
	Wishes []Wish
}

// Problem is an instance as the methods see it. They never change it.
type Problem struct {
	Rules
	Features []Feature
	Outward  []int // the features by rank
}

// NewProblem takes over the features, and fills in their polar coordinates and ranks.
func NewProblem(features []Feature, rules Rules) *Problem {
	for i := range features {
		f := &features[i]
		f.R, f.Angle = min(1, math.Hypot(f.X, f.Y)), Wrap(math.Atan2(f.Y, f.X))
	}
	mergeAngles(features)
	return &Problem{Rules: rules, Features: features, Outward: rank(features)}
}

// mergeAngles makes angles equal that differ by rounding alone.
func mergeAngles(features []Feature) {
	var previous float64
	for _, i := range SortedBy(len(features), func(i int) float64 { return features[i].Angle }) {
		switch f := &features[i]; {
		case f.Angle > Turn-Epsilon:
			f.Angle = 0
		case f.Angle < previous+Epsilon:
			f.Angle = previous
		default:
			previous = f.Angle
		}
	}
}

// rank orders the features by radius. Among equal radii, the one listed first is further in.
func rank(features []Feature) (outward []int) {
	outward = SortedBy(len(features), func(i int) float64 { return features[i].R })
	for rest := outward; len(rest) > 0; {
		equal := 1
		for equal < len(rest) && features[rest[equal]].R-features[rest[0]].R < sameRadius {
			equal++
		}
		slices.Sort(rest[:equal])
		rest = rest[equal:]
	}
	for rank, i := range outward {
		features[i].Rank = rank
	}
	return outward
}

// EqualSpans reports whether all labels are of one size.
func (p *Problem) EqualSpans() bool {
	return !slices.ContainsFunc(p.Features, func(f Feature) bool { return f.Span != p.Features[0].Span })
}

// largeSpan is the span from which an arc is too large for local search to carry round the ring.
const largeSpan = Turn / 8

// Skewed reports whether a few arcs fill much of the ring, as in most donuts.
func (p *Problem) Skewed() bool {
	return p.Blank > largeSpan || slices.ContainsFunc(p.Features, func(f Feature) bool { return f.Span > largeSpan })
}

// WithoutClearance returns a copy of the problem in which near misses are free.
func (p *Problem) WithoutClearance() *Problem {
	q := *p
	q.Clearance = 0
	return &q
}

// WithoutCandidates returns a copy of the problem in which ports may be anywhere.
func (p *Problem) WithoutCandidates() *Problem {
	q := *p
	q.Candidates = nil
	return &q
}

// WithRatios returns a copy of the problem in which every ratio may be from lo to hi.
func (p *Problem) WithRatios(lo, hi float64) *Problem {
	q := *p
	q.Features = slices.Clone(p.Features)
	for i := range q.Features {
		f := &q.Features[i]
		f.Lo, f.Hi = lo*f.Span, hi*f.Span
	}
	return &q
}

// ListedOrder returns the features as they were given.
func (p *Problem) ListedOrder() []int { return indexes(len(p.Features)) }

func indexes(n int) []int {
	order := make([]int, n)
	for i := range order {
		order[i] = i
	}
	return order
}

// SortedBy returns the numbers of n features in the order of a key. Equal ones keep their order.
func SortedBy(n int, key func(feature int) float64) []int {
	order := indexes(n)
	slices.SortStableFunc(order, func(i, j int) int { return cmp.Compare(key(i), key(j)) })
	return order
}

// AroundInnermost returns the given features but for the innermost, sorted by angle. Those at one
// angle keep their order.
func (p *Problem) AroundInnermost(features []int) []int {
	others := slices.DeleteFunc(slices.Clone(features), func(i int) bool { return i == p.Outward[0] })
	slices.SortStableFunc(others, func(i, j int) int { return cmp.Compare(p.Features[i].Angle, p.Features[j].Angle) })
	return others
}
