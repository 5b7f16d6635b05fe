package basemap

import (
	"context"
	_ "embed" // for the map's data
	"hash"
	"io"
	"math"

	"github.com/paulmach/orb"

	"github.com/orbitlabel/orbitlabel/internal/basemap/sheet"
	"github.com/orbitlabel/orbitlabel/internal/projection"
)

// Credit names the source of the built-in map.
const Credit = "Natural Earth"

// World is the built-in map in one view. Rivers and the borders of regions run on through lakes,
// which must cover them.
type World struct {
	// Globe is where the sea is painted if the world ends inside the disk.
	// Nil means the whole disk.
	Globe []orb.Ring

	Land, Lakes              Shapes // their Lines are the coast and the shores
	Borders, Regions, Rivers []orb.LineString

	// Coarse says that the data cannot tell land from water at this scale.
	// All else is then empty.
	Coarse bool
}

// The files that scripts/mapdata writes.
var (
	//go:embed data/land.bin
	landData []byte
	//go:embed data/borders.bin
	borderData []byte
	//go:embed data/regions.bin
	regionData []byte
	//go:embed data/lakes.bin
	lakeData []byte
	//go:embed data/rivers.bin
	riverData []byte
)

// A builtinLayer is one theme of Natural Earth. Its lengths are in metres on the ground.
type builtinLayer struct {
	sheet.Series
	minRadius, maxRadius float64 // of the views that show its lines
	accuracy             float64 // how far from an outline its areas may be wrong
	rounding             float64 // how far from a corner a line may start to turn
}

var (
	land    = builtinLayer{sheet.OpenSeries(landData), 25e3, math.Inf(1), 10e3, 1e3}
	borders = builtinLayer{sheet.OpenSeries(borderData), 25e3, math.Inf(1), 0, 0}
	regions = builtinLayer{sheet.OpenSeries(regionData), 25e3, 4000e3, 0, 0}
	lakes   = builtinLayer{sheet.OpenSeries(lakeData), 25e3, math.Inf(1), 5e3, 6e3}
	rivers  = builtinLayer{sheet.OpenSeries(riverData), 150e3, 4000e3, 0, 10e3}
)

// Builtin returns the map of a view, simplified to a tolerance in units of the
// disk's radius. A planar view is not on Earth, and is Coarse.
func Builtin(v projection.View, tolerance float64) World { return NewView(v, tolerance).world() }

// OnLand reports whether a place is on land, to within some kilometres.
func OnLand(p orb.Point) bool {
	const tolerance = 10e3
	return land.At(tolerance).Winding(p) != 0
}

func (v View) world() World {
	if v.Kind() == projection.Planar || land.tooCoarseFor(v) || lakes.tooCoarseFor(v) {
		return World{Coarse: true}
	}
	return World{
		Globe: v.Globe(), Land: land.shapes(v), Lakes: lakes.shapes(v),
		Borders: borders.lines(v), Regions: regions.lines(v), Rivers: rivers.lines(v),
	}
}

// isFineEnoughFor reports whether a view is wide enough for the layer's outlines. An inset may go somewhat closer,
// since one that lacked the shore of the map around it would show water as land.
func (b builtinLayer) isFineEnoughFor(v View) bool {
	const closer = 3
	return max(v.Scale(), min(v.Within, closer*v.Scale())) >= b.minRadius
}

// tooCoarseFor reports whether the view is too close for the layer's outlines, and
// one of them may pass through it. Away from them its areas are true at any scale.
func (b builtinLayer) tooCoarseFor(v View) bool {
	radius := v.Scale()
	if b.isFineEnoughFor(v) {
		return false
	}
	around := projection.Around(projection.Azimuthal, v.Center(), radius+b.accuracy)
	for _, r := range NewView(around, v.tolerance).trace(b.At(0)) {
		for _, p := range r.parts {
			if !p.seam {
				return true
			}
		}
	}
	return false
}

