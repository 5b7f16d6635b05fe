package anneal

import (
	"math"
	"math/rand/v2"
	"slices"

	"github.com/orbitlabel/orbitlabel/solver/internal/disk"
	"github.com/orbitlabel/orbitlabel/solver/internal/work"
)

const workPerBearing = 25

// Peel returns a start for the search in which one feature's port is at a given angle, in O(n²) time.
// The other labels are added to either side of that one. Each goes to the feature that is outermost as
// seen from its port, so the features that are left all lie ahead of its leader, and few leaders cross.
func Peel(p *disk.Problem, pivot int, port float64, random *rand.Rand, budget *work.Budget) disk.Layout {
	f, layout := &p.Features[pivot], make(disk.Layout, len(p.Features))
	layout[pivot] = disk.Label{Start: port - (f.Lo+f.Hi)/2, Port: port}
	first := f.SegmentTo(port)
	edges := [...]edge{{layout[pivot].Start + f.Span, 1}, {layout[pivot].Start, -1}}
	left, leftAtBlank := slices.Delete(p.ListedOrder(), pivot, pivot+1), 1+random.IntN(len(layout))
	for len(left) > 0 {
		e := &edges[random.IntN(len(edges))]
		if len(left) == leftAtBlank {
			e.advance(p.Blank)
		}
		k := e.outermost(p, left, &first)
		next := &p.Features[left[k]]
		layout[left[k]] = e.label(next)
		e.advance(next.Span)
		left = slices.Delete(left, k, k+1)
	}
	budget.Spend(workPerBearing * len(layout) * len(layout) / 2)
	return layout
}

// edge is one end of the labels that are placed so far.
type edge struct {
	angle     float64
	direction float64 // in which it grows: 1 for counter-clockwise, or else −1
}

func (e *edge) advance(span float64) { e.angle += e.direction * span }

// label returns the label that a feature would have if it came next.
func (e *edge) label(f *disk.Feature) disk.Label {
	start := min(e.angle, e.angle+e.direction*f.Span)
	return disk.Label{Start: start, Port: start + (f.Lo+f.Hi)/2}
}

// outermost returns the position of the feature whose leader would lean furthest back, of those that
// would not cross the first leader.
func (e *edge) outermost(p *disk.Problem, features []int, first *disk.Segment) (position int) {
	furthest := math.Inf(-1)
	for k, i := range features {
		f := &p.Features[i]
		port := e.label(f).Port
		sin, cos := math.Sincos(port)
		lean := e.direction * (f.X*sin - f.Y*cos) / (1 - f.X*cos - f.Y*sin)
		if lean > furthest && !first.Crosses(new(f.SegmentTo(port)), 0) {
			position, furthest = k, lean
		}
	}
	return position
}
