package underlay

import (
	"sync"

	"github.com/paulmach/orb"

	"github.com/orbitlabel/orbitlabel/internal/basemap"
	"github.com/orbitlabel/orbitlabel/internal/projection"
	"github.com/orbitlabel/orbitlabel/internal/territory"
)

// Outlines holds the shapes of a job's places, prepared for drawing. The zero value is empty. It is
// safe for concurrent use.
type Outlines struct{ byKey sync.Map }

type outline interface {
	In(basemap.View) basemap.Shapes
}

// prepared returns the outline that is kept under a key, and makes it on first use.
func (o *Outlines) prepared(key any, prepare func() outline) outline {
	kept, known := o.byKey.Load(key)
	if !known {
		kept, _ = o.byKey.LoadOrStore(key, prepare())
	}
	return kept.(outline)
}

// area returns what a view shows of a place's polygons.
func (o *Outlines) area(place *territory.Place, v basemap.View) basemap.Shapes {
	return o.prepared(place, func() outline {
		if place.Kind == territory.Custom {
			return basemap.NewLayer(place.Shape(), v.Kind() == projection.Planar)
		}
		return basemap.NewArea(place.Shape())
	}).In(v)
}

// lines returns what a view shows of a place's lines.
func (o *Outlines) lines(place *territory.Place, v basemap.View) []orb.LineString {
	type linesOf struct{ *territory.Place }
	if len(place.Lines) == 0 {
		return nil
	}
	return o.prepared(linesOf{place}, func() outline { return basemap.NewLayer(place.Lines, v.Kind() == projection.Planar) }).In(v).Lines
}
