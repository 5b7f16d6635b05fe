package page

import (
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"
)

const separator = " · "

// Join makes one line of the parts that are not empty.
func Join(parts ...string) string {
	return strings.Join(slices.DeleteFunc(parts, func(part string) bool { return part == "" }), separator)
}

// Humanize makes a heading of a file's or a field's name: us-busiest_airports is "US busiest airports".
func Humanize(name string) string {
	var text strings.Builder
	for i, r := range name {
		inDate := i > 0 && isDigit(name[i-1]) && i+1 < len(name) && isDigit(name[i+1])
		if r == '_' || r == '-' && !inDate {
			r = ' '
		}
		text.WriteRune(r)
	}
	words := strings.Fields(text.String())
	for i, word := range words {
		if slices.Contains([]string{"us", "usa", "uk", "eu", "gdp"}, word) {
			words[i] = strings.ToUpper(word)
		} else if first, size := utf8.DecodeRuneInString(word); i == 0 {
			words[i] = string(unicode.ToTitle(first)) + word[size:]
		}
	}
	return strings.Join(words, " ")
}

func isDigit(b byte) bool { return '0' <= b && b <= '9' }
