package streets_test

import (
	"math"
	"slices"
	"testing"

	"github.com/paulmach/orb"
	"github.com/paulmach/orb/maptile"

	"github.com/orbitlabel/orbitlabel/internal/scene"
	"github.com/orbitlabel/orbitlabel/internal/testkit/tiletest"
	"github.com/orbitlabel/orbitlabel/layout"
)

type tags = map[string]any

func mapNames(f *layout.Figure) (texts []scene.Text) {
	for _, item := range f.Scene.Items {
		if group, ok := item.(scene.Group); ok && group.ID == "map-names" {
			for _, text := range group.Items {
				texts = append(texts, text.(scene.Text))
			}
		}
	}
	return texts
}

func wantNames(t *testing.T, f *layout.Figure, want ...string) {
	t.Helper()
	var got []string
	for _, text := range mapNames(f) {
		got = append(got, text.Content)
	}
	if slices.Sort(got); !slices.Equal(got, slices.Sorted(slices.Values(want))) {
		t.Errorf("the map names %q, want %q", got, want)
	}
}

// town returns a block of tiles with the same features, in the schema that a layer marks.
func town(mark string, features ...tiletest.Feature) tiletest.Archive {
	a := block(corner, features...)
	a.Layers = []string{mark}
	return a
}

func across(y float64) orb.LineString { return orb.LineString{{-64, y}, {4160, y}} }

func TestEverySchemaHasNames(t *testing.T) {
	street, tunnel, river := across(400), across(800), across(3700)
	park, lake := tiletest.Square(1100, 1900), tiletest.Square(2300, 3100)
	inPark, inLake, district := orb.Point{1500, 1500}, orb.Point{2700, 2700}, orb.Point{2800, 1300}
	f := func(layer string, g orb.Geometry, key, name string, pairs ...any) tiletest.Feature {
		all := tags{}
		for pair := range slices.Chunk(append(pairs, key, name), 2) {
			all[pair[0].(string)] = pair[1]
		}
		return tiletest.Feature{Layer: layer, Geometry: g, Tags: all}
	}
	for schema, a := range map[string]tiletest.Archive{
		"Protomaps 2": town("earth",
			f("roads", street, "name", "High Street", "highway", "primary"), f("roads", tunnel, "name", "Tunnel", "highway", "primary", "pmap:level", -1),
			f("physical_line", river, "name", "Avon", "waterway", "river"), f("landuse", park, "name", "Green", "leisure", "park"),
			f("water", lake, "name", "Mere"), f("places", district, "name", "Soho", "place", "neighbourhood")),
		"Protomaps 4": town("earth",
			f("roads", street, "name", "High Street", "kind_detail", "primary"), f("roads", tunnel, "name", "Tunnel", "kind", "highway", "is_tunnel", true),
			f("water", river, "name", "Avon", "kind", "river"), f("landuse", park, "kind", "park"), f("pois", inPark, "name", "Green", "kind", "park"),
			f("pois", district, "name", "Yard", "kind", "garden"), f("water", lake, "kind", "lake"), f("water", inLake, "name", "Mere", "kind", "lake"),
			f("places", district, "name", "Soho", "kind", "neighbourhood", "kind_detail", "suburb")),
		"OpenMapTiles": town("transportation",
			f("transportation_name", street, "name:latin", "High Street", "class", "primary"), f("transportation_name", tunnel, "name", "Ferry", "class", "ferry"),
			f("waterway", river, "name", "Avon", "class", "river"), f("landcover", park, "class", "grass"), f("poi", inPark, "name", "Green", "subclass", "park"),
			f("water", lake, "class", "lake"), f("water_name", inLake, "name", "Mere"), f("place", district, "name", "Soho", "class", "quarter")),
		"Shortbread": town("streets",
			f("street_labels", street, "name", "High Street", "kind", "primary"), f("street_labels", tunnel, "name", "Tunnel", "kind", "primary", "tunnel", true),
			f("street_labels", across(3400), "name", "Ramp", "kind", "primary_link"), f("land", park, "kind", "park"), f("pois", inPark, "name", "Green", "leisure", "park"),
			f("water_lines_labels", river, "name", "Avon", "kind", "river"), f("water_polygons", lake, "kind", "water"),
			f("water_polygons_labels", inLake, "name", "Mere", "kind", "water"), f("place_labels", district, "name", "Soho", "kind", "suburb")),
		"Mapbox 7": town("road",
			f("road_label", street, "name", "High Street", "class", "primary"), f("road_label", tunnel, "name", "Ramp", "class", "motorway_link"),
			f("waterway_label", river, "name", "Avon", "class", "river"), f("landuse", park, "class", "park"), f("poi_label", inPark, "name", "Green", "type", "Park"),
			f("water", lake, "class", ""), f("water_label", inLake, "name", "Mere"), f("place_label", district, "name", "Soho", "type", "neighbourhood")),
		"Mapbox 8": town("road",
			f("road", street, "name", "High Street", "class", "primary"), f("road", tunnel, "name", "Tunnel", "class", "primary", "structure", "tunnel"),
			f("natural_label", river, "name", "Avon", "class", "river"), f("landuse", park, "class", "park"), f("poi_label", inPark, "name", "Green", "type", "Park"),
			f("water", lake, "class", ""), f("natural_label", inLake, "name", "Mere", "class", "water"), f("place_label", district, "name", "Soho", "type", "suburb")),
	} {
		t.Run(schema, func(t *testing.T) {
			want := []string{"High Street", "Avon", "Mere", "Soho", "Green"} // once, though every tile has them
			wantNames(t, around(t, corner, "2km", a), want...)
			wantNames(t, around(t, corner, "2km", a, "map-names: none"))
		})
	}
}

