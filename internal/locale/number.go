package locale

import (
	"cmp"
	"fmt"
	"iter"
	"math"
	"slices"
	"strconv"
	"strings"
	"unicode"
	"unicode/utf8"
)

// Format holds the user's settings for how values are written. A config.ValueFormat converts to it.
type Format struct {
	Prefix    string
	Unit      string
	Decimals  *int
	Thousands *string
	Decimal   *string
}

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

// Years returns the locale for numbers such as 1957, unless the user's format says that they are amounts.
func (l *Locale) Years() *Locale {
	years := *l
	if l.format.Thousands == nil && l.format.Prefix+l.format.Unit == "" {
		years.marks.group = ""
	}
	return &years
}

// Percentages returns the locale that writes 0.074 as 7.4%, unless the user gave another unit.
func (l *Locale) Percentages() *Locale {
	percentages := *l
	percentages.percentages = l.format.Unit == "" || strings.Contains(l.format.Unit, "%")
	return &percentages
}

// Signed returns the locale that writes a plus before positive numbers, as suits changes.
func (l *Locale) Signed() *Locale {
	signed := *l
	signed.signed = true
	return &signed
}

// scaled returns the number that is written for a value.
func (l *Locale) scaled(v float64) float64 {
	if l.percentages && math.Abs(v) < hugeValue {
		return significant(100*v, 15) // or 0.07 would be 7.000000000000001
	}
	return v
}

// Bare returns the locale without the user's prefix, unit and decimals, for numbers that are not values.
func (l *Locale) Bare() *Locale {
	bare := *l
	bare.format.Prefix, bare.format.Unit, bare.format.Decimals = "", "", nil
	return &bare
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

func (l *Locale) around(number string) string {
	if l.signed && !strings.HasPrefix(number, "-") && strings.ContainsAny(number, "123456789") {
		number = "+" + number
	}
	if l.percentages && l.format.Unit == "" {
		number = strings.Replace(l.marks.percent, "#", number, 1)
	}
	return l.format.around(number)
}

// around adds the prefix and the unit. A plus or minus goes before a currency's sign, as in -$5.
func (f Format) around(number string) string {
	last, _ := utf8.DecodeLastRuneInString(f.Prefix)
	if strings.IndexAny(number, "+-") == 0 && unicode.Is(unicode.Sc, last) && !strings.Contains(f.Prefix, " ") {
		return number[:1] + f.Prefix + number[1:] + f.Unit
	}
	return f.Prefix + number + f.Unit
}

// Beyond these sizes, a number is written with an exponent.
const tinyValue, hugeValue = 1e-6, 1e15

// number writes a number that has been rounded.
func (l *Locale) number(v float64, short bool) string {
	size := math.Abs(v)
	switch word, scale := l.scaleOf(v); {
	case size == 0:
		return "0"
	case size >= hugeValue || size < tinyValue || math.IsNaN(v):
		return l.marks.punctuate(strconv.FormatFloat(v, 'e', -1, 64))
	case short && scale > 0:
		return l.Say(word, l.decimal(significant(v/scale, 15)))
	}
	return l.decimal(v)
}

// scaleOf returns the largest of the language's short forms that v reaches, or a size of 0.
func (l *Locale) scaleOf(v float64) (word Word, size float64) {
	for _, scale := range slices.Backward(scales[:]) {
		if l.words[scale.word] != "" && math.Abs(v) >= scale.size {
			return scale.word, scale.size
		}
	}
	return 0, 0
}

// shortens reports whether v has a short form, once it is rounded.
func (l *Locale) shortens(v float64) bool {
	_, size := l.scaleOf(significant(v, 3))
	return size > 0
}

func (l *Locale) decimal(v float64) string {
	return l.marks.punctuate(strconv.FormatFloat(v, 'f', -1, 64))
}

// isWhole reports whether v is a whole number of at most so many digits. Rounding by way of text is
// slow, and such numbers need none.
func isWhole(v float64, digits int) bool {
	return v == math.Trunc(v) && math.Abs(v) < math.Pow10(digits)
}

func significant(v float64, digits int) float64 {
	if isWhole(v, digits) {
		return v
	}
	rounded, _ := strconv.ParseFloat(strconv.FormatFloat(v, 'g', digits, 64), 64)
	return rounded
}

// fixed rounds v to the given places. What would round to zero gets a bound instead, as in <0.01.
func fixed(v float64, places int) (bound, digits string) {
	digits = strconv.FormatFloat(v, 'f', places, 64)
	switch step := math.Pow10(-places); {
	case strings.Trim(digits, "-0.") != "":
		return "", digits
	case v > 0:
		return "<", strconv.FormatFloat(step, 'f', places, 64)
	case v < 0:
		return ">", strconv.FormatFloat(-step, 'f', places, 64)
	}
	return "", strings.TrimPrefix(digits, "-")
}

// Count writes a whole number in full.
func (l *Locale) Count(n int) string { return l.marks.punctuate(strconv.Itoa(n)) }

// Distance writes a length in [Metres], [Kilometres], [Feet], [Miles] or [Units].
func (l *Locale) Distance(n float64, unit Word) string {
	if unit == Units && n == 1 {
		unit = Unit
	}
	format := Values{locale: l, short: n >= 1e6 && l.format.Thousands == nil}
	return l.Say(unit, l.number(format.read(n), format.short))
}

// Percent writes a share from 0 to 1 for a label, as in 32%, <1% and >99%. A part never reads as
// none or all.
func (l *Locale) Percent(share float64, places int) string {
	bound, digits := fixed(100*share, places)
	if share < 1 && strings.HasPrefix(digits, "100") {
		bound, digits = ">", strconv.FormatFloat(100-math.Pow10(-places), 'f', places, 64)
	}
	return bound + strings.Replace(l.marks.percent, "#", l.marks.punctuate(digits), 1)
}

// Share writes a share from 0 to 1 for a sentence, as in "32%", "under 1%" and "over 99%".
func (l *Locale) Share(share float64) string {
	switch {
	case share < 0.01:
		return l.Say(Under, l.Percent(0.01, 0))
	case share > 0.99 && share < 1:
		return l.Say(Over, l.Percent(0.99, 0))
	}
	return l.Percent(share, 0)
}
