package theme

import (
	"cmp"
	"hash/crc32"
	"image/color"
	"maps"
	"slices"
)

// Categories gives each value one colour, given how many rows have it.
//
// A value asks for the colour that its own text points to, and a commoner value has first choice.
// So colours differ while the palette lasts, and seldom change as data comes and goes.
func (t *Theme) Categories(counts map[string]int) map[string]color.NRGBA {
	colors := make(map[string]color.NRGBA, len(counts))
	uses := map[color.NRGBA]int{}
	for _, c := range t.Pinned {
		uses[c]++
	}
	for _, value := range slices.SortedFunc(maps.Keys(counts), func(a, b string) int {
		return cmp.Or(counts[b]-counts[a], cmp.Compare(a, b))
	}) {
		chosen, pinned := t.Pinned[value]
		if value == "" && !pinned {
			chosen = t.MutedText
		} else if !pinned {
			chosen = t.firstOf(int(crc32.ChecksumIEEE([]byte(value))>>1), func(c color.NRGBA) bool { return uses[c] == 0 })
			uses[chosen]++
		}
		colors[value] = chosen
	}
	return colors
}

// Around colours the sectors of a donut, given their names in ring order. Neighbours differ.
func (t *Theme) Around(names []string) []color.NRGBA {
	const rhythm = 5 // more colours than this look like a code that the reader should know
	n := len(names)
	colors := make([]color.NRGBA, n)
	for i, name := range names {
		colors[i] = t.Pinned[name]
	}
	for i, name := range names {
		if _, pinned := t.Pinned[name]; !pinned {
			before, after := colors[(i+n-1)%n], colors[(i+1)%n]
			colors[i] = t.firstOf(i%min(rhythm, len(t.Palette)), func(c color.NRGBA) bool { return c != before && c != after })
		}
	}
	return colors
}

// firstOf returns the first free colour of the palette from start onwards, or else that at start.
func (t *Theme) firstOf(start int, free func(color.NRGBA) bool) color.NRGBA {
	start %= len(t.Palette)
	for i := range t.Palette {
		if c := t.Palette[(start+i)%len(t.Palette)]; free(c) {
			return c
		}
	}
	return t.Palette[start]
}
