package layout

import (
	"fmt"
	"slices"

	"github.com/orbitlabel/orbitlabel/config"
	"github.com/orbitlabel/orbitlabel/internal/scene"
	"github.com/orbitlabel/orbitlabel/layout/internal/leaders"
	"github.com/orbitlabel/orbitlabel/layout/internal/lettering"
	"github.com/orbitlabel/orbitlabel/layout/internal/page"
	"github.com/orbitlabel/orbitlabel/layout/internal/ring"
	"github.com/orbitlabel/orbitlabel/layout/internal/theme"
)

// minRadius is the smallest disk, in ems, around which a few words can stand.
const minRadius = 2.5

// usualLabels is about as many names as fit along the ring of the default page.
const usualLabels = 30

// arrangement is a page, and all that fits on it.
type arrangement struct {
	page    page.Page
	setting ring.Setting
	plan    ring.Plan
	looks   looks

	title, subtitle       string
	heading, legend, note page.Block
	keyLooks              map[string]theme.Look // by reference; to be filled in before the legend is drawn
	warnings              []string
}

func (a arrangement) disk() scene.Disk {
	return scene.Disk{Center: a.page.Disk.Center, Radius: a.plan.Radius}
}

// divide chooses the labels and divides the page. Each depends on the other: a legend takes room
// from the ring, and a smaller ring needs a longer key. The needs only grow, so this ends.
func (c *Composer) divide(set *lettering.Setter, s subject, allowed allowance) (a arrangement, err error) {
	sheet := page.NewSheet(c.job.Page, set, c.themeFor(s.scales))
	note, noteWarnings := sheet.Note(c.note(s.frame))
	heading, _ := sheet.Heading("", "")
	needs := page.Needs{Heading: heading.Height, Note: note.Height, Footer: s.footerExcess}
	least := needs
	for p, settled := sheet.Divide(needs), false; !settled; {
		if p.Disk.Radius < minRadius*set.Em {
			return a, errNoRoom
		}
		a = c.fit(set, s, p, ring.Room{Radius: p.Disk.Radius, Reach: p.Reach, Owed: sheet.Divide(least).Disk.Radius}, allowed)
		least = least.And(page.Needs{Legend: a.legend.Height - a.legend.Courtesy})
		needs = needs.And(page.Needs{Heading: a.heading.Height, Legend: a.legend.Height, Wide: a.plan.Foot > 0})
		a.page = sheet.Divide(needs)
		p, settled = a.page, a.page.Disk.Radius == p.Disk.Radius
	}
	a.note, a.warnings = note, slices.Concat(a.warnings, noteWarnings, c.doubts(s, a.plan))
	if warning := c.locale.Warning(); warning != "" {
		a.warnings = append(a.warnings, warning)
	}

	if c.job.Page.Size.Height == 0 {
		needs.Legend = a.legend.Height // an earlier round's longer key would leave a blank
	}
	ranking := c.ranking(sheet, s, a.page.Spare)
	needs.Legend += ranking.Height
	a.page, a.legend = sheet.Divide(needs), page.Stack(a.legend, ranking)
	return a, nil
}

// fit sets the labels for one division of the page, and what the page must say about them.
func (c *Composer) fit(set *lettering.Setter, s subject, p page.Page, room ring.Room, allowed allowance) (a arrangement) {
	candidates := allowed.of(c.candidates(s, room.Radius))
	a.setting, a.plan = c.setLabels(set, s, candidates, room, allowed.slim)
	// Spacing is a length on the page, and text outside the ring leaves a smaller disk.
	for radius := room.Radius; c.job.Labels.Spacing.Length > 0 && a.plan.Radius < radius; {
		radius = a.plan.Radius
		candidates = allowed.of(c.candidates(s, radius))
		a.setting, a.plan = c.setLabels(set, s, candidates, room, allowed.slim)
	}
	a.looks, a.keyLooks = c.looksOf(s, a.plan.Labels), map[string]theme.Look{}

	a.title, a.subtitle = c.heading(s, a.plan)
	a.heading, a.warnings = p.Heading(a.title, a.subtitle)
	a.warnings = slices.Concat(a.warnings, a.looks.warnings, c.unmet(candidates, len(a.plan.Labels)))
	a.legend = page.Stack(
		c.shadeLegend(p.Sheet, s, a.looks.theme),
		c.categoryLegend(p.Sheet, a.looks),
		c.placeKey(p.Sheet, s, a),
		p.Legend(c.numberName(c.job.Fields.SizeBy), a.looks.sizeLegend()),
		p.Key(keyRows(a.plan), func(reference string) theme.Look { return a.keyLooks[reference] }))
	return a
}

// setLabels chooses a way to set the candidates, and sets them.
func (c *Composer) setLabels(set *lettering.Setter, s subject, candidates []ring.Label, room ring.Room, slim bool) (ring.Setting, ring.Plan) {
	asked, other := c.job.Labels, c.other(s, candidates)
	valued := make([]*ring.Label, len(candidates), len(candidates)+1)
	for i := range candidates {
		valued[i] = &candidates[i]
	}
	if other != nil {
		valued = append(valued, other)
	}
	c.wordValues(valued, s)

	gaps := asked.Sizes == config.SizesFit && leaders.AllowGaps(c.job.Leaders)
	radial := ring.Radial{Setter: set, Gaps: gaps}
	var setting ring.Setting = ring.Along{Setter: set, Gaps: gaps}
	switch {
	case c.job.Donut():
		setting = ring.Donut{Setter: set, Other: other, Inside: asked.Text != config.TextRadial, Outside: asked.Text != config.TextAlong, Slim: slim}
	case asked.Text == config.TextRadial:
		setting = radial
	case asked.Sizes == config.SizesUniform:
		setting = ring.Uniform{Along: ring.Along{Setter: set}}
	}
	plan := setting.Fit(candidates, room)

	mayTurn := asked.Text != config.TextAlong && asked.Text != config.TextRadial && !c.job.Figures.Split
	if mayTurn && c.insists(candidates, len(plan.Labels)) {
		if turned := radial.Fit(candidates, room); len(turned.Labels) > len(plan.Labels) {
			return radial, turned
		}
	}
	return setting, plan
}

// insists reports whether the user asked for more than the first few candidates.
func (c *Composer) insists(candidates []ring.Label, few int) bool {
	return few < len(candidates) && (c.job.Labels.Max > usualLabels || candidates[few].Highlight)
}

// unmet warns of labels that the user asked for and did not get.
func (c *Composer) unmet(candidates []ring.Label, labelled int) []string {
	if !c.insists(candidates, labelled) {
		return nil
	}
	remedy := "use a larger --page or a smaller --font-size"
	if c.job.Labels.Text == config.TextAlong || c.job.Figures.Split && c.job.Labels.Text != config.TextRadial {
		remedy += ", or --text radial"
	}
	if candidates[labelled].Highlight {
		return []string{"not all highlighted rows have room for a label; " + remedy}
	}
	return []string{fmt.Sprintf("--max-labels %d cannot be met, as the ring is full; %s", c.job.Labels.Max, remedy)}
}

func keyRows(plan ring.Plan) (rows []page.Row) {
	for _, l := range plan.All() {
		if l.Reference != "" {
			rows = append(rows, page.Row{Mark: l.Reference, Name: l.Label, Value: l.ValueText, Strong: l.Highlight})
		}
	}
	return rows
}
