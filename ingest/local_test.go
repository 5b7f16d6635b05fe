package ingest_test

import (
	"fmt"
	"math"
	"os"
	"strings"
	"testing"

	"github.com/paulmach/orb"
	"github.com/paulmach/orb/geo"

	"github.com/orbitlabel/orbitlabel/config"
	"github.com/orbitlabel/orbitlabel/ingest"
)

// A localCase is a table and the towns, airports, counties or points that its rows must stand for.
type localCase struct {
	name    string
	text    string
	fields  config.Fields
	want    string // the features, as whereabouts writes them
	skipped string // part of the skipped rows' lines
	err     string
	flags   bool // the error is an ErrSettings
}

func runLocal(t *testing.T, cases []localCase) {
	t.Helper()
	for _, c := range cases {
		t.Run(c.name, func(t *testing.T) {
			set, err := read(t, c.text, ingest.Options{Fields: c.fields})
			if c.err != "" {
				checkError(t, err, c.err, c.flags)
				return
			}
			if err != nil {
				t.Fatal(err)
			}
			checkAccounts(t, set)
			if got := whereabouts(set.Features); got != c.want {
				t.Errorf("features = %q, want %q", got, c.want)
			}
			if got := fmt.Sprint(set.Skipped); !strings.Contains(got, c.skipped) || c.skipped == "" && len(set.Skipped) > 0 {
				t.Errorf("skipped = %s, want %q", got, c.skipped)
			}
		})
	}
}

// whereabouts writes each feature's label, then the code of its area, or of its point's region, or else its position, and any value.
func whereabouts(features []ingest.Feature) string {
	var parts []string
	for _, f := range features {
		part := fmt.Sprintf("%s@%g,%g", f.Label, f.Lon, f.Lat)
		if f.Place != nil {
			part = f.Label + "@" + f.Place.Code
		} else if f.Site.PartOf != nil {
			part = f.Label + "@" + f.Site.PartOf.Code
		}
		if !math.IsNaN(f.Value) {
			part += fmt.Sprintf("=%g", f.Value)
		}
		parts = append(parts, part)
	}
	return strings.Join(parts, "; ")
}

var asTowns = config.Fields{Places: config.PlacesTowns}

func TestTownsByName(t *testing.T) {
	american := []string{"Chicago", "Houston", "Seattle", "Denver", "Dallas", "Miami", "Boston"}
	runLocal(t, []localCase{
		{name: "usual, local and former names", text: column("city", "Munich", "Bombay", "北京", "Wien"), want: "Munich@DE-BY; Bombay@IN-MH; 北京@CN-BJ; Wien@AT-9"},
		{name: "two names of one town", text: column("city", "München", "Munich", "OSLO"), fields: config.Fields{Combine: "count"}, want: "Munich@DE-BY=2; Oslo@NO-03=1"},
		{name: "a lesser name of a large town", text: column("x", "Seville", "Roma"), fields: asTowns, want: "Seville@ES-AN; Roma@IT-62"},
		{
			name: "qualifiers", text: column("x", "Portland, ME", "Portland OR", "Paris, France", "Paris (Texas)", "Greater Boston, MA", "Frankfurt (Oder)", "Pueblo, Colorado"),
			want: "Portland, ME@US-ME; Portland, OR@US-OR; Paris, Île-de-France@FR-IDF; Paris, TX@US-TX; Greater Boston@US-MA; Frankfurt (Oder)@DE-BB; Pueblo@US-CO",
		},
		{
			name: "statistical areas", text: column("metro", "Washington, DC Metro Area", "Dallas-Fort Worth-Arlington, TX", "Boise City city, Idaho", "Chicago-Naperville-Elgin, IL-IN-WI"),
			want: "Washington@US-DC; Dallas-Fort Worth-Arlington@US-TX; Boise City@US-ID; Chicago-Naperville-Elgin@US-IL",
		},
		{name: "both sides of a border", text: column("city", "Texarkana, AR", "Texarkana, TX", "Bristol, VA"), want: "Texarkana, AR@US-AR; Texarkana, TX@US-TX; Bristol@US-VA"},
		{name: "CA among states", text: column("city", "Windsor, CA", "Austin, TX", "Salem, OR"), want: "Windsor@US-CA; Austin@US-TX; Salem@US-OR"},
		{name: "CA among countries", text: column("city", "Windsor, CA", "Lyon, FR", "Leeds, GB"), want: "Windsor@CA-ON; Lyon@FR-ARA; Leeds@GB-ENG"},
		{name: "CA alone", text: column("city", "Windsor, CA", "Oslo"), want: "Oslo@NO-03", skipped: "Windsor, CA (geonames:"},
		{name: "a rival of like size", text: column("city", "Hyderabad", "Lyon", "Leeds"), want: "Lyon@FR-ARA; Leeds@GB-ENG", skipped: "Pakistan (geonames:"},
		{name: "a wrong region", text: column("city", "Lyon, Texas", "Austin, Texas", "Reno, Nevada"), want: "Austin@US-TX; Reno@US-NV", skipped: "unknown place"},
		{name: "a bygone name", text: column("city", "Clarendon, NY", "Austin, TX", "Reno, NV"), want: "Austin@US-TX; Reno@US-NV", skipped: "unknown place"},
		{
			name: "abroad, in a list of one country's", text: column("city", append(american, "Moscow")...), skipped: "Moscow, ID",
			want: "Chicago@US-IL; Houston@US-TX; Seattle@US-WA; Denver@US-CO; Dallas@US-TX; Miami@US-FL; Boston@US-MA",
		},
		{name: "within a country", text: column("city", "Birmingham", "New York", "Chicago"), fields: config.Fields{Place: "city", Within: "US"}, want: "Birmingham@US-AL; New York@US-NY; Chicago@US-IL"},
		{name: "within a region", text: column("city", "Portland", "Augusta"), fields: config.Fields{Within: "Maine"}, want: "Portland@US-ME; Augusta@US-ME"},
		{name: "a town twice", text: column("city", "Lyon", "Bonn", "Lyon"), err: "Lyon has more than one row"},
		{name: "none", text: column("x", "qqq1", "qqq2"), fields: config.Fields{Places: "towns", Place: "x"}, err: "is among the built-in towns"},
		{name: "rows with coordinates", text: "name,lon,lat\nLyon,4,45\n", fields: asTowns, err: "give the field with --place"},
		{
			name: "aliases", text: column("city", "Big D", "The Farm", "Hub"), want: "Big D@US-TX; The Farm@-122.17,37.43; Hub@US-MA",
			fields: config.Fields{Aliases: map[string]string{"Big D": "Dallas, TX", "the farm": "-122.17,37.43", "Hub": "geonames:4930956"}},
		},
		{name: "an alias of nothing", text: column("city", "Lyon", "Bonn"), fields: config.Fields{Aliases: map[string]string{"a": "200,0"}}, err: "none of the towns", flags: true},
	})
}

