package places

import (
	"fmt"
	"slices"

	"github.com/orbitlabel/orbitlabel/ingest/internal/say"
	"github.com/orbitlabel/orbitlabel/internal/territory"
	"github.com/orbitlabel/orbitlabel/internal/territory/gazetteer"
)

// nearlyAll is the share of known names that leaves no doubt about a column.
const nearlyAll = 0.8

// column is a column, read as places.
type column struct {
	gazetteer.Reading
	key     Key
	name    string
	texts   []string
	heading gazetteer.Heading
}

func (c column) kind() string {
	if c.Codes {
		return "code"
	}
	return "name"
}

func (c column) describe() string {
	return fmt.Sprintf("%s by %s in %q", c.Subject(), c.kind(), c.name)
}

// isLikely reports whether a column that the user has not named is worth judging. Many towns share their
// name with a region, so regions need more than a majority, unless the heading or a flag speaks for them.
func (s *Search) isLikely(c column) bool {
	const minPlaces, most = 3, 0.5
	switch {
	case c.Codes && c.Rival != nil && c.heading.OfRegions():
		return true
	case c.Places < minPlaces && !s.Chosen():
		return false
	case c.Scope.Kind == territory.Country || c.heading.OfPlaces() || s.Chosen():
		return c.Share() > most
	}
	return c.Scope.Kind == territory.Region && c.Share() >= nearlyAll
}

// checkReading refuses a column whose known places may be a coincidence.
func (s *Search) checkReading(c column) error {
	const maxUnknownCodes = 0.2
	all := len(c.Matches) + len(c.Unknown)
	switch {
	case all == 0:
		return fmt.Errorf("the field %q is empty in every row; choose another with --place", c.name)
	case c.Lookalike != nil && c.Lookalike.Areas:
		return fmt.Errorf("the texts in %q, such as %s, may be %s, and do not say which places are meant; "+
			"give --within CODE if they are one country's regions, --places countries if they are countries, or your own polygons with --places FILE",
			c.name, say.Examples(c.texts, 3), c.Lookalike.What)
	case c.Codes && c.Rival != nil:
		return c.rivalry()
	case c.Codes && s.own == nil && float64(len(c.Unknown)) > maxUnknownCodes*float64(all):
		return fmt.Errorf("%d of the %d codes in %q are not those of %s, such as %s, so the others may mean something else too; "+
			"use a field of names, give --within for one country's regions, or map the codes under aliases: in the configuration%s",
			len(c.Unknown), all, c.name, c.Subject(), say.Examples(c.Unknown, 12), c.otherKind())
	case c.Places == 0 && len(c.Ambiguous) > 0 && s.own != nil:
		return fmt.Errorf("no text in %q names just one %s: %s; choose a field of keys with --place", c.name, s.ownNoun(), ambiguities(c.Unknown, c.Ambiguous))
	case c.Places == 0 && s.own != nil:
		return fmt.Errorf("no text in %q, such as %s, is the key of a %s, such as %q; choose the fields with --place and --place-key",
			c.name, say.Examples(c.Unknown, 3), s.ownNoun(), s.own[0].Code)
	case c.Places == 0 && len(c.Unknown) == 0:
		return fmt.Errorf("%q holds only aggregates, such as World, and no country or region; give your own polygons with --places FILE", c.name)
	case c.Places == 0, 2*c.Places < len(c.Unknown)+c.Places && !s.Chosen():
		return fmt.Errorf("most texts in %q are not countries or one country's regions, such as %s; --places countries, --places towns or --within CODE "+
			"keeps the rows that are known, and --places FILE takes your own places; small towns and addresses are not looked up", c.name, say.Examples(c.Unknown, 3))
	case c.Rival != nil:
		return c.rivalry()
	case !s.named() && c.heading == gazetteer.PlainHeading && len(c.name) > 3 && c.Scope.Has(c.name):
		return fmt.Errorf("the first row names a place, %q; the file needs a header", c.name)
	}
	return nil
}

// otherKind ends a message about a column in which few countries or regions were found, if it may hold local places.
func (c column) otherKind() string {
	if c.Scope.Kind != territory.Country && c.Scope.Kind != territory.Region || c.Share() >= 0.5 {
		return ""
	}
	switch kinds := gazetteer.LocalKinds(c.name, c.texts); {
	case slices.Contains(kinds, territory.Airport):
		return "; if they are airports, give --places airports"
	case slices.Contains(kinds, territory.Town):
		return "; if they are towns, give --places towns"
	}
	return ""
}

func (c column) rivalry() error {
	if c.Share() < nearlyAll && c.Codes && c.Rival.Country != nil {
		return fmt.Errorf("the codes in %q may be those of %s; if so, give --within %s", c.name, c.Rival, c.Rival.Country.Alpha2)
	}
	return fmt.Errorf("the texts in %q may be %s or %s; say which with --places countries or --within CODE", c.name, c.Scope, c.Rival)
}

// checkEvidence refuses a column whose texts may match places by chance, unless a flag or its heading
// says that they are places. A third of all pairs of letters are a country's code.
func (s *Search) checkEvidence(c column) error {
	const manyNames = 8
	asked := s.named() && c.heading != gazetteer.TownHeading
	if asked || s.Chosen() || c.heading.Promises(c.Scope) {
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
		doubt = "others do not, such as " + say.Examples(strangers, 3)
	}
	remedy := "--places countries"
	if !countries {
		remedy = "--within " + c.Scope.Country.Alpha2
	}
	if !c.Codes && c.heading != gazetteer.OtherHeading {
		remedy += ", or if they are towns, --places towns"
	}
	return fmt.Errorf("texts in %q read as %s, but %s; to map them as such, give --place %[1]q %[4]s", c.name, c.Subject(), doubt, remedy)
}

// strangers are the unknown texts that may be no places at all: not a misspelt or ambiguous name, nor a country.
func (c column) strangers() []string {
	const mostChecked = 50 // each is compared with every name
	if c.Codes || len(c.Unknown) > mostChecked {
		return c.Unknown
	}
	return slices.DeleteFunc(slices.Clone(c.Unknown), func(text string) bool {
		return c.Ambiguous[text] != nil || gazetteer.Countries().Has(text) || c.Scope.Nearest(text) != ""
	})
}

// allowance is how many strangers a column of places may have. Short codes match by chance, and towns
// share the names of regions, so those allow none until the places are many.
func (c column) allowance() int {
	const several, many = 7, 10
	switch {
	case c.Codes && slices.ContainsFunc(c.Unknown, func(text string) bool { return len(text) <= 2 }):
		return c.Places / (2 * many)
	case c.Codes || c.Scope.Kind == territory.Country:
		return c.Places / 3
	case c.Places < several:
		return 0
	}
	return c.Places / 6
}
