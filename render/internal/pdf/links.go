package pdf

import (
	"math"
	"slices"

	"github.com/tdewolff/canvas"

	"github.com/orbitlabel/orbitlabel/internal/scene"
)

// addLinks writes the annotations that make a page's labels links. PDF/X allows none on the printed page.
//
// An annotation is a level rectangle, and most readers ignore its QuadPoints. The rectangle round a
// slanted label would cover its neighbours, so each label is paved with several that lie inside it.
func (d *Document) addLinks(s *scene.Scene, sheet Sheet) (annotations []ref) {
	links := map[scene.Feature]string{}
	for _, label := range s.Pointing.Labels {
		if label.Link != "" && d.press == nil {
			links[label.Feature] = label.Link
		}
	}
	var visit func([]scene.Item)
	visit = func(items []scene.Item) {
		for i := 0; i < len(items) && len(links) > 0; i++ {
			group, _ := items[i].(scene.Group)
			if link := links[group.Feature]; link != "" {
				annotations = append(annotations, d.addLink(link, group, sheet)...)
				delete(links, group.Feature)
			}
			visit(group.Items)
		}
	}
	visit(s.Items)
	return annotations
}

func (d *Document) addLink(address string, label scene.Group, sheet Sheet) (annotations []ref) {
	action := d.addf("<</S/URI/URI<%x>>>", address) // in hexadecimal, no character can be taken for syntax
	for _, area := range areasOf(label) {
		for _, r := range pave(area) {
			r = r.Translate(sheet.margin(), sheet.margin())
			corners := appendNumbers(nil, 1, r.X0*pointsPerMM, r.Y0*pointsPerMM, r.X1*pointsPerMM, r.Y1*pointsPerMM)
			annotations = append(annotations, d.addf("<</Subtype/Link/Rect[%s]/Border[0 0 0]/H/N/A %v>>", corners, action))
		}
	}
	return annotations
}

// areasOf returns a label's sector or bars, and a strip for each line of text that lies outside them.
func areasOf(label scene.Group) (areas []*canvas.Path) {
	const tolerance = 0.02 // mm
	for _, item := range label.Items {
		switch item := item.(type) {
		case scene.Shape:
			if item.Filled() {
				areas = append(areas, item.Path.Flatten(tolerance))
			}
		case scene.Text:
			for _, line := range item.Lines {
				holds := func(area *canvas.Path) bool {
					return slices.ContainsFunc(stretchesAt(area, line.Middle.Y), func(s stretch) bool { return s.from < line.Middle.X && line.Middle.X < s.to })
				}
				if !slices.ContainsFunc(areas, holds) {
					areas = append(areas, stripOf(line))
				}
			}
		}
	}
	return areas
}

// stripOf returns the outline of a line of text, one em high.
func stripOf(line scene.Line) *canvas.Path {
	const steps, ascent, descent, padding = 8, 0.82, 0.18, 0.25
	points := make([]canvas.Point, 2*(steps+1))
	for i := range steps + 1 {
		at, angle := line.At((line.Width + 2*padding) * (float64(i)/steps - 0.5))
		points[i], points[len(points)-1-i] = scene.Polar(at, ascent*line.Size, angle+math.Pi/2), scene.Polar(at, -descent*line.Size, angle+math.Pi/2)
	}
	strip := scene.Polyline(points...)
	strip.Close()
	return strip
}

// stretch is a part of a level line.
type stretch struct{ from, to float64 }

// stretchesAt returns the parts of a level line that lie in a polygon, from left to right.
func stretchesAt(polygon *canvas.Path, y float64) (inside []stretch) {
	var crossings []float64
	var a canvas.Point
	for command, to := range scene.Segments(polygon) {
		b := canvas.Point{X: to[0], Y: to[1]}
		if command != canvas.MoveToCmd && (a.Y < y) != (b.Y < y) {
			crossings = append(crossings, a.X+(b.X-a.X)*(y-a.Y)/(b.Y-a.Y))
		}
		a = b
	}
	slices.Sort(crossings)
	for i := 1; i < len(crossings); i += 2 {
		inside = append(inside, stretch{crossings[i-1], crossings[i]})
	}
	return inside
}

// pave returns level rectangles that lie inside a polygon and cover most of it. They follow its longer side.
func pave(polygon *canvas.Path) []canvas.Rect {
	if box := polygon.FastBounds(); box.H() >= box.W() {
		return paveUpward(polygon)
	}
	transpose := canvas.Matrix{{0, 1, 0}, {1, 0, 0}}
	stones := paveUpward(polygon.Copy().Transform(transpose))
	for i := range stones {
		stones[i] = stones[i].Transform(transpose)
	}
	return stones
}

// paveUpward starts new rectangles when the last have become too narrow for the polygon.
func paveUpward(polygon *canvas.Path) (stones []canvas.Rect) {
	const step, leastShare, leastArea = 0.1, 0.7, 0.2 // millimetres, of the widest stretch, and square millimetres
	box := polygon.FastBounds()
	bottom := box.Y0 + step/2
	for bottom < box.Y1 {
		row, top := stretchesAt(polygon, bottom), bottom
		for widest := widthOf(row); top < box.Y1; top += step {
			next := stretchesAt(polygon, top+step)
			shared := overlap(row, next)
			if widest = max(widest, widthOf(next)); len(shared) == 0 || widthOf(shared) < leastShare*widest {
				break
			}
			row = shared
		}
		for _, s := range row {
			if (s.to-s.from)*(top-bottom) >= leastArea {
				stones = append(stones, canvas.Rect{X0: s.from, Y0: bottom, X1: s.to, Y1: top})
			}
		}
		bottom = max(top, bottom+step)
	}
	return stones
}

func overlap(row, next []stretch) (shared []stretch) {
	for _, a := range row {
		for _, b := range next {
			if both := (stretch{max(a.from, b.from), min(a.to, b.to)}); both.from < both.to {
				shared = append(shared, both)
			}
		}
	}
	return shared
}

func widthOf(row []stretch) (width float64) {
	for _, s := range row {
		width += s.to - s.from
	}
	return width
}
