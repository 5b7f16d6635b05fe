package scales

import (
	"cmp"
	"fmt"
	"image/color"
	"maps"
	"regexp"
	"slices"
	"strings"

	"github.com/orbitlabel/orbitlabel/internal/channel"
	"github.com/orbitlabel/orbitlabel/internal/locale"
	"github.com/orbitlabel/orbitlabel/internal/scene"
	"github.com/orbitlabel/orbitlabel/layout/internal/frames"
	"github.com/orbitlabel/orbitlabel/layout/internal/page"
	"github.com/orbitlabel/orbitlabel/layout/internal/theme"
)

// colors gives each value of --color-by a tint and a symbol.
type colors struct {
	*Set
	looks       map[string]theme.Look // in one figure, only of the categories in its legend
	manyFigures bool

	labelled []string // the categories that have a label in the figure
	unlisted bool     // the figure has more categories than its legend lists
}

// mostKept limits the values whose looks are handed to the next edition.
const mostKept = 1000

func trainColor(s *Set, parts []frames.Frame) Scale {
	if s.Colored = s.Job.Fields.ColorBy != ""; !s.Colored {
		return nil
	}
	categories := map[string]theme.Category{}
	for r := range s.Rows.All() {
		categories[r.Category] = theme.Category{Rows: categories[r.Category].Rows + 1}
	}
	// While the palette lasts every value has a colour of its own, wherever it occurs.
	if len(categories) > len(s.Theme.Palette) {
		for figure, part := range parts {
			for r := range part.Rows() {
				category := categories[r.Category]
				if n := len(category.Figures); n == 0 || category.Figures[n-1] != figure {
					category.Figures = append(category.Figures, figure)
					categories[r.Category] = category
				}
			}
		}
	}
	s.pinLiveries(categories)
	c := &colors{Set: s, manyFigures: len(parts) > 1}
	if len(categories) > mostKept {
		c.looks, _ = s.Theme.Tints().Categories(categories, nil)
	} else {
		c.looks, s.Kept.Colors = s.Theme.Tints().Categories(categories, s.Previous.Colors)
	}
	return c
}

// pinLiveries gives routes the colours that they are named after, unless the user has chosen others or has only greys.
func (s *Set) pinLiveries(categories map[string]theme.Category) {
	if !s.Placed || s.Filled || len(s.Job.Style.Palette) > 0 || s.Theme.Outline.A > 0 {
		return
	}
	own := *s.Theme
	own.Pinned = map[string]color.NRGBA{}
	for name := range categories {
		if tint, ok := channel.Livery(name); ok {
			own.Pinned[name] = tint
		}
	}
	maps.Copy(own.Pinned, s.Theme.Pinned)
	s.Theme = &own
}

// narrow lists the categories of all labels, and of as many unlabelled rows as a reader can tell apart.
// Rows of any other take the theme's own look.
func (c *colors) narrow(shown Shown) (Scale, []string) {
	const mostListed = 14
	var names []string
	listed := &colors{Set: c.Set, looks: map[string]theme.Look{}}
	list := func(category string) {
		if _, done := listed.looks[category]; !done {
			names, listed.looks[category] = append(names, category), c.looks[category]
		}
	}
	for _, label := range shown.Labels {
		list(label.Category)
	}
	listed.labelled = slices.Clone(names)
	counts := map[string]int{}
	for _, r := range slices.Concat(shown.Rows, shown.Beside) {
		counts[r.Category]++
	}
	for _, category := range slices.SortedFunc(maps.Keys(counts), func(a, b string) int { return cmp.Or(counts[b]-counts[a], cmp.Compare(a, b)) }) {
		if len(names) < mostListed {
			list(category)
		}
	}
	listed.unlisted = len(names) < len(counts)
	switch changed, distinct := c.Theme.Tints().Distinguish(names, listed.looks); {
	case !distinct || listed.fillsRepeat():
		return listed, []string{fmt.Sprintf("--color-by %s has more values than there are colours and symbols, so some share one; "+
			"use fewer --max-labels, or set style.palette or style.colors", c.Job.Fields.ColorBy)}
	case changed && c.manyFigures:
		return listed, []string{fmt.Sprintf("--color-by %s has so many values that some look different here than in other figures; "+
			"pin those that matter in style.colors", c.Job.Fields.ColorBy)}
	}
	return listed, nil
}

