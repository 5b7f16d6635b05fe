package ingest

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"maps"
	"regexp"
	"slices"
	"strings"
	"sync"

	"github.com/paulmach/orb"

	"github.com/orbitlabel/orbitlabel/ingest/internal/columns"
	"github.com/orbitlabel/orbitlabel/ingest/internal/query"
	"github.com/orbitlabel/orbitlabel/ingest/internal/say"
	"github.com/orbitlabel/orbitlabel/internal/address"
	"github.com/orbitlabel/orbitlabel/internal/territory"
)

// readOwnPlaces reads the polygons or points of --places, if that names a file.
func (sel *selection) readOwnPlaces(ctx context.Context) ([]*territory.Place, error) {
	path := sel.Fields.PlacesFile()
	if path == "" {
		return nil, nil
	}
	l, err := readLayer(ctx, path, sel.Options, layer{ids: true, preferred: sel.Fields.Layer})
	if err != nil {
		return nil, err
	}
	var own []*territory.Place
	var merged []string
	if !slices.ContainsFunc(l.shapes, hasPolygons) {
		own, err = ownPoints(l.shapes, sel.Fields.PlaceKey)
	} else {
		own, merged, err = ownPlaces(l.shapes, sel.Fields.PlaceKey, sel.Planar)
	}
	if len(merged) > 0 && sel.Fields.PlaceKey == "" {
		l.info.Warnings = append(l.info.Warnings, fmt.Sprintf("polygons that share a name are taken for one place: %s; "+
			"say which field identifies a place with --place-key", say.Examples(merged, 3)))
	}
	sel.ownWarnings = append(sel.ownWarnings, l.namedWarnings(path)...)
	return own, inFile(address.Shown(path), err)
}

// ownPlaces makes one place of the polygons that share a key, in the order of the file. It also lists
// the places that are made of several.
func ownPlaces(shapes []Shape, keyField string, planar bool) (_ []*territory.Place, merged []string, _ error) {
	shapes = slices.DeleteFunc(shapes, func(s Shape) bool { return !hasPolygons(s) })
	keyField, nameField, err := keyAndName(shapes, keyField)
	if err != nil {
		return nil, nil, err
	}
	var keys []string
	var repeated say.Distinct
	parts, names := map[string]orb.MultiPolygon{}, map[string]string{}
	for i, s := range shapes {
		key, name := s.Properties[keyField], s.Properties[nameField]
		switch {
		case key == "":
			return nil, nil, fmt.Errorf("polygon %d has no %q; fill it in, or choose another --place-key", i+1, keyField)
		case parts[key] == nil:
			keys, names[key] = append(keys, key), name
		case names[key] != name: // the name is that of a part
			names[key] = ""
		default:
			repeated.Add([]byte(key))
		}
		parts[key] = append(parts[key], polygonsOf(s.Geometry)...)
	}
	places := make([]*territory.Place, len(keys))
	for i, key := range keys {
		places[i], err = territory.New(key, parts[key], planar)
		if err != nil {
			return nil, nil, fmt.Errorf("%w; mend or remove it", err)
		}
		places[i].Name = cmp.Or(names[key], key)
	}
	territory.Collect(places)
	return places, repeated.List, nil
}

// ownPoints makes a place of each point. Those that share a key stay apart, so that a row with that key is ambiguous.
func ownPoints(shapes []Shape, keyField string) (places []*territory.Place, _ error) {
	shapes = slices.DeleteFunc(shapes, func(s Shape) bool { b := s.Geometry.Bound(); return b.Min != b.Max })
	if len(shapes) == 0 {
		return nil, errors.New("it has no polygons or points, which --places needs")
	}
	keyField, nameField, err := keyAndName(shapes, keyField)
	if err != nil {
		return nil, err
	}
	type site struct {
		key string
		at  orb.Point
	}
	seen := map[site]bool{}
	for _, s := range shapes {
		if at := (site{s.Properties[keyField], s.Geometry.Bound().Min}); at.key != "" && !seen[at] {
			seen[at], places = true, append(places, territory.NewPoint(territory.Custom, at.key, cmp.Or(s.Properties[nameField], at.key), at.at))
		}
	}
	if places == nil {
		return nil, fmt.Errorf("no point has a %q; choose another --place-key", keyField)
	}
	return places, nil
}

