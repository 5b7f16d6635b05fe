// Package shapefile reads shapefiles (ESRI Shapefile Technical Description, 1998): the shapes in a
// .shp, with the index, table, coordinate system and code page in the files beside it.
//
// jonas-p/go-shp allocates whatever counts a damaged record claims, and reads no index, coordinate
// system or code page.
package shapefile

import (
	"bytes"
	"errors"
	"fmt"
	"io"
	"io/fs"
	"path"
	"strings"

	"github.com/orbitlabel/orbitlabel/ingest/internal/record"
	"github.com/orbitlabel/orbitlabel/ingest/internal/source"
)

// Format reads a .shp. Its companions count towards its hash.
var Format = record.Format{
	Name:  "shapefile",
	Sniff: func(f *source.File) bool { return bytes.HasPrefix(f.Head(), []byte("\x00\x00\x27\x0a")) },
	Read:  read,
}

func read(f *source.File, _ record.Options, sink record.Sink) (record.Info, error) {
	switch {
	case f.Name == "":
		return record.Info{}, errors.New("this is a shapefile, which needs the files beside it; name the .shp on disk, or give a zip archive of them all")
	case strings.EqualFold(path.Ext(f.Name), ".shx"):
		return record.Info{}, errors.New("this is the index of a shapefile; name the .shp")
	}
	shapes, err := openShapes(f)
	if err != nil {
		return record.Info{}, err
	}
	table, err := openTable(f)
	if err != nil {
		return record.Info{}, err
	}
	prj, err := readNote(f, ".prj")
	if err != nil {
		return record.Info{}, err
	}
	err = join(shapes, table, sink)
	info := record.Info{CRS: record.CRS{WKT: prj}, Encoding: table.text.Encoding()}
	if warning := table.text.Warning(); warning != "" {
		info.Warnings = []string{warning}
	}
	return info, err
}

// join pairs shapes with rows, which belong together only by their order.
func join(shapes *shapeFile, table *table, sink record.Sink) error {
	var r record.Builder
	for n := 1; n <= table.rows; n++ {
		r.Start(n)
		content, err := shapes.next()
		if errors.Is(err, io.EOF) {
			return damaged("its .dbf has %d rows, but there are %d shapes", table.rows, n-1)
		}
		if err == nil {
			err = addRecord(&r, content, table, sink)
		}
		if err != nil {
			return fmt.Errorf("record %d: %w", n, err)
		}
	}
	switch _, err := shapes.next(); {
	case err == nil:
		return damaged("there are more shapes than the %d rows of its .dbf", table.rows)
	case !errors.Is(err, io.EOF):
		return err
	}
	_, err := io.Copy(io.Discard, table.r) // in an archive, the checksum comes last
	return err
}

func addRecord(r *record.Builder, content []byte, table *table, sink record.Sink) error {
	deleted, err := table.next(r)
	if err != nil || deleted {
		return err
	}
	if err := parseShape(content, &r.Record); err != nil {
		return err
	}
	return sink.Add(&r.Record)
}

// readNote reads a small companion. One that is missing is empty.
func readNote(f *source.File, extension string) (string, error) {
	const maxSize = 64 << 10
	note, err := f.Companion(extension)
	if errors.Is(err, fs.ErrNotExist) {
		return "", nil
	}
	var text []byte
	if err == nil {
		text, err = io.ReadAll(io.LimitReader(note.Text(), maxSize))
	}
	if err != nil {
		return "", inCompanion(extension, err)
	}
	return strings.Trim(string(text), " \t\r\n\x00"), nil
}

// inCompanion names the file at fault. It drops the path that an error of the file system has, which
// would be taken for the input's own.
func inCompanion(extension string, err error) error {
	if inPath, ok := errors.AsType[*fs.PathError](err); ok {
		err = inPath.Err
	}
	return fmt.Errorf("its %s: %w", extension, err)
}

// fill is [io.ReadFull] for a part that has to be there.
func fill(r io.Reader, buf []byte, extension string) error {
	_, err := io.ReadFull(r, buf)
	return explainEnd(err, extension)
}

func explainEnd(err error, extension string) error {
	if errors.Is(err, io.EOF) || errors.Is(err, io.ErrUnexpectedEOF) {
		return damaged("its %s is cut short", extension)
	}
	return err
}

func damaged(format string, args ...any) error {
	return fmt.Errorf("the shapefile is damaged: %s; fetch or export all its files again", fmt.Sprintf(format, args...))
}
