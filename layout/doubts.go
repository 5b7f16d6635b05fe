package layout

import (
	"cmp"
	"fmt"
	"slices"
	"strconv"
	"strings"

	"github.com/orbitlabel/orbitlabel/config"
	"github.com/orbitlabel/orbitlabel/internal/english"
	"github.com/orbitlabel/orbitlabel/layout/internal/frames"
	"github.com/orbitlabel/orbitlabel/layout/internal/ring"
	"github.com/orbitlabel/orbitlabel/layout/internal/scales"
	"github.com/orbitlabel/orbitlabel/solver"
)

// doubts warn the user where a figure is probably not what they meant.
var doubts = []comment{noTotal, tie, unshown, noLabels}

func noLabels(s *subject, plan ring.Plan) string {
	switch {
	case s.itself > 0 && s.frame.Len() == s.itself:
		return "nothing is labelled: no row but the subject itself lies in the figure"
	case s.frame.Len() == 0:
		return "nothing is labelled: no row lies in the figure"
	case len(plan.Labels) == 0 && slices.ContainsFunc(s.rows, s.wantsLabel):
		return "nothing is labelled: the ring has no room; use a larger --page or a smaller --font-size"
	case len(plan.Labels) == 0:
		return "nothing is labelled: every row has an empty label or a value of zero"
	}
	return ""
}

func noTotal(s *subject, _ ring.Plan) string {
	switch f := s.job.Fields; {
	case !scales.AddsUp(&s.job) && s.kind.needsTotal():
		return fmt.Sprintf("--combine %s gives numbers that do not add up, so the figure has no total, no shares and no sector for the rest; "+
			"--shade %q in place of --value suits them better", f.Combine, f.Value)
	case s.total.mixed:
		return fmt.Sprintf("--show %s: %q has negative numbers, so there is no total to take shares of, and values are printed instead",
			s.job.Labels.Show, f.Value)
	}
	return ""
}

// tie warns if the order of the input decided which of some equal rows have labels. Among tiles
// that is too common to tell of, and with --spacing the map decides.
func tie(s *subject, plan ring.Plan) string {
	labels, fields, spacing := plan.Labels, s.job.Fields, s.job.Labels.Spacing
	field := cmp.Or(fields.Priority, strings.Join(fields.Bars, ", "), fields.ValueName(), fields.Shade)
	if field == "" || s.frame.Tile != nil || spacing.Auto || spacing.Length > 0 {
		return ""
	}
	rest := unlabelled(s.rows, labels)
	next := slices.IndexFunc(rest, s.wantsLabel)
	if next < 0 {
		return ""
	}
	tied := func(r frames.Row) bool {
		return r.Priority == rest[next].Priority && !s.edits.forces(r) && s.wantsLabel(r)
	}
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

// unmet warns of labels that the user asked for and did not get.
func unmet(job *config.Job, candidates []ring.Label, labelled int) []string {
	if !insists(job, candidates, labelled) {
		return nil
	}
	remedy := "use a larger --page or a smaller --font-size"
	if job.Labels.Text == config.TextAlong || job.Figures.Split && job.Labels.Text != config.TextRadial {
		remedy += ", or --text radial"
	}
	if candidates[labelled].Highlight {
		return []string{"not all highlighted rows have room for a label; " + remedy}
	}
	if l := candidates[labelled]; l.Forced {
		return []string{fmt.Sprintf("edits: the ring has no room for %q; %s", l.Label, remedy)}
	}
	return []string{fmt.Sprintf("--max-labels %d cannot be met, as the ring is full; %s", job.Labels.Max, remedy)}
}
