package typeset

import (
	_ "embed"
	"encoding/json"
	"strings"
	"sync"
	"unicode"
	"unicode/utf8"
)

//go:generate sh -c "tar -xzOf $(npm pack --silent budoux@0.9.2) package/module/data/models/th.js | sed -n 's/^export const model = \\(.*\\);$/\\1/p' > thai.json; rm budoux-0.9.2.tgz"

// thaiJSON is BudouX's model of where Thai words end. For each window onto the letters around
// a place, it has the weights of what may be seen there.
//
//go:embed thai.json
var thaiJSON []byte

// thaiWindows gives each window's first letter and its end, counted from the place.
var thaiWindows = map[string][2]int{
	"UW1": {-3, -2}, "UW2": {-2, -1}, "UW3": {-1, 0}, "UW4": {0, 1}, "UW5": {1, 2}, "UW6": {2, 3},
	"BW1": {-2, 0}, "BW2": {-1, 1}, "BW3": {0, 2},
	"TW1": {-3, 0}, "TW2": {-2, 1}, "TW3": {-1, 2}, "TW4": {0, 3},
}

var thaiModel = sync.OnceValues(func() (weights map[string]map[string]int, total int) {
	if err := json.Unmarshal(thaiJSON, &weights); err != nil {
		panic(err)
	}
	for _, window := range weights {
		for _, weight := range window {
			total += weight
		}
	}
	return weights, total
})

// insideThaiSyllable has the places that are, or may be, inside a syllable. It overrules the model,
// which errs in the names of places.
var insideThaiSyllable = []boundary{
	between(`[ั็ื][่-๋]?`, `.`),                        // these vowels need a final consonant
	between(`เ.{1,2}ี[่-๋]?`, `ย`),                     // the end of the vowel เ-ีย
	between(`.`, `[ก-ฮ]{1,2}[ิุ]?์`),                   // silent letters
	between(`.`, `[ก-ฮ]([เ-ไ]|\P{Thai}|$)`),            // a consonant alone is no syllable
	between(`(^|\P{Thai}|[ะำ์])[ก-ฮ]`, `.`),            // nor is it before the place
	between(`[ก-มรลศ-ฬ][ก-ฮ]`, `.`),                    // the second consonant may open the next word, as in กรุงเทพ-มหานคร
	between(`[ก-ฮ]`, `[ก-ฮ]ร([ก-ลศ-ฬเ-ไ]|\P{Thai}|$)`), // as may one before a syllable such as คร
}

// thaiWordCuts returns where one Thai word follows another in s.
func thaiWordCuts(s string) (cuts []cut) {
	isThai := func(r rune) bool { return r >= 0xE00 && unicode.Is(unicode.Thai, r) && !unicode.IsDigit(r) }
	if !strings.ContainsFunc(s, isThai) {
		return nil
	}
	runes, start := []rune(s), 0
	for _, at := range letterBreaks(s) {
		i := utf8.RuneCountInString(s[:at])
		if isThai(runes[i-1]) && isThai(runes[i]) && endsThaiWord(runes, i) && !isAny(insideThaiSyllable, s[start:at], s[at:]) {
			cuts, start = append(cuts, cut{at: at}), at
		}
	}
	return cuts
}

func endsThaiWord(runes []rune, i int) bool {
	weights, total := thaiModel()
	score := 0
	for name, window := range thaiWindows {
		if from, to := i+window[0], i+window[1]; from >= 0 && to <= len(runes) {
			score += weights[name][string(runes[from:to])]
		}
	}
	return 2*score > total
}
