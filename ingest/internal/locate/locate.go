// Package locate finds where a row is: from a geometry and its coordinate system, or from the text
// of its columns.
package locate

import (
	"fmt"
	"math"

	"github.com/paulmach/orb"

	"github.com/orbitlabel/orbitlabel/ingest/internal/geometry"
	"github.com/orbitlabel/orbitlabel/ingest/internal/record"
	"github.com/orbitlabel/orbitlabel/ingest/internal/store"
)

// Locate sets a row's position, or its fault, from a record's geometry. If the record has a
// coordinate system of its own, the position is converted at once. An error refuses the whole file.
func (s *Systems) Locate(r *record.Record, row *store.Row) error {
	at, found := geometry.Anchor(r.Geometry, !s.Planar)
	row.At, row.Fault, row.Converted = at, "", false
	switch {
	case !found && r.Malformed:
		row.Fault = store.BadGeometry
		return nil
	case !found:
		row.Fault = store.NoCoordinates
		return nil
	}
	system, err := s.Resolve(r.CRS)
	if row.Shape = (store.Shape{Geometry: r.Geometry, System: system}); system == nil {
		return err
	}
	if !system.Geographic() {
		s.OnGrid++
		if CouldBeDegrees(at) {
			s.Small++
		}
	}
	row.At, err = system.Point(at)
	row.Converted = true
	if err != nil {
		row.Fault, row.Detail = FarOutside, fmt.Appendf(nil, "%.10g, %.10g", at[0], at[1])
	}
	return nil
}

// CouldBeDegrees reports whether a point is within the range of longitude and latitude.
func CouldBeDegrees(p orb.Point) bool { return math.Abs(p[0]) <= 180 && math.Abs(p[1]) <= 90 }
