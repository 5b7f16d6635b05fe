package ingest_test

import (
	"testing"

	"github.com/orbitlabel/orbitlabel/config"
)

func TestParquet(t *testing.T) {
	parquet := func(name string) string { return sample("../../internal/format/parquet/testdata/" + name + ".parquet") }
	const london = "London -0.1283539 51.50399"
	places, nowhere := parquet("places"), []string{"3: no coordinates"}
	run(t, []readCase{
		{name: "Overture's places", text: places, want: swiss, skipped: nowhere},
		{name: "zipped", text: zipped("README.txt", "Places", "places.parquet", places), want: swiss, skipped: nowhere},
		{
			name: "nested fields", text: places, want: "Ginevra GE 6.15 46.2 =0.75", skipped: nowhere,
			fields: config.Fields{Label: "{names.common.it} {addresses.0.locality}", Value: "confidence", Where: []string{"categories.primary=watch"}},
		},
		{name: "columns", text: parquet("columns"), fields: config.Fields{Value: "pop"}, want: zurich + " =1.234; Genève 6.15 46.2 =5"},
		{name: "WKB without metadata", text: parquet("unmarked"), fields: config.Fields{Label: "id"}, want: "a 8.55 47.37; b 6.15 46.2"},
		{name: "a grid", text: parquet("grid"), want: london},
		{name: "--crs", text: parquet("grid-unstated"), fields: config.Fields{CRS: "EPSG:27700"}, want: london},
		{name: "a grid without a code", text: parquet("grid-unknown"), err: "Site grid"},
		{name: "cut short", text: places[:len(places)-1], err: "damaged or cut short"},
		{name: "text that starts alike", text: "PAR1,name,lat,lon\n1,Zürich,47.37,8.55\n", want: zurich},
	})
}

func TestHexadecimalWKB(t *testing.T) {
	const point, want = "0101000000" + "0000000000002140" + "0000000000004740", "A 8.5 46"
	run(t, []readCase{
		{name: "WKB", text: "name,shape\nA," + point, want: want},
		{name: "bytea", text: "name,shape\nA,\\x" + point, want: want},
		{name: "big-endian", text: "name,shape\nA,0x00000000014021000000000000" + "4047000000000000", want: want},
		{name: "an SRID", text: "name,the_geom\nLondon,0101000020346C0000" + "00000000A02C2041" + "0000000000F90541", want: "London -0.1283539 51.50399"},
		{
			name: "empty, cut and too long", text: "name,shape\nA," + point + "\nB,010700000000000000\nC," + point + "00\nD," + point[:40], want: want,
			skipped: []string{"3: no coordinates", "4: unreadable", "5: unreadable"},
		},
		{name: "ids that start alike", text: "code,name,lon,lat\n" + point + "ffff,A,8.5,46\n", want: want},
	})
}
