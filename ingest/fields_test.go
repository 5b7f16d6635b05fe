package ingest_test

import (
	"fmt"
	"math"
	"strings"
	"testing"

	"github.com/orbitlabel/orbitlabel/config"
	"github.com/orbitlabel/orbitlabel/ingest"
)

const towns = `name,lat,lon,country,admin,population,founded
a,1,179,IT,02,"1,500",2020-05-01 10:00
b,2,-179,NA,2,900,2021-01-01
c,3,10,IT,,,
`

func label(text string) config.Fields     { return config.Fields{Label: text} }
func where(tests ...string) config.Fields { return config.Fields{Where: tests} }

var labelCases = []readCase{
	{name: "as typed", text: "name,lat,lon\nNA,1,2\n01730,1,2\n9007199254740993,1,2\n=1+1,1,2\n", want: "NA 2 1; 01730 2 1; 9007199254740993 2 1; =1+1 2 1"},
	{name: "trimmed and composed", text: "name,lat,lon\n\u00a0 Zu\u0308rich\u200b ,47.37,8.55\n", want: zurich},
	{name: "a plain name beats a longer one", text: "site_name,Nom,lat,lon\nx,Zürich,47.37,8.55\n", want: zurich},
	{name: "the first of equals", text: "surname,stopName,stop_title,lat,lon\nx,Zürich,y,47.37,8.55\n", want: zurich},
	{name: "none", text: "code,lat,lon\n17,1,2\n", err: `--label from "code", "lat", "lon"`},
	{name: "empty", text: swissCSV + ",1,2\n", want: swiss + ";  2 1", warning: "is empty in 1 row"},
	{name: "a field in another case", text: towns, fields: label("Country"), want: "IT 179 1; NA -179 2; IT 10 3"},
	{name: "the exact case first", text: "NAME,name,lat,lon\nx,Zürich,47.37,8.55\n", fields: label("name"), want: zurich},
	{name: "a template", text: towns, fields: label("{name} {{{ country }}} {admin}"), want: "a {IT} 02 179 1; b {NA} 2 -179 2; c {IT} 10 3"},
	{name: "a template of empty fields", text: towns, fields: label("({admin})"), want: "(02) 179 1; (2) -179 2;  10 3", warning: "is empty"},
	{name: "an unknown field", text: towns, fields: label("{name} {contry}"), err: `did you mean "country"?`, flags: true},
	{name: "an open brace", text: towns, fields: label("{name"), err: "--label", flags: true},
	{name: "a stray brace", text: towns, fields: label("name}"), err: "--label", flags: true},
}

func TestLabels(t *testing.T) { run(t, labelCases) }

var filterCases = []readCase{
	{name: "equal", text: towns, fields: where("country = NA"), want: "b -179 2"},
	{name: "equal as text", text: towns, fields: where("admin=02"), want: "a 179 1"},
	{name: "empty", text: towns, fields: where("admin="), want: "c 10 3"},
	{name: "unequal, twice", text: towns, fields: where("country!=NA", "admin!="), want: "a 179 1"},
	{name: "greater as a number", text: towns, fields: where("population>1000"), want: "a 179 1", warning: `"1,500" on line 2 is read as 1500`},
	{name: "at most", text: towns, fields: where("lat<=2"), want: "a 179 1; b -179 2"},
	{name: "dates", text: towns, fields: where("founded<=2020-05-01"), want: "a 179 1"},
	{name: "not comparable", text: "name,lat,lon,n\na,1,2,5\nb,1,2,many\n", fields: where("n>1"), want: "a 2 1", warning: `cannot compare 1 row ("many" on line 3)`},
	{name: "nothing left", text: towns, fields: where("country=IT", "country=NA"), err: `--where "country=IT" leaves out 1, --where "country=NA" leaves out 2`},
	{name: "no operator", text: towns, fields: where("country"), err: "country=IT", flags: true},
	{name: "no field", text: towns, fields: where("=IT"), err: "name is missing", flags: true},
	{name: "not a number", text: towns, fields: where("population>1M"), err: "neither a plain number", flags: true},
	{name: "an unknown field", text: towns, fields: where("land=IT"), err: `--where: there is no field "land"`, flags: true},
	{name: "a box", text: towns, fields: config.Fields{BBox: &config.Box{West: 0, South: 2, East: 180, North: 3}}, want: "c 10 3"},
	{name: "a box across the antimeridian", text: towns, fields: config.Fields{BBox: &config.Box{West: 170, South: 0, East: -170, North: 9}}, want: "a 179 1; b -179 2"},
	{name: "an empty box", text: towns, fields: config.Fields{BBox: &config.Box{East: 1, North: 1}}, err: "--bbox leaves out 3"},
}