// fillKey gives each shape a property that is called by a template, and holds what the template makes of its fields.
func fillKey(shapes []Shape, fields []string, text string) error {
	template, err := query.ParseTemplate(text)
	if err != nil {
		return say.SettingsErrorf("--place-key %q: %w", text, err)
	}
	names := make([]string, len(template.Fields))
	for i, field := range template.Fields {
		at := columns.Find(fields, field)
		if at < 0 {
			return say.UnknownField("--place-key", field, fields)
		}
		names[i] = fields[at]
	}
	for _, s := range shapes {
		s.Properties[text] = string(template.Append(nil, func(i int) []byte { return []byte(s.Properties[names[i]]) }))
	}
	return nil
}

// keyAndName finds the field that the user means as the key, and the one that holds names, if any.
func keyAndName(shapes []Shape, given string) (key, name string, _ error) {
	seen := map[string]bool{}
	for _, s := range shapes {
		for field := range s.Properties {
			seen[field] = true
		}
	}
	fields := slices.Sorted(maps.Keys(seen))
	name = nameAmong(fields)
	at := columns.Find(fields, cmp.Or(given, name, "id"))
	switch {
	case at < 0 && strings.ContainsAny(given, "{}"):
		return given, name, fillKey(shapes, fields, given)
	case at < 0 && given != "":
		return "", "", say.UnknownField("--place-key", given, fields)
	case at < 0:
		return "", "", say.SettingsErrorf("no field is called name or id; say which identifies a place with --place-key, from %s", say.List(fields))
	case given == "" && name != "":
		return finerKey(shapes, fields, name), name, nil
	case columns.RankLabel(fields[at]) > 0:
		name = fields[at]
	}
	return fields[at], name, nil
}

// nameAmong returns the field that most likely holds names, or "".
func nameAmong(fields []string) (name string) {
	rank := 0
	for _, field := range fields {
		if r := columns.RankLabel(field); r > rank {
			name, rank = field, r
		}
	}
	return name
}

// finerKey returns the field of names, unless an identifier shows that two places share a name. Of
// several identifiers it heeds the coarsest, since one that numbers the polygons parts a place's islands too.
func finerKey(shapes []Shape, fields []string, nameField string) string {
	key, fewest := nameField, len(shapes)+1
	for _, field := range fields {
		if n, ok := countKeys(shapes, field, nameField); ok && n < fewest && identifier().MatchString(field) {
			key, fewest = field, n
		}
	}
	if names, _ := countKeys(shapes, nameField, nameField); fewest == names {
		return nameField
	}
	return key
}

var identifier = sync.OnceValue(func() *regexp.Regexp {
	return regexp.MustCompile(`(?i)(id|code|cd|key|fips|insee|ags)[\d_]*$|^(id|code?|iso|gid)([\d_ ]|$)`)
})

// countKeys counts the values of a field, and reports whether each polygon has one that settles its name.
func countKeys(shapes []Shape, field, nameField string) (n int, ok bool) {
	names := map[string]string{}
	for _, s := range shapes {
		key, name := s.Properties[field], s.Properties[nameField]
		if other, seen := names[key]; key == "" || seen && other != name {
			return 0, false
		}
		names[key] = name
	}
	return len(names), true
}

func hasPolygons(s Shape) bool { return len(polygonsOf(s.Geometry)) > 0 }

func polygonsOf(g orb.Geometry) (polygons orb.MultiPolygon) {
	switch g := g.(type) {
	case orb.Polygon:
		return orb.MultiPolygon{g}
	case orb.MultiPolygon:
		return g
	case orb.Collection:
		for _, part := range g {
			polygons = append(polygons, polygonsOf(part)...)
		}
	}
	return polygons
}
