package streets

import (
	"cmp"
	"strings"

	"github.com/orbitlabel/orbitlabel/internal/basemap"
	"github.com/orbitlabel/orbitlabel/internal/basemap/mvt"
)

// worldCover is short of the wording that ESA suggests, which the footer of a small page would cut off.
const worldCover = "© ESA WorldCover project 2020 (CC BY 4.0)"

// protomaps reads versions 2 to 4. Version 2 keeps OpenStreetMap's keys, and 3 prefixes its own with
// "pmap:". The sea is in "water", so "earth" adds nothing.
func protomaps() *schema {
	ways := aboveGround(func(f *mvt.Feature) basemap.Class {
		kind := tag(f, "kind", "pmap:kind")
		detail := tag(f, "kind_detail", "pmap:kind_detail", "highway", "railway", "aeroway")
		switch detail { // some builds put the service tag in the place of the kind of way
		case "alley":
			return way(f, "service", detail)
		case "siding", "spur", "yard", "crossover":
			return way(f, kind, detail)
		}
		return way(f, cmp.Or(detail, kind), f.Tag("service"))
	})
	waters := aboveGround(func(f *mvt.Feature) basemap.Class {
		return water(f, tag(f, "waterway", "leisure", "kind", "pmap:kind"))
	})
	land := cover("kind", "pmap:kind", "leisure", "landuse", "natural", "highway", "man_made", "boundary")
	return &schema{
		Name: "Protomaps", deepest: 15, layerCredits: map[string]string{"landcover": worldCover},
		marks:  strings.Fields("earth physical_line physical_point"),
		others: strings.Fields("places pois mask"),
		names:  protomapsNames(ways, waters),
		rules: map[string]layerRule{
			"roads": ways, "transit": ways, "water": waters, "landuse": land, "natural": land,
			"physical_line": func(f *mvt.Feature) basemap.Class { return only(f, mvt.Lines, waters(f)) },
			"landcover":     cover("kind", "pmap:kind"),
			"buildings": func(f *mvt.Feature) basemap.Class {
				if tag(f, "kind", "pmap:kind") == "building_part" || f.Tag("building:part") != "" || strings.HasPrefix(f.Tag("layer"), "-") { // a part, or underground
					return ""
				}
				return only(f, mvt.Polygons, basemap.Building)
			},
			"boundaries": func(f *mvt.Feature) basemap.Class {
				switch tag(f, "kind", "pmap:kind") { // Natural Earth's claims and breakaways, which lack the tag "disputed"
				case "unrecognized_country":
					return only(f, mvt.Lines, basemap.CountryLine.Disputed())
				case "unrecognized_macroregion", "unrecognized_region":
					return only(f, mvt.Lines, basemap.StateLine.Disputed())
				}
				return boundary(f, tag(f, "pmap:min_admin_level", "kind_detail"))
			},
		},
	}
}

func openMapTiles() *schema {
	waters := aboveGround(func(f *mvt.Feature) basemap.Class { return water(f, f.Tag("class")) })
	ways := aboveGround(func(f *mvt.Feature) basemap.Class {
		kind := f.Tag("class")
		if kind == "path" {
			kind = cmp.Or(f.Tag("subclass"), kind)
		}
		return ramp(way(f, kind, f.Tag("service")), f.Tag("ramp"))
	})
	return &schema{
		Name: "OpenMapTiles", Credit: "© OpenMapTiles", deepest: 14,
		marks:  strings.Fields("transportation transportation_name water_name aerodrome_label housenumber"),
		others: strings.Fields("park place poi mountain_peak"), // "park" is protected areas, often at sea
		names:  openMapTilesNames(ways, waters),
		rules: map[string]layerRule{
			"water": waters, "waterway": waters, "landcover": cover("class"), "landuse": cover("class"),
			"building":       always(mvt.Polygons, basemap.Building),
			"aeroway":        func(f *mvt.Feature) basemap.Class { return way(f, f.Tag("class"), "") },
			"boundary":       func(f *mvt.Feature) basemap.Class { return boundary(f, f.Tag("admin_level")) },
			"transportation": ways,
		},
	}
}

