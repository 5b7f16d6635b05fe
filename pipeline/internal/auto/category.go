package auto

import (
	"cmp"
	"maps"
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"

	"github.com/orbitlabel/orbitlabel/internal/channel"
	"github.com/orbitlabel/orbitlabel/internal/survey"
)

const colors = 7 // of the built-in palettes

// colorByCategory colours the rows by their kind, if colour has no other meaning in the figure.
func colorByCategory(c *chooser) {
	if !c.Open("bars", "shade", "combine", "highlight") || c.job.Donut() || c.job.Page.Bare {
		return
	}
	for _, column := range c.table.Columns {
		if column.Name != c.job.Figures.GroupBy && column.Name != c.job.Fields.Label && isCategory(column) {
			c.Choose("color-by", column.Name)
			return
		}
	}
}

// colorRoutes gives each of a few lines a colour of its own, since a leader cannot tell apart lines that meet.
func colorRoutes(c *chooser) {
	const mostNamed = 14 // that a legend lists
	t, label := c.table, cmp.Or(c.job.Fields.Label, c.table.Label)
	i := slices.IndexFunc(t.Columns, func(column survey.Column) bool { return column.Name == label })
	if !t.Lines || i < 0 || !c.Open("bars", "shade", "combine", "highlight") || c.job.Donut() || label == c.job.Figures.GroupBy {
		return
	}
	names := slices.Collect(maps.Keys(tally(t.Columns[i].Texts)))
	liveried := share(names, func(name string) bool { _, ok := channel.Livery(name); return ok })
	if 1 < len(names) && len(names) <= colors || liveried > 0 && len(names) <= mostNamed || liveried >= 0.5 {
		c.Choose("color-by", label)
	}
}

// isWord is false of abbreviations, which a legend would not explain. Chinese and Korean words are as short.
func isWord(text string) bool {
	first, _ := utf8.DecodeRuneInString(text)
	return (utf8.RuneCountInString(text) > 2 || unicode.In(first, unicode.Han, unicode.Hangul)) && readsAsName(text)
}

// isCategory reports whether a column sorts the rows into a few kinds that have names.
func isCategory(c survey.Column) bool {
	if strings.TrimRight(c.Name, "0123456789") != c.Name { // TYPE_2 is a boundary file's word for its second level
		return false
	}
	if !categoryWords.in(c) || c.Locates || share(c.Texts, isWord) < 0.95 || share(textsOf(c), isWord) < 0.99 {
		return false
	}
	kinds, rows := tally(c.Texts), len(c.Texts)
	commonest := slices.Max(slices.Collect(maps.Values(kinds)))
	return len(kinds) <= colors && 2*len(kinds) <= rows && 10*commonest <= 9*rows
}
