package streets

import (
	"strings"
	"testing"

	"github.com/paulmach/orb"

	"github.com/orbitlabel/orbitlabel/internal/basemap/mvt"
	"github.com/orbitlabel/orbitlabel/internal/testkit/tiletest"
)

// Each line is a layer, a geometry, tags, and the class that is wanted or "-".
var cases = map[string]string{
	"Protomaps": `
		earth area kind=earth -
		water area kind=ocean water
		water line kind=river waterways
		water area kind=swimming_pool -
		physical_line line waterway=canal waterways
		landuse area kind=park green
		landuse area pmap:kind=other leisure=garden green
		landuse area pmap:kind=other highway=pedestrian squares
		landuse area landuse=industrial built-up
		buildings area kind=building buildings
		buildings area kind=building_part -
		roads line kind=highway kind_detail=motorway motorways
		roads line kind=highway kind_detail=motorway_link medium-roads
		roads line kind=major_road kind_detail=primary is_tunnel=true -
		roads line pmap:kind=medium_road medium-roads
		roads line pmap:kind=minor_road pmap:level=-1 -
		roads line pmap:kind=other highway=footway paths
		roads line kind=path kind_detail=sidewalk -
		roads line kind=ferry -
		roads line kind=rail rail
		transit line pmap:kind=railway railway=tram minor-rail
		boundaries line kind_detail=2 country-boundaries
		boundaries line kind=country kind_detail=2 disputed=true country-boundaries-disputed
		boundaries line pmap:min_admin_level=4 disputed=1 state-boundaries-disputed
		boundaries line kind=unrecognized_country kind_detail=3 country-boundaries-disputed
		landuse area kind=national_park green
		landuse area kind=nature_reserve green
		landuse area boundary=national_park green
		roads line kind=minor_road kind_detail=alley service-roads
		roads line kind=minor_road kind_detail=service service=alley service-roads
		roads line kind=minor_road kind_detail=driveway -
		roads line kind=rail kind_detail=siding minor-rail
		boundaries line pmap:min_admin_level=8 -`,
	"OpenMapTiles": `
		transportation line class=trunk major-roads
		transportation line class=motorway ramp=1 medium-roads
		transportation line class=minor brunnel=bridge minor-roads
		transportation line class=minor brunnel=tunnel -
		transportation line class=service service=parking_aisle -
		transportation line class=path subclass=pedestrian pedestrian-streets
		transportation area class=pier piers
		transportation area class=bridge -
		transportation line class=rail service=yard minor-rail
		landcover area class=wood green
		landcover area class=sand sand
		park area class=national_park -
		water area class=lake water
		waterway line class=stream brunnel=tunnel -
		aeroway line class=runway runways
		building area buildings
		boundary line admin_level=4 state-boundaries
		boundary line admin_level=2 disputed=0 country-boundaries
		boundary line admin_level=2 disputed=1 country-boundaries-disputed
		boundary line admin_level=2 disputed=0 claimed_by=NO country-boundaries-disputed
		boundary line admin_level=2 maritime=1 -`,
	"Shortbread": `
		ocean area water
		water_polygons area kind=glacier -
		water_lines line kind=river tunnel=false waterways
		land area kind=forest green
		streets line kind=residential minor-roads
		streets line kind=service service-roads
		streets line kind=subway tunnel=true -
		streets line kind=primary link=true medium-roads
		street_polygons area kind=pedestrian squares
		boundaries line admin_level=2 disputed=false country-boundaries
		boundaries line admin_level=2 disputed=true country-boundaries-disputed
		pier_lines line kind=pier piers
		buildings area buildings
		buildings line -`,
	"Mapbox Streets": `
		road line class=street minor-roads
		road line class=primary structure=tunnel -
		road line class=path type=steps paths
		road line class=service type=service:driveway -
		road line class=major_rail rail
		landuse area class=park green
		water area water
		building area type=building:part -
		admin line admin_level=2 country-boundaries
		admin line admin_level=2 disputed=1 country-boundaries-disputed
		admin line admin_level=0 worldview=all disputed=true country-boundaries-disputed
		admin line admin_level=0 worldview=IN disputed=false country-boundaries-disputed
		admin line admin_level=1 worldview=all state-boundaries`,
}

func TestEachSchemaIsRecognisedAndClassesItsFeatures(t *testing.T) {
	geometries := map[string]orb.Geometry{"area": tiletest.Square(0, 9), "line": orb.LineString{{0, 0}, {9, 9}}}
	for name, table := range cases {
		var layers []string
		lines := strings.Split(strings.TrimSpace(table), "\n")
		for _, line := range lines {
			layers = append(layers, strings.Fields(line)[0])
		}
		s, err := detectSchema(layers)
		if err != nil || s.Name != name {
			t.Fatalf("%s was taken for %+v, %v", name, s, err)
		}
		for _, line := range lines {
			fields, tags := strings.Fields(line), map[string]any{}
			for _, pair := range fields[2 : len(fields)-1] {
				key, value, _ := strings.Cut(pair, "=")
				tags[key] = value
			}
			got := classOf(t, s, tiletest.Feature{Layer: fields[0], Geometry: geometries[fields[1]], Tags: tags})
			if got != strings.TrimPrefix(fields[len(fields)-1], "-") {
				t.Errorf("%s: %v: got %q", name, fields, got)
			}
		}
	}
}

func classOf(t *testing.T, s *schema, feature tiletest.Feature) (class string) {
	layers, err := mvt.Layers(tiletest.Tile(feature))
	if rule := s.rules[feature.Layer]; err == nil && rule != nil {
		err = layers[0].Each(func(f *mvt.Feature) error {
			class = string(rule(f))
			return nil
		})
	}
	if err != nil {
		t.Fatal(err)
	}
	return class
}

func TestAnUnknownSchemaIsNamedByItsLayers(t *testing.T) {
	if _, err := detectSchema(strings.Fields("parcels water")); err == nil || !strings.Contains(err.Error(), `unknown: it has the layers ["parcels" "water"]`) {
		t.Errorf("got %v", err)
	}
	if s, sure, err := detectSchemaInTile(strings.Fields("water")); err != nil || sure || s.rules["water"] == nil {
		t.Errorf("a tile of open sea gave %v, %v, %v", s, sure, err)
	}
}