func highStreet(line orb.LineString, names tags) tiletest.Feature {
	names["kind"] = "primary"
	return tiletest.Feature{Layer: "street_labels", Geometry: line, Tags: names}
}

func TestNamesAreInTheReadersLanguage(t *testing.T) {
	a := town("streets", highStreet(across(400), tags{"name": "Ερμού", "name_en": "Ermou", "name_de": "Hermesstraße", "name:ru": "Эрму"}))
	for locale, want := range map[string]string{`""`: "Ερμού", "de-AT": "Hermesstraße", "ru": "Эрму", "fr": "Ermou", "bg": "Ερμού"} {
		wantNames(t, around(t, corner, "2km", a, "locale: "+locale), want)
	}
}

func TestACopyOfTheLocalNameIsNoTranslation(t *testing.T) {
	a := town("streets", highStreet(across(400), tags{"name": "Ερμού", "name_en": "Ερμού", "name_de": "Ερμού", "name:latin": "Ermou"}))
	wantNames(t, around(t, corner, "2km", a, "locale: de"), "Ermou")
}

func TestANameThatNoFontHasGivesWay(t *testing.T) {
	const unassigned = "\U000E0FFD\U0003FFF0"
	f := around(t, corner, "2km", town("streets",
		highStreet(across(400), tags{"name": unassigned, "name_en": "Main Road"}), highStreet(across(2000), tags{"name": "Via " + unassigned})))
	wantNames(t, f, "Main Road")
}

func TestWhatTheRingNamesIsNotNamedAgain(t *testing.T) {
	a := town("streets", highStreet(across(400), tags{"name": "Ici", "name_en": "HÉRE"}), highStreet(across(2000), tags{"name": "There"}))
	wantNames(t, around(t, corner, "2km", a), "There")
	wantNames(t, around(t, corner, "2km", a, "label: '{name} (closed)'"), "There")
}

func TestAStreetIsJoinedAcrossTiles(t *testing.T) {
	const name = "Avenue of the Americas" // longer than either half
	a, names := town("streets"), tags{"name": name}
	a.Tiles[maptile.New(corner.X-1, corner.Y, corner.Z)] = tiletest.Tile(highStreet(orb.LineString{{3000, 2000}, {4160, 2000}}, names))
	a.Tiles[corner] = tiletest.Tile(highStreet(orb.LineString{{1100, 2000}, {-64, 2000}}, names))
	f := around(t, corner, "2km", a)
	wantNames(t, f, name)
	for _, text := range mapNames(f) {
		if line := text.Lines[0]; len(text.Lines) > 1 || math.Abs(line.Angle) > 0.01 || math.Abs(line.Middle.X-f.Disk.CX) > 2 {
			t.Errorf("the name has %d lines, the first at %v and %v radians; want one, level over the tiles' edge", len(text.Lines), line.Middle, line.Angle)
		}
	}
}
