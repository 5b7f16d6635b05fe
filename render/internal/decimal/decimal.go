// Package decimal writes the numbers of vector files. They are most of the bytes, and general
// float formatting would be most of the time.
package decimal

import (
	"math"
	"strconv"
)

var powers = [...]int64{1, 10, 100, 1e3, 1e4, 1e5, 1e6, 1e7}

// Round returns v as a count of units of its last decimal place.
func Round(v float64, places int) int64 {
	return int64(math.Floor(v*float64(powers[places]) + 0.5))
}

// Append appends v rounded to at most seven places, with no needless zeros.
func Append(b []byte, v float64, places int) []byte {
	return AppendUnits(b, Round(v, places), places)
}

// AppendUnits appends a result of [Round].
func AppendUnits(b []byte, units int64, places int) []byte {
	if units < 0 {
		b, units = append(b, '-'), -units
	}
	whole, fraction := units/powers[places], units%powers[places]
	if whole > 0 || fraction == 0 {
		b = strconv.AppendInt(b, whole, 10)
	}
	if fraction == 0 {
		return b
	}
	// The leading 1 keeps the fraction's zeros, and then makes way for the point.
	point := len(b)
	b = strconv.AppendInt(b, powers[places]+fraction, 10)
	b[point] = '.'
	for b[len(b)-1] == '0' {
		b = b[:len(b)-1]
	}
	return b
}
