package auto

import (
	"maps"
	"slices"
	"unicode"
	"unicode/utf8"

	"github.com/orbitlabel/orbitlabel/internal/survey"
)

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

// isWord is false of abbreviations, which a legend would not explain. Chinese and Korean words are as short.
func isWord(text string) bool {
	first, _ := utf8.DecodeRuneInString(text)
	return (utf8.RuneCountInString(text) > 2 || unicode.In(first, unicode.Han, unicode.Hangul)) && readsAsName(text)
}

// isCategory reports whether a column sorts the rows into a few kinds that have names.
func isCategory(c survey.Column) bool {
	const colors = 7 // of the built-in palettes
	if !categoryWords.in(c) || c.Locates || share(c.Texts, isWord) < 0.95 || share(textsOf(c), isWord) < 0.99 {
		return false
	}
	kinds, rows := tally(c.Texts), len(c.Texts)
	commonest := slices.Max(slices.Collect(maps.Values(kinds)))
	return len(kinds) <= colors && 2*len(kinds) <= rows && 10*commonest <= 9*rows
}
