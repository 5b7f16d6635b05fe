package ring

import (
	"math"
	"slices"
	"sort"

	"github.com/orbitlabel/orbitlabel/internal/scene"
	"github.com/orbitlabel/orbitlabel/layout/internal/lettering"
)

// In ems.
const (
	radialInset = 0.95 // from the rim to the text
	shortestRay = 7    // fewer labels are set before names get less room than this
)

// Radial sets names outside a thin ring, like rays.
type Radial struct {
	*lettering.Setter
	// Gaps lets labels keep their heights. Otherwise they stand evenly round the ring.
	Gaps bool
}

// Fit shrinks the disk until nearly all names have room on one row, or the labels need the rest.
func (r Radial) Fit(candidates []Label, room Room) Plan {
	if len(candidates) == 0 {
		return Plan{Radius: room.Radius}
	}
	if room.Snug {
		room.Reach -= 0.4 * r.Em // letters need more air at the edge than a band does
	}
	texts, lengths, ofValues := make([]rayText, len(candidates)), make([]float64, len(candidates)), 0.0
	for i, candidate := range candidates {
		texts[i] = newRayText(r.Setter, candidate, r.Em)
		lengths[i], ofValues = texts[i].oneRow().Length(), max(ofValues, texts[i].leastLength())
	}
	pitch, ownRoom := texts[0].pitch(), make([]float64, len(texts)+1) // that of the first so many
	for i, t := range texts {
		ownRoom[i+1] = ownRoom[i] + t.ownRoom()
	}
	footFor := func(n int) float64 { return (float64(n)*pitch + ownRoom[min(n, len(texts))]) / (2 * math.Pi) }
	if ofValues > room.Reach-(radialInset+2)*r.Em {
		return Plan{Radius: room.Radius}
	}
	least := max(min(slices.Max(lengths), shortestRay*r.Em, room.Reach/3), ofValues)
	n := sort.Search(len(candidates), func(n int) bool { return footFor(n+1) > room.Reach-least })

	// The longest names are wrapped, or else set a little smaller, before they cost the map more room.
	length, smaller := least, shrunk(r.Setter, r.Em, 0.85)
	if n > 0 {
		longest := texts[slices.Index(lengths, slices.Max(lengths[:n]))]
		slices.Sort(lengths[:n])
		length = min(max(lengths[n*9/10], shrunk(r.Setter, r.Em, 0.82)*longest.twoRows(0).Length(), least), 0.36*room.Reach)
		if footFor(n+n/5+2) > room.Reach-length {
			length = min(max(length, smaller*lengths[n-1]), 0.36*room.Reach, room.Reach-footFor(n))
		}
		length = wholeWords(texts[:n], max(length, ofValues), min(0.45*room.Reach, room.Reach-footFor(n+n/5+2)))
	}
	radius := min(room.Radius, math.Ceil(10*(room.Reach-length-radialInset*r.Em))/10)
	foot := radius + radialInset*r.Em
	length = room.Reach - foot

	plan := Plan{Labels: slices.Clone(candidates[:n]), Radius: radius, Foot: foot}
	spare := 2*math.Pi*foot - float64(n)*pitch - ownRoom[n]
	for i := range plan.Labels {
		l := &plan.Labels[i]
		spare += texts[i].ownRoom()
		tooLong := smaller*texts[i].oneRow().Length() > length
		l.Ray = texts[i].within(length, tooLong && spare >= 2*pitch)
		l.Share = pitch
		if len(l.Ray) > 1 {
			l.Share = min(l.Ray.Height()+0.4*pitch, pitch+spare) // the gap shows that its two rows are one name
		}
		spare -= l.Share - pitch
	}
	if n == 0 {
		return plan
	}
	air := spare / float64(n)
	if r.Gaps {
		air = min(air/2, 0.3*r.Em)
		plan.Slack = max(0, spare-air*float64(n))
	}
	for i := range plan.Labels {
		plan.Labels[i].Share += air
	}
	return plan
}

// wholeWords lengthens the rays, up to a limit, where that saves a word from being divided.
func wholeWords(texts []rayText, length, limit float64) float64 {
	const rounding = 0.11 // mm that the disk may gain, as its radius is rounded up
	for _, t := range texts {
		if t.name.Width*t.smallest()+rounding <= length {
			continue
		}
		if need := t.set.LongestWord(t.name)*t.smallest() + rounding; need <= limit {
			length = max(length, need)
		}
	}
	return length
}

// Draw marks each port with a tick in its label's colour.
func (r Radial) Draw(ring Ring) scene.Group {
	disk, foot := ring.Disk, ring.Disk.Radius+radialInset*r.Em
	angles := rayAngles(ring.Sectors, func(s Sector) float64 { return s.Port }, foot, 0)
	group := scene.Group{ID: "labels", Items: []scene.Item{ring.thinRing(r.Em)}}
	for i, s := range ring.Sectors {
		span, ink := 0.42*r.Em/disk.Radius, ring.Theme.Text
		if s.Highlight {
			ink = ring.Theme.Accent
		} else if s.Look.Quiet {
			ink = ring.Theme.MutedText
		}
		paint := ring.Theme.DotPaint(s.Look, r.Em/3)
		if s.Look.Tint.A == 0 && !s.Look.Quiet {
			paint.Fill = ring.Theme.Ring
		}
		group.Items = append(group.Items, scene.Group{Title: s.Name(), Feature: scene.FeatureAt(s.Index), Items: []scene.Item{
			scene.Shape{Path: scene.Band(disk.Center, disk.Radius, disk.Radius+0.6*r.Em, s.Port-span/2, span), Paint: paint},
			scene.Text{Content: s.phrase(), Color: ink, Lines: s.Ray.Place(disk.Center, foot, angles[i])},
		}})
	}
	return group
}
