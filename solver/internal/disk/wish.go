package disk

import (
	"math"
	"slices"
)

// Stiffening makes one port that is far from its wish cost more than several that are a little off.
const Stiffening = 3

// Wish draws a port towards an angle, until it is within some angle of it. Without pull it does nothing.
type Wish struct{ Port, Within, Pull float64 }

// WithWishes returns a copy of the problem in which each feature has a wish.
func (p *Problem) WithWishes(wishes []Wish) *Problem {
	q := *p
	q.Wishes = slices.Clone(wishes)
	return &q
}

// Straying returns the extra cost of the ports that are not where they are wished.
func (p *Problem) Straying(layout Layout) (cost float64) {
	for i, w := range p.Wishes {
		off := max(0, math.Abs(Signed(layout[i].Port-w.Port))-w.Within)
		cost += w.Pull * off * (1 + Stiffening*off)
	}
	return cost
}
