// Package kml reads the placemarks of KML (OGC 12-007) and of its zipped form, KMZ.
//
// twpayne/go-kml only writes KML.
package kml

import (
	"cmp"
	"errors"
	"fmt"
	"io/fs"
	"net/url"
	"path"
	"slices"
	"strings"

	"github.com/orbitlabel/orbitlabel/ingest/internal/format/xmlscan"
	"github.com/orbitlabel/orbitlabel/ingest/internal/limit"
	"github.com/orbitlabel/orbitlabel/ingest/internal/record"
	"github.com/orbitlabel/orbitlabel/ingest/internal/source"
)

// Format reads all folders together, or the one that is named as the layer.
var Format = record.Format{
	Name: "KML",
	Sniff: func(f *source.File) bool {
		root := xmlscan.Root(f)
		return root == "kml" || root == "Folder" || root == "Placemark" || root == "Document"
	},
	Read: func(f *source.File, opts record.Options, sink record.Sink) (record.Info, error) {
		r := reader{opts: opts, sink: sink}
		return r.finish(record.Info{}, r.document(f, folder{}))
	},
}

// ReadArchive reads the KMZ file f, starting at its member main. Links to other members are
// followed. No other link is.
func ReadArchive(f *source.File, archive fs.FS, main string, opts record.Options, sink record.Sink) (record.Info, error) {
	r := reader{opts: opts, sink: sink, file: f, archive: archive, visited: map[string]bool{}}
	err := r.member(main, folder{})
	return r.finish(record.Info{Format: "KMZ", Encoding: r.encoding}, err)
}

type reader struct {
	opts record.Options
	sink record.Sink
	placemark

	file    *source.File
	archive fs.FS           // nil outside a KMZ file
	visited map[string]bool // its members, in lower case

	placemarks int
	derived    map[string]bool // the other elements that are placemarks
	folders    []string        // the names of the first ones
	layer      string          // the folder that the user named, once it has been met
	title      string          // the name of the outermost container
	external   string          // the first link that was not followed
	encoding   string          // of the main member
	warnings   []string
}

// folder is where a placemark stands.
type folder struct {
	name   []byte
	wanted bool // it is the layer, or within it
	depth  int  // how many containers it is in
	links  int  // how many were followed to reach it
}

func (r *reader) finish(info record.Info, err error) (record.Info, error) {
	info.CRS, info.Layer, info.Warnings = record.CRS{Name: "EPSG:4326"}, r.layer, r.warnings
	info.Title = cmp.Or(r.layer, r.title)
	unfollowed := fmt.Sprintf("its link to %.200q is not followed; fetch that file, and give it as an input", r.external)
	switch {
	case err != nil:
	case r.opts.Layer != "" && r.layer == "":
		_, err = r.opts.Choose(r.folders, nil) // which says that there is no such layer
	case r.external != "" && r.placemarks == 0:
		err = errors.New("it has no placemarks, and " + unfollowed)
	case r.external != "":
		info.Warnings = append(info.Warnings, unfollowed)
	}
	return info, err
}

func (r *reader) member(name string, in folder) error {
	r.visited[strings.ToLower(name)] = true
	content, err := r.archive.Open(name)
	if err != nil {
		return err
	}
	defer content.Close()
	f, err := source.Open(r.file.Context(), content, r.archive, name, r.file.Encoding)
	if err == nil {
		err = r.document(f, in)
	}
	if err != nil {
		return fmt.Errorf("%s: %w", name, err)
	}
	var warning string
	r.encoding, warning = f.Decoding()
	if warning != "" {
		r.warnings = append(r.warnings, warning)
	}
	return nil
}

func (r *reader) document(f *source.File, in folder) error {
	xml, err := xmlscan.Open(f)
	if err != nil {
		return err
	}
	r.container(xml, f.Name, in)
	return xml.Close()
}

// container reads the features in the current element, which is in the named file.
func (r *reader) container(xml *xmlscan.Scanner, file string, in folder) {
	for name := range xml.Children() {
		if r.derived[string(name)] {
			name = []byte("Placemark")
		}
		switch string(name) {
		case "kml":
			r.container(xml, file, in)
		case "Document", "Folder":
			inner := in
			inner.depth++
			r.container(xml, file, inner)
		case "name":
			if r.enter(&in, xml.Text()); in.depth == 1 && in.links == 0 {
				r.title = string(in.name)
			}
		case "Schema":
			r.derive(xml)
		case "Style", "StyleMap":
			xml.StartRecord() // there may be one for each placemark, all at the top
		case "Placemark":
			xml.StartRecord()
			if in.wanted || r.opts.Layer == "" {
				r.add(xml, in)
			}
		case "NetworkLink":
			r.follow(xml, file, in)
		}
	}
}

// derive notes an element that stands for a placemark, as KML 2.1 allows.
func (r *reader) derive(xml *xmlscan.Scanner) {
	if string(xml.Attr("parent")) != "Placemark" {
		return
	}
	if r.derived == nil {
		r.derived = map[string]bool{}
	}
	r.derived[fmt.Sprintf("%.200s", xml.Attr("name"))] = true
	if len(r.derived) > limit.Layers {
		xml.Fail(limit.ErrLayers)
	}
}

func (r *reader) enter(in *folder, name string) {
	const maxListed = 100
	in.name = []byte(name)
	if r.opts.Layer != "" && strings.EqualFold(name, r.opts.Layer) {
		in.wanted, r.layer = true, name
	}
	if len(r.folders) < maxListed && !slices.Contains(r.folders, name) {
		r.folders = append(r.folders, fmt.Sprintf("%.200s", name))
	}
}

func (r *reader) add(xml *xmlscan.Scanner, in folder) {
	r.read(xml, in.name)
	r.placemarks++
	if xml.Err() != nil {
		return
	}
	if err := r.sink.Add(&r.Record); err != nil {
		xml.Fail(fmt.Errorf("line %d: %w", r.Line, err))
	}
}

func (r *reader) follow(xml *xmlscan.Scanner, file string, in folder) {
	var target string
	for name := range xml.Children() {
		switch string(name) {
		case "name":
			r.enter(&in, xml.Text())
		case "Link", "Url":
			target = string(childText(nil, xml, "href"))
		}
	}
	member := r.resolve(file, target)
	in.links++
	switch {
	case member == "":
		r.external = cmp.Or(r.external, target)
	case in.links > limit.Depth:
		xml.Fail(limit.ErrNesting)
	case !r.visited[strings.ToLower(member)]:
		xml.Fail(r.member(member, in))
	}
}

// resolve is the member of the archive that a link in a file points to, if there is one.
func (r *reader) resolve(file, target string) string {
	if r.archive == nil {
		return ""
	}
	unescaped, _ := url.PathUnescape(target) // empty if it was not escaped after all
	for _, name := range []string{path.Join(path.Dir(file), target), path.Join(path.Dir(file), unescaped)} {
		if info, err := fs.Stat(r.archive, name); err == nil && !info.IsDir() && strings.EqualFold(path.Ext(name), ".kml") {
			return name
		}
	}
	return ""
}
