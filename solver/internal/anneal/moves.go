package anneal

import "math"

// exponential holds quantiles of the exponential distribution, from which thresholds are drawn.
var exponential = func() (table [256]float32) {
	for k := range table {
		table[k] = float32(-math.Log((float64(k) + 0.5) / 256))
	}
	return table
}()

// How far apart two labels may be for a random move to reorder them.
const (
	longestRun            = 40     // in labels
	moveReach, sweepReach = 60, 50 // in percent of the ring
)

// move proposes one change at random.
func (s *state) move() {
	s.spent += workPerMove
	n := uint64(len(s.ring))
	// One draw supplies all the choices of a move.
	bits := s.random.Uint64()
	position, kind, rest := int(bits&0xffff*n>>16), bits>>16&0xffff, uint32(bits>>32)
	s.threshold = s.temperature * exponential[bits>>40&0xff^bits&0xff]
	switch {
	case s.problem.Slack > 0:
		s.moveWithGaps(position, kind, rest)
	case 2*kind*n < 1<<16 || s.problem.LockedOrder && !s.loose:
		s.turn(rest)
	case s.problem.LockedOrder || s.loose && kind%4 == 0:
		s.slide(position, rest)
	case len(s.crossings) > 0 && kind%8 == 1:
		s.untangle(s.crossings[position%len(s.crossings)], rest)
	default:
		s.reorder(position, s.runLength(rest, moveReach), rest)
	}
}

// sweep tries one kind of reordering all round the ring, which is quicker than as many random moves.
// Now and then it turns the ring, and it ends by working on crossings.
func (s *state) sweep() {
	const turnsIn256, untangles = 100, 2
	bits := s.random.Uint64()
	n := len(s.ring)
	count, position := s.runLength(uint32(bits), sweepReach), int(bits>>48*uint64(n)>>16)
	draw := uint8(bits >> 32)
	for range n {
		s.spent += workPerMove
		draw = draw*77 + 51 // a full-period generator of bytes
		s.threshold = s.temperature * exponential[draw]
		s.reorder(position, count, uint32(bits))
		position = s.next(position)
	}
	if bits>>40&0xff < turnsIn256 {
		s.turn(uint32(s.random.Uint64()))
	}
	for k := 0; k < untangles && len(s.crossings) > 0; k++ {
		bits := s.random.Uint64()
		s.spent += workPerMove
		s.threshold = s.temperature * exponential[uint8(bits>>32)]
		s.untangle(s.crossings[int(bits>>48)%len(s.crossings)], uint32(bits))
	}
}

// runLength draws how many labels a move reorders. A cube makes most runs short.
func (s *state) runLength(bits uint32, reach uint64) int {
	n, u := uint64(len(s.ring)), uint64(bits>>16)
	return int(min(n, 2+u*u*u*min(n*reach/100, longestRun)>>48))
}

// turnShifts halve a random turn so many times.
var turnShifts = [16]uint8{0, 2, 3, 4, 4, 5, 5, 5, 6, 6, 6, 7, 7, 7, 8, 8}

// turn turns the whole ring, by up to half a turn and most often by far less.
func (s *state) turn(bits uint32) {
	s.trial = append(s.trial[:0], s.ring...)
	for k := range s.trial {
		s.trial[k].start += angle(int32(bits) >> turnShifts[bits%16])
	}
	s.consider(0)
}

// slide aims one port at its goal, or at a random part of its label.
func (s *state) slide(position int, bits uint32) {
	l := s.ring[position]
	f := &s.features[l.feature]
	l.aim = f.goal
	if bits%4 != 0 {
		l.aim = l.start + f.middle + angle(int64(int32(bits))*int64(f.play)>>31)
	}
	s.trial = append(s.trial[:0], l)
	s.consider(position)
}

// untangle reverses the order of two labels whose leaders cross.
func (s *state) untangle(c pair, bits uint32) {
	n := len(s.ring)
	s.spent += n
	var first, last int
	for position, l := range s.ring {
		switch l.feature {
		case c.a:
			first = position
		case c.b:
			last = position
		}
	}
	if 2*((last-first+n)%n) > n {
		first, last = last, first
	}
	s.reorder(first, (last-first+n)%n+1, bits)
}
