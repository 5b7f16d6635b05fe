package geojson

import (
	"encoding/json"
	"regexp"

	"github.com/orbitlabel/orbitlabel/ingest/internal/record"
	"github.com/orbitlabel/orbitlabel/ingest/internal/source"
)

// Format reads GeoJSON. It claims all JSON, even in a script or after a comment, so that such a
// file is refused as bad JSON and not read as a strange table.
var Format = record.Format{
	Name: "GeoJSON",
	Sniff: func(f *source.File) bool {
		return jsonStart.Match(f.TextHead()) || wrappedJSON.Match(f.TextHead())
	},
	Read: func(f *source.File, opts record.Options, sink record.Sink) (record.Info, error) {
		parser, title := Parser{Planar: opts.Planar}, nameIn(f.TextHead())
		crs, err := parser.Scan(f.Text(), sink.Add)
		return record.Info{CRS: crs, Title: title}, err
	},
}

// nameIn returns the name of a collection, if it stands at the start of the text, where GDAL writes it.
func nameIn(head []byte) (name string) {
	if match := namedCollection.FindSubmatch(head); match != nil {
		_ = json.Unmarshal(match[1], &name) // the parser reports bad JSON
	}
	return name
}

var (
	namedCollection = regexp.MustCompile(`^\s*\{\s*"type"\s*:\s*"FeatureCollection"\s*,\s*"name"\s*:\s*("(?:[^"\\]|\\.)*")`)
	wrappedJSON     = regexp.MustCompile(`(?s)^\s*(//|/\*|\x60{3}|var |const |let ).*[\n=]\s*\{\s*"\w+"\s*:`)
	jsonStart       = regexp.MustCompile(`^[\s\x1e\x{feff}]*(\{\s*(["}]|'\w+'\s*:|$)|\[\s*([{\[\]]|null|$))`)
)
