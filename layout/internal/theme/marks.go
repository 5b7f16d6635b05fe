package theme

import (
	"cmp"
	"image/color"
	"math"

	"github.com/tdewolff/canvas"

	"github.com/orbitlabel/orbitlabel/internal/scene"
)

// Look is what a row's sector, leader and dot share. The zero Look is the theme's own.
type Look struct {
	Tint   color.NRGBA
	Symbol Symbol
	Quiet  bool // it recedes behind highlighted rows
	Ringed bool // it is highlighted, but its tint is its category's

	Shade  color.NRGBA // its class of --shade, if visible
	NoData bool        // that shade is the one for no number
	Radius float64     // of its dot; 0 unless dots are sized
}

// Symbol is the shape of a dot.
type Symbol uint8

// The symbols, in the order in which categories take them.
const (
	Round Symbol = iota
	Square
	Triangle
	Diamond
	Wedge
	symbolCount
)

// SectorPaint returns the look of a label's part of the ring.
func (t *Theme) SectorPaint(l Look) scene.Paint {
	fill, edge := cmp.Or(l.Tint, l.Shade, t.Ring), t.outline(l)
	if l.Quiet {
		fill = t.paler(cmp.Or(l.Tint, t.paler(t.MutedText, 0.85)), 0.4)
	} else if l.Shade.A > 0 {
		edge = t.Outline
	}
	paint := scene.Paint{Fill: fill, Stroke: edge, Width: t.LeaderWidth}
	if l.Ringed {
		paint.Width *= 3
	}
	return paint
}

// OtherPaint returns the look of the sector for all that is not shown.
func (t *Theme) OtherPaint() scene.Paint {
	return scene.Paint{Fill: t.Other, Stroke: t.Outline, Width: t.LeaderWidth}
}

// LeaderPaint returns the look of a leader.
func (t *Theme) LeaderPaint(l Look) scene.Paint {
	paint := scene.Paint{Stroke: cmp.Or(t.outline(l), t.ink(l, t.Leader)), Width: t.LeaderWidth}
	if t.PlainLeaders {
		paint.Stroke = t.Leader
	}
	switch {
	case t.leaderWidthIsSet || l.Quiet:
	case t.Emphasis && (l.Ringed || l.Tint == t.Accent):
		paint.Width *= 1.9
	case paint.Stroke == l.Tint:
		paint.Width *= 1.3 // a coloured line looks thinner than a dark one
	}
	if !t.PlainLeaders && (t.Emphasis || t.streetColors != nil) && (l.Quiet || l.Tint.A > 0 && !t.isUsers(l.Tint)) {
		paint.Stroke = t.strengthened(paint.Stroke)
	}
	return paint
}

// DotPaint returns the look of a dot of the given radius.
func (t *Theme) DotPaint(l Look, radius float64) scene.Paint {
	if l.Shade.A > 0 {
		return t.shadedDot(l, radius)
	}
	return scene.Paint{Fill: t.ink(l, t.Dot), Stroke: t.outline(l), Width: 0.22 * min(radius, 1.3*t.DotRadius)}
}

// DotAt returns a dot, or a legend's swatch. The radius includes any outline.
func (t *Theme) DotAt(center canvas.Point, radius float64, l Look) scene.Item {
	paint := t.DotPaint(l, radius)
	if paint.Stroked() {
		radius -= paint.Width / 2
	}
	return l.Symbol.At(center, radius, paint)
}

// RingAt returns the ring round a highlighted dot of the given radius.
func (t *Theme) RingAt(center canvas.Point, radius float64, l Look) scene.Item {
	return l.Symbol.At(center, radius+0.75*t.LeaderWidth, scene.Paint{Stroke: t.Accent, Width: 1.5 * t.LeaderWidth})
}

// At returns the symbol with about the area of a circle of the given radius.
func (s Symbol) At(center canvas.Point, radius float64, paint scene.Paint) scene.Item {
	if s == Round {
		return scene.Circle{Center: center, Radius: radius, Paint: paint}
	}
	shape := [symbolCount]struct{ sides, reach, turn float64 }{
		Square: {4, 1.22, math.Pi / 4}, Triangle: {3, 1.4, math.Pi / 2}, Diamond: {4, 1.25, 0}, Wedge: {3, 1.4, -math.Pi / 2},
	}[s]
	corners := make([]canvas.Point, int(shape.sides))
	for i := range corners {
		corners[i] = scene.Polar(center, shape.reach*radius, shape.turn+2*math.Pi*float64(i)/shape.sides)
	}
	path := scene.Polyline(corners...)
	path.Close()
	return scene.Shape{Path: path, Paint: paint}
}

// ink returns the colour of a leader or a dot, which must stay stronger than a sector. A category's
// colour never fades, as it must match the legend.
func (t *Theme) ink(l Look, usual color.NRGBA) color.NRGBA {
	if l.Quiet {
		usual = t.paler(t.MutedText, 0.8)
	}
	return cmp.Or(l.Tint, usual)
}

// paler returns the opaque colour that a share of c makes on the paper.
func (t *Theme) paler(c color.NRGBA, share float64) color.NRGBA {
	return Over(Faded(c, share), t.Paper)
}

func (t *Theme) outline(l Look) color.NRGBA {
	if l.Tint == (color.NRGBA{}) {
		return color.NRGBA{}
	}
	return t.Outline
}

// SmallDots is the part of a theme that styles the dots of unlabelled rows.
type SmallDots struct{ *Theme }

// On returns the look of small dots on a disk. They grow with the text, but must not cover a map as small as a watch's.
func (t SmallDots) On(disk scene.Disk) SmallDots {
	if most := disk.Radius / 110; !t.smallDotRadiusIsSet && t.SmallDotRadius > most {
		t.Theme = new(*t.Theme)
		t.SmallDotRadius = max(most, t.SmallDotRadius/2)
	}
	return t
}

// Color returns the colour of an unlabelled row's dot.
func (t SmallDots) Color(l Look) color.NRGBA {
	if l.Tint == (color.NRGBA{}) {
		return t.SmallDot
	}
	return t.ink(l, t.SmallDot)
}

// Radius returns the radius of an unlabelled row's dot. A colour needs more area to be told.
func (t SmallDots) Radius(l Look) float64 {
	switch {
	case t.smallDotRadiusIsSet:
	case l.Shade.A > 0:
		return 2 * t.SmallDotRadius
	case l.Tint.A > 0:
		return 1.45 * t.SmallDotRadius
	}
	return t.SmallDotRadius
}

// CrowdScale returns the factor by which so many small dots shrink, so as not to cover the map.
func (t SmallDots) CrowdScale(dots int) float64 {
	const roomy, least = 1000, 0.5
	if t.smallDotRadiusIsSet || dots <= roomy {
		return 1
	}
	return max(least, math.Sqrt(roomy/float64(dots)))
}

// BubblePaint returns the look of an unlabelled row's dot when dots are sized.
func (t SmallDots) BubblePaint(l Look) scene.Paint {
	edge := t.Color(l)
	return scene.Paint{Fill: cmp.Or(l.Shade, t.paler(edge, 0.42)), Stroke: cmp.Or(t.outline(l), edge), Width: 0.6 * t.LeaderWidth}
}
