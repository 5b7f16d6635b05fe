package marks

import (
	"cmp"
	"context"
	"image/color"
	"math/rand/v2"
	"slices"

	"github.com/tdewolff/canvas"

	"github.com/orbitlabel/orbitlabel/internal/locale"
	"github.com/orbitlabel/orbitlabel/internal/scene"
	"github.com/orbitlabel/orbitlabel/layout/internal/frames"
	"github.com/orbitlabel/orbitlabel/layout/internal/theme"
)

const (
	maxPlainDots = 1500   // bounds the size of a file, however many rows its plain dots stand for
	maxDataDots  = 10_000 // beyond so many rows, dots whose looks mean something are a sample
)

// smallDot is a row that has no label.
type smallDot struct {
	At      canvas.Point // from the centre of the disk
	Look    theme.Look
	Feature scene.Feature
	Pointer bool
}

// SmallDots draws the rows that have no label. If it takes a sample, a remark says so.
func SmallDots(_ context.Context, f *Figure, v View, _ Footprint) (d Drawing, _ error) {
	s, rows, draw := f.Scales, f.Rest, drawDataDots
	var remarks []string
	var placed []frames.Row
	if s.Placed {
		placed, rows = slices.DeleteFunc(slices.Clone(rows), isPoint), slices.DeleteFunc(slices.Clone(rows), isPlace)
	}
	switch {
	case len(rows) == 0:
	case !s.Colored && !s.Shaded && !s.Sized && !slices.ContainsFunc(rows, func(r frames.Row) bool { return r.Highlight }):
		draw = drawPlainDots
	case f.Frame.Len()-len(placed) > maxDataDots:
		sample, of := f.sample(v)
		if len(sample) < of {
			remarks = []string{s.Locale.Say(locale.Sample, s.Locale.Count(len(sample)), s.Locale.Count(of))}
		}
		rows = slices.Concat(sample, slices.DeleteFunc(slices.Clone(rows), func(r frames.Row) bool { return !v.isFar(r) }))
	}
	t := theme.SmallDots{Theme: s.Theme}.On(f.Ring.Disk)
	items := drawDataDots(f.smallDots(f.unseen(placed, v), v), v.Disk.Center, t)
	d = solid(scene.Group{ID: "small-dots", Items: append(items, draw(f.smallDots(rows, v), v.Disk.Center, t)...)})
	d.Remarks = remarks
	return d, nil
}

func isPlace(r frames.Row) bool { return r.Place != nil }
func isPoint(r frames.Row) bool { return r.Place == nil }

// unseen returns those of some places' rows that need a dot, as their shapes do not show them.
func (f *Figure) unseen(rows []frames.Row, v View) []frames.Row {
	if len(rows) == 0 || f.Scales.Sized {
		return rows
	}
	m := f.mosaic(v)
	return slices.DeleteFunc(rows, func(r frames.Row) bool {
		return !v.isFar(r) && !f.cover(r.Place).wholly() && (m.spans[r.Place] >= LeastSeen || m.holds(v, r.Place))
	})
}

// sample returns unlabelled rows in view, with each look in its true share, and how many they stand for.
func (f *Figure) sample(v View) (rows []frames.Row, of int) {
	labelled := map[int32]bool{}
	for _, s := range f.Ring.Sectors {
		labelled[s.Index] = true
	}
	return frames.Stratified(f.Frame, maxDataDots, func(r frames.Row) (theme.Look, bool) {
		look := f.Scales.Look(r)
		look.Radius = 0 // sizes are not classes
		return look, isPoint(r) && !labelled[r.Index] && !v.isFar(r) && !v.omits(r)
	})
}

// smallDots returns the dots of rows.
func (f *Figure) smallDots(rows []frames.Row, v View) []smallDot {
	dots, sized := make([]smallDot, 0, len(rows)), f.Scales.Sized
	for _, r := range rows {
		if v.omits(r) {
			continue
		}
		dot := smallDot{At: v.Offset(r), Look: f.Scales.Look(r), Feature: scene.FeatureAt(r.Index), Pointer: v.isFar(r)}
		if t := f.Scales.Theme; f.ByValue && !sized && r.Place != nil && r.Value == 0 { // hollow, unlike a part of "Other"
			dot.Look.Shade, dot.Look.Radius = t.Places().Zero().Fill, 1.2*t.SmallDotRadius
		}
		dots = append(dots, dot)
	}
	return dots
}

