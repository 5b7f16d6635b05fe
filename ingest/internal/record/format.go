package record

import (
	"fmt"
	"slices"
	"strings"

	"github.com/orbitlabel/orbitlabel/ingest/internal/source"
	"github.com/orbitlabel/orbitlabel/internal/english"
)

// Format is the reader of one file format.
type Format struct {
	Name  string
	Sniff func(*source.File) bool // by content; it must not read from the file's stream
	Read  func(*source.File, Options, Sink) (Info, error)
}

// Options is what the user has said about a file. Each zero value leaves its matter to be detected.
type Options struct {
	Layer     string
	Preferred string // chosen if several layers can be mapped, and it is one of them
	Delimiter byte
	Planar    bool // coordinates are taken as they are, so any coordinate system will do
	AllLayers bool // unless one is named, layers that make one picture are read together, as those of GPX do
	InArchive bool // the file is a member of one, and so may not hold further archives

	// ReadMember reads a file within an archive, in whichever format it has.
	ReadMember func(*source.File, Options, Sink) (Info, error)
}

// Info is what a reader knows of a file once it has read it.
type Info struct {
	Format   string // if empty, the name of the Format
	Layer    string // the one that was read, if the file could have several
	Title    string // what the file calls itself, or that layer
	Encoding string // if empty, that of the file's Text
	CRS      CRS    // of the records that have none of their own
	Warnings []string
	Caveat   string // one of the warnings that may well be why the input is later refused

	SHA256 string // of all that was read; set by the source, not by a Format
	Gzip   bool
}

// LayerError says that the choice of a layer is missing or wrong.
type LayerError struct {
	error
	Given bool // a layer was named, but the file does not have it
}

// Choose returns the index of the layer to read: the one that the user named, or else the only one
// that is mappable. A lone layer is chosen unasked, so that reading it tells what is wrong with it.
func (o Options) Choose(layers []string, mappable func(i int) bool) (int, error) {
	if o.Layer != "" {
		return o.findLayer(layers)
	}
	if len(layers) == 1 {
		return 0, nil
	}
	var found []string
	chosen := 0
	for i, name := range layers {
		if mappable(i) {
			found, chosen = append(found, name), i
		}
	}
	switch len(found) {
	case 0:
		return 0, LayerError{error: fmt.Errorf("found nothing to map in its layers %.80q; name one with --layer NAME, or as FILE#NAME, to see why", layers)}
	case 1:
		return chosen, nil
	}
	if i := slices.Index(layers, o.Preferred); o.Preferred != "" && slices.Contains(found, o.Preferred) {
		return i, nil
	}
	return 0, LayerError{error: fmt.Errorf("it has several layers that can be mapped; choose one of %.80q with --layer NAME, or as FILE#NAME", found)}
}

func (o Options) findLayer(layers []string) (int, error) {
	i := slices.Index(layers, o.Layer)
	if i < 0 {
		i = slices.IndexFunc(layers, func(name string) bool { return strings.EqualFold(name, o.Layer) })
	}
	if i < 0 {
		return 0, LayerError{fmt.Errorf("there is no layer %q among %.80q%s", o.Layer, layers, english.DidYouMean(o.Layer, layers)), true}
	}
	return i, nil
}
