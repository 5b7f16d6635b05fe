package streets

import (
	"fmt"
	"slices"
	"strings"

	"github.com/orbitlabel/orbitlabel/internal/basemap"
	"github.com/orbitlabel/orbitlabel/internal/basemap/mvt"
)

// This file knows the layers and tags of the common vector tile schemas, and sorts their
// features into the classes of a street map.

// A Schema is a convention for what vector tiles hold.
type Schema struct {
	Name    string
	Credit  string // owed to its authors, besides OpenStreetMap's
	Deepest int    // the last zoom that its tilesets usually have

	LayerCredits map[string]string // owed where a layer is drawn

	marks  []string // layers that no other schema has
	others []string // the rest of the layers that are not drawn
	rules  map[string]Rule
}

// A Rule returns the class of a feature of one layer, or "" for one that is not drawn.
type Rule func(*mvt.Feature) basemap.Class

// Rule returns the rule for a layer, or nil if nothing in it is drawn.
func (s *Schema) Rule(layer string) Rule { return s.rules[layer] }

func all() []*Schema { return []*Schema{protomaps(), openMapTiles(), shortbread(), mapboxStreets()} }

// Detect returns the schema of a tileset that has these layers.
func Detect(layers []string) (*Schema, error) {
	for _, s := range all() {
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

// DetectInTile is [Detect] for one tile, which may have too few layers to tell: open sea has only
// "water". Any schema that has them all will then do, and sure is false.
func DetectInTile(layers []string) (s *Schema, sure bool, err error) {
	if s, err = Detect(layers); err == nil {
		return s, true, nil
	}
	for _, s := range all() {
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

func always(geometry mvt.Type, class basemap.Class) Rule {
	return func(f *mvt.Feature) basemap.Class { return only(f, geometry, class) }
}

// cover returns the rule for a layer of land use: the first of the keys with a known value decides.
func cover(keys ...string) Rule {
	return func(f *mvt.Feature) basemap.Class {
		for _, key := range keys {
			if class := landClass(f.Tag(key)); class != "" {
				return only(f, mvt.Polygons, class)
			}
		}
		return ""
	}
}

func words(text string) []string { return strings.Fields(text) }
