package ingest_test

import (
	"archive/zip"
	"bytes"
	"fmt"
	"io/fs"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"github.com/paulmach/orb"
	"github.com/paulmach/orb/planar"

	"github.com/orbitlabel/orbitlabel/config"
	"github.com/orbitlabel/orbitlabel/ingest"
)

// The files in this directory come from GDAL, LibreOffice and geo2topo; see the script there.
const samples = "testdata/formats/"

const threeTowns = swiss + "; Biel & <Bienne> 7.25 47.14"

var townFiles = []string{"towns.xlsx", "towns.zip", "towns.gpkg", "towns.kml", "towns.gpx", "towns.topojson"}

func sample(name string) string {
	content, err := os.ReadFile(samples + name)
	if err != nil {
		panic(err)
	}
	return string(content)
}

// zipped packs names and contents, given in turn.
func zipped(members ...string) string { return zippedBy(zip.Deflate, members...) }

func zippedBy(method uint16, members ...string) string {
	var out bytes.Buffer
	archive := zip.NewWriter(&out)
	for member := range slices.Chunk(members, 2) {
		w, err := archive.CreateHeader(&zip.FileHeader{Name: member[0], Method: method})
		if err != nil {
			panic(err)
		}
		fmt.Fprint(w, member[1])
	}
	if err := archive.Close(); err != nil {
		panic(err)
	}
	return out.String()
}

// repacked is an archive with one member changed.
func repacked(archive, name, content string) string {
	r, err := zip.NewReader(strings.NewReader(archive), int64(len(archive)))
	if err != nil {
		panic(err)
	}
	members := []string{name, content}
	for _, file := range r.File {
		if kept, err := fs.ReadFile(r, file.Name); err == nil && file.Name != name {
			members = append(members, file.Name, string(kept))
		}
	}
	return zipped(members...)
}

func readPath(t *testing.T, path string, fields config.Fields) *ingest.Dataset {
	t.Helper()
	set, err := ingest.Read(t.Context(), []string{path}, ingest.Options{Fields: fields})
	if err != nil {
		t.Fatal(err)
	}
	return set
}

func TestEveryFormatGivesTheSameTowns(t *testing.T) {
	for _, name := range append(townFiles, "towns.shp", "region.gpkg#census") {
		t.Run(name, func(t *testing.T) {
			readCase{want: threeTowns}.check(t, readPath(t, samples+name, config.Fields{}))
			readCase{want: "Zürich 421878 1.234 8.55 47.37 =1.234"}.check(t, readPath(t, samples+name,
				config.Fields{Label: "{name} {people} {share}", Value: "share", Where: []string{"people>300000"}}))
		})
	}
}

func TestEveryFormatComesFromAPipeOrAnArchive(t *testing.T) {
	for _, name := range townFiles {
		cases := []readCase{
			{name: name, text: sample(name), want: threeTowns},
			{name: name + " gzipped", text: gzipped(sample(name)), want: threeTowns},
		}
		if name != "towns.zip" {
			cases = append(cases, readCase{name: name + " zipped", text: zipped("README.txt", "Hello", "data/"+name, sample(name)), want: threeTowns})
		}
		run(t, cases)
	}
}

func TestStoredDatesAreDates(t *testing.T) {
	for _, name := range []string{"towns.xlsx", "towns.shp", "towns.gpkg"} {
		set := readPath(t, samples+name, config.Fields{Label: "counted", Where: []string{"counted<2020-01-01"}})
		readCase{want: "2019-06-30 6.15 46.2"}.check(t, set)
	}
}

// outline tells shapes apart by their kind, their number of rings and their size.
func outline(shapes []ingest.Shape) string {
	var parts []string
	for _, s := range shapes {
		size := planar.Length(s.Geometry)
		if s.Geometry.Dimensions() == 2 {
			size = planar.Area(s.Geometry)
		}
		part := fmt.Sprintf("%s %.3f", s.Properties["name"], size)
		if polygons, ok := s.Geometry.(orb.MultiPolygon); ok {
			for _, p := range polygons {
				part += fmt.Sprintf(" [%d]", len(p))
			}
		}
		parts = append(parts, part+fmt.Sprintf(" %.3f", s.Geometry.Bound()))
	}
	return strings.Join(parts, "; ")
}

