package basemap

import (
	"math"

	"github.com/paulmach/orb"
	"github.com/paulmach/orb/planar"

	"github.com/orbitlabel/orbitlabel/internal/basemap/sheet"
	"github.com/orbitlabel/orbitlabel/internal/projection"
)

// A View is a [projection.View] and the tolerance to which shapes are drawn in it.
type View struct {
	// NoAntarctica leaves that continent off the built-in map.
	NoAntarctica bool
	// Within is the radius in metres of the map in which this view is an inset, if it is one.
	Within float64

	projection.View
	tolerance float64
	bound     orb.Bound // around all places in view
	rim       float64   // the radius at which geometry is cut
	short     float64   // an edge shorter than this is straight enough
}

// NewView returns the view that simplifies to a tolerance in units of the disk's radius.
func NewView(v projection.View, tolerance float64) View {
	const finest = 1e-6 // curves need some tolerance to be drawn at all
	tolerance = max(tolerance, finest)
	bound := v.Bound()
	return View{
		View:      v,
		tolerance: tolerance,
		bound:     bound.Pad((bound.Max[1] - bound.Min[1]) * finest),
		// Lines have no position on the antipode, and no side of a cut that lies on the rim.
		rim:   min(1, v.Horizon()*(1-tolerance/2)),
		short: max(8*tolerance, v.StraightWithin(tolerance/4)),
	}
}

// A tracer projects paths and keeps what falls inside the rim.
type tracer struct {
	View
	clipper
	detour  detour
	scratch []orb.Point
}

// trace returns what is in view of a sheet's paths.
func (v View) trace(s *sheet.Sheet) []run {
	t, azimuthal := tracer{View: v, clipper: clipper{radius: v.rim}}, v.Kind() == projection.Azimuthal
	for path := range s.Between(v.bound.Min[1], v.bound.Max[1]) {
		first, last := s.Copies(path.Bound, v.bound)
		if azimuthal {
			last = min(first, last) // every copy would land on the same spot
		}
		for n := first; n <= last; n++ {
			t.path(s, path, 360*float64(n))
		}
	}
	return t.runs
}

// path traces the copy of a path that lies shift degrees to the east.
func (t *tracer) path(s *sheet.Sheet, path *sheet.Path, shift float64) {
	t.begin(path.Ring)
	for i := range path.Chunks {
		c := &path.Chunks[i]
		if c.Bound.Max[1] < t.bound.Min[1] || c.Bound.Min[1] > t.bound.Max[1] || !t.sees(s, c.Bound, shift) {
			t.endDetour()
			continue
		}
		if t.Kind().Interrupted() && t.reachesCut(c.Bound, shift) {
			t.cutLine(s.Points(path, c, &t.scratch), shift, c.Seam)
			continue
		}
		t.endDetour()
		t.seam = c.Seam
		var from vertex
		for j, p := range s.Points(path, c, &t.scratch) {
			to := t.vertex(orb.Point{p[0] + shift, p[1]})
			if j > 0 {
				t.curve(from, to, 0)
			}
			from = to
		}
	}
	t.endDetour()
	t.end()
}

func (t *tracer) sees(s *sheet.Sheet, b orb.Bound, shift float64) bool {
	if t.Kind() == projection.Azimuthal {
		return s.Meets(b, t.bound)
	}
	b = sheet.Shift(b, shift)
	if t.Kind().Interrupted() { // what lies beyond the cut is drawn along the cut
		west, east := t.Cut()
		b.Min[0], b.Max[0] = min(b.Min[0], east), max(b.Max[0], west)
	}
	return b.Intersects(t.bound)
}

// A vertex is a place and its position in the disk.
type vertex struct{ place, at orb.Point }

func (t *tracer) vertex(place orb.Point) vertex { return vertex{place, t.Unrolled(place)} }

// curve follows an edge, which is straight in longitude and latitude, by halving
// it until the halves are straight in the disk too.
func (t *tracer) curve(a, b vertex, depth int) {
	const deepest = 24
	length := planar.Distance(a.at, b.at)
	if length < t.short {
		t.edge(a.at, b.at)
		return
	}
	if depth == deepest && !t.inside(a.at) && !t.inside(b.at) {
		return // a jump through the antipode
	}
	m := t.vertex(midpoint(a.place, b.place))
	if depth == deepest || t.straight(a.at, m.at, b.at, length) {
		t.edge(a.at, b.at)
		return
	}
	t.curve(a, m, depth+1)
	t.curve(m, b, depth+1)
}

// straight reports whether the chord ab may stand for the curve through m.
func (t *tracer) straight(a, m, b orb.Point, length float64) bool {
	drift := planar.Distance(m, midpoint(a, b))
	if drift > length/4 {
		return false
	}
	flat := t.tolerance / 4
	if t.seam {
		flat /= 16 // or a sliver could open between its two sides
	}
	return drift <= flat ||
		planar.DistanceFromSegment(a, b, m) <= flat ||
		planar.DistanceFromSegment(a, b, orb.Point{}) > t.rim+2*drift // out of view either way
}

func midpoint(a, b orb.Point) orb.Point { return orb.Point{(a[0] + b[0]) / 2, (a[1] + b[1]) / 2} }

func polar(radius, angle float64) orb.Point {
	sin, cos := math.Sincos(angle)
	return orb.Point{radius * cos, radius * sin}
}
