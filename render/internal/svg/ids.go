package svg

import (
	"hash/crc32"
	"strconv"
	"strings"
)

// ids numbers the elements that others refer to. All ids start with a stem made from the file's
// content, so that figures inlined in one HTML page do not take each other's.
type ids struct {
	count int
	stems []int // where in the output each stem goes, once it is known
}

// blankStem has room for 52 × 62⁴ stems, which is about 30 bits.
const blankStem = "_____"

func (ids *ids) next() int {
	ids.count++
	return ids.count - 1
}

func (w *writer) stem() *writer {
	w.ids.stems = append(w.ids.stems, len(w.out))
	return w.raw(blankStem)
}

func (w *writer) id(number int) *writer {
	w.out = strconv.AppendInt(w.stem().out, int64(number), 36)
	return w
}

// stemmed writes markup in which § stands for the stem.
func (w *writer) stemmed(markup string) *writer {
	for {
		before, after, found := strings.Cut(markup, "§")
		if w.raw(before); !found {
			return w
		}
		w.stem()
		markup = after
	}
}

// finish fills in the stems.
func (ids *ids) finish(out []byte) {
	const letters = "abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ"
	var stem [len(blankStem)]byte
	sum, alphabet := crc32.ChecksumIEEE(out), letters // a name starts with a letter
	for i := range stem {
		base := uint32(len(alphabet))
		stem[i], sum, alphabet = alphabet[sum%base], sum/base, letters+"0123456789"
	}
	for _, at := range ids.stems {
		copy(out[at:], stem[:])
	}
}
