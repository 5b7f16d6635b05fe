package underlay

import (
	"math"
	"slices"

	"github.com/paulmach/orb"

	"github.com/orbitlabel/orbitlabel/internal/basemap"
	"github.com/orbitlabel/orbitlabel/internal/locale"
	"github.com/orbitlabel/orbitlabel/internal/projection"
	"github.com/orbitlabel/orbitlabel/internal/scene"
)

// Graticule is some meridians and parallels, which are true at a scale where the built-in coast is not.
type Graticule []gridLine

type gridLine struct {
	caption string
	points  orb.LineString // in the unit disk, from its south or west end
}

// NewGraticule returns a few lines each way across a close view, at round degrees. Around a pole it has none.
func NewGraticule(v projection.View, in *locale.Locale) (g Graticule) {
	const polar, margin = 85, 0.1
	box := v.Bound()
	if box.Min[1] < -polar || box.Max[1] > polar {
		return nil
	}
	for axis, caption := range []func(float64, int) string{in.Longitude, in.Latitude} {
		along := 1 - axis
		step, places := roundStep((box.Max[axis] - box.Min[axis]) / 4.5)
		for i := math.Ceil(box.Min[axis] / step); i*step < box.Max[axis]; i++ {
			line := inDisk(func(share float64) (p orb.Point) {
				p[axis], p[along] = i*step, box.Min[along]+(box.Max[along]-box.Min[along])*(share*(1+2*margin)-margin)
				return v.Project(p)
			})
			if len(line) > 1 {
				g = append(g, gridLine{caption(i*step, places), line})
			}
		}
	}
	return g
}

// roundStep returns the nearest to a step of 1, 2 or 5 times a power of ten, and its decimal places.
func roundStep(step float64) (rounded float64, places int) {
	exponent := int(math.Floor(math.Log10(step * math.Sqrt2)))
	for _, digit := range []float64{1, 2, 5} {
		if rounded = digit * math.Pow10(exponent); step < 1.5*rounded {
			break
		}
	}
	return rounded, max(0, -exponent)
}

// inDisk traces the part of a nearly straight curve that lies in the unit disk. The curve runs from 0 to 1.
func inDisk(curve func(float64) orb.Point) (line orb.LineString) {
	const steps = 48
	inside := func(at float64) bool { p := curve(at); return math.Hypot(p[0], p[1]) < 1 }
	rim := func(in, out float64) orb.Point {
		for range 12 {
			if middle := (in + out) / 2; inside(middle) {
				in = middle
			} else {
				out = middle
			}
		}
		return curve(in)
	}
	for i := range steps {
		switch from, to := float64(i)/steps, float64(i+1)/steps; {
		case inside(from) && inside(to):
			line = append(line, curve(to))
		case inside(from):
			return append(line, rim(from, to))
		case inside(to):
			line = append(line, rim(to, from), curve(to))
		}
	}
	return line
}

// drawGraticule draws its lines paler than any border, so that none passes for a leader or a street.
func (m Map) drawGraticule(p *painter, g Graticule) {
	if len(g) == 0 {
		return
	}
	var lines []orb.LineString
	for _, line := range g {
		lines = append(lines, line.points)
	}
	shape := scene.Shape{Path: trace(p.disk, lines, false), Paint: m.Theme.GraticulePaint()}
	p.items = append(p.items, scene.Group{ID: "graticule", Items: []scene.Item{shape}})
}

// graticuleNames offers each line's caption a place at either end, the first for choice.
func graticuleNames(s surroundings) (names []basemap.Name) {
	const reach = 7 // points of a line, which is about a third of the radius
	for _, line := range s.Graticule {
		if n := len(line.points); n > 2*reach {
			for i, end := range []orb.LineString{line.points[:reach], line.points[n-reach:]} {
				names = append(names, basemap.Name{
					Kind: basemap.Coordinate, Spellings: []string{line.caption}, Weight: float64(1 - i),
					Shapes: basemap.Shapes{Lines: []orb.LineString{end}},
				})
			}
		}
	}
	return names
}

// isHidden reports whether a name would stand for something that filled places cover.
func isHidden(n basemap.Name, closed func(orb.Point) bool) bool {
	return n.Anchor != nil && closed(*n.Anchor) ||
		slices.ContainsFunc(n.Lines, func(line orb.LineString) bool { return slices.ContainsFunc(line, closed) })
}
