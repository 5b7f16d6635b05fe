package store

import (
	"bytes"
	"math/rand/v2"
)

// sample is the state of a store that keeps every field of some rows.
type sample struct {
	first, slots   int // those that take the fields in order
	isWanted       func(*Row) bool
	wanted, others int // the rows so far
	thinned        bool
	random         *rand.Rand
}

// Sample binds some slots, from first on, to the fields in their order, and cuts their texts short. Of a
// long input the store then keeps the first rows and ever fewer of the rest, at most as many again.
// The wanted rows are sampled apart from the others, so that a few among millions are not lost.
func (s *Store) Sample(first, slots int, isWanted func(*Row) bool) {
	s.sample = &sample{first: first, slots: slots, isWanted: isWanted, random: rand.New(rand.NewPCG(1, 1))}
}

// Whole reports whether every wanted row has been kept.
func (s *Store) Whole() bool { return s.sample == nil || !s.sample.thinned }

func (s *sample) bind(f *Fields, row int) {
	if field := len(f.Names) - 1; field < s.slots {
		f.slots[s.first+field].field, f.slots[s.first+field].since = field, row
	}
}

// takes reports whether a row is kept, and if so shortens it.
func (s *sample) takes(row *Row, fields int) bool {
	const cells, longest = 500_000, 200
	seen := &s.others
	if s.isWanted(row) {
		seen = &s.wanted
	}
	*seen++
	if share := cells / float64(min(max(fields, 5), s.slots)) / float64(*seen); s.random.Float64() > share*share {
		s.thinned = s.thinned || seen == &s.wanted
		return false
	}
	for i := s.first; i < s.first+s.slots; i++ {
		if text := row.Cells[i].Text; len(text) > longest {
			row.Cells[i].Text = bytes.ToValidUTF8(text[:longest], nil)
		}
	}
	return true
}
