package gazetteer

import (
	"cmp"
	"regexp"
	"slices"
	"strings"
	"sync"
	"unicode/utf8"

	"github.com/xrash/smetrics"

	"github.com/orbitlabel/orbitlabel/internal/territory"
)

// A Scope is the places that one column may name: all countries, one level of one country's
// regions, or a user's own. Georgia is one place in each.
type Scope struct {
	Kind    territory.Kind
	Country *territory.Place // of regions

	places []*territory.Place
	codes  map[string]*territory.Place // as codeOf writes them
	names  *index
}

func newScope(kind territory.Kind, country *territory.Place, places []*territory.Place, reduce func(name) name) *Scope {
	return &Scope{kind, country, places, map[string]*territory.Place{}, newIndex(reduce)}
}

// Own returns the scope of a user's places, which are known by key and by name.
func Own(places []*territory.Place) *Scope {
	s := newScope(territory.Custom, nil, places, func(n name) name { return n })
	for _, p := range places {
		s.names.add(codeOf(p.Code), p, 0)
		s.names.add(p.Name, p, 1)
		if _, shared := s.codes[p.Code]; shared { // by two points
			s.codes[p.Code] = nil
		} else {
			s.codes[p.Code] = p
		}
	}
	return s
}

var regionScopes sync.Map // of *territory.Place to func() []*Scope

// regionsOf returns a scope for each level of a country's regions.
func regionsOf(country *territory.Place) []*Scope {
	build, _ := regionScopes.LoadOrStore(country, sync.OnceValue(func() (scopes []*Scope) {
		for _, places := range [][]*territory.Place{territory.Regions(country), territory.Subregions(country)} {
			if len(places) > 0 {
				scopes = append(scopes, newRegions(places))
			}
		}
		return scopes
	}))
	return build.(func() []*Scope)() //nolint:forcetypeassert // nothing else is stored
}

// postalCountries are those whose regions go by their postal codes without saying so.
const postalCountries vocabulary = " US CA AU BR "

func newRegions(places []*territory.Place) *Scope {
	places = append(places, territory.Alternatives(places[0].Kind, places[0].Country)...)
	s := newScope(places[0].Kind, places[0].Country, places, func(n name) name { return n.without(kindsOfRegion) })
	for _, p := range places {
		for _, code := range p.OtherCodes {
			s.codes[code], s.codes[codeOf(code[len("US-"):])] = p, p
		}
	}
	for _, p := range places {
		_, suffix, _ := strings.Cut(p.Code, "-")
		s.codes[p.Code], s.codes[codeOf(suffix)], s.codes[codeOf(p.FIPS)] = p, p, p
		var behind rank // a current region wins a name that it shares with another
		if p.Standing != territory.Current {
			behind = 1
		}
		s.names.add(p.Name, p, behind)
		for _, text := range p.Names() {
			s.names.add(text, p, 2+behind)
		}
		for _, text := range p.Variants() {
			if !isCode(text) {
				s.names.add(text, p, 4+behind)
			}
		}
	}
	delete(s.codes, "")
	for l := range listings(otherNames) {
		if p := s.codes[l.code]; p != nil && p.Code == l.code {
			for _, text := range l.names {
				s.names.add(text, p, -1)
			}
		}
	}
	return s
}

// String names the scope in the plural.
func (s *Scope) String() string {
	switch s.Kind {
	case territory.Country:
		return "countries"
	case territory.Region:
		return "regions of " + s.Country.Alpha2
	case territory.Subregion:
		return "subregions of " + s.Country.Alpha2
	case territory.Custom:
		if s.places[0].IsPoint() {
			return "points"
		}
		return "polygons"
	default:
		return localNouns[s.Kind]
	}
}

// Has reports whether a text is the name of one of the places.
func (s *Scope) Has(text string) bool { return s.byName(newTerm(text)) != nil }

// Nearest returns the name of the one place of which a text may be a misspelling, or "". A looser
// likeness would offer Czechia for Czechoslovakia.
func (s *Scope) Nearest(text string) (nearest string) {
	const lettersPerSlip, mostSlips = 4, 2
	typed := fold(text).joined
	least := min(utf8.RuneCountInString(typed)/lettersPerSlip, mostSlips) + 1
	for _, p := range s.places {
		name := Name(p, "")
		right := fold(name).joined
		if typed == "" || !strings.HasPrefix(right, typed[:1]) { // Prussia is not Russia
			continue
		}
		switch slips := slipsBetween(typed, right); {
		case slips < least:
			nearest, least = name, slips
		case slips == least:
			nearest = ""
		}
	}
	return nearest
}

// slipsBetween counts the letters that are added, dropped or changed. Two that are swapped count as one.
func slipsBetween(a, b string) int {
	slips := smetrics.WagnerFischer(a, b, 1, 1, 1)
	if slips == 2 && slices.Equal(slices.Sorted(slices.Values([]byte(a))), slices.Sorted(slices.Values([]byte(b)))) {
		return 1
	}
	return slips
}

var codeShape = sync.OnceValue(func() *regexp.Regexp {
	return regexp.MustCompile(`^([A-Z\d]{1,3}|[a-z]{2,3}|\d+(\.0)?|[A-Za-z]{2}-[A-Z\d]{1,3}~?|[a-z]{2}-[a-z\d]{1,3}|OWID_\w+)$`)
})

func isCode(text string) bool { return codeShape().MatchString(text) }

func isNumber(text string) bool { return strings.Trim(text, "0123456789.") == "" }

// codeOf writes a code in capitals, and a number as a spreadsheet may have left it: without leading zeros.
func codeOf(text string) string {
	if text != "" && isNumber(text) {
		return cmp.Or(strings.TrimLeft(strings.TrimSuffix(text, ".0"), "0"), "0")
	}
	return strings.ToUpper(text)
}

func (s *Scope) byCode(t *term) *territory.Place {
	if s.Kind == territory.Custom {
		return cmp.Or(s.codes[t.text], s.names.find(fold(t.code)))
	}
	return s.codes[t.code]
}

func (s *Scope) named(n name) *territory.Place {
	if e := s.names.lookup(n); e.places != nil || s.Kind != territory.Country {
		return sole(e.places)
	}
	return s.byOfficialName(n)
}

// byName passes over a remark only if it cannot change which place is meant.
func (s *Scope) byName(t *term) *territory.Place {
	if p := s.named(t.whole); p != nil || t.base.words == nil {
		return p
	}
	p := s.named(t.base)
	harmless := t.harmless && s.Kind != territory.Custom // in a user's key such as UKC1, the 1 is not a footnote
	if p == nil || harmless || s.named(t.remark) == p || s.codes[strings.ToUpper(t.remark.joined)] == p {
		return p
	}
	if s.Kind == territory.Custom {
		return nil
	}
	owner := Countries().names.find(t.remark)
	if owner != nil && (owner == s.Country || s.Country == nil && sovereigns.has(owner.Alpha2) && dependencies.has(p.Alpha2)) {
		return p
	}
	return nil
}

// A dependency may have its sovereign after it, as in "Greenland (Denmark)". Saint Martin and the
// Virgin Islands are not listed, because there the sovereign tells two places apart.
const (
	sovereigns   vocabulary = " AU CN DK FI FR GB NL NO NZ US "
	dependencies vocabulary = " AI AS AW AX BL BM BQ CC CK CW CX FK FO GF GG GI GL GP GU HK IM JE KY MO MP MQ MS NC NF NU PF PM PN PR RE SH SJ SX TC TK VG WF YT "
)
