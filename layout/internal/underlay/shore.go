package underlay

import (
	"context"
	"math"
	"slices"

	"github.com/paulmach/orb"

	"github.com/orbitlabel/orbitlabel/internal/basemap"
	"github.com/orbitlabel/orbitlabel/internal/projection"
	"github.com/orbitlabel/orbitlabel/internal/territory"
)

// hasOwnShore reports whether a shore of the built-in map runs through a user's polygons, in a view so close that
// the two would be read as different shores. The polygons know better. An inset keeps the sea that sets it apart.
func (m Map) hasOwnShore(ctx context.Context, v View) bool {
	const closeView = 50e3 // metres; the built-in shore is wrong by a kilometre or two, which is then some millimetres
	if v.Scale() >= closeView || v.Within >= closeView || v.Kind() == projection.Planar {
		return false
	}
	var own []*territory.Place
	area := 0.0
	for _, fill := range v.Fills {
		if fill.Place.Kind == territory.Custom {
			own, area = append(own, fill.Place), area+m.AreaShown(v, fill.Place)
		}
	}
	const leastShare = 0.05 // of the disk; a pier or a beach does not stand for the shore
	if area <= leastShare*math.Pi*v.Disk.Radius*v.Disk.Radius {
		return false
	}
	content, _ := basemap.BuiltinSource{}.Content(ctx, v.traced()) // it cannot fail
	covered := m.PlaceMask(v, own)
	crosses := func(shore orb.LineString) bool { return slices.ContainsFunc(shore, covered) }
	return slices.ContainsFunc(content.Features, func(f basemap.Feature) bool {
		return (f.Class == basemap.Coast || f.Class == basemap.Lake) && slices.ContainsFunc(f.Lines, crosses)
	})
}
