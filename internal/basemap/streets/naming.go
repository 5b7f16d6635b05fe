package streets

import (
	"cmp"
	"slices"
	"strconv"
	"strings"
	"unicode"

	"golang.org/x/text/language"

	"github.com/orbitlabel/orbitlabel/internal/basemap"
	"github.com/orbitlabel/orbitlabel/internal/basemap/mvt"
)

// This file knows where the schemas keep their names, and in which languages.

// A nameRule returns the kind of name that a feature of one layer has.
type nameRule func(*mvt.Feature) basemap.NameKind

// protomapsNames needs the schema's rules, as its names are on the features that are drawn. Parks and
// waters are polygons in version 2, and points since.
func protomapsNames(ways, waters layerRule) map[string]nameRule {
	water := func(f *mvt.Feature) basemap.NameKind {
		if f.Type == mvt.Points {
			return waterName(tag(f, "kind", "pmap:kind", "natural", "place"))
		}
		return drawnName(waters)(f)
	}
	park := parkName("leisure", "landuse", "natural", "kind", "pmap:kind")
	return map[string]nameRule{
		"roads": drawnName(ways), "water": water, "physical_line": water, "physical_point": water,
		"landuse": park, "natural": park, "pois": park,
		"places": placeName("kind_detail", "pmap:kind_detail", "place", "kind", "pmap:kind"),
	}
}

func openMapTilesNames(ways, waters layerRule) map[string]nameRule {
	return map[string]nameRule{
		"transportation_name": drawnName(ways), "waterway": drawnName(waters), "water_name": namedAs(basemap.WaterName),
		"poi": parkName("subclass"), "place": placeName("class"),
	}
}

// shortbreadNames finds parks among the points of interest, which have them since version 1.1.
func shortbreadNames(ways, waters layerRule) map[string]nameRule {
	return map[string]nameRule{
		"street_labels": drawnName(ways), "water_lines_labels": drawnName(waters), "place_labels": placeName("kind"),
		"pois":                  parkName("leisure", "tourism"),
		"water_polygons_labels": func(f *mvt.Feature) basemap.NameKind { return waterName(f.Tag("kind")) },
		"boundary_labels": func(f *mvt.Feature) basemap.NameKind {
			if f.Tag("admin_level") == "2" {
				return basemap.CountryName
			}
			return basemap.RegionName
		},
	}
}

// mapboxNames reads version 7's layers of labels, and those into which version 8 has merged them.
func mapboxNames(ways, waters layerRule) map[string]nameRule {
	return map[string]nameRule{
		"road_label": drawnName(ways), "road": drawnName(ways), "waterway_label": drawnName(waters),
		"water_label": namedAs(basemap.WaterName), "marine_label": namedAs(basemap.WaterName),
		"country_label": namedAs(basemap.CountryName), "state_label": namedAs(basemap.RegionName),
		"place_label": placeName("type", "class"), "poi_label": parkName("type"),
		"natural_label": func(f *mvt.Feature) basemap.NameKind {
			return cmp.Or(drawnName(waters)(f), waterName(f.Tag("class")))
		},
	}
}

func namedAs(kind basemap.NameKind) nameRule {
	return func(*mvt.Feature) basemap.NameKind { return kind }
}

// drawnName names what a rule would draw, so that no tunnel, ferry or ditch is named.
func drawnName(rule layerRule) nameRule {
	return func(f *mvt.Feature) basemap.NameKind {
		switch class := rule(f); {
		case class == basemap.Water:
			return basemap.WaterName
		case class == basemap.Waterway:
			return basemap.RiverName
		case strings.HasSuffix(tag(f, "kind_detail", "pmap:kind_detail", "highway", "class", "kind"), "link"), isSet(tag(f, "link", "ramp")):
			return basemap.Unnamed // a slip road bears the name of the road that it leaves
		case class == basemap.Motorway, class == basemap.MajorRoad:
			return basemap.MainStreetName
		case class == basemap.MediumRoad:
			return basemap.StreetName
		case class == basemap.MinorRoad, class == basemap.Pedestrian:
			return basemap.SideStreetName
		}
		return basemap.Unnamed
	}
}

func waterName(kind string) basemap.NameKind {
	switch kind {
	case "ocean", "sea", "bay", "strait", "fjord", "water", "lake", "reservoir", "basin", "dock", "river", "canal":
		return basemap.WaterName
	}
	return basemap.Unnamed
}

// parkName returns the rule for a layer in which the first of the keys that is set may say "park".
func parkName(keys ...string) nameRule {
	return func(f *mvt.Feature) basemap.NameKind {
		switch strings.ToLower(tag(f, keys...)) {
		case "park", "garden", "cemetery", "forest", "wood", "golf_course", "zoo", "national_park", "nature_reserve":
			return basemap.ParkName
		}
		return basemap.Unnamed
	}
}

// placeName returns the rule for a layer of places: the first of the keys that is set decides.
func placeName(keys ...string) nameRule {
	return func(f *mvt.Feature) basemap.NameKind {
		switch tag(f, keys...) {
		case "country":
			return basemap.CountryName
		case "state", "province", "region":
			return basemap.RegionName
		case "city", "capital", "state_capital":
			return basemap.CityName
		case "town":
			return basemap.TownName
		case "village", "hamlet":
			return basemap.VillageName
		case "borough", "suburb", "quarter", "macrohood", "neighbourhood":
			return basemap.DistrictName
		}
		return basemap.Unnamed
	}
}

// weight returns a place's population, or else a number that falls as its rank rises.
func weight(f *mvt.Feature) float64 {
	if population, err := strconv.ParseUint(f.Tag("population"), 10, 32); err == nil {
		return float64(population)
	}
	rank, _ := strconv.ParseUint(tag(f, "rank", "symbolrank", "localrank"), 10, 32)
	return -float64(rank)
}

// A speller chooses among a feature's names for the readers of one language.
type speller struct {
	keys  []string // of the names in that language
	latin bool     // it is written in Latin letters
}

// newSpeller takes [language.Und] for the names that are used on the spot.
func newSpeller(t language.Tag) *speller {
	if t == language.Und {
		return &speller{}
	}
	base, _ := t.Base()
	script, _ := t.Script()
	codes := []string{base.String() + "-" + script.String(), base.String()}
	if base.String() == "nb" || base.String() == "nn" {
		codes = append(codes, "no")
	}
	s := &speller{latin: script.String() == "Latn"}
	for _, code := range codes {
		s.keys = append(s.keys, "name:"+code, "name_"+code)
	}
	return s
}

// spellings returns a feature's names, the best first.
func (s *speller) spellings(f *mvt.Feature) (names []string) {
	local, latin := tag(f, "name", "name:nonlatin", "name:latin"), tag(f, "name:en", "name:latin", "name_int", "name_en")
	if local == "" {
		return nil
	}
	translated := tag(f, s.keys...)
	if translated == local { // OpenMapTiles fills name_en and name_de with it where there is no translation
		translated = ""
	}
	if s.latin && strings.ContainsFunc(local, func(r rune) bool { return unicode.IsLetter(r) && !unicode.Is(unicode.Latin, r) }) {
		local, latin = latin, local
	}
	for _, name := range [...]string{translated, local, latin} {
		if name != "" && !slices.Contains(names, name) {
			names = append(names, name)
		}
	}
	return names
}
