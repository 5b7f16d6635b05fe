package streets

import (
	"math"
	"slices"

	"github.com/orbitlabel/orbitlabel/internal/basemap"
)

// A rank says where a class comes in the drawing, and at which scales. Scales are metres on the
// ground to a millimetre on the page: 20 is 1:20,000.
type rank struct {
	class    basemap.Class
	until    float64 // the scale past which it would be clutter
	outlined float64 // the scale up to which its areas have outlines
	speck    float64 // an area that spans fewer millimetres is left out
}

const anyScale = math.MaxFloat64

// ranks runs from back to front. Piers come after water, and watercourses before it.
var ranks = [...]rank{
	{class: basemap.BuiltUp, until: 4000, speck: 0.6},
	{class: basemap.Green, until: 4000, speck: 0.6},
	{class: basemap.Sand, until: 300, speck: 0.6},
	{class: basemap.Waterway, until: anyScale},
	{class: basemap.Water, until: anyScale, outlined: anyScale, speck: 0.5},
	{class: basemap.Pier, until: 80, speck: 0.4},
	{class: basemap.Square, until: 45, speck: 0.6},
	{class: basemap.Runway, until: 600, speck: 0.4},
	{class: basemap.Path, until: 28},
	{class: basemap.Building, until: 55, outlined: 10, speck: 0.35},
	{class: basemap.ServiceRoad, until: 28},
	{class: basemap.Pedestrian, until: 100},
	{class: basemap.MinorRoad, until: 200},
	{class: basemap.MediumRoad, until: 600},
	{class: basemap.MajorRoad, until: 2500},
	{class: basemap.Motorway, until: 12000},
	{class: basemap.MinorRail, until: 35},
	{class: basemap.Rail, until: 600},
	{class: basemap.StateLine, until: 40000},
	{class: basemap.StateLine.Disputed(), until: 40000},
	{class: basemap.CountryLine, until: anyScale},
	{class: basemap.CountryLine.Disputed(), until: anyScale},
}

func rankOf(class basemap.Class) int {
	return slices.IndexFunc(ranks[:], func(r rank) bool { return r.class == class })
}
