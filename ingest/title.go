package ingest

import (
	"regexp"
	"strings"
	"unicode"
	"unicode/utf8"

	"github.com/orbitlabel/orbitlabel/ingest/internal/tidy"
)

// notATitle matches what programs and publishers put where a title would stand.
var notATitle = regexp.MustCompile(`(?i)` +
	`^(untitled|unnamed|new (folder|layer|map)|(my|temporary|saved) places|(sheet|layer|table|track|route|folder) ?\d+$)|` +
	`^(data )?(sources?|notes?|units?|licen[cs]e|copyright|©)(\W|$)|^(last )?(downloaded|exported|extracted|generated|created|updated)\b|` +
	`[_<>{}\\=]|://|\.[a-z]{3,7}$|[.:]$|\d:\d\d`)

// asTitle returns what a file calls itself if that reads as a heading that somebody wrote, and else "".
// A single word is most often the name of a layer, which says no more than that of the file.
func asTitle(text string) string {
	const longest = 90
	words := strings.Fields(string(tidy.Normal([]byte(text))))
	title := strings.Join(words, " ")
	unspaced := strings.ContainsFunc(title, func(r rune) bool { return unicode.In(r, unicode.Han, unicode.Katakana, unicode.Thai) })
	if len(words) < 2 && !unspaced || utf8.RuneCountInString(title) > longest ||
		!strings.ContainsFunc(title, unicode.IsLetter) || notATitle.MatchString(title) {
		return ""
	}
	return title
}