func TestEveryFormatGivesTheShapesOfItsSource(t *testing.T) {
	for source, names := range map[string][]string{
		"areas":  {"areas.shp", "region.gpkg#areas", "region.kmz#areas", "region.topojson#areas"},
		"trails": {"trails.shp", "trails.gpx", "region.gpkg#trails", "region.kmz#TRAILS", "region.topojson#trails"},
	} {
		want, _, err := ingest.ReadShapes(t.Context(), samples+"source/"+source+".geojson", false)
		if err != nil {
			t.Fatal(err)
		}
		for _, name := range names {
			got, _, err := ingest.ReadShapes(t.Context(), samples+name, false)
			if err != nil || outline(got) != outline(want) {
				t.Errorf("%s: %v\n got %s\nwant %s", name, err, outline(got), outline(want))
			}
		}
	}
}

func TestCurvesBecomeLines(t *testing.T) {
	shapes, _, err := ingest.ReadShapes(t.Context(), samples+"region.gpkg#curves", false)
	// A circle of radius 1 in 90 chords, and half of one between two lines.
	const want = "Pond 3.139 {[7.000 45.001] [9.000 46.999]}; Bend 5.141 {[6.000 46.000] [10.000 46.999]}"
	if err != nil || outline(shapes) != want {
		t.Errorf("got %s, %v", outline(shapes), err)
	}
}

func TestEveryFormatGivesPlaces(t *testing.T) {
	table := writeFile(t, "sales.csv", "area,sales\nNord,5\nSüd,7\n")
	for _, fields := range []config.Fields{
		{Places: samples + "areas.shp"},
		{Places: samples + "region.kmz#areas"},
		{Places: samples + "region.topojson#areas"},
		{Places: samples + "region.gpkg", Layer: "areas"},
	} {
		fields.Value, fields.PlaceKey = "sales", "name"
		features := readPath(t, table, fields).Features
		if len(features) != 2 || features[0].Lat < 46.5 || features[1].Lat > 46.5 || features[1].Value != 7 {
			t.Errorf("%s: %s", fields.Places, summary(features))
		}
	}
}

func TestLayers(t *testing.T) {
	layer := func(name string) config.Fields { return config.Fields{Layer: name} }
	bern := "name,lat,lon\nBern,46.95,7.45\n"
	two := zipped("a/swiss.csv", swissCSV, "a/bern.csv", bern)
	run(t, []readCase{
		{name: "tables", text: sample("region.gpkg"), err: `choose one of ["areas" "trails" "curves"] with --layer`},
		{name: "objects", text: sample("region.topojson"), err: `choose one of ["areas" "trails"] with --layer`},
		{name: "mistyped", text: sample("region.gpkg"), fields: layer("trials"), err: `"trails"`, flags: true},
		{name: "no such folder", text: sample("region.kmz"), fields: layer("roads"), err: `no layer "roads"`, flags: true},
		{name: "members", text: two, err: `choose one of ["a/swiss.csv" "a/bern.csv"]`},
		{name: "a member", text: two, fields: layer("swiss"), want: swiss},
		{name: "no such member", text: two, fields: layer("basel"), err: `no layer "basel"`, flags: true},
		{name: "not the only member", text: zipped("swiss.csv", swissCSV), fields: layer("basel"), err: `no layer "basel"`, flags: true},
		{name: "a table of the only member", text: zipped("r.gpkg", sample("region.gpkg")), fields: layer("census"), want: threeTowns},
		{name: "a table of a member", text: zipped("r.gpkg", sample("region.gpkg"), "b.csv", bern), fields: layer("r.gpkg#census"), want: threeTowns},
		{name: "a format without layers", text: swissCSV, fields: layer("towns"), want: swiss},
	})
}

func TestLayerInAPath(t *testing.T) {
	odd := writeFile(t, "no#1.gpkg", sample("region.gpkg"))
	set, err := ingest.Read(t.Context(), []string{odd + "#census", odd + "#trails"}, ingest.Options{Fields: config.Fields{Layer: "areas"}})
	if err != nil {
		t.Fatal(err)
	}
	if len(set.Features) != 5 || set.Inputs[1].Layer != "trails" || len(set.Warnings) > 0 {
		t.Errorf("read %s from %+v, with the warnings %q", summary(set.Features), set.Inputs, set.Warnings)
	}
	_, err = ingest.Read(t.Context(), []string{writeFile(t, "a.csv", swissCSV) + "#towns"}, ingest.Options{})
	checkError(t, err, "it has no layers", true)
}

