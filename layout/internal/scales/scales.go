// Package scales turns rows into looks, and their numbers into text. A scale is trained on all of a
// job's rows, so the job's figures agree.
package scales

import (
	"image/color"
	"slices"
	"strconv"

	"github.com/orbitlabel/orbitlabel/config"
	"github.com/orbitlabel/orbitlabel/internal/locale"
	"github.com/orbitlabel/orbitlabel/internal/steady"
	"github.com/orbitlabel/orbitlabel/internal/territory"
	"github.com/orbitlabel/orbitlabel/layout/internal/frames"
	"github.com/orbitlabel/orbitlabel/layout/internal/page"
	"github.com/orbitlabel/orbitlabel/layout/internal/ring"
	"github.com/orbitlabel/orbitlabel/layout/internal/theme"
)

// A Scale shows one of a row's fields by one part of its look.
type Scale interface {
	// Apply returns the look with this scale's part set for the row.
	Apply(frames.Row, theme.Look) theme.Look
	// Legend explains the scale to the reader of one figure.
	Legend(page.Sheet, Shown) page.Block
	// Hash appends what the scale learnt from the job's rows, as far as every figure depends on it.
	Hash(record []byte) []byte
}

// all has the function that trains each scale, in the order of their legends. One that the job does not use returns nil.
var all = []func(*Set, []frames.Frame) Scale{trainShade, trainColor, trainBars, trainSize, trainHighlight}

// A narrower is a scale that adapts to each figure. It may warn of what it could not do.
type narrower interface {
	narrow(Shown) (Scale, []string)
}

// Data is what scales are trained on.
type Data struct {
	Job      *config.Job
	Locale   *locale.Locale
	Theme    *theme.Theme
	Rows     *frames.Table
	Printed  Column // whose numbers the labels print, if any
	Totalled bool   // the page adds up the values
	Previous steady.Scales

	PercentFields []string // those that the inputs write as 12%, for 12
}

// Set is the trained scales of a job. Its theme is adapted to them.
type Set struct {
	Data
	Placed                              bool // some row stands for a place
	Filled                              bool // that has an area
	Own                                 bool // or is its own geometry
	Shaded, Colored, Sized, Highlighted bool
	Bars                                *Bars         // if the job has any
	Kept                                steady.Scales // for the next edition

	breaks Breaks        // of --shade
	shades []color.NRGBA // of its classes
	signed bool          // its numbers have both signs
	roomy  bool          // its dots are few
	scales []Scale
}

// fewDots is the most that have room to be drawn larger.
const fewDots = 200

// Shown is what one figure shows.
type Shown struct {
	Rows   []frames.Row
	Labels []ring.Label
	Surroundings
}

// Surroundings is the places that a figure draws though they are none of its rows.
type Surroundings struct {
	Beside []frames.Row       // those of other tiles that reach into this one
	Empty  []*territory.Place // peers that have no row
	Aside  []*territory.Place // peers that belong to another group, or that the job leaves out

	EmptySeen  bool    // some of Empty is large enough in view to need a legend
	EmptyShade float64 // their number for --shade: 0 in a count, and otherwise NaN
}

// Train returns the scales of a job whose rows are divided among the given frames.
func Train(d Data, parts []frames.Frame) *Set {
	s, t := &Set{Data: d}, *d.Theme
	for r := range d.Rows.All() {
		s.Highlighted, s.Placed = s.Highlighted || r.Highlight, s.Placed || r.Place != nil
		s.Filled, s.Own = s.Filled || r.Place.HasArea(), s.Own || r.Place.IsOwn()
	}
	for _, train := range all {
		if scale := train(s, parts); scale != nil {
			s.scales = append(s.scales, scale)
		}
	}
	if s.Placed {
		t = t.OverPlaces(d.Job.Style, s.Sized)
		t.PlainLeaders = s.Colored
	}
	if s.roomy = s.Shaded && !s.Filled && !s.Sized && d.alone() && d.Rows.Len() <= fewDots; s.roomy {
		t.EnlargeDots(d.Job.Style)
	}
	if s.Highlighted {
		t.Emphasise(s.Colored)
	}
	s.Theme = &t
	return s
}

// In returns the scales as one figure uses them.
func (s *Set) In(shown Shown) (narrowed *Set, warnings []string) {
	narrowed = new(*s)
	narrowed.scales = slices.Clone(s.scales)
	for i, scale := range s.scales {
		if n, ok := scale.(narrower); ok {
			var more []string
			narrowed.scales[i], more = n.narrow(shown)
			warnings = append(warnings, more...)
		}
	}
	return narrowed, warnings
}

// Look returns a row's look.
func (s *Set) Look(r frames.Row) (look theme.Look) {
	for _, scale := range s.scales {
		look = scale.Apply(r, look)
	}
	return look
}

// Legend stacks the legends of all the scales.
func (s *Set) Legend(sheet page.Sheet, shown Shown) page.Block {
	blocks := make([]page.Block, len(s.scales))
	for i, scale := range s.scales {
		blocks[i] = scale.Legend(sheet, shown)
	}
	return page.Stack(blocks...)
}

// Hash appends what every figure depends on. A fingerprint must also cover the look of each row that it shows.
func (s *Set) Hash(record []byte) []byte {
	for _, flag := range [...]bool{s.Placed, s.Filled, s.Own, s.roomy} {
		record = strconv.AppendBool(record, flag)
	}
	for _, scale := range s.scales {
		record = scale.Hash(record)
	}
	return record
}
