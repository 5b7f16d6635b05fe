// Package tidy removes the differences between texts that nobody can see.
package tidy

import (
	"bytes"
	"unicode"
	"unicode/utf8"

	"golang.org/x/text/unicode/norm"
)

// Trim removes white space and other invisible padding from both ends.
func Trim(text []byte) []byte {
	if len(text) == 0 || isVisibleASCII(text[0]) && isVisibleASCII(text[len(text)-1]) {
		return text
	}
	return bytes.TrimFunc(text, func(r rune) bool {
		return unicode.IsSpace(r) || r == '\ufeff' || r == '\u200b' || r == 0 || r == '\x1a'
	})
}

// Normal returns text in NFC, with each line end as LF. The result may be text itself.
func Normal(text []byte) []byte {
	const firstCombining = 0xCC // leads U+0300 in UTF-8; all text below that is in NFC
	for _, b := range text {
		if b >= firstCombining || b == '\r' {
			return norm.NFC.Bytes(unixLines(text))
		}
	}
	return text
}

// String trims and normalises text.
func String(text string) string { return string(Normal(Trim([]byte(text)))) }

// Missing reports whether a trimmed cell is one of the usual ways to say that there is no number.
func Missing(text []byte) bool {
	switch string(text) {
	case "", "-", "--", "–", "—", ".", "..", "?", `\N`, "NA", "N/A", "n/a", "#N/A", "NaN", "nan", "NULL", "null", "None", "none":
		return true
	}
	return false
}

func unixLines(text []byte) []byte {
	if bytes.IndexByte(text, '\r') < 0 {
		return text
	}
	return bytes.ReplaceAll(bytes.ReplaceAll(text, []byte("\r\n"), []byte("\n")), []byte("\r"), []byte("\n"))
}

func isVisibleASCII(b byte) bool { return ' ' < b && b < utf8.RuneSelf }
