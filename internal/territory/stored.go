package territory

import (
	"bytes"
	"encoding/binary"
	"encoding/gob"
	"errors"
	"slices"

	"github.com/klauspost/compress/gzip"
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
	Polygons               StoredShape
}

// enter makes the place, with no links to others yet, and enters it under its codes.
func (r *StoredPlace) enter(byCode map[string]*Place, arcs []byte) *Place {
	p := &Place{
		Kind: Kind(r.Kind), Code: r.Code, Name: r.Name, Alpha2: r.Alpha2, Postal: r.Postal, FIPS: r.FIPS,
		Standing: Standing(r.Standing), OtherCodes: r.OtherCodes, Gaps: r.Gaps, Anchor: r.Anchor, Bound: r.Bound,
	}
	p.setShape(func() orb.MultiPolygon { return decodeShape(r.Polygons, arcs) })
	byCode[p.Code] = p
	for _, code := range p.OtherCodes {
		byCode[code] = p
	}
	return p
}

// A StoredShape is polygons as varints: the count of a polygon's rings, and for each ring the count of its
// arcs and those arcs. Nested lists would take most of the time of reading the index, which nearly every job does.
type StoredShape []byte

// Append returns the shape with one more polygon.
func (s StoredShape) Append(rings []StoredRing) StoredShape {
	s = binary.AppendVarint(s, int64(len(rings)))
	for _, ring := range rings {
		s = binary.AppendVarint(s, int64(len(ring)))
		for _, ref := range ring {
			s = binary.AppendVarint(s, int64(ref))
		}
	}
	return s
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

type varints []byte

func (v *varints) next() int {
	n, size := binary.Varint(*v)
	*v = (*v)[size:]
	return int(n)
}

func decodeShape(stored StoredShape, arcs []byte) (shape orb.MultiPolygon) {
	for data := varints(stored); len(data) > 0; {
		polygon := make(orb.Polygon, data.next())
		for i := range polygon {
			ring := make(StoredRing, data.next())
			for j := range ring {
				ring[j] = data.next()
			}
			polygon[i] = ring.points(arcs)
		}
		shape = append(shape, polygon)
	}
	return shape
}

// points returns the vertices of the ring.
func (r StoredRing) points(arcs []byte) orb.Ring {
	size := 0
	for _, ref := range r {
		data := varints(arcs[max(ref, ^ref):])
		size += data.next()
	}
	ring := make(orb.Ring, 0, size)
	for _, ref := range r {
		data := varints(arcs[max(ref, ^ref):])
		start, count := max(0, len(ring)-1), data.next() // an arc starts where the last one ended
		ring = ring[:start]
		var p orb.Point
		for range count {
			p = orb.Point{p[0] + float64(data.next())/StepsPerDegree, p[1] + float64(data.next())/StepsPerDegree}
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
