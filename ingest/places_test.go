package ingest_test

import (
	"fmt"
	"math"
	"slices"
	"strings"
	"testing"

	"golang.org/x/text/encoding/charmap"

	"github.com/orbitlabel/orbitlabel/config"
	"github.com/orbitlabel/orbitlabel/ingest"
)

// A placeCase is a table and the places that its rows must stand for.
type placeCase struct {
	name    string
	text    string
	fields  config.Fields
	groupBy string
	want    string   // the features, as codes writes them
	skipped []string // the end of each skipped row's line
	says    string   // part of the account of the places
	err     string   // part of the error
	flags   bool     // the error is an ErrSettings
}

func runPlaces(t *testing.T, cases []placeCase) {
	t.Helper()
	for _, c := range cases {
		t.Run(c.name, func(t *testing.T) {
			set, err := read(t, c.text, ingest.Options{Fields: c.fields, GroupBy: c.groupBy})
			if c.err != "" {
				checkError(t, err, c.err, c.flags)
				return
			}
			if err != nil {
				t.Fatal(err)
			}
			checkAccounts(t, set)
			if got := codes(set.Features); got != c.want {
				t.Errorf("features = %q, want %q", got, c.want)
			}
			if !slices.EqualFunc(set.Skipped, c.skipped, func(s ingest.Skip, want string) bool { return strings.HasSuffix(s.String(), want) }) {
				t.Errorf("skipped = %v, want %q", set.Skipped, c.skipped)
			}
			if says := set.Inputs[0].Places; !strings.Contains(says, c.says) {
				t.Errorf("places = %q, want %q", says, c.says)
			}
		})
	}
}

// codes writes each feature's code, and any group and value.
func codes(features []ingest.Feature) string {
	var parts []string
	for _, f := range features {
		part := f.Place.Code
		if f.Group != "" {
			part = f.Group + ":" + part
		}
		if !math.IsNaN(f.Value) {
			part += fmt.Sprintf("=%g", f.Value)
		}
		parts = append(parts, part)
	}
	return strings.Join(parts, " ")
}

// column returns a table that has the cells beside a column of ones.
func column(heading string, cells ...string) string {
	return "n," + heading + "\n1,\"" + strings.Join(cells, "\"\n1,\"") + "\"\n"
}

func TestCountries(t *testing.T) {
	runPlaces(t, []placeCase{
		{name: "alpha-2, with Namibia", text: column("iso", "FR", "NA", "JP", "EL", "UK", "XK"), want: "FRA NAM JPN GRC GBR XKX", says: "countries by code"},
		{name: "alpha-3", text: column("x", "FRA", "DEU", "KSV"), want: "FRA DEU XKX"},
		{name: "numeric", text: column("country", "004", "250", "840"), want: "AFG FRA USA"},
		{name: "the World Bank's", text: column("x", "Korea, Rep.", "Lao PDR", "Venezuela, RB", "Congo, Dem. Rep.", "Congo, Rep."), want: "KOR LAO VEN COD COG"},
		{name: "the UN's", text: column("x", "Iran (Islamic Republic of)", "Viet Nam", "Dem. People's Republic of Korea"), want: "IRN VNM PRK"},
		{name: "newspapers'", text: column("x", "Britain", "U.S.A.", "Ivory Coast", "Swaziland"), want: "GBR USA CIV SWZ"},
		{name: "remarks", text: column("x", "CHINA (MAINLAND)", "FRANCE (INCLUDING MONACO)", "Greenland (Denmark)"), want: "CHN FRA GRL"},
		{name: "languages", text: column("x", "Deutschland", "États-Unis", "Россия", "日本", "مصر"), want: "DEU USA RUS JPN EGY"},
		{name: "Georgia among countries", text: column("x", "Georgia", "Armenia", "Turkey"), want: "GEO ARM TUR"},
		{name: "names before codes", text: "code,name\nSLV,Slovenia\nAUS,Austria\nFRA,France\n", want: "SVN AUT FRA", says: `by name in "name"`},
		{
			name: "titles above the header",
			text: "Data Source,World Development Indicators\n\nLast Updated,2020-01-01\n\nCountry Name,Country Code,2019\nChad,TCD,1\nPeru,PER,2\nFiji,FJI,3\n",
			want: "TCD PER FJI",
		},
		{
			name: "no heading over the names",
			text: "T02,Population,,,\nRegion/Country/Area,,Year,Series,Value\n1,\"Total, all countries or areas\",2020,All,9\n" +
				"15,Northern Africa,2020,All,5\n4,Afghanistan,2020,All,1\n8,Albania,2020,All,2\n12,Algeria,2020,All,3\n",
			want: "AFG ALB DZA", says: `by name in "column 2"; 2 aggregates`,
		},
		{name: "one country, when asked", text: column("x", "Chad"), fields: config.Fields{Place: "x"}, want: "TCD"},
		{name: "GeoJSON, when asked", text: `{"type":"Feature","geometry":null,"properties":{"x":"Chad"}}`, fields: config.Fields{Place: "x"}, want: "TCD"},
	})
}

