package layout

import (
	"fmt"
	"math"
	"slices"

	"github.com/orbitlabel/orbitlabel/config"
	"github.com/orbitlabel/orbitlabel/ingest"
	"github.com/orbitlabel/orbitlabel/internal/locale"
	"github.com/orbitlabel/orbitlabel/layout/internal/frames"
	"github.com/orbitlabel/orbitlabel/layout/internal/page"
	"github.com/orbitlabel/orbitlabel/layout/internal/ring"
	"github.com/orbitlabel/orbitlabel/layout/internal/scales"
	"github.com/orbitlabel/orbitlabel/layout/internal/theme"
)

// donut is the ring in which each label's span is its share of the values.
type donut struct{ names }

func (d donut) wantsLabel(r frames.Row) bool { return r.Value > 0 && d.names.wantsLabel(r) }
func (donut) needsTotal() bool               { return true }
func (d donut) statesTotal() bool            { return scales.AddsUp(d.job) }
func (donut) fillsByValue() bool             { return true }
func (d donut) maySlim() bool                { return d.job.Labels.Text != config.TextAlong }

func (d donut) printed() scales.Column {
	return scales.Column{Field: d.job.Fields.ValueName(), Of: scales.ValueOf}
}

func (donut) reject(f ingest.Feature) string {
	if f.Value < 0 {
		return "a donut cannot show a negative value"
	}
	return ""
}

func (d donut) check(features *frames.Table) error {
	for r := range features.All() {
		if r.Value > 0 {
			return nil
		}
	}
	return fmt.Errorf("every value of %q is zero, so a donut has nothing to divide; choose another --value, or use --labels text", d.job.Fields.Value)
}

func (d donut) fit(s *subject, candidates []ring.Label, room ring.Room, slim bool) (ring.Style, ring.Plan) {
	text, all := d.job.Labels.Text, slices.Concat(candidates, d.other(s, candidates))
	s.wordValues(all)
	style := ring.Donut{Setter: s.set, Inside: text != config.TextRadial, Outside: text != config.TextAlong, Slim: slim}
	if len(all) > len(candidates) {
		style.Other = &all[len(candidates)]
	}
	return style, style.Fit(all[:len(candidates)], room)
}

// other returns the one sector for the rows that are not among the candidates, or none.
func (d donut) other(s *subject, candidates []ring.Label) []ring.Label {
	wanted := len(s.rows) > 0 && s.rows[0].Place != nil && !s.rows[0].Place.Own
	if d.job.Labels.Other != nil {
		wanted = *d.job.Labels.Other
	}
	if !wanted || !d.statesTotal() || len(candidates) == 0 {
		return nil
	}
	value := s.omitted
	for _, r := range unlabelled(s.rows, candidates) {
		value = min(value+r.Value, math.MaxFloat64)
	}
	if value == 0 {
		return nil
	}
	return []ring.Label{{Row: frames.Row{Feature: &ingest.Feature{Label: s.locale.Say(locale.Other), Value: value}, Index: -1}}}
}

func (donut) tint(s *subject, r ring.Ring) {
	switch {
	case !s.byValue() || s.scales.Highlighted:
	case len(s.job.Style.Palette) > 0:
		r.TintInTurn()
	default:
		r.TintAlike()
	}
}

// legend explains the places that have no sector of their own.
func (donut) legend(s *subject, sheet page.Sheet, plan ring.Plan) page.Block {
	if !s.scales.Filled || !s.byValue() {
		return page.Block{}
	}
	t, rest := s.scales.Theme.Places(), slices.Concat(s.around.Beside, unlabelled(s.rows, plan.Labels))
	var entries []page.Entry
	add := func(needed bool, text string, paint theme.PlacePaint) {
		if needed {
			entries = append(entries, page.Entry{Text: text, Patch: &paint})
		}
	}
	add(slices.ContainsFunc(rest, func(r frames.Row) bool { return r.Value > 0 && r.Place.HasArea() }), s.locale.Say(locale.Other), t.Paint(theme.Look{}, false))
	add(slices.ContainsFunc(rest, func(r frames.Row) bool { return r.Value == 0 && r.Place.HasArea() }), s.locale.Count(0), t.Zero())
	absent := s.locale.Say(locale.NoData)
	if s.around.EmptyShade == 0 {
		absent = s.locale.Count(0)
	}
	add(s.around.EmptySeen && len(entries) > 0, absent, t.Empty())
	legend := sheet.Legend("", entries)
	if s.scales.Own { // drawing a file's shapes must not cost it a label
		legend.Extra = legend.Height
	}
	return legend
}
