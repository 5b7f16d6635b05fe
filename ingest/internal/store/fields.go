package store

import "github.com/orbitlabel/orbitlabel/ingest/internal/limit"

// Ranking says how well a field suits a purpose, by its name. Zero is not at all.
type Ranking func(name string) int

// Fields binds each slot to the first of the fields that suit it best. GeoJSON has no header, so a
// better field may turn up at any row.
type Fields struct {
	Names []string
	slots []slot
}

type slot struct {
	ranking Ranking
	field   int // -1 until one suits
	rank    int
	since   int // earlier rows hold a worse field, and so lack this one
}

func newFields(rankings []Ranking) Fields {
	slots := make([]slot, len(rankings))
	for i, ranking := range rankings {
		slots[i] = slot{ranking: ranking, field: -1}
	}
	return Fields{slots: slots}
}

func (f *Fields) declare(name string, row int) error {
	if len(f.Names) == limit.Fields {
		return limit.ErrFields
	}
	for i, s := range f.slots {
		if rank := s.ranking(name); rank > s.rank {
			f.slots[i] = slot{s.ranking, len(f.Names), rank, row}
		}
	}
	f.Names = append(f.Names, name)
	return nil
}

// Bind adds a slot for a field that has been declared, and returns it. No row must have been added.
func (f *Fields) Bind(field int) int {
	f.slots = append(f.slots, slot{ranking: func(string) int { return 0 }, field: field})
	return len(f.slots) - 1
}

// Default binds a slot that no field suits to one that has been declared, or to -1. No row must have been added.
func (f *Fields) Default(slot, field int) {
	if f.Field(slot) < 0 {
		f.slots[slot].field = field
	}
}

// Slots is the number of slots.
func (f *Fields) Slots() int { return len(f.slots) }

// Field is the index of the field that a slot is bound to, or -1.
func (f *Fields) Field(slot int) int { return f.slots[slot].field }

// Name is the name of the field that a slot is bound to, or empty.
func (f *Fields) Name(slot int) string {
	if f.Field(slot) < 0 {
		return ""
	}
	return f.Names[f.Field(slot)]
}

// Suit counts the slots that one of names would suit.
func (f *Fields) Suit(names []string) (n int) {
	for _, s := range f.slots {
		for _, name := range names {
			if s.ranking(name) > 0 {
				n++
				break
			}
		}
	}
	return n
}
