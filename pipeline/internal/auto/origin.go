package auto

import (
	"fmt"
	"math"

	"github.com/paulmach/orb"

	"github.com/orbitlabel/orbitlabel/internal/locale"
)

// leaveOutOrigin keeps to the box of the other rows, if some are at (0, 0) and all others are far from there.
// Such a position stands for an unknown one, so neither a label nor a pointer may lead to it.
func leaveOutOrigin(c *chooser) {
	const far = 10 // degrees
	t := c.table
	if !t.Whole || t.Named || c.job.Figures.Grouped() || c.job.Figures.Tiled() || c.job.Figures.Planar() || len(t.Points) != t.Rows() || !c.Open("bbox") {
		return
	}
	var known orb.MultiPoint
	for _, p := range t.Points {
		if p != (orb.Point{}) {
			known = append(known, p)
		}
	}
	if len(known) == t.Rows() || 2*len(known) <= t.Rows() || known.Bound().Pad(far).Contains(orb.Point{}) {
		return
	}
	in, err := locale.New(c.job.Page.Locale, c.job.Page.Words, locale.Format{})
	if err != nil || !c.Open("note") { // the page must be able to own up to it
		return
	}
	c.Choose("note", in.Say(locale.AtOrigin, in.Count(t.Rows()-len(known))))
	box := known.Bound().Pad(1)
	c.Choose("bbox", fmt.Sprintf("%g,%g,%g,%g",
		max(-180, math.Floor(box.Left())), max(-90, math.Floor(box.Bottom())), min(180, math.Ceil(box.Right())), min(90, math.Ceil(box.Top()))))
	c.table = t.Where(func(row int) bool { return t.Points[row] != orb.Point{} })
}
