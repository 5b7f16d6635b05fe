package gazetteer

import (
	"slices"
	"strings"
	"unicode"

	"golang.org/x/text/unicode/norm"
)

// A name is a text reduced to what tells places apart.
type name struct {
	words  []string
	joined string // so that "Viet Nam" is Vietnam, and "U.S.A." is USA
	sorted string // so that "Korea, South" is South Korea
}

func fold(text string) name {
	var words []string
	for _, word := range split(text) {
		if full, ok := abbreviations[word]; ok {
			words = append(words, strings.Fields(full)...)
		} else {
			words = append(words, word)
		}
	}
	return nameOf(words)
}

// nameOf keeps numbers apart and in order, since 1-12 is neither 11-2 nor 12-1.
func nameOf(words []string) name {
	var joined strings.Builder
	for i, word := range words {
		if i > 0 && isNumber(word) && isNumber(words[i-1]) {
			joined.WriteByte('.')
		}
		joined.WriteString(word)
	}
	sorted := words
	if !slices.ContainsFunc(words, isNumber) {
		sorted = slices.Sorted(slices.Values(words))
	}
	return name{words, joined.String(), strings.Join(sorted, " ")}
}

func (n name) without(drop vocabulary) name {
	if !slices.ContainsFunc(n.words, drop.has) {
		return n
	}
	return nameOf(slices.DeleteFunc(slices.Clone(n.words), drop.has))
}

// split gives the words and numbers of a text, in lower case and without accents.
func split(text string) []string {
	var out strings.Builder
	inNumber := false
	for _, r := range norm.NFKD.String(text) {
		r = unicode.ToLower(r)
		digit := unicode.IsDigit(r)
		if digit != inNumber {
			out.WriteByte(' ')
		}
		inNumber = digit
		switch {
		case '\u0300' <= r && r <= '\u036f', '\u064b' <= r && r <= '\u0655': // accents, and Arabic's optional marks; other marks are letters
		case r > unicode.MaxASCII && plainLetters[r] != "":
			out.WriteString(plainLetters[r])
		case digit || unicode.IsLetter(r) && !unicode.Is(unicode.Lm, r) || unicode.IsMark(r):
			out.WriteRune(r)
		default:
			out.WriteByte(' ')
		}
	}
	return strings.Fields(out.String())
}

// plainLetters spells the letters that Unicode does not decompose.
var plainLetters = map[rune]string{'ß': "ss", 'æ': "ae", 'œ': "oe", 'ø': "o", 'ł': "l", 'đ': "d", 'ð': "d", 'þ': "th", 'ı': "i", 'ς': "σ"}

// abbreviations are written out. Those with no expansion are words that writers add or omit freely.
var abbreviations = map[string]string{
	"the": "", "of": "", "and": "",
	"rep": "republic", "repub": "republic", "dem": "democratic", "fed": "federal", "federated": "federal", "sts": "states",
	"st": "saint", "is": "islands", "isl": "islands", "isds": "islands", "island": "islands", "terr": "territory", "territories": "territory",
	"pdr": "people s democratic republic", "dpr": "democratic people s republic", "peoples": "people s", "rb": "republic bolivarian",
	"sar": "special administrative region", "adminstrative": "administrative", //nolint:misspell // as published
}

// vocabulary is words with spaces around each. It is a constant, so it costs nothing until it is used.
type vocabulary string

func (v vocabulary) has(word string) bool { return strings.Contains(string(v), " "+word+" ") }

// kindsOfRegion may be left out of a region's name.
const kindsOfRegion vocabulary = " state estado province provincia provinz provincie prefecture ken region regione regiao canton kanton " +
	"county department departement departamento governorate voivodeship wojewodztwo oblast krai kray republic autonomous " +
	"municipality comunidad autonoma freistaat lan fylke de del du des do di "
