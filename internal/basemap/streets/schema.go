package streets

import (
	"fmt"
	"slices"

	"github.com/orbitlabel/orbitlabel/internal/basemap"
	"github.com/orbitlabel/orbitlabel/internal/basemap/mvt"
)

// A schema is a convention for the layers and tags of vector tiles. Its rules sort their features into
// the classes of a street map.
type schema struct {
	Name    string
	Credit  string // the attribution that its authors require, besides OpenStreetMap's
	deepest int    // the last zoom that its tilesets usually have

	layerCredits map[string]string // by layer, the attribution that is required if it is drawn

	marks  []string // layers that no other schema has
	others []string // the rest of the layers that are not drawn
	rules  map[string]layerRule
	names  map[string]nameRule
}

// A layerRule returns the class of a feature of one layer, or "" for one that is not drawn.
type layerRule func(*mvt.Feature) basemap.Class

func allSchemas() []*schema {
	return []*schema{protomaps(), openMapTiles(), shortbread(), mapboxStreets()}
}

// detectSchema returns the schema of a tileset that has these layers.
func detectSchema(layers []string) (*schema, error) {
	for _, s := range allSchemas() {
		if slices.ContainsFunc(s.marks, func(mark string) bool { return slices.Contains(layers, mark) }) {
			return s, nil
		}
	}
	const most = 8
	names := fmt.Sprintf("%.40q", layers[:min(len(layers), most)])
	if len(layers) > most {
		names += " and more"
	}
	return nil, fmt.Errorf("its schema is unknown: it has the layers %s; use tiles in the Protomaps, OpenMapTiles, Shortbread or Mapbox Streets schema", names)
}

// detectSchemaInTile is [detectSchema] for one tile, which may have too few layers to tell: open sea has only
// "water". Any schema that has them all will then do, and sure is false.
func detectSchemaInTile(layers []string) (s *schema, sure bool, err error) {
	if s, err = detectSchema(layers); err == nil {
		return s, true, nil
	}
	for _, s := range allSchemas() {
		if !slices.ContainsFunc(layers, func(layer string) bool { return s.rules[layer] == nil && !slices.Contains(s.others, layer) }) {
			return s, false, nil
		}
	}
	return nil, false, err
}

// tag returns the value of the first of the keys that a feature has.
func tag(f *mvt.Feature, keys ...string) string {
	for _, key := range keys {
		if value := f.Tag(key); value != "" {
			return value
		}
	}
	return ""
}

func isSet(value string) bool {
	return value != "" && value != "false" && value != "no" && value != "0"
}

// only returns the class if the feature has the type of geometry.
func only(f *mvt.Feature, geometry mvt.Type, class basemap.Class) basemap.Class {
	if f.Type != geometry {
		return ""
	}
	return class
}

func always(geometry mvt.Type, class basemap.Class) layerRule {
	return func(f *mvt.Feature) basemap.Class { return only(f, geometry, class) }
}

// cover returns the rule for a layer of land use: the first of the keys with a known value decides.
func cover(keys ...string) layerRule {
	return func(f *mvt.Feature) basemap.Class {
		for _, key := range keys {
			if class := landClass(f.Tag(key)); class != "" {
				return only(f, mvt.Polygons, class)
			}
		}
		return ""
	}
}
