package underlay

import (
	"math"
	"slices"

	"github.com/paulmach/orb"

	"github.com/orbitlabel/orbitlabel/internal/basemap"
	"github.com/orbitlabel/orbitlabel/internal/projection"
	"github.com/orbitlabel/orbitlabel/internal/territory"
)

// hasOwnShore reports whether a shore of the built-in map runs through a user's polygons, in a view so close that
// the two would be read as different shores. The polygons are then taken for the true shore. The inset of a wider map
// keeps the built-in one, since its sea sets it apart.
func (m Map) hasOwnShore(v View) bool {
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
	covered := m.PlaceMask(v, own)
	crosses := func(shore orb.LineString) bool { return slices.ContainsFunc(shore, covered) }
	return slices.ContainsFunc(v.traced().Builtin().Features, func(f basemap.Feature) bool {
		return (f.Class == basemap.Coast || f.Class == basemap.Lake) && slices.ContainsFunc(f.Lines, crosses)
	})
}
