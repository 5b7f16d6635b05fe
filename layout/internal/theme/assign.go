package theme

import (
	"cmp"
	"hash/crc32"
	"image/color"
	"maps"
	"math/bits"
	"slices"
)

// Tints shares out the palette among categories and sectors.
type Tints struct{ *Theme }

// Category is how often a value of --color-by occurs, and in which figures.
type Category struct {
	Rows    int
	Figures []int // none: it is taken to meet every other value
}

// looks returns all that categories can be told apart by: the palette, and then the palette again
// with each further symbol. A built-in palette of colours also turns paler and darker.
func (t Tints) looks() (looks []Look) {
	for symbol := range symbolCount {
		for _, tint := range t.Palette {
			if !t.paletteIsSet && t.Outline.A == 0 {
				toward := [symbolCount]color.NRGBA{{}, Faded(t.Paper, 0.42), Faded(t.Text, 0.42), Faded(t.Paper, 0.22), Faded(t.Text, 0.22)}
				tint = Over(toward[symbol], tint)
			}
			looks = append(looks, Look{Tint: tint, Symbol: symbol})
		}
	}
	return looks[:min(len(looks), 64)] // so that a uint64 can hold a set of them
}

// Categories gives each value one look for all figures, by greedy graph colouring: values that meet
// in a figure differ while the looks last.
//
// A value prefers the colour that a hash of its text selects, and a commoner value has first choice.
// So looks seldom change as data comes and goes. Before all that, values keep their previous looks. Kept is
// the next edition's previous, and leaves out the values that had to share a look.
func (t Tints) Categories(categories map[string]Category, previous map[string]int) (chosen map[string]Look, kept map[string]int) {
	looks := t.looks()
	chosen, kept = make(map[string]Look, len(categories)), map[string]int{}
	var everywhere uint64        // the looks that no further value may take
	inFigure := map[int]uint64{} // likewise, by figure
	for i, look := range looks {
		if slices.Contains(slices.Collect(maps.Values(t.Pinned)), look.Tint) && look.Symbol == Round {
			everywhere |= 1 << i
		}
	}
	takenFor := func(value string) uint64 {
		taken := everywhere
		for _, figure := range categories[value].Figures {
			taken |= inFigure[figure]
		}
		return taken
	}
	give := func(value string, i int) {
		if chosen[value] = looks[i]; takenFor(value)&(1<<i) == 0 {
			kept[value] = i
		}
		for _, figure := range categories[value].Figures {
			inFigure[figure] |= 1 << i
		}
		if len(categories[value].Figures) == 0 {
			everywhere |= 1 << i
		}
	}
	var waiting []string
	for _, value := range slices.SortedFunc(maps.Keys(categories), func(a, b string) int {
		return cmp.Or(categories[b].Rows-categories[a].Rows, cmp.Compare(a, b))
	}) {
		tint, pinned := t.Pinned[value]
		switch i, had := previous[value]; {
		case pinned || value == "":
			chosen[value] = Look{Tint: cmp.Or(tint, t.MutedText)}
		case had && uint(i) < uint(len(looks)) && takenFor(value)&(1<<i) == 0:
			give(value, i)
		default:
			waiting = append(waiting, value)
		}
	}
	for _, value := range waiting {
		give(value, t.firstFree(value, takenFor(value), len(looks)))
	}
	return chosen, kept
}

// firstFree returns the index of the look that a value takes.
func (t Tints) firstFree(value string, taken uint64, looks int) int {
	size := min(len(t.Palette), looks)
	start := int(crc32.ChecksumIEEE([]byte(value))>>1) % size
	for n := range looks {
		if i := n - n%size + (start+n)%size; i < looks && taken&(1<<i) == 0 {
			return i
		}
	}
	return start
}

// Distinguish changes the looks of values that share one, as far as there are looks to spare. It
// reports whether any changed, and whether all now differ. Pinned values keep theirs.
func (t Tints) Distinguish(values []string, chosen map[string]Look) (changed, distinct bool) {
	looks := t.looks()
	var taken uint64
	var clashes []string
	for _, value := range values {
		i := slices.Index(looks, chosen[value])
		if _, pinned := t.Pinned[value]; i >= 0 && !pinned && taken&(1<<i) != 0 {
			clashes = append(clashes, value)
		} else if i >= 0 {
			taken |= 1 << i
		}
	}
	spare := len(looks) - bits.OnesCount64(taken)
	for _, value := range clashes[:min(spare, len(clashes))] {
		i := t.firstFree(value, taken, len(looks))
		chosen[value], taken, changed = looks[i], taken|1<<i, true
	}
	return changed, len(clashes) <= spare
}

// Sector returns the colour of a donut's sector when all are alike.
func (t Tints) Sector(name string) color.NRGBA {
	if tint, pinned := t.Pinned[name]; pinned {
		return tint
	}
	if t.Outline.A > 0 { // outlines could not part black sectors
		return t.paler(t.Text, 0.62)
	}
	return t.Palette[0]
}

// Around colours the sectors of a donut, given their names in ring order. Neighbours differ, and so
// do sectors with only slivers between them, which look like neighbours. While the palette lasts,
// so do sectors whose places adjoin on the map.
func (t Tints) Around(names []string, sliver func(i int) bool, adjoin func(i, j int) bool) []color.NRGBA {
	const rhythm = 5 // with more colours, readers look for a meaning in them
	n := len(names)
	colors := make([]color.NRGBA, n)
	var wide, all []int
	for i, name := range names {
		colors[i] = t.Pinned[name]
		all = append(all, i)
		if !sliver(i) {
			wide = append(wide, i)
		}
	}
	for _, order := range [][]int{wide, all} {
		for k, i := range order {
			if _, pinned := t.Pinned[names[i]]; pinned || colors[i].A > 0 {
				continue
			}
			before, after := colors[order[(k+len(order)-1)%len(order)]], colors[order[(k+1)%len(order)]]
			clashes := map[color.NRGBA]int{before: n, after: n}
			for j, c := range colors {
				if c.A > 0 && adjoin(i, j) {
					clashes[c]++
				}
			}
			colors[i] = t.leastClashing(k%min(rhythm, len(t.Palette)), clashes)
		}
	}
	return colors
}

// leastClashing returns the first colour of the palette, from start onwards, that has the fewest clashes.
func (t Tints) leastClashing(start int, clashes map[color.NRGBA]int) color.NRGBA {
	return slices.MinFunc(slices.Concat(t.Palette[start:], t.Palette[:start]), func(a, b color.NRGBA) int { return clashes[a] - clashes[b] })
}
