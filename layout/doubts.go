package layout

import (
	"cmp"
	"fmt"
	"regexp"
	"slices"
	"strconv"
	"strings"

	"github.com/orbitlabel/orbitlabel/internal/english"
	"github.com/orbitlabel/orbitlabel/layout/internal/frames"
	"github.com/orbitlabel/orbitlabel/layout/internal/ring"
	"github.com/orbitlabel/orbitlabel/solver"
)

// doubts warns of what a figure prints, or does not, against the user's likely intent.
func (c *Composer) doubts(s subject, plan ring.Plan) []string {
	warnings := append(c.unfilled(), c.noTotal(s), c.tie(s, plan.Labels))
	return slices.DeleteFunc(warnings, func(w string) bool { return w == "" })
}

func (c *Composer) noTotal(s subject) string {
	switch f := c.job.Fields; {
	case !c.addsUp() && (c.job.Donut() || c.asksForShares()):
		return fmt.Sprintf("--combine %s gives numbers that do not add up, so the figure has no total, no shares and no sector for the rest; "+
			"--shade %q in place of --value suits them better", f.Combine, f.Value)
	case s.total.mixed && c.asksForShares():
		return fmt.Sprintf("--show %s: %q has negative numbers, so there is no total to take shares of, and values are printed instead",
			c.job.Labels.Show, f.Value)
	}
	return ""
}

// tie warns if the order of the input decided which of some equal rows have labels. Among tiles
// that is too common to tell of, and with --spacing the map decides.
func (c *Composer) tie(s subject, labels []ring.Label) string {
	fields, spacing := c.job.Fields, c.job.Labels.Spacing
	field := cmp.Or(fields.Priority, fields.ValueName(), fields.Shade)
	if field == "" || s.frame.Tile != nil || spacing.Auto || spacing.Length > 0 {
		return ""
	}
	rest := unlabelled(s.rows, labels)
	next := slices.IndexFunc(rest, c.wantsLabel)
	if next < 0 {
		return ""
	}
	tied := func(r frames.Row) bool { return r.Priority == rest[next].Priority && !r.Highlight && c.wantsLabel(r) }
	var with, without []string
	for _, l := range labels {
		if tied(l.Row) {
			with = append(with, l.Label)
		}
	}
	for _, r := range rest[next:] {
		if tied(r) {
			without = append(without, r.Label)
		}
	}
	if len(with) == 0 {
		return ""
	}
	var limits []string
	for _, limit := range []int{len(labels) - len(with), len(labels) + len(without)} {
		if 0 < limit && limit <= solver.MaxFeatures {
			limits = append(limits, strconv.Itoa(limit))
		}
	}
	remedy := "another --priority"
	if len(limits) > 0 {
		remedy = "--max-labels " + strings.Join(limits, " or ")
	}
	return fmt.Sprintf("a tie in %q is cut by the order of the rows: there is a label for %s, and none for %s; use %s, or choose with --highlight",
		field, someOf(with), someOf(without), remedy)
}

func someOf(names []string) string {
	const most = 4
	if len(names) <= most {
		return strings.Join(names, ", ")
	}
	return strings.Join(names[:most-1], ", ") + " and " + english.Count(len(names)-most+1, "other")
}

var placeholder = regexp.MustCompile(`\{[^{}]*\}`)

// unfilled warns of braces that are printed as they stand.
func (c *Composer) unfilled() (warnings []string) {
	check := func(flag, text string, known ...string) {
		for _, name := range placeholder.FindAllString(text, -1) {
			if !slices.Contains(known, name) {
				warnings = append(warnings, fmt.Sprintf("--%s: nothing fills in %s, so it is printed as it stands; a %[1]s can hold %[3]s",
					flag, name, cmp.Or(strings.Join(known, ", "), "no placeholder")))
			}
		}
	}
	check("title", c.job.Page.Title, "{id}", "{group}", "{top}")
	check("subtitle", c.job.Page.Subtitle, "{id}", "{group}", "{top}")
	check("note", c.job.Page.Note, "{id}", "{group}")
	check("credit", c.job.Page.Credit)
	if strings.Contains(c.job.Page.Note, "{group}") && c.job.Figures.GroupBy == "" {
		warnings = append(warnings, "--note: {group} is empty without --group-by FIELD")
	}
	return warnings
}
