package theme

import (
	"fmt"
	"image/color"
	"maps"
	"math"
	"slices"
	"strings"

	"github.com/orbitlabel/orbitlabel/config"
	"github.com/orbitlabel/orbitlabel/internal/basemap"
	"github.com/orbitlabel/orbitlabel/internal/english"
	"github.com/orbitlabel/orbitlabel/internal/scene"
)

// Streets is the look of a street map. Roads are light ribbons, and no line is dark enough to be
// taken for a leader. All colours are opaque, and those of mono pure greys, for the press.
type Streets struct {
	looks    map[basemap.Class]streetLook
	styles   map[string]config.StreetStyle
	smallDot color.NRGBA
}

type streetLook struct {
	fill, stroke color.NRGBA
	hairline     color.NRGBA // takes the place of stroke in a road that is too thin for a casing
	width        float64     // in millimetres, at 1:20,000
	growth       float64     // the power of the enlargement by which the width grows
	least        float64
}

// Lines widen more slowly than the ground does: far out they are symbols, and close in nearly true.
const (
	wayGrowth  = 0.72
	edgeGrowth = 0.3
)

// NewStreets returns the street map of the named theme, of which t is the rest.
func NewStreets(name string, t *Theme, style config.Style) (Streets, error) {
	pick := func(light, dark uint32, grey uint8) color.NRGBA {
		switch name {
		case config.ThemeDark:
			return rgb(dark)
		case config.ThemeMono:
			return color.NRGBA{R: grey, G: grey, B: grey, A: 0xff}
		}
		return rgb(light)
	}
	// The keys of the built-in map hold for streets too, if they are set.
	given := func(user *config.Color, fallback color.NRGBA) color.NRGBA {
		if user != nil {
			return color.NRGBA(*user)
		}
		return fallback
	}
	line := func(ink color.NRGBA, width, least float64) streetLook {
		return streetLook{fill: ink, stroke: ink, width: width, growth: wayGrowth, least: least}
	}
	road := func(ink, hairline color.NRGBA, width, least float64) streetLook {
		return streetLook{stroke: ink, hairline: hairline, width: width, growth: wayGrowth, least: least}
	}
	casing := func(ink color.NRGBA, width float64) streetLook {
		return streetLook{stroke: ink, width: width, growth: edgeGrowth, least: 0.8 * width}
	}
	var (
		ground   = given(style.Land, pick(0xf5f1e8, 0x202a34, 0xf6))
		street   = pick(0xffffff, 0x485766, 0xff)
		hairline = pick(0xcdc2ad, 0x44525f, 0xbe)
		edge     = pick(0xc6b9a2, 0x182029, 0xaa)
	)
	s := Streets{styles: style.Streets, looks: map[basemap.Class]streetLook{
		basemap.NoData:   {fill: ground, stroke: pick(0xe2dbcd, 0x2e3945, 0xdc), width: 0.12},
		basemap.Covered:  {fill: ground},
		basemap.BuiltUp:  {fill: pick(0xf0eadf, 0x232d38, 0xf1)},
		basemap.Green:    {fill: pick(0xc9dfb6, 0x23453c, 0xcd)},
		basemap.Sand:     {fill: pick(0xf5ebcb, 0x353a38, 0xfa)},
		basemap.Waterway: line(given(style.River, given(style.Sea, pick(0xa3c8e0, 0x215078, 0xa8))), 0.3, 0.13),
		basemap.Water: {
			fill:   given(style.Sea, pick(0xb0d3e8, 0x153a5c, 0xb4)),
			stroke: given(style.Coast, pick(0x8db8d5, 0x3a668e, 0x78)), width: 2 * t.CoastWidth,
		},
		basemap.Pier:   line(ground, 0.2, 0.08),
		basemap.Square: {fill: pick(0xfcfaf6, 0x36434f, 0xfc)},
		basemap.Runway: line(pick(0xd6d3d0, 0x3a4551, 0xcc), 2, 0.4),
		basemap.Path:   line(pick(0xfcfbf7, 0x33424c, 0xfd), 0.11, 0.09),
		basemap.Building: {
			fill: pick(0xdfd4c2, 0x2e3a47, 0xdf), stroke: pick(0xc8baa2, 0x4a5968, 0xb8), width: 0.06, growth: edgeGrowth,
		},

		basemap.ServiceRoad: road(street, street, 0.2, 0.12),
		basemap.Pedestrian:  road(street, hairline, 0.32, 0.11),
		basemap.MinorRoad:   road(street, hairline, 0.42, 0.12),
		basemap.MediumRoad:  road(pick(0xffffff, 0x556574, 0xff), pick(0xbeb097, 0x556574, 0xa2), 0.66, 0.17),
		basemap.MajorRoad:   road(pick(0xfeedbe, 0x667381, 0xff), color.NRGBA{}, 0.8, 0.38),
		basemap.Motorway:    road(pick(0xfad49a, 0x847d72, 0xff), color.NRGBA{}, 0.95, 0.48),

		basemap.ServiceRoad.Casing(): casing(edge, 0.05),
		basemap.Pedestrian.Casing():  casing(edge, 0.06),
		basemap.MinorRoad.Casing():   casing(edge, 0.07),
		basemap.MediumRoad.Casing():  casing(pick(0xbbac92, 0x182029, 0x92), 0.09),
		basemap.MajorRoad.Casing():   casing(pick(0xc8a561, 0x182029, 0x76), 0.1),
		basemap.Motorway.Casing():    casing(pick(0xc9964f, 0x182029, 0x60), 0.11),

		basemap.MinorRail:   line(pick(0xbebbba, 0x525d69, 0xb4), 0.07, 0.07),
		basemap.Rail:        line(pick(0xaaa8ab, 0x66707c, 0x9c), 0.12, 0.12),
		basemap.StateLine:   {stroke: given(style.Border, pick(0xcbbfc6, 0x56606f, 0xaa)), width: 0.8 * t.BorderWidth},
		basemap.CountryLine: {stroke: given(style.Border, pick(0xb7a2b2, 0x77778f, 0x88)), width: 1.6 * t.BorderWidth},
	}}
	s.smallDot = given(style.SmallDot, pick(0x5b6f83, 0xc3ccd5, 0x4c))
	if style.RiverWidth != nil {
		s.looks[basemap.Waterway] = streetLook{stroke: s.looks[basemap.Waterway].stroke, width: t.RiverWidth}
	}
	return s, s.checkNames()
}

