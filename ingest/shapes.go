package ingest

import (
	"context"
	"errors"
	"fmt"

	"github.com/paulmach/orb"
	"github.com/paulmach/orb/project"

	"github.com/orbitlabel/orbitlabel/ingest/internal/charset"
	"github.com/orbitlabel/orbitlabel/ingest/internal/geojson"
	"github.com/orbitlabel/orbitlabel/ingest/internal/geometry"
	"github.com/orbitlabel/orbitlabel/ingest/internal/limit"
	"github.com/orbitlabel/orbitlabel/ingest/internal/source"
	"github.com/orbitlabel/orbitlabel/ingest/internal/tidy"
)

// Shape is a geometry of a basemap layer, with its properties as text.
type Shape struct {
	Geometry   orb.Geometry
	Properties map[string]string // without those that are null or empty
}

// ReadShapes reads a GeoJSON file whole, and returns its shapes and its SHA-256. Features with null
// or empty geometry are left out; a malformed geometry is an error. Unless the map is planar, the
// shapes are in degrees.
func ReadShapes(ctx context.Context, path string, planar bool) (shapes []Shape, sha256 string, err error) {
	l, err := readSource(ctx, path, nil, charset.Encoding{}, func(src *source.Source) (*layer, error) {
		l := &layer{planar: planar}
		return l, l.read(src)
	})
	if err != nil {
		return nil, "", err
	}
	return l.shapes, l.sha256, nil
}

// roughWorld is generous, since outlines often overshoot a pole or the antimeridian.
var roughWorld = orb.Bound{Min: orb.Point{-540, -91}, Max: orb.Point{540, 91}}

type layer struct {
	planar bool
	shapes []Shape
	size   int // roughly, in memory
	sha256 string
}

func (l *layer) read(src *source.Source) error {
	if !src.JSON {
		return errors.New("a basemap must be GeoJSON")
	}
	parser := geojson.Parser{Planar: l.planar}
	crs, err := parser.Scan(src, l.add)
	if err != nil {
		return err
	}
	if len(l.shapes) == 0 {
		return errors.New("it has no feature with a geometry")
	}
	l.sha256 = src.SHA256()
	for i := range l.shapes {
		shape := &l.shapes[i]
		if crs == geometry.WebMercator {
			shape.Geometry = project.Geometry(shape.Geometry, project.Mercator.ToWGS84)
		}
		if bound := shape.Geometry.Bound(); !l.planar && !roughWorld.Union(bound).Equal(roughWorld) {
			return fmt.Errorf("a shape reaches from %s to %s, which is not longitude and latitude; if the axes are not swapped, "+
				"convert the file with `ogr2ogr -s_srs EPSG:CODE -t_srs EPSG:4326`, or give --projection planar", pointText(bound.Min), pointText(bound.Max))
		}
	}
	return nil
}

func (l *layer) add(f *geojson.Feature) error {
	const shapeSize, propertySize = 400, 80
	if f.Malformed {
		return fmt.Errorf("%w; mend or remove the feature", geometry.ErrUnreadable)
	}
	if f.Geometry == nil {
		return nil
	}
	shape := Shape{f.Geometry, make(map[string]string, len(f.Properties))}
	l.size += shapeSize + geometry.Size(f.Geometry)
	for _, p := range f.Properties {
		if text := tidy.Normal(tidy.Trim(p.Text)); len(text) > 0 {
			shape.Properties[string(p.Name)] = string(text)
			l.size += propertySize + len(p.Name) + len(text)
		}
	}
	if l.shapes = append(l.shapes, shape); l.size > limit.Layer {
		return limit.ErrLayer
	}
	return nil
}
