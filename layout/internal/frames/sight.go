package frames

import (
	"slices"

	"github.com/paulmach/orb"
	"github.com/paulmach/orb/planar"

	"github.com/orbitlabel/orbitlabel/config"
	"github.com/orbitlabel/orbitlabel/internal/projection"
)

// pointerRadius is where far rows stand in the unit disk: outside all rows that a view is fitted to.
const pointerRadius = 0.955

// Sight is a frame's view, and where its rows appear in it.
type Sight struct {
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

// See chooses the view of a frame's rows. Unless the settings fix it, a few far rows are left out.
func See(settings config.Figures, f Frame, rows []Row) Sight {
	if f.Tile != nil || settings.Center != nil {
		return Sight{View: View(settings, f, rows)}
	}
	near := rows
	if settings.Frame != config.FrameAll {
		near = withoutFar(rows, settings.Planar())
	}
	s := Sight{View: View(settings, f, near), far: map[int32]Far{}}
	s.NoAntarctica = s.Kind() == projection.VanDerGrinten && !slices.ContainsFunc(rows, func(r Row) bool { return r.Lat < projection.Antarctic })
	if len(near) == len(rows) {
		return s
	}
	// An azimuthal equidistant view keeps both direction and distance from its centre.
	compass := projection.Around(projection.Azimuthal, s.Center(), 1)
	if settings.Planar() {
		compass = projection.Around(projection.Planar, s.Center(), 1)
	}
	for r := range f.Rows() { // all of them, of which rows may be a sample
		if planar.Distance(s.Project(r.Point()), orb.Point{}) > pointerRadius {
			at := compass.Project(r.Point())
			distance := planar.Distance(at, orb.Point{})
			s.far[r.Index] = Far{orb.Point{at[0] / distance * pointerRadius, at[1] / distance * pointerRadius}, distance}
		}
	}
	return s
}

// At returns where a row is drawn in the unit disk.
func (s Sight) At(r Row) orb.Point {
	if far, ok := s.far[r.Index]; ok {
		return far.At
	}
	return s.Project(r.Point())
}

// Far reports whether a row is drawn as a pointer.
func (s Sight) Far(r Row) (Far, bool) {
	far, ok := s.far[r.Index]
	return far, ok
}

// FarCount returns the number of rows that are drawn as pointers.
func (s Sight) FarCount() int { return len(s.far) }
