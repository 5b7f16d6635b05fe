package mapnames

import (
	"cmp"
	"math"
	"slices"
	"sync"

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
	s.rows = make([][]span, s.row(p.Disk.Center.Y+p.Disk.Radius)+1)
	scan := scans.Get().(*[][]crossing)
	defer scans.Put(scan)
	*scan = slices.Grow((*scan)[:0], len(s.rows))[:len(s.rows)]
	crossings, count := *scan, 0
	for _, ring := range rings {
		for i := range ring {
			a, b, winding := p.Disk.FromUnit(ring[i]), p.Disk.FromUnit(ring[(i+1)%len(ring)]), 1
			if a.Y > b.Y {
				a, b, winding = b, a, -1
			}
			for row, end := max(0, s.row(a.Y)), min(s.row(b.Y), len(s.rows)); row < end; row++ {
				crossings[row] = append(crossings[row], crossing{a.X + (b.X-a.X)*(s.height(row)-a.Y)/(b.Y-a.Y), winding})
				count++
			}
		}
	}
	all := make([]span, 0, count/2) // the rows share it
	for row := range s.rows {
		start := len(all)
		all = appendSpans(all, crossings[row])
		s.rows[row], crossings[row] = all[start:], crossings[row][:0]
	}
	return s
}

// A crossing is where an edge passes through a row, upwards or downwards.
type crossing struct {
	x       float64
	winding int
}

// scans hold an empty list of crossings for each row.
var scans = sync.Pool{New: func() any { return new([][]crossing) }}

func appendSpans(spans []span, row []crossing) []span {
	slices.SortFunc(row, func(a, b crossing) int { return cmp.Or(cmp.Compare(a.x, b.x), a.winding-b.winding) })
	depth, left := 0, 0.0
	for _, c := range row {
		if depth == 0 {
			left = c.x
		}
		if depth += c.winding; depth == 0 {
			spans = append(spans, span{left, c.x})
		}
	}
	return spans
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
