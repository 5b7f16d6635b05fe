package main

import (
	"math"

	"github.com/paulmach/orb"

	"github.com/orbitlabel/orbitlabel/internal/basemap/sheet"
	"github.com/orbitlabel/orbitlabel/internal/projection"
)

const (
	metresPerDegree = projection.EarthRadius * math.Pi / 180

	// coarsest is the tolerance, in metres, of the last level: that of the
	// whole world on a page.
	coarsest = 16000

	// gridTimesTolerance gives the steps per degree of a level. They come out as
	// powers of two, so unpacking is exact, and a step is under half the tolerance.
	gridTimesTolerance = 256000
)

// packSeries returns a layer in full, and then thinned at tolerances that
// double from the given one, in metres.
func packSeries(paths []orb.LineString, rings bool, finest int) []byte {
	series := sheet.AppendLevel(nil, 0, level(paths, rings, 0).Pack(gridTimesTolerance/finest))
	for metres := finest; metres <= coarsest; metres *= 2 {
		packed := level(paths, rings, float64(metres)/metresPerDegree).Pack(gridTimesTolerance / metres)
		series = sheet.AppendLevel(series, metres, packed)
	}
	return series
}

// level returns the paths thinned to a tolerance in degrees of latitude.
func level(paths []orb.LineString, rings bool, tolerance float64) (s sheet.Sheet) {
	for _, path := range paths {
		points := sheet.Thin(sheet.Unwrap(path, rings), tolerance, sheet.Degrees)
		if !rings {
			s.AddLine(points)
		} else if ring := sheet.ClosePolar(points); !sheet.Speck(ring, tolerance, sheet.Degrees) {
			s.AddRing(ring)
		}
	}
	return s
}
