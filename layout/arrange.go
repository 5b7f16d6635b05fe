package layout

import (
	"errors"
	"fmt"
	"slices"
	"sort"

	"github.com/orbitlabel/orbitlabel/internal/scene"
	"github.com/orbitlabel/orbitlabel/layout/internal/page"
	"github.com/orbitlabel/orbitlabel/layout/internal/ring"
	"github.com/orbitlabel/orbitlabel/layout/internal/scales"
	"github.com/orbitlabel/orbitlabel/layout/internal/theme"
	"github.com/orbitlabel/orbitlabel/solver"
)

// minRadius is the smallest disk, in ems, around which a few words can stand.
const minRadius = 2.5

// arrangement is a page, and all that fits on it.
type arrangement struct {
	page   page.Page
	style  ring.Style
	plan   ring.Plan
	scales *scales.Set // as this figure uses them

	title, subtitle                      string
	heading, scaleLegends, ranking, note page.Block
	key                                  page.Key
	warnings                             []string
}

func (a arrangement) disk() scene.Disk {
	return scene.Disk{Center: a.page.Disk.Center, Radius: a.plan.Radius}
}

// legend returns all that explains the figure. See [page.Key] for look.
func (a arrangement) legend(look func(reference string) theme.Look) page.Block {
	return page.Stack(a.scaleLegends, a.key(look))
}

// divide arranges the figure on the first sheet that holds its text and a large ring. If none does, it takes the one with the largest ring.
func (s *subject) divide(allowed allowance) (best arrangement, err error) {
	err = errNoRoom
	for _, sheet := range page.NewSheet(s.job.Page, s.set, s.scales.Theme).Sheets() {
		a, failure := s.divideSheet(sheet, allowed)
		if err != nil || failure == nil && a.page.Reach > best.page.Reach {
			best, err = a, failure
		}
		if err == nil && best.page.Ample() {
			break
		}
	}
	return best, err
}

// divideSheet chooses the labels and divides the page. Each depends on the other: a legend takes room
// from the ring, and a smaller ring needs a longer key. The needs only grow, so this ends.
func (s *subject) divideSheet(sheet page.Sheet, allowed allowance) (a arrangement, err error) {
	note, noteWarnings := sheet.Note(s.note())
	heading, _ := sheet.Heading("", "")
	needs := page.Needs{Heading: heading.Height, Note: note.Height, Footer: s.footerExcess}
	least := needs
	for p, settled := sheet.Divide(needs), false; !settled; {
		if p.Disk.Radius < minRadius*s.em() {
			return a, errNoRoom
		}
		a = s.fit(p.Sheet, ring.Room{
			Radius: p.Disk.Radius, Reach: p.Reach, Largest: sheet.Divide(least).Disk.Radius,
			Beside: p.Beside(), Snug: s.job.Page.Bare || p.Beside() && s.frame.Alone,
		}, allowed)
		legend := a.legend(nil)
		least = least.And(page.Needs{Legend: legend.Height - legend.Extra})
		needs = needs.And(page.Needs{Heading: a.heading.Height, Legend: legend.Height, Wide: a.plan.Foot > 0})
		a.page = sheet.Divide(needs)
		p, settled = a.page, a.page.Disk.Radius == p.Disk.Radius
	}
	if a.page.Spare < 0 {
		return a, errNoRoom
	}
	a.note, a.warnings = note, slices.Concat(a.warnings, noteWarnings, unfilled(&s.job), s.say(doubts, a.plan))
	if warning := s.locale.Warning(); warning != "" {
		a.warnings = append(a.warnings, warning)
	}

	if s.job.Page.Size.Height == 0 {
		needs.Legend = a.legend(nil).Height // an earlier round's longer key would leave a blank
	}
	a.ranking = s.ranking(sheet, a.subtitle, a.page.Spare)
	needs.Legend += a.ranking.Height
	a.page = sheet.Divide(needs)
	return a, nil
}

