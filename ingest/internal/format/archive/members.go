package archive

import (
	"errors"
	"fmt"
	"io"
	"path"
	"slices"
	"strings"

	"github.com/orbitlabel/orbitlabel/ingest/internal/limit"
	"github.com/orbitlabel/orbitlabel/ingest/internal/record"
	"github.com/orbitlabel/orbitlabel/ingest/internal/source"
)

// Extensions only narrow down the members. The one that is chosen is read by its content.
var (
	spatial   = []string{".shp", ".gpkg", ".parquet", ".geoparquet", ".kml", ".kmz", ".gpx", ".geojson", ".geojsonl", ".geojsons", ".topojson"}
	uncertain = []string{".csv", ".tsv", ".json", ".ndjson", ".jsonl", ".xlsx", ".xlsm"} // may be notes or metadata
)

// dataFiles leaves out what archivers add and, if any member is named like data, all that are not.
func dataFiles(names []string) []string {
	var files, data []string
	for _, name := range names {
		if strings.HasPrefix(name, "__MACOSX/") || strings.HasPrefix(path.Base(name), ".") {
			continue
		}
		files = append(files, name)
		if slices.Contains(spatial, extension(name)) || slices.Contains(uncertain, extension(name)) {
			data = append(data, name)
		}
	}
	if len(data) > 0 {
		return data
	}
	return files
}

// plain is an archive whose members are its layers.
type plain struct {
	file    *source.File
	zip     *zipArchive
	members []string
	opts    record.Options
}

func (p plain) read(sink record.Sink) (record.Info, error) {
	name, layer, err := p.choose(sink)
	if err != nil {
		return record.Info{}, err
	}
	p.opts.Layer = layer
	info, err := p.readMember(name, sink)
	if err != nil {
		return info, fmt.Errorf("%s: %w", name, err)
	}
	if info.Layer == "" && layer != "" && !isCalled(name, layer) {
		_, err = p.opts.Choose(p.members, nil) // which says that there is no such layer
		return info, err
	}
	info.Format, info.Layer = info.Format+" in a zip archive", strings.TrimSuffix(name+"#"+info.Layer, "#")
	return info, nil
}

// choose finds the member to read, and the layer to ask it for. The user's layer is a member, a
// layer of the only member that can be mapped, or both, as in "roads.gpkg#bridges".
func (p plain) choose(sink record.Sink) (member, layer string, err error) {
	if len(p.members) == 1 && !strings.HasPrefix(p.opts.Layer, p.members[0]) {
		return p.members[0], p.opts.Layer, nil
	}
	wanted, layer, _ := strings.Cut(p.opts.Layer, "#")
	named := slices.DeleteFunc(slices.Clone(p.members), func(name string) bool { return !isCalled(name, wanted) })
	if len(named) == 1 {
		return named[0], layer, nil
	}
	i, err := record.Options{Preferred: p.opts.Preferred}.Choose(p.members, func(i int) bool { return p.mappable(p.members[i], sink) })
	if err != nil && p.opts.Layer != "" && len(named) == 0 {
		_, err = p.opts.Choose(p.members, nil)
	}
	return p.members[i], p.opts.Layer, err
}

// isCalled accepts a member's name with or without its folder and its extension.
func isCalled(member, name string) bool {
	base := path.Base(member)
	forms := []string{member, base, strings.TrimSuffix(member, path.Ext(base)), strings.TrimSuffix(base, path.Ext(base))}
	return slices.ContainsFunc(forms, func(form string) bool { return strings.EqualFold(form, name) })
}

func (p plain) readMember(name string, sink record.Sink) (record.Info, error) {
	r, err := p.zip.Open(name)
	if err != nil {
		return record.Info{}, err
	}
	defer r.Close()
	member, err := source.Open(p.file.Context(), r, p.zip, name, p.file.Encoding)
	if err != nil {
		return record.Info{}, err
	}
	defer member.Close()
	info, err := p.opts.ReadMember(member, p.opts, sink)
	_, probing := sink.(*probe)
	if !probing && (err == nil || member.Size() <= limit.Buffered) { // a large member that was refused is not read to its end
		// The checksum comes last. If it fails, that is the cause of any other fault.
		if _, damage := io.Copy(io.Discard, member); damage != nil {
			return info, damage
		}
	}
	return info, err
}

// mappable counts a damaged member too, so that another is never read in its place.
func (p plain) mappable(name string, sink record.Sink) bool {
	if slices.Contains(spatial, extension(name)) {
		return true
	}
	first := &probe{Sink: sink}
	p.opts.Layer = ""
	_, err := p.readMember(name, first)
	_, damaged := errors.AsType[zipError](err)
	return first.found || damaged
}

// probe is a sink that stops at the first record or table, and notes whether it has a position.
type probe struct {
	record.Sink
	found bool
}

var errProbed = errors.New("probed")

func (p *probe) Add(r *record.Record) error {
	p.found = r.Geometry != nil
	if !p.found {
		return nil
	}
	return errProbed
}

func (p *probe) AddTable(t record.Table) error {
	if _, err := t.Samples(); err != nil {
		return err
	}
	p.found = p.Locates(t)
	return errProbed
}
