package anneal

import (
	"math"
	"slices"

	"github.com/orbitlabel/orbitlabel/solver/internal/work"
)

const wholeTurn = 1 << 32

// moveWithGaps proposes one change at random to a ring with slack.
func (s *state) moveWithGaps(position int, kind uint64, bits uint32) {
	l, n := &s.ring[position], len(s.ring)
	f := &s.features[l.feature]
	switch {
	case kind*uint64(n) < 1<<14:
		s.turn(bits)
	case s.loose && kind%8 == 0:
		s.slide(position, bits)
	case len(s.crossings) > 0 && kind%8 == 1 && !s.problem.LockedOrder:
		s.untangle(s.crossings[position%len(s.crossings)], bits)
	case kind%32 == 2: // to where it is wished, or its leader is shortest
		s.shift(position, int64(int32(f.goal-l.port)), !s.problem.LockedOrder)
	case kind%32 == 3:
		s.shift(position, int64(int32(bits)>>(bits%4)), !s.problem.LockedOrder)
	case kind%4 == 2 || s.problem.LockedOrder:
		s.shift(position, int64(int32(bits))*s.averageSpan>>(29+bits%8), bits&8 == 0 && !s.problem.LockedOrder)
	default:
		s.reorder(position, s.runLength(bits, moveReach), bits)
	}
}

// shift moves one label by a signed angle, and pushes along those that it runs into. If it may
// overtake, it passes the labels whose middles it reaches, and they give way into the room it left.
func (s *state) shift(position int, by int64, overtake bool) {
	n, direction := len(s.ring), int64(1)
	if by < 0 {
		direction, by = -1, -by
	}
	step := (n + int(direction)) % n
	moving := s.ring[position]
	half := s.halfSpan(&moving)
	origin := moving.start + angle(half)

	// Each label is placed by the distance of its middle from the origin, in the move's direction.
	distance := func(l *label) int64 {
		return int64(angle(direction) * (l.start + angle(s.halfSpan(l)) - origin))
	}
	place := func(l *label, middle int64) { l.start = origin + angle(direction*middle-s.halfSpan(l)) }

	trial, at := s.trial[:0], (position+step)%n
	var passed int64
	for overtake && len(trial) < n-1 && distance(&s.ring[at]) < by {
		trial, passed, at = append(trial, s.ring[at]), passed+2*s.halfSpan(&s.ring[at]), (at+step)%n
	}
	by = max(by, passed)
	back := by - half
	for k := range slices.Backward(trial) {
		l := &trial[k]
		middle := min(distance(l), back-s.halfSpan(l))
		place(l, middle)
		back = middle - s.halfSpan(l)
	}
	place(&moving, by)
	trial = append(trial, moving)
	front := by + half
	for ; len(trial) < n && distance(&s.ring[at])-s.halfSpan(&s.ring[at]) < front; at = (at + step) % n {
		l := s.ring[at]
		place(&l, front+s.halfSpan(&l))
		trial, front = append(trial, l), front+2*s.halfSpan(&l)
	}
	if front-back > wholeTurn {
		return
	}
	s.trial = trial
	if direction < 0 {
		slices.Reverse(trial)
		position = (at + 1) % n
	}
	s.consider(position)
}

func (m *Model) halfSpan(l *label) int64 { return int64(m.features[l.feature].span / 2) }

// descend closes the gaps that random moves leave, by compass search from the best ring: it shifts
// each label both ways by ever smaller steps, and at last to its goal.
func (s *state) descend(budget *work.Budget) {
	s.adopt(s.best)
	s.threshold, s.crossingCost = 0, math.MaxInt16
	const smallest = 1 << cellShift
	for step := max(s.averageSpan/2, 4*smallest); step >= smallest && budget.Spend(s.spent); {
		s.spent = 0
		before := s.cost
		for position := range s.ring {
			s.spent += 2 * workPerMove
			s.shift(position, step, false)
			s.shift(position, -step, false)
		}
		if before-s.cost < 1e-3*float64(len(s.ring)) {
			step /= 3
		}
	}
	for position := range s.ring {
		l := &s.ring[position]
		s.shift(position, int64(int32(s.features[l.feature].goal-l.port)), false)
		if s.loose {
			s.slide(position, 0)
			s.centre(position)
		}
	}
	s.best = append(s.best[:0], s.ring...)
}

// centre slides a label under its port, as far as its neighbours allow, to have it in the middle.
func (s *state) centre(position int) {
	l, next := &s.ring[position], &s.ring[s.next(position)]
	previous := &s.ring[s.previous(position)]
	by := int64(int32(l.port - l.start - s.features[l.feature].middle))
	l.start += angle(min(max(by, -int64(s.gap(previous, l))), int64(s.gap(l, next))))
}

// gap returns the angle from the end of one label to the start of another.
func (m *Model) gap(l, next *label) angle { return next.start - l.start - m.features[l.feature].span }