func TestRegions(t *testing.T) {
	runPlaces(t, []placeCase{
		{name: "Georgia among states", text: column("x", "Georgia", "Texas", "Ohio"), want: "US-GA US-TX US-OH", says: "regions of US by name"},
		{name: "postal codes", text: column("x", "CA", "DE", "TX", "NY", "FL"), want: "US-CA US-DE US-TX US-NY US-FL"},
		{name: "FIPS codes", text: column("state fips", "06", "48", "1"), want: "US-CA US-TX US-AL"},
		{name: "ISO 3166-2", text: column("x", "DE-BY", "DE-BE", "DE-HH"), want: "DE-BY DE-BE DE-HH"},
		{name: "another country's names", text: column("x", "Bayern", "Hesse", "Sachsen"), want: "DE-BY DE-HE DE-SN"},
		{name: "within", text: column("x", "BY", "BE", "SN"), fields: config.Fields{Within: "DE"}, want: "DE-BY DE-BE DE-SN"},
		{name: "codes that are both", text: column("x", "CA", "DE", "IN"), err: "say which with --places countries or --within CODE"},
		{name: "told they are countries", text: column("x", "CA", "DE", "IN"), fields: config.Fields{Places: "countries"}, want: "CAN DEU IND"},
		{name: "told they are regions", text: column("x", "CA", "DE", "IN"), fields: config.Fields{Places: "regions"}, want: "US-CA US-DE US-IN"},
		{name: "the nation is their sum", text: column("x", "United States", "Texas", "Ohio", "Utah"), want: "US-TX US-OH US-UT", says: "1 aggregate"},
		{name: "the state of Mexico", text: column("x", "México", "Jalisco", "Sonora", "Ciudad de México"), want: "MX-MEX MX-JAL MX-SON MX-CMX"},
		{name: "Mexico beside its state", text: column("x", "Mexico", "Jalisco", "Sonora", "Estado de México"), want: "MX-JAL MX-SON MX-MEX", says: "1 aggregate"},
		{name: "a city and its province", text: column("x", "Buenos Aires", "CABA", "Salta"), want: "AR-B AR-C AR-A"},
		{name: "a census region", text: column("x", "Midwest", "Texas", "Ohio", "Utah"), want: "US-TX US-OH US-UT", says: "1 aggregate"},
		{name: "a newer region", text: column("x", "Ashanti", "Volta", "North East"), fields: config.Fields{Within: "GH"}, want: "GH-AH GH-TV", skipped: []string{`"North East"`}},
		{name: "within no country", text: column("x", "Texas"), fields: config.Fields{Within: "Atlantis"}, err: "is no country", flags: true},
	})
}

