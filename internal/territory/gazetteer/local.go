package gazetteer

import (
	"cmp"
	"fmt"
	"maps"
	"slices"
	"strconv"
	"strings"

	"github.com/paulmach/orb"

	"github.com/orbitlabel/orbitlabel/internal/territory"
)

// A Search reads texts as local places: towns, airports or counties. Their names repeat, so a text may say
// in which region or country its place lies.
type Search struct {
	Kind    territory.Kind
	Within  *territory.Place  // a country or a region, or nil
	Aliases map[string]string // a user's texts, and the code, fuller name or position of each
}

// A directory knows one kind of local place.
type directory struct {
	// called returns the places that a name or a code may mean, and how to label one of them, if not by its own name.
	called func(a address, keep func([]*territory.Place) []*territory.Place) (places []*territory.Place, label string)
	// narrow leaves those places of a name that it may well mean.
	narrow func(name string, places []*territory.Place, inRegion bool) []*territory.Place
	// review corrects the findings by what the whole column shows, and completes their labels.
	review func(findings []finding)
}

var directories = map[territory.Kind]directory{
	territory.Town:    {townsCalled, likelyTowns, reviewTowns},
	territory.Airport: {airportsCalled, allOf, reviewAirports},
	territory.County:  {countiesCalled, allOf, reviewCounties},
}

func allOf(_ string, places []*territory.Place, _ bool) []*territory.Place { return places }

// A finding is what one text may mean.
type finding struct {
	places    []*territory.Place // one, unless the text is unknown or ambiguous
	namesakes []*territory.Place // all that fit the text, however unlikely
	label     string
	qualified bool
}

func (f finding) sole() *territory.Place { return sole(f.places) }

// A searcher is a search that is under way.
type searcher struct {
	Search
	directory
	qualifiers map[string]*qualifier
	twofold    bool // the last text had such a qualifier
}

// Read reads the distinct texts of a column.
func (s Search) Read(texts []string) Reading {
	findings := s.findAll(texts)
	directories[s.Kind].review(findings)
	r := Reading{
		Scope: newScope(s.Kind, nil, nil, func(n name) name { return n }), Codes: s.Kind == territory.Airport || mostAre(texts, isCountyNumber),
		Matches: map[string]Match{}, Ambiguous: map[string][]*territory.Place{},
	}
	for i, text := range texts {
		f := findings[i]
		if f.places != nil && isNotable(f.places[0], text) {
			r.Notable++
		}
		switch {
		case f.sole() != nil:
			r.Matches[text] = Match{Place: f.sole(), Label: f.label}
			r.Places++
			if f.qualified {
				r.Qualified++
			}
		case f.places != nil:
			r.Unknown, r.Ambiguous[text] = append(r.Unknown, text), f.places
		case s.sums(text):
			r.Matches[text] = Match{Aggregate: true}
		default:
			r.Unknown = append(r.Unknown, text)
		}
	}
	return r
}

// isNotable reports whether a text is unlikely to name a place by chance.
func isNotable(p *territory.Place, text string) bool {
	if p.Kind == territory.County {
		return isCountyNumber(text) || kindOfCounty().MatchString(addresses(text)[0].name)
	}
	return p.Population() >= largeTown || p.Scheduled()
}

// CheckAliases returns an error unless each alias stands for one place.
func (s Search) CheckAliases() error {
	texts := slices.Sorted(maps.Keys(s.Aliases))
	for i, f := range s.findAll(texts) {
		text, meaning := texts[i], s.Aliases[texts[i]]
		switch {
		case len(f.places) > 1:
			return fmt.Errorf("%q is given as %q, which may be %s; give one of these codes", text, meaning, Alternatives(f.places))
		case f.places == nil && Area(meaning) == nil: // a country's alias may serve another input
			return fmt.Errorf("%q is given as %q, which is none of the %s; give a code, a name with its region, or for a point LON,LAT", text, meaning, localNouns[s.Kind])
		}
	}
	return nil
}

var localNouns = map[territory.Kind]string{territory.Town: "towns", territory.Airport: "airports", territory.County: "counties of the US"}

// sums reports whether a text that is no place stands for several, as "Total" does, or a state's code among counties'.
func (s Search) sums(text string) bool {
	if code := countyCode(text); s.Kind == territory.County && code != "" {
		return strings.HasSuffix(code, "000")
	}
	return !isCode(text) && isAggregate(fold(text), "")
}

// findAll reads codes such as CA and IN both as regions and as countries, and then as most of the column has them.
func (s Search) findAll(texts []string) []finding {
	f := searcher{s, directories[s.Kind], map[string]*qualifier{}, false}
	aliases := map[string]string{}
	for text, meaning := range s.Aliases {
		aliases[aliasKey(text)] = meaning
	}
	findings, asCountries, lean := make([]finding, len(texts)), make([]finding, len(texts)), 0
	for i, text := range texts {
		if found, ok := f.byAlias(text, aliases); ok {
			findings[i], asCountries[i] = found, found
			continue
		}
		f.twofold = false
		findings[i] = f.find(text, true)
		if asCountries[i] = findings[i]; f.twofold {
			asCountries[i] = f.find(text, false)
		}
		lean += f.leaning(text, cmp.Or(findings[i].sole(), asCountries[i].sole()), findings[i], asCountries[i])
	}
	for i := range findings {
		findings[i] = either(findings[i], asCountries[i], lean)
	}
	return findings
}

