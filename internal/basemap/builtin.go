package basemap

import (
	_ "embed" // for the map's data
	"math"

	"github.com/paulmach/orb"

	"github.com/orbitlabel/orbitlabel/internal/basemap/generalize"
	"github.com/orbitlabel/orbitlabel/internal/basemap/sheet"
	"github.com/orbitlabel/orbitlabel/internal/projection"
)

// Credit names the source of the built-in map.
const Credit = "Natural Earth"

// World is the built-in map in one view. Draw it in this order: the sea, Land,
// Rivers, Lakes, Borders. Rivers run on through lakes, which must cover them.
type World struct {
	// Globe is where the sea is painted if the world ends inside the disk.
	// Nil means the whole disk.
	Globe []orb.Ring

	Land, Lakes     Shapes // their Lines are the coast and the shores
	Borders, Rivers []orb.LineString

	// Coarse says that the data cannot tell land from sea at this scale.
	// All else is then empty.
	Coarse bool
}

// The files that gen writes.
var (
	//go:embed data/land.bin
	landData []byte
	//go:embed data/borders.bin
	borderData []byte
	//go:embed data/lakes.bin
	lakeData []byte
	//go:embed data/rivers.bin
	riverData []byte
)

// A source is a built-in layer. Its lengths are in metres on the ground.
type source struct {
	sheet.Series
	from, to float64 // the radii of the views that show its lines
	doubt    float64 // how far from an outline its areas may be wrong
	rounding float64 // how far from a corner a line may start to turn
}

var (
	land    = source{sheet.OpenSeries(landData), 25e3, math.Inf(1), 10e3, 1e3}
	borders = source{sheet.OpenSeries(borderData), 25e3, math.Inf(1), 0, 0}
	lakes   = source{sheet.OpenSeries(lakeData), 40e3, math.Inf(1), 5e3, 6e3}
	rivers  = source{sheet.OpenSeries(riverData), 150e3, 4000e3, 0, 10e3}
)

// Builtin returns the map of a view, simplified to a tolerance in units of the
// disk's radius. A planar view is not on Earth, and is Coarse.
func Builtin(v projection.View, tolerance float64) World {
	if v.Kind() == projection.Planar {
		return World{Coarse: true}
	}
	l := NewLens(v, tolerance)
	if land.misleads(l) {
		return World{Coarse: true}
	}
	w := World{Land: land.shapes(l), Borders: borders.lines(l), Rivers: rivers.lines(l)}
	if !lakes.misleads(l) {
		w.Lakes = lakes.shapes(l)
	}
	if v.Horizon() < 1-l.tolerance {
		w.Globe = []orb.Ring{l.circle()}
	}
	return w
}

// misleads reports whether the view is too close for the source's outlines, and
// one of them may pass through it. Away from them its areas are true at any scale.
func (s source) misleads(l Lens) bool {
	radius := l.view.Scale()
	if radius >= s.from {
		return false
	}
	around := projection.Around(projection.Azimuthal, l.view.Center(), radius+s.doubt)
	for _, r := range NewLens(around, l.tolerance).trace(s.At(0)) {
		for _, p := range r.parts {
			if !p.seam {
				return true
			}
		}
	}
	return false
}

func (s source) lines(l Lens) []orb.LineString {
	if radius := l.view.Scale(); radius < s.from || radius > s.to {
		return nil
	}
	return s.shapes(l).Lines
}

func (s source) shapes(l Lens) Shapes {
	return l.shapes(s.At(l.groundTolerance()), natural{l.tolerance, s.rounding / l.view.Scale()})
}

// groundTolerance returns the tolerance in metres where the view enlarges most.
func (l Lens) groundTolerance() float64 {
	metres := l.tolerance * l.view.Scale()
	if l.view.Kind() != projection.Mercator {
		return metres
	}
	const lastLat = 75 // too little land lies beyond to be worth a finer level
	center := math.Abs(l.view.Center()[1])
	farthest := max(center, min(lastLat, max(-l.window.Min[1], l.window.Max[1])))
	return metres * generalize.Degrees(farthest) / generalize.Degrees(center)
}

// natural is the treatment of the built-in layers, which should look smooth.
type natural struct{ tolerance, rounding float64 }

func (n natural) simplify(line []orb.Point) []orb.Point {
	line = generalize.Thin(line, n.tolerance, generalize.Plane)
	line = faithful{n.tolerance / 2}.simplify(line)
	return generalize.Round(line, n.rounding, n.tolerance/2)
}

func (n natural) speck(ring []orb.Point) bool {
	return generalize.Speck(ring, n.tolerance, generalize.Plane)
}
