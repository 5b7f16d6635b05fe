package ingest

import (
	"cmp"
	"context"
	"errors"
	"io/fs"
	"os"
	"path/filepath"
	"slices"

	"github.com/orbitlabel/orbitlabel/ingest/internal/format/archive"
	"github.com/orbitlabel/orbitlabel/ingest/internal/format/delimited"
	"github.com/orbitlabel/orbitlabel/ingest/internal/format/geojson"
	"github.com/orbitlabel/orbitlabel/ingest/internal/format/geopackage"
	"github.com/orbitlabel/orbitlabel/ingest/internal/format/gpx"
	"github.com/orbitlabel/orbitlabel/ingest/internal/format/kml"
	"github.com/orbitlabel/orbitlabel/ingest/internal/format/parquet"
	"github.com/orbitlabel/orbitlabel/ingest/internal/format/shapefile"
	"github.com/orbitlabel/orbitlabel/ingest/internal/format/topojson"
	"github.com/orbitlabel/orbitlabel/ingest/internal/format/unreadable"
	"github.com/orbitlabel/orbitlabel/ingest/internal/record"
	"github.com/orbitlabel/orbitlabel/ingest/internal/say"
	"github.com/orbitlabel/orbitlabel/ingest/internal/source"
	"github.com/orbitlabel/orbitlabel/internal/address"
)

// formats are tried in order. The last one takes any file.
var formats = []record.Format{
	archive.Format,
	shapefile.Format,
	geopackage.Format,
	parquet.Format,
	kml.Format,
	gpx.Format,
	unreadable.Format,
	topojson.Format,
	geojson.Format,
	delimited.Format,
}

// readPath reads a file, one layer of it, or standard input.
func (o opener) readPath(ctx context.Context, path string, opts record.Options, sink record.Sink) (info record.Info, err error) {
	path, layer := address.CutLayer(path)
	r := o.stdin
	var dir fs.FS
	var name string
	if again := o.spool.Replay(path); again != nil {
		r = again
	} else if path != stdinPath {
		file, err := os.Open(path)
		if err != nil {
			return info, err
		}
		defer file.Close()
		if stat, err := file.Stat(); err == nil && stat.IsDir() {
			names, _ := file.Readdirnames(0) // only to tell what kind it is
			return info, cmp.Or(unreadable.Archive(names), errors.New("this is a directory; name the files in it"))
		}
		r, dir, name = file, os.DirFS(filepath.Dir(path)), filepath.Base(path)
	} else if r == nil {
		return info, say.SettingsErrorf("it cannot be read here; give a file")
	}
	if o.spool != nil && (path == stdinPath || isPipe(path)) {
		if r, err = o.spool.Keep(path, r); err != nil {
			return info, err
		}
	}
	f, err := source.Open(ctx, r, dir, name, o.encoding)
	if err != nil {
		return info, err
	}
	return readWhole(f, layer, opts, sink)
}

func isPipe(path string) bool {
	stat, err := os.Stat(path)
	return err == nil && !stat.Mode().IsRegular()
}

// readWhole reads and hashes a file, and closes it.
func readWhole(f *source.File, layer string, opts record.Options, sink record.Sink) (info record.Info, err error) {
	defer f.Close()
	f.Layer = layer
	if info, err = readFile(f, opts, sink); err != nil {
		return info, err
	}
	info.Gzip = f.Gzip
	info.SHA256, err = f.SHA256()
	return info, err
}

// readFile gives the content of a file to sink, by the first format that recognises it.
func readFile(f *source.File, opts record.Options, sink record.Sink) (record.Info, error) {
	format := formats[slices.IndexFunc(formats, func(format record.Format) bool { return format.Sniff(f) })]
	opts.Layer, opts.ReadMember = cmp.Or(f.Layer, opts.Layer), readFile
	info, err := format.Read(f, opts, sink)
	if err == nil && f.Layer != "" && info.Layer == "" {
		return info, say.SettingsErrorf("it has no layers; leave out #%s", f.Layer)
	}
	if wrong, ok := errors.AsType[record.LayerError](err); ok && wrong.Given {
		err = say.SettingsError(err)
	}
	encoding, warning := f.Decoding()
	info.Format, info.Encoding = cmp.Or(info.Format, format.Name), cmp.Or(info.Encoding, encoding)
	if warning != "" {
		info.Warnings = append(info.Warnings, warning)
	}
	return info, err
}
