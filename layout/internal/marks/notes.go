package marks

import (
	"cmp"
	"context"
	"fmt"
	"math"
	"slices"
	"strings"

	"github.com/tdewolff/canvas"

	"github.com/orbitlabel/orbitlabel/internal/scene"
	"github.com/orbitlabel/orbitlabel/internal/typeset"
	"github.com/orbitlabel/orbitlabel/layout/internal/lettering"
	"github.com/orbitlabel/orbitlabel/layout/internal/ring"
)

// In ems of a note's text.
const (
	noteLeading = 1.25
	notePadding = 0.7  // between a note and anything else
	linePadding = 0.15 // between its line and anything else
)

// Notes sets each label's note in the room around the ring, with a line to the label. One that has no
// room goes to the footer.
func Notes(_ context.Context, f *Figure, v View, _ Footprint) (d Drawing, _ error) {
	if !f.Ring.HasNotes() {
		return d, nil
	}
	labels := f.Style.Draw(f.Ring).Items
	o := outskirts{set: f.Setter, size: f.Setter.Size(1), center: v.Disk.Center, area: f.Page.RingArea(), reach: f.Page.Reach + f.Page.Leeway()}
	o.solid, o.taken = outlineOf(labels, o.center)
	group, t := scene.Group{ID: "annotations"}, f.Scales.Theme
	for _, s := range f.Ring.Sectors {
		if s.Note == "" {
			continue
		}
		angle, radius := tipOf(s, labels, o.center)
		note, placed := o.place(s.Note, angle, radius)
		if !placed {
			d.Remarks = append(d.Remarks, s.Name()+": "+typeset.Clean(s.Note))
			d.Warnings = append(d.Warnings, fmt.Sprintf("edits: the note for %q has no room beside the ring, and is in the footer; "+
				"shorten it, or pin the label nearer to a free corner, as with at: 45", s.Name()))
			continue
		}
		items := []scene.Item{
			scene.Shape{Path: scene.Polyline(note.line...), Paint: scene.Paint{Stroke: t.MutedText, Width: 0.07 * o.size}},
			scene.Text{Content: typeset.Clean(s.Note), Color: t.Text, Lines: note.text},
		}
		o.taken = append(o.taken, Footprint(items).Strokes()...)
		group.Items = append(group.Items, scene.Group{Title: s.Name(), Feature: scene.FeatureAt(s.Index), Items: items})
	}
	d.Items, d.Footprint = []scene.Item{group}, Footprint{group}
	return d, nil
}

// outlineOf returns the radius within which a ring's shapes and curved text lie, and the strokes of its straight text.
func outlineOf(items []scene.Item, center canvas.Point) (solid float64, rays []scene.Stroke) {
	for _, item := range items {
		switch item := item.(type) {
		case scene.Group:
			radius, more := outlineOf(item.Items, center)
			solid, rays = max(solid, radius), append(rays, more...)
		case scene.Shape:
			for _, p := range item.Path.Coords() {
				solid = max(solid, p.Sub(center).Length())
			}
		case scene.Text:
			for _, line := range item.Lines {
				switch {
				case line.Radius == 0:
					rays = append(rays, strokeOf(line))
				case line.Radius > 0:
					solid = max(solid, line.Radius+(line.Top+linePadding)*line.Size)
				default:
					solid = max(solid, -line.Radius+(linePadding-line.Bottom)*line.Size)
				}
			}
		}
	}
	return solid, rays
}

func strokeOf(line scene.Line) scene.Stroke {
	return Footprint{scene.Text{Lines: []scene.Line{line}}}.Strokes()[0]
}

// tipOf returns where a sector's label ends, seen from the centre.
func tipOf(s ring.Sector, labels []scene.Item, center canvas.Point) (angle, radius float64) {
	own := slices.DeleteFunc(slices.Clone(labels), func(item scene.Item) bool {
		group, ok := item.(scene.Group)
		return !ok || group.Feature != scene.FeatureAt(s.Index)
	})
	angle = s.Start + s.Span/2
	radius, rays := outlineOf(own, center)
	for _, ray := range rays {
		for _, end := range [...]canvas.Point{ray.From.Sub(center), ray.To.Sub(center)} {
			if far := end.Length() + ray.Radius/2; far > radius && s.Ray != nil {
				angle, radius = end.Angle(), far
			}
		}
	}
	return angle, radius
}

// outskirts is the room between the ring and the rest of the page.
type outskirts struct {
	set    *lettering.Setter
	size   float64
	center canvas.Point
	area   canvas.Rect // in which text may stand
	reach  float64     // how far from the centre a line may bend
	solid  float64     // the radius within which nothing may stand
	taken  []scene.Stroke
}

