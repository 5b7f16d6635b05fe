package mapnames

import (
	"cmp"
	"iter"
	"math"
	"slices"
	"strings"
	"sync"

	"github.com/paulmach/orb"
	"github.com/paulmach/orb/planar"
	"github.com/tdewolff/canvas"

	"github.com/orbitlabel/orbitlabel/internal/basemap"
	"github.com/orbitlabel/orbitlabel/internal/scene"
	"github.com/orbitlabel/orbitlabel/internal/typeset"
)

// leading is the distance between baselines, and capHeight that of capitals, in ems.
const leading, capHeight = 1.15, 0.72

// A name of fewer ems than shortLine is never wrapped, and one of more than longLine is better so.
const shortLine, longLine = 5, 8.5

// level yields the ways to set a name level, the best first: at its anchor or the middle of its area,
// and then ever further off.
func (p *placer) level(l label, line typeset.Line) iter.Seq[[]scene.Line] {
	blocks, area := p.blocks(line, l.tracking), p.spansOf(l.Areas)
	middle, reach := p.scope(l, area)
	var halves []canvas.Point
	for _, b := range blocks {
		halves = append(halves, b.half().Mul(l.em))
	}
	fits := func(at, half canvas.Point, margin float64) bool {
		return (len(l.Areas) == 0 || area.holds(at, l.needs(half, margin))) && p.mayBeFree(l, at, half)
	}
	stretch := 1.0
	if l.Kind == basemap.CityName || l.Kind == basemap.TownName || l.Kind == basemap.VillageName {
		stretch += halves[0].X / reach // so that the name may stand beside its point
	}
	return func(yield func([]scene.Line) bool) {
		for _, margin := range margins(l) {
			for at := range spiral(middle, reach, l.em*max(0.3, margin)) {
				at.X = middle.X + stretch*(at.X-middle.X)
				for i, b := range blocks {
					if fits(at, halves[i], margin) && !yield(b.at(at, l.em)) {
						return
					}
				}
			}
		}
	}
}

// needs returns the part of a name's box that must lie in its area. A negative margin lets it hang over the edge.
func (l label) needs(half canvas.Point, margin float64) canvas.Point {
	if margin < 0 {
		return canvas.Point{X: min(half.X/3, l.em), Y: l.em / 3}
	}
	return canvas.Point{X: half.X + margin*l.em, Y: half.Y + margin*l.em}
}

// mayBeFree turns down most of the places that are taken, before a name is set there.
func (p *placer) mayBeFree(l label, middle, half canvas.Point) bool {
	air := canvas.Point{X: l.em / 2, Y: l.em / 4}
	reach := canvas.Point{X: max(0, half.X-(half.Y-l.em*capHeight/2))}
	return !p.closed.touches(middle, half.Add(air)) && p.isClear(l, scene.Stroke{From: middle.Sub(reach), To: middle.Add(reach), Radius: half.Y + p.Looks.HaloWidth})
}

// margins returns how many ems a name would like between itself and the edge of its area, and then
// what it makes do with. A country's name never crosses its border, where it could be taken for
// the neighbour's.
func margins(l label) []float64 {
	switch {
	case len(l.Areas) == 0:
		return []float64{0}
	case l.Kind == basemap.CountryName, l.Kind == basemap.RegionName:
		return []float64{1.5, 0.35}
	}
	return []float64{0.2, -1}
}

// scope returns where a name would best stand, and how far from there it may.
func (p *placer) scope(l label, area spans) (middle canvas.Point, reach float64) {
	if l.Anchor != nil {
		const farthest = 5 // ems
		return p.Disk.FromUnit(*l.Anchor), max(l.drift*l.em, min(l.Spread*p.Disk.Radius, farthest*l.em))
	}
	largest := slices.MaxFunc(l.Areas, func(a, b orb.Ring) int { return cmp.Compare(boxArea(a), boxArea(b)) }).Bound()
	if middle = area.centroid(); !largest.Contains(p.toUnit(middle)) { // it lies among islands
		middle = p.Disk.FromUnit(largest.Center())
	}
	return middle, 0.45 * p.Disk.Radius * planar.Distance(largest.Min, largest.Max)
}

func (p *placer) toUnit(at canvas.Point) orb.Point {
	return orb.Point{(at.X - p.Disk.Center.X) / p.Disk.Radius, (at.Y - p.Disk.Center.Y) / p.Disk.Radius}
}

func boxArea(ring orb.Ring) float64 {
	b := ring.Bound()
	return (b.Max[0] - b.Min[0]) * (b.Max[1] - b.Min[1])
}

// sunflower is evenly spread points, each further out than the last. The second is 1 from the first.
var sunflower = sync.OnceValue(func() []canvas.Point {
	const count, goldenAngle = 320, 2.399963229728653
	points := make([]canvas.Point, count)
	for i := range points {
		points[i] = scene.Polar(canvas.Point{}, math.Sqrt(float64(i)), float64(i)*goldenAngle)
	}
	return points
})

// spiral yields points of a disk from its middle outwards, about a step apart unless that takes too many.
func spiral(middle canvas.Point, reach, step float64) iter.Seq[canvas.Point] {
	points := sunflower()
	step = max(step, reach/math.Sqrt(float64(len(points)-1)))
	return func(yield func(canvas.Point) bool) {
		for i, p := range points {
			if float64(i)*step*step > reach*reach || !yield(middle.Add(p.Mul(step))) {
				return
			}
		}
	}
}

// A block is lines of one name, centred on each other.
type block []typeset.Line

// blocks returns a name on one line and on two, whichever suits its length first.
func (p *placer) blocks(line typeset.Line, tracking float64) []block {
	whole := block{tracked(line, tracking)}
	switch {
	case line.Width < shortLine || !strings.ContainsAny(line.Text, " -"):
		return []block{whole}
	case line.Width > longLine:
		return []block{p.wrapped(line, tracking), whole}
	}
	return []block{whole, p.wrapped(line, tracking)}
}

func (p *placer) wrapped(line typeset.Line, tracking float64) (b block) {
	for _, part := range p.Setter.Wrap(line) {
		b = append(b, tracked(part, tracking))
	}
	return b
}

// half returns half the block's width and height, in ems.
func (b block) half() canvas.Point {
	return canvas.Point{X: typeset.Width(b) / 2, Y: (capHeight + leading*float64(len(b)-1)) / 2}
}

func (b block) at(middle canvas.Point, em float64) []scene.Line {
	lines := make([]scene.Line, len(b))
	for i, line := range b {
		baseline := middle.Y + em*(b.half().Y-capHeight-leading*float64(i))
		lines[i] = scene.Line{Line: line, Size: em, Middle: canvas.Point{X: middle.X, Y: baseline}}
	}
	return lines
}
