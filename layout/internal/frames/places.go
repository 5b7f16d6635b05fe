package frames

import (
	"math"

	"github.com/paulmach/orb"
	"github.com/paulmach/orb/planar"

	"github.com/orbitlabel/orbitlabel/internal/projection"
	"github.com/orbitlabel/orbitlabel/internal/territory"
)

// outlines returns points around the main parts of the places that rows stand for.
func outlines(rows []Row) (points []orb.Point) {
	for _, r := range rows {
		if r.Place != nil {
			points = append(points, r.Place.Extremes()...)
		}
	}
	return points
}

// Span returns about the width of a square as large as a place's largest part, or the reach of its lines,
// in radii of the disk.
func (v View) Span(p *territory.Place) float64 {
	if !p.HasArea() {
		reach := 0.0
		for _, end := range p.Extremes() {
			reach = max(reach, planar.Distance(v.Project(end), v.Project(p.Extremes()[0])))
		}
		return reach
	}
	step := 1e-3 * (p.Bound.Max[1] - p.Bound.Min[1])
	if v.Kind() != projection.Planar && p.Anchor[1] > 0 {
		step = -step // away from the pole
	}
	at := v.Project(p.Anchor)
	across, up := v.Project(orb.Point{p.Anchor[0] + step, p.Anchor[1]}), v.Project(orb.Point{p.Anchor[0], p.Anchor[1] + step})
	scale := planar.Distance(at, across) * planar.Distance(at, up) / (step * step)
	largest := 0.0
	for _, polygon := range p.Shape() {
		largest = max(largest, planar.Area(polygon))
	}
	return math.Sqrt(largest * scale)
}
