package leaders

import (
	"cmp"
	"math"
	"slices"

	"github.com/tdewolff/canvas"

	"github.com/orbitlabel/orbitlabel/internal/scene"
	"github.com/orbitlabel/orbitlabel/layout/internal/theme"
)

// haloSize is the radius of the paper that parts a dot from the map, in radii of a usual dot.
const haloSize = 1.25

// casing is how much wider than a leader the paper under it is, in widths of a usual leader.
const casing = 1.1

// Mark is a leader and its dot, with their look.
type Mark struct {
	Leader
	Look    theme.Look
	Pointer bool // the row is out of view, in the direction of the dot
	Cased   bool // the leader may cross a fill as strong as itself
}

func (m Mark) overlaps(other Mark) bool {
	return m.Dot.Sub(other.Dot).Length() < m.DotRadius+other.DotRadius
}

// Draw returns the halos, the leaders and the dots. Halos go under the leaders, so that each
// leader reaches its own dot unbroken.
func Draw(marks []Mark, center canvas.Point, t *theme.Theme) (halos, lines, dots scene.Group) {
	halos.ID, lines.ID, dots.ID = "halos", "leaders", "dots"
	for _, m := range marks {
		port := center.Add(m.Port)
		path := scene.Polyline(center.Add(m.Dot))
		scene.Arc(path, center, m.Dot.Length(), m.PortAngle-m.Sweep, m.Sweep)
		path.LineTo(port.X, port.Y)
		paint := t.LeaderPaint(m.Look)
		lines.Items = append(lines.Items, scene.Shape{Path: path, Paint: paint})
		if under, needed := t.Casing(paint.Stroke); needed || m.Cased {
			halos.Items = append(halos.Items, scene.Shape{Path: path, Paint: scene.Paint{Stroke: under, Width: paint.Width + casing*t.LeaderWidth}})
		}
	}
	// No dot is hidden by a larger one.
	sizeOf := func(m Mark) float64 { return max(m.DotRadius, t.DotRadius) }
	marks = slices.SortedStableFunc(slices.Values(marks), func(a, b Mark) int { return cmp.Compare(sizeOf(b), sizeOf(a)) })
	for i, m := range marks {
		at := center.Add(m.Dot)
		if m.Pointer {
			dots.Items = append(dots.Items, pointer(at, m.Dot.Angle(), t.DotRadius, t.DotPaint(m.Look, t.DotRadius)))
			continue
		}
		halo := m.DotRadius + (haloSize-1)*min(m.DotRadius, t.DotRadius)
		halos.Items = append(halos.Items, m.Look.Symbol.At(at, halo, scene.Paint{Fill: t.Paper}))
		if m.Look.Ringed {
			halos.Items = append(halos.Items, t.RingAt(at, halo, m.Look))
		}
		dot := t.DotAt(at, m.DotRadius, m.Look)
		// Its halo lies under the dots before it, so where it overlaps one it needs an edge.
		if paint := t.DotPaint(m.Look, m.DotRadius); !paint.Stroked() && slices.ContainsFunc(marks[:i], m.overlaps) {
			paint.Stroke, paint.Width = t.Paper, t.LeaderWidth/2
			dot = m.Look.Symbol.At(at, m.DotRadius, paint)
		}
		dots.Items = append(dots.Items, dot)
	}
	return halos, lines, dots
}

// pointer returns an arrowhead that stands for a dot of the given radius.
func pointer(at canvas.Point, direction, radius float64, paint scene.Paint) scene.Item {
	const wing = 0.74 * math.Pi
	path := scene.Polyline(
		scene.Polar(at, 2.5*radius, direction), scene.Polar(at, 2*radius, direction+wing),
		scene.Polar(at, 0.55*radius, direction+math.Pi), scene.Polar(at, 2*radius, direction-wing))
	path.Close()
	return scene.Shape{Path: path, Paint: paint}
}
