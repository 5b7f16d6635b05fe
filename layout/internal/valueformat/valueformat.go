// Package valueformat writes numbers for readers.
package valueformat

import (
	"math"
	"strconv"
	"strings"

	"github.com/orbitlabel/orbitlabel/config"
	"github.com/orbitlabel/orbitlabel/internal/english"
)

// Format writes v. Unless the format asks for decimals or a thousands separator, values from ten
// thousand up are shortened to three digits, as in 415k and 2.32M.
func Format(v float64, f config.ValueFormat) string {
	var digits, suffix string
	switch size := math.Abs(v); {
	case size >= 1e15, f.Decimals == nil && size != 0 && size < 1e-6:
		digits = strconv.FormatFloat(v, 'g', 3, 64)
	case f.Decimals != nil:
		digits = strconv.FormatFloat(v, 'f', *f.Decimals, 64)
	case f.Thousands == nil && size >= 10_000:
		digits, suffix = shorten(v)
	case size >= 1000:
		digits = strconv.FormatFloat(math.Round(v), 'f', 0, 64)
	default:
		digits = significant(v, 4)
	}
	return f.Prefix + punctuate(digits, f) + suffix + f.Unit
}

// Count writes a whole number in full, with the format's thousands separator.
func Count(n int, f config.ValueFormat) string { return punctuate(strconv.Itoa(n), f) }

// Share writes a part of a whole as a percentage. A part is never called none or all of it.
func Share(share float64) string {
	switch {
	case share < 0.01:
		return "under 1%"
	case share > 0.99 && share < 1:
		return "over 99%"
	}
	return strconv.FormatFloat(100*share, 'f', 0, 64) + "%"
}

func shorten(v float64) (digits, suffix string) {
	for _, suffix = range []string{"k", "M", "bn", "tn"} {
		if v /= 1000; math.Abs(v) < 999.5 {
			break
		}
	}
	return significant(v, 3), suffix
}

func significant(v float64, n int) string {
	rounded, _ := strconv.ParseFloat(strconv.FormatFloat(v, 'g', n, 64), 64)
	return strconv.FormatFloat(rounded, 'f', -1, 64)
}

func punctuate(digits string, f config.ValueFormat) string {
	point, thousands := separators(f)
	whole, fraction, hasFraction := strings.Cut(digits, ".")
	if !strings.Contains(whole, "e") {
		whole = english.Group(whole, thousands)
	}
	if hasFraction {
		return whole + point + fraction
	}
	return whole
}

// separators completes the pair, so that setting one to the other's default is not ambiguous.
func separators(f config.ValueFormat) (point, thousands string) {
	point, thousands = ".", ","
	if f.Decimal != nil && *f.Decimal == "," || f.Thousands != nil && *f.Thousands == "." {
		point, thousands = ",", "."
	}
	if f.Decimal != nil {
		point = *f.Decimal
	}
	if f.Thousands != nil {
		thousands = *f.Thousands
	}
	return point, thousands
}
