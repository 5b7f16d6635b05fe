package gazetteer

import (
	"fmt"
	"regexp"
	"slices"
	"strings"
	"sync"

	"github.com/orbitlabel/orbitlabel/internal/territory"
)

// kindOfCounty matches what follows a county's own name, as in "Juneau City and Borough" and "Denver County/city".
var kindOfCounty = sync.OnceValue(func() *regexp.Regexp {
	return regexp.MustCompile(`(?i) (county|co\.?|parish|(city and )?borough|census area|municipality|municipio|planning region|district|island)(/\w+)?$`)
})

// formerCountyNames are model-written.
var formerCountyNames = map[string]string{"02158": "Wade Hampton", "11001": "Washington", "12086": "Dade", "46102": "Shannon"}

func countyKey(name string) string { return TownKey(kindOfCounty().ReplaceAllString(name, "")) }

// countiesByName also has each county under its number within its state.
var countiesByName = sync.OnceValue(func() map[string][]*territory.Place {
	byName := map[string][]*territory.Place{}
	for _, p := range territory.Counties() {
		keys := []string{p.Code[2:], TownKey(p.Name), countyKey(p.Name), countyKey(strings.TrimSuffix(p.Name, " city")), TownKey(formerCountyNames[p.Code])}
		slices.Sort(keys)
		for _, key := range slices.Compact(keys) {
			byName[key] = append(byName[key], p)
		}
	}
	delete(byName, "")
	return byName
})

// countyCode returns the five digits of a FIPS code, which a spreadsheet may have shortened, or the Census
// Bureau lengthened. It is "" for any other text.
func countyCode(text string) string {
	text = strings.TrimPrefix(strings.TrimSuffix(text, ".0"), "0500000US")
	if len(text) < 4 || len(text) > 5 || strings.Trim(text, "0123456789") != "" {
		return ""
	}
	return fmt.Sprintf("%05s", text)
}

// isCountyNumber reports whether a text has the shape of a county's code, or of its number within its state.
func isCountyNumber(text string) bool {
	number, _, _ := strings.Cut(text, ",")
	return isNumber(number) || countyCode(number) != ""
}

func countiesCalled(a address, fitting func([]*territory.Place) []*territory.Place) ([]*territory.Place, string) {
	if p := territory.LookupCounty(countyCode(a.name)); p != nil {
		return fitting([]*territory.Place{p}), ""
	}
	if isNumber(a.name) && len(a.qualifiers) == 0 {
		return nil, ""
	}
	if isNumber(a.name) {
		number := fmt.Sprintf("%03s", codeOf(a.name))
		return fitting(countiesByName()[number]), ""
	}
	if places := fitting(countiesByName()[TownKey(a.name)]); places != nil {
		return places, ""
	}
	return fitting(countiesByName()[countyKey(a.name)]), ""
}

// reviewCounties settles names by the rest of the column. If all are those of one state's counties, that state is
// meant. And Baltimore is the county in a table that has Baltimore city too.
func reviewCounties(findings []finding) {
	state, taken := onlyState(findings), map[*territory.Place]bool{}
	for i, f := range findings {
		if state != nil && len(f.places) > 1 {
			findings[i].places = keep(f.places, state.Holds)
		}
		taken[findings[i].sole()] = true
	}
	states := map[*territory.Place]bool{}
	for i, f := range findings {
		if len(f.places) == 2 && f.places[0].PartOf == f.places[1].PartOf && taken[f.places[0]] != taken[f.places[1]] {
			findings[i].places = keep(f.places, func(p *territory.Place) bool { return !taken[p] })
		}
		if p := findings[i].sole(); p != nil {
			states[p.PartOf] = true
		}
	}
	for i, f := range findings {
		if p := f.sole(); p != nil {
			findings[i].label = p.Name
			if len(states) > 1 {
				findings[i].label += ", " + shortArea(p)
			}
		}
	}
}

// onlyState returns the one state that has a county of every name that is known, if they are enough to tell.
func onlyState(findings []finding) *territory.Place {
	const enough = 5
	states, known := territory.Regions(territory.Lookup("US")), 0
	for _, f := range findings {
		if f.places != nil {
			states = keep(states, func(state *territory.Place) bool { return slices.ContainsFunc(f.places, state.Holds) })
			known++
		}
	}
	if known < enough {
		return nil
	}
	return sole(states)
}
