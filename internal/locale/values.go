package locale

import (
	"cmp"
	"fmt"
	"iter"
	"math"
	"slices"
	"strconv"
	"strings"
)

// Values writes values that are seen together, all in one form.
type Values struct {
	locale *Locale
	short  bool
	fixed  bool      // all have the same decimal places
	places int       // which are these
	extra  int       // digits beyond the usual
	breaks []float64 // which rounding must not seem to cross
}

// Values chooses the form for values that are seen together. They are shortened to three digits,
// as in 415k and 2.32M, if all reach ten thousand or one reaches a million. Otherwise, or if the
// user set decimals or a thousands separator, all are written in full. Small values of like size
// get the same decimal places, as in 11.1 and 12.0.
func (l *Locale) Values(all []float64) Values { return l.ValuesOf(slices.Values(all)) }

// ValuesOf is [Locale.Values] for a sequence, which it may read twice.
func (l *Locale) ValuesOf(all iter.Seq[float64]) Values {
	if l.format.Decimals != nil {
		return Values{locale: l, fixed: true, places: *l.format.Decimals}
	}
	smallest, largest, whole := math.Inf(1), 0.0, true
	for v := range all {
		if size := math.Abs(l.scaled(v)); size > 0 {
			smallest, largest, whole = min(smallest, size), max(largest, size), whole && size == math.Trunc(size)
		}
	}
	switch {
	case l.format.Thousands == nil && (smallest >= 1e4 && largest > 0 || largest >= 1e6):
		return Values{locale: l, short: true}
	case whole:
		return Values{locale: l, fixed: true}
	case 0.001 <= smallest && smallest < 100 && largest <= 200*smallest:
		places := func(size float64, digits int) int { return digits - 1 - int(math.Floor(math.Log10(size))) }
		most := places(smallest, 3)
		if l.signed { // among changes, one that is nearly nothing needs only one digit
			most = max(0, places(largest, 3), places(smallest, 1))
		}
		return Values{locale: l, fixed: true, places: l.fewestPlaces(all, most)}
	}
	return Values{locale: l}
}

// InFull returns the form for a value that is seen alone, and is not shortened.
func (l *Locale) InFull() Values {
	if l.format.Decimals != nil {
		return l.Values(nil)
	}
	return Values{locale: l}
}

// fewestPlaces returns the decimal places that the values need once they are rounded to most.
func (l *Locale) fewestPlaces(values iter.Seq[float64], most int) (places int) {
	for v := range values {
		_, decimals, _ := strings.Cut(strconv.FormatFloat(l.scaled(v), 'f', most, 64), ".")
		if places = max(places, len(strings.TrimRight(decimals, "0"))); places == most {
			break
		}
	}
	return places
}

// Beside returns the form with no more decimals than give the largest number of a chart three digits.
func (f Values) Beside(largest float64) Values {
	size := f.locale.scaled(largest)
	if places := max(0, 2-int(math.Floor(math.Log10(size)))); !f.short && f.locale.format.Decimals == nil && size >= 0.001 && (!f.fixed || places < f.places) {
		f.fixed, f.places = true, places
	}
	return f
}

// Short reports whether values are shortened, as in 415k.
func (f Values) Short() bool { return f.short }

// Key tells apart the forms that one job's settings can lead to.
func (f Values) Key() string {
	return fmt.Sprint(f.short, f.fixed, f.places, f.locale.percentages, f.locale.signed, f.locale.marks.group)
}

// Format writes v with the user's prefix and unit. A value that is not zero never reads as zero.
func (f Values) Format(v float64) string {
	l, shown := f.locale, f.locale.scaled(v)
	if !f.fixed || math.Abs(shown) >= hugeValue {
		return f.classBound(v) + l.around(l.number(f.read(v), f.short))
	}
	bound, digits := fixed(shown, f.places+f.extra)
	return cmp.Or(bound, f.classBound(v)) + l.around(l.marks.punctuate(digits))
}

// read returns the number that a reader sees for v.
func (f Values) read(v float64) float64 {
	v = f.locale.scaled(v)
	size, places := math.Abs(v), f.extra
	switch {
	case size >= hugeValue, !f.fixed && size < tinyValue, f.short && f.locale.shortens(v):
		return significant(v, 3+f.extra)
	case f.fixed:
		places += f.places
	case size < 1000:
		return significant(v, 4+f.extra)
	}
	if isWhole(v, 15) {
		return v
	}
	rounded, _ := strconv.ParseFloat(strconv.FormatFloat(v, 'f', places, 64), 64)
	if rounded == 0 {
		return v // which is written as a bound
	}
	return rounded
}
