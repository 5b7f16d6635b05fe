package ingest_test

import (
	"math/rand/v2"
	"os"
	"slices"
	"strings"
	"testing"

	"github.com/orbitlabel/orbitlabel/config"
	"github.com/orbitlabel/orbitlabel/ingest"
)

// subsets returns a list, and seeded parts of it of three texts or more.
func subsets(random *rand.Rand, texts []string, n int) [][]string {
	all := [][]string{texts}
	for range n {
		part := slices.Clone(texts)
		random.Shuffle(len(part), func(i, j int) { part[i], part[j] = part[j], part[i] })
		all = append(all, part[:min(len(part), 3+random.IntN(1+random.IntN(len(part))))])
	}
	return all
}

func TestColumnsOfOtherThingsMakeNoMap(t *testing.T) {
	lists, err := os.ReadFile("testdata/not-places.txt")
	if err != nil {
		t.Fatal(err)
	}
	for line := range strings.Lines(string(lists)) {
		headings, list, ok := strings.Cut(strings.TrimSpace(line), ": ")
		if !ok || line[0] == '#' {
			continue
		}
		random := rand.New(rand.NewPCG(1, uint64(len(line))))
		for _, heading := range append(strings.Split(headings, ", "), "name", "code") {
			for _, texts := range subsets(random, strings.Split(list, ", "), 5) {
				if set, err := read(t, column(heading, texts...), ingest.Options{}); err == nil {
					t.Errorf("%q under %q became %s", texts, heading, set.Inputs[0].Position)
				}
			}
		}
	}
}

func TestAReadingNeedsEvidence(t *testing.T) {
	compass := column("region", "North", "South", "East", "West")
	continents := column("area", "NA", "EU", "AS", "SA", "AF")
	towns := []string{"Zürich", "Bern", "Luzern", "Genève", "Winterthur"}
	runPlaces(t, []placeCase{
		{name: "compass points", text: compass, err: "give --within CODE"},
		{name: "compass points, when asked", text: compass, fields: config.Fields{Place: "region"}, err: "may be compass points"},
		{name: "compass points in a country", text: compass, fields: config.Fields{Within: "CM"}, want: "CM-NO CM-SU CM-ES CM-OU"},
		{name: "a name that tells the country", text: column("region", "North", "South", "Adamawa"), want: "CM-NO CM-SU CM-AD"},
		{name: "continents, when asked", text: continents, fields: config.Fields{Place: "area"}, err: "may be continents"},
		{name: "their codes as countries'", text: column("country", "NA", "SA", "AF"), want: "NAM SAU AFG"},
		{name: "cantons", text: column("x", "ZH", "BE", "LU", "GE", "FR", "GR"), err: "regions of CH"},
		{name: "cantons that are all countries", text: column("canton", "BE", "LU", "GE", "FR", "GR"), err: "may be countries or regions of CH"},
		{name: "cantons that are no countries", text: column("Kanton", "ZH", "VD", "TI", "BE"), err: "give --within CH"},
		{name: "countries under a regions' heading", text: column("region", "US", "JP", "DE", "BR"), want: "USA JPN DEU BRA"},
		{name: "languages", text: column("x", "de", "fr", "it"), err: `may be languages; to map them as such, give --place "x" --places countries`},
		{name: "not languages, when asked", text: column("x", "de", "fr", "it"), fields: config.Fields{Place: "x"}, want: "DEU FRA ITA"},
		{name: "teams of states", text: column("team", "Utah", "Indiana", "Minnesota"), err: "its heading says"},
		{name: "teams of countries", text: column("team", "Peru", "Chad", "Fiji", "Mali", "Togo", "Cuba", "Iran", "Oman"), want: "PER TCD FJI MLI TGO CUB IRN OMN"},
		{name: "towns that are cantons too", text: column("name", towns...), err: `others do not, such as "Winterthur"`},
		{name: "such towns, when asked", text: column("city", towns...), fields: config.Fields{Place: "city"}, err: "--within CH"},
		{name: "a country among regions", text: column("location", "Texas", "Ohio", "Utah", "Canada"), want: "US-TX US-OH US-UT", skipped: []string{`"Canada"`}},
		{
			name: "a stranger among many regions", text: column("name", strings.Fields("Texas Ohio Utah Iowa Maine Idaho Oregon Nevada Kansas Alaska Chicago")...),
			want: "US-TX US-OH US-UT US-IA US-ME US-ID US-OR US-NV US-KS US-AK", skipped: []string{`"Chicago"`},
		},
		{name: "a slip among regions", text: column("name", "Texas", "Ohio", "Utah", "Iowa", "Nevda"), want: "US-TX US-OH US-UT US-IA", skipped: []string{`"Nevada"?`}},
		{name: "the country of unknown codes", text: column("code", "IN-MH", "IN-KA", "IN-TN", "IN-QQ", "IN-ZZ"), fields: config.Fields{Place: "code"}, err: "not those of regions of IN"},
		{name: "the country of known codes", text: column("code", "IN-MH", "IN-KA", "IN-TN"), want: "IN-MH IN-KA IN-TN", says: "regions of IN"},
		{name: "codes of several countries", text: column("code", "IN-MH", "DE-BY", "US-TX"), want: "IN-MH DE-BY US-TX", says: "regions of several countries"},
	})
}
