package basemap

import (
	"slices"

	"github.com/paulmach/orb"

	"github.com/orbitlabel/orbitlabel/internal/basemap/sheet"
)

// A Layer is one geometry of the user's, prepared for drawing in many views.
// It is safe for concurrent use.
type Layer struct {
	sheet *sheet.Sheet
	bound orb.Bound
}

// NewLayer prepares a geometry, and leaves it unchanged. Rings may wind either
// way. Unless planar, an edge may leap over the antimeridian, and a ring that
// goes all the way round holds the nearer pole. Points give no shapes.
func NewLayer(g orb.Geometry, planar bool) *Layer {
	l := &Layer{sheet: &sheet.Sheet{Planar: planar}}
	l.add(g)
	for i, path := range l.sheet.Paths {
		if i == 0 {
			l.bound = path.Bound
		}
		l.bound = l.bound.Union(path.Bound)
	}
	return l
}

// Packed returns the layer snapped to a grid of so many steps per degree, in a fraction of the memory.
// It must not be planar.
func (l *Layer) Packed(stepsPerDegree int) *Layer {
	return &Layer{sheet: sheet.Unpack(slices.Clone(l.sheet.Pack(stepsPerDegree))), bound: l.bound}
}

// In returns what is in view of the layer.
func (l *Layer) In(view View) Shapes { return l.simplified(view, douglasPeucker{view.tolerance}) }

func (l *Layer) simplified(view View, s simplifier) Shapes {
	if !l.sheet.Meets(l.bound, view.bound) {
		return Shapes{}
	}
	return view.shapes(l.sheet, s)
}

func (l *Layer) add(g orb.Geometry) {
	switch g := g.(type) {
	case orb.LineString:
		l.sheet.AddLine(l.unwrap(g, false))
	case orb.Ring:
		l.addRing(g, orb.CCW)
	case orb.Bound:
		l.addRing(g.ToRing(), orb.CCW)
	case orb.Polygon:
		winding := orb.CCW
		for _, ring := range g {
			l.addRing(ring, winding)
			winding = orb.CW // the rest are holes
		}
	case orb.MultiLineString:
		addEach(l, g)
	case orb.MultiPolygon:
		addEach(l, g)
	case orb.Collection:
		addEach(l, g)
	}
}

func addEach[G orb.Geometry](l *Layer, members []G) {
	for _, g := range members {
		l.add(g)
	}
}

func (l *Layer) addRing(ring orb.Ring, winding orb.Orientation) {
	if len(ring) < 3 {
		return
	}
	if ring[0] != ring[len(ring)-1] {
		ring = append(slices.Clip(ring), ring[0])
	}
	ring = l.unwrap(ring, true)
	if !l.sheet.Planar {
		ring = sheet.ClosePolar(ring)
	}
	if ring.Orientation() != winding {
		ring.Reverse()
	}
	l.sheet.AddRing(ring)
}

// unwrap returns a copy of the points that is continuous in the plane.
func (l *Layer) unwrap(points []orb.Point, ring bool) []orb.Point {
	if l.sheet.Planar {
		return slices.Clone(points)
	}
	return sheet.Unwrap(points, ring)
}

// douglasPeucker simplifies the user's geometry, where a corner or a spur
// may matter: no line moves by more than the tolerance.
type douglasPeucker struct{ tolerance float64 }

func (f douglasPeucker) simplify(line []orb.Point) []orb.Point {
	return sheet.Simplify(line, f.tolerance)
}

func (douglasPeucker) speck(ring []orb.Point) bool { return len(ring) < 3 }
