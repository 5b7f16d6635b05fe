// Package theme holds the colours and line widths of a figure.
package theme

import (
	"image/color"

	"github.com/orbitlabel/orbitlabel/config"
)

// Theme is a figure's look. Lengths are millimetres.
type Theme struct {
	Background, Text, MutedText     color.NRGBA
	Sea, Land, Coast, Border, River color.NRGBA
	Ring, RingText                  color.NRGBA
	Leader, Dot, SmallDot           color.NRGBA

	// Accent is for highlighted rows, and Other for the sector of all that is not shown.
	Accent, Other color.NRGBA
	// Emphasis says that some rows are highlighted.
	Emphasis bool
	// PlainLeaders says that leaders take no tint, as they cross places that are filled with it.
	PlainLeaders bool

	// Paper is the opaque colour that parts one sector or dot from the next.
	Paper color.NRGBA
	// Uncharted is for ground that may be land or water. In the colour of land, a harbour would be a field.
	Uncharted color.NRGBA
	// Outline, if visible, edges coloured sectors and dots and replaces the colour of their
	// leaders: a photocopier loses pale greys.
	Outline color.NRGBA
	// LayerFill and LayerLine are for basemap files that bring no style.
	LayerFill, LayerLine color.NRGBA

	Palette []color.NRGBA
	Pinned  map[string]color.NRGBA

	LeaderWidth, CoastWidth, BorderWidth, RiverWidth float64
	DotRadius, SmallDotRadius                        float64

	placeLook
	streetColors []color.NRGBA // all that a street map has, if there is one

	ringTextIsSet, leaderWidthIsSet, smallDotRadiusIsSet, paletteIsSet, accentIsSet bool
}

// New returns the named theme, with its lines and dots multiplied by scale, and style on top.
func New(name string, style config.Style, scale float64) Theme {
	t := builtin(name)
	t.Paper = t.Background
	t.LeaderWidth, t.DotRadius, t.SmallDotRadius = 0.2*scale, 0.95*scale, 0.38*scale
	t.CoastWidth, t.BorderWidth, t.RiverWidth = 0.13*scale, 0.19*scale, 0.16*scale
	override(&t, style)
	t.Paper = Over(t.Background, t.Paper)
	if t.Uncharted = t.Paper; style.Land != nil {
		t.Uncharted = t.Land
	}
	t.placeLook = newPlaceLook(&t, name, style)
	return t
}

// Emphasise suits the theme to a figure with highlighted rows. Where colours stand for categories, the
// built-in accent could be taken for one, so the text's colour stands in for it.
func (t *Theme) Emphasise(categories bool) {
	t.Emphasis = true
	if categories && !t.accentIsSet {
		t.Accent = t.Text
	}
}

// EnlargeDots makes the dots large enough for their shades to be told, unless the user chose their sizes.
func (t *Theme) EnlargeDots(style config.Style) {
	const times = 1.5
	if style.DotRadius == nil && style.SmallDotRadius == nil {
		t.SmallDotRadius *= times
		t.DotRadius = 2.4 * t.SmallDotRadius
	}
}

