// Package ring decides which labels fit round the disk, their sizes, and how their text is set.
// Each way of setting labels is a [Style].
package ring

import (
	"cmp"
	"math"
	"slices"
	"strings"

	"github.com/orbitlabel/orbitlabel/config"
	"github.com/orbitlabel/orbitlabel/internal/locale"
	"github.com/orbitlabel/orbitlabel/internal/scene"
	"github.com/orbitlabel/orbitlabel/internal/typeset"
	"github.com/orbitlabel/orbitlabel/layout/internal/frames"
	"github.com/orbitlabel/orbitlabel/layout/internal/lettering"
	"github.com/orbitlabel/orbitlabel/layout/internal/theme"
)

// A Style is one way to set labels.
type Style interface {
	// Fit sets as many candidates, from the first on, as there is room for.
	Fit(candidates []Label, room Room) Plan
	// Draw draws a plan whose labels the solver has placed.
	Draw(r Ring) scene.Group
}

// Room is what the page offers, in millimetres from the disk's centre.
type Room struct {
	Radius float64 // of the disk, if nothing stands outside the ring
	Reach  float64 // how far anything may stand
	// Largest is the radius that the disk would have with the briefest heading and legend.
	Largest float64
	// Snug asks for a ring that is packed closely and ends at Reach, even if its disk is then unlike that of other figures.
	Snug bool
	// Beside says that the page's text stands beside the ring.
	Beside bool
}

// Plan is labels that fit, before they have their places.
type Plan struct {
	Labels []Label
	Other  *Label  // the sector for all that is not shown, if any
	Slack  float64 // room to leave between labels, in the unit of their shares
	Radius float64 // of the disk
	Foot   float64 // the radius at which text outside the ring starts; 0 if there is none
}

// All returns the labels, and then any Other.
func (p Plan) All() []Label {
	if p.Other == nil {
		return p.Labels
	}
	return append(slices.Clip(p.Labels), *p.Other)
}

// Cramped reports whether a name outside the ring has lost its end for want of room for a second row.
func (p Plan) Cramped() bool {
	return slices.ContainsFunc(p.All(), func(l Label) bool { return len(l.Ray) == 1 && l.Ray[0][0].Shortened })
}

// Label is a row with a place in the ring. A candidate has only the row and its value.
type Label struct {
	frames.Row
	ValueText string // printed with the name, unless empty
	Bars      []Bar
	Lines     []string // of the name, if the user has broken it
	Note      string   // set outside the ring
	Forced    bool     // the user asked for this label

	Share     float64         // of the ring, in any unit
	Text      lettering.Block // along the ring
	Ray       lettering.Ray   // outside it
	Reference string          // its line in the key, if neither holds its name
}

// Name returns the label's whole name, on one line.
func (l Label) Name() string { return typeset.Clean(l.Label) }

// ownLines sets the lines into which the user has broken the name, each within a width in ems, or returns nil.
func (l Label) ownLines(set *lettering.Setter, weight typeset.Weight, width float64) (lines []typeset.Line) {
	for _, text := range l.Lines {
		lines = append(lines, set.Shorten(set.Line(text, weight), width))
	}
	return lines
}

// Numbers returns all the numbers that the label prints, with a question mark for a missing bar.
func (l Label) Numbers() string {
	if l.ValueText != "" {
		return l.ValueText
	}
	var texts []string
	for _, bar := range l.Bars {
		texts = append(texts, cmp.Or(bar.Text, "?"))
	}
	return strings.Join(texts, " / ")
}

// phrase returns what a search for the label finds.
func (l Label) phrase() string { return typeset.Clean(l.Label + " " + l.ValueText) }

// Ring is a plan on the page.
type Ring struct {
	Disk    scene.Disk
	Sectors []Sector // parallel to the plan's labels, and then its Other
	Gapped  bool     // the plan has slack
	Theme   *theme.Theme
}

// HasNotes reports whether a label has a note.
func (r Ring) HasNotes() bool {
	return slices.ContainsFunc(r.Sectors, func(s Sector) bool { return s.Note != "" })
}

// Sector is a label once the solver has placed it. Angles are radians.
type Sector struct {
	Label
	Start, Span, Port float64
	Look              theme.Look
	Other             bool
}

func (s Sector) middle() float64 { return s.Start + s.Span/2 }

func (r Ring) paint(s Sector) scene.Paint {
	if s.Other {
		return r.Theme.OtherPaint()
	}
	return r.Theme.SectorPaint(s.Look)
}

// LookOf returns the look of the sector that has a reference to the key.
func (r Ring) LookOf(reference string) theme.Look {
	s := r.Sectors[slices.IndexFunc(r.Sectors, func(s Sector) bool { return s.Reference == reference })]
	if s.Other {
		s.Look.Tint = r.Theme.Other
	}
	return s.Look
}

// Sort puts labels in the order that --order names. A free order leaves them by priority.
func Sort(labels []Label, order string, in *locale.Locale) {
	switch order {
	case config.OrderInput:
		slices.SortFunc(labels, func(a, b Label) int { return cmp.Compare(a.Index, b.Index) })
	case config.OrderLabel:
		locale.Sort(in, labels, func(l Label) string { return l.Label })
	case config.OrderValue:
		slices.SortStableFunc(labels, func(a, b Label) int { return cmp.Compare(b.Value, a.Value) })
	}
}

// around returns the indexes of sectors in their order round the ring.
func around(sectors []Sector) []int {
	order := make([]int, len(sectors))
	for i := range order {
		order[i] = i
	}
	slices.SortStableFunc(order, func(a, b int) int { return cmp.Compare(sectors[a].Port, sectors[b].Port) })
	return order
}

// TintAlike gives a donut's sectors one colour, unless the style names them. Several colours would
// suggest groups, and change with the values.
func (r Ring) TintAlike() {
	for i, s := range r.Sectors {
		if !s.Other {
			r.Sectors[i].Look.Tint = r.Theme.Tints().Sector(s.Label.Label)
		}
	}
}

// TintInTurn colours a donut's sectors so that neighbours differ.
func (r Ring) TintInTurn() {
	const sliver = 1.2 // mm; a narrower sector does not visibly part its neighbours
	order := slices.DeleteFunc(around(r.Sectors), func(i int) bool { return r.Sectors[i].Other })
	names := make([]string, len(order))
	for k, i := range order {
		names[k] = r.Sectors[i].Label.Label
	}
	isSliver := func(k int) bool { return r.Sectors[order[k]].Span*r.Disk.Radius < sliver }
	adjoin := func(k, l int) bool {
		a, b := r.Sectors[order[k]].Place, r.Sectors[order[l]].Place
		return a != nil && b != nil && a.Bound.Intersects(b.Bound)
	}
	tints := r.Theme.Tints().Around(names, isSliver, adjoin)
	for k, i := range order {
		r.Sectors[i].Look.Tint = tints[k]
	}
}

// longestLine returns the width, in ems, of the longest curved line. Further round than this,
// a name at 3 o'clock would have one end upside down.
func longestLine(radius, em float64) float64 {
	const angle, shortest = 54 * math.Pi / 180, 7
	return max(angle*radius/em, shortest)
}
