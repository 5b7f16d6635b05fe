package ingest

import (
	"cmp"
	"errors"
	"slices"

	"github.com/orbitlabel/orbitlabel/ingest/internal/format/archive"
	"github.com/orbitlabel/orbitlabel/ingest/internal/format/delimited"
	"github.com/orbitlabel/orbitlabel/ingest/internal/format/geojson"
	"github.com/orbitlabel/orbitlabel/ingest/internal/format/geopackage"
	"github.com/orbitlabel/orbitlabel/ingest/internal/format/gpx"
	"github.com/orbitlabel/orbitlabel/ingest/internal/format/kml"
	"github.com/orbitlabel/orbitlabel/ingest/internal/format/shapefile"
	"github.com/orbitlabel/orbitlabel/ingest/internal/format/topojson"
	"github.com/orbitlabel/orbitlabel/ingest/internal/format/unreadable"
	"github.com/orbitlabel/orbitlabel/ingest/internal/record"
	"github.com/orbitlabel/orbitlabel/ingest/internal/source"
)

// formats are tried in order. The last one takes any file.
var formats = []record.Format{
	archive.Format,
	shapefile.Format,
	geopackage.Format,
	kml.Format,
	gpx.Format,
	unreadable.Format,
	topojson.Format,
	geojson.Format,
	delimited.Format,
}

// readFile gives the content of a file to sink, by the first format that recognises it.
func readFile(f *source.File, opts record.Options, sink record.Sink) (record.Info, error) {
	format := formats[slices.IndexFunc(formats, func(format record.Format) bool { return format.Sniff(f) })]
	opts.Layer, opts.ReadMember = cmp.Or(f.Layer, opts.Layer), readFile
	info, err := format.Read(f, opts, sink)
	if err == nil && f.Layer != "" && info.Layer == "" {
		return info, settingsErrorf("it has no layers; leave out #%s", f.Layer)
	}
	if wrong, ok := errors.AsType[record.LayerError](err); ok && wrong.Given {
		err = settingsError{err}
	}
	encoding, warning := f.Decoding()
	info.Format, info.Encoding = cmp.Or(info.Format, format.Name), cmp.Or(info.Encoding, encoding)
	if warning != "" {
		info.Warnings = append(info.Warnings, warning)
	}
	return info, err
}