// placedNote is a note's text, and the line to it from its label.
type placedNote struct {
	text []scene.Line
	line []canvas.Point
	cost float64
}

// place finds the note with the shortest and straightest line from a label's tip, and the fewest lines of text.
func (o *outskirts) place(note string, angle, radius float64) (best placedNote, ok bool) {
	tip := scene.Polar(o.center, radius, angle)
	var bends []canvas.Point
	start := max(radius, o.solid)
	for _, r := range [...]float64{start + 0.3*o.size, start + o.size, (start + o.reach) / 2, o.reach} {
		bend := scene.Polar(o.center, r, angle)
		// The line starts at its own label, so only its further part can be asked to keep clear.
		stub := scene.Stroke{From: scene.Polar(o.center, min(r, radius+0.5*o.size), angle), To: bend}
		if r > start && (r < radius+0.5*o.size || o.isFree(stub, 0)) && max(math.Abs(bend.X-o.center.X), math.Abs(bend.Y-o.center.Y)) <= o.reach {
			bends = append(bends, bend)
		}
	}
	best.cost = math.Inf(1)
	for _, width := range [...]float64{22, 16, 12, 9, 7} {
		if lines := o.wrap(note, width); lines != nil {
			o.search(lines, tip, bends, &best)
		}
	}
	return best, best.text != nil
}

// wrap sets a note in a width, in ems, or returns nil if a word would be divided.
func (o *outskirts) wrap(note string, width float64) (lines []typeset.Line) {
	const mostLines = 12
	for paragraph := range strings.Lines(note) {
		whole := o.set.Shape(paragraph, typeset.Regular)
		more, complete := o.set.Paragraph(whole, width, mostLines)
		if !complete || o.set.LongestWord(whole) > width {
			return nil
		}
		if even := o.set.Wrap(whole); len(more) == 2 && len(even) == 2 && typeset.Width(even) <= width {
			more = even
		}
		lines = append(lines, more...)
	}
	return lines
}

// search tries lines of text all over the area, flush with the side that faces the label.
func (o *outskirts) search(lines []typeset.Line, tip canvas.Point, bends []canvas.Point, best *placedNote) {
	width, height := typeset.Width(lines)*o.size, (noteLeading*float64(len(lines)-1)+1.1)*o.size
	step, text := max(o.size/2, o.area.W()/200), make([]scene.Line, len(lines))
	strokes := make([]scene.Stroke, len(lines))
	for top := o.area.Y1; top-height >= o.area.Y0; top -= step {
		for left := o.area.X0; left+width <= o.area.X1; left += step {
			middle := canvas.Point{X: left + width/2, Y: top - height/2}
			if middle.Sub(o.center).Length() < o.solid || middle.Sub(tip).Length()-(width+height)/2 > best.cost {
				continue
			}
			for i, line := range lines {
				x := left
				if middle.X < tip.X {
					x += width - line.Width*o.size
				}
				text[i] = scene.Straight(line, o.size, x, top-(0.85+noteLeading*float64(i))*o.size)
				strokes[i] = strokeOf(text[i])
			}
			o.try(text, strokes, tip, bends, best)
		}
	}
}

// try replaces the best note if this text is free, and has a better line.
func (o *outskirts) try(text []scene.Line, strokes []scene.Stroke, tip canvas.Point, bends []canvas.Point, best *placedNote) {
	for _, bend := range bends {
		nearest := slices.MinFunc(strokes, func(a, b scene.Stroke) int { return cmp.Compare(a.Distance(bend), b.Distance(bend)) })
		length := nearest.Distance(bend)
		way := nearest.Nearest(bend).Sub(bend)
		turn := math.Abs(math.Remainder(way.Angle()-tip.Sub(o.center).Angle(), 2*math.Pi))
		cost := bend.Sub(tip).Length() + length + (2*turn+float64(len(text)))*o.size
		if length < 1.2*o.size || cost >= best.cost {
			continue
		}
		end := bend.Add(way.Norm(length))
		crowded := func(s scene.Stroke) bool { return !o.isOutside(s, notePadding) || !o.isFree(s, notePadding) }
		leg := scene.Stroke{From: bend.Add(way.Norm(0.5 * o.size)), To: end}
		if !slices.ContainsFunc(strokes, crowded) && o.isOutside(leg, linePadding) && o.isFree(leg, linePadding) {
			*best = placedNote{slices.Clone(text), []canvas.Point{tip, bend, end}, cost}
		}
	}
}

func (o *outskirts) isOutside(s scene.Stroke, ems float64) bool {
	return s.Distance(o.center) >= o.solid+ems*o.size
}

func (o *outskirts) isFree(s scene.Stroke, ems float64) bool {
	return !slices.ContainsFunc(o.taken, func(other scene.Stroke) bool { return s.Meets(other, ems*o.size) })
}
