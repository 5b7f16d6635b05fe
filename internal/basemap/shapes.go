// Package basemap gives the map under a figure as shapes in the unit disk: the
// built-in Natural Earth layers, and the user's own geometry.
//
// Both take one route. The chunks of a sheet that are in view are projected
// (trace.go, cut.go) and cut at the rim into runs (clip.go); the runs are simplified,
// and those of rings are joined along the rim into areas (fill.go).
package basemap

import (
	"math"

	"github.com/paulmach/orb"
	"github.com/paulmach/orb/planar"

	"github.com/orbitlabel/orbitlabel/internal/basemap/sheet"
)

// Shapes is geometry in the unit disk, ready to draw.
type Shapes struct {
	// Areas are closed rings, to be filled as one path by the nonzero rule.
	Areas []orb.Ring
	// Lines are to be stroked. They include the outlines of the areas, but not
	// where those follow the disk's edge, the antimeridian or a pole. A line
	// that goes all round an area ends on its first point.
	Lines []orb.LineString
}

// Area returns that of the rings, without their holes.
func (s Shapes) Area() (area float64) {
	for _, ring := range s.Areas {
		area += float64(ring.Orientation()) * math.Abs(planar.Area(ring))
	}
	return math.Abs(area)
}

// A simplifier simplifies the lines of one layer.
type simplifier interface {
	// simplify may work in place. It keeps the ends of an open line.
	simplify(line []orb.Point) []orb.Point
	// speck reports whether a simplified ring is too small to draw.
	speck(ring []orb.Point) bool
}

// shapes returns what is in view of a sheet.
func (v View) shapes(s *sheet.Sheet, t simplifier) Shapes {
	runs := v.trace(s)
	var at reference
	if s.Rings {
		at = v.reference(s, runs)
	}

	var lines []orb.LineString
	kept := runs[:0]
	for _, r := range runs {
		for i, p := range r.parts {
			if !p.seam { // a seam must keep matching its other side
				r.parts[i].points = t.simplify(p.points)
			}
		}
		if r.whole && len(r.parts) == 1 && t.speck(r.parts[0].points) {
			continue
		}
		kept = append(kept, r)
		for _, p := range r.parts {
			if !p.seam {
				lines = append(lines, p.points)
			}
		}
	}
	return Shapes{Areas: v.areas(kept, at), Lines: lines}
}