// fit sets the labels for one division of the page, and what the page must say about them.
func (s *subject) fit(sheet page.Sheet, room ring.Room, allowed allowance) (a arrangement) {
	var candidates []ring.Label
	// Spacing is a length on the page, so the choice is made again if text outside the ring leaves a smaller disk.
	for radius := room.Radius; ; radius = a.plan.Radius {
		candidates = allowed.of(s.candidates(radius))
		a.style, a.plan = s.kind.fit(s, candidates, room, allowed.slim)
		if s.job.Labels.Spacing.Length <= 0 || a.plan.Radius >= radius {
			break
		}
	}
	shown := scales.Shown{Rows: s.rows, Labels: a.plan.Labels, Surroundings: s.around}
	var ofScales, ofHeading []string
	a.scales, ofScales = s.scales.In(shown)
	a.title, a.subtitle = s.heading(a.plan)
	a.heading, ofHeading = sheet.Heading(a.title, a.subtitle)
	a.warnings = slices.Concat(ofHeading, ofScales, unmet(&s.job, candidates, len(a.plan.Labels)))
	a.scaleLegends, a.key = page.Stack(s.kind.legend(s, sheet, a.plan), a.scales.Legend(sheet, shown), s.layerLegend(sheet)), sheet.Key(keyRows(a.plan))
	return a
}

func keyRows(plan ring.Plan) (rows []page.Row) {
	for _, l := range plan.All() {
		if l.Reference != "" {
			rows = append(rows, page.Row{Mark: l.Reference, Name: l.Label, Value: l.ValueText, Strong: l.Highlight})
		}
	}
	return rows
}

var errNoRoom = errors.New("the page has no room for the map; use a larger --page or a smaller --font-size")

// allowance limits the ring on a page that has little room.
type allowance struct {
	labels int  // the most
	slim   bool // the ring is thin, with all its text outside
}

func (a allowance) of(candidates []ring.Label) []ring.Label {
	return candidates[:min(len(candidates), a.labels)]
}

// arrange lays out the page with all the labels that are asked for. If their key or legend would
// leave no room for the map, it has as many as fit.
func (s *subject) arrange() (arrangement, error) {
	s.set = s.newSetter()
	all, err := s.divide(allowance{labels: solver.MaxFeatures})
	switch {
	case err != nil:
		return s.squeeze(len(all.plan.Labels))
	case s.job.Page.Bare:
		return bare(s, all), nil
	}
	if tiny := min(all.page.Width, all.page.Height) / 10; all.plan.Radius < tiny && s.kind.maySlim() {
		slim, err := s.divide(allowance{solver.MaxFeatures, true})
		if err == nil && slim.plan.Radius > all.plan.Radius && !slim.plan.Cramped() {
			return slim, nil
		}
	}
	return all, nil
}

// squeeze finds the most labels with which the map keeps half of its width, and names stay readable.
func (s *subject) squeeze(asked int) (arrangement, error) {
	best, err := s.divide(allowance{labels: 1})
	if err != nil {
		if s.note() != "" && !s.job.Page.Bare {
			err = fmt.Errorf("%w, or shorten --note", err)
		}
		return best, err
	}
	leastRadius := best.page.Disk.Radius / 2
	fits := func(plan ring.Plan) bool { return plan.Radius >= leastRadius && !plan.Cramped() }
	best = s.fullest(best, allowance{labels: asked}, fits)
	if s.kind.maySlim() {
		best = s.fullest(best, allowance{asked, true}, fits)
	}
	if n := len(best.plan.Labels); n < asked {
		best.warnings = append(best.warnings, fmt.Sprintf("the page has room for only %d of %d labels; use a larger --page or a smaller --font-size", n, asked))
	}
	return best, nil
}

// fullest searches an allowance for the arrangement with the most labels whose ring fits. It returns best if none has more.
func (s *subject) fullest(best arrangement, most allowance, fits func(ring.Plan) bool) arrangement {
	sort.Search(most.labels, func(i int) bool {
		a, err := s.divide(allowance{i + 1, most.slim})
		ok := err == nil && fits(a.plan)
		if ok && len(a.plan.Labels) > len(best.plan.Labels) {
			best = a
		}
		return !ok
	})
	return best
}
