package ingest

import (
	"cmp"

	"github.com/paulmach/orb"
	"github.com/paulmach/orb/project"

	"github.com/orbitlabel/orbitlabel/ingest/internal/geometry"
	"github.com/orbitlabel/orbitlabel/ingest/internal/say"
	"github.com/orbitlabel/orbitlabel/ingest/internal/store"
	"github.com/orbitlabel/orbitlabel/internal/territory"
)

// ownPlace returns the place that a row's polygons and lines make, or nil if the row is to be a dot.
func (m *maker) ownPlace(row *store.Row, at orb.Point) *territory.Place {
	g, planar := row.Shape.Geometry, m.sel.Planar
	var err error
	if !planar {
		g, _, err = cmp.Or(row.Shape.System, m.in.georef.crs).Geometry(g)
	}
	sound := err == nil
	project.Geometry(g, func(p orb.Point) orb.Point {
		sound = sound && geometry.Finite(p) && (planar || roughWorld.Contains(p))
		return p
	})
	if !sound {
		m.offMap.See(row.Line, func() string { return say.Point(at) })
		return nil
	}
	return territory.Own(g, at, planar)
}

func (m *maker) warnOfShapes() {
	if m.offMap.Count > 0 {
		m.in.warnings.Addf("the shape has a vertex that is off the map in %s, so a dot is drawn in its place; mend the geometry", m.offMap.Rows())
	}
}