func builtin(name string) Theme {
	switch name {
	case config.ThemeDark:
		return Theme{
			Background: rgb(0x11181f), Text: rgb(0xf2f4f6), MutedText: rgb(0xa3b0bc),
			Sea: rgb(0x172533), Land: rgb(0x2b3640), Coast: rgb(0x4a5b69), Border: rgb(0x66727e), River: rgb(0x1c2c3c),
			Ring: rgb(0xe9dfc9), RingText: rgb(0x11181f), Leader: rgb(0xe9dfc9), Dot: rgb(0xf4b942), SmallDot: rgb(0x8b98a4),
			Accent: rgb(0xff8a5c), Other: rgb(0x3a4550),
			LayerFill: rgb(0x333f4a), LayerLine: rgb(0x6f7d8a),
			Palette: palette(0x56a7f4, 0xf1805e, 0xf5d061, 0x5ad4b7, 0xe8e5f1, 0xaf6fbe, 0x86775b),
		}
	case config.ThemeMono:
		return Theme{
			Background: rgb(0xffffff), Text: rgb(0x000000), MutedText: rgb(0x333333),
			Sea: rgb(0xe8e8e8), Land: rgb(0xffffff), Coast: rgb(0x6e6e6e), Border: rgb(0x7d7d7d), River: rgb(0xc4c4c4),
			Ring: rgb(0x000000), RingText: rgb(0xffffff), Leader: rgb(0x000000), Dot: rgb(0x000000), SmallDot: rgb(0x777777),
			Accent: rgb(0x000000), Other: rgb(0xececec),
			Outline: rgb(0x000000), LayerFill: rgb(0xf4f4f4), LayerLine: rgb(0x777777),
			Palette: palette(0x111111, 0xffffff, 0x707070, 0xc0c0c0),
		}
	}
	return Theme{
		Background: rgb(0xffffff), Text: rgb(0x18232d), MutedText: rgb(0x56626e),
		Sea: rgb(0xd9e8f1), Land: rgb(0xf7f4ec), Coast: rgb(0xa9bfcc), Border: rgb(0xb5aa97), River: rgb(0xbcd5e4),
		Ring: rgb(0x213f5a), RingText: rgb(0xffffff), Leader: rgb(0x213f5a), Dot: rgb(0x213f5a), SmallDot: rgb(0x87939e),
		Accent: rgb(0xc9361c), Other: rgb(0xe3e5e8),
		LayerFill: rgb(0xede8da), LayerLine: rgb(0xaba290),
		Palette: palette(0x1e4e79, 0xc2452d, 0xe19f24, 0x197e78, 0x6a214b, 0x5b9bd5, 0xc879a7),
	}
}

func override(t *Theme, s config.Style) {
	for field, value := range map[*color.NRGBA]*config.Color{
		&t.Background: s.Background, &t.Text: s.Text, &t.MutedText: s.MutedText,
		&t.Sea: s.Sea, &t.Land: s.Land, &t.Coast: s.Coast, &t.Border: s.Border, &t.River: s.River,
		&t.Ring: s.Ring, &t.RingText: s.RingText, &t.Leader: s.Leader, &t.Dot: s.Dot, &t.SmallDot: s.SmallDot,
		&t.Accent: s.Accent, &t.Other: s.Other,
	} {
		if value != nil {
			*field = color.NRGBA(*value)
		}
	}
	for field, value := range map[*float64]*config.Length{
		&t.LeaderWidth: s.LeaderWidth, &t.CoastWidth: s.CoastWidth, &t.BorderWidth: s.BorderWidth,
		&t.RiverWidth: s.RiverWidth, &t.DotRadius: s.DotRadius, &t.SmallDotRadius: s.SmallDotRadius,
	} {
		if value != nil {
			*field = float64(*value)
		}
	}
	if len(s.Palette) > 0 {
		t.Palette, t.paletteIsSet = nil, true
		for _, c := range s.Palette {
			t.Palette = append(t.Palette, color.NRGBA(c))
		}
	}
	t.Pinned = make(map[string]color.NRGBA, len(s.Colors))
	for value, c := range s.Colors {
		t.Pinned[value] = color.NRGBA(c)
	}
	t.ringTextIsSet, t.leaderWidthIsSet = s.RingText != nil, s.LeaderWidth != nil
	t.smallDotRadiusIsSet, t.accentIsSet = s.SmallDotRadius != nil, s.Accent != nil
}

func rgb(hex uint32) color.NRGBA {
	return color.NRGBA{R: uint8(hex >> 16), G: uint8(hex >> 8), B: uint8(hex), A: 0xff}
}

func palette(hexes ...uint32) []color.NRGBA {
	colors := make([]color.NRGBA, len(hexes))
	for i, hex := range hexes {
		colors[i] = rgb(hex)
	}
	return colors
}

// Places returns the part of the theme that fills places.
func (t *Theme) Places() Places { return Places{t} }

// Tints returns the part of the theme that hands out its palette.
func (t *Theme) Tints() Tints { return Tints{t} }
