package number

import (
	"bytes"
	"slices"
	"strings"
	"unicode"

	"golang.org/x/text/currency"
)

// currencyWords are the usual signs that are written with letters, in lower case.
var currencyWords = []string{"kr", "kr.", "zł", "kč", "ft", "lei", "fr.", "лв", "руб", "руб.", "r$", "us$", "a$", "c$", "au$", "ca$", "nz$", "hk$", "mx$"}

// undress takes the sign, currency and percent sign off a number. It refuses anything else, because
// a suffix such as the one in "1.2M" changes the meaning.
func undress(text []byte) (digits []byte, negative, ok bool) {
	const allDigits = "0123456789"
	first, last := bytes.IndexAny(text, allDigits), bytes.LastIndexAny(text, allDigits)
	if first < 0 {
		return nil, false, false
	}
	if first > 0 && (text[first-1] == '.' || text[first-1] == ',') && !bytes.ContainsFunc(text[:first], unicode.IsLetter) {
		first-- // as in .5, but not Fr.5
	}
	digits = text[first : last+1]
	if len(digits) == len(text) {
		return digits, false, true
	}

	before, after := strings.TrimSpace(string(text[:first])), strings.TrimSpace(string(text[last+1:]))
	signs := 0
	if strings.Contains(before, "(") && strings.Contains(after, ")") { // accountants put negative numbers in brackets
		before, after = strings.Replace(before, "(", "", 1), strings.Replace(after, ")", "", 1)
		negative, signs = true, 1
	}
	if before == "" && after == "-" && signs == 0 { // ledgers put the minus last
		return digits, true, true
	}
	for _, sign := range []string{"+", "-", "−", "–"} {
		if strings.Contains(before, sign) {
			before, negative = strings.Replace(before, sign, "", 1), sign != "+"
			signs++
		}
	}
	return digits, negative, signs <= 1 && isUnit(before) && isUnit(after)
}

func isUnit(text string) bool {
	text = strings.TrimSpace(text)
	runes := []rune(text)
	if len(runes) == 0 || len(runes) == 1 && (runes[0] == '%' || unicode.Is(unicode.Sc, runes[0])) {
		return true
	}
	if _, err := currency.ParseISO(text); err == nil && text == strings.ToUpper(text) {
		return true
	}
	return slices.Contains(currencyWords, strings.ToLower(text))
}
