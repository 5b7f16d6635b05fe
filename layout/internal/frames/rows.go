package frames

import (
	"cmp"
	"iter"
	"math/bits"
	"slices"

	"github.com/paulmach/orb"

	"github.com/orbitlabel/orbitlabel/ingest"
)

// Row is a feature and its place in the input.
type Row struct {
	*ingest.Feature
	Index int32
}

// Point returns the row's coordinates.
func (r Row) Point() orb.Point { return orb.Point{r.Lon, r.Lat} }

// Len returns the number of rows in the frame.
func (f Frame) Len() int { return len(f.members) }

// Rows yields the frame's rows in no order. Each is valid until the next.
func (f Frame) Rows() iter.Seq[Row] { return f.rowsAt(f.members) }

// InInputOrder returns the indexes of the frame's rows, as they were read.
func (f Frame) InInputOrder() []int32 {
	if len(f.members) > f.features.Len()/64 {
		return bitmapSorted(f.members, f.features.Len())
	}
	return radixSorted(f.members)
}

// ranked unpacks rows, in the order of [ByPriority].
func (f Frame) ranked(indexes []int32) []Row {
	rows, features := make([]Row, len(indexes)), make([]ingest.Feature, len(indexes))
	for i, index := range indexes {
		f.features.unpack(index, &features[i])
		rows[i] = Row{&features[i], index}
	}
	slices.SortFunc(rows, ByPriority)
	return rows
}

// Leading returns the first n rows by priority.
func (f Frame) Leading(n int) []Row { return f.ranked(f.members)[:min(n, f.Len())] }

// ByPriority orders rows by falling priority, and otherwise as they were read. NaN comes last.
func ByPriority(a, b Row) int {
	return cmp.Or(cmp.Compare(b.Priority, a.Priority), cmp.Compare(a.Index, b.Index))
}

func (f Frame) rowsAt(indexes []int32) iter.Seq[Row] {
	return func(yield func(Row) bool) {
		var feature ingest.Feature
		for _, i := range indexes {
			f.features.unpack(i, &feature)
			if !yield(Row{&feature, i}) {
				return
			}
		}
	}
}

// radixSorted returns a sorted copy of indexes. In a range of zooms every row is sorted once for each,
// and comparing them would be most of the work of a run that has nothing to redo.
func radixSorted(indexes []int32) []int32 {
	const few = 128
	sorted := slices.Clone(indexes)
	if len(sorted) <= few {
		slices.Sort(sorted)
		return sorted
	}
	spare, largest := make([]int32, len(sorted)), slices.Max(sorted)
	for shift := 0; largest>>shift > 0; shift += 8 {
		var next [256]int // where the next index with each digit goes
		for _, index := range sorted {
			next[uint8(index>>shift)]++
		}
		start := 0
		for digit, count := range next {
			next[digit], start = start, start+count
		}
		for _, index := range sorted {
			digit := uint8(index >> shift)
			spare[next[digit]] = index
			next[digit]++
		}
		sorted, spare = spare, sorted
	}
	return sorted
}

// bitmapSorted is [radixSorted] for distinct indexes below limit. If they are many, it takes half the memory.
func bitmapSorted(indexes []int32, limit int) []int32 {
	words := make([]uint64, limit/64+1)
	for _, index := range indexes {
		words[index/64] |= 1 << (index % 64)
	}
	sorted := make([]int32, 0, len(indexes))
	for i, word := range words {
		for ; word != 0; word &= word - 1 {
			sorted = append(sorted, int32(64*i+bits.TrailingZeros64(word)))
		}
	}
	return sorted
}
