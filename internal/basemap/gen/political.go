package main

import (
	"math"
	"slices"

	"github.com/paulmach/orb"
	"github.com/paulmach/orb/geo"
	"github.com/paulmach/orb/planar"

	"github.com/orbitlabel/orbitlabel/internal/basemap/sheet"
	"github.com/orbitlabel/orbitlabel/internal/territory"
	"github.com/orbitlabel/orbitlabel/internal/territory/topology"
)

const grid = topology.Grid(territory.StepsPerDegree)

// countryFaces returns the rings of each country, and of each piece of land that has none.
func countryFaces() (faces [][]topology.Path) {
	for _, country := range territory.Countries() {
		if country.PartOf == nil {
			faces = append(faces, grid.Snap(country.Shape()))
		}
	}
	for _, shape := range territory.Unassigned() {
		faces = append(faces, grid.Snap(shape))
	}
	return faces
}

// land returns the outlines of the union of the countries.
func land(countries [][]topology.Path) []orb.LineString {
	var rings []topology.Path
	for _, ring := range slices.Concat(countries...) {
		ring = slices.Clone(ring)
		for i := range ring {
			ring[i][0] %= 360 * int(grid) // 180° and -180° are one meridian
		}
		rings = append(rings, ring)
	}
	// The Caspian is the one true hole. The others are ground that no region claims.
	return slices.DeleteFunc(inDegrees(topology.Dissolve(rings)), func(outline orb.LineString) bool {
		_, area := planar.CentroidArea(orb.Ring(sheet.ClosePolar(sheet.Unwrap(outline, true))))
		return -1 < area && area <= 0
	})
}

// A division is the borders between one country's first-level regions.
type division struct {
	borders []orb.LineString
	size    float64 // of a region of mean area, in metres across
}

func divisions() (all []division) {
	for _, country := range territory.Countries() {
		var faces [][]topology.Path
		var area float64
		for _, region := range territory.Regions(country) {
			faces, area = append(faces, grid.Snap(region.Shape())), area+geo.Area(region.Shape())
		}
		if borders := topology.Borders(faces); len(borders) > 0 {
			all = append(all, division{inDegrees(borders), math.Sqrt(area / float64(len(faces)))})
		}
	}
	return all
}

// packRegions is like packSeries, but a level has only the countries whose regions are large
// enough to be told apart. The level follows the page, and so that size is one on paper.
func packRegions(divisions []division, finest int) (series []byte) {
	const leastSize = 170 // tolerances: 8.5 to 17 mm, through the range of a level
	for _, metres := range []int{60, 250, 500, 1000, 2000, 4000} {
		var borders []orb.LineString
		for _, d := range divisions {
			if d.size >= float64(leastSize*metres) {
				borders = append(borders, d.borders...)
			}
		}
		packed := level(borders, false, float64(metres)/metresPerDegree).Pack(gridTimesTolerance / max(metres, finest))
		series = sheet.AppendLevel(series, metres, packed)
	}
	return series
}

func inDegrees(paths []topology.Path) []orb.LineString {
	lines := make([]orb.LineString, len(paths))
	for i, path := range paths {
		lines[i] = grid.Degrees(path)
	}
	return lines
}
