package theme

import (
	"cmp"
	"image/color"

	"github.com/orbitlabel/orbitlabel/config"
	"github.com/orbitlabel/orbitlabel/internal/scene"
)

// HatchSpacing is the vertical distance between the diagonal lines of a hatching, in millimetres.
const HatchSpacing = 1.1

// placeLook is the look of regions, and of the places that a figure is about.
type placeLook struct {
	RegionBorder      color.NRGBA
	RegionBorderWidth float64

	ramp, diverging []color.NRGBA
	noData, hatch   color.NRGBA
}

// newPlaceLook derives what the style leaves open from the map's other colours, so that it suits a user's too.
func newPlaceLook(t *Theme, name string, style config.Style) placeLook {
	look := placeLook{
		RegionBorder: t.onLand(t.Border, 0.55), RegionBorderWidth: 0.65 * t.BorderWidth,
		ramp: builtinRamp(name), diverging: builtinDiverging(name), noData: t.paler(t.MutedText, 0.19),
	}
	if name == config.ThemeMono { // any grey would be read as a class
		look.noData, look.hatch = t.Paper, t.paler(t.Text, 0.4)
	}
	if style.RegionBorder != nil {
		look.RegionBorder = color.NRGBA(*style.RegionBorder)
	}
	if style.RegionBorderWidth != nil {
		look.RegionBorderWidth = float64(*style.RegionBorderWidth)
	}
	if style.NoData != nil {
		look.noData, look.hatch = color.NRGBA(*style.NoData), color.NRGBA{}
	}
	if len(style.Shades) > 0 {
		look.ramp = nil
		for _, c := range style.Shades {
			look.ramp = append(look.ramp, color.NRGBA(c))
		}
		look.diverging = look.ramp
	}
	return look
}

// OverPlaces returns the theme with smaller dots and finer leaders, which hide less of the places
// under them. Sizes that the user chose stay, and so do dots whose size means something.
func (t *Theme) OverPlaces(style config.Style, sized bool) Theme {
	over := *t
	if style.DotRadius == nil && !sized {
		over.DotRadius *= 0.68
	}
	if style.LeaderWidth == nil {
		over.LeaderWidth *= 0.8
	}
	return over
}

// Places chooses the fills of places.
type Places struct{ *Theme }

// PlacePaint is the look of a place's shape.
type PlacePaint struct {
	scene.Paint
	Hatch    color.NRGBA // of lines across it, if visible
	Emphasis scene.Paint // of an outline that lies over all other places
}

// Paint returns the look of a row's place: its shade, or else a tint of its sector's colour.
// Without a label or a tint it is grey, as the sector for all that is not shown is.
func (t Places) Paint(l Look, labelled bool) PlacePaint {
	share := 0.46
	if t.Outline.A > 0 {
		share = 0.36 // leaders are black too
	}
	tint := cmp.Or(l.Tint, t.Dot)
	switch {
	case l.Shade.A > 0:
		return t.shadePaint(l)
	case t.Outline.A > 0 && l.Tint.A > 0:
		return t.greyPaint(l)
	case l.Tint.A > 0: // a category has one fill, which the legend shows
	case !labelled:
		return t.edged(t.onLand(t.MutedText, 0.17))
	case l.Quiet:
		tint, share = t.MutedText, 0.55*share
	default:
		share *= 0.7
	}
	return t.edged(saturated(t.onLand(tint, share), tint))
}

// greyPaint returns the fill of a category where there is no colour. The greys are as far apart as
// black leaders over them allow, and are hatched when the palette comes round a second time.
func (t Places) greyPaint(l Look) PlacePaint {
	paint, again := t.edged(saturated(t.onLand(l.Tint, 0.55), l.Tint)), l.Symbol%2 == 1
	switch {
	case l.Tint == t.Paper && again:
		paint.Fill, paint.Hatch = t.paler(t.Outline, 0.25), t.Outline
	case l.Tint == t.Paper: // white would be bare land
		paint.Hatch = t.Outline
	case again && contrast(paint.Fill, t.Paper) < 2:
		paint.Hatch = t.Outline
	case again:
		paint.Hatch = t.Paper
	}
	return paint
}

