package number

import (
	"bytes"
)

// ParseAngles reads two angles from one cell, in the order written: "47.37, 8.55", "47,37 8,55" or
// "47°22′N 8°33′E". They may be in brackets, after an address. A text that can be cut in two in
// more than one way is refused.
func ParseAngles(text []byte) (first, second Angle, ok bool) {
	text = bytes.TrimSpace(lastBrackets(text))
	if _, single := Plain(text, Comma); single || !plausible(text) || bytes.ContainsAny(text, "()") {
		return Angle{}, Angle{}, false
	}
	for _, separator := range []string{";", "/", "|", ", ", ",", " "} {
		ways := 0
		for at := range text {
			if rest, found := bytes.CutPrefix(text[at:], []byte(separator)); found && (separator != " " || text[at-1] != ' ') {
				if a, b, valid := halves(text[:at], rest); valid {
					first, second = a, b
					ways++
				}
			}
		}
		if ways > 0 {
			return first, second, ways == 1
		}
	}
	return Angle{}, Angle{}, false
}

func lastBrackets(text []byte) []byte {
	for _, brackets := range []string{"()", "[]"} {
		if open := bytes.LastIndexByte(text, brackets[0]); open >= 0 && text[len(text)-1] == brackets[1] {
			return text[open+1 : len(text)-1]
		}
	}
	return text
}

// halves reads two angles that are written alike.
func halves(left, right []byte) (a, b Angle, ok bool) {
	a, okLeft := ParseAngle(bytes.TrimSpace(left))
	b, okRight := ParseAngle(bytes.TrimSpace(right))
	alike := (a.Axis == Unstated) == (b.Axis == Unstated) && (a.parts == b.parts || a.marked && b.marked)
	return a, b, okLeft && okRight && alike
}
