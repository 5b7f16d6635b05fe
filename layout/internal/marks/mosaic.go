package marks

import (
	"math"
	"slices"

	"github.com/orbitlabel/orbitlabel/internal/territory"
	"github.com/orbitlabel/orbitlabel/layout/internal/underlay"
)

// LeastSeen is the width of the smallest place that is seen by its fill, in millimetres.
const LeastSeen = 1.2

// mosaic knows how large a figure's places are on the page, and which of them lie side by side.
type mosaic struct {
	spans map[*territory.Place]float64 // in millimetres
	usual float64                      // their median, if they are many
	cells map[cell]float64             // how much of each the places that stand in it would fill
}

// cell is a square of the page.
type cell [2]int

const cellSide = 2 * LeastSeen

func (f *Figure) mosaic(v View) mosaic {
	m := mosaic{spans: map[*territory.Place]float64{}, cells: map[cell]float64{}}
	var spans []float64
	for _, r := range f.placed() {
		span := v.Span(r.Place) * v.Disk.Radius
		if m.spans[r.Place] = span; r.Place.HasArea() && !v.isFar(r.Row) && !v.omits(r.Row) {
			spans = append(spans, span)
			m.cells[cellOf(v, r.Place)] += span * span / (cellSide * cellSide)
		}
	}
	if len(spans) >= underlay.ManyPlaces {
		slices.Sort(spans)
		m.usual = spans[len(spans)/2]
	}
	return m
}

func cellOf(v View, p *territory.Place) cell {
	at, across := v.Project(p.Anchor), v.Disk.Radius/cellSide
	return cell{int(math.Floor(at[0] * across)), int(math.Floor(at[1] * across))}
}

// holds reports whether a place is one tile among many. It is then seen however small it is, and a dot
// would hide its neighbours.
func (m mosaic) holds(v View, p *territory.Place) bool {
	const leastFilled = 1.5                                   // of the nine cells around it
	if m.usual == 0 && (!p.Own || m.spans[p] < LeastSeen/2) { // among few, a speck is looked for
		return false
	}
	at, filled := cellOf(v, p), 0.0
	for i := range 9 {
		filled += m.cells[cell{at[0] + i%3 - 1, at[1] + i/3 - 1}]
	}
	return p.HasArea() && filled >= leastFilled
}

// edge returns the width of a place's outline, which must leave a small tile its colour.
func (m mosaic) edge(p *territory.Place, width float64) float64 {
	if m.usual == 0 {
		return width
	}
	span, known := m.spans[p]
	if !known {
		span = m.usual
	}
	return min(width, max(width/4, min(span, m.usual)/25))
}