// Zero returns the look of a place that adds nothing to a donut.
func (t Places) Zero() PlacePaint {
	paint := t.edged(t.paler(t.MutedText, 0.02))
	paint.Hatch = t.onLand(t.MutedText, 0.5)
	return paint
}

// Empty returns the look of a place that has no row, beside those that have.
func (t Places) Empty() PlacePaint { return t.edged(t.Land) }

// Aside returns the look of a place that a figure is not about. It recedes as the neighbours
// of a country's regions do.
func (t Places) Aside() PlacePaint {
	receded := t.Receded(true)
	paint := t.edged(receded.Land)
	paint.Stroke = receded.Border
	return paint
}

func (t Places) shadePaint(l Look) PlacePaint {
	paint := t.edged(l.Shade)
	if l.NoData {
		paint.Hatch, paint.Stroke = t.hatch, cmp.Or(t.hatch, Over(Faded(t.Text, 0.16), Over(l.Shade, t.Paper)))
	}
	return paint
}

// HighlightEdge returns the outline of a highlighted place. The accent would be lost among shades.
func (t Places) HighlightEdge(l Look) scene.Paint {
	switch {
	case l.Shade.A > 0:
		return scene.Paint{Stroke: t.Text, Width: 3 * t.LeaderWidth} // only its outer half is drawn
	case l.Ringed:
		return scene.Paint{Stroke: t.Accent, Width: 2.5 * t.LeaderWidth}
	}
	return scene.Paint{Stroke: t.Accent, Width: t.LeaderWidth}
}

// StateBorder returns the look of the lines between states, over the fills of their counties.
func (t Places) StateBorder() scene.Paint {
	return scene.Paint{Stroke: t.onLand(t.Text, 0.8), Width: 1.5 * t.RegionBorderWidth}
}

// edged gives a fill an edge of its own hue, which parts two places of one colour.
func (t Places) edged(fill color.NRGBA) PlacePaint {
	ground := Over(fill, t.Paper)
	edge := Over(Faded(t.Text, 0.3), ground)
	if contrast(ground, t.Paper) > contrast(ground, t.Text) {
		edge = Over(Faded(t.Paper, 0.5), ground)
	}
	return PlacePaint{Paint: scene.Paint{Fill: fill, Stroke: edge, Width: max(t.RegionBorderWidth, 0.7*t.BorderWidth)}}
}

// saturated gives a tint back some of the hue that it lost by mixing, so that dark colours do not all turn grey.
func saturated(tint, hue color.NRGBA) color.NRGBA {
	const share = 0.2
	grey := (float64(hue.R) + float64(hue.G) + float64(hue.B)) / 3
	shift := func(channel, toward uint8) uint8 {
		return uint8(max(0, min(float64(channel)+share*(float64(toward)-grey), 255)))
	}
	return color.NRGBA{R: shift(tint.R, hue.R), G: shift(tint.G, hue.G), B: shift(tint.B, hue.B), A: tint.A}
}

// onLand returns the opaque colour that a share of c makes on land.
func (t *Theme) onLand(c color.NRGBA, share float64) color.NRGBA {
	return Over(Faded(c, share), Over(t.Land, t.Paper))
}

// Receded returns the theme of a map that is only the setting of some places. Its colours move
// toward the paper's, and its land toward the sea's if the places are regions among neighbours.
func (t *Theme) Receded(neighbours bool) *Theme {
	r := *t
	r.Sea = t.paler(t.Sea, 0.6)
	if neighbours {
		r.Land = Over(Faded(t.paler(t.MutedText, 0.07), 0.8), Over(t.Land, t.Paper))
		r.Border, r.Coast = t.paler(t.Border, 0.5), t.paler(t.Coast, 0.6)
	}
	return &r
}
