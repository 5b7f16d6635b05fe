package layout

import (
	"fmt"
	"maps"
	"slices"
	"strings"

	"github.com/orbitlabel/orbitlabel/internal/english"
	"github.com/orbitlabel/orbitlabel/layout/internal/frames"
)

// Unused returns a warning for each key of edits, names, headings and style.colors that changes
// nothing in any of a job's frames.
func (c *Composer) Unused(all []Frame) (warnings []string) {
	if len(all) == 0 || c.checkFrame(all[0]) != nil {
		return nil
	}
	job, fields := &c.job, c.job.Fields
	edits, rows := all[0].trained.edits, all[0].trained.scales.Rows
	label := func(r frames.Row) string { return r.Label }
	category := func(r frames.Row) string { return r.Category }

	for _, key := range slices.Sorted(maps.Keys(job.Edits)) {
		if applied, matched := edits.applied[key]; !matched {
			warnings = append(warnings, fmt.Sprintf("edits: %q is the id, code or text of no row that is drawn%s", key, nearestIn(rows, key, label)))
		} else if !applied {
			warnings = append(warnings, fmt.Sprintf("edits: %q is passed over, since another edit names the same row; make them one", key))
		}
	}
	warnings = append(warnings, unusedKeys("names", job.Fields.Names, "value of --color-by", rows, category)...)

	shown := slices.Concat([]string{fields.ValueName(), fields.Priority, fields.Shade, fields.SizeBy, fields.ColorBy}, fields.Bars)
	for _, key := range slices.Sorted(maps.Keys(job.Page.Headings)) {
		if !slices.ContainsFunc(shown, func(field string) bool { return strings.EqualFold(field, key) }) {
			warnings = append(warnings, fmt.Sprintf("headings: %q is no field that the page names%s", key, english.DidYouMean(key, shown)))
		}
	}

	colors := maps.Clone(job.Style.Colors)
	for _, field := range fields.Bars {
		delete(colors, field)
	}
	switch {
	case len(fields.Bars) > 0 && fields.ColorBy == "":
		for _, key := range slices.Sorted(maps.Keys(colors)) {
			warnings = append(warnings, fmt.Sprintf("style.colors: %q is no field of --bars%s", key, english.DidYouMean(key, fields.Bars)))
		}
		return warnings
	case job.Donut() && fields.ColorBy == "":
		return append(warnings, unusedKeys("style.colors", colors, "label of the donut", rows, edits.text)...)
	}
	return append(warnings, unusedKeys("style.colors", colors, "value of --color-by", rows, category)...)
}

// unusedKeys warns of the keys of a setting that are the text of no row.
func unusedKeys[V any](setting string, given map[string]V, what string, rows *frames.Table, textOf func(frames.Row) string) (warnings []string) {
	left := maps.Clone(given)
	for r := range rows.All() {
		if len(left) == 0 {
			break
		}
		delete(left, textOf(r))
	}
	for _, key := range slices.Sorted(maps.Keys(left)) {
		warnings = append(warnings, fmt.Sprintf("%s: %q is no %s%s", setting, key, what, nearestIn(rows, key, textOf)))
	}
	return warnings
}

// nearestIn suggests the text that is nearest to a key, of those of a table's first rows.
func nearestIn(rows *frames.Table, key string, textOf func(frames.Row) string) string {
	const most = 200_000
	var texts []string
	for r := range rows.Rows(0, min(rows.Len(), most)) {
		texts = append(texts, textOf(r))
	}
	slices.Sort(texts)
	return english.DidYouMean(key, slices.Compact(texts))
}
