package sheet

import (
	"math"

	"github.com/paulmach/orb"
	"github.com/paulmach/orb/planar"
)

// Round replaces the corners of a line by parabolas that begin no farther than
// reach from them, and follows those to within the tolerance. It hides the
// facets of data that is shown enlarged. The ends of an open line stay.
func Round(line []orb.Point, reach, tolerance float64) []orb.Point {
	n := len(line)
	if n < 3 || reach < 2*tolerance {
		return line
	}
	out := make([]orb.Point, 0, 2*n)
	closed := line[0] == line[n-1]
	if closed {
		out = appendCorner(out, line[n-2], line[0], line[1], reach, tolerance)
	} else {
		out = append(out, line[0])
	}
	for i := 1; i < n-1; i++ {
		out = appendCorner(out, line[i-1], line[i], line[i+1], reach, tolerance)
	}
	if closed {
		return append(out, out[0])
	}
	return append(out, line[n-1])
}

// appendCorner appends the corners of a polygon of tangents to the parabola at
// b. Its first and last tangent are the line's own edges, so a slight corner
// costs no new vertex.
func appendCorner(out []orb.Point, a, b, c orb.Point, reach, tolerance float64) []orb.Point {
	in, on := towards(b, a, reach), towards(b, c, reach)
	depth := math.Hypot(in[0]+on[0], in[1]+on[1]) / 4
	steps := max(1, math.Ceil(math.Sqrt(depth/tolerance)))
	for step := range int(steps) {
		s, t := float64(step)/steps, float64(step+1)/steps
		before, after := (1-s)*(1-t), s*t
		out = append(out, orb.Point{b[0] + before*in[0] + after*on[0], b[1] + before*in[1] + after*on[1]})
	}
	return out
}

// towards returns the step from p to halfway to q, but no longer than reach.
func towards(p, q orb.Point, reach float64) orb.Point {
	share := min(0.5, reach/planar.Distance(p, q))
	return orb.Point{(q[0] - p[0]) * share, (q[1] - p[1]) * share}
}
