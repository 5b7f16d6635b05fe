package mapnames

import (
	"cmp"
	"math"
	"slices"

	"github.com/paulmach/orb"
	"github.com/tdewolff/canvas"
)

// spans is an area of the page as it shows on evenly spaced level lines, which makes it quick to try
// a box in many places. The zero value is empty.
type spans struct {
	bottom, pitch float64
	rows          [][]span
}

type span struct{ left, right float64 }

// spansOf scans rings of the unit disk by the nonzero rule.
func (p *placer) spansOf(rings []orb.Ring) spans {
	if len(rings) == 0 {
		return spans{}
	}
	s := spans{bottom: p.Disk.Center.Y - p.Disk.Radius, pitch: p.Looks.Size / 2.5}
	type crossing struct {
		row, winding int
		x            float64
	}
	s.rows = make([][]span, s.row(p.Disk.Center.Y+p.Disk.Radius)+1)
	crossings := make([]crossing, 0, 2*len(s.rows))
	for _, ring := range rings {
		for i := range ring {
			a, b, winding := p.Disk.FromUnit(ring[i]), p.Disk.FromUnit(ring[(i+1)%len(ring)]), 1
			if a.Y > b.Y {
				a, b, winding = b, a, -1
			}
			for row, end := max(0, s.row(a.Y)), min(s.row(b.Y), len(s.rows)); row < end; row++ {
				crossings = append(crossings, crossing{row, winding, a.X + (b.X-a.X)*(s.height(row)-a.Y)/(b.Y-a.Y)})
			}
		}
	}
	slices.SortFunc(crossings, func(a, b crossing) int {
		if a.row != b.row {
			return a.row - b.row
		}
		return cmp.Or(cmp.Compare(a.x, b.x), a.winding-b.winding)
	})
	all := make([]span, 0, len(crossings)/2) // the rows share it
	depth, left := 0, 0.0
	for _, c := range crossings {
		if depth == 0 {
			left = c.x
		}
		if depth += c.winding; depth == 0 {
			all = append(all, span{left, c.x})
			s.rows[c.row] = all[len(all)-1-len(s.rows[c.row]):]
		}
	}
	return s
}

// row returns the first row at or above a height.
func (s spans) row(y float64) int { return int(math.Ceil((y - s.bottom) / s.pitch)) }

func (s spans) height(row int) float64 { return s.bottom + float64(row)*s.pitch }

// holds reports whether a box lies wholly in the area.
func (s spans) holds(middle, half canvas.Point) bool {
	if s.rows == nil {
		return false
	}
	spansBox := func(s span) bool { return s.left <= middle.X-half.X && middle.X+half.X <= s.right }
	for row, end := s.row(middle.Y-half.Y), s.row(middle.Y+half.Y); row < end; row++ {
		if row < 0 || row >= len(s.rows) || !slices.ContainsFunc(s.rows[row], spansBox) {
			return false
		}
	}
	return true
}

// touches reports whether any of a box lies in the area.
func (s spans) touches(middle, half canvas.Point) bool {
	if s.rows == nil {
		return false
	}
	meetsBox := func(s span) bool { return s.left < middle.X+half.X && middle.X-half.X < s.right }
	for row := max(0, s.row(middle.Y-half.Y)-1); row <= min(s.row(middle.Y+half.Y), len(s.rows)-1); row++ {
		if slices.ContainsFunc(s.rows[row], meetsBox) {
			return true
		}
	}
	return false
}

func (s spans) centroid() canvas.Point {
	var sum canvas.Point
	total := 1e-12
	for row, all := range s.rows {
		for _, span := range all {
			width := span.right - span.left
			sum, total = sum.Add(canvas.Point{X: span.left + width/2, Y: s.height(row)}.Mul(width)), total+width
		}
	}
	return sum.Div(total)
}
