package solver

import (
	"math"

	"github.com/orbitlabel/orbitlabel/solver/internal/disk"
)

// optimalGap is the share of the length by which an optimal labeling may exceed its bound.
const optimalGap = 1e-6

// incumbent is the best that the methods have found and proven about a problem.
type incumbent struct {
	problem *disk.Problem

	layout  disk.Layout // of least cost, counting near misses; nil if there is none yet
	length  float64
	misses  int
	penalty float64 // for its near misses, its leaders that graze the rim and its unmet wishes
	finder  string

	shortest float64 // the least length of any layout, with near misses or without
	bound    float64
	prover   string
}

func newIncumbent(p *disk.Problem) incumbent {
	b := incumbent{problem: p, length: math.Inf(1), shortest: math.Inf(1), prover: "none"}
	for _, f := range p.Features {
		b.bound += 1 - f.R
	}
	return b
}

func (b *incumbent) cost() float64 { return b.length + b.penalty }

// offer keeps a layout if it is the cheapest so far. It rejects a layout with a crossing, which
// rounding can cause in any method.
func (b *incumbent) offer(method string, layout disk.Layout) {
	if layout == nil {
		return
	}
	p := b.problem
	p.Route(layout)
	length := p.Length(layout)
	if length >= b.cost() {
		return
	}
	if _, _, crossed := p.Crossing(layout, disk.Touch); crossed {
		return
	}
	b.shortest = min(b.shortest, length)
	misses := p.NearMisses(layout, 0)
	penalty := disk.MissCost*float64(misses) + p.Grazing(layout) + p.Straying(layout)
	if length+penalty < b.cost() {
		b.layout, b.length, b.misses, b.penalty, b.finder = layout, length, misses, penalty, method
	}
}

// replace keeps a layout even if it is not the cheapest, unless it has a crossing.
func (b *incumbent) replace(method string, layout disk.Layout) {
	before := *b
	b.length = math.Inf(1)
	b.offer(method, layout)
	if math.IsInf(b.length, 1) {
		*b = before
	}
}

// raise takes a proven bound.
func (b *incumbent) raise(method string, bound float64) {
	if bound > b.bound {
		b.bound, b.prover = bound, method
	}
}

// take takes both parts of an exact method's result.
func (b *incumbent) take(method string, result disk.Result) {
	b.offer(method, result.Layout)
	b.raise(method, result.Bound)
}

// meets reports whether the bound proves a length optimal. For an infinite length, that proves
// that there is no layout.
func (b *incumbent) meets(length float64) bool {
	return b.bound >= length*(1-optimalGap)-2*disk.Epsilon
}

// within reports whether the cost is at most a share above the bound.
func (b *incumbent) within(share float64) bool { return b.cost() <= b.bound*(1+share) || b.settled() }

// proven reports whether the least length is known, or that there is no layout.
func (b *incumbent) proven() bool { return b.meets(b.shortest) }

// settled reports whether nothing is left to gain, not even by avoiding near misses.
func (b *incumbent) settled() bool { return b.meets(b.cost()) }

func (b *incumbent) labeling() Labeling {
	switch {
	case b.layout == nil && math.IsInf(b.bound, 1):
		return Labeling{Status: Infeasible, Method: b.prover}
	case b.layout == nil:
		return Labeling{Status: Unknown, LowerBound: b.bound, Method: "none"}
	}
	l := Labeling{
		Status: Feasible, Length: b.length, LowerBound: min(b.bound, b.shortest),
		NearMisses: b.misses, Method: b.finder, Labels: make([]Label, len(b.layout)),
	}
	if b.meets(b.length) {
		l.Status = Optimal
		if b.prover != "none" {
			l.Method = b.prover
		}
	}
	for i, label := range b.layout {
		l.Labels[i] = Label(label)
	}
	return l
}
