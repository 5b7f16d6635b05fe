package layout

import (
	"context"
	"fmt"
	"image/color"
	"maps"
	"path/filepath"
	"slices"
	"strconv"

	"github.com/orbitlabel/orbitlabel/config"
	"github.com/orbitlabel/orbitlabel/ingest"
	"github.com/orbitlabel/orbitlabel/internal/basemap"
	"github.com/orbitlabel/orbitlabel/internal/scene"
	"github.com/orbitlabel/orbitlabel/layout/internal/theme"
)

// builtin is the --basemap that stands for the embedded one.
const builtin = "builtin"

// layer is one of the user's basemap files.
type layer struct {
	name, sha256 string
	features     []layerFeature
}

type layerFeature struct {
	geometry *basemap.Layer
	paint    scene.Paint
}

func (c *Composer) readLayers(ctx context.Context) ([]layer, error) {
	var layers []layer
	unused := maps.Clone(c.job.Style.Layers)
	for _, path := range c.job.Page.Basemaps {
		if path == none || path == builtin {
			continue
		}
		l, err := c.readLayer(ctx, path)
		if err != nil {
			return nil, fmt.Errorf("--basemap: %w", err)
		}
		layers = append(layers, l)
		delete(unused, l.name)
	}
	if len(unused) > 0 {
		return nil, fmt.Errorf("%w: style.layers has %q, which is the name of no --basemap file", ingest.ErrSettings, slices.Min(slices.Collect(maps.Keys(unused))))
	}
	return layers, nil
}

func (c *Composer) readLayer(ctx context.Context, path string) (layer, error) {
	planar := c.job.Figures.Planar()
	shapes, sum, err := ingest.ReadShapes(ctx, path, planar)
	if err != nil {
		return layer{}, err
	}
	l := layer{name: filepath.Base(path), sha256: sum}
	for i, shape := range shapes {
		if shape.Geometry.Dimensions() == 0 {
			continue
		}
		paint, err := c.layerPaint(shape, c.job.Style.Layers[l.name])
		if err != nil {
			return layer{}, fmt.Errorf("%s: feature %d: %w", path, i+1, err)
		}
		l.features = append(l.features, layerFeature{basemap.NewLayer(shape.Geometry, planar), paint})
	}
	if len(l.features) == 0 {
		return layer{}, fmt.Errorf("%s has no polygons or lines; a file of points is an input, not a basemap", path)
	}
	return l, nil
}

// layerPaint starts from the theme, and applies the shape's simplestyle properties and then the
// configuration's style.
func (c *Composer) layerPaint(shape ingest.Shape, style config.LayerStyle) (scene.Paint, error) {
	const pixel = 25.4 / 96
	paint := scene.Paint{Fill: c.theme.LayerFill, Stroke: c.theme.LayerLine, Width: c.theme.BorderWidth}
	if shape.Geometry.Dimensions() == 1 {
		paint.Width *= 3 // unlike both borders and leaders
	}
	fillOpacity := 1.0
	if shape.Properties["fill"] != "" {
		fillOpacity = 0.6 // simplestyle's default
	}
	properties := simplestyle{properties: shape.Properties}
	paint.Fill = theme.Faded(properties.color("fill", paint.Fill), properties.number("fill-opacity", fillOpacity))
	paint.Stroke = theme.Faded(properties.color("stroke", paint.Stroke), properties.number("stroke-opacity", 1))
	paint.Width = pixel * properties.number("stroke-width", paint.Width/pixel)

	if style.Fill != nil {
		paint.Fill = color.NRGBA(*style.Fill)
	}
	if style.Stroke != nil {
		paint.Stroke = color.NRGBA(*style.Stroke)
	}
	if style.StrokeWidth != nil {
		paint.Width = float64(*style.StrokeWidth)
	}
	return paint, properties.err
}

// simplestyle reads style properties, and keeps the last fault.
type simplestyle struct {
	properties map[string]string
	err        error
}

func (s *simplestyle) color(key string, fallback color.NRGBA) color.NRGBA {
	text := s.properties[key]
	if text == "" {
		return fallback
	}
	var c config.Color
	if c.UnmarshalText([]byte(text)) != nil && c.UnmarshalText([]byte("#"+text)) != nil { // the # is optional
		s.err = fmt.Errorf("%s is %q; write a colour such as #2f6690, or remove the property", key, text)
	}
	return color.NRGBA(c)
}

func (s *simplestyle) number(key string, fallback float64) float64 {
	const largest = 100
	text := s.properties[key]
	if text == "" {
		return fallback
	}
	number, err := strconv.ParseFloat(text, 64)
	if err != nil || !(0 <= number && number <= largest) {
		s.err = fmt.Errorf("%s is %q; write a number from 0 to %d, or remove the property", key, text, largest)
	}
	return number
}
