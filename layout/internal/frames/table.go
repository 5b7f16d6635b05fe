package frames

import (
	"encoding/binary"
	"iter"
	"slices"
	"strings"

	"github.com/orbitlabel/orbitlabel/ingest"
	"github.com/orbitlabel/orbitlabel/internal/channel"
	"github.com/orbitlabel/orbitlabel/internal/territory"
)

// Table holds a job's features by column, in a quarter of the room that a slice of them takes, and
// with next to no pointers for the collector to follow.
type Table struct {
	blocks []*block
	len    int

	classes []class
	classOf map[class]int32
	last    int32 // the class of the last feature, which is likely the next one's too

	// Of the last block, until it is sealed:
	texts      []byte
	labelStart map[string]int
	floats     [6][]float64
}

// blockSize is the number of features in a block. A table grows by blocks, so nothing is ever copied.
const blockSize = 1 << 10

type block struct {
	floats           [6]numbers
	extra            column[channel.Extra]
	link             column[string]
	class, textStart column[int32]
	texts            string // each label once and, for each feature, how far back its label starts and its id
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
	t := &Table{classes: []class{{}}, classOf: map[class]int32{{}: 0}, labelStart: map[string]int{}}
	err := read(t.add)
	t.seal()
	t.classOf, t.texts, t.labelStart = nil, nil, nil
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
		t.floats[k] = append(t.floats[k], *n)
	}
	b.extra.set(i, f.Extra)
	b.link.set(i, f.Link)
	b.class.set(i, t.classIndex(class{f.Group, f.Category, f.Highlight, f.Percent, f.Place, f.Site}))
	labelStart := t.placeLabel(f.Label)
	b.textStart.set(i, int32(len(t.texts)))
	t.texts = appendText(binary.AppendUvarint(t.texts, uint64(len(t.texts)-labelStart)), f.ID)
	t.len++
}

// placeLabel returns where a label starts in the last block's texts, and adds it if it is new there.
// Millions of rows seldom have millions of names.
func (t *Table) placeLabel(label string) int {
	start, known := t.labelStart[label]
	if !known {
		start = len(t.texts)
		t.texts, t.labelStart[label] = appendText(t.texts, label), start
	}
	return start
}

func (t *Table) seal() {
	if len(t.blocks) == 0 {
		return
	}
	b := t.blocks[len(t.blocks)-1]
	b.texts, t.texts = string(t.texts), t.texts[:0]
	clear(t.labelStart)
	for k, all := range t.floats {
		b.floats[k], t.floats[k] = packNumbers(all), all[:0]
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
		*n = b.floats[k].at(i)
	}
	f.Extra, f.Link = b.extra.at(i), b.link.at(i)
	c := &t.classes[b.class.at(i)]
	f.Group, f.Category, f.Highlight, f.Percent, f.Place, f.Site = c.group, c.category, c.highlight, c.percent, c.place, c.site
	start := int(b.textStart.at(i))
	back, rest := cutNumber(b.texts[start:])
	f.Label, f.ID = firstText(b.texts[start-back:]), firstText(rest)
}

func appendText(texts []byte, text string) []byte {
	return append(binary.AppendUvarint(texts, uint64(len(text))), text...)
}

func firstText(texts string) string {
	length, rest := cutNumber(texts)
	return rest[:length]
}

// cutNumber is [binary.Uvarint] for a string.
func cutNumber(texts string) (n int, rest string) {
	for i := 0; ; i++ {
		if n |= int(texts[i]&0x7f) << (7 * i); texts[i] < 0x80 {
			return n, texts[i+1:]
		}
	}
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
