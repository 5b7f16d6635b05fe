package typeset

import (
	"cmp"
	"regexp"
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"

	"github.com/rivo/uniseg"
	"golang.org/x/text/unicode/norm"
)

const hyphen, softHyphen = "-", "\u00ad"

// cut is a place at which a line may end.
type cut struct {
	at   int    // the offset of the next line
	mark string // what is printed at the end of this one
}

// wordCuts returns where Unicode allows a new line inside s, and where Thai words end.
func wordCuts(s string) []cut {
	cuts := thaiWordCuts(s)
	for rest, state := s, -1; ; {
		var word string
		if word, rest, _, state = uniseg.FirstLineSegmentInString(rest, state); rest == "" {
			break
		}
		c := cut{at: len(s) - len(rest)}
		if strings.HasSuffix(word, softHyphen) {
			c.mark = hyphen
		}
		cuts = append(cuts, c)
	}
	slices.SortFunc(cuts, func(a, b cut) int { return cmp.Compare(a.at, b.at) })
	return cuts
}

// syllableCuts returns where syllables meet inside the words of s. Scripts that are written
// without spaces take no hyphen there.
func syllableCuts(s string) (cuts []cut) {
	for _, at := range letterBreaks(s) {
		if before, after := s[:at], s[at:]; startsUnspacedSyllable(before, after) {
			cuts = append(cuts, cut{at: at})
		} else if startsAlphabeticSyllable(before, after) {
			cuts = append(cuts, cut{at, hyphen})
		}
	}
	return cuts
}

// letterCuts is the last resort, for a word with no syllable that fits.
func letterCuts(s string) (cuts []cut) {
	for _, at := range letterBreaks(s) {
		if !insideUnspaced(s, at) {
			cuts = append(cuts, cut{at, hyphen})
		}
	}
	return cuts
}

// letterBreaks returns the offsets inside s that separate no letter from its accents or its vowel,
// and no consonant from one that is joined to it.
func letterBreaks(s string) (offsets []int) {
	const virama = 9 // the combining class
	for rest, state := s, -1; ; {
		var letter string
		if letter, rest, _, state = uniseg.FirstGraphemeClusterInString(rest, state); rest == "" {
			return offsets
		}
		last, next := lastRune(letter), firstRune(rest)
		joins := last != asat && norm.NFD.PropertiesString(string(last)).CCC() == virama && unicode.IsLetter(next)
		if !joins && !unicode.IsMark(next) && !strings.ContainsRune(leadingVowels, last) && !strings.ContainsRune(trailingVowels, next) {
			offsets = append(offsets, len(s)-len(rest))
		}
	}
}

// The sounds of the Latin, Greek and Cyrillic alphabets, in lower case and without accents.
const (
	vowel   = `[aeiouyæøœıαεηιουωаеиоуыэюяіє]`
	cluster = `sch|[cgkpstz]h|[cr]z|sz|[bcdfgkpt]r|[bcfp]l|qu`
)

var (
	// A head has a vowel and two letters, and a tail has three, of which the first are an onset.
	syllableHead = regexp.MustCompile(`(\pL` + vowel + `\pL*|` + vowel + `\pL+)$`)
	syllableTail = regexp.MustCompile(`^((` + cluster + `)` + vowel + `|[bcdfghj-np-tvwxzłβγδζθκ-ξπρστφχψбвгджзк-нп-тф-щ]` + vowel + `\pL)`)
	// Languages differ on st and sp, so those are neither parted nor taken for an onset.
	unparted = regexp.MustCompile(`^(` + cluster + `|s[pt]r?)` + vowel)
)

// startsAlphabeticSyllable goes by the rule that most languages share: a syllable starts with the
// consonant, or the cluster, before its vowel. It does not know the parts of a compound.
func startsAlphabeticSyllable(before, after string) bool {
	const near = 16 // bytes
	before, after = bare(before[max(0, len(before)-near):]), bare(after[:min(len(after), near)])
	return syllableHead.MatchString(before) && syllableTail.MatchString(after) &&
		!unparted.MatchString(string(lastRune(before))+after)
}

// bare returns s in lower case and without accents.
func bare(s string) string {
	return strings.Map(func(r rune) rune {
		if isMark(r) {
			return -1
		}
		return unicode.ToLower(r)
	}, norm.NFD.String(s))
}

func firstRune(s string) rune {
	r, _ := utf8.DecodeRuneInString(s)
	return r
}

func lastRune(s string) rune {
	r, _ := utf8.DecodeLastRuneInString(s)
	return r
}
