package gazetteer

import (
	"cmp"
	"regexp"
	"slices"
	"strings"
	"sync"

	"github.com/paulmach/orb/geo"

	"github.com/orbitlabel/orbitlabel/internal/territory"
)

const (
	largeTown = 100_000 // people
	dominance = 10      // a town has a name to itself if it has so many times the people of any rival
	sameTown  = 25e3    // metres; a namesake that is nearer is a part of the town, or a second record of it
)

// TownKey reduces the name of a town to what tells it from others. The stored index of names is made with it.
func TownKey(text string) string {
	words := fold(text).words
	for i, word := range words {
		words[i] = cmp.Or(townAbbreviations[word], word)
	}
	key := strings.Join(words, "")
	if short := strings.TrimSuffix(key, "市"); len(short) > len("市") {
		return short
	}
	return key
}

var townAbbreviations = map[string]string{"ft": "fort", "mt": "mount", "ste": "sainte"}

const metroWords = `(?:(?:metro(?:politan)?|bay|urban) (?:statistical )?(?:area|region)|metro|area|msa)`

var (
	// metro matches the name of a town with its surroundings, and civic one with its legal form, as the US Census writes it.
	metro = sync.OnceValue(func() *regexp.Regexp {
		return regexp.MustCompile(`(?i)^(?:greater|metro(?:politan)?) | ` + metroWords + `$`)
	})
	civic           = sync.OnceValue(func() *regexp.Regexp { return regexp.MustCompile(`^(?i:city of) | (?:city|town|village|borough|CDP)$`) })
	metroAfterState = sync.OnceValue(func() *regexp.Regexp { return regexp.MustCompile(`(, ?[A-Z-]{2,}) (?i:` + metroWords + `)$`) })
)

// withoutMetroAfterState shortens a text such as "Washington, DC Metro Area".
func withoutMetroAfterState(text string) string {
	return metroAfterState().ReplaceAllString(text, "$1")
}

// townsCalled tries the name as it is, and then as that of a town with its surroundings. The label stays as
// the table has it, since GeoNames does not say which of a town's names is in the table's language.
func townsCalled(a address, fitting func([]*territory.Place) []*territory.Place) (places []*territory.Place, label string) {
	if p := territory.LookupTown(a.name); p != nil {
		return fitting([]*territory.Place{p}), ""
	}
	if isNumber(a.name) {
		return nil, ""
	}
	called := func(name string) []*territory.Place { return fitting(territory.TownsCalled(TownKey(name))) }
	if places = called(a.name); places != nil {
		return places, a.name
	}
	plain := civic().ReplaceAllString(a.name, "")
	core := metro().ReplaceAllString(plain, "")
	if places = called(core); places != nil || len(a.qualifiers) == 0 {
		return places, plain
	}
	// A statistical area is named after its chief towns, as Dallas-Fort Worth is.
	const reach = 100e3 // metres
	chief := strings.FieldsFunc(core, func(r rune) bool { return strings.ContainsRune("-–/", r) })
	if len(chief) < 2 {
		return nil, ""
	}
	seconds := territory.TownsCalled(TownKey(chief[1]))
	return keep(called(chief[0]), func(p *territory.Place) bool {
		return slices.ContainsFunc(seconds, func(second *territory.Place) bool { return geo.Distance(p.Anchor, second.Anchor) < reach })
	}), plain
}

// likelyTowns returns the weightiest town of a name, and its rivals. A town weighs as much as its people if
// that is its usual name, and otherwise less, but not so little as to put Seville in Ohio.
func likelyTowns(name string, places []*territory.Place, inRegion bool) []*territory.Place {
	key, discount := TownKey(name), 2.0
	if inRegion {
		discount = 500
	}
	weight := func(p *territory.Place) float64 {
		if TownKey(p.Name) == key {
			return float64(p.Population())
		}
		return float64(p.Population()) / discount
	}
	best := slices.MaxFunc(places, func(a, b *territory.Place) int { return cmp.Compare(weight(a), weight(b)) })
	isNear := func(p *territory.Place) bool {
		return geo.Distance(p.Anchor, best.Anchor) < sameTown && p.Country == best.Country
	}
	rivals := keep(places, func(p *territory.Place) bool {
		// A town of some size keeps its claim to its usual name, though Turi is a name of Turin too.
		own := TownKey(p.Name) == key && TownKey(best.Name) != key &&
			(p.Population() >= largeTown/2 || p.Country == best.Country && p.Population() >= largeTown/20)
		return !isNear(p) && (own || weight(p)*dominance > weight(best))
	})
	if own := keep(places, func(p *territory.Place) bool { return isNear(p) && TownKey(p.Name) == key }); own != nil {
		best = own[0] // Manhattan is a name of New York too
	}
	return append([]*territory.Place{best}, rivals...)
}

// reviewTowns doubts a town abroad in a list of one country's, if that country has a namesake. St. Petersburg
// among cities of the US is hardly the Russian one, and Philadelphia is hardly Amman, which once had that name.
func reviewTowns(findings []finding) {
	const least, most = 4, 0.75
	counts, all := map[*territory.Place]int{}, 0
	var home *territory.Place
	for _, f := range findings {
		if p := f.sole(); p != nil && p.Country != nil {
			all++
			if counts[p.Country]++; counts[p.Country] > counts[home] {
				home = p.Country
			}
		}
	}
	if counts[home] >= least && float64(counts[home]) >= most*float64(all) {
		for i, f := range findings {
			if p := f.sole(); p != nil && p.Country != nil && !f.qualified && !home.Holds(p) {
				findings[i].places = slices.Concat(f.places, keep(f.namesakes, home.Holds))
			} else if len(f.places) > 1 {
				findings[i].places = rivalsAtHome(f, home)
			}
		}
	}
	labelTowns(findings)
}

// rivalsAtHome leaves a large town its usual name, if no other town's claim is as good.
func rivalsAtHome(f finding, home *territory.Place) []*territory.Place {
	isUsual := func(p *territory.Place) bool { return TownKey(p.Name) == TownKey(f.label) }
	isLarge := func(p *territory.Place) bool { return home.Holds(p) && p.Population() >= largeTown }
	if best := f.places[0]; !isUsual(best) || !isLarge(best) {
		return f.places
	}
	return keep(f.places, func(p *territory.Place) bool { return isUsual(p) || isLarge(p) })
}

// labelTowns gives each town one label, and to each label one town.
func labelTowns(findings []finding) {
	labels := map[*territory.Place]string{}
	for _, f := range findings {
		p, label := f.sole(), f.label
		if p == nil {
			continue
		}
		uncased := strings.ToUpper(label) != strings.ToLower(label) && (label == strings.ToUpper(label) || label == strings.ToLower(label))
		if other, seen := labels[p]; label == "" || uncased || seen && other != label || strings.Contains(label, ",") {
			label = p.Name
		}
		labels[p] = label
	}
	sharers := map[string]int{}
	for _, label := range labels {
		sharers[label]++
	}
	for i, f := range findings {
		if p := f.sole(); p != nil {
			findings[i].label = labels[p]
			if sharers[labels[p]] > 1 && p.Country != nil {
				findings[i].label += ", " + shortArea(p)
			}
		}
	}
}

// shortArea says briefly where a local place lies.
func shortArea(p *territory.Place) string {
	switch {
	case p.PartOf == nil:
		return Name(p.Country, "")
	case postalCountries.has(p.PartOf.Country.Alpha2):
		return p.PartOf.Code[len("US-"):]
	}
	return Name(p.PartOf, "")
}
