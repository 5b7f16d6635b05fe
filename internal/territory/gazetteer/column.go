package gazetteer

import (
	"cmp"
	"fmt"
	"maps"
	"slices"
	"strings"

	"github.com/orbitlabel/orbitlabel/internal/territory"
)

// A Match is what a text stands for. The zero value is nothing known.
type Match struct {
	Place     *territory.Place
	Aggregate bool
	Label     string // of a local place
}

// A Reading is a column's distinct texts, taken as places of one scope.
type Reading struct {
	Scope   *Scope
	Codes   bool // most of the texts have the shape of a code
	Matches map[string]Match
	Places  int      // how many of the texts are places
	Unknown []string // those that are neither a place nor an aggregate, in order

	Qualified int // local places that were found with their region or country
	Notable   int // texts that are unlikely to name a local place by chance

	Ambiguous map[string][]*territory.Place // what some of the unknown texts may each mean
	Rival     *Scope                        // another that fits as well, if the column cannot tell
	Lookalike *Lookalike                    // what the texts may be instead of places
}

// Share is the part of the texts that name one place or more, not counting aggregates.
func (r *Reading) Share() float64 {
	return float64(r.Places+len(r.Ambiguous)) / float64(max(r.Places+len(r.Unknown), 1))
}

// Subject names the places in the plural. Full ISO codes may be those of any country's regions.
func (r *Reading) Subject() string {
	for _, m := range r.Matches {
		if m.Place != nil && m.Place.Country != r.Scope.Country && r.Scope.Country != nil {
			return "regions of several countries"
		}
	}
	return r.Scope.String()
}

// Hints are what the user has said about a column.
type Hints struct {
	Scope   *Scope           // the only one to try
	Regions bool             // it holds no countries
	Within  *territory.Place // it holds this country's regions
	OfTowns bool             // its heading has a word for towns
	Quick   bool             // try no regions but those of the US, since indexing them all is most of the work
	aliases map[string]*territory.Place
}

// SetAliases takes a user's names for codes, which beat all other names. It is called once the
// other hints are set. It takes all that it can, and returns an error for the first of the others.
func (h *Hints) SetAliases(aliases map[string]string) (err error) {
	h.aliases = map[string]*territory.Place{}
	for _, text := range slices.Sorted(maps.Keys(aliases)) {
		code := strings.TrimSpace(aliases[text])
		t := &term{text: code, code: codeOf(code)}
		var p *territory.Place
		switch {
		case h.Scope != nil && h.Scope.Kind == territory.Custom:
			p = h.Scope.byCode(t)
			if at, ok := Position(code); ok && p == nil && h.Scope.places[0].IsPoint() {
				p = territory.NewPoint(territory.Custom, text, text, at)
			}
		case h.Within != nil:
			p = cmp.Or(territory.Lookup(h.Within.Alpha2+"-"+t.code), territory.Lookup(t.code))
		default:
			p = cmp.Or(territory.Lookup(t.code), Countries().byCode(t))
		}
		if p != nil {
			h.aliases[aliasKey(text)] = p
		} else if err == nil {
			err = fmt.Errorf("%q is given the code %q, which no place has; use one such as FRA or US-TX, or a key of --places", text, code)
		}
	}
	return err
}

func aliasKey(text string) string { return strings.Join(split(text), " ") }

// Country returns the country with a code or a name, or nil.
func Country(text string) *territory.Place {
	return cmp.Or(territory.Lookup(strings.ToUpper(text)), Countries().named(fold(text)))
}

// column is the distinct texts under a heading.
type column struct {
	Hints
	heading        Heading
	terms          []*term
	codes, numbers bool // most of the terms are such
}

// Interpret judges a column as a whole: it reads the texts in the scope that knows most of them.
func Interpret(heading Heading, texts []string, hints Hints) Reading {
	c := column{Hints: hints, heading: heading}
	codes, numbers := 0, 0
	for _, text := range texts {
		t := newTerm(text)
		c.terms = append(c.terms, t)
		if t.code != "" {
			codes++
		}
		if isNumber(text) {
			numbers++
		}
	}
	c.codes, c.numbers = 2*codes > len(texts), 2*numbers > len(texts)
	r := c.choose()
	r.preferGroupings()
	r.Lookalike = c.lookalike(&r)
	if c.codes && !c.numbers && hints.Scope == nil && hints.Within == nil && r.Rival == nil {
		r.Rival = c.rivalByCode(&r)
	}
	return r
}

