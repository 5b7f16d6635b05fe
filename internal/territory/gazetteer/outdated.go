package gazetteer

import (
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
