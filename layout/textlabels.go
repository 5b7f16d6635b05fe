package layout

import (
	"cmp"
	"math"
	"slices"

	"github.com/orbitlabel/orbitlabel/internal/typeset"
)

// Text is measured against the ring's inner edge, where a sector is narrowest.

// textPadding is the least room in a sector beside its text, both ends together, in ems.
const textPadding = 0.9

// longestLine returns the width, in ems, of the longest line of a label. Further round than this,
// a name at 3 o'clock would have one end upside down.
func (d *draft) longestLine() float64 {
	const angle, shortest = 54 * math.Pi / 180, 7
	return max(angle*d.page.radius/d.em(), shortest)
}

// name is a label's text, set as wide and as narrow as it can be.
type name struct {
	row
	whole  typeset.Line
	wide   []typeset.Line
	narrow []typeset.Line // nil until it is needed
}

func (d *draft) newName(r row) *name {
	whole := d.fonts.Line(r.Label, typeset.Regular)
	return &name{row: r, whole: whole, wide: d.fonts.Fit(whole, d.longestLine())}
}

func (d *draft) narrowest(n *name) []typeset.Line {
	if n.narrow == nil {
		if n.narrow = n.wide; len(n.wide) == 1 {
			n.narrow = d.fonts.Wrap(n.whole)
		}
	}
	return n.narrow
}

func (d *draft) textLabel(n *name, lines []typeset.Line, size float64) *label {
	d.missing = append(d.missing, n.whole.Missing...)
	return &label{row: n.row, text: newBlock(d.em(), lines...), size: size}
}

// fittedLabels gives each label a span that follows its width. It takes as many candidates as
// fit, and wraps no more of them than it must.
func (d *draft) fittedLabels(candidates []row) []*label {
	room := d.page.circumference() / d.em()
	saving := func(n *name) float64 { return typeset.Width(n.wide) - typeset.Width(d.narrowest(n)) }

	var names []*name
	excess, savings, counted := -room, 0.0, 0
	for _, candidate := range candidates {
		n := d.newName(candidate)
		names = append(names, n)
		width := typeset.Width(n.wide) + textPadding
		for ; excess+width > savings && counted < len(names); counted++ {
			savings += saving(names[counted])
		}
		if excess+width > savings {
			names = names[:len(names)-1]
			break
		}
		excess += width
	}

	if excess > 0 {
		for _, n := range slices.SortedStableFunc(slices.Values(names), func(a, b *name) int { return cmp.Compare(saving(b), saving(a)) }) {
			if excess > 0 {
				excess -= saving(n)
				n.wide = n.narrow
			}
		}
	}
	labels := make([]*label, len(names))
	for i, n := range names {
		labels[i] = d.textLabel(n, n.wide, typeset.Width(n.wide)+textPadding)
	}
	return labels
}

// uniformLabels gives all labels one span, and takes as many candidates as fit in it whole.
func (d *draft) uniformLabels(candidates []row) []*label {
	const fewest = 12 // one long name is shortened before it leaves fewer labels than this
	room := d.page.circumference() / d.em()

	var names []*name
	widest := 0.0
	for _, candidate := range candidates {
		n := d.newName(candidate)
		widest = max(widest, min(typeset.Width(d.narrowest(n))+textPadding, max(room/fewest, 8)))
		if widest*float64(len(names)+1) > room*(1+1e-9) {
			break
		}
		names = append(names, n)
	}
	labels := make([]*label, len(names))
	for i, n := range names {
		width := min(room/float64(len(names))-textPadding, d.longestLine())
		labels[i] = d.textLabel(n, d.fonts.Fit(n.whole, width), 1)
	}
	return labels
}