func (c *column) choose() Reading {
	if c.Scope != nil {
		return c.read(c.Scope)
	}
	if c.Within != nil {
		return c.best(regionsOf(c.Within))
	}
	scopes := slices.Clone(regionsOf(territory.Lookup("US")))
	if !c.Regions {
		scopes = slices.Insert(scopes, 0, Countries())
	}
	const evident = 0.8
	r := c.best(scopes)
	if c.Quick || c.numbers || !c.codes && r.Share() >= evident {
		return r
	}
	homes := c.homes()
	for _, country := range territory.Countries() {
		if country.Alpha2 != "US" && c.mayName(country) && (homes == nil || homes[country]) {
			scopes = append(scopes, regionsOf(country)...)
		}
	}
	return c.best(scopes)
}

// rivalByCode returns a country's regions if their bare codes fit every row, and either the reading
// does not or the heading speaks against it.
func (c *column) rivalByCode(r *Reading) *Scope {
	fits := len(r.Unknown) == 0
	if c.heading == CountryHeading || fits && (!c.heading.OfRegions() || c.heading.Promises(r.Scope)) {
		return nil
	}
	regions, known := c.bareCodesOf()
	if regions == r.Scope || known < min(r.Places+len(r.Unknown), len(c.sample().terms)) {
		return nil
	}
	return regions
}

// mayName reports whether the column could name a country's regions without being told the country.
func (c *column) mayName(country *territory.Place) bool {
	return !c.codes || postalCountries.has(country.Alpha2) ||
		slices.ContainsFunc(c.terms, func(t *term) bool { return strings.HasPrefix(t.code, country.Alpha2+"-") })
}

// sample is enough of the column to choose a scope by.
func (c *column) sample() *column {
	const enough = 500
	sample := *c
	sample.terms = c.terms[:min(len(c.terms), enough)]
	return &sample
}

func (c *column) best(scopes []*Scope) Reading {
	sample := c.sample()
	var best, rival *Scope
	bestScore := -1
	for _, s := range scopes {
		switch score := sample.score(s); {
		case score > bestScore:
			best, rival, bestScore = s, nil, score
		case score == bestScore && rival == nil && sample.rivals(best, s):
			rival = s
		}
	}
	r := c.read(best)
	r.Rival = rival
	return r
}

// score is mainly the number of places that a scope knows. The heading breaks a tie, and so does
// the country with which codes begin.
func (c *column) score(s *Scope) (score int) {
	if c.numbers && c.Within == nil && (s.Kind == territory.Country) == (c.heading == FIPSHeading) {
		return 0 // any small numbers would pass for FIPS codes
	}
	for _, t := range c.terms {
		if c.find(s, t) != nil {
			score += 2
		}
		if s.Country != nil && strings.HasPrefix(t.code, s.Country.Alpha2+"-") {
			score++
		}
	}
	if c.heading.Promises(s) {
		score++
	}
	return score
}

// rivals reports whether a tie between two scopes leaves the meaning open. By name, countries come
// before regions; and a country's first level comes before its second.
func (c *column) rivals(first, second *Scope) bool {
	if first.Country == second.Country || first.Kind == territory.Country && !c.codes {
		return false
	}
	return slices.ContainsFunc(c.terms, func(t *term) bool { return c.find(first, t) != c.find(second, t) })
}

func (c *column) find(s *Scope, t *term) *territory.Place {
	if len(c.aliases) > 0 {
		if p := c.aliases[aliasKey(t.text)]; p != nil {
			return p
		}
	}
	switch {
	case s.Kind == territory.Custom:
		return cmp.Or(s.byCode(&term{text: t.text, code: codeOf(t.text)}), s.byName(t))
	case s.Kind == territory.Country && outranked(t):
		return nil
	case t.code == "":
		if p := s.byName(t); p != nil && !joinsCountries(s, t.text) {
			return p
		}
		return nil
	case strings.Contains(t.code, "-") && s.Country != nil && c.Within == nil: // it names its own country
		if p := territory.Lookup(t.code); p != nil && p.Kind == s.Kind {
			return p
		}
		return nil
	case c.codes:
		return s.byCode(t)
	case t.text == "NA" || isNumber(t.text): // among names, these are no codes
		return nil
	}
	named, coded := s.byName(t), s.byCode(t)
	if named != nil && coded != nil && named != coded { // RU is Russia, and French for the UK
		return nil
	}
	return cmp.Or(named, coded)
}

// joinsCountries reports whether a text lists two countries. Names are matched without their "and",
// so "China & Hong Kong" would pass for the UN's "China, Hong Kong".
func joinsCountries(s *Scope, text string) bool {
	for _, conjunction := range []string{"&", "+", " and "} {
		if left, right, joined := strings.Cut(strings.ToLower(text), conjunction); joined && s.Kind == territory.Country {
			a, b := s.named(fold(left)), s.named(fold(right))
			return a != nil && b != nil && a != b
		}
	}
	return false
}