func TestPlacesAreNeverGuessed(t *testing.T) {
	const misspelt = "country,n\nFrance,50\nGermny,25\nSpain,15\nItaly,10\nWorld,100\nEuro area,90\nHigh income,80\n"
	runPlaces(t, []placeCase{
		{
			name: "an unknown name", text: misspelt, fields: config.Fields{Value: "n"}, want: "FRA=50 ESP=15 ITA=10",
			skipped: []string{`unknown place: "Germny"; did you mean "Germany"?`},
			says:    `3 aggregates left out ("World", "Euro area", "High income"); 25.0% of the total is missing`,
		},
		{name: "an alias", text: misspelt, fields: config.Fields{Aliases: map[string]string{"germny": "DE"}}, want: "FRA DEU ESP ITA"},
		{name: "an alias for no place", text: misspelt, fields: config.Fields{Aliases: map[string]string{"Germny": "GER"}}, err: "which no place has", flags: true},
		{name: "no country today", text: column("x", "Yugoslavia", "Chad", "Peru", "Fiji"), want: "TCD PER FJI", skipped: []string{`"Yugoslavia"`}},
		{name: "the rest is no aggregate", text: column("x", "Chad", "Peru", "Fiji", "All other countries"), want: "TCD PER FJI", skipped: []string{`"All other countries"`}},
		{name: "America alone", text: column("x", "Chad", "Peru", "Georgia (country)", "America"), want: "TCD PER GEO", skipped: []string{`"America"`}},
		{name: "America beside the US", text: column("x", "Chad", "Peru", "USA", "America"), want: "TCD PER USA", says: "1 aggregate"},
		{name: "Micronesia beside Melanesia", text: column("x", "Melanesia", "Micronesia", "Micronesia (Fed. States of)", "Fiji", "Guam"), want: "FSM FJI GUM"},
		{name: "codes of another scheme", text: column("x", "FRA", "ITA", "USA", "GER", "SUI"), err: `2 of the 5 codes in "x" are not those of countries, such as "GER", "SUI"`},
		{name: "two names are too few", text: column("x", "Chad", "Peru"), err: "--place"},
		{name: "towns", text: column("x", "Paris", "Lyon", "Monaco", "Turin", "Bonn"), err: "addresses are not looked up"},
		{name: "unknown towns with their countries", text: "city,country\nAaa,France\nBbb,Germany\nCcc,Italy\n", err: `give --place "country"`},
		{name: "towns, when asked", text: column("x", "Lyon", "Bonn", "Leeds", "Chad"), fields: config.Fields{Place: "x"}, err: "towns and addresses are not looked up"},
		{name: "no header", text: "Chad,1\nPeru,2\nFiji,3\nMali,4\n", err: "needs a header"},
	})
}

func TestAPlaceHasItsUsualName(t *testing.T) {
	const text = "country,short\n\"Korea, Rep.\",ROK\nRussian Federation,RF\nVIET NAM,VN\n"
	for want, opts := range map[string]ingest.Options{
		"South Korea, Russia, Vietnam": {},
		"Südkorea, Russland, Vietnam":  {Language: "de"},
		"ROK, RF, VN":                  {Fields: config.Fields{Label: "short"}},
	} {
		set, err := read(t, text, opts)
		if err != nil {
			t.Fatal(err)
		}
		var labels []string
		for _, f := range set.Features {
			labels = append(labels, f.Label)
		}
		if got := strings.Join(labels, ", "); got != want {
			t.Errorf("labels = %q, want %q", got, want)
		}
	}
}

func TestPointsAreJoinedToBuiltInPlaces(t *testing.T) {
	const points = "name,lon,lat\nParis,2.35,48.86\nLyon,4.83,45.76\nAustin,-97.74,30.27\nCayenne,-52.33,4.92\noff Nice,7.27,43.66\nAtlantic,-30,30\n"
	counted := func(places, within string) config.Fields {
		return config.Fields{Places: places, Within: within, Combine: "count"}
	}
	runPlaces(t, []placeCase{
		{name: "countries", text: points, fields: counted("countries", ""), want: "FRA=3 USA=1 GUF=1", skipped: []string{`in no country: "-30, 30"`}, says: "of a coast"},
		{name: "one country's regions", text: points, fields: counted("", "US"), want: "US-TX=1", skipped: []string{`in no region: "-30, 30"`}},
		{name: "across the antimeridian", text: "lon,lat\n178,-17.8\n-179.95,-16.85\n-175,67\n", fields: counted("countries", ""), want: "FJI=2 RUS=1"},
	})
}

