package ring

import (
	"cmp"
	"math"
	"slices"

	"github.com/orbitlabel/orbitlabel/internal/typeset"
	"github.com/orbitlabel/orbitlabel/layout/internal/lettering"
)

// In ems.
const (
	donutPadding   = 0.5  // like leastPadding, but tighter, since values fix a donut's spans
	donutThickness = 4.1  // of the ring
	slimThickness  = 1.5  // of one that holds no names
	calloutGap     = 1.9  // from the ring to a ray
	calloutPadding = 0.22 // between rays
	calloutSize    = 0.875
)

// Donut gives each label a span in proportion to its value. A name goes in its sector, else outside
// it, else in the key.
type Donut struct {
	*lettering.Setter
	Other   *Label // a candidate for the sector of all that is not shown, if there is one
	Inside  bool   // text may stand in sectors
	Outside bool   // or outside them
	Slim    bool   // all text stands outside a thin ring, which suits a small page
}

func (d Donut) thickness() float64 {
	if d.Slim {
		return slimThickness
	}
	return donutThickness
}

// Fit takes all candidates.
func (d Donut) Fit(candidates []Label, room Room) Plan {
	labels := slices.Clone(candidates)
	if d.Other != nil {
		labels = append(labels, *d.Other)
	}
	// Shares are counted in the largest value, so that their sum cannot overflow.
	const smallestShare = 1e-12
	largest := 0.0
	for _, l := range labels {
		largest = max(largest, l.Value)
	}
	for i, l := range labels {
		labels[i].Share = max(l.Value/largest, smallestShare)
	}

	plan := Plan{Radius: room.Radius}
	narrow := d.setInside(labels, plan.Radius)
	if len(narrow) > 0 && d.Outside {
		plan.Radius = d.setOutside(labels, narrow, room)
		plan.Foot = d.foot(plan.Radius)
	}
	d.refer(labels, plan.Radius)
	plan.Labels = labels[:len(candidates)]
	if d.Other != nil {
		plan.Other = &labels[len(candidates)]
	}
	return plan
}

// sectorRoom returns a function that gives the room for text in a label's sector.
func (d Donut) sectorRoom(labels []Label, radius float64) func(*Label) float64 {
	total := 0.0
	for _, l := range labels {
		total += l.Share
	}
	return func(l *Label) float64 { return l.Share/total*2*math.Pi*radius - donutPadding*d.Em }
}

// setInside sets the text that fits in its sector, and returns the other labels, largest first.
func (d Donut) setInside(labels []Label, radius float64) (narrow []*Label) {
	roomIn := d.sectorRoom(labels, radius)
	for i := range labels {
		l := &labels[i]
		if d.Inside && !d.Slim {
			l.Text = d.nameAndValue(l, roomIn(l), longestLine(radius, d.Em))
		}
		if l.Text == nil {
			narrow = append(narrow, l)
		}
	}
	slices.SortStableFunc(narrow, func(a, b *Label) int { return cmp.Compare(b.Share, a.Share) })
	return narrow
}

// nameAndValue returns the largest setting of a sector's text that fits in room, or nil.
func (d Donut) nameAndValue(l *Label, room, longestEms float64) lettering.Block {
	if room < d.Em/2 {
		return nil
	}
	name, value := d.Shape(l.Label, typeset.Bold), d.Shape(l.ValueText, typeset.Regular)
	longest := longestEms * d.Em
	set := func(size float64, lines ...typeset.Line) lettering.Block {
		return append(lettering.NewBlock(size, lines...), lettering.SizedLine{Line: value, Size: max(valueSize*size, d.Least)})
	}
	settings, last := [][]typeset.Line{{name}, d.Wrap(name)}, l.ownLines(d.Setter, typeset.Bold, longestEms)
	if last != nil {
		settings = [][]typeset.Line{l.ownLines(d.Setter, typeset.Bold, math.Inf(1))}
	}
	for _, size := range []float64{d.Em, d.Size(0.875), d.Size(0.75)} {
		for _, lines := range settings {
			if text := set(size, lines...); text.Width() <= min(room, longest) {
				return text
			}
		}
	}
	// A name too long for any sector would be shortened elsewhere as well.
	if last == nil {
		last = d.Fonts.Fit(name, longestEms)
	}
	shortened := set(d.Em, last...)
	if longest <= room && shortened.Width() <= room {
		return shortened
	}
	return nil
}

// refer gives each label that has no text a reference to the key. References are letters, since a
// number in a sector would pass for its value.
func (d Donut) refer(labels []Label, radius float64) {
	roomIn, count := d.sectorRoom(labels, radius), 0
	for i := range labels {
		l := &labels[i]
		if l.Text != nil || l.Ray != nil {
			continue
		}
		count++
		for n := count; n > 0; n = (n - 1) / 26 {
			l.Reference = string(rune('a'+(n-1)%26)) + l.Reference
		}
		reference := lettering.NewBlock(d.Size(0.75), d.Shape(l.Reference, typeset.Bold))
		if reference.Width() <= roomIn(l) {
			l.Text = reference
		}
	}
}