func TestNeighbouringColumns(t *testing.T) {
	const states = "city,state\nPortland,ME\nSpringfield,IL\nColumbus,GA\n"
	runLocal(t, []localCase{
		{name: "states", text: states, want: "Portland@US-ME; Springfield@US-IL; Columbus@US-GA"},
		{name: "countries", text: "town,country\nValencia,Venezuela\nTripoli,Lebanon\n", want: "Valencia@VE-G; Tripoli@LB-AS"},
		{name: "both", text: "city,region,country\nNeustadt,SN,DE\nSalem,Oregon,US\nLyon,,FR\n", want: "Salem@US-OR; Lyon@FR-ARA", skipped: "Neustadt, SN, DE"},
		{name: "one that holds no regions", text: "city,region\nLyon,EMEA\nOsaka,APAC\n", want: "Lyon@FR-ARA; Osaka@JP-27"},
		{name: "the one that fits", text: "origin_city,dest_state,origin_state\nPortland,TN,ME\nReno,VT,NV\n", want: "Portland@US-ME; Reno@US-NV"},
		{name: "hamlets are not their namesakes", text: "city,state\nParis,VT\nBerlin,UT\nOslo,NV\n", fields: config.Fields{Place: "city", Places: "towns"}, err: "is among the built-in towns"},
		{name: "rows that share states", text: "name,state\nWaco,Texas\nTyler,Texas\nProvo,Utah\nReno,Nevada\n", want: "Waco@US-TX; Tyler@US-TX; Provo@US-UT; Reno@US-NV"},
		{name: "states stay states", text: "name,state\nWaco,Texas\nProvo,Utah\nReno,Nevada\n", want: "Texas@US-TX; Utah@US-UT; Nevada@US-NV"},
		{name: "and are counted as before", text: states, fields: config.Fields{Combine: "count"}, want: "Maine@US-ME=1; Illinois@US-IL=1; Georgia@US-GA=1"},
		{name: "a template", text: "a,b\nPortland,ME\nSalem,OR\nReno,NV\n", fields: config.Fields{Place: "{a}, {b}"}, want: "Portland@US-ME; Salem@US-OR; Reno@US-NV"},
		{name: "a broken template", text: states, fields: config.Fields{Place: "{city"}, err: "--place", flags: true},
	})
}

func TestAirports(t *testing.T) {
	runLocal(t, []localCase{
		{name: "by the heading", text: column("destination", "ATL", "LHR", "IST"), want: "Atlanta (ATL)@US-GA; London (LHR)@GB-ENG; Istanbul (IST)@TR-34"},
		{name: "codes of countries too", text: column("x", "FRA", "ATL"), fields: config.Fields{Places: "airports"}, want: "Frankfurt am Main (FRA)@DE-HE; Atlanta (ATL)@US-GA"},
		{name: "countries stay countries", text: column("destination", "FRA", "DEU", "PER"), want: "France@FRA; Germany@DEU; Peru@PER"},
		{name: "a few, unasked", text: column("x", "ATL", "BOS", "DEN"), err: "with --place"},
	})
}

