package underlay

import (
	"context"
	"fmt"
	"hash"
	"path/filepath"

	"github.com/orbitlabel/orbitlabel/config"
	"github.com/orbitlabel/orbitlabel/ingest"
	"github.com/orbitlabel/orbitlabel/internal/basemap"
)

// layer is a user's file of polygons and lines, as a [basemap.Source].
type layer struct {
	name, sha256 string
	crs          string // by --crs, which may have placed it
	legend       string
	features     []layerFeature
	warnings     []string
}

type layerFeature struct {
	class    basemap.Class
	geometry *basemap.Layer
	style    *basemap.Style
}

func readLayer(ctx context.Context, path string, opts ingest.Options, configured config.LayerStyle) (*layer, error) {
	file, err := ingest.ReadLayer(ctx, path, opts)
	if err != nil {
		return nil, err
	}
	l := &layer{name: filepath.Base(path), sha256: file.SHA256, crs: opts.Fields.CRS, legend: configured.Legend}
	for i, shape := range file.Shapes {
		class := basemap.LayerArea
		switch shape.Geometry.Dimensions() {
		case 0:
			continue
		case 1:
			class = basemap.LayerLine
		}
		style, warning, err := styleOf(shape.Properties, configured)
		if err != nil {
			return nil, fmt.Errorf("%s: feature %d: %w", path, i+1, err)
		}
		if warning != "" && l.warnings == nil { // the others are most likely the same
			l.warnings = []string{fmt.Sprintf("%s: feature %d: %s", l.name, i+1, warning)}
		}
		l.features = append(l.features, layerFeature{class, basemap.NewLayer(shape.Geometry, opts.Planar), style})
	}
	if len(l.features) == 0 {
		return nil, fmt.Errorf("%s has no polygons or lines; a file of points is an input, not a basemap", path)
	}
	for _, warning := range file.Warnings {
		l.warnings = append(l.warnings, l.name+": "+warning)
	}
	return l, nil
}

func (l *layer) Content(_ context.Context, view basemap.View) (basemap.Content, error) {
	content := basemap.Content{Warnings: l.warnings}
	for _, f := range l.features {
		shapes := f.geometry.In(view)
		if len(shapes.Areas)+len(shapes.Lines) > 0 {
			content.Features = append(content.Features, basemap.Feature{Class: f.class, Shapes: shapes, Style: f.style})
		}
	}
	return content, nil
}

// Fingerprint covers the name too, since the configuration styles a layer by it.
func (l *layer) Fingerprint(_ context.Context, h hash.Hash, _ func() basemap.View) error {
	_, err := fmt.Fprintf(h, "layer %q %s%s\n", l.name, l.sha256, l.crs)
	return err
}
