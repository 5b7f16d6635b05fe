package underlay

import (
	"image"

	"github.com/paulmach/orb"
	"golang.org/x/image/vector"

	"github.com/orbitlabel/orbitlabel/internal/basemap"
	"github.com/orbitlabel/orbitlabel/internal/territory"
)

// A Mask tells roughly whether some shapes cover a point of the unit disk.
type Mask func(orb.Point) bool

// PlaceMask returns where places lie in a view.
func (m Map) PlaceMask(v View, places []*territory.Place) Mask {
	var rings []orb.Ring
	view := v.traced()
	for _, place := range places {
		rings = append(rings, m.Outlines.area(place, view).Areas...)
	}
	return maskOf(rings)
}

// LandMask returns where the built-in map has a shore's land in a view.
func LandMask(v View) Mask {
	var rings []orb.Ring
	for _, f := range v.traced().Builtin().Features {
		if f.Class == basemap.Land {
			rings = append(rings, f.Areas...)
		}
	}
	return maskOf(rings)
}

func maskOf(rings []orb.Ring) Mask {
	if len(rings) == 0 {
		return func(orb.Point) bool { return false }
	}
	const side = 256
	pixel := func(p orb.Point) (x, y float32) { return float32(p[0]+1) * side / 2, float32(p[1]+1) * side / 2 }
	r := vector.NewRasterizer(side, side)
	for _, ring := range rings {
		for i, p := range ring {
			if i == 0 {
				r.MoveTo(pixel(p))
			} else {
				r.LineTo(pixel(p))
			}
		}
		r.ClosePath()
	}
	covered := image.NewAlpha(r.Bounds())
	r.Draw(covered, covered.Rect, image.Opaque, image.Point{})
	return func(p orb.Point) bool {
		const speck = 8 // rounding leaves as much where there is nothing
		x, y := pixel(p)
		return covered.AlphaAt(int(x), int(y)).A > speck
	}
}
