package locale

import (
	"cmp"
	"fmt"
	"maps"
	"slices"
	"strings"

	"golang.org/x/text/language"

	"github.com/orbitlabel/orbitlabel/internal/english"
)

// The languages that have words of their own.
const (
	en = iota
	enUS
	enIN
	ar
	de
	es
	fr
	hi
	it
	ja
	ko
	pt
	ptPT
	ru
	zh
	zhHant
	languageCount
)

// phrases is one word in each language. A regional variant gives only what it changes.
type phrases [languageCount]string

// dictionaries returns where to look for tag's words, nearest first, or nil if nowhere.
func dictionaries(tag language.Tag) []int {
	base, _ := tag.Base()
	script, _ := tag.Script()
	region, stated := tag.Region()
	switch code := base.String(); {
	case code == "en" && stated == language.Exact && region.String() == "US":
		return []int{enUS, en}
	case code == "en" && stated == language.Exact && region.String() == "IN":
		return []int{enIN, en}
	case code == "pt" && region.String() != "BR": // elsewhere a bilião is a million millions
		return []int{ptPT, pt}
	case script.String() == "Hant":
		return []int{zhHant}
	default:
		return map[string][]int{
			"en": {en}, "ar": {ar}, "de": {de}, "es": {es}, "fr": {fr}, "hi": {hi},
			"it": {it}, "ja": {ja}, "ko": {ko}, "pt": {pt}, "ru": {ru}, "zh": {zh},
		}[code]
	}
}

func (l *Locale) chooseWords(given map[string]string) error {
	keys := wordKeys()
	for _, key := range slices.Sorted(maps.Keys(given)) {
		at := slices.Index(keys, key)
		if at < 0 {
			return fmt.Errorf("words: %q is not one of the page's words%s", key,
				cmp.Or(english.DidYouMean(key, keys), "; they are "+strings.Join(keys, ", ")))
		}
		if err := Word(at).check(given[key]); err != nil {
			return fmt.Errorf("words.%s: %w", key, err)
		}
	}
	sources := dictionaries(l.tag)
	l.lacking = sources == nil && len(given) == 0
	if slices.Contains(sources, enIN) && given["million"]+given["billion"] != "" {
		sources = []int{en} // the user would rather count in millions
	}
	for word, entry := range vocabulary {
		text, replaced := given[entry.key]
		if slices.Contains(sources, enIN) && (Word(word) == million || Word(word) == billion) {
			continue // crores take their place
		}
		for i := 0; !replaced && text == "" && i < len(sources); i++ {
			text = entry.phrases[sources[i]]
		}
		// A language's short forms are its own: English ones would misstate the number.
		if text == "" && !replaced && !Word(word).isScale() {
			text = entry.phrases[en]
		}
		l.words[word] = text
	}
	return nil
}

// wordKeys returns the key of each word in the configuration, indexed by [Word].
func wordKeys() []string {
	keys := make([]string, len(vocabulary))
	for word, entry := range vocabulary {
		keys[word] = entry.key
	}
	return keys
}

// placeholders returns the word's blanks, such as {n}, in the order in which English has them.
func (w Word) placeholders() []string {
	if w.isScale() {
		return []string{"{n}"}
	}
	return placeholdersIn(vocabulary[w].phrases[en])
}

func placeholdersIn(text string) (names []string) {
	for _, rest := range strings.Split(text, "{")[1:] {
		if name, _, closed := strings.Cut(rest, "}"); closed {
			names = append(names, "{"+name+"}")
		}
	}
	return names
}

// check refuses a replacement that would print a placeholder, or a scale's word without its number.
func (w Word) check(text string) error {
	known := w.placeholders()
	for _, name := range placeholdersIn(text) {
		if !slices.Contains(known, name) {
			return fmt.Errorf("nothing fills in %s; this word has %s", name, cmp.Or(strings.Join(known, " and "), "no placeholder"))
		}
	}
	if w.isScale() && text != "" && !strings.Contains(text, "{n}") {
		return fmt.Errorf("%q has no place for the number; write it as \"{n} %s\"", text, strings.TrimSpace(text))
	}
	return nil
}

// Say returns a word with its placeholders filled in. The arguments come in the order in which
// English has them.
func (l *Locale) Say(word Word, args ...string) string {
	text := l.words[word]
	switch names := word.placeholders(); len(args) {
	case 0:
		return text
	case 1:
		return strings.ReplaceAll(text, names[0], args[0])
	default:
		var pairs []string
		for i, name := range names {
			pairs = append(pairs, name, args[i])
		}
		return strings.NewReplacer(pairs...).Replace(text)
	}
}

// Text returns all of the locale's words in one string, by which to tell what fonts they need.
func (l *Locale) Text() string {
	return strings.Join(l.words[:], "") + l.marks.point + l.marks.group + l.marks.percent
}
