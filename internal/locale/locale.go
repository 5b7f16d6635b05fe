// Package locale writes a page's own words and numbers in its reader's language, and sorts names
// as that reader looks them up.
package locale

import (
	"fmt"
	"strings"

	"golang.org/x/text/language"
)

// Locale is a language, with the user's changes to its words and numbers. It is safe for concurrent use.
type Locale struct {
	tag         language.Tag // Und if none was named
	words       [wordCount]string
	lacking     bool // some words are English for want of a translation
	marks       marks
	format      Format
	signed      bool // positive values have a plus
	percentages bool // values are fractions, and are written as percentages
}

// New returns the locale that a BCP 47 tag such as de or pt-BR names; "" is English. The words
// replace the built-in ones, by key, and format beats the language's own way with numbers.
func New(name string, words map[string]string, format Format) (*Locale, error) {
	tag, err := parseTag(name)
	if err != nil {
		return nil, err
	}
	l := &Locale{tag: tag, marks: marksOf(tag).overriddenBy(format), format: format}
	return l, l.chooseWords(words)
}

// parseTag also takes the POSIX spelling, as in de_DE.UTF-8.
func parseTag(name string) (language.Tag, error) {
	if name == "" {
		return language.Und, nil
	}
	bare, _, _ := strings.Cut(strings.TrimSpace(name), ".")
	tag, err := language.Parse(bare)
	if _, confidence := tag.Base(); err != nil || confidence != language.Exact {
		return tag, fmt.Errorf("--locale: %q is not a language; give a tag such as %s", name, likelyTag(bare))
	}
	return tag, nil
}

// likelyTag returns the main language of a country's code, as ja-JP for jp, or else some examples.
func likelyTag(name string) string {
	if region, err := language.ParseRegion(name); err == nil && region.IsCountry() {
		if base, confidence := language.Make("und-" + region.String()).Base(); confidence != language.No {
			return base.String() + "-" + region.String()
		}
	}
	return "de, pt-BR or zh-Hant"
}

// Tag returns the language, which is [language.Und] if none was named.
func (l *Locale) Tag() language.Tag { return l.tag }

// Language returns the language's BCP 47 tag, or "" if none was named.
func (l *Locale) Language() string {
	if l.tag == language.Und {
		return ""
	}
	return l.tag.String()
}

// Warning says so if the page's words stay English although another language was named.
func (l *Locale) Warning() string {
	if !l.lacking {
		return ""
	}
	return fmt.Sprintf("--locale %v: numbers and sorting follow it, but the page's own words are English; "+
		"give yours under words: in the configuration", l.tag)
}
