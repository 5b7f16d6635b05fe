package gazetteer

import (
	"slices"

	"github.com/orbitlabel/orbitlabel/internal/territory"
)

// A Heading is what the name of a column says of the places in it.
type Heading int

// The kinds of heading.
const (
	PlainHeading Heading = iota // it says nothing
	CountryHeading
	RegionHeading
	FIPSHeading
	TownHeading
	OtherHeading // it names things that are no places, such as languages
)

const (
	countryWords vocabulary = " country countries countryname countrycode countryiso nation economy entity geo location iso m pays land pais paese kraj страна 国家 国 "
	regionWords  vocabulary = " state states statename province provincia region regione prefecture canton kanton department departement " +
		"departamento county bundesland estado uf oblast voivodeship wojewodztwo comunidad регион 都道府県 省 "
	townWords vocabulary = " city cities cityname town towns village municipality address street ville commune adresse stadt ort gemeinde " +
		"ciudad municipio direccion citta comune indirizzo cidade город "
	otherWords vocabulary = " continent continente kontinent direction compass wind bearing month mois mes monat day weekday jour dia tag " +
		"currency devise moneda wahrung language lang locale langue idioma lingua sprache first given firstname forename surname " +
		"prenom vorname person author player student employee baby color colour couleur farbe grade rating size unit " +
		"element symbol ticker airline carrier team club equipe equipo position dept product brand model font breed "
	// neutralWords may stand beside the others.
	neutralWords vocabulary = " name names nom nombre nome code codes id or area areas territory alpha a numeric abbr abbreviation postal ref subregion ut autonoma "
)

// ReadHeading takes a column's name for a heading of places only if it has no other subject, as
// "Country risk" has.
func ReadHeading(text string) Heading {
	words := slices.DeleteFunc(fold(text).without(neutralWords).words, isNumber)
	has := func(v vocabulary) bool { return slices.ContainsFunc(words, v.has) }
	switch {
	case has(otherWords) && !has(countryWords+regionWords+townWords):
		return OtherHeading
	case nameOf(words).without(countryWords+regionWords+townWords+" fips statefp ").joined != "":
		return PlainHeading
	case has(townWords):
		return TownHeading
	case has(" fips ") && has(" county "): // its numbers would pass for those of states
		return PlainHeading
	case has(" fips statefp "):
		return FIPSHeading
	case has(countryWords):
		return CountryHeading
	case has(regionWords):
		return RegionHeading
	}
	return PlainHeading
}

// OfRegions reports whether the heading promises regions.
func (h Heading) OfRegions() bool { return h == RegionHeading || h == FIPSHeading }

// Promises reports whether the heading promises the kind of place that a scope holds.
func (h Heading) Promises(s *Scope) bool {
	if s.Kind == territory.Country {
		return h == CountryHeading
	}
	return h.OfRegions()
}

// OfPlaces reports whether the heading promises countries or regions.
func (h Heading) OfPlaces() bool { return h == CountryHeading || h.OfRegions() }

// NamesPlaces reports whether any word of a column's name speaks of places, large or small.
func NamesPlaces(heading string) bool {
	const others vocabulary = " name code iso fips zip postcode continent district borough ward division area lon lat longitude latitude "
	return slices.ContainsFunc(fold(heading).words, (countryWords + regionWords + townWords + others).has)
}
