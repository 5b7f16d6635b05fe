package marks

import (
	"cmp"
	"context"
	"math"
	"slices"

	"github.com/tdewolff/canvas"

	"github.com/orbitlabel/orbitlabel/internal/locale"
	"github.com/orbitlabel/orbitlabel/internal/scene"
	"github.com/orbitlabel/orbitlabel/layout/internal/frames"
	"github.com/orbitlabel/orbitlabel/layout/internal/leaders"
	"github.com/orbitlabel/orbitlabel/layout/internal/theme"
)

// haloSize is the radius of the paper that parts a dot from the map, in radii of a usual dot.
const haloSize = 1.25

// casing is how much wider than a leader the paper under it is, in widths of a usual leader.
const casing = 1.1

// leader is a line and its dot, with their look.
type leader struct {
	leaders.Leader
	Feature scene.Feature
	Look    theme.Look
	Pointer bool // the row is out of view, in the direction of the dot
	Cased   bool // the leader may cross a fill as strong as itself
}

func (l leader) overlaps(other leader) bool {
	return l.Dot.Sub(other.Dot).Length() < l.DotRadius+other.DotRadius
}

func (l leader) path(center canvas.Point) *canvas.Path {
	path, port := scene.Polyline(center.Add(l.Dot)), center.Add(l.Port)
	scene.Arc(path, center, l.Dot.Length(), l.PortAngle-l.Sweep, l.Sweep)
	path.LineTo(port.X, port.Y)
	return path
}

// styledLeaders gives each leader its sector's look.
func (f *Figure) styledLeaders(v View) []leader {
	all := make([]leader, len(f.Solution.Leaders))
	for i, l := range f.Solution.Leaders {
		s := f.Ring.Sectors[i]
		all[i] = leader{l, scene.FeatureAt(s.Index), s.Look, v.isFar(s.Row), f.shades(s.Row)}
	}
	return all
}

// shades reports whether a row's place is shaded. The map may then be as dark as the ink on it.
func (f *Figure) shades(r frames.Row) bool { return r.Place != nil && f.Scales.Shaded }

// Leaders draws the leaders with their dots or pointers. The dots' halos go under the leaders, so that
// each leader reaches its own dot unbroken.
func Leaders(_ context.Context, f *Figure, v View, _ Footprint) (Drawing, error) {
	all, center, t := f.styledLeaders(v), v.Disk.Center, f.Scales.Theme
	halos, lines, dots := scene.Group{ID: "halos"}, scene.Group{ID: "leaders"}, scene.Group{ID: "dots"}
	for _, l := range all {
		path, paint := l.path(center), t.LeaderPaint(l.Look)
		lines.Items = append(lines.Items, scene.Shape{Path: path, Paint: paint, Feature: l.Feature})
		if under, needed := t.Casing(paint.Stroke); needed || l.Cased {
			halos.Items = append(halos.Items, scene.Shape{Path: path, Paint: scene.Paint{Stroke: under, Width: paint.Width + casing*t.LeaderWidth}})
		}
	}
	// No dot is hidden by a larger one.
	sizeOf := func(l leader) float64 { return max(l.DotRadius, t.DotRadius) }
	slices.SortStableFunc(all, func(a, b leader) int { return cmp.Compare(sizeOf(b), sizeOf(a)) })
	for i, l := range all {
		at := center.Add(l.Dot)
		if l.Pointer {
			dots.Items = append(dots.Items, pointer(at, l.Dot.Angle(), t.DotRadius, t.DotPaint(l.Look, t.DotRadius)).For(l.Feature))
			continue
		}
		halo := l.DotRadius + (haloSize-1)*min(l.DotRadius, t.DotRadius)
		halos.Items = append(halos.Items, l.Look.Symbol.At(at, halo, scene.Paint{Fill: t.Paper}))
		if l.Look.Ringed {
			halos.Items = append(halos.Items, t.RingAt(at, halo, l.Look))
		}
		dot := t.DotAt(at, l.DotRadius, l.Look)
		// Its halo lies under the dots before it, so where it overlaps one it needs an edge.
		if paint := t.DotPaint(l.Look, l.DotRadius); !paint.Stroked() && slices.ContainsFunc(all[:i], l.overlaps) {
			paint.Stroke, paint.Width = t.Paper, t.LeaderWidth/2
			dot = l.Look.Symbol.At(at, l.DotRadius, paint)
		}
		dots.Items = append(dots.Items, dot.For(l.Feature))
	}
	d := solid(halos, lines, dots)
	d.Items = slices.Insert(slices.Clone(d.Items), 2, f.overInsets(v, all)...)
	if in := f.Scales.Locale; f.Solution.Moved > 0 {
		d.Remarks = []string{in.Say(locale.Moved, in.Count(leaders.Furthest))}
	}
	return d, nil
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