func TestAUsersOwnPolygons(t *testing.T) {
	const west, east = "[[0,0],[2,0],[2,2],[0,2],[0,0]]", "[[2,0],[4,0],[4,2],[2,2],[2,0]]"
	kml := func(key, name, ring string) string {
		ring = strings.NewReplacer("],[", " ", "[", "", "]", "").Replace(ring)
		return `<Placemark><name>` + name + `</name><ExtendedData><Data name="ward"><value>` + key + `</value></Data></ExtendedData>` +
			`<Polygon><outerBoundaryIs><LinearRing><coordinates>` + ring + `</coordinates></LinearRing></outerBoundaryIs></Polygon></Placemark>`
	}
	geoJSON := `{"type":"FeatureCollection","features":[
		{"type":"Feature","properties":{"ward":"01","name":"West End"},"geometry":{"type":"Polygon","coordinates":[` + west + `]}},
		{"type":"Feature","properties":{"ward":"02","name":"East End"},"geometry":{"type":"Polygon","coordinates":[` + east + `]}}]}`
	for name, text := range map[string]string{
		"wards.geojson":    geoJSON,
		"wards.geojson.gz": gzipped(geoJSON),
		"wards.csv":        "ward,name,wkt\n01,West End,\"POLYGON((0 0,2 0,2 2,0 2,0 0))\"\n02,East End,\"POLYGON((2 0,4 0,4 2,2 2,2 0))\"\n",
		"wards.kml":        `<kml xmlns="http://www.opengis.net/kml/2.2"><Document>` + kml("01", "West End", west) + kml("02", "East End", east) + `</Document></kml>`,
		"wards.topojson": `{"type":"Topology","arcs":[` + west + `,` + east + `],"objects":{"wards":{"type":"GeometryCollection","geometries":[
			{"type":"Polygon","arcs":[[0]],"properties":{"ward":"01","name":"West End"}},
			{"type":"Polygon","arcs":[[1]],"properties":{"ward":"02","name":"East End"}}]}}}`,
	} {
		t.Run(name, func(t *testing.T) {
			path := writeFile(t, name, text)
			wards := func(place, combine string) config.Fields {
				return config.Fields{Places: path, PlaceKey: "ward", Place: place, Combine: combine}
			}
			runPlaces(t, []placeCase{
				{name: "by point", text: "lon,lat\n1,1\n3,1\n2,1\n9,9\n", fields: wards("", "count"), want: "01=1 02=2", skipped: []string{`in no polygon: "9, 9"`}},
				{name: "by key, less its zeros", text: column("w", "2", "1"), fields: wards("w", ""), want: "02 01"},
				{name: "by name, unasked", text: column("w", "east end", "West End", "Total"), fields: wards("", ""), want: "02 01", says: "1 aggregate"},
				{name: "no key matches", text: column("w", "7", "8"), fields: wards("w", ""), err: `is the key of a polygon, such as "01"`},
				{name: "no such key", text: swissCSV, fields: config.Fields{Places: path, PlaceKey: "wrad"}, err: `--place-key: there is no field "wrad"`, flags: true},
			})
		})
	}
	runPlaces(t, []placeCase{
		{name: "no such file", text: swissCSV, fields: config.Fields{Places: "country"}, err: "or a file of polygons or points"},
		{name: "no polygons", text: swissCSV, fields: config.Fields{Places: writeFile(t, "points.csv", swissCSV)}, err: "has no polygons"},
	})
}

// polygonsCalled is a file with a triangle for each name.
func polygonsCalled(names ...string) string {
	text := "name,wkt\n"
	for i, name := range names {
		text += fmt.Sprintf("%s,\"POLYGON((%d 0,%[2]d.5 0,%[2]d 1,%[2]d 0))\"\n", name, i)
	}
	return text
}

func TestAKeyIsNotTakenForOneLikeIt(t *testing.T) {
	fields := config.Fields{Places: writeFile(t, "keys.csv", polygonsCalled("1-12", "2-3", "4.1", "UKC", "A1")), Place: "k", Combine: "count"}
	for _, key := range []string{"11-2", "3-2", "41", "UKC1", "UKC (2)", "1A"} {
		set, err := read(t, column("k", "1/12", "a-1", "UKC", key), ingest.Options{Fields: fields})
		if err != nil {
			t.Fatal(err)
		}
		if got := codes(set.Features); got != "1-12=1 A1=1 UKC=1" {
			t.Errorf("with %q, features = %q", key, got)
		}
	}
}

func TestTheEncodingOfPolygons(t *testing.T) {
	names := polygonsCalled("Северный", "Южный")
	table := encoded(charmap.Windows1251, column("k", "Южный"))
	for name, text := range map[string]string{"their own": names, "that of the table": encoded(charmap.Windows1251, names)} {
		fields := config.Fields{Places: writeFile(t, "wards.csv", text), Place: "k", Encoding: "windows-1251"}
		runPlaces(t, []placeCase{{name: name, text: table, fields: fields, want: "Южный"}})
		layer, err := ingest.ReadLayer(t.Context(), fields.Places, ingest.Options{Fields: fields})
		shapes := layer.Shapes
		if err != nil || shapes[1].Properties["name"] != "Южный" {
			t.Errorf("%s, as a layer: %v, %v", name, shapes, err)
		}
	}
	guessed := config.Fields{Places: writeFile(t, "wards.csv", polygonsCalled("S\xfcd")), Place: "k"}
	set, err := read(t, column("k", "Süd"), ingest.Options{Fields: guessed})
	if err != nil || len(set.Warnings) != 1 || !strings.HasPrefix(set.Warnings[0], "wards.csv: not UTF-8") {
		t.Errorf("a guess gives %v, %v", set, err)
	}
}
