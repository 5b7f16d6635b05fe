package number

import (
	"strconv"
	"strings"
	"unicode"

	"golang.org/x/text/width"
)

// Axis is what a hemisphere letter says that an angle is.
type Axis int

// The axes.
const (
	Unstated Axis = iota
	Latitude
	Longitude
)

// Angle is a coordinate, of any size.
type Angle struct {
	Degrees float64
	Axis    Axis
	parts   int  // 1 to 3: degrees, minutes, seconds
	marked  bool // by a unit or a hemisphere
}

// ParseAngle reads decimal degrees with a point or a comma, or degrees, minutes and seconds, with a sign
// or a hemisphere. Neither mark can separate thousands in an angle, so each cell stands alone.
func ParseAngle(text []byte) (Angle, bool) {
	if n, ok := Plain(text, Point); ok {
		return Angle{Degrees: n, parts: 1}, true
	}
	if n, ok := Plain(text, Comma); ok {
		return Angle{Degrees: n, parts: 1}, true
	}
	if !plausible(text) {
		return Angle{}, false
	}
	narrow := width.Fold.String(string(text))
	if n, ok := decimal(narrow); ok {
		return Angle{Degrees: n, parts: 1}, true
	}
	return parseMarked(strings.ToLower(narrow))
}

// decimal reads a number of any precision, with any exponent.
func decimal(text string) (float64, bool) {
	if strings.Trim(text, "0123456789.,+-eE") != "" {
		return 0, false
	}
	n, err := strconv.ParseFloat(strings.Replace(text, ",", ".", 1), 64)
	return n, err == nil
}

func parseMarked(text string) (Angle, bool) {
	text = strings.TrimPrefix(strings.TrimSpace(text), "'") // a spreadsheet's mark for text
	text, side := cutHemisphere(text)
	text, negative := cutSign(text)
	if side.axis != Unstated { // without a hemisphere, 12-05-24 is more likely a date
		text = insertColons(strings.ReplaceAll(text, "-", ":"), side.axis)
	}
	angle, ok := sexagesimal(text)
	if !ok || negative && side.axis != Unstated && !side.negative {
		return Angle{}, false
	}
	if negative || side.negative {
		angle.Degrees = 0 - angle.Degrees
	}
	angle.Axis, angle.marked = side.axis, angle.marked || side.axis != Unstated
	return angle, true
}

// insertColons puts colons into an angle as navigators write it: 4722N, 4722.2N, 0083300E.
func insertColons(text string, axis Axis) string {
	size := 2 // of the degrees
	if axis == Longitude {
		size = 3
	}
	switch whole, _ := span(text, func(r rune) bool { return '0' <= r && r <= '9' }); len(whole) - size {
	case 2:
		return text[:size] + ":" + text[size:]
	case 4:
		return text[:size] + ":" + text[size:size+2] + ":" + text[size+2:]
	}
	return text
}

type hemisphere struct {
	name     string
	axis     Axis
	negative bool
}

// hemispheres leaves out O, which is east in German and west in French and Spanish.
var hemispheres = []hemisphere{
	{"north", Latitude, false}, {"south", Latitude, true}, {"east", Longitude, false}, {"west", Longitude, true},
	{"n", Latitude, false}, {"s", Latitude, true}, {"e", Longitude, false}, {"w", Longitude, true},
}

// Hemisphere returns the axis of a text that is nothing but a hemisphere.
func Hemisphere(text string) Axis {
	if rest, side := cutHemisphere(strings.ToLower(text)); rest == "" {
		return side.axis
	}
	return Unstated
}

func cutHemisphere(text string) (string, hemisphere) {
	for _, side := range hemispheres {
		if rest, ok := strings.CutPrefix(text, side.name); ok {
			return strings.TrimSpace(rest), side
		}
	}
	for _, side := range hemispheres {
		if rest, ok := strings.CutSuffix(text, side.name); ok && (side.name != "s" || !lacksSecondsMark(rest)) {
			return strings.TrimSpace(rest), side
		}
	}
	return text, hemisphere{}
}

// lacksSecondsMark reports whether an s after text means seconds, as in 34d30m36s, and not south.
func lacksSecondsMark(text string) bool {
	return strings.Contains(text, "m") && strings.TrimRight(text, "0123456789") != text
}

func cutSign(text string) (rest string, negative bool) {
	for _, minus := range []string{"-", "−", "–", "‐", "‑"} {
		if rest, ok := strings.CutPrefix(text, minus); ok {
			return strings.TrimSpace(rest), true
		}
	}
	if len(text) > 2 && text[0] == '(' && text[len(text)-1] == ')' { // a spreadsheet's format for negatives
		return text[1 : len(text)-1], true
	}
	if rest, ok := strings.CutSuffix(text, "-"); ok {
		return rest, true
	}
	return strings.TrimPrefix(text, "+"), false
}

// units gives the part that each mark ends: degrees, minutes or seconds.
var units = map[string]int{
	"°": 0, "º": 0, "˚": 0, "d": 0, "deg": 0, "degrees": 0,
	"'": 1, "′": 1, "’": 1, "‘": 1, "´": 1, "`": 1, "ʹ": 1, "m": 1, "min": 1,
	`"`: 2, "″": 2, "”": 2, "“": 2, "ʺ": 2, "''": 2, "′′": 2, "’’": 2, "‘‘": 2, "´´": 2, "``": 2, "s": 2, "sec": 2,
}

// sexagesimal reads one to three unsigned numbers, of which only the last may have a fraction.
func sexagesimal(text string) (Angle, bool) {
	var angle Angle
	for scale := 1.0; text != ""; scale *= 60 {
		digits, rest := span(text, func(r rune) bool { return unicode.IsDigit(r) || r == '.' || r == ',' })
		mark, rest := span(rest, func(r rune) bool { return !unicode.IsDigit(r) })
		mark, text = strings.TrimSpace(mark), rest
		whole, _ := span(digits, unicode.IsDigit)

		n, ok := decimal(digits)
		part, isUnit := units[mark]
		switch {
		case !ok, angle.parts == 3, whole != digits && rest != "":
			return Angle{}, false
		case angle.parts > 0 && (n > 60 || len(whole) > 2):
			return Angle{}, false
		case isUnit && part == angle.parts:
			angle.marked = true
		case mark != "" && (rest == "" || mark != ":"):
			return Angle{}, false
		}
		angle.Degrees += n / scale
		angle.parts++
	}
	return angle, angle.parts > 0
}

func span(text string, in func(rune) bool) (prefix, rest string) {
	rest = strings.TrimLeftFunc(text, in)
	return text[:len(text)-len(rest)], rest
}
