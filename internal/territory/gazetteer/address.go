package gazetteer

import (
	"cmp"
	"regexp"
	"slices"
	"strings"
	"sync"
	"unicode/utf8"

	"github.com/orbitlabel/orbitlabel/internal/territory"
)

// An address is a name, and the regions and the country that are written after it.
type address struct {
	name       string
	qualifiers []string
}

var trailingCode = sync.OnceValue(func() *regexp.Regexp { return regexp.MustCompile(`(\p{Ll}\.?|^[^,]*\p{Lu}{3}) ([A-Z]{2})$`) })

// addresses lists the ways to divide a text, those with the shorter name first. "Frankfurt (Oder)" turns out
// to be one name, and "Paris (France)" does not.
func addresses(text string) (ways []address) {
	parts := strings.FieldsFunc(text, func(r rune) bool { return strings.ContainsRune(",()，、", r) })
	for i := range parts {
		parts[i] = strings.TrimSpace(parts[i])
	}
	parts = slices.DeleteFunc(parts, func(part string) bool { return part == "" })
	for n := 1; n <= len(parts); n++ {
		ways = append(ways, address{strings.Join(parts[:n], ", "), parts[n:]})
	}
	if len(parts) == 1 && trailingCode().MatchString(parts[0]) {
		name, code := parts[0][:len(parts[0])-len(" ME")], parts[0][len(parts[0])-len("ME"):]
		ways = append(ways, address{name, []string{code}})
	}
	return ways
}

// A qualifier is a text that may name a country, or a region of any country.
type qualifier struct {
	terms   []*term          // several for the states of a city, as in NY-NJ-PA
	country *territory.Place // that it may name
	state   bool             // it is the name of a state of the US
	twofold bool             // it is the code of a country, and of a region too, as CA is
}

var severalStates = sync.OnceValue(func() *regexp.Regexp { return regexp.MustCompile(`^[A-Z]{2}(-[A-Z]{2})+$`) })

// newspaperStates are those short forms of the Associated Press that Natural Earth lacks.
var newspaperStates = map[string]string{"Kan": "Kansas", "Neb": "Nebraska"}

func newQualifier(text string) *qualifier {
	text = cmp.Or(newspaperStates[strings.TrimSuffix(text, ".")], text)
	if plain := strings.ReplaceAll(text, ".", ""); utf8.RuneCountInString(plain) == 2 { // as in D.C. and Tx
		text = strings.ToUpper(plain)
	}
	t := newTerm(text)
	q := &qualifier{terms: []*term{t}, state: t.code == "" && stateCalled(text) != nil}
	if !isNumber(text) {
		q.country = cmp.Or(Countries().byCode(t), Countries().byName(t))
	}
	if severalStates().MatchString(text) && territory.Lookup(text) == nil {
		for code := range strings.SplitSeq(text, "-") {
			q.terms = append(q.terms, newTerm(code))
		}
	}
	for country := range strings.FieldsSeq(string(postalCountries)) {
		q.twofold = q.twofold || q.country != nil && territory.Lookup(country+"-"+t.code) != nil
	}
	return q
}

// namesRegionOf reports whether the qualifier names a region in which a place lies. Most countries' codes
// count only if the country is known, since MI is Michigan to most readers, and Milan to Italians.
func (q *qualifier) namesRegionOf(p *territory.Place, countryKnown bool) bool {
	country := p.Country
	if p.PartOf != nil {
		country = p.PartOf.Country
	}
	for _, t := range q.terms {
		coded := countryKnown || postalCountries.has(country.Alpha2) || strings.HasPrefix(t.code, country.Alpha2+"-")
		if t.code != "" && !coded {
			continue
		}
		for _, s := range regionsOf(country) {
			if region := cmp.Or(s.byCode(t), s.byName(t)); region != nil && region.Holds(p) {
				return true
			}
		}
	}
	return false
}

// Area returns the country with a code or a name, or else the region with an ISO code, or the state of the US
// with a name. It is nil for any other text.
func Area(text string) *territory.Place {
	if p := Country(text); p != nil {
		return p
	}
	return stateCalled(text)
}

func stateCalled(text string) *territory.Place {
	return regionsOf(territory.Lookup("US"))[0].named(fold(text))
}
