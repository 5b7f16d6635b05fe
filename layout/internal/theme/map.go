package theme

import (
	"github.com/orbitlabel/orbitlabel/internal/basemap"
	"github.com/orbitlabel/orbitlabel/internal/scene"
)

// MapPaint returns the look of a class of the map, with a user's style over it if there is one.
func (t *Theme) MapPaint(class basemap.Class, style *basemap.Style) scene.Paint {
	paint := classPaint(t, class)
	if style == nil {
		return paint
	}
	if style.Fill != nil {
		paint.Fill = *style.Fill
	}
	if style.Stroke != nil {
		paint.Stroke = *style.Stroke
	}
	if style.Width != nil {
		paint.Width = *style.Width
	}
	paint.Fill, paint.Stroke = Faded(paint.Fill, style.FillOpacity), Faded(paint.Stroke, style.StrokeOpacity)
	return paint
}

// GraticulePaint returns the look of meridians and parallels. It is opaque, for the press.
func (t *Theme) GraticulePaint() scene.Paint {
	return scene.Paint{Stroke: Over(Faded(t.Border, 0.55), Over(t.Land, t.Paper)), Width: t.CoastWidth}
}

func classPaint(t *Theme, class basemap.Class) scene.Paint {
	switch class {
	case basemap.Sea:
		return scene.Paint{Fill: t.Sea}
	case basemap.Land:
		return scene.Paint{Fill: t.Land}
	case basemap.Uncharted:
		return scene.Paint{Fill: t.Uncharted}
	case basemap.Coast, basemap.Lake:
		return scene.Paint{Fill: t.Sea, Stroke: t.Coast, Width: t.CoastWidth}
	case basemap.River:
		return scene.Paint{Stroke: t.River, Width: t.RiverWidth}
	case basemap.Border:
		return scene.Paint{Stroke: t.Border, Width: t.BorderWidth}
	case basemap.Region:
		return scene.Paint{Stroke: t.RegionBorder, Width: t.RegionBorderWidth}
	case basemap.LayerArea:
		return scene.Paint{Fill: t.LayerFill, Stroke: t.LayerLine, Width: t.BorderWidth}
	case basemap.LayerLine:
		// Thick enough to be unlike both borders and leaders.
		return scene.Paint{Fill: t.LayerFill, Stroke: t.LayerLine, Width: 3 * t.BorderWidth}
	}
	return scene.Paint{}
}
