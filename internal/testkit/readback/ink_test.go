package readback

import (
	"fmt"
	"math"
	"slices"
	"strings"
)

// matrix is an SVG transform.
type matrix [6]float64

func (m matrix) apply(p point) point {
	return point{m[0]*p.x + m[2]*p.y + m[4], m[1]*p.x + m[3]*p.y + m[5]}
}

// place takes a point of e to its parent.
func (e *element) place(p point) point {
	if e.Transform == "" {
		return p
	}
	var m matrix
	for i, number := range strings.Fields(strings.Trim(e.Transform, "matrix()")) {
		m[i] = decimal(number)
	}
	return m.apply(p)
}

// box is the corners of a rectangle, which may be turned.
type box [4]point

// boxAround returns the upright box of some points. A font has a corner at each extreme of a curve,
// so those of a glyph give its true extent.
func boxAround(points []point) box {
	low, high := point{math.Inf(1), math.Inf(1)}, point{math.Inf(-1), math.Inf(-1)}
	for _, p := range points {
		low, high = point{min(low.x, p.x), min(low.y, p.y)}, point{max(high.x, p.x), max(high.y, p.y)}
	}
	return box{low, {high.x, low.y}, high, {low.x, high.y}}
}

func (b box) middle() point { return b[0].plus(b[2]).times(0.5) }

// along returns the ends of the box's shadow on an axis.
func (b box) along(axis point) (low, high float64) {
	low, high = math.Inf(1), math.Inf(-1)
	for _, p := range b {
		at := (p.x*axis.x + p.y*axis.y) / axis.length()
		low, high = min(low, at), max(high, at)
	}
	return low, high
}

// overlaps reports whether no side of either box parts the two.
func (b box) overlaps(c box) bool {
	for _, axis := range []point{b[1].minus(b[0]), b[2].minus(b[1]), c[1].minus(c[0]), c[2].minus(c[1])} {
		lowB, highB := b.along(axis)
		lowC, highC := c.along(axis)
		if min(highB, highC)-max(lowB, lowC) < grain {
			return false
		}
	}
	return true
}

// ink is a text that is drawn as outlines.
type ink struct {
	group, words string
	size         float64
	glyphs       []box
	bounds       box
}

func (i ink) String() string { return fmt.Sprintf("%s %.40q", i.group, i.words) }

func (i ink) overlaps(other ink) bool {
	return i.bounds.overlaps(other.bounds) &&
		slices.ContainsFunc(i.glyphs, func(b box) bool { return slices.ContainsFunc(other.glyphs, b.overlaps) })
}

// glyphs returns the box of each glyph in e, in the units of its parent.
func (e *element) glyphs(defined map[string]box) (boxes []box) {
	if b, inked := defined[e.Href]; inked {
		for i := range b {
			b[i] = b[i].plus(point{e.Left, e.Top})
		}
		boxes = append(boxes, b)
	}
	for _, child := range e.Children {
		boxes = append(boxes, child.glyphs(defined)...)
	}
	for i, b := range boxes {
		boxes[i] = box{e.place(b[0]), e.place(b[1]), e.place(b[2]), e.place(b[3])}
	}
	return boxes
}

// size returns that of the smallest type in e, in millimetres. A glyph has 1,000 units to the em.
func (e *element) size() float64 {
	least := math.Inf(1)
	for _, line := range e.find(func(e *element) bool { return e.Transform != "" }) {
		least = min(least, line.place(point{1000, 0}).minus(line.place(point{})).length())
	}
	return least
}

// inks returns the texts in e, each with the id of the innermost group around it that has one.
func (e *element) inks(group string, defined map[string]box) (all []ink) {
	for _, child := range e.Children {
		switch {
		case child.isText():
			i := ink{group: group, words: child.Label, size: child.size(), glyphs: child.glyphs(defined)}
			var corners []point
			for _, b := range i.glyphs {
				corners = append(corners, b[:]...)
			}
			if i.bounds = boxAround(corners); corners != nil {
				all = append(all, i)
			}
		case child.ID != "":
			all = append(all, child.inks(child.ID, defined)...)
		default:
			all = append(all, child.inks(group, defined)...)
		}
	}
	return all
}

// definedGlyphs returns the box of each glyph that has ink, by its address.
func (p page) definedGlyphs() map[string]box {
	defined := map[string]box{}
	for _, glyph := range p.find(func(e *element) bool { return e.is("defs") })[0].Children {
		if corners := slices.Concat(glyph.outlines()...); corners != nil {
			defined["#"+glyph.ID] = boxAround(corners)
		}
	}
	return defined
}

// checkInk returns the texts that overlap, leave the page, stray onto the map or are too small to read.
// It needs text as outlines, and to know whether the user gave a size.
func (p page) checkInk(ownSize bool, checked map[string]int) []string {
	view := strings.Fields(p.ViewBox) // which starts and ends in the bleed
	size := point{decimal(view[2]) + 2*decimal(view[0]), decimal(view[3]) + 2*decimal(view[1])}
	onMap := func(b box) bool { return b.middle().minus(p.center).length() < p.radius }

	legible := 6 * 25.4 / 72
	if strings.HasSuffix(p.Width, "px") && !ownSize {
		legible = 11 * 25.4 / 96
	}

	r, inks := &reading{checked: checked}, p.inks("", p.definedGlyphs())
	for n, i := range inks {
		low, high := i.bounds[0], i.bounds[2]
		r.expect(min(low.x, low.y, size.x-high.x, size.y-high.y) > -grain, "off the page", "%v runs from %.1f to %.1f on %v", i, low, high, size)
		r.expect(i.size > legible-0.002, "too small", "%v is %.2f mm", i, i.size)
		for _, face := range p.group("face").Children { // a bare page is round
			beyond := func(b box) bool { return b.middle().minus(point{face.X, face.Y}).length() > face.Radius }
			r.expect(!slices.ContainsFunc(i.glyphs, beyond), "off the page", "%v leaves the circle", i)
		}
		if slices.Contains([]string{"title", "legend", "note", "scale", "remarks", "annotations"}, i.group) {
			r.expect(!slices.ContainsFunc(i.glyphs, onMap), "on the map", "%v", i)
		}
		for _, other := range inks[:n] {
			if i.overlaps(other) {
				r.expect(false, "overlap", "%v and %v, near %.0f", other, i, low)
			}
		}
		checked["text in "+i.group]++
	}
	return r.faults
}
