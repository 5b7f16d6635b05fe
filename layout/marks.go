package layout

import (
	"slices"

	"github.com/orbitlabel/orbitlabel/internal/locale"
	"github.com/orbitlabel/orbitlabel/internal/scene"
	"github.com/orbitlabel/orbitlabel/internal/typeset"
	"github.com/orbitlabel/orbitlabel/layout/internal/frames"
	"github.com/orbitlabel/orbitlabel/layout/internal/leaders"
	"github.com/orbitlabel/orbitlabel/layout/internal/page"
	"github.com/orbitlabel/orbitlabel/layout/internal/ring"
	"github.com/orbitlabel/orbitlabel/layout/internal/theme"
)

// marks gives each leader its sector's look.
func (s subject) marks(sectors []ring.Sector, solution leaders.Solution) []leaders.Mark {
	marks := make([]leaders.Mark, len(solution.Leaders))
	for i, leader := range solution.Leaders {
		_, far := s.view.Far(sectors[i].Row)
		marks[i] = leaders.Mark{Leader: leader, Look: sectors[i].Look, Pointer: far, Cased: s.shades(sectors[i].Row)}
	}
	return marks
}

// movedRemark owns up to dots that are drawn away from their places, if any are.
func (c *Composer) movedRemark(solution leaders.Solution) string {
	if solution.Moved == 0 {
		return ""
	}
	return c.locale.Say(locale.Moved, c.locale.Count(leaders.Furthest))
}

// shades reports whether a row's place is shaded. The map may then be as dark as the ink on it.
func (s subject) shades(r frames.Row) bool { return r.Place != nil && s.breaks != nil }

// mostDataDots is the number of unlabelled dots beyond which a figure shows a sample of them.
const mostDataDots = 10_000

// drawSmallDots draws the rows that have no label. If it takes a sample, it also returns a remark that says so.
func (c *Composer) drawSmallDots(s subject, rest []frames.Row, a arrangement) (dots scene.Group, remark string) {
	center, t := a.disk().Center, a.looks.theme
	plain := !s.placed && s.categories == nil && s.breaks == nil && s.fullSize == 0
	if plain && !slices.ContainsFunc(rest, func(r frames.Row) bool { return r.Highlight }) {
		return leaders.DrawPlainDots(s.smallDots(rest, a), center, t), ""
	}
	if s.frame.Len() > mostDataDots && !s.placed {
		sample, of := s.sample(a)
		if len(sample) < of {
			remark = c.locale.Say(locale.Sample, c.locale.Count(len(sample)), c.locale.Count(of))
		}
		rest = append(sample, slices.DeleteFunc(slices.Clone(rest), s.isNear)...)
	}
	return leaders.DrawDataDots(s.smallDots(rest, a), center, t), remark
}

// sample returns unlabelled rows in view, with each look in its true share, and how many they stand for.
func (s subject) sample(a arrangement) (rows []frames.Row, of int) {
	labelled := map[int32]bool{}
	for _, l := range a.plan.Labels {
		labelled[l.Index] = true
	}
	return frames.Stratified(s.frame, mostDataDots, func(r frames.Row) (theme.Look, bool) {
		return a.looks.of(r), !labelled[r.Index] && s.isNear(r)
	})
}

func (s subject) isNear(r frames.Row) bool {
	_, far := s.view.Far(r)
	return !far
}

// smallDots returns the dots of rows that have no label.
func (s subject) smallDots(rest []frames.Row, a arrangement) []leaders.SmallDot {
	dots := make([]leaders.SmallDot, 0, len(rest))
	for _, r := range rest {
		if !s.needsDot(r, a.plan.Radius) {
			continue
		}
		_, far := s.view.Far(r)
		dot := leaders.SmallDot{At: s.onDisk(r, a.plan.Radius), Look: a.looks.of(r), Pointer: far}
		if s.fullSize > 0 {
			dot.Radius = s.dotRadius(r.Size, a.looks.theme)
		} else if t := a.looks.theme; a.looks.byValue && r.Place != nil && r.Value == 0 { // hollow, unlike a part of "Other"
			dot.Look.Shade, dot.Radius = t.ZeroPlacePaint().Fill, 1.2*t.SmallDotRadius
		}
		dots = append(dots, dot)
	}
	return dots
}

// tags returns the references to the key, and the distances of far rows. Unlabelled rows that point
// the same way as another go without.
func (s subject) tags(sectors []ring.Sector, marks []leaders.Mark, rest []frames.Row, a arrangement) (tags []leaders.Tag) {
	pointerSize := 1.7 * a.looks.theme.DotRadius
	for i, m := range marks {
		far, ok := s.view.Far(sectors[i].Row)
		if !ok {
			continue
		}
		text := a.page.Distance(far.Distance, s.view.View)
		if !slices.ContainsFunc(tags, func(t leaders.Tag) bool { return t.Text == text && t.Dot.Sub(m.Dot).Length() < 5*pointerSize }) {
			tags = append(tags, leaders.Tag{Dot: m.Dot, Radius: pointerSize, Text: text, Backed: m.Cased})
		}
	}
	for _, r := range rest {
		far, ok := s.view.Far(r)
		if !ok {
			continue
		}
		at := s.onDisk(r, a.plan.Radius)
		if !slices.ContainsFunc(tags, func(t leaders.Tag) bool { return t.Dot.Sub(at).Length() < 5*pointerSize }) {
			text := a.page.Distance(far.Distance, s.view.View)
			if r.Place != nil { // its shape, by which a reader would know it, is out of view
				text = page.Join(typeset.Clean(r.Label), text)
			}
			tags = append(tags, leaders.Tag{Dot: at, Radius: pointerSize, Text: text, Backed: s.shades(r)})
		}
	}
	for i, m := range marks {
		if reference := sectors[i].Reference; reference != "" {
			tags = append(tags, leaders.Tag{Dot: m.Dot, Radius: m.DotRadius, Text: reference, Weight: typeset.Bold, Backed: m.Cased})
		}
	}
	return tags
}
