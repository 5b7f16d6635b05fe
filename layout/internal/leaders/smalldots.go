package leaders

import (
	"cmp"
	"image/color"
	"math/rand/v2"
	"slices"

	"github.com/tdewolff/canvas"

	"github.com/orbitlabel/orbitlabel/internal/scene"
	"github.com/orbitlabel/orbitlabel/layout/internal/theme"
)

// maxPlainDots bounds the size of a file, however many rows its plain dots stand for.
const maxPlainDots = 1500

// SmallDot is a row that has no label.
type SmallDot struct {
	At      canvas.Point // from the centre of the disk
	Look    theme.Look
	Radius  float64 // 0 unless dots are sized
	Pointer bool
}

// DrawPlainDots draws rows that show only where they are, or as many of them as can be told apart.
func DrawPlainDots(dots []SmallDot, center canvas.Point, t *theme.Theme) scene.Group {
	dots, far := splitFar(dots)
	items := drawPlain(thin(dots, 2.6*t.SmallDotRadius), center, 1, t)
	return scene.Group{ID: "small-dots", Items: append(items, drawFar(thin(far, 2*t.DotRadius), center, t)...)}
}

// DrawDataDots draws every one of dots whose colours or sizes mean something. Small ones lie over
// large ones, and otherwise the order is by lot, so that no class hides the others in a crowd.
func DrawDataDots(dots []SmallDot, center canvas.Point, t *theme.Theme) scene.Group {
	rand.New(rand.NewPCG(1, 1)).Shuffle(len(dots), func(i, j int) { dots[i], dots[j] = dots[j], dots[i] })
	slices.SortStableFunc(dots, func(a, b SmallDot) int { return cmp.Compare(b.Radius, a.Radius) })
	dots, far := splitFar(dots)
	if len(far) > maxPlainDots {
		far = thin(far, t.DotRadius/4)
	}
	const batch = 64 // dots of a batch are drawn colour by colour
	scale := t.CrowdScale(len(dots))
	var items, rings []scene.Item
	for dots := range slices.Chunk(dots, batch) {
		var flat []SmallDot
		for _, dot := range dots {
			radius, paint := cmp.Or(dot.Radius, scale*t.SmallDotRadiusOf(dot.Look)), t.BubblePaint(dot.Look)
			if dot.Look.Ringed {
				rings = append(rings, t.RingAt(center.Add(dot.At), radius, dot.Look))
			}
			if dot.Radius == 0 && dot.Look.Shade.A == 0 {
				flat = append(flat, dot)
				continue
			}
			paint.Width *= scale
			items = append(items, dot.Look.Symbol.At(center.Add(dot.At), radius, paint))
		}
		items = append(items, drawPlain(flat, center, scale, t)...)
	}
	return scene.Group{ID: "small-dots", Items: slices.Concat(items, rings, drawFar(far, center, t))}
}

// splitFar moves the pointers out of dots.
func splitFar(dots []SmallDot) (near, far []SmallDot) {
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

func drawFar(dots []SmallDot, center canvas.Point, t *theme.Theme) (items []scene.Item) {
	for _, dot := range dots {
		radius, paint := 0.7*t.DotRadius, scene.Paint{Fill: t.SmallDotColor(dot.Look)}
		if dot.Look.Shade.A > 0 {
			radius, paint = t.DotRadius, t.DotPaint(dot.Look, t.DotRadius)
		}
		items = append(items, pointer(center.Add(dot.At), dot.At.Angle(), radius, paint))
	}
	return items
}

func thin(dots []SmallDot, gap float64) []SmallDot {
	places := make([]canvas.Point, len(dots))
	for i, dot := range dots {
		places[i] = dot.At
	}
	indexes := Thin(places, gap, maxPlainDots)
	kept := make([]SmallDot, len(indexes))
	for k, i := range indexes {
		kept[k] = dots[i]
	}
	return kept
}

// drawPlain draws round dots as the ends of very short lines: one path for each colour is a
// fraction of the size of as many circles.
func drawPlain(dots []SmallDot, center canvas.Point, scale float64, t *theme.Theme) (items []scene.Item) {
	const dotSize = 4 + 4 // of a move and a line in a path
	paths := map[color.NRGBA]*canvas.Path{}
	for _, dot := range dots {
		at, ink, radius := center.Add(dot.At), t.SmallDotColor(dot.Look), scale*t.SmallDotRadiusOf(dot.Look)
		if dot.Look.Symbol != theme.Round || dot.Look.Tint.A > 0 && t.Outline.A > 0 {
			items = append(items, t.DotAt(at, radius, dot.Look))
			continue
		}
		if paths[ink] == nil {
			paths[ink] = canvas.NewPathFromData(make([]float64, 0, dotSize*len(dots)))
			items = append(items, scene.Shape{Path: paths[ink], Paint: scene.Paint{Stroke: ink, Width: 2 * radius}})
		}
		paths[ink].MoveTo(at.X-0.01, at.Y)
		paths[ink].LineTo(at.X+0.01, at.Y)
	}
	return items
}
