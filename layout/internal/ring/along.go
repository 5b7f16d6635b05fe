package ring

import (
	"cmp"
	"math"
	"slices"

	"github.com/orbitlabel/orbitlabel/internal/scene"
	"github.com/orbitlabel/orbitlabel/internal/typeset"
	"github.com/orbitlabel/orbitlabel/layout/internal/lettering"
	"github.com/orbitlabel/orbitlabel/layout/internal/theme"
)

// Text is measured against the ring's inner edge, where a sector is narrowest.

// The room in a sector beside its text, both ends together, in ems.
const (
	tightPadding = 0.5
	leastPadding = 0.9
	usualPadding = 1.5
)

// longName is the share of the ring from which a name counts as long.
const longName = 1.0 / 20

// Along sets names along the ring, each in a span that follows its width.
type Along struct {
	*lettering.Setter
	// Gaps lets labels keep their widths. Otherwise they stretch to fill the ring.
	Gaps bool
	// Narrow wraps long names even in a ring with room, so that they push their neighbours less.
	Narrow bool
	// Tight leaves less room between names, to save a label.
	Tight bool
}

// Fit wraps no more names than it must.
func (a Along) Fit(candidates []Label, room Room) Plan { return a.shrinkToFit(a.fit, candidates, room) }

// shrinkToFit fits as many candidates as the largest disk would hold, in smaller text if need be.
// So a long heading or legend costs no label.
func (a Along) shrinkToFit(fit func(candidates []Label, radius, em float64) Plan, candidates []Label, room Room) Plan {
	if room.Snug {
		return a.fitSnugly(fit, candidates, room)
	}
	plan := fit(candidates, room.Radius, a.Em)
	if len(plan.Labels) == len(candidates) || room.Largest <= room.Radius {
		return plan
	}
	if most := len(fit(candidates, room.Largest, a.Em).Labels); most > len(plan.Labels) {
		return fit(candidates[:most], room.Radius, a.Size(room.Radius/room.Largest))
	}
	return plan
}

// fitSnugly measures text where its innermost line can stand, and gives the disk all that the band leaves.
func (a Along) fitSnugly(fit func(candidates []Label, radius, em float64) Plan, candidates []Label, room Room) Plan {
	innermost := 1.7 // ems; a value makes a third line
	if slices.ContainsFunc(candidates, func(l Label) bool { return l.ValueText != "" || len(l.Lines) > 2 }) {
		innermost = 1.1
	}
	plan := fit(candidates, room.Radius+innermost*a.Em, a.Em)
	plan.Radius = math.Floor(10*(room.Reach-a.thickness(plan.Labels, plan.Slack > 0)*a.Em)) / 10
	return plan
}

// thickness returns that of the band, in ems.
func (a Along) thickness(labels []Label, gapped bool) float64 {
	thickness, twoLines, threeLines := 2.7, 3.5, 4.2
	if gapped {
		thickness, twoLines = 2.2, 3.2 // tabs on a thin line are lighter than a full ring
	}
	for _, l := range labels {
		if len(l.Text) > 1 {
			thickness = max(thickness, twoLines)
		}
		if a.overfills(l) {
			thickness = max(thickness, threeLines)
		}
		thickness = max(thickness, l.thickness(a.Em)/a.Em)
	}
	return thickness
}

// overfills reports whether a label is tall, and its text too small to be shrunk as others are.
func (a Along) overfills(l Label) bool { return isTall(l) && l.Text[0].Size > 0.9*a.Em }

