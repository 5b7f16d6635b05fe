package mapnames

import (
	"cmp"
	"iter"
	"math"
	"slices"

	"github.com/paulmach/orb"
	"github.com/tdewolff/canvas"

	"github.com/orbitlabel/orbitlabel/internal/basemap"
	"github.com/orbitlabel/orbitlabel/internal/scene"
	"github.com/orbitlabel/orbitlabel/internal/typeset"
)

// along yields the ways to set a name on its lines, the best first. A name follows one even arc and
// not every kink of its street, which would scatter its letters.
func (p *placer) along(l label, line typeset.Line) iter.Seq[[]scene.Line] {
	chains := join(l.Lines, 0.3*l.em/p.Disk.Radius)
	fit := func(b block, yield func([]scene.Line) bool) bool {
		for _, s := range p.stretches(l, chains, typeset.Width(b)) {
			lines := s.set(b, l.em, 0)
			if l.isWater() && p.wetness(lines) < 1 { // it would hide a narrow river, and so stands on the bank
				if lines = s.set(b, l.em, 0.95); p.wetness(lines) > 0 {
					continue
				}
			}
			if !yield(lines) {
				return false
			}
		}
		return true
	}
	return func(yield func([]scene.Line) bool) {
		// Leaders leave few long gaps. A main street is worth two lines, one on each side of its middle.
		if fit(block{tracked(line, l.tracking)}, yield) && l.Kind == basemap.MainStreetName && line.Width > longLine {
			fit(p.wrapped(line, l.tracking), yield)
		}
	}
}

// A stretch is a part of a line that could bear a name.
type stretch struct {
	arc
	cost float64
}

// stretches returns the parts of chains that can bear text of so many ems, the best first.
func (p *placer) stretches(l label, chains []orb.LineString, width float64) (all []stretch) {
	stray := 0.3 * l.em
	if l.isWater() {
		stray *= 2
	}
	steps := max(4, int(2*width))
	step := max(width, 1) * l.em / float64(steps)
	for _, chain := range chains {
		points := p.resample(chain, step)
		for i := 0; i+steps < len(points); i++ {
			if a := fitArc(points[i : i+steps+1]); a.stray < stray && a.isLegible() {
				// A name is best where its street is straight, and runs on for a good way on both sides.
				spare := min(float64(min(i, len(points)-1-i-steps))*step/p.Disk.Radius, 0.5)
				all = append(all, stretch{a, 0.3*a.stray/stray + 0.5*math.Abs(a.turn) - spare})
			}
		}
	}
	slices.SortStableFunc(all, func(a, b stretch) int { return cmp.Compare(a.cost, b.cost) })
	return all
}

// resample returns points of the page at even steps along a line.
func (p *placer) resample(line orb.LineString, step float64) (points []canvas.Point) {
	ahead := 0.0
	for i := 1; i < len(line); i++ {
		a, b := p.Disk.FromUnit(line[i-1]), p.Disk.FromUnit(line[i])
		length := b.Sub(a).Length()
		for ; ahead < length; ahead += step {
			points = append(points, a.Interpolate(b, ahead/length))
		}
		ahead -= length
	}
	return points
}

// An arc is a piece of a circle that runs from left to right, or else upwards.
type arc struct {
	middle canvas.Point
	angle  float64 // its direction there
	length float64
	turn   float64 // from end to end; positive if it arches
	stray  float64 // how far the line that it stands for gets from it
}

// fitArc returns the arc that is nearest to evenly spaced points, by least squares. At the bends that
// text can take, a parabola serves for it.
func fitArc(points []canvas.Point) arc {
	first, last := points[0], points[len(points)-1]
	const lean = 0.05 // so that the streets of a grid that are nearly upright all read one way
	if last.X-first.X+lean*(last.Y-first.Y) < 0 {
		first, last = last, first
	}
	middle, half := first.Interpolate(last, 0.5), last.Sub(first).Length()/2
	along := last.Sub(first).Norm(1)
	// Each point has a height over the chord, and the height that a parabola of rise 1 has there.
	heights := func(p canvas.Point) (height, bulge float64) {
		x := along.Dot(p.Sub(middle)) / half
		return along.PerpDot(p.Sub(middle)), 1 - x*x
	}
	var sumH, sumB, sumHB, sumBB float64
	for _, p := range points {
		h, b := heights(p)
		sumH, sumB, sumHB, sumBB = sumH+h, sumB+b, sumHB+h*b, sumBB+b*b
	}
	n := float64(len(points))
	rise := (n*sumHB - sumH*sumB) / (n*sumBB - sumB*sumB)
	if math.Abs(rise) < 0.025*half { // so slight a bend would look like a fault
		rise = 0
	}
	lift := (sumH - rise*sumB) / n
	a := arc{middle: middle.Add(along.Rot90CCW().Mul(lift + rise)), angle: math.Atan2(along.Y, along.X), turn: 4 * math.Atan2(rise, half)}
	a.length = 2 * math.Sqrt(half*half+4*rise*rise/3)
	for _, p := range points {
		h, b := heights(p)
		a.stray = max(a.stray, math.Abs(h-lift-rise*b))
	}
	return a
}

// isLegible reports whether text on the arc is gently bent, and nowhere on its head.
func (a arc) isLegible() bool {
	const sharpest, steepest = 1.1, 0.56 * math.Pi
	return math.Abs(a.turn) < sharpest && math.Abs(a.angle)+math.Abs(a.turn)/2 < steepest
}

// set centres a block on the arc or some ems above it, by the middle of its small letters.
func (a arc) set(b block, em, lift float64) []scene.Line {
	lines := make([]scene.Line, len(b))
	for i, line := range b {
		drop := em * (0.3 - lift + leading*(float64(i)-float64(len(b)-1)/2))
		lines[i] = scene.Line{Line: line, Size: em, Middle: scene.Polar(a.middle, drop, a.angle-math.Pi/2), Angle: a.angle}
		if a.turn != 0 {
			lines[i].Radius = a.length/a.turn - drop
		}
	}
	return lines
}
