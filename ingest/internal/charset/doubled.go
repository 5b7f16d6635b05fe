package charset

import (
	"strings"
	"unicode"
	"unicode/utf8"

	"golang.org/x/text/encoding/charmap"
)

// Undouble returns what a text was before its UTF-8 was read as Windows-1252 and saved again: "Café"
// for "CafÃ©". It returns "" for a text to which that did not happen.
func Undouble(text string) string {
	const lead = 0xC3 // of every character that a first byte of UTF-8 turns into
	if strings.IndexByte(text, lead) < 0 {
		return ""
	}
	original := make([]byte, 0, 64)
	for _, r := range text {
		b, ok := charmap.Windows1252.EncodeRune(r)
		if r <= unicode.MaxLatin1 { // ISO 8859-1 may have been used, and five bytes mean nothing in either
			b, ok = byte(r), true
		}
		if !ok {
			return ""
		}
		original = append(original, b)
	}
	original = wholeRunes(original) // the last byte of "à" is a space, which was trimmed
	if isASCII(original) || !utf8.Valid(original) || strings.ContainsFunc(string(original), isUnlikely) {
		return ""
	}
	return string(original)
}

// isUnlikely is true of some phonetic letters and rare scripts. Correct text such as "CAFÉ’S" or
// "Fuß“" looks like their doubled form, and must be left alone.
func isUnlikely(r rune) bool { return 0x250 <= r && r < 0x2B0 && r != 'ə' || 0x700 <= r && r < 0x800 }
