package theme

import (
	"image/color"

	"github.com/orbitlabel/orbitlabel/config"
	"github.com/orbitlabel/orbitlabel/internal/basemap"
	"github.com/orbitlabel/orbitlabel/internal/scene"
)

// Names is the look of the names on a map. They are paler than the ring's labels and the leaders,
// and their halos are opaque, for the press.
type Names struct {
	Size      float64 // of the smallest
	HaloWidth float64

	style                            config.MapNameStyle
	street, place, area, water, park color.NRGBA
	land, sea, green                 color.NRGBA
}

// NewNames returns the names of the named theme. The smallest have the given size, unless the style has another.
func NewNames(name string, style config.MapNameStyle, streets Streets, size float64) Names {
	n := Names{Size: size, style: style}
	if style.Size != nil {
		n.Size = float64(*style.Size)
	}
	n.HaloWidth = 0.14 * n.Size
	if style.HaloWidth != nil {
		n.HaloWidth = float64(*style.HaloWidth)
	}
	switch name {
	case config.ThemeDark:
		n.street, n.place, n.area, n.water, n.park = rgb(0xb4bec8), rgb(0xbcc5ce), rgb(0x8e9ba8), rgb(0x86b4dc), rgb(0x8dbd9f)
	case config.ThemeMono:
		n.street, n.place, n.area, n.water, n.park = rgb(0x404040), rgb(0x404040), rgb(0x606060), rgb(0x303030), rgb(0x383838)
	default:
		n.street, n.place, n.area, n.water, n.park = rgb(0x5f584d), rgb(0x57534c), rgb(0x847b6c), rgb(0x2f6690), rgb(0x456b3a)
	}
	green, _ := streets.Paint(basemap.Green, 1)
	n.green = green.Fill
	return n
}

// On returns the look over a map that is drawn in t.
func (n Names) On(t *Theme) Names {
	n.land = Over(t.Land, t.Paper)
	n.sea, n.green = Over(t.Sea, t.Paper), Over(n.green, n.land)
	return n
}

// Text returns an empty text in the colours of a kind of name.
func (n Names) Text(kind basemap.NameKind, onWater bool) scene.Text {
	ink, given, ground := n.street, n.style.Text, n.land
	switch kind {
	case basemap.CountryName, basemap.RegionName, basemap.DistrictName, basemap.Coordinate:
		ink = n.area
	case basemap.CityName, basemap.TownName, basemap.VillageName:
		ink = n.place
	case basemap.RiverName, basemap.WaterName:
		ink, given = n.water, n.style.Water
	case basemap.ParkName:
		ink, given, ground = n.park, n.style.Park, n.green
	}
	if onWater {
		ground = n.sea
	}
	text := scene.Text{Halo: ground, HaloWidth: n.HaloWidth}
	if n.style.Halo != nil {
		text.Halo = color.NRGBA(*n.style.Halo)
	}
	text.Color = legibleOn(Over(text.Halo, ground), ink)
	if given != nil {
		text.Color = color.NRGBA(*given)
	}
	return text
}

// legibleOn moves an ink toward black or white, if it would be lost on a ground that the user has coloured.
func legibleOn(ground, ink color.NRGBA) color.NRGBA {
	pole := rgb(0x000000)
	if white := rgb(0xffffff); contrast(white, ground) > contrast(pole, ground) {
		pole = white
	}
	legible := ink
	for share := 0.1; share <= 1 && contrast(legible, ground) < minLineContrast; share += 0.1 {
		legible = Over(Faded(pole, share), ink)
	}
	return legible
}
