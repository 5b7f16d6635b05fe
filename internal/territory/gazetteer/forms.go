package gazetteer

import (
	_ "embed" // for the forms
	"slices"
	"sync"

	"github.com/orbitlabel/orbitlabel/internal/territory"
)

//go:embed data/forms-of-state.tsv
var formsOfState string

// A form is a word of countries' official names, such as Republic.
type form struct {
	english   string
	countries vocabulary // those whose name has or lately had it
}

// forms has each form by its word in any language.
var forms = sync.OnceValue(func() map[string]form {
	byWord := map[string]form{}
	for l := range listings(formsOfState) {
		for _, word := range split(l.source + " " + l.code) {
			byWord[word] = form{l.source, vocabulary(" " + l.names[0] + " ")}
		}
	}
	return byWord
})

// particles join the words of a country's name in the Romance languages.
const particles vocabulary = " de du des d del da do dos di della la le les l el los las "

// inEnglishForm writes a name's forms of state in English and drops its particles, so that
// "Rép. dém. du Congo" is the Democratic Republic of the Congo.
func inEnglishForm(n name) name {
	var words []string
	all := n.without(particles).words
	for i, word := range all {
		if word == "s" && i > 0 && all[i-1] == "people" { // any other may be South, as in "S. Sudan"
			continue
		}
		words = appendForms(words, word)
	}
	return nameOf(words)
}

// appendForms also cuts the forms from the end of a Chinese name, which is one word.
func appendForms(words []string, word string) []string {
	const firstHan = '\u4e00'
	for i, r := range word {
		if i > 0 && r < firstHan {
			break
		}
		if f, ok := forms()[word[i:]]; ok {
			return append(appendForms(words, word[:i]), f.english)
		}
	}
	if word == "" {
		return words
	}
	return append(words, word)
}

// byOfficialName finds a country by a short name with some of its own forms of state. A form that
// it lacks shows that another is meant, as in "Dominica Republic" and "State of Georgia".
func (s *Scope) byOfficialName(n name) *territory.Place {
	words := inEnglishForm(n).words
	short := slices.DeleteFunc(slices.Clone(words), func(word string) bool { return forms()[word].english != "" })
	p := s.names.find(nameOf(short))
	if p == nil || len(short) == len(words) {
		return nil
	}
	for _, word := range words {
		if f, ok := forms()[word]; ok && !f.countries.has(p.Alpha2) {
			return nil
		}
	}
	return p
}
