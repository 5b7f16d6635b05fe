package frames

import (
	"encoding/binary"
	"iter"
	"math"
	"slices"
	"strings"

	"github.com/orbitlabel/orbitlabel/ingest"
	"github.com/orbitlabel/orbitlabel/internal/channel"
	"github.com/orbitlabel/orbitlabel/internal/territory"
)

// Table holds a job's features by column, in a third of the room that a slice of them takes, and
// with next to no pointers for the collector to follow.
type Table struct {
	blocks []*block
	len    int

	classes []class
	classOf map[class]int32
	last    int32  // the class of the last feature, which is likely the next one's too
	texts   []byte // of the last block, until it is sealed
}

// blockSize is the number of features in a block. A table grows by blocks, so nothing is ever copied.
const blockSize = 1 << 10

type block struct {
	floats           [6]column[uint64] // as bits, by which NaN equals itself
	extra            column[channel.Extra]
	link             column[string]
	class, textStart column[int32]
	texts            string // for each feature, its label and its id, each after its length
}

// class is the fields that many features share.
type class struct {
	group, category string
	highlight       bool
	percent         struct{ Value, Priority, Shade, Size bool }
	place, site     *territory.Place
}

// column is one field of a block's features. It takes no room while they all have the same value,
// as they do in a field that the job does not use.
type column[T comparable] struct {
	first T
	all   []T
}

func (c *column[T]) set(i int, value T) {
	switch {
	case i == 0:
		c.first = value
	case c.all != nil:
		c.all[i] = value
	case value != c.first:
		c.all = slices.Repeat([]T{c.first}, blockSize)
		c.all[i] = value
	}
}

func (c *column[T]) at(i int) T {
	if c.all == nil {
		return c.first
	}
	return c.all[i]
}

// Pack makes a table of the features that read passes to add.
func Pack(read func(add func(ingest.Feature)) error) (*Table, error) {
	t := &Table{classes: []class{{}}, classOf: map[class]int32{{}: 0}}
	err := read(t.add)
	t.seal()
	t.classOf, t.texts = nil, nil
	return t, err
}

func (t *Table) add(f ingest.Feature) {
	i := t.len % blockSize
	if i == 0 {
		t.seal()
		t.blocks = append(t.blocks, new(block))
	}
	b := t.blocks[len(t.blocks)-1]
	for k, n := range (*channel.Feature)(&f).Floats() {
		b.floats[k].set(i, math.Float64bits(*n))
	}
	b.extra.set(i, f.Extra)
	b.link.set(i, f.Link)
	b.class.set(i, t.classIndex(class{f.Group, f.Category, f.Highlight, f.Percent, f.Place, f.Site}))
	b.textStart.set(i, int32(len(t.texts)))
	t.texts = appendText(appendText(t.texts, f.Label), f.ID)
	t.len++
}

func (t *Table) seal() {
	if len(t.blocks) > 0 {
		t.blocks[len(t.blocks)-1].texts, t.texts = string(t.texts), t.texts[:0]
	}
}

// classIndex returns the index of a class, and adds it if it is new.
func (t *Table) classIndex(c class) int32 {
	if c == t.classes[t.last] {
		return t.last
	}
	n, known := t.classOf[c]
	if !known {
		n = int32(len(t.classes))
		c.group, c.category = strings.Clone(c.group), strings.Clone(c.category) // they may be parts of longer strings
		t.classes, t.classOf[c] = append(t.classes, c), n
	}
	t.last = n
	return n
}

// unpack sets f to the feature with an index. It allocates nothing.
func (t *Table) unpack(index int32, f *ingest.Feature) {
	b, i := t.blocks[index/blockSize], int(index%blockSize)
	for k, n := range (*channel.Feature)(f).Floats() {
		*n = math.Float64frombits(b.floats[k].at(i))
	}
	f.Extra, f.Link = b.extra.at(i), b.link.at(i)
	c := &t.classes[b.class.at(i)]
	f.Group, f.Category, f.Highlight, f.Percent, f.Place, f.Site = c.group, c.category, c.highlight, c.percent, c.place, c.site
	label, rest := cutText(b.texts[b.textStart.at(i):])
	id, _ := cutText(rest)
	f.Label, f.ID = label, id
}

func appendText(texts []byte, text string) []byte {
	return append(binary.AppendUvarint(texts, uint64(len(text))), text...)
}

func cutText(texts string) (text, rest string) {
	length, start := uint64(texts[0]), 1
	if length >= 0x80 { // rare, and slower
		length, start = binary.Uvarint([]byte(texts[:min(len(texts), binary.MaxVarintLen64)]))
	}
	end := start + int(length)
	return texts[start:end], texts[end:]
}

// Len returns the number of features.
func (t *Table) Len() int { return t.len }

// Rows yields the rows from start up to end, in input order. Each is valid until the next.
func (t *Table) Rows(start, end int) iter.Seq[Row] {
	return func(yield func(Row) bool) {
		var f ingest.Feature
		for i := int32(start); i < int32(end); i++ {
			t.unpack(i, &f)
			if !yield(Row{&f, i}) {
				return
			}
		}
	}
}

// All yields every row, as [Table.Rows] does.
func (t *Table) All() iter.Seq[Row] { return t.Rows(0, t.len) }
