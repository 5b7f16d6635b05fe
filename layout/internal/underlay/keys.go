package underlay

import (
	"slices"

	"github.com/orbitlabel/orbitlabel/internal/basemap"
	"github.com/orbitlabel/orbitlabel/internal/scene"
)

// Key explains a user's layer in the legend.
type Key struct {
	Text string
	scene.Paint
	Line bool // it has lines, not areas
}

// Keys returns a key for each layer that the style gives a legend, if it is in view. It has the look
// of the layer's first shape there.
func (m Map) Keys(v View, overPlaces bool) (keys []Key) {
	_, streets := m.Sources[0].(*Tiles)
	for _, source := range m.Sources {
		l, ok := source.(*layer)
		if !ok || l.legend == "" {
			continue
		}
		view := v.traced()
		i := slices.IndexFunc(l.features, func(f layerFeature) bool {
			shapes := f.geometry.In(view)
			return len(shapes.Areas)+len(shapes.Lines) > 0
		})
		if i < 0 {
			continue
		}
		f := l.features[i]
		class, bare := f.class, f.style.Fill == nil && (streets || overPlaces)
		if bare && streets {
			class = basemap.LayerLine
		}
		key := Key{l.legend, m.Theme.MapPaint(class, f.style), f.class == basemap.LayerLine}
		if bare || key.Line {
			key.Fill.A = 0
		}
		keys = append(keys, key)
	}
	return keys
}
