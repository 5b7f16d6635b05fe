package typeset

import (
	"strings"
	"unicode"
)

const (
	// maxMarks is more accents than any language puts on one letter. A taller pile would leave the ring.
	maxMarks = 4
	// MaxRunes is more than any label has room for, and bounds the time spent on one.
	MaxRunes = 1000
)

// Clean returns s as one printable line: control characters and runs of white space become one
// space, and what XML forbids becomes U+FFFD. No-break spaces are kept.
func Clean(s string) string {
	if isClean(s) { // as nearly all text is
		return s
	}
	return strings.Join(strings.FieldsFunc(strings.Map(printable, s), func(r rune) bool { return r == ' ' }), " ")
}

func isClean(s string) bool {
	last := ' '
	for _, r := range s {
		if r == ' ' && last == ' ' || r == unicode.ReplacementChar || printable(r) != r {
			return false
		}
		last = r
	}
	return last != ' '
}

func printable(r rune) rune {
	switch {
	case unicode.IsControl(r), r == '\u2028', r == '\u2029':
		return ' '
	case r == 0xFFFE, r == 0xFFFF:
		return unicode.ReplacementChar
	}
	return r
}

// drawable returns the part of s that is worth shaping.
func drawable(s string) []rune {
	runes := make([]rune, 0, min(len(s), MaxRunes+1))
	marks := 0
	for _, r := range Clean(s) {
		if !isMark(r) && !isInvisible(r) {
			marks = 0
		} else if marks++; marks > maxMarks {
			continue
		}
		if len(runes) == MaxRunes {
			return append(runes, ellipsis)
		}
		runes = append(runes, r)
	}
	return runes
}

func isMark(r rune) bool { return r >= 0x300 && unicode.In(r, unicode.Mn, unicode.Me) }

// isInvisible reports whether r only steers shaping, as joiners and direction marks do.
func isInvisible(r rune) bool {
	return r >= 0xAD && unicode.In(r, unicode.Cf, unicode.Variation_Selector)
}

// Visible reports whether r leaves ink on the page.
func Visible(r rune) bool {
	return !unicode.IsSpace(r) && !unicode.IsControl(r) && !isInvisible(r)
}
