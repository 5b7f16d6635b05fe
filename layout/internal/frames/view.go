package frames

import (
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

	far map[int32]Far // by the row's index
}

// Far is a row that lies outside the view, and is drawn as a pointer at the rim.
type Far struct {
	At       orb.Point // in the unit disk, in the row's true direction from the centre
	Distance float64   // from the centre, in metres or plain units
}

// View returns the view of a frame, given its rows or a sample of them.
func (f Frame) View(rows []Row) View { return f.framing.view(f, rows) }

// pointAtFar makes a pointer of each row of a frame that lies outside the view.
func (v *View) pointAtFar(f Frame) {
	// An azimuthal equidistant view keeps both direction and distance from its centre.
	compass := projection.Around(projection.Azimuthal, v.Center(), 1)
	if v.Kind() == projection.Planar {
		compass = projection.Around(projection.Planar, v.Center(), 1)
	}
	v.far = map[int32]Far{}
	for r := range f.Rows() {
		if planar.Distance(v.Project(r.Point()), orb.Point{}) > pointerRadius {
			at := compass.Project(r.Point())
			distance := planar.Distance(at, orb.Point{})
			v.far[r.Index] = Far{orb.Point{at[0] / distance * pointerRadius, at[1] / distance * pointerRadius}, distance}
		}
	}
}

// At returns where a row is drawn in the unit disk.
func (v View) At(r Row) orb.Point {
	if far, ok := v.far[r.Index]; ok {
		return far.At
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
