package anneal

// reordering swaps the ends of a run of labels, or carries one end past the rest. The run keeps its
// place in the ring, and the labels that are passed all shift by one angle.
type reordering struct {
	head, tail *label // the ends that move to the other end; one may be nil
	from       int    // the position of the first label that is passed
	passed     int    // how many are
	shift      angle
	start, end angle // of the run
}

// reorder tries one of the three reorderings of a run.
func (s *state) reorder(first, count int, bits uint32) {
	last := first + count - 1
	if last >= len(s.ring) {
		last -= len(s.ring)
	}
	head, tail := &s.ring[first], &s.ring[last]
	var r reordering
	r.start, r.end = head.start, s.end(tail)
	switch bits % 4 {
	case 0:
		r.head, r.from, r.passed = head, s.next(first), count-1
		r.shift = r.start - s.ring[r.from].start
	case 1:
		r.tail, r.from, r.passed = tail, first, count-1
		r.shift = r.end - s.end(&s.ring[s.previous(last)])
	default:
		r.head, r.tail, r.from, r.passed = head, tail, s.next(first), count-2
		r.shift = s.features[tail.feature].span - s.features[head.feature].span
	}
	if s.rigid && !s.orbital && s.tangles(&r) {
		return
	}

	s.trial = s.trial[:count]
	passed := s.trial
	if r.tail != nil {
		s.carry(&s.trial[0], tail, r.start, bits)
		passed = passed[1:]
	}
	for k, position := 0, r.from; k < r.passed; k, position = k+1, s.next(position) {
		passed[k] = s.ring[position]
		passed[k].start += r.shift
	}
	if r.head != nil {
		s.carry(&s.trial[count-1], head, r.end-s.features[head.feature].span, bits)
	}
	s.consider(first)
}

// carry copies a label to a new start. Half the time its port aims at its feature again.
func (s *state) carry(to, from *label, start angle, bits uint32) {
	*to = *from
	to.start = start
	if bits&4 == 0 {
		to.aim = s.features[from.feature].home
	}
}

// tangles reports whether the ends would cross more of the run's straight leaders than the move can
// pay for, given that a move which adds crossings hardly ever shortens the leaders. That rules out
// most reorderings after a test or two, before they are priced.
func (s *state) tangles(r *reordering) bool {
	n, allowed := len(s.ring), int32(s.threshold/s.crossingCost)
	var headPort, tailPort angle
	if r.head != nil {
		f := &s.features[r.head.feature]
		headPort, allowed = r.end-f.span+f.middle, allowed+s.degree[r.head.feature]
	}
	if r.tail != nil {
		tailPort, allowed = r.start+s.features[r.tail.feature].middle, allowed+s.degree[r.tail.feature]
	}
	if r.head != nil && r.tail != nil {
		allowed -= s.chords[int(r.head.feature)*n+int(r.tail.feature)].crossings(headPort, tailPort)
	}
	k := 0
	for position := r.from; k < r.passed && allowed >= 0; k, position = k+1, s.next(position) {
		l := &s.ring[position]
		chords, port := s.chords[int(l.feature)*n:], l.port+r.shift
		if r.head != nil {
			allowed -= chords[r.head.feature].crossings(port, headPort)
		}
		if r.tail != nil {
			allowed -= chords[r.tail.feature].crossings(port, tailPort)
		}
	}
	s.spent += 5 * k
	return allowed < 0
}

func (m *Model) end(l *label) angle { return l.start + m.features[l.feature].span }

func (s *state) previous(position int) int {
	if position == 0 {
		return len(s.ring) - 1
	}
	return position - 1
}
