package pipeline

import (
	"cmp"
	"fmt"
	"strings"

	"github.com/orbitlabel/orbitlabel/config"
	"github.com/orbitlabel/orbitlabel/internal/address"
)

// scopeOf says in a few phrases what a job shows of its inputs, so that the galleries of two jobs
// on one file have different headings.
func scopeOf(job config.Job) (phrases []string) {
	add := func(format, value string) {
		if value != "" {
			phrases = append(phrases, fmt.Sprintf(format, value))
		}
	}
	fields, figures := job.Fields, job.Figures
	add("%s", cmp.Or(fields.Value, strings.Join(fields.Bars, ", ")))
	add("%s of rows", fields.Combine)
	add("by %s", figures.GroupBy)
	if figures.Each != "" {
		add("for each of %s", address.Base(figures.Each))
	}
	switch zoom := figures.Zoom; {
	case figures.Split:
		add("%s", "split tiles")
	case zoom != nil && zoom.Min < zoom.Max:
		add("zooms %s", fmt.Sprint(zoom.Min, "–", zoom.Max))
	case zoom != nil:
		add("zoom %s", fmt.Sprint(zoom.Min))
	}
	add("shaded by %s", fields.Shade)
	add("coloured by %s", fields.ColorBy)
	add("sized by %s", fields.SizeBy)
	add("ranked by %s", fields.Priority)
	add("where %s", strings.Join(fields.Where, " and "))
	if box := fields.BBox; box != nil {
		add("within %s", fmt.Sprintf("%g, %g, %g, %g", box.West, box.South, box.East, box.North))
	}
	if center := figures.Center; center != nil {
		add("around %s", fmt.Sprintf("%g, %g", center.Lon, center.Lat))
	}
	return phrases
}