// Match suits the rest of a theme to a street map. Small dots must not be lost among buildings, and
// the built-in map, which shows where tiles end, must go on in the same colours.
func (s Streets) Match(t *Theme) {
	ground, _ := s.Paint(basemap.Covered, 1)
	water, _ := s.Paint(basemap.Water, 1)
	t.SmallDot, t.Land, t.Sea, t.Coast = s.smallDot, ground.Fill, water.Fill, water.Stroke
	for class, look := range s.looks {
		paint, _ := s.Paint(class, 1)
		t.streetColors = append(t.streetColors, paint.Fill, paint.Stroke, look.hairline)
	}
}

func (s Streets) checkNames() error {
	for _, name := range slices.Sorted(maps.Keys(s.styles)) {
		if _, ok := s.looks[basemap.Class(name)]; ok {
			continue
		}
		var classes []string
		for class := range s.looks {
			classes = append(classes, string(class))
		}
		slices.Sort(classes)
		hint := "the classes are " + strings.Join(classes, ", ")
		if nearest := english.Nearest(name, classes); nearest != "" {
			hint = "did you mean " + nearest + "?"
		}
		return fmt.Errorf("style.streets has %q, which is no class of a street map; %s", name, hint)
	}
	return nil
}

// narrowest is the least width of a road that has a casing, in millimetres.
const narrowest = 0.2

// Paint returns the look of a class at a scale in metres to the millimetre, if it is a street map's.
// A disputed boundary has the paint of a settled one, and is drawn in dashes.
func (s Streets) Paint(class basemap.Class, scale float64) (scene.Paint, bool) {
	class = class.Settled()
	look, ok := s.looks[class]
	if !ok {
		return scene.Paint{}, false
	}
	const reference, closest = 20, 0.8
	paint := scene.Paint{Fill: look.fill, Stroke: look.stroke}
	paint.Width = max(look.least, look.width*math.Pow(reference/max(scale, closest), look.growth))
	if look.hairline.A > 0 && paint.Width < narrowest {
		paint.Stroke = look.hairline
	}
	style := s.styles[string(class)]
	if style.Fill != nil {
		paint.Fill = color.NRGBA(*style.Fill)
	}
	if style.Stroke != nil {
		paint.Stroke = color.NRGBA(*style.Stroke)
	}
	if style.StrokeWidth != nil {
		paint.Width = float64(*style.StrokeWidth)
	}
	if class.Cased() == class {
		return paint, true
	}
	// A casing's own width is what shows on each side of its road. A hairline of a road has none.
	road, _ := s.Paint(class.Cased(), scale)
	if !road.Stroked() || paint.Width == 0 || road.Width < narrowest && style.StrokeWidth == nil {
		return scene.Paint{}, true
	}
	paint.Width = road.Width + 2*paint.Width
	return paint, true
}
