package underlay

import (
	"fmt"
	"image/color"
	"strconv"

	"github.com/orbitlabel/orbitlabel/config"
	"github.com/orbitlabel/orbitlabel/internal/basemap"
	"github.com/orbitlabel/orbitlabel/internal/scene"
)

// styleOf reads a feature's properties by the simplestyle 1.1 convention, and lays the
// configuration's style over them. The warning is of a fault that leaves the feature drawable.
func styleOf(properties map[string]string, configured config.LayerStyle) (_ *basemap.Style, warning string, _ error) {
	s := simplestyle{properties: properties}
	style := &basemap.Style{Fill: s.color("fill"), Stroke: s.color("stroke"), FillOpacity: 1}
	if style.Fill != nil {
		style.FillOpacity = 0.6 // simplestyle's default
	}
	style.FillOpacity = s.opacity("fill-opacity", style.FillOpacity)
	style.StrokeOpacity = s.opacity("stroke-opacity", 1)
	if properties["stroke-width"] != "" {
		style.Width = new(scene.Pixel * s.number("stroke-width", 0, largest))
	}

	if configured.Fill != nil {
		style.Fill, style.FillOpacity = new(color.NRGBA(*configured.Fill)), 1
	}
	if configured.Stroke != nil {
		style.Stroke, style.StrokeOpacity = new(color.NRGBA(*configured.Stroke)), 1
	}
	if configured.StrokeWidth != nil {
		style.Width = new(float64(*configured.StrokeWidth))
	}
	return style, s.warning, s.err
}

// largest is the widest stroke, and the highest opacity that may be meant as a percentage.
const largest = 100

// simplestyle reads style properties, and keeps the last fault.
type simplestyle struct {
	properties map[string]string
	warning    string
	err        error
}

func (s *simplestyle) color(key string) *color.NRGBA {
	text := s.properties[key]
	if text == "" {
		return nil
	}
	var c config.Color
	if c.UnmarshalText([]byte(text)) != nil && c.UnmarshalText([]byte("#"+text)) != nil { // the # is optional
		s.err = fmt.Errorf("%s is %q; write a colour such as #2f6690, or remove the property", key, text)
	}
	return new(color.NRGBA(c))
}

func (s *simplestyle) opacity(key string, fallback float64) float64 {
	opacity := s.number(key, fallback, 1)
	if opacity > 1 {
		s.warning = fmt.Sprintf("%s is %g, which is drawn as opaque; simplestyle allows 0 to 1, so write %.4g for %[2]g%%", key, opacity, opacity/100)
	}
	return min(opacity, 1)
}

func (s *simplestyle) number(key string, fallback float64, allowed int) float64 {
	text := s.properties[key]
	if text == "" {
		return fallback
	}
	number, err := strconv.ParseFloat(text, 64)
	if err != nil || !(0 <= number && number <= largest) {
		s.err = fmt.Errorf("%s is %q; write a number from 0 to %d, or remove the property", key, text, allowed)
	}
	return number
}
