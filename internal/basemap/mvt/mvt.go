// Package mvt reads Mapbox Vector Tiles, versions 1 and 2.
//
// It decodes only the layers, tags and geometry that are asked for. orb's decoder builds a map for
// every feature of every layer, and fails a whole tile for one feature of unknown type.
package mvt

import (
	"encoding/binary"
	"errors"
	"fmt"
	"math"
	"slices"
	"strconv"
)

// A Layer is a named set of features.
type Layer struct {
	Name   string
	Extent int // the side of the tile, in the units of the geometry
	data   []byte
}

// Layers lists the layers of an uncompressed tile. They refer to its bytes.
func Layers(tile []byte) ([]Layer, error) {
	var layers []Layer
	m := message{rest: tile}
	for m.next() {
		if m.field != 3 {
			continue
		}
		layer, err := readLayer(m.bytes)
		if err != nil {
			return nil, err
		}
		layers = append(layers, layer)
	}
	if m.err == nil && len(layers) == 0 && len(tile) > 0 {
		return nil, errors.New("it has data, but no layers")
	}
	return layers, m.err
}

func readLayer(data []byte) (Layer, error) {
	layer := Layer{Extent: 4096, data: data}
	m := message{rest: data}
	for m.next() {
		switch m.field {
		case 1:
			layer.Name = string(m.bytes)
		case 5:
			layer.Extent = int(min(m.number, math.MaxInt32))
		}
	}
	if layer.Extent == 0 {
		return layer, fmt.Errorf("layer %q has an extent of 0", layer.Name)
	}
	return layer, m.err
}

// Each calls visit with the layer's features in turn. A feature is valid only during the call.
func (l Layer) Each(visit func(*Feature) error) error {
	var f Feature
	var features [][]byte
	m := message{rest: l.data}
	for m.next() {
		switch m.field {
		case 2:
			features = append(features, m.bytes)
		case 3:
			f.keys = append(f.keys, string(m.bytes))
		case 4:
			f.values = append(f.values, readValue(m.bytes))
		}
	}
	for i, data := range features {
		err := f.read(data)
		if err == nil {
			err = visit(&f)
		}
		if err != nil {
			return fmt.Errorf("layer %q, feature %d: %w", l.Name, i+1, err)
		}
	}
	return m.err
}

// readValue returns a value of any type as text.
func readValue(data []byte) string {
	for m := (message{rest: data}); m.next(); {
		switch m.field {
		case 1:
			return string(m.bytes)
		case 2:
			return strconv.FormatFloat(float64(math.Float32frombits(uint32(m.number))), 'g', -1, 32)
		case 3:
			return strconv.FormatFloat(math.Float64frombits(m.number), 'g', -1, 64)
		case 4:
			return strconv.FormatInt(int64(m.number), 10)
		case 5:
			return strconv.FormatUint(m.number, 10)
		case 6:
			return strconv.FormatInt(unzigzag(m.number), 10)
		case 7:
			return strconv.FormatBool(m.number != 0)
		}
	}
	return ""
}

// Type is the kind of a feature's geometry.
type Type uint8

// The types, by their numbers in the specification.
const (
	Unknown Type = iota
	Points
	Lines
	Polygons
)

// A Feature is a geometry with tags.
type Feature struct {
	Type Type

	keys, values []string // of the layer
	tags         []uint64 // pairs of indexes into those
	geometry     []byte
	path         []Point
}

func (f *Feature) read(data []byte) error {
	f.Type, f.tags, f.geometry = Unknown, f.tags[:0], nil
	m := message{rest: data}
	for m.next() {
		switch {
		case m.field == 2 && m.bytes == nil: // not packed
			f.tags = append(f.tags, m.number)
		case m.field == 2:
			for packed := (message{rest: m.bytes}); len(packed.rest) > 0; {
				f.tags = append(f.tags, packed.varint())
			}
		case m.field == 3 && m.number <= uint64(Polygons):
			f.Type = Type(m.number)
		case m.field == 4 && m.bytes == nil: // not packed
			f.geometry = binary.AppendUvarint(f.geometry, m.number)
		case m.field == 4 && f.geometry == nil:
			f.geometry = slices.Clip(m.bytes) // so that more of it is not written over the tile
		case m.field == 4:
			f.geometry = append(f.geometry, m.bytes...)
		}
	}
	for i := 0; i < len(f.tags); i += 2 {
		if i+1 == len(f.tags) || f.tags[i] >= uint64(len(f.keys)) || f.tags[i+1] >= uint64(len(f.values)) {
			return errors.New("a tag is not in the layer's tables")
		}
	}
	return m.err
}

// Tag returns the value of a key as text, or "". Booleans are "true" and "false".
func (f *Feature) Tag(key string) string {
	for i := 0; i < len(f.tags); i += 2 {
		if f.keys[f.tags[i]] == key {
			return f.values[f.tags[i+1]]
		}
	}
	return ""
}
