package underlay

import (
	"image/color"
	"math"
	"slices"

	"github.com/paulmach/orb"
	"github.com/tdewolff/canvas"

	"github.com/orbitlabel/orbitlabel/internal/basemap"
	"github.com/orbitlabel/orbitlabel/internal/basemap/clip"
	"github.com/orbitlabel/orbitlabel/internal/scene"
)

func (m Map) groundColor(class basemap.Class) color.NRGBA {
	if paint, street := m.Streets.Paint(class, 1); street {
		return paint.Fill
	}
	return m.Theme.MapPaint(class, nil).Fill
}

func (m Map) drawFeature(p *painter, v View, f basemap.Feature) {
	if paint, street := m.Streets.Paint(f.Class, v.Scale()/v.Disk.Radius); street {
		p.street(f, paint)
	} else {
		p.shapes(f.Shapes, m.Theme.MapPaint(f.Class, f.Style))
	}
}

// street draws one class of a street map, as a group of that name.
func (p *painter) street(f basemap.Feature, paint scene.Paint) {
	group := painter{disk: p.disk}
	if f.Class == basemap.Water {
		// Water covers the inner half of its shore, and so the lines where two bodies of it meet.
		group.strokeInside(f.Lines, paint)
		f.Lines = nil
	}
	if f.Class != f.Class.Settled() {
		f.Lines = p.dashes(f.Lines, paint.Width)
	}
	group.shapes(basemap.Shapes{Areas: f.Areas}, paint)
	group.strokeInside(f.Lines, paint)
	if len(group.items) > 0 {
		p.items = append(p.items, scene.Group{ID: string(f.Class), Items: group.items})
	}
}

// dashes cuts lines of some width into dashes. A dash that comes close to an earlier one is left out:
// tiles repeat a border for each claimant and cut it into short ways, which would fill the gaps.
func (p *painter) dashes(lines []orb.LineString, width float64) (kept []orb.LineString) {
	dash, gap := max(0.8, 3*width), max(0.7, 3*width) // millimetres; round caps take a width from each gap
	var middles []canvas.Point
	for _, piece := range trace(scene.Disk{Radius: p.disk.Radius}, lines, false).Dash(0, dash, gap).Split() {
		box := piece.FastBounds()
		middle := canvas.Point{X: (box.X0 + box.X1) / 2, Y: (box.Y0 + box.Y1) / 2}
		if slices.ContainsFunc(middles, func(m canvas.Point) bool { return m.Sub(middle).Length() < dash+0.6*gap }) {
			continue
		}
		var line orb.LineString
		for _, at := range piece.Coords() {
			line = append(line, orb.Point{at.X / p.disk.Radius, at.Y / p.disk.Radius})
		}
		kept, middles = append(kept, line), append(middles, middle)
	}
	return kept
}

// strokeInside strokes lines without spilling over the rim. A stroke stops half its width short of
// the rim, and the rest of a wide one is drawn as an area, which can be cut.
func (p *painter) strokeInside(lines []orb.LineString, paint scene.Paint) {
	if len(lines) == 0 || !paint.Stroked() {
		return
	}
	const thin = 0.3 // millimetres; the gap that a thinner line leaves cannot be seen
	half := min(paint.Width/2/p.disk.Radius, 0.5)
	inner, rim := clip.Circle{Radius: 1 - half}, clip.Circle{Radius: 1, Sag: tolerance / 8 / p.disk.Radius}
	shapes := basemap.Shapes{Lines: make([]orb.LineString, 0, len(lines))}
	for _, line := range lines {
		if inner.Holds(line) {
			shapes.Lines = append(shapes.Lines, line)
			continue
		}
		shapes.Lines = clip.AppendLine(shapes.Lines, inner, line)
		for i := 1; i < len(line) && paint.Width > thin; i++ {
			if !inner.Holds(line[i-1 : i+1]) {
				shapes.Areas = clip.AppendPolygon(shapes.Areas, rim, []orb.Ring{capsule(line[i-1], line[i], half, paint.Width)})
			}
		}
	}
	p.shapes(shapes, scene.Paint{Fill: paint.Stroke, Stroke: paint.Stroke, Width: paint.Width})
}

// capsule returns the anticlockwise outline of what lies within radius of a segment. Its ends are
// round enough for a line that is so many millimetres wide.
func capsule(a, b orb.Point, radius, width float64) orb.Ring {
	steps := 2 + int(3*math.Sqrt(width))
	ring := make(orb.Ring, 0, 2*steps+3)
	heading := math.Atan2(b[1]-a[1], b[0]-a[0])
	for half, end := range [...]orb.Point{b, a} {
		for step := range steps + 1 {
			sin, cos := math.Sincos(heading + math.Pi*(float64(half)-0.5+float64(step)/float64(steps)))
			ring = append(ring, orb.Point{end[0] + radius*cos, end[1] + radius*sin})
		}
	}
	return append(ring, ring[0])
}
