package layout

import (
	"cmp"
	"math"
	"slices"
	"strconv"
	"strings"

	"github.com/orbitlabel/orbitlabel/config"
	"github.com/orbitlabel/orbitlabel/internal/address"
	"github.com/orbitlabel/orbitlabel/internal/english"
	"github.com/orbitlabel/orbitlabel/internal/locale"
	"github.com/orbitlabel/orbitlabel/internal/territory"
	"github.com/orbitlabel/orbitlabel/internal/typeset"
	"github.com/orbitlabel/orbitlabel/layout/internal/frames"
	"github.com/orbitlabel/orbitlabel/layout/internal/page"
	"github.com/orbitlabel/orbitlabel/layout/internal/ring"
	"github.com/orbitlabel/orbitlabel/layout/internal/scales"
)

// heading words a figure's title and subtitle. A figure has a title even if the page shows none.
func (s *subject) heading(plan ring.Plan) (title, subtitle string) {
	top := ""
	if len(plan.Labels) > 0 {
		top = slices.MinFunc(plan.Labels, func(a, b ring.Label) int { return frames.ByPriority(a.Row, b.Row) }).Label
	}
	f, settings := s.frame, s.job.Page
	expand := func(text string) string { return s.fill(text, f, top) }
	title = typeset.Clean(s.defaultTitle(top))
	if settings.Title != config.None {
		title = cmp.Or(typeset.Clean(expand(settings.Title)), title)
	}
	switch settings.Subtitle {
	case config.None:
	case "":
		usual := s.scales.NumberName(s.labels.Field)
		total := s.wordTotal(plan)
		if strings.HasPrefix(total, usual+":") || usual == settings.Title { // the field is called Total, or heads the page
			usual = ""
		}
		if f.Tile != nil {
			usual = page.Join(s.locale.Say(locale.Tile, f.ID), usual)
		}
		subtitle = page.Join(usual, total, s.tally(plan.Labels))
	default:
		subtitle = expand(settings.Subtitle)
	}
	return title, subtitle
}

// note words a figure's note. It is set before the labels are chosen, and so has no {top}.
func (s *subject) note() string {
	if s.job.Page.Note == config.None {
		return ""
	}
	return s.fill(s.job.Page.Note, s.frame, "{top}")
}

func (s *subject) defaultTitle(top string) string {
	switch name := dataName(s.setup, s.frame); {
	case s.job.Figures.Grouped():
		return cmp.Or(nameOf(s.frame), s.locale.Say(locale.NoField, s.job.Figures.GroupBy))
	case name != "":
		return name
	case top != "":
		return s.locale.Say(locale.Around, top)
	}
	return s.locale.Say(locale.Unnamed)
}

// dataName returns the title that the input gives itself, or that its name suggests, for a job with one figure.
// Other jobs do not use it, so that an input with the date in its name redraws no tile.
func dataName(s *setup, f frames.Frame) string {
	job := &s.job
	switch {
	case len(job.Inputs) != 1 || !f.Alone || job.Page.Title != "" && job.Page.Title != config.None:
		return ""
	case s.stated.title != "" || job.Inputs[0] == "-":
		return s.stated.title
	}
	return english.FileTitle(address.Subject(job.Inputs[0], job.Fields.Layer, job.Fields.Query), isPlaceName)
}

// isPlaceName knows countries, and regions of several words. Those of one are often common words, such as Central.
func isPlaceName(name string) bool {
	named := func(p *territory.Place) bool { return p.Name == name }
	return slices.ContainsFunc(territory.Countries(), named) || strings.Contains(name, " ") && slices.ContainsFunc(territory.Regions(nil), named)
}

// wordTotal states the sum of a donut's values, in the form that its labels have.
func (s *subject) wordTotal(plan ring.Plan) string {
	sum := s.total.sum * s.total.unit
	if !s.kind.statesTotal() || s.total.parts < 2 || math.IsInf(sum, 0) {
		return ""
	}
	sum, _ = strconv.ParseFloat(strconv.FormatFloat(sum, 'g', 13, 64), 64) // without the error of adding
	var values []float64
	for _, l := range plan.All() {
		values = append(values, l.Value)
	}
	// Rows without a label may have decimals that those with one lack.
	return s.locale.Say(locale.Total, s.labels.Values(append(values, sum)).Format(sum))
}

// tally tells the reader what is not labelled.
func (s *subject) tally(labels []ring.Label) string {
	rows := s.frame.Len() - s.itself
	if len(labels) == rows {
		return ""
	}
	in := s.locale
	tally := in.Say(locale.Labelled, in.Count(len(labels)), in.Count(rows))
	if !s.kind.statesTotal() || len(labels) == 0 {
		return tally
	}
	share := 1.0
	if len(labels) < s.total.parts {
		sum := 0.0
		for _, l := range labels {
			sum += l.Value / s.total.unit
		}
		share = part(sum / s.total.sum)
	}
	return in.Say(locale.Comma, tally, in.Say(locale.OfTotal, in.Share(share)))
}

// description gives the labels and their values in order, for those who cannot see the page.
func description(subtitle string, plan ring.Plan) string {
	var parts []string
	for _, l := range plan.All() {
		parts = append(parts, strings.TrimSuffix(l.Name()+": "+l.Numbers(), ": "))
	}
	if subtitle != "" && len(parts) > 0 {
		subtitle = strings.TrimSuffix(subtitle, ".") + ". "
	}
	return typeset.Clean(subtitle + strings.Join(parts, "; "))
}

// ranking fills the height that a page of fixed size has to spare with the first rows and the
// numbers that rank them. Right under a subtitle that names those, it needs no heading.
func (s *subject) ranking(sheet page.Sheet, subtitle string, height float64) page.Block {
	if s.ranked.Field == "" {
		return page.Block{}
	}
	heading := s.scales.NumberName(s.ranked.Field)
	if sheet.Beside() && strings.HasPrefix(subtitle, heading) {
		heading = ""
	}
	return sheet.Ranking(heading, func(n int) (rows []page.Row) {
		var numbers []float64
		for _, r := range s.rows[:min(n, len(s.rows))] {
			if number, _ := s.ranked.Of(r); !math.IsNaN(number) {
				rows, numbers = append(rows, page.Row{Mark: s.locale.Count(len(rows) + 1), Name: r.Label, Strong: r.Highlight}), append(numbers, number)
			}
		}
		format := s.ranked.Values(numbers)
		// The labels may be shortened where the whole list would not be, and a page has one form.
		if top := s.ranked.Values(numbers[:min(len(numbers), s.job.Labels.Max)]); top.Short() {
			format = top
		}
		for i, number := range numbers {
			rows[i].Value = format.Format(number)
		}
		return rows
	}, height)
}

// rankedColumn returns the column that a ranking would list, if the page can have one, and the locale for it.
func rankedColumn(job *config.Job, in *locale.Locale) (scales.Column, *locale.Locale) {
	ranked := scales.Column{Field: cmp.Or(job.Fields.ValueName(), job.Fields.Shade), Of: scales.PriorityOf}
	if job.Fields.Lowest {
		ranked.Of = lowestPriorityOf
	} else if job.Fields.BothEnds {
		ranked.Of = scales.ShadeOf
	}
	if own := job.Fields.Priority; own != "" && own != job.Fields.Value {
		ranked.Field, in = own, in.Bare()
	} else if len(job.Fields.Bars) > 0 { // they rank by length, which has no sign and may be no field
		ranked = kindOf(job).printed()
	}
	if ranked.Field == "" || job.Page.Ranking == config.None || job.Page.Size.Height == 0 {
		return scales.Column{}, nil
	}
	return ranked, in
}
