// Package gpx reads the waypoints, tracks or routes of GPX 1.0 and 1.1.
//
// tkrajina/gpxgo decodes a whole file at once, so it can neither stream nor limit what it holds.
package gpx

import (
	"fmt"
	"slices"

	"github.com/orbitlabel/orbitlabel/ingest/internal/format/xmlscan"
	"github.com/orbitlabel/orbitlabel/ingest/internal/geometry"
	"github.com/orbitlabel/orbitlabel/ingest/internal/limit"
	"github.com/orbitlabel/orbitlabel/ingest/internal/record"
	"github.com/orbitlabel/orbitlabel/ingest/internal/source"
)

// Format reads the layer that is named, or else all three if that is asked for, or else the first that the file has.
var Format = record.Format{
	Name:  "GPX",
	Sniff: func(f *source.File) bool { return xmlscan.Root(f) == "gpx" },
	Read:  read,
}

// The layers in order of preference, and the elements that make them up.
var (
	layers   = []string{"waypoints", "tracks", "routes"}
	elements = []string{"wpt", "trk", "rte"}
)

type reader struct {
	sink  record.Sink
	layer int  // the best so far
	sure  bool // no better one can follow
	all   bool
	title string

	// Waypoints should come first, but need not. So lines wait until the file has ended without any.
	waiting []record.Record
	size    int
	feature feature
}

func read(f *source.File, opts record.Options, sink record.Sink) (record.Info, error) {
	r := reader{sink: sink, layer: len(layers) - 1, sure: opts.Layer != "", all: opts.AllLayers && opts.Layer == ""}
	xml, err := xmlscan.Open(f)
	if err == nil && r.sure {
		r.layer, err = opts.Choose(layers, nil)
	}
	if err != nil {
		return record.Info{}, err
	}
	for range xml.Children() {
		for name := range xml.Children() {
			if layer := slices.Index(elements, string(name)); layer >= 0 {
				r.take(xml, layer)
			} else {
				r.readTitle(xml, string(name))
			}
		}
	}
	err = xml.Close()
	for i := 0; i < len(r.waiting) && err == nil; i++ {
		err = r.add(&r.waiting[i])
	}
	return record.Info{Layer: layers[r.layer], Title: r.title, CRS: record.CRS{Name: "EPSG:4326"}}, err
}

// readTitle looks in an element for the file's name, which GPX 1.1 moved into its metadata.
func (r *reader) readTitle(xml *xmlscan.Scanner, element string) {
	switch element {
	case "name":
		r.title = xml.Text()
	case "metadata":
		for child := range xml.Children() {
			if string(child) == "name" {
				r.title = xml.Text()
			}
		}
	}
}

func (r *reader) take(xml *xmlscan.Scanner, layer int) {
	xml.StartRecord()
	if r.all {
		r.layer, r.sure = layer, true
	} else if layer < r.layer && !r.sure {
		r.layer, r.sure, r.waiting, r.size = layer, layer == 0, nil, 0
	}
	if layer != r.layer {
		return
	}
	r.feature.read(xml, layer == 0)
	switch {
	case xml.Err() != nil:
	case r.sure:
		xml.Fail(r.add(&r.feature.Record))
	default:
		xml.Fail(r.hold(r.feature.Record))
		r.feature.Builder = record.Builder{} // the record keeps its memory
	}
}

func (r *reader) hold(line record.Record) error {
	const recordSize, fieldSize = 200, 100
	r.waiting, r.size = append(r.waiting, line), r.size+recordSize+geometry.Size(line.Geometry)
	for _, field := range line.Fields {
		r.size += fieldSize + len(field.Name) + len(field.Text)
	}
	if r.size > limit.Held {
		return limit.ErrTracks
	}
	return nil
}

func (r *reader) add(feature *record.Record) error {
	if err := r.sink.Add(feature); err != nil {
		return fmt.Errorf("line %d: %w", feature.Line, err)
	}
	return nil
}