func TestFilters(t *testing.T) { run(t, filterCases) }

// values is a file with a row for each cell, and the position written as given.
func values(delimiter, position string, cells ...string) string {
	text := strings.Join([]string{"name", "lat", "lon", "n\n"}, delimiter)
	for _, cell := range cells {
		text += strings.Join([]string{"a", position, position, `"` + cell + "\"\n"}, delimiter)
	}
	return text
}

func valuesRead(numbers ...any) string {
	return strings.TrimPrefix(fmt.Sprintf(strings.Repeat("; a 1 1 =%v", len(numbers)), numbers...), "; ")
}

var byValue = config.Fields{Value: "n"}

var valueCases = []readCase{
	{name: "a later cell decides for a point", text: values(";", "1", "203,856", "1,334,269"), fields: byValue, want: valuesRead(203856, 1334269)},
	{name: "a later cell decides for a comma", text: values(",", "1.0", "203.856", "1.334,5"), fields: byValue, want: valuesRead(203856, 1334.5)},
	{name: "signs", text: values(",", "1", "$1,200.50", "12%", "−3", "(4)"), fields: byValue, want: valuesRead(1200.5, 12, -3, -4)},
	{name: "plain CSV has points", text: values(",", "1", "1.234"), fields: byValue, want: valuesRead(1.234)},
	{name: "the coordinates decide", text: values(";", "1,0", "1.234"), fields: byValue, want: valuesRead(1234), warning: "--decimal"},
	{name: "nothing decides", text: values(";", "1.0", "5", "1.234"), fields: byValue, err: `in "n", "1.234" on line 3 may have decimals or thousands`},
	{name: "--decimal decides", text: values(";", "1", "1.234"), fields: config.Fields{Value: "n", Decimal: ","}, want: valuesRead(1234)},
	{name: "both marks", text: values(",", "1", "1.5", "2,5"), fields: byValue, err: `"1.5" on line 2 has a decimal point but "2,5" on line 3`},
	{name: "one slip", text: values(",", "1", "1.5", "2,5", "3.5"), fields: byValue, want: valuesRead(1.5, 3.5), skipped: []string{"3: unreadable value"}},
	{name: "missing", text: values(",", "1", "", "n/a", "1.2M", "0"), fields: byValue, want: valuesRead(0), skipped: []string{"2: no value", "3: no value", "4: unreadable"}},
	{name: "all text", text: swissCSV, fields: config.Fields{Value: "name"}, err: `unreadable value (line 2, "Zürich")`},
	{name: "a filtered row needs no value", text: values(",", "1", "x", "1"), fields: config.Fields{Value: "n", Where: []string{"n!=x"}}, want: valuesRead(1)},
	{name: "a bad --decimal", text: swissCSV, fields: config.Fields{Decimal: ";"}, err: "--decimal", flags: true},
}

func TestValues(t *testing.T) { run(t, valueCases) }

func TestEveryFieldOfAFeature(t *testing.T) {
	want := ingest.Feature{Lon: 2, Lat: 1, Value: 3, Priority: 4, Label: "a", ID: "007", Group: "é", Category: "c"}
	opts := ingest.Options{Fields: config.Fields{Value: "v", Priority: "p", ColorBy: "c"}, GroupBy: "g"}
	const properties = `"name":"a","v":3,"p":"4","g":"e\u0301","c":"c"`
	for _, text := range []string{
		"ID,name,lat,lon,v,p,g,c\n007,a,1,2,3,4, e\u0301,c\n",
		feature(`"id":"007",`+properties, "Point", "[2,1]"),
		`{"id":"007",` + feature(`"id":"other",`+properties, "Point", "[2,1]")[1:],
	} {
		if set, err := read(t, text, opts); err != nil || set.Features[0] != want {
			t.Errorf("%s: got %+v, %v; want %+v", text, set, err, want)
		}
	}
}

func TestPriority(t *testing.T) {
	text := values(",", "1", "5", "high", "")
	set, err := read(t, text, ingest.Options{Fields: config.Fields{Priority: "n"}})
	if err != nil {
		t.Fatal(err)
	}
	readCase{want: "a 1 1; a 1 1; a 1 1", warning: `is not a number in 1 row ("high" on line 3)`}.check(t, set)
	if f := set.Features; f[0].Priority != 5 || !math.IsNaN(f[1].Priority) || !math.IsNaN(f[2].Priority) {
		t.Errorf("features = %+v, want priorities 5, NaN and NaN", f)
	}
	if set, err = read(t, text, ingest.Options{Fields: byValue}); err != nil || set.Features[0].Priority != 5 {
		t.Errorf("got %+v, %v; want the value as the priority", set, err)
	}
}
