package underlay

import (
	"cmp"
	"slices"

	"github.com/paulmach/orb"
	"github.com/tdewolff/canvas"

	"github.com/orbitlabel/orbitlabel/internal/basemap"
	"github.com/orbitlabel/orbitlabel/internal/projection"
	"github.com/orbitlabel/orbitlabel/internal/scene"
	"github.com/orbitlabel/orbitlabel/internal/territory"
	"github.com/orbitlabel/orbitlabel/layout/internal/theme"
)

// subjectIn returns the area or the lines that a figure is about, as they lie in a view.
func (m Map) subjectIn(v View) basemap.Shapes {
	switch {
	case v.Area != nil:
		return m.Outlines.area(v.Area, v.traced())
	case len(v.Lines) > 0:
		return basemap.NewLayer(v.Lines, v.Kind() == projection.Planar).In(v.traced())
	}
	return basemap.Shapes{}
}

// recede returns items with all that lies outside an area paled, as [Map.veil] does around a tile.
func (m Map) recede(items []scene.Item, disk scene.Disk, area []orb.Ring) []scene.Item {
	if len(area) == 0 || len(items) == 0 {
		return items
	}
	clip := trace(disk, area, true)
	cut := tileCut{box: clip.FastBounds(), paper: m.Theme.Paper, share: 0.6}
	cut.holds = func(p canvas.Point) bool { return clip.Contains(p.X, p.Y, canvas.NonZero) }
	inside, outside := cut.divide(items)
	surround := orb.Bound{Min: orb.Point{-2, -2}, Max: orb.Point{2, 2}}.ToRing()
	surround.Reverse() // against the area's outer rings
	return append([]scene.Item{
		scene.Group{Clip: trace(disk, append(slices.Clip(area), surround), true), Items: outside},
		scene.Group{Clip: clip, Items: inside},
	}, cut.names...)
}

// outlineSubject draws the edge of an area, or a line, so that it cannot be taken for a leader or a street.
func (m Map) outlineSubject(v View, subject basemap.Shapes) scene.Item {
	t, p := m.Theme, painter{disk: v.Disk}
	paint := scene.Paint{Stroke: theme.Over(theme.Faded(t.MutedText, 0.8), t.Paper), Width: 1.8 * t.BorderWidth}
	switch {
	case v.Area == nil:
		p.shapes(subject, scene.Paint{Stroke: t.Paper, Width: 8 * t.BorderWidth})
		// A hue of our own would be wrong for the Green Line.
		paint = scene.Paint{Stroke: cmp.Or(v.LineColor, paint.Stroke), Width: 5 * t.BorderWidth}
	case v.Area.Kind == territory.Custom: // it may have no coast or border to help it
		paint.Width *= 1.7
	}
	p.shapes(subject, paint)
	return scene.Group{ID: "subject", Items: p.items}
}
