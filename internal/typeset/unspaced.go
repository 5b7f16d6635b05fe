package typeset

import (
	"cmp"
	"regexp"
	"slices"
	"unicode"
)

// Thai, Lao, Khmer and Burmese put no spaces between words, and Unicode leaves their line breaks to us.

func isUnspaced(r rune) bool {
	return r >= 0xE00 && unicode.In(r, unicode.Thai, unicode.Lao, unicode.Khmer, unicode.Myanmar)
}

// insideUnspaced reports whether an offset lies between two letters of such a script.
func insideUnspaced(s string, at int) bool {
	return isUnspaced(lastRune(s[:at])) && isUnspaced(firstRune(s[at:]))
}

const (
	leadingVowels  = "เแโใไເແໂໃໄ"   // of Thai and Lao; they are written before their consonant
	trailingVowels = "ะาำๅๆฯະາຳຽໆຯ" // with the signs that repeat or shorten a word
	asat           = '\u103A'       // marks a Burmese consonant as the end of its syllable
)

// boundary is a place in text, known by what stands on each side.
type boundary struct{ before, after *regexp.Regexp }

func between(before, after string) boundary {
	return boundary{regexp.MustCompile(`(` + before + `)$`), regexp.MustCompile(`^(` + after + `)`)}
}

func isAny(boundaries []boundary, before, after string) bool {
	const near = 18 // bytes, which is six letters
	before = before[max(0, len(before)-near):]
	return slices.ContainsFunc(boundaries, func(b boundary) bool { return b.after.MatchString(after) && b.before.MatchString(before) })
}

// syllableStarts has only the places where spelling leaves no doubt. Thai, Lao and Khmer do not mark
// a final consonant, so a consonant is taken to start a syllable only if it carries a vowel.
var syllableStarts = []boundary{
	between(`\p{Thai}|\p{Lao}`, `[`+leadingVowels+`]`),
	// Sonorants may be second in a cluster, and a short i or u may be silent.
	between(`[^`+leadingVowels+`]\p{Thai}`, `[ก-ฆจ-ฌฎ-ธบ-ภศ-ฮ][ะ-ำีึืู่-๋]`),
	between(`[าีู]`, `[งนมยรลว][ะ-ำีึืู่-๋]`),
	between(`[ะำ]|ั[่-๋]?[งดนบมย]`, `[ก-ฮ][ก-ฮะ-ู่-๋]`),
	between(`\p{Lao}`, `[ກຂຄຈຊດ-ທບ-ຟສຫອຮ][ະ-ຽ່-໋ໍ]`),
	between(`[ກ-ສອ-ໍ]`, `[ງຍນມ][ະ-ົ່-໋ໍ]`),
	between(`\p{Khmer}`, `[ក-អ][៉៊]?[ាី-ឺូ-ះ]`),
	between(`[ះៈ់]`, `[ក-អ]`),
	// Burmese marks a final consonant with an asat, or stacks the next one under it.
	between(`\p{Myanmar}`, `[က-ဪ]့?([^့-်]|$)`),
}

// wholeSyllables moves the end of a shortened text back to the end of a syllable, if there is one.
func wholeSyllables(s string, end int) int {
	if !insideUnspaced(s, end) {
		return end
	}
	last := 0
	for _, c := range append(wordCuts(s), syllableCuts(s)...) {
		if c.at <= end {
			last = max(last, c.at)
		}
	}
	return cmp.Or(last, end)
}

// startsUnspacedSyllable judges one of the [letterBreaks].
func startsUnspacedSyllable(before, after string) bool {
	return isUnspaced(lastRune(before)) && isAny(syllableStarts, before, after) && !isAny(insideThaiSyllable, before, after)
}
