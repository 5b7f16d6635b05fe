// Package alphabet sorts names as a reader looks them up: accents and case count last, and 9 comes before 10.
package alphabet

import (
	"bytes"
	"slices"

	"golang.org/x/text/collate"
	"golang.org/x/text/language"
)

// Sort sorts items by name, and keeps the order of equal ones.
func Sort[T any](items []T, name func(T) string) {
	type keyed struct {
		key  []byte
		item T
	}
	collator, keys := collate.New(language.Und, collate.Numeric), &collate.Buffer{}
	sorted := make([]keyed, len(items))
	for i, item := range items {
		sorted[i] = keyed{collator.KeyFromString(keys, name(item)), item}
	}
	slices.SortStableFunc(sorted, func(a, b keyed) int { return bytes.Compare(a.key, b.key) })
	for i := range sorted {
		items[i] = sorted[i].item
	}
}
