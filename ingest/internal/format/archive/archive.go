// Package archive reads zip archives: workbooks, KMZ files, and plain ones that hold a data file.
package archive

import (
	"bytes"
	"errors"
	"path"
	"slices"
	"strings"

	"github.com/orbitlabel/orbitlabel/ingest/internal/format/kml"
	"github.com/orbitlabel/orbitlabel/ingest/internal/format/unreadable"
	"github.com/orbitlabel/orbitlabel/ingest/internal/format/xlsx"
	"github.com/orbitlabel/orbitlabel/ingest/internal/limit"
	"github.com/orbitlabel/orbitlabel/ingest/internal/record"
	"github.com/orbitlabel/orbitlabel/ingest/internal/source"
)

// Format reads a zip archive by the members that it has.
var Format = record.Format{Name: "zip", Sniff: isZip, Read: read}

func isZip(f *source.File) bool {
	return bytes.HasPrefix(f.Head(), []byte("PK\x03\x04")) || bytes.HasPrefix(f.Head(), []byte("PK\x05\x06"))
}

func read(f *source.File, opts record.Options, sink record.Sink) (record.Info, error) {
	content, err := f.RandomAccess()
	if err != nil {
		return record.Info{}, err
	}
	z, err := openZip(content)
	if err != nil {
		return record.Info{}, err
	}
	if err := unreadable.Archive(z.names); err != nil {
		return record.Info{}, err
	}
	members := dataFiles(z.names)
	switch {
	case z.has("[Content_Types].xml") || z.has("xl/workbook.xml"):
		return xlsx.Read(f.Context(), z, opts, sink)
	case isKMZ(members):
		return kml.ReadArchive(f, z, mainKML(members), opts, sink)
	case opts.InArchive:
		return record.Info{}, errors.New("this is an archive within an archive; unpack it first")
	case len(members) == 0:
		return record.Info{}, errors.New("the zip archive is empty")
	case len(members) > limit.Layers:
		return record.Info{}, limit.ErrLayers
	}
	opts.InArchive = true
	return plain{f, z, members, opts}.read(sink)
}

// isKMZ tells one document with its parts from several that were zipped together.
func isKMZ(members []string) bool {
	if len(members) == 0 || slices.ContainsFunc(members, func(name string) bool { return extension(name) != ".kml" }) {
		return false
	}
	return len(members) == 1 || strings.EqualFold(mainKML(members), "doc.kml")
}

func mainKML(members []string) string {
	return members[max(0, slices.IndexFunc(members, func(name string) bool { return strings.EqualFold(name, "doc.kml") }))]
}

func extension(name string) string {
	return path.Ext(strings.TrimSuffix(strings.ToLower(name), ".gz"))
}
