package store

import (
	"math/rand/v2"
	"strings"
)

// sample is the state of a store that keeps every field of some rows.
type sample struct {
	first, slots int // those that take the fields in order
	seen         int
	random       *rand.Rand
}

// Sample binds some slots, from first on, to the fields in their order, and cuts their texts short. Of a
// long input the store then keeps the first rows and ever fewer of the rest, at most as many again.
func (s *Store) Sample(first, slots int) {
	s.sample = &sample{first: first, slots: slots, random: rand.New(rand.NewPCG(1, 1))}
}

// Whole reports whether every row has been kept.
func (s *Store) Whole() bool { return s.sample == nil || s.sample.seen == s.rows }

func (s *sample) bind(f *Fields, row int) {
	if field := len(f.Names) - 1; field < s.slots {
		f.slots[s.first+field].field, f.slots[s.first+field].since = field, row
	}
}

// takes reports whether a row is kept, and if so shortens it.
func (s *sample) takes(row *Row, fields int) bool {
	const cells, longest = 500_000, 200
	s.seen++
	if share := cells / float64(max(fields, 5)) / float64(s.seen); s.random.Float64() > share*share {
		return false
	}
	for i := s.first; i < s.first+s.slots; i++ {
		if text := row.Cells[i].Text; len(text) > longest {
			row.Cells[i].Text = []byte(strings.ToValidUTF8(string(text[:longest]), ""))
		}
	}
	return true
}
