package basemap

import (
	"math"
	"slices"
	"sync"

	"github.com/paulmach/orb"

	"github.com/orbitlabel/orbitlabel/internal/basemap/sheet"
)

// An Area is the shape of a built-in country or region, generalized as the built-in land is, so that
// a fill meets its coast. It is safe for concurrent use.
type Area struct {
	levels [areaLevels]func() *Layer // the whole shape, and then at tolerances that double
}

const (
	areaLevels  = 8
	finestLevel = 250.0 // metres
)

// NewArea keeps a shape that is cut at the antimeridian. Each level of detail is made on its first use.
func NewArea(shape orb.MultiPolygon) *Area {
	a := &Area{}
	a.levels[0] = sync.OnceValue(func() *Layer { return NewLayer(shape, false) })
	for i := 1; i < areaLevels; i++ {
		a.levels[i] = sync.OnceValue(func() *Layer { return NewLayer(thinned(shape, levelTolerance(i)/sheet.MetresPerDegree), false) })
	}
	return a
}

func levelTolerance(level int) float64 { return math.Ldexp(finestLevel, level-1) }

// In returns what is in view of the area.
func (a *Area) In(view View) Shapes {
	level, tolerance := areaLevels-1, view.groundTolerance()
	for level > 0 && levelTolerance(level) > tolerance {
		level--
	}
	return a.levels[level]().simplified(view, land.simplifier(view))
}

// thinned returns a shape without the bends and islands that do not show at a tolerance in degrees.
func thinned(shape orb.MultiPolygon, tolerance float64) (thin orb.MultiPolygon) {
	for _, polygon := range shape {
		var rings orb.Polygon
		for i, ring := range polygon {
			if !sheet.Speck(ring, tolerance, sheet.Degrees) {
				rings = append(rings, thinnedRing(ring, tolerance))
			} else if i == 0 {
				break
			}
		}
		thin = append(thin, rings)
	}
	return thin
}

// thinnedRing keeps the vertices on the antimeridian, so that the two sides of a seam still meet.
func thinnedRing(ring orb.Ring, tolerance float64) orb.Ring {
	thin, start := orb.Ring{ring[0]}, 0
	for i := 1; i < len(ring); i++ {
		if math.Abs(ring[i][0]) == 180 || i == len(ring)-1 {
			thin = append(thin, sheet.Thin(slices.Clone(ring[start:i+1]), tolerance, sheet.Degrees)[1:]...)
			start = i
		}
	}
	return thin
}
