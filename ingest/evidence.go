package ingest

import (
	"fmt"
	"slices"

	"github.com/orbitlabel/orbitlabel/internal/territory"
	"github.com/orbitlabel/orbitlabel/internal/territory/gazetteer"
)

func (c placeColumn) rivalry() error {
	if c.Share() < nearlyAll && c.Codes && c.Rival.Country != nil {
		return fmt.Errorf("the codes in %q may be those of %s; if so, give --within %s", c.name, c.Rival, c.Rival.Country.Alpha2)
	}
	return fmt.Errorf("the texts in %q may be %s or %s; say which with --places countries or --within CODE", c.name, c.Scope, c.Rival)
}

// checkEvidence refuses a column that reads as places, if nothing but the reading says that it holds
// them and the reading could be chance. A third of all pairs of letters are a country's code.
func (s *scan) checkEvidence(c placeColumn) error {
	const manyNames = 8
	asked := s.place != unused && c.heading != gazetteer.TownHeading
	if asked || s.joinsPoints() || c.heading.Promises(c.Scope) {
		return nil
	}
	countries := c.Scope.Kind == territory.Country
	manyCountries := countries && !c.Codes && c.Places >= manyNames
	var doubt string
	switch strangers := c.strangers(); {
	case c.heading == gazetteer.OtherHeading && !manyCountries:
		doubt = "its heading says that they are something else"
	case c.Lookalike != nil:
		doubt = "they may be " + c.Lookalike.What
	case len(strangers) <= c.allowance() || manyCountries:
		return nil
	default:
		doubt = "these are none: " + examples(strangers, 3)
	}
	remedy := "--places countries"
	if !countries {
		remedy = "--within " + c.Scope.Country.Alpha2
	}
	return fmt.Errorf("texts in %q read as %s, but %s; to map them as such, give --place %[1]q %[4]s", c.name, c.Subject(), doubt, remedy)
}

// strangers are the unknown texts that may be no places at all: not a misspelt or ambiguous name, nor a country.
func (c placeColumn) strangers() []string {
	const mostChecked = 50 // each is compared with every name
	if c.Codes || len(c.Unknown) > mostChecked {
		return c.Unknown
	}
	return slices.DeleteFunc(slices.Clone(c.Unknown), func(text string) bool {
		return c.Ambiguous[text] != nil || gazetteer.Countries().Has(text) || c.Scope.Nearest(text) != ""
	})
}

// allowance is how many strangers leave a reading beyond doubt. Short codes match by chance, and towns
// share the names of regions, so those allow none until the places are many.
func (c placeColumn) allowance() int {
	const many = 10
	switch {
	case c.Codes && slices.ContainsFunc(c.Unknown, func(text string) bool { return len(text) <= 2 }):
		return c.Places / (2 * many)
	case c.Codes || c.Scope.Kind == territory.Country:
		return c.Places / 3
	case c.Places < many:
		return 0
	}
	return c.Places / 6
}
