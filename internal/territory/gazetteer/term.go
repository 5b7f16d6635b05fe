package gazetteer

import (
	"regexp"
	"sync"
)

// A term is the text of a cell, made ready to be looked up in any scope.
type term struct {
	text, code   string // code is empty unless the text has the shape of one
	whole        name
	base, remark name // if the text has a remark
	harmless     bool // the remark is a footnote, a date or the like
	aggregate    bool
}

var remarks = sync.OnceValue(func() *regexp.Regexp {
	const bracketed, footnote, trailing = `[(\[]([^()\[\]]*)[)\]]\W*`, `(\pL\pL\pL)[\d¹²³⁰⁴-⁹]{1,2}\)?`, `,\s+((?i:incl|excl|formerly)\pL*\b.*)`
	return regexp.MustCompile(`^(.*?)(?:` + bracketed + `|` + footnote + `|` + trailing + `)$`)
})

// harmlessRemarks begin a remark that leaves the place what it is.
const harmlessRemarks vocabulary = " incl including includes excl excluding formerly mainland metropolitan until since from est estimate provisional under "

func newTerm(text string) *term {
	t := &term{text: text, whole: fold(text)}
	if isCode(text) {
		t.code = codeOf(text)
	}
	t.aggregate = isAggregate(t.whole, t.code)
	match := remarks().FindStringSubmatch(text)
	if match == nil {
		return t
	}
	t.base, t.remark = fold(match[1]+match[3]), fold(match[2]+match[4])
	words := t.remark.words
	t.harmless = len(words) == 0 || isNumber(t.remark.joined) || len(t.remark.joined) == 1 || harmlessRemarks.has(words[0])
	t.aggregate = t.aggregate || isAggregate(t.base, "")
	return t
}

// short is the name without a remark that changes nothing.
func (t *term) short() name {
	if t.harmless {
		return t.base
	}
	return t.whole
}
