package ingest_test

import (
	"fmt"
	"slices"
	"strings"
	"testing"

	"github.com/orbitlabel/orbitlabel/config"
	"github.com/orbitlabel/orbitlabel/ingest"
)

func TestOfficialNames(t *testing.T) {
	runPlaces(t, []placeCase{
		{name: "English", text: column("x", "Italian Republic", "Republic of the Union of Myanmar", "Co-operative Republic of Guyana"), want: "ITA MMR GUY"},
		{name: "French", text: column("x", "Iran (République islamique d')", "Rép. dém. du Congo", "Royaume du Maroc"), want: "IRN COD MAR"},
		{name: "Spanish", text: column("x", "Venezuela (República Bolivariana de)", "República Árabe Siria", "Reino de España"), want: "VEN SYR ESP"},
		{name: "Russian", text: column("x", "Боливия (Многонациональное Государство)", "Республика Корея", "Республика Молдова"), want: "BOL KOR MDA"},
		{name: "Chinese", text: column("x", "伊朗伊斯兰共和国", "刚果民主共和国", "中华民国", "中华人民共和国"), want: "IRN COD TWN CHN"},
		{name: "Arabic", text: column("x", "إيران (جمهورية - الإسلامية)", "الاتحاد الروسي", "سلطنة عمان"), want: "IRN RUS OMN"},
		{name: "Natural Earth's", text: column("x", "Eq. Guinea", "Fr. Polynesia", "St. Vin. and Gren."), want: "GNQ PYF VCT"},
	})
}

func TestANameLikeACountrysIsNeitherMatchedNorCorrected(t *testing.T) {
	for _, name := range []string{
		"United", "Czech", "Central African", "State of Georgia", "Kingdom of France", "RU",
		"Serbia and Montenegro", "Czechoslovakia", "German Democratic Republic", "South Yemen", "Prussia", "Netherlands Antilles", "Austrlia",
	} {
		runPlaces(t, []placeCase{{
			name: name, text: column("country", "Chad", "Peru", "Fiji", name), want: "TCD PER FJI",
			skipped: []string{fmt.Sprintf("unknown place: %q", name)},
		}})
	}
}

func TestWhatIsASumOfOtherRows(t *testing.T) {
	runPlaces(t, []placeCase{
		{name: "initials", text: column("x", "Chad", "Peru", "Fiji", "EU", "E.U.", "MENA", "Mena", "EMEA"), want: "TCD PER FJI", says: "5 aggregates"},
		{name: "French for the US", text: column("x", "Tchad", "Pérou", "É.-U.", "UE"), want: "TCD PER USA", says: "1 aggregate"},
		{name: "a country named like one", text: column("x", "Chad", "South Africa", "Southern Africa", "Peru"), want: "TCD ZAF PER", says: "1 aggregate"},
		{name: "a region beside its part", text: column("x", "Gironde", "Landes", "Var", "Nouvelle-Aquitaine"), fields: config.Fields{Within: "FR"}, want: "FR-33 FR-40 FR-83", says: "1 aggregate"},
		{name: "a region with no part there", text: column("x", "Gironde", "Landes", "Var", "Bretagne"), fields: config.Fields{Within: "FR"}, want: "FR-33 FR-40 FR-83 FR-BRE"},
	})
	set, err := read(t, column("département", "Gironde", "Landes", "Var", "Guyane", "Mayotte"), ingest.Options{})
	if err != nil || len(set.Features) != 5 {
		t.Errorf("overseas departments give %v, %v", set, err)
	}
}

func TestANameOfTwoPlaces(t *testing.T) {
	counted := config.Fields{Combine: "count"}
	polygons := func(heading string, rows ...string) string {
		text := heading + ",wkt\n"
		for i, row := range rows {
			text += fmt.Sprintf("%s,\"POLYGON((%d 0,%[2]d.9 0,%[2]d 1,%[2]d 0))\"\n", row, i)
		}
		return writeFile(t, "wards.csv", text)
	}
	wards := polygons("ward_code,name", "A1,Ash", "B1,Beech", "C1,Ash", "D1,Elm")
	islands := polygons("fid,iso,name", "1,AA,Ash", "2,BB,Beech", "3,AA,Ash")
	const points = "lon,lat\n0.1,0.1\n2.1,0.1\n2.2,0.1\n"
	runPlaces(t, []placeCase{
		{name: "Congo beside the other", text: column("x", "Congo", "DR Congo", "Chad"), fields: counted, want: "COG=1 COD=1 TCD=1"},
		{
			name: "Congo beside its long name", text: column("x", "Congo", "Republic of the Congo", "Chad", "Peru"), fields: counted, want: "COG=1 TCD=1 PER=1",
			skipped: []string{`ambiguous place: "Congo"; it may be Republic of the Congo (COG) or DR Congo (COD)`},
		},
		{
			name: "Congo with an alias", text: column("x", "Congo", "Congo, Rep.", "Chad"), want: "COD COG TCD",
			fields: config.Fields{Aliases: map[string]string{"Congo": "COD"}},
		},
		{name: "between two names", text: column("x", "Chad", "Peru", "Fiji", "Dominica Republic"), want: "TCD PER FJI", skipped: []string{`(DMA) or Dominican Republic (DOM)`}},
		{name: "polygons by name", text: column("x", "Ash", "Elm"), fields: config.Fields{Places: wards}, want: "D1", skipped: []string{`it may be Ash (A1) or Ash (C1)`}},
		{name: "no other name", text: column("x", "Ash"), fields: config.Fields{Places: wards}, err: `"Ash" may be Ash (A1) or Ash (C1)`},
		{name: "polygons by point", text: points, fields: config.Fields{Places: wards, Combine: "count"}, want: "A1=1 C1=2"},
		{name: "the name as the key", text: points, fields: config.Fields{Places: wards, PlaceKey: "name", Combine: "count"}, want: "Ash=3"},
		{name: "one place's islands", text: points, fields: config.Fields{Places: islands, Combine: "count"}, want: "Ash=3"},
	})
	set, err := read(t, points, ingest.Options{Fields: config.Fields{Places: polygons("name", "Ash", "Beech", "Ash"), Combine: "count"}})
	if err != nil || !slices.ContainsFunc(set.Warnings, func(w string) bool { return strings.Contains(w, `share a name are taken for one place: "Ash"`) }) {
		t.Errorf("polygons with no identifier give %v, %v", set, err)
	}
}