func TestCounties(t *testing.T) {
	runLocal(t, []localCase{
		{name: "codes", text: column("fips", "1001", "22071", "0500000US06037", "46113", "01000"), want: "Autauga County, AL@01001; Orleans Parish, LA@22071; Los Angeles County, CA@06037; Oglala Lakota County, SD@46102"},
		{name: "Connecticut of both ages", text: column("fips", "09001", "09110"), want: "Fairfield County@09001; Capitol Planning Region@09110"},
		{name: "names", text: "county,state\nOrange,CA\nOrange County,FL\nSaint Louis County,MN\nDe Kalb,FL\nKern,CA\n", fields: config.Fields{Places: "counties"}, skipped: "De Kalb", want: "Orange County, CA@06059; Orange County, FL@12095; St. Louis County, MN@27137; Kern County, CA@06029"},
		{name: "a county and a city", text: column("county", "Baltimore, MD", "Baltimore city, MD", "Richmond, VA"), want: "Baltimore County@24005; Baltimore city@24510", skipped: "Richmond city, VA (51760)"},
		{name: "one state's", text: column("county", "Kern", "Orange", "Lake", "Fresno", "Butte"), want: "Kern County@06029; Orange County@06059; Lake County@06033; Fresno County@06019; Butte County@06007"},
		{name: "numbers within states", text: "State FIPS,County FIPS\n1,1\n1,3\n6,37\n", want: "Autauga County, AL@01001; Baldwin County, AL@01003; Los Angeles County, CA@06037"},
		{name: "a template of codes", text: "s,c\n01,001\n06,037\n", fields: config.Fields{Place: "{s}{c}"}, want: "Autauga County, AL@01001; Los Angeles County, CA@06037"},
		{name: "beside their states", text: "fips,state\n01001,Alabama\n01003,Alabama\n04013,Arizona\n06037,California\n", want: "Autauga County, AL@01001; Baldwin County, AL@01003; Maricopa County, AZ@04013; Los Angeles County, CA@06037"},
		{name: "postal codes", text: column("zip", "10001", "10003", "10005"), err: "with --place"},
		{name: "points", text: "lon,lat\n-72.68,41.76\n-104.99,39.74\n", fields: config.Fields{Places: "counties"}, want: "Capitol Planning Region@09110; Denver County@08031"},
	})
}

func TestAUsersOwnPoints(t *testing.T) {
	shops := writeFile(t, "shops.csv", "id,name,town,lon,lat\nA1,Mill,Ash,1,50\nB2,Quay,Ash,2,51\nC3,Mill,Elm,3,52\n")
	runLocal(t, []localCase{
		{name: "by key", text: column("shop", "B2", "A1", "Z9"), fields: config.Fields{Places: shops}, want: "Quay@2,51; Mill@1,50", skipped: "Z9"},
		{name: "a name of two", text: column("shop", "Quay", "Mill"), fields: config.Fields{Places: shops, Place: "shop", PlaceKey: "name"}, want: "Quay@2,51", skipped: "ambiguous"},
		{name: "on two columns", text: "a,b\nMill,Elm\nMill,Ash\n", fields: config.Fields{Places: shops, Place: "{a}/{b}", PlaceKey: "{name}/{town}"}, want: "Mill@3,52; Mill@1,50"},
		{name: "an unknown field", text: column("shop", "A1"), fields: config.Fields{Places: shops, PlaceKey: "{name}/{city}"}, err: `"city"`, flags: true},
		{name: "an alias", text: column("shop", "A1", "New"), fields: config.Fields{Places: shops, Aliases: map[string]string{"New": "4,53"}}, want: "Mill@1,50; New@4,53"},
	})
}

// The examples have positions to check against. scripts/townrates does the same for any table.
func TestTownsAreFoundWhereTheExamplesHaveThem(t *testing.T) {
	for _, c := range []struct {
		path, label, place string
		least              float64
	}{
		{"airports/airports.csv", "iata", "{city}, {state}", 0.9},
		{"airports/airports.csv", "iata", "iata", 1},
		{"alps/alps.csv", "id", "{name}, {country}", 0.93},
		{"italy/italy.csv", "id", "{name}, Italy", 0.97},
	} {
		text, err := os.ReadFile("../examples/" + c.path)
		if err != nil {
			t.Fatal(err)
		}
		given, err := read(t, string(text), ingest.Options{Fields: config.Fields{Label: c.label}})
		if err != nil {
			t.Fatal(err)
		}
		positions := map[string]orb.Point{}
		for _, f := range given.Features {
			positions[f.Label] = orb.Point{f.Lon, f.Lat}
		}
		found, err := read(t, string(text), ingest.Options{Fields: config.Fields{Label: c.label, Place: c.place}, GroupBy: c.label})
		if err != nil {
			t.Fatal(err)
		}
		for _, f := range found.Features {
			if km := geo.Distance(orb.Point{f.Lon, f.Lat}, positions[f.Label]) / 1000; km > 40 {
				t.Errorf("%s by %s: %s is %.0f km off", c.path, c.place, f.Site.Name, km)
			}
		}
		if share := float64(len(found.Features)) / float64(len(given.Features)); share < c.least {
			t.Errorf("%s by %s: %.1f%% found", c.path, c.place, 100*share)
		}
	}
}