// ramp demotes the slip roads of the schemas that mark them with a tag.
func ramp(class basemap.Class, mark string) basemap.Class {
	if isSet(mark) && (class == basemap.Motorway || class == basemap.MajorRoad) {
		return basemap.MediumRoad
	}
	return class
}

func shortbread() *schema {
	waters := aboveGround(func(f *mvt.Feature) basemap.Class { return water(f, f.Tag("kind")) })
	ways := aboveGround(func(f *mvt.Feature) basemap.Class {
		return ramp(way(f, f.Tag("kind"), f.Tag("service")), f.Tag("link"))
	})
	return &schema{
		Name: "Shortbread", deepest: 14,
		marks: strings.Fields("streets ocean water_polygons water_lines place_labels boundary_labels street_labels"),
		others: strings.Fields("addresses aerialways bridges dam_lines dam_polygons ferries pois public_transport " +
			"street_labels_points streets_polygons_labels water_lines_labels water_polygons_labels"),
		names: shortbreadNames(ways, waters),
		rules: map[string]layerRule{
			"ocean": waters, "water_polygons": waters, "water_lines": waters, "land": cover("kind"), "sites": cover("kind"),
			"streets": ways, "street_polygons": ways,
			"buildings":     always(mvt.Polygons, basemap.Building),
			"pier_polygons": always(mvt.Polygons, basemap.Pier),
			"pier_lines":    always(mvt.Lines, basemap.Pier),
			"boundaries":    func(f *mvt.Feature) basemap.Class { return boundary(f, f.Tag("admin_level")) },
		},
	}
}

// mapboxStreets reads versions 7 and 8, and the land cover of Mapbox Terrain.
func mapboxStreets() *schema {
	waters := func(f *mvt.Feature) basemap.Class { return water(f, f.Tag("class")) }
	piers := func(f *mvt.Feature) basemap.Class {
		if f.Tag("class") != "land" {
			return ""
		}
		return way(f, "pier", "")
	}
	ways := aboveGround(func(f *mvt.Feature) basemap.Class {
		kind := f.Tag("class")
		detail, service, _ := strings.Cut(f.Tag("type"), ":")
		if kind == "path" || kind == "pedestrian" {
			kind = cmp.Or(detail, kind)
		}
		return way(f, kind, service)
	})
	return &schema{
		Name: "Mapbox Streets", Credit: "© Mapbox", deepest: 15,
		marks: strings.Fields("road admin landuse_overlay place_label poi_label natural_label road_label"),
		others: strings.Fields("contour hillshade airport_label country_label housenum_label marine_label motorway_junction " +
			"mountain_peak_label rail_station_label state_label transit_stop_label water_label waterway_label"),
		names: mapboxNames(ways, waters),
		rules: map[string]layerRule{
			"water": waters, "waterway": waters, "landuse": cover("class"), "barrier_line": piers, "structure": piers,
			"aeroway": func(f *mvt.Feature) basemap.Class { return way(f, f.Tag("type"), "") },
			"landcover": func(f *mvt.Feature) basemap.Class {
				if f.Tag("class") != "wood" { // its grass and scrub are from satellites, and blur into towns
					return ""
				}
				return only(f, mvt.Polygons, basemap.Green)
			},
			"building": func(f *mvt.Feature) basemap.Class {
				if f.Tag("type") == "building:part" || isSet(f.Tag("underground")) {
					return ""
				}
				return only(f, mvt.Polygons, basemap.Building)
			},
			"admin": func(f *mvt.Feature) basemap.Class {
				switch level := f.Tag("admin_level"); {
				case f.Tag("worldview") == "": // version 7 has OpenStreetMap's levels
					return boundary(f, level)
				case level == "0":
					return boundary(f, "2")
				case level == "1":
					return boundary(f, "4")
				}
				return ""
			},
			"road": ways,
		},
	}
}
