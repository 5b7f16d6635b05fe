package anneal

// move proposes one change at random.
func (s *state) move() {
	s.spent += workPerMove
	n := uint64(len(s.ring))
	// One draw is dice enough for a whole move.
	dice := s.random.Uint64()
	position, kind, rest := int(dice&0xffff*n>>16), dice>>16&0xffff, uint32(dice>>32)
	switch {
	case kind*n < uint64(TurnP*(1<<16)) || s.problem.LockedOrder && !s.loose:
		s.turn(rest)
	case s.problem.LockedOrder || s.loose && kind%4 == 0:
		s.slide(position, rest)
	default:
		s.reorder(position, rest)
	}
}

// turn turns the whole ring, by anything from a hair to half a turn.
func (s *state) turn(dice uint32) {
	s.trial = append(s.trial[:0], s.ring...)
	s.consider(0, s.ring[0].start+angle(int32(dice)>>(dice%11)))
}

// slide aims one port at its feature, or at a random part of its label.
func (s *state) slide(position int, dice uint32) {
	l := s.ring[position]
	f := &s.features[l.feature]
	l.aim = f.home
	if dice%4 != 0 {
		l.aim = l.start + f.middle + angle(int64(int32(dice))*int64(f.play)>>31)
	}
	s.trial = append(s.trial[:0], l)
	s.consider(position, l.start)
}

// reorder takes a run of labels, mostly a short one, and swaps its ends or carries one end over.
func (s *state) reorder(first int, dice uint32) {
	u := float32(dice>>16) / (1 << 16)
	n := len(s.ring)
	count := min(n, 2+int(u*u*u*float32(min(n, 60))/float32(Reach)*1.5))
	s.trial = s.trial[:0]
	for position := first; len(s.trial) < count; position = s.next(position) {
		s.trial = append(s.trial, s.ring[position])
	}
	head, tail := s.trial[0], s.trial[count-1]
	if dice&4 == 0 {
		head.aim, tail.aim = s.features[head.feature].home, s.features[tail.feature].home
	}
	switch dice % 4 {
	case 0:
		copy(s.trial, s.trial[1:])
		s.trial[count-1] = head
	case 1:
		copy(s.trial[1:], s.trial)
		s.trial[0] = tail
	default:
		s.trial[0], s.trial[count-1] = tail, head
	}
	s.consider(first, s.ring[first].start)
}
