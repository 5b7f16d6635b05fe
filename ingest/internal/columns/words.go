// Package columns tells from a field's name what it may hold.
package columns

import (
	"slices"
	"strings"
	"unicode"

	"golang.org/x/text/unicode/norm"
)

// maxName is longer than any name of a field. A longer text has no words.
const maxName = 200

// words splits a name at punctuation, digits and capitals, in lower case and without accents:
// "geoLängeWGS84" gives geo, lange and wgs.
func words(name string) []string {
	if len(name) > maxName {
		return nil
	}
	letters := slices.DeleteFunc([]rune(norm.NFD.String(name)), func(r rune) bool { return unicode.Is(unicode.Mn, r) })
	var text strings.Builder
	for i, r := range letters {
		if startsWord(letters, i) || !unicode.IsLetter(r) {
			text.WriteByte(' ')
		}
		if unicode.IsLetter(r) {
			text.WriteRune(unicode.ToLower(r))
		}
	}
	return strings.Fields(text.String())
}

func startsWord(letters []rune, i int) bool {
	if i == 0 || !unicode.IsUpper(letters[i]) {
		return false
	}
	return unicode.IsLower(letters[i-1]) || i+1 < len(letters) && unicode.IsLower(letters[i+1])
}

// Words returns the words of a name, for those who have vocabularies of their own.
func Words(name string) []string { return words(name) }

type vocabulary map[string]bool

func newVocabulary(text string) vocabulary {
	v := vocabulary{}
	for field := range strings.FieldsSeq(text) {
		v[words(field)[0]] = true
	}
	return v
}

func (v vocabulary) has(word string) bool { return v[word] }

// index is the place of the first word that v has, or -1.
func (v vocabulary) index(words []string) int { return slices.IndexFunc(words, v.has) }
