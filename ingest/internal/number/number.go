// Package number reads numbers, latitudes and longitudes as spreadsheets and people write them.
package number

import (
	"bytes"
	"math"
	"slices"
	"strconv"
	"unicode/utf8"

	"golang.org/x/text/width"
)

// Mark is a decimal mark. Whichever of the two is not the mark separates thousands.
type Mark byte

// The decimal marks. With Unknown, only text that means the same under both is a number.
const (
	Unknown Mark = 0
	Point   Mark = '.'
	Comma   Mark = ','
)

// maxLength is longer than any number with its sign and currency, and any pair of angles.
const maxLength = 100

// Parse reads a finite number, with any thousands separators, currency or percent sign.
func Parse(text []byte, mark Mark) (float64, bool) {
	if mark == Unknown {
		point, okPoint := Parse(text, Point)
		comma, okComma := Parse(text, Comma)
		if okPoint {
			return point, !okComma || point == comma
		}
		return comma, okComma
	}
	if n, ok := Plain(text, mark); ok {
		return n, true
	}
	if !plausible(text) {
		return 0, false
	}
	digits, negative, ok := undress(width.Fold.Bytes(text))
	if !ok {
		return 0, false
	}
	var buf [maxLength]byte
	plain, ok := ungroup(buf[:0], digits, mark)
	if !ok {
		return 0, false
	}
	n, err := strconv.ParseFloat(string(plain), 64)
	if negative {
		n = 0 - n // not -n, which would make a negative zero
	}
	return n, err == nil && !math.IsInf(n, 0)
}

// IsPercentage reports whether text has a percent sign.
func IsPercentage(text []byte) bool { return bytes.ContainsAny(text, "%％") }

// AsFraction makes n a part of one, if the text from which it was read is a percentage. It moves the
// decimal point, since 7.4/100 is not 0.074.
func AsFraction(n float64, text []byte) float64 {
	if IsPercentage(text) {
		n, _ = strconv.ParseFloat(strconv.FormatFloat(n, 'f', -1, 64)+"e-2", 64) // it cannot fail
	}
	return n
}

// plausible is a quick test that text is short, and has a digit or a character that may be one.
func plausible(text []byte) bool {
	return len(text) <= maxLength && slices.ContainsFunc(text, func(b byte) bool { return isDigit(b) || b >= utf8.RuneSelf })
}

// Plain reads the common case quickly: a minus sign, up to 15 digits, and the mark. Both the digits
// and the power of ten are then exact, so their quotient is rounded rightly.
func Plain(text []byte, mark Mark) (float64, bool) {
	const maxDigits = 15
	negative := len(text) > 0 && text[0] == '-'
	if negative {
		text = text[1:]
	}
	var whole int64
	digits, markAt := 0, -1
	for _, b := range text {
		switch {
		case isDigit(b) && digits < maxDigits:
			whole = whole*10 + int64(b-'0')
			digits++
		case b == byte(mark) && markAt < 0:
			markAt = digits
		default:
			return 0, false
		}
	}
	if negative {
		whole = -whole
	}
	if markAt < 0 {
		return float64(whole), digits > 0
	}
	return float64(whole) / math.Pow10(digits-markAt), digits > 0
}

// ungroup appends text to dst in the form that strconv reads. Thousands separators must all be
// alike and stand where they belong: before every three digits, or every two as in India.
func ungroup(dst, text []byte, mark Mark) ([]byte, bool) {
	var separator rune
	run := 0
	for len(text) > 0 && text[0] != byte(mark) && text[0]|0x20 != 'e' {
		r, size := utf8.DecodeRune(text)
		text = text[size:]
		if '0' <= r && r <= '9' {
			dst = append(dst, byte(r))
			run++
			continue
		}
		first := separator == 0 && 1 <= run && run <= 3 && dst[0] != '0'
		later := separator == r && (run == 2 || run == 3)
		if !isSeparator(r) || !first && !later {
			return nil, false
		}
		separator, run = r, 0
	}
	if separator != 0 && run != 3 {
		return nil, false
	}
	if len(text) > 0 && text[0] == byte(mark) {
		dst, text = append(dst, '.'), text[1:]
	}
	return append(dst, text...), len(bytes.Trim(text, "0123456789eE+-")) == 0
}

func isSeparator(r rune) bool {
	switch r {
	case '.', ',', '\'', '’', ' ', '\u00a0', '\u2009', '\u202f':
		return true
	}
	return false
}

func isDigit(b byte) bool { return '0' <= b && b <= '9' }
