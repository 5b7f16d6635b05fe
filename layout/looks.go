package layout

import (
	"cmp"
	"fmt"
	"image/color"
	"maps"
	"slices"

	"github.com/orbitlabel/orbitlabel/internal/locale"
	"github.com/orbitlabel/orbitlabel/layout/internal/frames"
	"github.com/orbitlabel/orbitlabel/layout/internal/page"
	"github.com/orbitlabel/orbitlabel/layout/internal/ring"
	"github.com/orbitlabel/orbitlabel/layout/internal/theme"
)

// looks says how the rows of one figure look.
type looks struct {
	*scales
	theme *theme.Theme
	// listed is the categories in the legend. Rows of any other take the theme's own look.
	listed   map[string]theme.Look
	labelled []string // those of them that have a label
	unlisted bool
	byValue  bool // the figure is a donut whose colours stand for its sectors alone
	warnings []string
}

// looksOf lists the categories of all labels, and of as many unlabelled rows as a reader can tell apart.
func (c *Composer) looksOf(s subject, labels []ring.Label) looks {
	l := looks{scales: s.scales, theme: c.themeFor(s.scales)}
	field := c.job.Fields.ColorBy
	if field == "" {
		l.byValue = c.job.Donut() && s.breaks == nil
		return l
	}
	const mostListed = 14
	var names []string
	l.listed = map[string]theme.Look{}
	list := func(category string) {
		if _, listed := l.listed[category]; !listed {
			names, l.listed[category] = append(names, category), s.categories[category]
		}
	}
	for _, label := range labels {
		list(label.Category)
	}
	l.labelled = slices.Clone(names)
	counts := map[string]int{}
	for _, r := range slices.Concat(s.rows, s.beside) {
		counts[r.Category]++
	}
	for _, category := range slices.SortedFunc(maps.Keys(counts), func(a, b string) int { return cmp.Or(counts[b]-counts[a], cmp.Compare(a, b)) }) {
		if len(names) < mostListed {
			list(category)
		}
	}
	l.unlisted = len(names) < len(counts)
	switch changed, distinct := c.theme.Distinguish(names, l.listed); {
	case !distinct || l.fillsRepeat():
		l.warnings = []string{fmt.Sprintf("--color-by %s has more values than there are colours and symbols, so some share one; "+
			"use fewer --max-labels, or set style.palette or style.colors", field)}
	case changed && s.manyFigures:
		l.warnings = []string{fmt.Sprintf("--color-by %s has so many values that some look different here than in other figures; "+
			"pin those that matter in style.colors", field)}
	}
	return l
}

// fillsRepeat reports whether two categories of places differ only in their symbol, which a fill cannot show.
func (l looks) fillsRepeat() bool {
	symbols := map[color.NRGBA]theme.Symbol{}
	for _, look := range l.listed {
		if symbol, seen := symbols[look.Tint]; seen && symbol != look.Symbol {
			return l.patch(look) != nil
		}
		symbols[look.Tint] = look.Symbol
	}
	return false
}

// themeFor returns the theme, with emphasis if the job highlights rows, and finer marks if it fills places.
func (c *Composer) themeFor(s *scales) *theme.Theme {
	t := c.theme
	if s.placed {
		t = t.OverPlaces(c.job.Style, s.fullSize > 0)
		t.PlainLeaders = c.job.Fields.ColorBy != ""
	}
	if s.highlighted {
		t.Emphasise(c.job.Fields.ColorBy != "")
	}
	return &t
}

// of returns a row's look.
func (l looks) of(r frames.Row) theme.Look {
	look := l.listed[r.Category]
	switch {
	case !r.Highlight:
		look.Quiet = l.highlighted
	case l.listed != nil:
		look.Ringed = true
	default:
		look.Tint = l.theme.Accent
	}
	return l.shaded(look, r.Shade)
}

// categoryLegend explains --color-by. Its entries for unlabelled rows are a courtesy.
func (c *Composer) categoryLegend(sheet page.Sheet, l looks) page.Block {
	heading, entries := c.fieldName(c.job.Fields.ColorBy), l.entries(slices.Sorted(maps.Keys(l.listed)), c.locale)
	if l.unlisted {
		entries = append(entries, page.Entry{
			Text: c.locale.Say(locale.Other), Look: theme.Look{Tint: l.theme.SmallDot}, Radius: l.theme.SmallDotRadius, Patch: l.patch(theme.Look{}),
		})
	}
	legend := sheet.Legend(heading, entries)
	if len(entries) > len(l.labelled) {
		brief := sheet.Legend(heading, l.entries(l.labelled, c.locale))
		legend.Courtesy = legend.Height - brief.Height + brief.Courtesy
	}
	return legend
}

func (l looks) entries(names []string, in *locale.Locale) (entries []page.Entry) {
	locale.Sort(in, names, func(name string) string { return name })
	for _, name := range names {
		entries = append(entries, page.Entry{Text: cmp.Or(name, in.Say(locale.None)), Look: l.listed[name], Patch: l.patch(l.listed[name])})
	}
	return entries
}

// patch returns the fill of a category's places, if they are filled by category.
func (l looks) patch(look theme.Look) *theme.PlacePaint {
	if !l.placed || l.breaks != nil {
		return nil
	}
	return new(l.theme.PlacePaint(look, false))
}

func (l looks) sizeLegend() (entries []page.Entry) {
	if l.fullSize == 0 {
		return nil
	}
	samples := l.sizeSamples()
	format := l.notations.sizes.Values(samples)
	for _, size := range samples {
		entries = append(entries, page.Entry{Text: format.Format(size), Look: theme.Look{Quiet: true}, Radius: l.dotRadius(size, l.theme)})
	}
	return entries
}
