package streets

import (
	"html"
	"regexp"
	"strings"
	"sync"
)

// osmCredit is the wording that the OpenStreetMap Foundation asks for.
const osmCredit = "© OpenStreetMap contributors"

// markup matches what is dropped from an attribution: HTML tags, addresses, which may hold a key, and
// the words that osmCredit replaces.
var markup = sync.OnceValue(func() *regexp.Regexp {
	return regexp.MustCompile(`(?i)<[^>]*>|https?://\S+|improve this map|((map )?data (from |by )?)?((©|\(c\)) *)?openstreetmap(\.org\S*)?( contributors)?`)
})

// credit returns the line that credits a tileset, from its own attribution and its schema's.
func credit(attribution, ofSchema string) string {
	const longest = 100
	text := attribution
	for range 2 { // without its tags, the text may show new matches
		text = markup().ReplaceAllString(html.UnescapeString(text), " ")
		text = strings.Join(strings.Fields(text), " ")
		text = strings.Trim(text, " ,;|·&")
	}
	text = strings.TrimRight(strings.TrimSuffix(strings.TrimSuffix(text, "contributors"), "Data from"), " ©,;|·&")
	if runes := []rune(text); len(runes) > longest {
		text = string(runes[:longest]) + "…"
	}
	if !strings.Contains(text, strings.TrimPrefix(ofSchema, "© ")) {
		text += " " + ofSchema
	}
	return strings.TrimSpace(text + " " + osmCredit)
}