// leaning is 1 if a text ends in what can only be the code of its place's region, and -1 for that of its country.
func (s *searcher) leaning(text string, p *territory.Place, asRegion, asCountry finding) int {
	ways := addresses(text)
	last := slices.IndexFunc(ways, func(a address) bool { return len(a.qualifiers) == 1 })
	if p == nil || last < 0 || asRegion.places != nil && asCountry.places != nil && asRegion.sole() != asCountry.sole() {
		return 0
	}
	switch code := strings.ToUpper(ways[last].qualifiers[0]); {
	case len(code) != 2:
		return 0
	case code == p.Country.Alpha2:
		return -1
	}
	return 1
}

// either chooses between two readings of a code. One that goes against the column must be a large city.
func either(asRegion, asCountry finding, lean int) finding {
	usual, other := asRegion, asCountry
	if lean < 0 {
		usual, other = other, usual
	}
	switch {
	case usual.places == nil && (lean == 0 || other.sole() != nil && other.sole().Population() >= largeTown):
		return other
	case lean == 0 && !slices.Equal(usual.places, other.places):
		usual.places = slices.Concat(usual.places, other.places)
	}
	return usual
}

// byAlias takes an alias of the whole text, or else of the name in it.
func (s *searcher) byAlias(text string, aliases map[string]string) (_ finding, found bool) {
	if len(aliases) == 0 {
		return finding{}, false
	}
	ways := addresses(text)
	for _, a := range slices.Backward(ways) {
		meaning, found := aliases[aliasKey(a.name)]
		if !found {
			continue
		}
		f := finding{label: ways[0].name}
		if at, ok := Position(meaning); ok && s.Kind != territory.County {
			f.places = []*territory.Place{territory.NewPoint(territory.Custom, a.name, f.label, at)}
		} else {
			anywhere := searcher{Search{Kind: s.Kind}, s.directory, s.qualifiers, false}
			f.places = either(anywhere.find(meaning, true), anywhere.find(meaning, false), 0).places
		}
		return f, true
	}
	return finding{}, false
}

// Position reads LON,LAT.
func Position(text string) (at orb.Point, ok bool) {
	lon, lat, _ := strings.Cut(text, ",")
	x, lonErr := strconv.ParseFloat(strings.TrimSpace(lon), 64)
	y, latErr := strconv.ParseFloat(strings.TrimSpace(lat), 64)
	return orb.Point{x, y}, lonErr == nil && latErr == nil && -180 <= x && x <= 180 && -90 <= y && y <= 90
}

// find takes the first way to divide a text that fits a place. A last qualifier that is twofold is read in one way only.
func (s *searcher) find(text string, asRegion bool) finding {
	for _, a := range addresses(withoutMetroAfterState(text)) {
		if a.name == "NA" { // not available
			break
		}
		inRegion := false
		places, label := s.called(a, func(places []*territory.Place) []*territory.Place {
			places, inRegion = s.fitting(places, a.qualifiers, asRegion)
			return places
		})
		if len(places) > 0 {
			return finding{s.narrow(a.name, places, inRegion), places, label, len(a.qualifiers) > 0}
		}
	}
	return finding{}
}

// fitting returns the places that lie where the qualifiers say, and whether a region is given.
func (s *searcher) fitting(places []*territory.Place, qualifiers []string, asRegion bool) (_ []*territory.Place, inRegion bool) {
	us, countryKnown := territory.Lookup("US"), s.Within != nil
	if countryKnown {
		places, inRegion = keep(places, s.Within.Holds), s.Within.Kind != territory.Country
	}
	for i, text := range slices.Backward(qualifiers) {
		if len(places) == 0 {
			break
		}
		if s.qualifiers[text] == nil {
			s.qualifiers[text] = newQualifier(text)
		}
		q := s.qualifiers[text]
		open := q.twofold && i == len(qualifiers)-1 && !countryKnown
		s.twofold = s.twofold || open
		var national, regional []*territory.Place
		if q.country != nil && (!open || !asRegion) {
			national = keep(places, q.country.Holds)
		}
		if !open || asRegion {
			// To index the regions of every country is slow, and needless if a country or a state is named.
			onlyUS := national != nil || q.state && !countryKnown
			regional = keep(places, func(p *territory.Place) bool { return (!onlyUS || us.Holds(p)) && q.namesRegionOf(p, countryKnown) })
		}
		places = keep(places, func(p *territory.Place) bool { return slices.Contains(national, p) || slices.Contains(regional, p) })
		countryKnown, inRegion = true, inRegion || national == nil
	}
	return places, inRegion
}

func keep(places []*territory.Place, wanted func(*territory.Place) bool) (kept []*territory.Place) {
	for _, p := range places {
		if wanted(p) {
			kept = append(kept, p)
		}
	}
	return kept
}
