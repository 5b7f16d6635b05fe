package ingest

import (
	"fmt"
	"maps"
	"slices"
	"strings"

	"github.com/orbitlabel/orbitlabel/internal/english"
	"github.com/orbitlabel/orbitlabel/internal/territory"
	"github.com/orbitlabel/orbitlabel/internal/territory/gazetteer"
)

// spellings is the texts that a test of equality has seen, for as long as none has passed it.
type spellings struct {
	wanted string
	seen   map[string]bool // nil if there is nothing to suggest
}

func newSpellings(wanted string) spellings {
	if wanted == "" {
		return spellings{}
	}
	return spellings{wanted, map[string]bool{}}
}

func (s *spellings) see(text []byte, passes bool) {
	const most = 20_000
	if passes {
		s.seen = nil
	} else if s.seen != nil && len(s.seen) < most && !s.seen[string(text)] {
		s.seen[string(text)] = true
	}
}

// suggestion returns the input's own spelling of the wanted text, as the end of a message, or "".
func (s *spellings) suggestion() string {
	texts := slices.Sorted(maps.Keys(s.seen))
	if len(texts) == 0 {
		return ""
	}
	i := slices.IndexFunc(texts, func(text string) bool { return strings.EqualFold(text, s.wanted) })
	if i < 0 {
		i = samePlace(s.wanted, texts)
	}
	if i < 0 {
		return english.DidYouMean(s.wanted, texts)
	}
	return fmt.Sprintf("; did you mean %q?", texts[i])
}

// samePlace returns the index of another name for the same country or region, or -1.
func samePlace(name string, texts []string) int {
	const mostRegions = 300 // a column with more is of something else, and would be slow to look up
	if country := gazetteer.Country(name); country != nil {
		if i := slices.IndexFunc(texts, func(text string) bool { return gazetteer.Country(text) == country }); i >= 0 {
			return i
		}
	}
	if len(texts) > mostRegions {
		return -1
	}
	places := gazetteer.Find(name, nil)
	if len(places) != 1 || places[0].Kind == territory.Country {
		return -1
	}
	return slices.IndexFunc(texts, func(text string) bool { return slices.Equal(gazetteer.Find(text, places[0].Country), places) })
}

// misspelt suggests a spelling for the first test that no row has passed.
func misspelt(tests []test) string {
	for i := range tests {
		if suggestion := tests[i].spellings.suggestion(); suggestion != "" && len(tests) > 1 {
			return "; none passes " + tests[i].flag + suggestion
		} else if suggestion != "" {
			return suggestion
		}
	}
	return ""
}