var archiveCases = []readCase{
	{name: "one CSV", text: zipped("towns.csv", swissCSV, "__MACOSX/._towns.csv", "\x00\x05\x16\x07"), want: swiss},
	{name: "by content", text: zipped("export", sample("source/towns.geojson")), want: threeTowns},
	{name: "beside metadata", text: zipped("meta.json", `{"title":"Towns"}`, "about.csv", "key,value\nlicence,open\n", "towns.csv", swissCSV), want: swiss},
	{name: "text beside text", text: zipped("readme.txt", "Towns.\n", "CH.txt", swissCSV), want: swiss},
	{name: "a name in code page 437", text: zipped("St\x84dte\\St\x84dte.csv", swissCSV), want: swiss},
	{name: "a name that climbs out", text: zipped("../../towns.csv", swissCSV), want: swiss},
	{name: "empty", text: zipped(), err: "the zip archive is empty"},
	{name: "one name twice", text: zipped("a.csv", swissCSV, "a.csv", swissCSV), err: "two members called"},
	{name: "nested", text: zipped("a.zip", zipped("a.csv", swissCSV)), err: "archive within an archive"},
	{name: "a wrong checksum", text: strings.Replace(zippedBy(zip.Store, "a.csv", swissCSV), "46.2", "45.2", 1), err: "zip archive is damaged"},
	{name: "damaged beside sound", text: strings.Replace(zippedBy(zip.Store, "a.csv", swissCSV, "b.csv", swissCSV), "lat", "xxx", 1), err: "several layers"},
}

func TestArchives(t *testing.T) { run(t, archiveCases) }

func TestAMemberIsRefusedByItsStatedSize(t *testing.T) {
	for want, member := range map[string]struct {
		name, start string
		size        uint64
	}{
		"limit of 1 GiB":   {"doc.kml", "<kml>", 1<<30 + 1},
		"limit of 256 MiB": {"a.gpkg", "SQLite format 3\x00", 256<<20 + 1},
	} {
		var out bytes.Buffer
		archive := zip.NewWriter(&out)
		content := member.start + strings.Repeat(" ", 3<<20) // enough for the ratio
		w, err := archive.CreateRaw(&zip.FileHeader{Name: member.name, CompressedSize64: uint64(len(content)), UncompressedSize64: member.size})
		if err != nil {
			t.Fatal(err)
		}
		fmt.Fprint(w, content)
		if err := archive.Close(); err != nil {
			t.Fatal(err)
		}
		_, err = read(t, out.String(), ingest.Options{})
		checkError(t, err, want, false)
	}
}

func TestUnreadFormatsGetALineThatConvertsThem(t *testing.T) {
	run(t, []readCase{
		{name: "ods", text: sample("report.ods"), err: "soffice --headless --convert-to xlsx"},
		{name: "xls", text: "\xd0\xcf\x11\xe0\xa1\xb1\x1a\xe1", err: "soffice --headless --convert-to xlsx"},
		{name: "a zipped geodatabase", text: zipped("city.gdb/a00000001.gdbtable", "\x03"), err: "File Geodatabase; convert it with: ogr2ogr"},
		{name: "GML", text: `<?xml version="1.0"?><FeatureCollection/>`, err: "ogr2ogr"},
		{name: "a lone shapefile", text: sample("towns.shp"), err: "give a zip archive"},
	})
	_, err := ingest.Read(t.Context(), []string{filepath.Dir(writeFile(t, "a00000001.gdbtable", "\x03"))}, ingest.Options{})
	checkError(t, err, "File Geodatabase; convert it with: ogr2ogr", false)
}

func TestNoTruncatedFileIsRead(t *testing.T) {
	for _, name := range townFiles {
		whole := strings.TrimSpace(sample(name))
		for size := len(whole) - 1; size > 0; size -= 1 + len(whole)/100 {
			if set, err := read(t, whole[:size], ingest.Options{}); err == nil {
				t.Errorf("%d bytes of %s were read as %s", size, name, summary(set.Features))
			}
		}
	}
}

func TestADamagedPageOfAGeoPackageLosesNoRow(t *testing.T) {
	const pageSize, cellCount = 512, 4 // the low byte of a page's count of rows
	content := []byte(sample("towns.gpkg"))
	page := bytes.Index(content, []byte("Genève")) / pageSize * pageSize
	content[page+cellCount]--
	_, err := ingest.Read(t.Context(), []string{writeFile(t, "towns.gpkg", string(content))}, ingest.Options{})
	checkError(t, err, "the GeoPackage is damaged", false)
}
