package scales

import (
	"reflect"
	"slices"

	"github.com/orbitlabel/orbitlabel/internal/steady"
)

// keepOr returns the previous edition's breaks while they still suit some sorted numbers, and otherwise
// the classes' own. They suit if both end classes are in use and none is much fuller than it would be afresh.
func (c classes) keepOr(previous *steady.Classes, field string, sorted []float64) Breaks {
	const fuller = 0.15 // of all the numbers
	if previous == nil || previous.Field != field || !reflect.DeepEqual(previous.Middle, c.middle) || c.single {
		return c.Breaks
	}
	kept := Breaks(previous.Breaks)
	switch {
	case len(kept) == 0 || kept.Classes() > mostShades || !slices.IsSorted(kept) || len(slices.Compact(slices.Clone(kept))) < len(kept):
	case kept[0] <= c.low || kept[len(kept)-1] > c.high || c.whole && !allWhole(kept):
	case c.low < 0 && slices.Contains(c.Breaks, 0) && !slices.Contains(kept, 0): // a class would hold both signs
	case float64(kept.fullest(sorted)-c.fullest(sorted)) <= fuller*float64(len(sorted)):
		return kept
	}
	return c.Breaks
}
