package underlay

import (
	"github.com/paulmach/orb"

	"github.com/orbitlabel/orbitlabel/internal/basemap"
	"github.com/orbitlabel/orbitlabel/internal/basemap/sheet"
	"github.com/orbitlabel/orbitlabel/internal/territory"
)

// water is the lakes and seas that are drawn over places. They would hide a polygon that is itself
// a lake or a mooring.
type water struct {
	rings  []orb.Ring
	bounds []orb.Bound
	end    int // the number of features up to the last that is water
}

func waterOf(features []basemap.Feature) (w water) {
	for i, f := range features {
		if f.Class == basemap.Lake || f.Class == basemap.Water {
			w.rings, w.end = append(w.rings, f.Areas...), i+1
		}
	}
	for _, ring := range w.rings {
		w.bounds = append(w.bounds, ring.Bound())
	}
	return w
}

// holds reports whether a place's anchor is in the water.
func (w water) holds(v View, place *territory.Place) bool {
	at, winding := v.Project(place.Anchor), 0
	for i, ring := range w.rings {
		if w.bounds[i].Contains(at) {
			winding += sheet.Crossings(ring, at)
		}
	}
	return winding != 0
}
