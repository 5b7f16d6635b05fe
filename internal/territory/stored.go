package territory

import (
	"bytes"
	"compress/gzip"
	"encoding/binary"
	"encoding/gob"
	"errors"
	"slices"

	"github.com/klauspost/compress/zstd"
	"github.com/paulmach/orb"
)

// StepsPerDegree is the grid of all coordinates: about 100 m. It is a power of
// two, so a vertex that two shapes share is the same number in both.
const StepsPerDegree = 1024

// A StoredPlace is a place in the index. The built-in places are stored as that index and a list of
// names, both compressed, and arcs that are read in place.
type StoredPlace struct {
	Kind, Standing         int
	Code, Name             string
	Country, PartOf, Union string // codes
	OtherCodes             []string
	Gaps                   []Gap
	Alpha2, Postal, FIPS   string
	Anchor                 orb.Point
	Bound                  orb.Bound
	Polygons               [][]StoredRing
}

// A StoredRing lists its arcs by their offsets, complemented for those that it follows backwards.
type StoredRing []int

// StoredNames are those of the record with the same number.
type StoredNames struct{ Names, Variants []string }

// Encode returns a list of records or of names in bytes.
func Encode[T StoredPlace | StoredNames](list []T) ([]byte, error) {
	var out bytes.Buffer
	w := gzip.NewWriter(&out)
	err := errors.Join(gob.NewEncoder(w).Encode(list), w.Close())
	return out.Bytes(), err
}

// decode reads what [Encode] wrote.
func decode[T StoredPlace | StoredNames](data []byte) (list []T) {
	r, err := gzip.NewReader(bytes.NewReader(data))
	if err == nil {
		err = gob.NewDecoder(r).Decode(&list)
	}
	if err != nil {
		panic("the built-in places are damaged: " + err.Error())
	}
	return list
}

// AppendArc appends a line as varints: the count of its vertices, and the
// difference of each from the one before.
func AppendArc(arcs []byte, line []orb.Point) []byte {
	arcs = binary.AppendVarint(arcs, int64(len(line)))
	var last orb.Point
	for _, p := range line {
		arcs = binary.AppendVarint(arcs, int64((p[0]-last[0])*StepsPerDegree))
		arcs = binary.AppendVarint(arcs, int64((p[1]-last[1])*StepsPerDegree))
		last = p
	}
	return arcs
}

// points returns the vertices of the ring.
func (r StoredRing) points(arcs []byte) (ring orb.Ring) {
	for _, ref := range r {
		data := arcs[max(ref, ^ref):]
		next := func() float64 {
			n, size := binary.Varint(data)
			data = data[size:]
			return float64(n)
		}
		start, count := max(0, len(ring)-1), int(next()) // an arc starts where the last one ended
		ring = slices.Grow(ring[:start], count)
		var p orb.Point
		for range count {
			p = orb.Point{p[0] + next()/StepsPerDegree, p[1] + next()/StepsPerDegree}
			ring = append(ring, p)
		}
		if ref < 0 {
			slices.Reverse(ring[start:])
		}
	}
	return ring
}

// Pack returns a value in bytes that are few, and quick to read.
func Pack(value any) ([]byte, error) {
	var out bytes.Buffer
	w, err := zstd.NewWriter(&out, zstd.WithEncoderLevel(zstd.SpeedBestCompression))
	if err != nil {
		return nil, err
	}
	err = errors.Join(gob.NewEncoder(w).Encode(value), w.Close())
	return out.Bytes(), err
}

func unpack[T any](data []byte) (value T) {
	r, err := zstd.NewReader(bytes.NewReader(data), zstd.WithDecoderConcurrency(1))
	if err == nil {
		defer r.Close()
		err = gob.NewDecoder(r).Decode(&value)
	}
	if err != nil {
		panic("the built-in places are damaged: " + err.Error())
	}
	return value
}
