package ingest_test

import (
	"io"
	"strings"
	"testing"

	"github.com/orbitlabel/orbitlabel/ingest"
)

// endless repeats a text for ever, so only a limit can end the read.
type endless struct {
	text string
	at   int
}

func (e *endless) Read(p []byte) (int, error) {
	n := copy(p, e.text[e.at:])
	e.at = (e.at + n) % len(e.text)
	return n, nil
}

func TestLimits(t *testing.T) {
	const header, start = "name,lat,lon\n", `{"type":"FeatureCollection","features":[`
	for _, c := range []struct{ name, start, repeated, want string }{
		{"a cell", swissCSV, "x", "line 4: a cell is larger than the limit of 16 MiB"},
		{"a quoted cell", swissCSV + `"`, "x\n", "line 4: a cell is larger"},
		{"a header", "", "x", "line 1: a cell is larger"},
		{"a row", swissCSV, strings.Repeat("x", 1<<20) + ",", "line 4: a row is larger than the limit of 32 MiB"},
		{"columns", swissCSV, ",", "more fields than the limit of 100,000"},
		{"a label", header, strings.Repeat("x", 70_000) + ",1,2\n", "line 2: a field in use is longer than the limit of 64 KiB"},
		{"rows", swissCSV, "\n", "more rows than the limit of 20,000,000"},
		{"a feature", start + `{"id":"`, "x", "a feature is larger than the limit of 64 MiB"},
		{"white space", start, " ", "a feature is larger"},
		{"properties", start + `{"properties":{`, `"a":1,`, "more fields than the limit"},
		{"arrays", start, "[", "deeper than the limit of 64"},
		{"geometries", start + `{"geometry":`, `{"geometries":[`, "deeper than the limit"},
		{"a closed nest", start + `{"bbox":` + strings.Repeat("[", 70) + strings.Repeat("]", 70), " ", "deeper than the limit"},
		{"WKT", "name,wkt\n", "a," + strings.Repeat("GEOMETRYCOLLECTION(", 70) + "\n", "line 2: brackets are nested deeper"},
	} {
		t.Run(c.name, func(t *testing.T) {
			repeated := strings.Repeat(c.repeated, 1+1<<16/len(c.repeated))
			stdin := io.MultiReader(strings.NewReader(c.start), &endless{text: repeated})
			_, err := ingest.Read(t.Context(), []string{"-"}, ingest.Options{Stdin: stdin})
			checkError(t, err, c.want, false)
		})
	}
}

func TestLimitsHoldInsideGzip(t *testing.T) {
	stdin := io.MultiReader(strings.NewReader(swissZip), &endless{text: gzipped(strings.Repeat("x", 1<<20))})
	_, err := ingest.Read(t.Context(), []string{"-"}, ingest.Options{Stdin: stdin})
	checkError(t, err, "a cell is larger than the limit", false)
}

func TestALargePolygonInTheFirstRow(t *testing.T) {
	ring := strings.Repeat("0 0,", 100_000) + "4 0,4 2,0 2,0 0"
	run(t, []readCase{{name: "WKT", text: "name,outline\na,\"POLYGON((" + ring + "))\"\n", want: "a 2 1"}})
}
