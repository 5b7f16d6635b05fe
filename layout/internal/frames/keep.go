package frames

import (
	"slices"

	"github.com/orbitlabel/orbitlabel/internal/projection"
)

// keepOr returns the previous edition's view while that still suits the rows, and otherwise the one fitted afresh.
func keepOr(fresh projection.View, previous *projection.Window, rows []Row) projection.View {
	const (
		rim      = 0.95 // the rows must lie within this, which is just inside the pointers
		widest   = 1.1  // times the fresh view
		offsetBy = 0.15 // radii between the two centres
	)
	fitted := fresh.Window()
	if previous == nil || *previous == fitted || previous.Kind != fitted.Kind ||
		previous.Radius > widest*fitted.Radius || widest*previous.Radius < fitted.Radius {
		return fresh
	}
	kept := previous.View()
	fits := length(kept.Project(fitted.Center)) <= offsetBy
	for _, p := range slices.Concat(points(rows), outlines(rows)) {
		fits = fits && length(kept.Project(p)) <= max(rim, length(fresh.Project(p)))
	}
	if !fits {
		return fresh
	}
	return kept
}
