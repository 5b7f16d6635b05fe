package territory

import (
	"math"

	"github.com/paulmach/orb"
)

// Sketch returns a rough shape of a place, whose vertices are some degrees apart. Unlike
// [Place.Shape] it does not keep the whole shape in memory, so a job can sketch the world.
func (p *Place) Sketch(step float64) (sketch orb.MultiPolygon) {
	var rough orb.Ring
	for _, polygon := range p.decode() {
		var rings orb.Polygon
		for i, ring := range polygon {
			if rough = appendSketch(rough[:0], ring, step); len(rough) > 3 {
				rings = append(rings, rough.Clone())
			} else if i == 0 {
				break // its holes go with it
			}
		}
		if rings != nil {
			sketch = append(sketch, rings)
		}
	}
	return sketch
}

// appendSketch keeps the vertices on the antimeridian, so that the two sides of a seam still meet.
func appendSketch(rough, ring orb.Ring, step float64) orb.Ring {
	var last orb.Point
	for i, p := range ring {
		if i == 0 || i == len(ring)-1 || math.Abs(p[0]) == 180 || math.Abs(p[0]-last[0])+math.Abs(p[1]-last[1]) > step {
			rough, last = append(rough, p), p
		}
	}
	return rough
}
