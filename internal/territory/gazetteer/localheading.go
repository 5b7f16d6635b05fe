package gazetteer

import (
	"regexp"
	"slices"
	"sync"

	"github.com/orbitlabel/orbitlabel/internal/territory"
)

// These words may stand beside any others, as in "winner_metro" and "Origin Airport".
const (
	localityWords vocabulary = " city cities cityname strcity town towns hometown village municipality metro msa ville commune stadt ort gemeinde " +
		"ciudad municipio citta comune cidade город 城市 都市 "
	airportWords vocabulary = " airport airports iata aeroport aeropuerto aeroporto flughafen "
	journeyWords vocabulary = " origin destination dest from to departure arrival "
	countyWords  vocabulary = " county counties countyname ctyname parish fips countyfips geoid "
)

// LocalHeading returns the kind of local place that the name of a column promises.
func LocalHeading(text string) (kind territory.Kind, promised bool) {
	words := split(text)
	has := func(v vocabulary) bool { return slices.ContainsFunc(words, v.has) }
	switch {
	case has(airportWords):
		return territory.Airport, true
	case has(localityWords):
		return territory.Town, true
	case has(countyWords) && !has(" state "):
		return territory.County, true
	}
	return territory.Airport, has(journeyWords)
}

// LocalKinds lists the kinds of local place that a column may hold, by its heading and the shape of its texts.
func LocalKinds(heading string, texts []string) []territory.Kind {
	most := func(is func(string) bool) bool { return mostAre(texts, is) }
	kind, promised := LocalHeading(heading)
	switch {
	case most(isCountyNumber):
		return []territory.Kind{territory.County}
	case most(func(text string) bool { return isCode(text) && len(text) == 3 }):
		return []territory.Kind{territory.Airport}
	case most(isCode):
		return nil
	case promised && kind != territory.Airport:
		return []territory.Kind{kind}
	}
	return []territory.Kind{territory.Town, territory.County}
}

func mostAre(texts []string, is func(string) bool) bool {
	return 2*len(slices.DeleteFunc(slices.Clone(texts), is)) < len(texts)
}

var areaHeadings = sync.OnceValue(func() *regexp.Regexp {
	return regexp.MustCompile(`(?i)(country)|state|province|^st(name|usab|usps|abbr?)?$`)
})

// AreaHeading says whether a column may give the country or the region of a local place. It is less strict than
// [ReadHeading], since the places themselves show whether the column fits.
func AreaHeading(text string) Heading {
	switch h, match := ReadHeading(text), areaHeadings().FindStringSubmatch(text); {
	case h == CountryHeading, match != nil && match[1] != "":
		return CountryHeading
	case h == RegionHeading, match != nil:
		return RegionHeading
	}
	return PlainHeading
}
