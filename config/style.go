package config

import (
	"errors"
	"fmt"
	"math"
)

// Style overrides the theme. It is set in the configuration file only; nil keeps the theme's choice.
type Style struct {
	// The page.
	Background *Color `key:"background" placeholder:"COLOR"`
	// The title and other main text.
	Text *Color `key:"text" placeholder:"COLOR"`
	// The subtitle, scale bar and credit.
	MutedText *Color `key:"muted-text" placeholder:"COLOR"`
	// Seas and lakes.
	Sea *Color `key:"sea" placeholder:"COLOR"`
	// Land.
	Land *Color `key:"land" placeholder:"COLOR"`
	// Coasts and shores.
	Coast *Color `key:"coast" placeholder:"COLOR"`
	// Borders between countries.
	Border *Color `key:"border" placeholder:"COLOR"`
	// Borders between states, provinces and other regions.
	RegionBorder *Color `key:"region-border" placeholder:"COLOR"`
	// Rivers.
	River *Color `key:"river" placeholder:"COLOR"`
	// The ring behind text labels.
	Ring *Color `key:"ring" placeholder:"COLOR"`
	// The text in the ring.
	RingText *Color `key:"ring-text" placeholder:"COLOR"`
	// Leaders.
	Leader *Color `key:"leader" placeholder:"COLOR"`
	// The dots of labelled features.
	Dot *Color `key:"dot" placeholder:"COLOR"`
	// The dots of unlabelled features.
	SmallDot *Color `key:"small-dot" placeholder:"COLOR"`
	// Highlighted features.
	Accent *Color `key:"accent" placeholder:"COLOR"`
	// A donut's sector for all that it does not show.
	Other *Color `key:"other" placeholder:"COLOR"`

	// The colours that donuts and color-by draw on.
	Palette []Color `key:"palette" placeholder:"COLOR"`
	// The colour of one value of the color-by field, or of one label in a donut without it.
	Colors map[string]Color `key:"colors" placeholder:"COLOR" order:"ColorOrder"`
	// The values that a legend lists first, in this order. [Load] notes here the order of the colours in the file.
	ColorOrder []string `key:"-" json:",omitempty"`

	// The colours of shade, from low to high; the classes are spread evenly over them.
	Shades []Color `key:"shades" placeholder:"COLOR"`
	// The rising numbers at which shade's classes begin; without them, round ones that suit the data.
	ShadeBreaks []float64 `key:"shade-breaks" placeholder:"NUMBER"`
	// Places and dots that have no number for shade.
	NoData *Color `key:"no-data" placeholder:"COLOR"`

	// The width of leaders.
	LeaderWidth *Length `key:"leader-width" placeholder:"LENGTH" min:"0.01mm" max:"10mm"`
	// The width of coasts and shores.
	CoastWidth *Length `key:"coast-width" placeholder:"LENGTH" min:"0" max:"10mm"`
	// The width of borders.
	BorderWidth *Length `key:"border-width" placeholder:"LENGTH" min:"0" max:"10mm"`
	// The width of borders between regions; without it, in proportion to border-width.
	RegionBorderWidth *Length `key:"region-border-width" placeholder:"LENGTH" min:"0" max:"10mm"`
	// The width of rivers.
	RiverWidth *Length `key:"river-width" placeholder:"LENGTH" min:"0" max:"10mm"`
	// The radius of labelled features' dots.
	DotRadius *Length `key:"dot-radius" placeholder:"LENGTH" min:"0.05mm" max:"10mm"`
	// The radius of unlabelled features' dots.
	SmallDotRadius *Length `key:"small-dot-radius" placeholder:"LENGTH" min:"0.05mm" max:"10mm"`

	// How values are written; with nothing set, large ones are shortened, as in 415k.
	Values ValueFormat `key:"values"`

	// The look of the names on the map.
	MapNames MapNameStyle `key:"map-names"`

	// The look of a basemap file, by its base name; beats its simplestyle properties.
	Layers map[string]LayerStyle `key:"layers"`
	// The inks that a PDF has in place of an opaque colour. [Load] notes here each colour that is written as
	// cmyk(0,80,100,10).
	Inks map[Color]CMYK `key:"-" json:",omitempty"`
	// The look of one class of a street map, by the name of its group in the SVG.
	Streets map[string]StreetStyle `key:"streets"`
}

func (s Style) checkShades() error {
	const most = 11
	if len(s.Shades) == 1 {
		return errors.New("style.shades has one colour; give at least two, from low to high")
	}
	if len(s.ShadeBreaks) > most {
		return fmt.Errorf("style.shade-breaks has %d numbers; give at most %d, since readers cannot tell more shades apart", len(s.ShadeBreaks), most)
	}
	last := math.Inf(-1)
	for _, number := range s.ShadeBreaks {
		if !(number > last) || math.IsInf(number, 0) {
			return fmt.Errorf("style.shade-breaks has %v; give finite numbers, each larger than the one before", number)
		}
		last = number
	}
	return nil
}

// ValueFormat says how values are written. With nothing set, large values are shortened, as in 415k.
type ValueFormat struct {
	// Text before each value, such as $.
	Prefix string `key:"prefix" placeholder:"TEXT"`
	// Text after each value, such as %.
	Unit string `key:"unit" placeholder:"TEXT"`
	// The number of decimal places.
	Decimals *int `key:"decimals" placeholder:"N" min:"0" max:"12"`
	// The mark between groups of three digits.
	Thousands *string `key:"thousands-separator" placeholder:"TEXT"`
	// The mark before the decimals.
	Decimal *string `key:"decimal-separator" placeholder:"TEXT"`
}

// LayerStyle is the look of one basemap file.
type LayerStyle struct {
	// The inside of the file's polygons.
	Fill *Color `key:"fill" placeholder:"COLOR"`
	// The file's lines and the edges of its polygons.
	Stroke *Color `key:"stroke" placeholder:"COLOR"`
	// The width of those lines and edges.
	StrokeWidth *Length `key:"stroke-width" placeholder:"LENGTH" min:"0" max:"10mm"`
	// What the legend calls the file; without it, the legend has no entry for it.
	Legend string `key:"legend" placeholder:"TEXT"`
}

// StreetStyle is the look of one class of a street map.
type StreetStyle struct {
	// The inside of the class's areas.
	Fill *Color `key:"fill" placeholder:"COLOR"`
	// Its lines, and the edges of water and buildings.
	Stroke *Color `key:"stroke" placeholder:"COLOR"`
	// The width of those at every scale; for a casing, what shows on each side of the road.
	StrokeWidth *Length `key:"stroke-width" placeholder:"LENGTH" min:"0" max:"10mm"`
}

func (v ValueFormat) check() error {
	if v.Decimal != nil && (*v.Decimal == "" || v.Thousands != nil && *v.Thousands == *v.Decimal) {
		return errors.New("style.values.decimal-separator must not be empty, nor the same as thousands-separator")
	}
	return nil
}
