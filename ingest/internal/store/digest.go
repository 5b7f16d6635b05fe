package store

import (
	"encoding/binary"
	"hash/crc32"
)

// MaxDigested is how many of a row's first fields a digest covers.
const MaxDigested = 32

// SetDigest puts a field into a digest. That has two bytes for each field of a row: too little to
// restore it, but enough to say afterwards by which fields some rows differ.
func SetDigest(digest []byte, field int, text []byte) []byte {
	if field >= MaxDigested {
		return digest
	}
	for len(digest) < 2*field+2 {
		digest = append(digest, 0, 0)
	}
	binary.LittleEndian.PutUint16(digest[2*field:], uint16(crc32.ChecksumIEEE(text)))
	return digest
}

// Digested is a digest, with a number that is the same for the rows that are to be told apart.
type Digested struct {
	Class  int
	Digest string
}

func (r Digested) field(i int) string {
	return r.Digest[min(2*i, len(r.Digest)):min(2*i+2, len(r.Digest))]
}

// Separating returns up to three fields that best tell apart the rows of each class.
// A field whose values recur, as a year's do, is preferred to one such as a measurement.
func Separating(rows []Digested, usable func(field int) bool) (fields []int) {
	const maxFields = 3
	enough := len(rows) - len(rows)/50 // a few rows that differ have the same digest
	_, classes := refine(rows, MaxDigested)
	for len(fields) < maxFields && (classes < enough || len(fields) == 0) {
		field, recurs := bestField(rows, classes, usable)
		if field < 0 || !recurs && len(fields) > 0 {
			break
		}
		rows, classes = refine(rows, field)
		fields = append(fields, field)
	}
	return fields
}

func bestField(rows []Digested, classes int, usable func(field int) bool) (best int, bestRecurs bool) {
	best, most := -1, 0
	for field := range MaxDigested {
		if !usable(field) {
			continue
		}
		values := map[string]bool{}
		for _, row := range rows {
			values[row.field(field)] = true
		}
		_, n := refine(rows, field)
		recurs := 2*len(values) <= len(rows)
		if n > classes && (recurs && !bestRecurs || recurs == bestRecurs && n > most) {
			best, bestRecurs, most = field, recurs, n
		}
	}
	return best, bestRecurs
}

// refine splits the classes by a field.
func refine(rows []Digested, field int) (refined []Digested, classes int) {
	numbers := map[Digested]int{}
	refined = make([]Digested, len(rows))
	for i, row := range rows {
		key := Digested{row.Class, row.field(field)}
		if _, seen := numbers[key]; !seen {
			numbers[key] = len(numbers)
		}
		refined[i] = Digested{numbers[key], row.Digest}
	}
	return refined, len(numbers)
}
