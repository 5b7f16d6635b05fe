package ingest

import (
	"fmt"
	"strings"

	"github.com/orbitlabel/orbitlabel/internal/english"
	"github.com/orbitlabel/orbitlabel/internal/territory"
	"github.com/orbitlabel/orbitlabel/internal/territory/gazetteer"
)

// ambiguities says what the first few of the texts that are ambiguous may mean.
func ambiguities(texts []string, meanings map[string][]*territory.Place) string {
	const mostListed = 3
	var parts []string
	for _, text := range texts {
		if places := meanings[text]; places != nil && len(parts) < mostListed {
			parts = append(parts, fmt.Sprintf("%q may be %s", text, alternatives(places)))
		}
	}
	return strings.Join(parts, "; ")
}

// alternatives lists places with the codes that tell them apart.
func alternatives(places []*territory.Place) string {
	const mostListed = 5
	var parts []string
	for _, p := range places[:min(len(places), mostListed)] {
		parts = append(parts, fmt.Sprintf("%s (%s)", gazetteer.Name(p, ""), p.Code))
	}
	if more := len(places) - mostListed; more > 0 {
		parts = append(parts, english.Count(more, "other"))
	}
	return strings.Join(parts, " or ")
}
