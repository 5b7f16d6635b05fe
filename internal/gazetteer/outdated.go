package gazetteer

import (
	"slices"

	"github.com/orbitlabel/orbitlabel/internal/territory"
)

// Outdated returns the country whose regions of today many of the texts name, though they have no
// shapes, or nil. It explains a column that cannot be read, such as one of Kenya's counties.
func Outdated(texts []string) *territory.Place {
	given := map[string]bool{}
	for _, text := range texts {
		given[fold(text).without(kindsOfRegion).joined] = true
	}
	for _, country := range territory.Countries() {
		named := 0
		for _, gap := range country.Gaps {
			if gap.Code != "" && (given[fold(gap.Code).joined] || given[fold(gap.Name).without(kindsOfRegion).joined]) {
				named++
			}
		}
		if named >= 3 && 3*named >= len(texts) {
			return country
		}
	}
	return nil
}

// isSubtotal reports whether a grouping stands beside most of its members, as Leinster does above its counties.
func (c *column) isSubtotal(s *Scope, p *territory.Place) bool {
	if p.Standing != territory.Grouping {
		return false
	}
	parts := p.Parts()
	all := len(parts)
	absent := slices.DeleteFunc(parts, func(part *territory.Place) bool {
		return slices.ContainsFunc(c.terms, func(t *term) bool { return c.find(s, t) == part })
	})
	return 2*len(absent) <= all
}
