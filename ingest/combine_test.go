package ingest_test

import (
	"fmt"
	"strings"
	"testing"

	"github.com/orbitlabel/orbitlabel/config"
	"github.com/orbitlabel/orbitlabel/ingest"
)

const yearly = "country,year,n\nChad,2019,1\nPeru,2019,8\nFiji,2019,5\nTchad,2020,3\nPeru,2020,2\nFiji,2020,\n"

func TestRowsOfOnePlaceAreCombined(t *testing.T) {
	by := func(how string, where ...string) config.Fields {
		return config.Fields{Value: "n", Combine: how, Where: where}
	}
	noValue := []string{"no value"}
	runPlaces(t, []placeCase{
		{name: "sum", text: yearly, fields: by("sum"), want: "TCD=4 PER=10 FJI=5", skipped: noValue},
		{name: "mean", text: yearly, fields: by("mean"), want: "TCD=2 PER=5 FJI=5", skipped: noValue},
		{name: "min", text: yearly, fields: by("min"), want: "TCD=1 PER=2 FJI=5", skipped: noValue},
		{name: "max", text: yearly, fields: by("max"), want: "TCD=3 PER=8 FJI=5", skipped: noValue},
		{name: "count", text: yearly, fields: config.Fields{Combine: "count"}, want: "TCD=2 PER=2 FJI=2"},
		{name: "after --where", text: yearly, fields: by("sum", "n>1"), want: "PER=10 FJI=5 TCD=3"},
		{
			name: "within each group", text: yearly + "Peru,2020,4\n", fields: by("sum"), groupBy: "year",
			want: "2019:TCD=1 2019:PER=8 2019:FJI=5 2020:TCD=3 2020:PER=6", skipped: noValue,
		},
		{name: "a sum of nothing", text: yearly, fields: config.Fields{Combine: "sum"}, err: "needs --value", flags: true},
		{name: "a sum of rates", text: yearly, fields: config.Fields{Combine: "sum", Shade: "n"}, err: "use --combine mean", flags: true},
	})
}

func TestAPlaceMayNotRepeatUnasked(t *testing.T) {
	// Among so many years, some have the same digest, which must not bring in a second field.
	var centuries strings.Builder
	centuries.WriteString("country,Year,fuel,n\n")
	for year := 1000; year < 2021; year++ {
		for _, country := range []string{"Chad", "Peru", "Fiji"} {
			fmt.Fprintf(&centuries, "%s,%d,%d,1\n", country, year, year%7)
		}
	}
	value := config.Fields{Value: "n"}
	runPlaces(t, []placeCase{
		{name: "two years", text: yearly, fields: value, err: `Chad has more than one row (lines 2 and 5, as "Chad" and "Tchad"); keep one with --where "year=…"`},
		{name: "many years", text: centuries.String(), fields: value, err: `--where "Year=…", or draw each with --group-by "Year", or make one of them with --combine`},
		{name: "nothing tells them apart", text: column("x", "Chad", "Peru", "Fiji", "Chad"), err: "make one of them with --combine count, or with --combine sum --value FIELD"},
		{name: "one year", text: yearly, fields: config.Fields{Value: "n", Where: []string{"year=2019"}}, want: "TCD=1 PER=8 FJI=5"},
	})
}

func TestPointsAreCombinedByLabel(t *testing.T) {
	sum := config.Fields{Value: "n", Combine: "sum"}
	run(t, []readCase{
		{name: "at their mean", text: "name,lon,lat,n\nA,8,47,1\nB,6,46,2\nA,8.2,47.2,3\n", fields: sum, want: "A 8.1 47.1 =4; B 6 46 =2"},
		{name: "across the antimeridian", text: "name,lon,lat,n\nA,179.9,1,1\nA,-179.7,1,1\n", fields: sum, want: "A -179.9 1 =2"},
		{name: "far apart", text: "name,lon,lat,n\nA,8,47,1\nA,18,47,1\n", fields: sum, want: "A 13 47 =2", warning: "over 100 km apart"},
		{name: "not those with no label", text: "name,lon,lat,n\n,8,47,1\n,9,47,2\n", fields: sum, want: " 8 47 =1;  9 47 =2", warning: "is empty"},
	})
}

func TestASumIsRejectedAndNotItsRows(t *testing.T) {
	set, err := read(t, "name,lon,lat,n\nA,8,47,-1\nB,6,46,1\nA,8,47,3\nB,6,46,-2\n", ingest.Options{
		Fields: config.Fields{Value: "n", Combine: "sum"},
		Reject: func(f ingest.Feature) string { return map[bool]string{true: "negative"}[f.Value < 0] },
	})
	if err != nil {
		t.Fatal(err)
	}
	readCase{want: "A 8 47 =2", skipped: []string{"3: negative"}}.check(t, set)
}
