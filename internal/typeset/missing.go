package typeset

import (
	"fmt"
	"slices"
	"strings"
)

// MissingWarning tells the user about characters that no font has, and the remedy.
func MissingWarning(missing []rune) string {
	const most = 12
	missing = slices.Compact(slices.Sorted(slices.Values(missing)))
	var names []string
	for _, r := range missing[:min(most, len(missing))] {
		names = append(names, fmt.Sprintf("%c (%U)", r, r))
	}
	list := strings.Join(names, ", ")
	if len(missing) > most {
		list += fmt.Sprintf(" and %d more", len(missing)-most)
	}
	return "no font has " + list + ", so boxes are drawn; give a font that has them with --font, or install one"
}