func (a Along) fit(candidates []Label, radius, em float64) Plan {
	circumference, padding := 2*math.Pi*radius/em, leastPadding
	if a.Tight {
		padding = tightPadding
	}
	saving := func(n *name) float64 { return n.width(n.wide) - n.width(n.narrowest()) }

	var names []*name
	excess, savings, counted := -circumference, 0.0, 0
	for _, candidate := range candidates {
		n := newName(a.Setter, candidate, radius, em)
		if a.Narrow && n.width(n.wide) > circumference*longName {
			n.wide = n.narrowest()
		}
		names = append(names, n)
		width := n.width(n.wide) + padding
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

	// A few narrow gaps would look like faults in a full ring.
	const leastSlack = 0.08
	plan := Plan{Radius: radius}
	slack := -excess - (usualPadding-padding)*float64(len(names))
	if a.Gaps && slack > leastSlack*circumference {
		plan.Slack, padding = slack, usualPadding
	}
	for _, n := range names {
		plan.Labels = append(plan.Labels, n.label(n.wide, n.width(n.wide)+padding))
	}
	matchSizes(plan.Labels, a.Least)
	return plan
}

// Draw implements [Style].
func (a Along) Draw(r Ring) scene.Group {
	labels := make([]Label, len(r.Sectors))
	for i, s := range r.Sectors {
		labels[i] = s.Label
	}
	chipIn, chipOut := 0.45*a.Em, 0.3*a.Em
	if slices.ContainsFunc(labels, a.overfills) {
		chipIn, chipOut = 0.65*a.Em, 0.1*a.Em
	}
	// Sectors filled with shades would pass for a donut, whose spans mean something.
	chips := map[int][]scene.Item{}
	r.Sectors = slices.Clone(r.Sectors)
	for i, s := range r.Sectors {
		if s.Look.Shade.A > 0 {
			span := min(1.8*a.Em/r.Disk.Radius, 0.8*s.Span)
			chip := scene.Band(r.Disk.Center, r.Disk.Radius-chipIn, r.Disk.Radius+chipOut, s.Port-span/2, span)
			chips[i] = []scene.Item{scene.Shape{Path: chip, Paint: r.Theme.DotPaint(theme.Look{Shade: s.Look.Shade, NoData: s.Look.NoData}, a.Em/3)}}
			r.Sectors[i].Look = r.Theme.Unshaded(s.Look)
		}
	}
	return newBand(r, a.Em, a.thickness(labels, r.Gapped)).draw(chips)
}

// Uniform sets names along the ring, all in the same span.
type Uniform struct{ Along }

// Fit takes as many candidates as fit whole.
func (u Uniform) Fit(candidates []Label, room Room) Plan {
	return u.shrinkToFit(u.fit, candidates, room)
}

func (u Uniform) fit(candidates []Label, radius, em float64) Plan {
	const fewest = 12 // one long name is shortened before it leaves fewer labels than this
	circumference := 2 * math.Pi * radius / em

	var names []*name
	widest := 0.0
	for _, candidate := range candidates {
		n := newName(u.Setter, candidate, radius, em)
		widest = max(widest, min(n.width(n.narrowest())+leastPadding, max(circumference/fewest, 8)))
		if widest*float64(len(names)+1) > circumference*(1+1e-9) {
			break
		}
		names = append(names, n)
	}
	plan := Plan{Radius: radius}
	for _, n := range names {
		width := min(circumference/float64(len(names))-leastPadding, longestLine(radius, em))
		plan.Labels = append(plan.Labels, n.label(n.within(width), 1))
	}
	matchSizes(plan.Labels, u.Least)
	return plan
}

// name is a label's text, set as wide and as narrow as it can be.
type name struct {
	set       *lettering.Setter
	em        float64
	candidate Label
	whole     typeset.Line
	value     lettering.Block // empty if none is shown
	wide      []typeset.Line
	narrow    []typeset.Line // nil until it is needed
}

func newName(set *lettering.Setter, candidate Label, radius, em float64) *name {
	n := &name{set: set, em: em, candidate: candidate, whole: set.Line(candidate.Label, nameWeight(candidate))}
	n.wide = n.within(longestLine(radius, em))
	if candidate.ValueText != "" {
		n.value = lettering.NewBlock(max(valueSize*em, set.Least), set.Shape(candidate.ValueText, typeset.Regular))
	}
	return n
}

// valueSize is that of a value under its name, in ems.
const valueSize = 0.875

// nameWeight sets a name off from its value, and a highlighted one from the others.
func nameWeight(l Label) typeset.Weight {
	if l.ValueText != "" || l.Highlight {
		return typeset.Bold
	}
	return typeset.Regular
}

// within sets the name in a width, in ems.
func (n *name) within(width float64) []typeset.Line {
	if n.candidate.Lines != nil {
		return n.candidate.ownLines(n.set, n.whole.Weight, width)
	}
	return n.set.Fit(n.whole, width)
}

// width is in ems.
func (n *name) width(lines []typeset.Line) float64 {
	return max(typeset.Width(lines), n.value.Width()/n.em)
}

func (n *name) narrowest() []typeset.Line {
	switch {
	case n.narrow != nil:
	case len(n.wide) == 1:
		n.narrow = n.set.Wrap(n.whole)
	default:
		n.narrow = n.wide
	}
	return n.narrow
}

func (n *name) label(lines []typeset.Line, size float64) Label {
	n.set.Use(n.whole)
	l := n.candidate
	l.Text, l.Share = append(lettering.NewBlock(n.em, lines...), n.value...), size
	if isTall(l) {
		shrink(l.Text, n.set.Least)
	}
	return l
}

// isTall reports whether a label has more than the two lines that the band is thick enough for.
func isTall(l Label) bool { return len(l.Text) > 2 }

func shrink(text lettering.Block, least float64) {
	for i := range text {
		text[i].Size = max(0.82*text[i].Size, least)
	}
}

// matchSizes sets all labels small if most are, since the few in larger type would seem to matter more.
func matchSizes(labels []Label, least float64) {
	if others := slices.DeleteFunc(slices.Clone(labels), isTall); 2*len(others) < len(labels) {
		for _, l := range others {
			shrink(l.Text, least)
		}
	}
}
