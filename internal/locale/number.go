package locale

import (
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

// scaled returns the number that is written for a value.
func (l *Locale) scaled(v float64) float64 {
	if l.percentages && math.Abs(v) < hugeValue {
		return significant(100*v, 15) // or 0.07 would be 7.000000000000001
	}
	return v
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
