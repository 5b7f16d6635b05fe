// Package clip cuts lines and polygons to a box or a circle, in the plane.
//
// Polygons are cut by Weiler and Atherton's method, which leaves no edge of zero width along the
// boundary: PDF readers draw those as hairlines. The pieces are paired by winding number, so invalid
// polygons come out right by the nonzero rule too. orb's clip package cuts to boxes only, by Sutherland
// and Hodgman's method, which leaves such edges.
package clip

import (
	"cmp"
	"math"
	"slices"

	"github.com/paulmach/orb"
)

// A Region is a [Box] or a [Circle]. Places on its boundary are counted in turns, anticlockwise from
// an origin that data on a grid will not hit.
type Region interface {
	contains(p orb.Point) bool
	// span returns the shares of the way from a to b at which that line enters and leaves. If it
	// misses, leave is not above enter.
	span(a, b orb.Point) (enter, leave float64)
	origin() orb.Point
	turns(p orb.Point) float64
	// follow appends the boundary's vertices between two places, which may be in different laps.
	follow(ring orb.Ring, from, to float64) orb.Ring
}

// AppendLine appends the parts of a line that are inside r. They are copies.
func AppendLine(parts []orb.LineString, r Region, line []orb.Point) []orb.LineString {
	var part orb.LineString
	inside := len(line) > 0 && r.contains(line[0])
	for i := 1; i < len(line); i++ {
		a, b, wasInside := line[i-1], line[i], inside
		inside = r.contains(b)
		if !wasInside || !inside {
			enter, leave := r.span(a, b)
			if !wasInside && !inside && max(enter, 0) >= min(leave, 1) {
				continue
			}
			if !wasInside {
				a = along(line[i-1], line[i], enter)
			}
			if !inside {
				b = along(line[i-1], line[i], leave)
			}
		}
		if part == nil {
			part = append(make(orb.LineString, 0, min(len(line)-i+1, 32)), a)
		}
		part = append(part, b)
		if !inside || i == len(line)-1 {
			parts, part = append(parts, part), nil
		}
	}
	return parts
}

func along(a, b orb.Point, share float64) orb.Point {
	share = max(0, min(share, 1))
	return orb.Point{a[0] + share*(b[0]-a[0]), a[1] + share*(b[1]-a[1])}
}

// AppendPolygon appends closed rings that wind round each point inside r as often as the given
// closed rings do, and round no point outside. They are copies.
func AppendPolygon(clipped []orb.Ring, r Region, rings []orb.Ring) []orb.Ring {
	var runs []orb.LineString // each from the boundary to the boundary
	winding := 0
	for _, ring := range rings {
		if len(ring) < 4 {
			continue
		}
		if !slices.ContainsFunc(ring, func(p orb.Point) bool { return !r.contains(p) }) {
			clipped = append(clipped, slices.Clone(ring))
			continue
		}
		winding += windingAbout(ring, r.origin())
		first := len(runs)
		runs = AppendLine(runs, r, ring)
		if last := len(runs) - 1; r.contains(ring[0]) { // the last run goes on into the first
			runs[first] = append(runs[last], runs[first][1:]...)
			runs = runs[:last]
		}
	}
	if len(runs) == 0 && winding != 0 {
		ring := r.follow(orb.Ring{r.origin()}, 0, float64(winding))
		return append(clipped, append(ring, r.origin()))
	}
	return link(clipped, r, runs, winding)
}

// link closes runs along the boundary. The i-th exit leads to the entry that is winding places
// later, so that just as many links pass the origin as there were rings around it.
func link(rings []orb.Ring, r Region, runs []orb.LineString, winding int) []orb.Ring {
	n := len(runs)
	enters, leaves := make([]float64, n), make([]float64, n)
	for i, run := range runs {
		enters[i], leaves[i] = r.turns(run[0]), r.turns(run[len(run)-1])
	}
	byEntry := order(enters)
	next, laps := make([]int, n), make([]float64, n)
	for i, run := range order(leaves) {
		laps[run] = math.Floor(float64(i+winding) / float64(n))
		next[run] = byEntry[i+winding-n*int(laps[run])]
	}
	for start := range runs {
		var ring orb.Ring
		for i := start; runs[i] != nil; i = next[i] {
			ring = r.follow(append(ring, runs[i]...), leaves[i], enters[next[i]]+laps[i])
			runs[i] = nil
		}
		if ring != nil {
			rings = append(rings, append(ring, ring[0]))
		}
	}
	return rings
}

// order returns the indexes of values, from the least value to the greatest.
func order(values []float64) []int {
	indexes := make([]int, len(values))
	for i := range indexes {
		indexes[i] = i
	}
	slices.SortStableFunc(indexes, func(i, j int) int { return cmp.Compare(values[i], values[j]) })
	return indexes
}

// windingAbout returns how often a closed ring goes anticlockwise round p. An edge through p counts as
// east of it, since an edge along a box's east side is outside the box.
func windingAbout(ring orb.Ring, p orb.Point) (winding int) {
	for i := 1; i < len(ring); i++ {
		a, b := ring[i-1], ring[i]
		if (a[1] <= p[1]) == (b[1] <= p[1]) || a[0]+(p[1]-a[1])/(b[1]-a[1])*(b[0]-a[0]) < p[0] {
			continue
		}
		winding += cmp.Compare(b[1], a[1])
	}
	return winding
}
