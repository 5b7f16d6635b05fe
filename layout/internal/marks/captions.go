package marks

import (
	"context"
	"math"
	"slices"
	"strconv"
	"strings"

	"github.com/paulmach/orb"
	"github.com/tdewolff/canvas"

	"github.com/orbitlabel/orbitlabel/internal/scene"
	"github.com/orbitlabel/orbitlabel/internal/territory"
	"github.com/orbitlabel/orbitlabel/internal/typeset"
	"github.com/orbitlabel/orbitlabel/layout/internal/frames"
	"github.com/orbitlabel/orbitlabel/layout/internal/lettering"
	"github.com/orbitlabel/orbitlabel/layout/internal/underlay"
)

// Captions writes each inset's name and magnification along its edge, clear of all data and leaders.
// Where leaders leave no stretch that long, the two stand apart.
func Captions(ctx context.Context, f *Figure, v View, covered Footprint) (d Drawing, _ error) {
	if len(v.Insets) == 0 {
		return d, nil
	}
	group, strokes, filled := scene.Group{ID: "captions"}, covered.Strokes(), f.filled(v)
	for _, inset := range v.Insets {
		part := v.Inset(inset)
		inside := f.filled(part)
		// The inset's own disk is no obstacle, but the dots in it are.
		dots, _ := SmallDots(ctx, f, part, nil) // it cannot fail
		near := slices.DeleteFunc(slices.Concat(strokes, dots.Footprint.Strokes()), func(s Stroke) bool {
			return s.From == part.Disk.Center && s.Radius > part.Disk.Radius || s.Distance(part.Disk.Center) > part.Disk.Radius+3*f.Setter.Em
		})
		room := func(p canvas.Point) float64 {
			if within := p.Sub(part.Disk.Center).Length() < part.Disk.Radius; within && inside(p) || !within && filled(p) {
				return math.Inf(-1)
			}
			least := v.Disk.Radius - p.Sub(v.Disk.Center).Length()
			for _, s := range near {
				least = min(least, s.Distance(p))
			}
			return least
		}
		write := func(text string) bool {
			caption, spine, ok := f.caption(text, part.Disk, room)
			if ok {
				group.Items, d.Footprint = append(group.Items, caption), append(d.Footprint, spine)
				near, strokes = append(near, Footprint{spine}.Strokes()...), append(strokes, Footprint{spine}.Strokes()...)
			}
			return ok
		}
		name, times := typeset.Clean(inset.Name), f.magnification(inset)
		if write(strings.TrimSpace(name + "  " + times)) {
			continue
		}
		for _, text := range []string{name, times} {
			if text != "" && !write(text) {
				d.Warnings = append(d.Warnings, "an inset has no room for its caption "+strconv.Quote(text)+"; use a larger --page or fewer --max-labels")
			}
		}
	}
	d.Items = []scene.Item{group}
	return d, nil
}

// magnification words an inset's scale to two digits, as in ×0.35.
func (f *Figure) magnification(inset frames.Inset) string {
	rounded, _ := strconv.ParseFloat(strconv.FormatFloat(inset.Magnification, 'g', 2, 64), 64)
	return "×" + f.Scales.Locale.Values([]float64{rounded}).Format(rounded)
}

// filled returns a test for the points of the page at which a view shows a row's place.
func (f *Figure) filled(v View) func(canvas.Point) bool {
	var places []*territory.Place
	for _, fill := range f.fills(v) {
		if fill.Feature != 0 {
			places = append(places, fill.Place)
		}
	}
	mask := f.Basemap.PlaceMask(underlay.View{View: v.View.View, Disk: v.Disk}, places)
	return func(p canvas.Point) bool {
		p = p.Sub(v.Disk.Center).Div(v.Disk.Radius)
		return mask(orb.Point{p.X, p.Y})
	}
}

// caption bends a text along the edge of a disk: if it can, outside it, and level. Room gives a point's
// distance from the nearest obstacle. The spine is a stroke that covers the text.
func (f *Figure) caption(text string, disk scene.Disk, room func(canvas.Point) float64) (caption scene.Text, spine scene.Shape, ok bool) {
	const steps, longest = 120, 0.9 * math.Pi
	least, t := math.Inf(1), f.Scales.Theme
	for _, size := range slices.Compact([]float64{f.Setter.Size(0.82), f.Setter.Size(0.75)}) {
		block := lettering.NewBlock(size, f.Setter.Shape(text, typeset.Regular))
		for side, radius := range []float64{disk.Radius + 0.95*size, disk.Radius - 0.85*size} {
			sweep := (block.Width() + size/2) / radius
			for step := 0; step < steps && radius > size && sweep < longest; step++ {
				angle := math.Pi/2 + 2*math.Pi*float64(step)/steps
				cost := math.Abs(math.Cos(angle)) - 0.05*math.Sin(angle) + 0.4*float64(side)
				if cost >= least || !clearAlong(disk.Center, radius, angle-sweep/2, sweep, size, room) {
					continue
				}
				least, ok = cost, true
				caption = scene.Text{Content: text, Color: t.Text, Halo: t.Paper, HaloWidth: 0.12 * size, Lines: block.Curve(disk.Center, radius, angle)}
				spine = scene.Shape{Path: scene.Polyline(scene.Polar(disk.Center, radius, angle-sweep/2)), Paint: scene.Paint{Stroke: caption.Color, Width: 1.3 * size}}
				scene.Arc(spine.Path, disk.Center, radius, angle-sweep/2, sweep)
			}
		}
		if ok {
			break
		}
	}
	return caption, spine, ok
}

// clearAlong reports whether text of some size has room on an arc.
func clearAlong(center canvas.Point, radius, start, sweep, size float64, room func(canvas.Point) float64) bool {
	steps := math.Ceil(3 * sweep * radius / size)
	for i := range int(steps) + 1 {
		for _, up := range []float64{-0.3 * size, 0.3 * size} {
			if room(scene.Polar(center, radius+up, start+sweep*float64(i)/steps)) < 0.25*size {
				return false
			}
		}
	}
	return true
}