// fillsRepeat reports whether two categories of places differ only in their symbol, which a fill cannot show.
func (c *colors) fillsRepeat() bool {
	symbols := map[color.NRGBA]theme.Symbol{}
	for _, look := range c.looks {
		if symbol, seen := symbols[look.Tint]; seen && symbol != look.Symbol {
			return c.patch(look) != nil
		}
		symbols[look.Tint] = look.Symbol
	}
	return false
}

func (c *colors) Apply(r frames.Row, look theme.Look) theme.Look {
	own := c.looks[r.Category]
	look.Tint, look.Symbol = own.Tint, own.Symbol
	return look
}

// Legend counts the entries of unlabelled rows as extra, so that they cost the ring no label.
func (c *colors) Legend(sheet page.Sheet, _ Shown) page.Block {
	heading, entries := c.FieldName(c.Job.Fields.ColorBy), c.entries(slices.Sorted(maps.Keys(c.looks)))
	if c.unlisted {
		entries = append(entries, page.Entry{
			Text: c.Locale.Say(locale.Other), Look: theme.Look{Tint: c.Theme.SmallDot}, Radius: c.Theme.SmallDotRadius, Patch: c.patch(theme.Look{}), Line: !c.Filled,
		})
	}
	legend := sheet.Legend(heading, entries)
	if len(entries) > len(c.labelled) || c.Own {
		needed := c.entries(c.labelled)
		for i := 0; i < len(needed) && c.Own; i++ {
			needed[i].Patch = nil // nor do the patches of a file's own shapes, which are wider than dots
		}
		brief := sheet.Legend(heading, needed)
		legend.Extra = legend.Height - brief.Height + brief.Extra
	}
	return legend
}

func (c *colors) entries(names []string) (entries []page.Entry) {
	order := c.Job.Style.ColorOrder
	position := func(name string) uint { return uint(slices.Index(order, name)) } // the others come last
	locale.Sort(c.Locale, names, c.word)
	slices.SortStableFunc(names, func(a, b string) int { return cmp.Compare(position(a), position(b)) })
	for _, name := range names {
		entries = append(entries, page.Entry{Text: cmp.Or(c.word(name), c.Locale.Say(locale.None)), Look: c.looks[name], Patch: c.patch(c.looks[name]), Line: !c.Filled})
	}
	return entries
}

var snakeCase = regexp.MustCompile(`^\p{Ll}+(_[\p{Ll}\d]+)+$`)

// word returns what the legend calls a value. A code such as place_of_worship reads as words, unless
// those are another value's.
func (c *colors) word(value string) string {
	words := strings.ReplaceAll(value, "_", " ")
	if _, taken := c.looks[words]; taken || !snakeCase.MatchString(value) {
		words = value
	}
	if c.Placed && c.Job.Fields.ByContinent() { // the places' own names are translated too
		words = c.Locale.Continent(words)
	}
	return cmp.Or(c.Job.Fields.Names[value], words)
}

// patch returns the look of a category's places or lines, if they are coloured by category.
func (c *colors) patch(look theme.Look) *theme.PlacePaint {
	switch {
	case !c.Placed || c.Shaded:
		return nil
	case !c.Filled:
		route := c.Theme.Places().Route(look, false, 1)
		return &theme.PlacePaint{Paint: scene.Paint{Stroke: cmp.Or(c.Theme.Outline, route.Line.Stroke), Width: route.Line.Width / 2}}
	}
	return new(c.Theme.Places().Paint(look, false))
}

// Hash appends nothing, so that a new category redraws only the figures whose rows change their looks.
func (*colors) Hash(record []byte) []byte { return record }
