package streets

import (
	"strings"

	"github.com/orbitlabel/orbitlabel/internal/basemap"
	"github.com/orbitlabel/orbitlabel/internal/basemap/mvt"
)

// All the schemas take most of their values from OpenStreetMap's tags, so they share these tables.

func landClass(value string) basemap.Class {
	switch value {
	case "park", "garden", "wood", "forest", "grass", "grassland", "meadow", "village_green", "recreation_ground",
		"golf_course", "cemetery", "grave_yard", "allotments", "scrub", "heath", "pitch", "playground", "dog_park", "zoo",
		"national_park", "nature_reserve":
		return basemap.Green
	case "residential", "commercial", "retail", "industrial", "railway", "urban_area", "commercial_area",
		"school", "college", "university", "hospital", "aerodrome", "airport":
		return basemap.BuiltUp
	case "sand", "beach":
		return basemap.Sand
	case "pier":
		return basemap.Pier
	case "pedestrian":
		return basemap.Square
	case "runway":
		return basemap.Runway
	}
	return ""
}

// way returns the class of a road, a railway or a runway, from the finest kind that its schema gives
// and its service tag. Pavements, crossings, ferries and ways out of use have none.
func way(f *mvt.Feature, kind, service string) basemap.Class {
	if f.Type == mvt.Polygons && (kind == "pedestrian" || kind == "pier" || kind == "runway") {
		return landClass(kind)
	}
	return only(f, mvt.Lines, lineClass(kind, service))
}

func lineClass(kind, service string) basemap.Class {
	if strings.HasSuffix(kind, "link") {
		return basemap.MediumRoad
	}
	switch kind {
	case "motorway", "highway":
		return basemap.Motorway
	case "trunk", "primary", "major_road", "main":
		return basemap.MajorRoad
	case "secondary", "tertiary", "medium_road":
		return basemap.MediumRoad
	case "residential", "unclassified", "living_street", "road", "minor", "minor_road", "street", "street_limited":
		return basemap.MinorRoad
	case "pedestrian":
		return basemap.Pedestrian
	case "service", "busway", "raceway", "taxiway":
		if service == "" || service == "alley" { // not driveways and the aisles of car parks
			return basemap.ServiceRoad
		}
	case "path", "footway", "steps", "cycleway", "bridleway", "track", "hiking", "trail":
		return basemap.Path
	case "rail", "narrow_gauge", "major_rail":
		if service == "" {
			return basemap.Rail
		}
		return basemap.MinorRail
	case "tram", "light_rail", "subway", "monorail", "funicular", "transit", "minor_rail", "service_rail":
		return basemap.MinorRail
	case "runway":
		return basemap.Runway
	case "pier", "breakwater", "groyne":
		return basemap.Pier
	}
	return ""
}

// water returns the class of a body of water or a watercourse. Pools and ditches have none.
func water(f *mvt.Feature, kind string) basemap.Class {
	switch kind {
	case "swimming_pool", "fountain", "glacier", "reef", "dam", "weir":
		return ""
	case "river", "canal", "stream":
		if f.Type == mvt.Lines {
			return basemap.Waterway
		}
	}
	return only(f, mvt.Polygons, basemap.Water)
}

// boundary returns the class of an admin_level on land.
func boundary(f *mvt.Feature, level string) (class basemap.Class) {
	switch {
	case f.Type != mvt.Lines, isSet(f.Tag("maritime")):
		return ""
	case level == "2":
		class = basemap.CountryLine
	case level == "3", level == "4":
		class = basemap.StateLine
	default:
		return ""
	}
	if isDisputed(f) {
		return class.Disputed()
	}
	return class
}

// isDisputed reports whether a boundary is disputed, or is one side's claim. All schemas have the tag
// "disputed". OpenMapTiles also names who claims a line, and Mapbox Streets in whose worldview it is.
func isDisputed(f *mvt.Feature) bool {
	worldview := f.Tag("worldview")
	return isSet(f.Tag("disputed")) || tag(f, "claimed_by", "disputed_name") != "" || worldview != "" && worldview != "all"
}

// aboveGround returns a rule that leaves out tunnels and culverts.
func aboveGround(rule layerRule) layerRule {
	return func(f *mvt.Feature) basemap.Class {
		tunnel := tag(f, "is_tunnel", "tunnel")
		if isSet(tunnel) && tunnel != "building_passage" || tag(f, "brunnel", "structure") == "tunnel" || f.Tag("pmap:level") == "-1" {
			return ""
		}
		return rule(f)
	}
}
