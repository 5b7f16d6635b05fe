package frames

import (
	"cmp"
	"iter"
	"math"
	"slices"

	"github.com/paulmach/orb"
	"github.com/paulmach/orb/planar"

	"github.com/orbitlabel/orbitlabel/internal/projection"
)

// pointerRadius is where far rows stand in the unit disk: outside all rows that a view is fitted to.
const pointerRadius = 0.955

// View is a frame's view, and where its rows appear in it.
type View struct {
	projection.View
	// NoAntarctica says to leave that continent off the map. Van der Grinten's projection gives it a
	// fifth of the disk, so it is drawn only if it has rows, or the user chose the view.
	NoAntarctica bool
	// Fitted is the window that the rows decided, if they did, before any inset widened it.
	Fitted *projection.Window

	Insets []Inset
	Within float64 // in an inset, the radius of the main map on the ground
	// Partial says that rows may lie outside the disk and have no pointer. Unseen counts those that no inset
	// shows either, and those under an inset.
	Partial bool
	Unseen  int

	far   map[int32]Far       // by the row's index
	moved map[int32]orb.Point // where labelled rows are drawn that are in insets, or partly in view
}

// Far is a row that lies outside the view, and is drawn as a pointer at the rim.
type Far struct {
	At       orb.Point // in the unit disk, in the row's true direction from the centre
	Distance float64   // from the centre, in metres or plain units
}

// View returns the view of a frame, given its rows or a sample of them.
func (f Frame) View(rows []Row) View { return f.framing.view(f, rows) }

// pointAt makes a pointer of each of some rows that lies outside the view.
func (v *View) pointAt(rows iter.Seq[Row]) {
	v.far = map[int32]Far{}
	for r := range rows {
		if !holds(v.View, r) {
			v.far[r.Index] = v.bearing(r.Point())
		}
	}
}

// bearing returns the pointer at a place.
func (v View) bearing(p orb.Point) Far {
	// An azimuthal equidistant view keeps both direction and distance from its centre.
	at := projection.Around(projection.Equidistant(v.Kind() == projection.Planar), v.Center(), 1).Project(p)
	distance := length(at)
	return Far{orb.Point{at[0] / distance * pointerRadius, at[1] / distance * pointerRadius}, distance}
}

// loses reports whether a reader can see nothing of a row.
func (v View) loses(r Row) bool {
	if _, far := v.far[r.Index]; far || slices.ContainsFunc(v.Insets, func(i Inset) bool { return length(i.Project(r.Point())) <= 1 }) {
		return false
	}
	hidden := func(p orb.Point) bool {
		at := v.Project(p)
		return length(at) > 1 || slices.ContainsFunc(v.Insets, func(i Inset) bool { return planar.Distance(at, i.At) < i.Radius })
	}
	return hidden(r.Point()) && !(hasShape(r) && slices.ContainsFunc(r.Place.Extremes(), func(p orb.Point) bool { return !hidden(p) }))
}

// At returns where a row is drawn in the unit disk.
func (v View) At(r Row) orb.Point {
	if far, ok := v.far[r.Index]; ok {
		return far.At
	}
	if at, ok := v.moved[r.Index]; ok {
		return at
	}
	return v.Project(r.Point())
}

// Far reports whether a row is drawn as a pointer.
func (v View) Far(r Row) (Far, bool) {
	far, ok := v.far[r.Index]
	return far, ok
}

// FarCount returns the number of rows that are drawn as pointers.
func (v View) FarCount() int { return len(v.far) }

// visiblePart returns a point well inside what a view shows of a far row's place, as of Russia on a map of Europe.
func (v View) visiblePart(r Row) (at orb.Point, ok bool) {
	const step, reach, fewest = 0.08, 0.9, 4
	inView := func(p orb.Polygon) bool {
		return len(p) > 0 && slices.ContainsFunc(p[0], func(p orb.Point) bool { return length(v.Project(p)) < reach })
	}
	if _, far := v.far[r.Index]; !far || !hasShape(r) || !slices.ContainsFunc(r.Place.Shape(), inView) {
		return at, false
	}
	var inside orb.MultiPoint
	for y := -reach; y < reach; y += step {
		for x := -reach; x < reach; x += step {
			ground := v.Unproject(orb.Point{x, y})
			if v.Kind() != projection.Planar {
				ground[0] = math.Remainder(ground[0], 360)
			}
			if math.Hypot(x, y) < reach && planar.MultiPolygonContains(r.Place.Shape(), ground) {
				inside = append(inside, orb.Point{x, y})
			}
		}
	}
	if len(inside) < fewest {
		return at, false
	}
	middle, _ := planar.CentroidArea(inside)
	return slices.MinFunc(inside, func(a, b orb.Point) int { return cmp.Compare(planar.Distance(a, middle), planar.Distance(b, middle)) }), true
}
