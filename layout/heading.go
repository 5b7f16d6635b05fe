package layout

import (
	"cmp"
	"maps"
	"math"
	"path/filepath"
	"slices"
	"strings"

	"github.com/orbitlabel/orbitlabel/config"
	"github.com/orbitlabel/orbitlabel/internal/locale"
	"github.com/orbitlabel/orbitlabel/internal/typeset"
	"github.com/orbitlabel/orbitlabel/layout/internal/frames"
	"github.com/orbitlabel/orbitlabel/layout/internal/page"
	"github.com/orbitlabel/orbitlabel/layout/internal/ring"
)

// heading words a figure's title and subtitle. A figure has a title even if the page shows none.
func (c *Composer) heading(s subject, plan ring.Plan) (title, subtitle string) {
	top := ""
	if len(plan.Labels) > 0 {
		top = slices.MinFunc(plan.Labels, func(a, b ring.Label) int { return frames.ByPriority(a.Row, b.Row) }).Label
	}
	f, settings := s.frame, c.job.Page
	expand := strings.NewReplacer("{id}", f.ID, "{group}", f.Group, "{top}", top).Replace
	title = typeset.Clean(c.defaultTitle(f, top))
	if settings.Title != config.None {
		title = cmp.Or(typeset.Clean(expand(settings.Title)), title)
	}
	if settings.Subtitle != config.None {
		subtitle = page.Join(cmp.Or(expand(settings.Subtitle), c.defaultSubtitle(f)), c.tally(s, plan.Labels))
	}
	return title, subtitle
}

// note words a figure's note. It is set before the labels are chosen, and so has no {top}.
func (c *Composer) note(f frames.Frame) string {
	if c.job.Page.Note == config.None {
		return ""
	}
	return strings.NewReplacer("{id}", f.ID, "{group}", f.Group).Replace(c.job.Page.Note)
}

func (c *Composer) defaultTitle(f frames.Frame, top string) string {
	switch name := c.dataName(f); {
	case c.job.Figures.GroupBy != "":
		return cmp.Or(typeset.Clean(f.Group), c.locale.Say(locale.NoField, c.job.Figures.GroupBy))
	case name != "":
		return name
	case top != "":
		return c.locale.Say(locale.Around, top)
	}
	return c.locale.Say(locale.Unnamed)
}

// dataName returns the title that the input's file name suggests for a job with one figure.
// Other jobs do not use it, so that an input with the date in its name redraws no tile.
func (c *Composer) dataName(f frames.Frame) string {
	if inputs := c.job.Inputs; len(inputs) == 1 && inputs[0] != "-" && f.Alone &&
		(c.job.Page.Title == "" || c.job.Page.Title == config.None) {
		name := strings.TrimSuffix(filepath.Base(inputs[0]), ".gz")
		return page.Humanize(strings.TrimSuffix(name, filepath.Ext(name)))
	}
	return ""
}

func (c *Composer) defaultSubtitle(f frames.Frame) string {
	var tile, value string
	if f.Tile != nil {
		tile = c.locale.Say(locale.Tile, f.ID)
	}
	if c.printsValues() {
		value = c.valueName()
	} else {
		value = c.numberName(c.job.Fields.Shade)
	}
	return page.Join(tile, value)
}

// tally tells the reader what is not labelled.
func (c *Composer) tally(s subject, labels []ring.Label) string {
	if len(labels) == s.frame.Len() {
		return ""
	}
	in := c.locale
	tally := in.Say(locale.Labelled, in.Count(len(labels)), in.Count(s.frame.Len()))
	if !c.job.Donut() || !c.addsUp() || len(labels) == 0 {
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
		parts = append(parts, strings.TrimSuffix(l.Name()+": "+l.ValueText, ": "))
	}
	if subtitle != "" && len(parts) > 0 {
		subtitle = strings.TrimSuffix(subtitle, ".") + ". "
	}
	return typeset.Clean(subtitle + strings.Join(parts, "; "))
}

// ranking fills the height that a page of fixed size has to spare with the first rows and the
// numbers that rank them.
func (c *Composer) ranking(sheet page.Sheet, s subject, height float64) page.Block {
	field, in := c.ranked()
	if field == "" {
		return page.Block{}
	}
	return sheet.Ranking(c.numberName(field), func(n int) (rows []page.Row) {
		var numbers []float64
		for _, r := range s.rows[:min(n, len(s.rows))] {
			if !math.IsNaN(r.Priority) {
				rows, numbers = append(rows, page.Row{Mark: in.Count(len(rows) + 1), Name: r.Label, Strong: r.Highlight}), append(numbers, r.Priority)
			}
		}
		format := s.notations.ranking.values(numbers)
		// The labels may be shortened where the whole list would not be, and a page has one form.
		if top := s.notations.ranking.values(numbers[:min(len(numbers), c.job.Labels.Max)]); top.Short() {
			format = top
		}
		for i, number := range numbers {
			rows[i].Value = format.Format(number)
		}
		return rows
	}, height)
}

// ranked returns the field that a ranking would list, if the page can have one, and the locale for it.
func (c *Composer) ranked() (field string, in *locale.Locale) {
	switch fields := c.job.Fields; {
	case c.job.Page.Ranking == config.None || c.job.Page.Size.Height == 0:
		return "", nil
	case fields.Priority == "" || fields.Priority == fields.Value:
		return cmp.Or(fields.ValueName(), fields.Shade), c.locale
	default:
		return fields.Priority, c.locale.Bare()
	}
}

// qualifiers name the ways to combine rows that give no sum.
var qualifiers = map[string]locale.Word{config.CombineMean: locale.Mean, config.CombineMin: locale.Minimum, config.CombineMax: locale.Maximum}

// valueName returns the words for what the values are, or "" if there are none.
func (c *Composer) valueName() string { return c.numberName(c.job.Fields.ValueName()) }

// numberName returns the words for a numeric field, which say how rows were combined unless by adding.
func (c *Composer) numberName(field string) string {
	word, qualified := qualifiers[c.job.Fields.Combine]
	switch {
	case c.givenHeading(field) != "":
	case c.job.Fields.IsCount(field):
		return c.locale.Say(locale.Count)
	case qualified && field != "":
		return c.locale.Say(word, page.Humanize(field))
	}
	return c.fieldName(field)
}

func (c *Composer) fieldName(field string) string {
	return cmp.Or(c.givenHeading(field), page.Humanize(field))
}

// givenHeading returns the user's words for a field. As in flags, its name's case matters only to tell two apart.
func (c *Composer) givenHeading(field string) string {
	headings := c.job.Page.Headings
	for _, name := range append([]string{field}, slices.Sorted(maps.Keys(headings))...) {
		if strings.EqualFold(name, field) && headings[name] != "" {
			return headings[name]
		}
	}
	return ""
}