func (b builtinLayer) lines(v View) []orb.LineString {
	if !b.isFineEnoughFor(v) || v.Scale() > b.maxRadius {
		return nil
	}
	return b.shapes(v).Lines
}

func (b builtinLayer) shapes(v View) Shapes {
	s := b.At(v.groundTolerance())
	if v.NoAntarctica {
		s = s.NorthOf(projection.Antarctic)
	}
	return v.shapes(s, b.simplifier(v))
}

func (b builtinLayer) simplifier(v View) simplifier {
	return smooth{v.tolerance, b.rounding / v.Scale()}
}

// groundTolerance returns the tolerance in metres where the view enlarges most.
func (v View) groundTolerance() float64 {
	metres := v.tolerance * v.Scale()
	var lastLat float64 // too little land lies beyond to be worth a finer level
	switch v.Kind() {
	case projection.Mercator:
		lastLat = 75
	case projection.VanDerGrinten:
		lastLat = 65
	default:
		return metres
	}
	center := math.Abs(v.Center()[1])
	farthest := max(center, min(lastLat, max(-v.bound.Min[1], v.bound.Max[1])))
	return metres * sheet.Degrees(farthest) / sheet.Degrees(center)
}

// smooth simplifies the built-in layers. It also rounds their corners, which come from the coarseness
// of the data and are not on the ground.
type smooth struct{ tolerance, rounding float64 }

func (s smooth) simplify(line []orb.Point) []orb.Point {
	line = sheet.Thin(line, s.tolerance, sheet.Plane)
	line = douglasPeucker{s.tolerance / 2}.simplify(line)
	return sheet.Round(line, s.rounding, s.tolerance/2)
}

func (s smooth) speck(ring []orb.Point) bool {
	return sheet.Speck(ring, s.tolerance, sheet.Plane)
}

// BuiltinSource is the map that is embedded in the program.
type BuiltinSource struct{}

// Content implements [Source].
func (BuiltinSource) Content(_ context.Context, view View) (Content, error) {
	return view.Builtin(), nil
}

// Builtin returns the content of the built-in map in the view.
func (v View) Builtin() Content {
	w := v.world()
	if w.Coarse {
		return Content{Ground: Uncharted}
	}
	if ground, flat := w.flat(); flat {
		return Content{Ground: ground}
	}
	content := Content{Credit: Credit, Features: []Feature{
		{Class: Sea, Shapes: Shapes{Areas: w.Globe}},
		{Class: Land, Shapes: Shapes{Areas: w.Land.Areas}},
		{Class: River, Shapes: Shapes{Lines: w.Rivers}},
		{Class: Region, Shapes: Shapes{Lines: w.Regions}},
		{Class: Lake, Shapes: w.Lakes},
		{Class: Border, Shapes: Shapes{Lines: w.Borders}},
		{Class: Coast, Shapes: Shapes{Lines: w.Land.Lines}},
	}}
	if w.Globe == nil {
		content.Ground = Sea
	}
	return content
}

// flat reports whether the map is all of one colour, in which case the figure needs no credit for it.
func (w World) flat() (ground Class, flat bool) {
	ground = Sea
	if len(w.Land.Areas) > 0 && len(w.Lakes.Areas) == 0 {
		ground = Land
	}
	return ground, len(w.Globe)+len(w.Land.Lines)+len(w.Lakes.Lines)+len(w.Borders)+len(w.Regions)+len(w.Rivers) == 0
}

// Fingerprint implements [Source].
func (BuiltinSource) Fingerprint(_ context.Context, h hash.Hash, _ func() View) error {
	_, err := io.WriteString(h, "builtin\n")
	return err
}

// Blank is a plain disk in the colour of land.
type Blank struct{}

// Content implements [Source].
func (Blank) Content(context.Context, View) (Content, error) { return Content{Ground: Land}, nil }

// Fingerprint implements [Source].
func (Blank) Fingerprint(context.Context, hash.Hash, func() View) error { return nil }
