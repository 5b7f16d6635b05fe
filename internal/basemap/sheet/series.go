package sheet

import "sync"

// A Series is one layer of a map at several levels of detail, finest first.
// It is safe for concurrent use.
type Series []level

type level struct {
	tolerance float64
	sheet     func() *Sheet
}

// AppendLevel appends to a packed series a packed sheet, which lacks only the
// detail under a tolerance in metres.
func AppendLevel(series []byte, tolerance int, sheet []byte) []byte {
	return append(put(series, tolerance, len(sheet)), sheet...)
}

// OpenSeries opens what AppendLevel wrote. Each level is read on its first use.
func OpenSeries(data []byte) Series {
	var s Series
	for r := reader(data); len(r) > 0; {
		tolerance, size := r.next(), r.next()
		packed := r[:size]
		s = append(s, level{float64(tolerance), sync.OnceValue(func() *Sheet { return Unpack(packed) })})
		r = r[size:]
	}
	return s
}

// At returns the coarsest sheet within a tolerance in metres, or else the finest.
func (s Series) At(tolerance float64) *Sheet {
	for len(s) > 1 && s[1].tolerance <= tolerance {
		s = s[1:]
	}
	return s[0].sheet()
}
