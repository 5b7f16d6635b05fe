package gazetteer

import (
	"fmt"
	"strings"

	"github.com/orbitlabel/orbitlabel/internal/english"
	"github.com/orbitlabel/orbitlabel/internal/territory"
)

// FindLocal returns the one local place of a kind that a text names. It is nil if there is none, and the error lists several.
func FindLocal(kind territory.Kind, text string) (*territory.Place, error) {
	r := Search{Kind: kind}.Read([]string{text})
	if places := r.Ambiguous[text]; places != nil {
		return nil, fmt.Errorf("%q may be %s; add the region or country, or give the code", text, Alternatives(places))
	}
	return r.Matches[text].Place, nil
}

// FindPoint is like FindLocal, for the airport with a code in capitals, or else a town.
func FindPoint(text string) (*territory.Place, error) {
	if text = strings.TrimSpace(text); isCode(text) && territory.LookupAirport(text) != nil {
		return territory.LookupAirport(text), nil
	}
	return FindLocal(territory.Town, text)
}

// Alternatives lists places with what tells them apart.
func Alternatives(places []*territory.Place) string {
	const mostListed = 5
	var parts []string
	for _, p := range places[:min(len(places), mostListed)] {
		name := Name(p, "")
		if p.Kind == territory.Town || p.Kind == territory.County {
			name += ", " + shortArea(p)
		}
		if p.Kind == territory.Town && p.PartOf != nil && p.Country.Alpha2 != "US" {
			name += ", " + Name(p.Country, "")
		}
		parts = append(parts, fmt.Sprintf("%s (%s)", name, p.Code))
	}
	if more := len(places) - mostListed; more > 0 {
		parts = append(parts, english.Count(more, "other"))
	}
	return strings.Join(parts, " or ")
}

// Whereabouts returns the names of a local place, of its region and of its country. They are empty for any other place.
func Whereabouts(p *territory.Place) (name, region, country string) {
	if localNouns[p.Kind] == "" {
		return "", "", ""
	}
	if p.PartOf != nil {
		region = Name(p.PartOf, "")
	}
	return p.Name, region, Name(p.Country, "")
}