// drawPlainDots draws rows that show only where they are, or as many of them as can be told apart.
func drawPlainDots(dots []smallDot, center canvas.Point, t theme.SmallDots) []scene.Item {
	dots, far := splitFar(dots)
	items := drawPlain(thin(dots, 2.6*t.SmallDotRadius), center, 1, t)
	return append(items, drawFar(thin(far, 2*t.DotRadius), center, t)...)
}

// drawDataDots draws every one of dots whose colours or sizes mean something. Small ones lie over
// large ones, and otherwise the order is random, so that no class hides the others in a crowd.
func drawDataDots(dots []smallDot, center canvas.Point, t theme.SmallDots) []scene.Item {
	rand.New(rand.NewPCG(1, 1)).Shuffle(len(dots), func(i, j int) { dots[i], dots[j] = dots[j], dots[i] })
	slices.SortStableFunc(dots, func(a, b smallDot) int { return cmp.Compare(b.Look.Radius, a.Look.Radius) })
	dots, far := splitFar(dots)
	if len(far) > maxPlainDots {
		far = thin(far, t.DotRadius/4)
	}
	const batch = 64 // dots of a batch are drawn colour by colour
	scale := t.CrowdScale(len(dots))
	var items, rings []scene.Item
	for dots := range slices.Chunk(dots, batch) {
		var flat []smallDot
		for _, dot := range dots {
			radius, paint := cmp.Or(dot.Look.Radius, scale*t.Radius(dot.Look)), t.BubblePaint(dot.Look)
			if dot.Look.Ringed {
				rings = append(rings, t.RingAt(center.Add(dot.At), radius, dot.Look))
			}
			if dot.Look.Radius == 0 && dot.Look.Shade.A == 0 {
				flat = append(flat, dot)
				continue
			}
			paint.Width *= scale
			items = append(items, dot.Look.Symbol.At(center.Add(dot.At), radius, paint).For(dot.Feature))
		}
		items = append(items, drawPlain(flat, center, scale, t)...)
	}
	return slices.Concat(items, rings, drawFar(far, center, t))
}

// splitFar moves the pointers out of dots.
func splitFar(dots []smallDot) (near, far []smallDot) {
	near = dots[:0]
	for _, dot := range dots {
		if dot.Pointer {
			far = append(far, dot)
		} else {
			near = append(near, dot)
		}
	}
	return near, far
}

func drawFar(dots []smallDot, center canvas.Point, t theme.SmallDots) (items []scene.Item) {
	for _, dot := range dots {
		radius, paint := 0.7*t.DotRadius, scene.Paint{Fill: t.Color(dot.Look)}
		if dot.Look.Shade.A > 0 {
			radius, paint = t.DotRadius, t.DotPaint(dot.Look, t.DotRadius)
		}
		items = append(items, pointer(center.Add(dot.At), dot.At.Angle(), radius, paint).For(dot.Feature))
	}
	return items
}

func thin(dots []smallDot, gap float64) []smallDot {
	places := make([]canvas.Point, len(dots))
	for i, dot := range dots {
		places[i] = dot.At
	}
	indexes := Thin(places, gap, maxPlainDots)
	kept := make([]smallDot, len(indexes))
	for k, i := range indexes {
		kept[k] = dots[i]
	}
	return kept
}

// drawPlain draws round dots as the ends of very short lines: one path for each colour is a
// fraction of the size of as many circles.
func drawPlain(dots []smallDot, center canvas.Point, scale float64, t theme.SmallDots) (items []scene.Item) {
	const dotSize = 4 + 4 // of a move and a line in a path
	shapes := map[color.NRGBA]*scene.Shape{}
	places := map[int]*scene.Shape{} // by their indexes among the items
	for _, dot := range dots {
		at, ink, radius := center.Add(dot.At), t.Color(dot.Look), scale*t.Radius(dot.Look)
		if dot.Look.Symbol != theme.Round || dot.Look.Tint.A > 0 && t.Outline.A > 0 {
			items = append(items, t.DotAt(at, radius, dot.Look).For(dot.Feature))
			continue
		}
		shape := shapes[ink]
		if shape == nil {
			path := canvas.NewPathFromData(make([]float64, 0, dotSize*len(dots)))
			shape = &scene.Shape{Path: path, Paint: scene.Paint{Stroke: ink, Width: 2 * radius}, Dots: make([]scene.Feature, 0, len(dots))}
			shapes[ink], places[len(items)], items = shape, shape, append(items, nil)
		}
		shape.Path.MoveTo(at.X-0.01, at.Y)
		shape.Path.LineTo(at.X+0.01, at.Y)
		shape.Dots = append(shape.Dots, dot.Feature)
	}
	for i, shape := range places {
		items[i] = *shape
	}
	return items
}
