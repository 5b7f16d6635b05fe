package gazetteer

import (
	"slices"

	"github.com/orbitlabel/orbitlabel/internal/territory"
)

// isSubtotal reports whether a grouping stands beside most of its members, as Leinster does above its counties.
func (c *column) isSubtotal(s *Scope, p *territory.Place) bool {
	if p.Standing != territory.Grouping {
		return false
	}
	parts := p.Parts()
	all := len(parts)
	absent := slices.DeleteFunc(parts, func(part *territory.Place) bool {
		return slices.ContainsFunc(c.terms, func(t *term) bool { return c.find(s, t) == part })
	})
	return 2*len(absent) <= all
}

// preferGroupings reads a column of Guinea's regions as such, though each has the name of a prefecture
// in it. A column of prefectures would have others too.
func (r *Reading) preferGroupings() {
	const enough = 5
	var namesakes []string
	for text, m := range r.Matches {
		if m.Place == nil || m.Place.Union == nil {
			continue
		}
		if r.Codes || m.Place.Union.Standing != territory.Grouping || m.Place.Union.Name != m.Place.Name+" Region" {
			return
		}
		namesakes = append(namesakes, text)
	}
	if len(namesakes) >= enough {
		for _, text := range namesakes {
			r.Matches[text] = Match{Place: r.Matches[text].Place.Union}
		}
	}
}