func (c *column) read(s *Scope) Reading {
	r := Reading{Scope: s, Codes: c.codes, Matches: make(map[string]Match, len(c.terms)), Ambiguous: map[string][]*territory.Place{}}
	for _, t := range c.terms {
		p := c.find(s, t)
		if p == nil && s.Kind == territory.Subregion {
			p = c.undivided(s, t)
		}
		switch meanings := c.meanings(s, t, p); {
		case p != nil && (c.isNamesake(s, t) || c.isSubtotal(s, p)), p == nil && c.sums(s, t):
			r.Matches[t.text] = Match{Aggregate: true}
		case len(meanings) > 1:
			r.Unknown, r.Ambiguous[t.text] = append(r.Unknown, t.text), meanings
		case p == nil:
			r.Unknown = append(r.Unknown, t.text)
		default:
			r.Matches[t.text] = Match{Place: p}
			r.Places++
		}
	}
	return r
}

// undivided returns the region that a text among subregions names, unless a part of it has a row.
// Guadeloupe among the departments of France is a place, not a total of other rows.
func (c *column) undivided(s *Scope, t *term) *territory.Place {
	region := c.find(regionsOf(s.Country)[0], t)
	isPart := func(other *term) bool { p := c.find(s, other); return p != nil && p.PartOf == region }
	if region == nil || slices.ContainsFunc(c.terms, isPart) {
		return nil
	}
	return region
}

// meanings lists the places between which a text leaves the choice open, given what it was found as.
// Congo is open in a column that has another name for the Republic of the Congo.
func (c *column) meanings(s *Scope, t *term, found *territory.Place) (places []*territory.Place) {
	if found == nil {
		return s.names.lookup(t.whole).places
	}
	pair := twins[t.short().joined]
	spellsOut := func(other *term) bool { return twins[other.short().joined] == nil && c.find(s, other) == found }
	if pair == nil || s.Kind != territory.Country || c.aliases[aliasKey(t.text)] != nil || !slices.ContainsFunc(c.terms, spellsOut) {
		return nil
	}
	return []*territory.Place{s.codes[pair[0]], s.codes[pair[1]]}
}

func (c *column) isNamesake(s *Scope, t *term) bool {
	witnesses := namesakes[t.whole.joined]
	return witnesses != nil && s.Kind != territory.Custom && c.aliases[aliasKey(t.text)] == nil &&
		slices.ContainsFunc(c.terms, func(other *term) bool { return slices.Contains(witnesses, other.whole.joined) })
}

// sums reports whether a text that is no place of a scope stands for several of them.
func (c *column) sums(s *Scope, t *term) bool {
	switch {
	case s.Kind == territory.Custom:
		return t.aggregate && t.code == ""
	case s.Kind == territory.Country && (t.whole.joined == "america" || t.whole.joined == "amerika"): // newspapers mean the US by it
		us := territory.Lookup("US")
		return slices.ContainsFunc(c.terms, func(other *term) bool { return c.find(s, other) == us })
	case s.Kind == territory.Country:
		return t.aggregate
	case isNumber(t.text):
		return t.code == "0" // FIPS, for the nation
	case t.aggregate, Countries().byName(t) == s.Country, Countries().byCode(t) == s.Country:
		return true
	case s.Kind == territory.Subregion && c.find(regionsOf(s.Country)[0], t) != nil:
		return true
	}
	return compassCountries.has(s.Country.Alpha2) && t.whole.joined != "" && t.whole.without(compassWords).joined == ""
}

// homes returns the only countries whose regions a column of local places may name too, as Madrid and Valencia
// do. It is nil for any other column. To index the regions of the whole world would take most of a second.
func (c *column) homes() map[*territory.Place]bool {
	var texts []string
	for _, t := range c.sample().terms {
		texts = append(texts, t.text)
	}
	search := Search{Kind: territory.Town}
	switch {
	case c.codes:
		return nil
	case mostAre(texts, func(text string) bool { name, _, _ := strings.Cut(text, ","); return kindOfCounty().MatchString(name) }):
		search.Kind = territory.County
	case !c.OfTowns && !mostAre(texts, func(text string) bool { return strings.Contains(text, ",") }):
		return nil
	}
	counts, known := map[*territory.Place]int{}, 0
	for _, f := range search.findAll(texts) {
		known += min(len(f.namesakes), 1)
		for _, p := range f.namesakes {
			counts[p.Country]++
		}
	}
	if 5*known < 4*len(texts) {
		return nil
	}
	homes := map[*territory.Place]bool{}
	for country, n := range counts {
		homes[country] = 4*n >= len(texts)
	}
	return homes
}
