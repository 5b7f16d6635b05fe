// Package unreadable recognises the formats that cannot be read, and says what to do with them.
package unreadable

import (
	"bytes"
	"errors"
	"path"
	"regexp"
	"slices"
	"strings"

	"github.com/orbitlabel/orbitlabel/ingest/internal/record"
	"github.com/orbitlabel/orbitlabel/ingest/internal/source"
)

const (
	saveAsXLSX = "convert it with: soffice --headless --convert-to xlsx FILE"
	convert    = "convert it with: ogr2ogr -f GPKG out.gpkg FILE"
	unpack     = "unpack it first; only gzip and zip are read directly"
	whatIsRead = "the formats that are read are CSV, Excel (xlsx), GeoJSON, TopoJSON, shapefile, GeoPackage, Parquet, KML and GPX"

	geodatabase = "an Esri File Geodatabase"
)

// Format refuses each file that it recognises.
var Format = record.Format{
	Sniff: func(f *source.File) bool { return refusal(f) != nil },
	Read: func(f *source.File, _ record.Options, _ record.Sink) (record.Info, error) {
		return record.Info{}, refusal(f)
	},
}

func refusal(f *source.File) error {
	for _, format := range binaryFormats {
		if bytes.HasPrefix(f.Head(), []byte(format.magic)) && bytes.Contains(f.Head(), []byte(format.mark)) {
			return refuse(format.what, format.remedy)
		}
	}
	if isBinary(f.Head()) && !f.Wide() {
		switch strings.ToLower(path.Ext(f.Name)) {
		case ".dbf":
			return refuse("a dBASE table", "if it belongs to a shapefile, name the .shp; otherwise "+convert)
		case ".gdbtable", ".gdbtablx":
			return refuse("part of "+geodatabase, convert+".gdb")
		}
		return refuse("a binary file", whatIsRead)
	}
	switch head := f.TextHead(); {
	case htmlStart.Match(head):
		return refuse("a web page", "check that the download succeeded")
	case !xmlStart.Match(head):
		return nil
	case bytes.Contains(head, []byte("office:spreadsheet")) || bytes.Contains(head, []byte("opendocument.spreadsheet")):
		return refuse("a spreadsheet in plain XML", saveAsXLSX)
	}
	return refuse("XML, but does not start as KML or GPX does", "if it is GML or the like, "+convert)
}

// Archive refuses a zip archive, or a directory, by the names of the files in it.
func Archive(names []string) error {
	switch {
	case slices.ContainsFunc(names, func(name string) bool { return strings.HasSuffix(name, ".gdbtable") }):
		return refuse(geodatabase, convert)
	case slices.Contains(names, "mimetype") && slices.Contains(names, "content.xml"):
		return refuse("an OpenDocument spreadsheet (ods)", saveAsXLSX)
	case slices.Contains(names, "xl/workbook.bin"):
		return refuse("a binary Excel workbook (xlsb)", saveAsXLSX)
	}
	return nil
}

func refuse(what, remedy string) error { return errors.New("this is " + what + "; " + remedy) }

// binaryFormats are tried in order. A format matches by its first bytes, and a mark near them.
var binaryFormats = []struct{ magic, mark, what, remedy string }{
	{"\xd0\xcf\x11\xe0", "", "an Excel workbook in the old format (xls), or one with a password", "remove any password, or " + saveAsXLSX},
	{"fgb\x03", "", "a FlatGeobuf file", convert},
	{"%PDF-", "", "a PDF document", whatIsRead},
	{"BZh", "1AY&SY", "compressed with bzip2", unpack},
	{"\xfd7zXZ\x00", "", "compressed with xz", unpack},
	{"\x28\xb5\x2f\xfd", "", "compressed with zstd", unpack},
	{"7z\xbc\xaf", "", "a 7-Zip archive", unpack},
	{"Rar!\x1a", "", "a RAR archive", unpack},
	{"\x1f\x8b", "", "compressed with gzip twice", "unpack it once"},
	{"", "\x00ustar", "a tar archive", unpack},
}

var (
	htmlStart = regexp.MustCompile(`(?i)^\s*<(!doctype html|html)`)
	xmlStart  = regexp.MustCompile(`(?i)^\s*<(\?xml|kml|gpx)`)
)

// isBinary reports whether there are more control characters than a text might have by accident.
func isBinary(head []byte) bool {
	controls := 0
	for _, b := range bytes.TrimRight(head, "\x00") {
		if b < '\t' || '\r' < b && b < '\x1a' {
			controls++
		}
	}
	return controls > 2+len(head)/50
}
