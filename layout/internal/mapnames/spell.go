package mapnames

import (
	"slices"
	"strings"
	"unicode"

	"golang.org/x/text/cases"
	"golang.org/x/text/language"
	"golang.org/x/text/unicode/norm"

	"github.com/orbitlabel/orbitlabel/internal/typeset"
)

// spell shapes the first of a name's spellings that the fonts can set. A row of boxes would help nobody.
func (p *placer) spell(spellings []string, m manner) (content string, line typeset.Line, ok bool) {
	const longest = 200 // bytes; more is a description
	for _, spelling := range spellings {
		if len(spelling) > longest {
			continue
		}
		content = typeset.Clean(spelling)
		text := content
		if m.capitals && isAlphabetic(text) {
			text = capitals(text, p.Setter.Locale.Tag())
		}
		if line = p.Setter.Line(text, typeset.Regular); len(line.Missing) == 0 && len(line.Glyphs) > 0 {
			return content, line, true
		}
	}
	return "", line, false
}

// isAlphabetic reports whether a text has only letters that may be set in capitals, and spaced out.
func isAlphabetic(text string) bool {
	return !strings.ContainsFunc(text, func(r rune) bool {
		return unicode.IsMark(r) || unicode.IsLetter(r) && !unicode.In(r, unicode.Latin, unicode.Greek, unicode.Cyrillic, unicode.Common)
	})
}

// capitals goes by the text's own letters where they tell its language: Greek drops its accents, and
// Turkish keeps the dot of its i.
func capitals(text string, reader language.Tag) string {
	switch {
	case strings.ContainsFunc(text, func(r rune) bool { return unicode.Is(unicode.Greek, r) }):
		reader = language.Greek
	case strings.ContainsAny(text, "ıİğ"):
		reader = language.Turkish
	}
	return cases.Upper(reader).String(text)
}

// tracked returns a line with some ems between its letters, if it has one glyph for each.
func tracked(line typeset.Line, tracking float64) typeset.Line {
	var before []float64 // how many characters each letter has before it
	for i, r := range []rune(line.Text) {
		if !unicode.IsSpace(r) {
			before = append(before, float64(i))
		}
	}
	if len(before) == 0 || len(before) != len(line.Glyphs) || !isAlphabetic(line.Text) {
		return line
	}
	line.Glyphs, line.Tracking = slices.Clone(line.Glyphs), tracking
	for i := range line.Glyphs {
		line.Glyphs[i].X += tracking * before[i]
	}
	line.Width += tracking * before[len(before)-1]
	return line
}

// fold reduces a name to what tells it from others: no case, accents, punctuation or abbreviations.
func fold(name string) string {
	words := strings.FieldsFunc(strings.Map(func(r rune) rune {
		if '\u0300' <= r && r <= '\u036f' {
			return -1
		}
		return unicode.ToLower(r)
	}, norm.NFKD.String(name)), func(r rune) bool { return unicode.IsSpace(r) || unicode.IsPunct(r) })
	for i, word := range words {
		if short, ok := abbreviations[word]; ok {
			words[i] = short
		}
	}
	return strings.Join(words, "")
}

// abbreviations are those that Mapbox's tiles make of English names.
var abbreviations = map[string]string{
	"the": "", "street": "st", "saint": "st", "avenue": "ave", "road": "rd", "boulevard": "blvd", "drive": "dr", "mount": "mt",
}
