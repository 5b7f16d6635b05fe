package ingest_test

import (
	"strings"
	"testing"

	"github.com/orbitlabel/orbitlabel/config"
	"github.com/orbitlabel/orbitlabel/ingest"
)

func TestDoubtfulColumns(t *testing.T) {
	const empty, nairobi = "name,lat,lon,n\nA,47,8,\nB,46,9,NULL\n", "name,lon,lat\nA,-1.3,36.8\nB,-20.2,57.5\nC,-15.4,28.3\n"
	label := func(text string) string { return "name,lat,lon\n" + text + ",47,8\n" }
	run(t, []readCase{
		{name: "no priority", text: empty, fields: config.Fields{Priority: "n"}, want: "A 8 47; B 9 46", warning: `--priority "n" has no number`},
		{name: "no size", text: empty, fields: config.Fields{SizeBy: "n"}, want: "A 8 47; B 9 46", warning: `--size-by "n" has no number`},
		{name: "one size", text: empty + "C,46,7,1\n", fields: config.Fields{SizeBy: "n"}, want: "A 8 47; B 9 46; C 7 46"},

		{name: "an abbreviated name", text: "STATE_NM,range_nm,SITE_NM,lat,lon\nZH,4,A,47,8\n", want: "A 8 47"},
		{name: "a full name first", text: "st_nm,city_name,lat,lon\nZH,A,47,8\n", want: "A 8 47"},
		{name: "the only text", text: "when,cost,vessel,lat,lon\n2024-01-02T10:00:00Z,CHF 5,Ark,47N,8E\n", want: "Ark 8 47"},
		{name: "two texts", text: "port,vessel,lat,lon\nBasel,Ark,47,8\n", err: "choose the label with --label"},

		{name: "encoded twice", text: label("ZÃ¼rich"), want: "ZÃ¼rich 8 47", warning: `"ZÃ¼rich" for "Zürich"`},
		{name: "Cyrillic encoded twice", text: label("Ð‘ÐµÑ€Ð½"), want: "Ð‘ÐµÑ€Ð½ 8 47", warning: `for "Берн"`},
		{name: "the wrong flag", text: label("Zürich"), fields: config.Fields{Encoding: "latin1"}, want: "ZÃ¼rich 8 47", warning: "give --encoding utf-8"},
		{name: "sound capitals", text: label("SÃO JOÃO") + "CAFÉ’S,46,9\n", want: "SÃO JOÃO 8 47; CAFÉ’S 9 46"},

		{name: "at sea", text: nairobi, want: "A -1.3 36.8; B -20.2 57.5; C -15.4 28.3", warning: "open sea"},
		{name: "at sea on purpose", text: nairobi, fields: config.Fields{Lon: "lon", Lat: "lat"}, want: "A -1.3 36.8; B -20.2 57.5; C -15.4 28.3"},
		{name: "at sea both ways", text: "name,lon,lat\nA,2,58\n", want: "A 2 58"},
		{name: "far islands", text: "name,lon,lat\nA,-16.6,28.3\nB,-15.6,28\n", want: "A -16.6 28.3; B -15.6 28"},
	})
}

func TestLooseKML(t *testing.T) {
	line := func(text string) string {
		return kmlShape("<LineString><coordinates>" + text + "</coordinates></LineString>")
	}
	point := func(text string) string {
		return "<Placemark><name>A</name><Point><coordinates>" + text + "</coordinates></Point></Placemark>"
	}
	licence := `<?xml version="1.0"?><!--` + strings.Repeat(" licence", 20_000) + "-->"
	run(t, []readCase{
		{name: "triples", text: line("6,46,400,7,46,410,8,46,0"), want: "A 7 46"},
		{name: "pairs", text: line("6,46, 8,46"), want: "A 7 46"},
		{name: "three pairs", text: line("6,46,7,46,8,46"), want: "A 7 46"},
		{name: "two triples", text: line("6,46,0,8,46,0,"), want: "A 7 46"},
		{name: "measures", text: line("6.0,46,5,1 8.0,46,5,2"), want: "A 7 46"},
		{name: "a point's measure", text: kmlOf(point("7.5,46,3,9")), want: "A 7.5 46"},
		{name: "decimal commas", text: kmlOf(point("7,46") + point("8,55,47,37")), want: "A 7 46", skipped: []string{"1: unreadable geometry"}},
		{name: "KML after a licence", text: licence + "<kml>" + point("7,46") + "</kml>", want: "A 7 46"},
		{name: "GPX after a licence", text: gzipped(licence + `<gpx><wpt lon="7" lat="46"><name>A</name></wpt></gpx>`), want: "A 7 46"},
	})
}

func TestAGPXLayerHasItsLinesBesideItsWaypoints(t *testing.T) {
	path := writeFile(t, "walk.gpx", `<gpx><wpt lon="7" lat="46"/><rte><rtept lon="7" lat="46"/><rtept lon="8" lat="46"/></rte>
		<trk><trkseg><trkpt lon="7" lat="47"/><trkpt lon="8" lat="47"/></trkseg></trk></gpx>`)
	for layer, want := range map[string]int{"": 2, "#routes": 1, "#waypoints": 0} {
		shapes, _, err := ingest.ReadShapes(t.Context(), path+layer, false)
		lines := 0
		for _, shape := range shapes {
			lines += shape.Geometry.Dimensions()
		}
		if err != nil || lines != want {
			t.Errorf("%q has %d lines, want %d; error: %v", layer, lines, want, err)
		}
	}
}
