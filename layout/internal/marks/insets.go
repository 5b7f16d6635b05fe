package marks

import (
	"context"
	"fmt"
	"math"

	"github.com/paulmach/orb"
	"github.com/paulmach/orb/planar"
	"github.com/tdewolff/canvas"

	"github.com/orbitlabel/orbitlabel/internal/locale"
	"github.com/orbitlabel/orbitlabel/internal/scene"
	"github.com/orbitlabel/orbitlabel/layout/internal/frames"
	"github.com/orbitlabel/orbitlabel/layout/internal/theme"
)

// Inset returns the view of one of the insets in a disk.
func (v *View) Inset(inset frames.Inset) View {
	return View{
		View: frames.View{View: inset.View, Within: v.Scale(), Partial: true},
		Disk: scene.Disk{Center: v.Disk.FromUnit(inset.At), Radius: inset.Radius * v.Disk.Radius},
	}
}

// Insets draws the map and the small dots again in each inset, and marks the ground of those that enlarge.
func Insets(ctx context.Context, f *Figure, v View, _ Footprint) (d Drawing, _ error) {
	if in := f.Scales.Locale; v.Unseen > 0 {
		d.Remarks = []string{in.Say(locale.Unseen, in.Count(v.Unseen))}
	}
	if len(v.Insets) == 0 {
		return d, nil
	}
	const moat = 0.8 // millimetres of paper, or the inset's land would seem to join that around it
	t := f.Scales.Theme
	edge := scene.Paint{Stroke: t.MutedText, Width: 1.8 * t.LeaderWidth}
	var grounds, maps []scene.Item
	for i, inset := range v.Insets {
		part := v.Inset(inset)
		drawn, err := Draw(ctx, f, part, Map, SmallDots)
		if err != nil {
			return Drawing{}, err
		}
		id, center, radius := fmt.Sprint("inset-", i+1), part.Disk.Center, part.Disk.Radius
		paper := scene.Circle{Center: center, Radius: radius + moat, Paint: scene.Paint{Fill: t.Paper}}
		maps = append(maps, scene.Group{ID: id, Items: []scene.Item{
			paper,
			scene.Group{Clip: part.Disk.Path(), Items: prefixed(id, drawn.Items)},
			scene.Circle{Center: center, Radius: radius, Paint: edge},
		}})
		if inset.Enlarges {
			ground := groundOf(inset, v)
			grounds = append(grounds,
				scene.Shape{Path: ground, Paint: scene.Paint{Stroke: t.Paper, Width: 1.6 * edge.Width}},
				scene.Shape{Path: ground, Paint: scene.Paint{Stroke: edge.Stroke, Width: 0.7 * edge.Width}})
		}
		d.Footprint = append(d.Footprint, paper)
		d.Credits, d.Warnings = append(d.Credits, drawn.Credits...), append(d.Warnings, drawn.Warnings...)
	}
	d.Items, d.Footprint = []scene.Item{scene.Group{ID: "insets", Items: append(grounds, maps...)}}, append(d.Footprint, grounds...)
	return d, nil
}

// overInsets pales the leaders that only pass over an inset, so that none seems to start there.
func (f *Figure) overInsets(v View, leaders []leader) (items []scene.Item) {
	t := f.Scales.Theme
	for i, inset := range v.Insets {
		disk := v.Inset(inset).Disk
		center, group := disk.Center.Sub(v.Disk.Center), scene.Group{ID: fmt.Sprint("over-inset-", i+1)}
		for _, l := range leaders {
			if l.Dot.Sub(center).Length() > disk.Radius && l.Distance(center) < disk.Radius {
				paint := t.LeaderPaint(l.Look)
				paint.Stroke = theme.Over(theme.Faded(paint.Stroke, 0.3), t.Paper)
				paint.Width *= 1.4 // or the leader's own edge would show
				group.Items = append(group.Items, scene.Shape{Path: l.path(v.Disk.Center), Paint: paint})
			}
		}
		if len(group.Items) > 0 {
			group.Clip = disk.Path()
			items = append(items, group)
		}
	}
	return items
}

// groundOf returns the outline on the main map of what an inset shows, and a line from there to the inset.
func groundOf(inset frames.Inset, v View) *canvas.Path {
	const steps, leap = 90, 0.2 // a longer step crosses the cut of a world map
	path := new(canvas.Path)
	last, nearest := orb.Point{math.Inf(1)}, orb.Point{math.Inf(1)}
	for i := range steps + 1 {
		sin, cos := math.Sincos(2 * math.Pi * float64(i) / steps)
		p := v.Project(inset.Unproject(orb.Point{cos, sin}))
		if math.Hypot(p[0], p[1]) > 1 {
			last = orb.Point{math.Inf(1)}
			continue
		}
		if at := v.Disk.FromUnit(p); planar.Distance(p, last) > leap {
			path.MoveTo(at.X, at.Y)
		} else {
			path.LineTo(at.X, at.Y)
		}
		if last = p; planar.Distance(p, inset.At) < planar.Distance(nearest, inset.At) {
			nearest = p
		}
	}
	if path.Empty() {
		return path
	}
	// The line is dashed, so that it is not taken for a leader.
	from, center := v.Disk.FromUnit(nearest), v.Disk.FromUnit(inset.At)
	return path.Append(scene.Polyline(from, center.Add(from.Sub(center).Norm(inset.Radius*v.Disk.Radius))).Dash(0, 0.7, 0.9))
}

// prefixed returns items whose groups' IDs differ from those of the main map.
func prefixed(prefix string, items []scene.Item) []scene.Item {
	renamed := make([]scene.Item, len(items))
	for i, item := range items {
		if group, ok := item.(scene.Group); ok {
			if group.ID != "" {
				group.ID = prefix + "-" + group.ID
			}
			group.Items = prefixed(prefix, group.Items)
			item = group
		}
		renamed[i] = item
	}
	return renamed
}
