package channel

import (
	"encoding/binary"
	"math"
	"slices"

	"github.com/orbitlabel/orbitlabel/internal/territory"
)

// Feature is ingest.Feature for the packages that ingest imports. Each converts to the other at no cost.
type Feature struct {
	Lon, Lat, Value, Priority  float64
	Label, ID, Group, Category string
	Shade, Size                float64
	Highlight                  bool
	Percent                    struct{ Value, Priority, Shade, Size bool }
	Place, Site                *territory.Place
	Extra                      Extra
	Link                       string
}

// Floats lists the numbers that have fields of their own.
func (f *Feature) Floats() [6]*float64 {
	return [...]*float64{&f.Lon, &f.Lat, &f.Value, &f.Priority, &f.Shade, &f.Size}
}

// Number is what a row has in one field of a channel.
type Number struct {
	N       float64 // NaN for none
	Percent bool    // a spreadsheet shows it as a percentage
}

// Extra packs the numbers of the channels that have no field in a feature. It is a string so that
// features stay comparable, and so that it can be stored and hashed as it is.
type Extra string

// packedSize has a byte for the channel's index in [All], one for Percent, and eight for the number.
const packedSize = 10

// Of returns a channel's numbers, one for each of its fields.
func (e Extra) Of(c *Channel) (numbers []Number) {
	for b := range slices.Chunk([]byte(e), packedSize) {
		if All[b[0]] == c {
			numbers = append(numbers, Number{math.Float64frombits(binary.LittleEndian.Uint64(b[2:])), b[1] == 1})
		}
	}
	return numbers
}

// Of returns a feature's number in the channel's field i, or NaN.
func (c *Channel) Of(f *Feature, i int) float64 {
	if c.member != nil {
		n, _ := c.member(f)
		return *n
	}
	if numbers := f.Extra.Of(c); i < len(numbers) {
		return numbers[i].N
	}
	return math.NaN()
}

// Put gives a feature the number of the channel's next field.
func (c *Channel) Put(f *Feature, number Number) {
	if c.member != nil {
		n, percent := c.member(f)
		*n, *percent = number.N, number.Percent
		return
	}
	b := [packedSize]byte{byte(slices.Index(All, c))}
	if number.Percent {
		b[1] = 1
	}
	binary.LittleEndian.PutUint64(b[2:], math.Float64bits(number.N))
	f.Extra += Extra(b[:])
}
