// Package gazetteer knows countries, regions, counties, towns and airports by name and by code, as statistical offices
// and newspapers write them, and tells them from aggregates such as "World". It never takes a name
// for one that is merely like it. Its data is loaded on first use.
package gazetteer

import (
	"bytes"
	"cmp"
	_ "embed" // for the names
	"io"
	"iter"
	"slices"
	"strconv"
	"strings"
	"sync"

	"github.com/klauspost/compress/gzip"
	"golang.org/x/text/language"

	"github.com/orbitlabel/orbitlabel/internal/territory"
)

// Each line of these files is a source, a code and names, with tabs between them.
var (
	//go:embed data/countries.tsv.gz
	generatedNames []byte
	//go:embed data/other-names.tsv
	otherNames string
	//go:embed data/official-names.tsv
	officialNames string
)

// The sources that are not a language of CLDR.
const (
	sourceUsual = "usual" // replaces CLDR's English name
	sourceAny   = "any"   // replaces a region's translations, which are those of another region
	sourceOther = "other"
	sourceNPM   = "i18n" // the package i18n-iso-countries
)

// rankForeign is that of countries' names in the languages of CLDR. English ones are lower.
const rankForeign rank = 0

type listing struct {
	source, code string
	names        []string
}

var generated = sync.OnceValue(func() string {
	r, err := gzip.NewReader(bytes.NewReader(generatedNames))
	var text []byte
	if err == nil {
		text, err = io.ReadAll(r)
	}
	if err != nil {
		panic("the built-in names are damaged: " + err.Error())
	}
	return string(text)
})

func listings(text string) iter.Seq[listing] {
	return func(yield func(listing) bool) {
		for line := range strings.Lines(text) {
			cells := strings.Split(strings.TrimRight(line, "\r\n"), "\t")
			if len(cells) > 2 && line[0] != '#' && !yield(listing{cells[0], cells[1], cells[2:]}) {
				return
			}
		}
	}
}

// Countries is the scope of all countries.
func Countries() *Scope { return countries() }

var countries = sync.OnceValue(func() *Scope {
	s := newScope(territory.Country, nil, territory.Countries(), inEnglishForm)
	for _, p := range s.places {
		s.codes[p.Code], s.codes[p.Alpha2] = p, p
		region, err := language.ParseRegion(p.Alpha2)
		if err == nil && region.M49() > 0 {
			s.codes[strconv.Itoa(region.M49())] = p
		}
	}
	// Eurostat's codes, and those of the World Bank and Our World in Data for Kosovo.
	for code, iso := range map[string]string{"EL": "GR", "UK": "GB", "KSV": "XK", "OWID_KOS": "XK"} {
		s.codes[code] = s.codes[iso]
	}
	ranks := map[string]rank{sourceUsual: -2, sourceOther: -2, "en": -1, sourceNPM: 1}
	type naming struct {
		code, text string
		rank       rank
	}
	seen := map[naming]bool{} // many languages agree, and folding a name is slow
	for l := range listings(otherNames + officialNames + generated()) {
		for _, text := range l.names {
			if n, p := (naming{l.code, text, ranks[l.source]}), s.codes[l.code]; p != nil && !seen[n] {
				seen[n] = true
				s.names.add(text, p, n.rank)
			}
		}
	}
	return s
})

// usualNames has, for each source that has been asked for, the countries' short names by alpha-2 code,
// and a few regions' by code.
var usualNames sync.Map

func usualName(source, code string) string {
	names, known := usualNames.Load(source)
	if !known {
		names, _ = usualNames.LoadOrStore(source, readUsualNames(source))
	}
	return names.(map[string]string)[code]
}

func readUsualNames(source string) map[string]string {
	names, prefix := map[string]string{}, source+"\t"
	for _, text := range []string{generated(), otherNames} {
		for line := range strings.Lines(text) {
			if strings.HasPrefix(line, prefix) || source == "en" && strings.HasPrefix(line, sourceUsual+"\t") {
				for l := range listings(line) {
					names[l.code] = l.names[0]
				}
			}
		}
	}
	return names
}

// Name returns a place's usual short name in a language such as "de" or "pt-BR", or else in English.
func Name(p *territory.Place, lang string) string {
	if p.Kind >= territory.Custom {
		return p.Name
	}
	lang, _, _ = strings.Cut(lang, ".") // as in de_DE.UTF-8
	tag := language.Make(cmp.Or(lang, "en"))
	base, _ := tag.Base()
	lang = base.String()
	if script, _ := tag.Script(); script.String() == "Hant" {
		lang = "zh-Hant"
	}
	code := cmp.Or(p.Alpha2, p.Code)
	local := usualName(lang, code)
	if region, _ := tag.Region(); lang == "pt" && region.String() != "BR" {
		local = cmp.Or(usualName("pt-PT", code), local)
	}
	if own, ofUS := strings.CutPrefix(code, "US-"); ofUS && slices.Contains([]string{"AS", "GU", "MP", "PR", "VI"}, own) && lang != "en" {
		local = usualName(lang, own) // a country too
	}
	return cmp.Or(local, usualName(sourceAny, code), p.Translation(lang), usualName("en", code), p.Name)
}
