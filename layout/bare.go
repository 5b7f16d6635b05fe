package layout

import (
	"fmt"
	"image/color"
	"strings"

	"github.com/orbitlabel/orbitlabel/config"
	"github.com/orbitlabel/orbitlabel/internal/scene"
	"github.com/orbitlabel/orbitlabel/layout/internal/ring"
)

// bare suits an arrangement to a page that has only the disk and its ring, and warns of what a reader will miss.
func bare(s *subject, a arrangement) arrangement {
	a = withoutKey(s, a)
	var missed []string
	add := func(needed bool, part string) {
		if needed {
			missed = append(missed, part)
		}
	}
	given := func(text string) bool { return text != "" && text != config.None }
	add(given(s.job.Page.Title), "the title")
	add(given(s.job.Page.Subtitle), "the subtitle")
	add(given(s.job.Page.Note), "the note")
	add(a.scaleLegends.Height > 0, "the legend")
	add(len(keyRows(a.plan)) > 0, "the key to the ring's letters")
	for i, l := range a.plan.Labels {
		add(l.Note != "", fmt.Sprintf("the note for %q", l.Name()))
		a.plan.Labels[i].Note = ""
	}
	if len(missed) > 0 {
		a.warnings = append(a.warnings, "--bare leaves off "+strings.Join(missed, ", ")+"; show beside the picture what its readers need")
	}
	return a
}

// withoutKey finds the most labels that all have their names at the ring, since a letter would refer to nothing.
func withoutKey(s *subject, all arrangement) arrangement {
	named := func(plan ring.Plan) bool { return len(keyRows(plan)) == 0 && (!s.kind.maySlim() || !plan.Cramped()) }
	if named(all.plan) {
		return all
	}
	asked := len(all.plan.Labels)
	best := s.fullest(arrangement{}, allowance{labels: asked - 1}, named)
	if len(best.plan.Labels) == 0 {
		return all
	}
	best.warnings = append(best.warnings, fmt.Sprintf("--bare has no key, and the ring has room to name only %d of %d labels; "+
		"use --max-labels %[1]d, a larger --page or a smaller --font-size", len(best.plan.Labels), asked))
	return best
}

// backdrop returns the colour of the whole page, and what lies on it under the map.
func backdrop(s *subject, a arrangement) (color.NRGBA, []scene.Item) {
	if s.job.Page.Bare {
		return color.NRGBA{}, []scene.Item{a.page.Face()}
	}
	return s.theme.Background, nil
}
