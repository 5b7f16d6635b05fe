package readback

import (
	"math"
	"regexp"
	"strings"
)

// language is how a locale writes numbers, and the few words that the check must know.
type language struct {
	number                     *regexp.Regexp
	point                      string
	other, none, noData, count string
	rounding                   string // part of the remark on it
}

var languages = map[string]language{
	"en": {numberPattern(`,`, `\.`, `k|M|bn`), ".", "Other", "(none)", "No data", "Count", "round"},
	"de": {numberPattern(`\.`, `,`, `Tsd\.|Mio\.|Mrd\.`), ",", "Sonstige", "(ohne Angabe)", "Keine Daten", "Anzahl", "rund"},
	"fr": {numberPattern(`[\x{a0}\x{202f}]`, `,`, `k|Md|M`), ",", "Autres", "(sans valeur)", "Pas de données", "Nombre", "arrondi"},
}

func numberPattern(group, point, scales string) *regexp.Regexp {
	return regexp.MustCompile(`(<|>|under |over |unter |über |moins de |plus de )?([-−+]?)(\d+(?:` + group + `\d{3})*)(?:` + point +
		`(\d+))?(?:[\x{a0}\x{202f}]?(%|km|` + scales + `))?`)
}

var (
	scales = map[string]float64{"": 1, "%": 1, "km": 1, "k": 1e3, "Tsd.": 1e3, "M": 1e6, "Mio.": 1e6, "bn": 1e9, "Mrd.": 1e9, "Md": 1e9}
	bounds = map[string]float64{"<": -1, "under ": -1, "unter ": -1, "moins de ": -1, ">": 1, "over ": 1, "über ": 1, "plus de ": 1}

	nonDigits = regexp.MustCompile(`\D`)
)

// printed is a number on the page.
type printed struct {
	value   float64
	step    float64 // of its last digit
	bound   float64 // -1 if it says "less than", and 1 if "more than"
	percent bool
}

// numbers returns all that a text holds.
func (l language) numbers(text string) (all []printed) {
	for _, m := range l.number.FindAllStringSubmatch(text, -1) {
		bound, minus, whole, decimals, unit := m[1], m[2], nonDigits.ReplaceAllString(m[3], ""), m[4], m[5]
		n := printed{decimal(whole+"."+decimals) * scales[unit], math.Pow10(-len(decimals)) * scales[unit], bounds[bound], unit == "%"}
		if strings.ContainsAny(minus, "-−") {
			n.value = -n.value
		}
		all = append(all, n)
	}
	return all
}

// fact is a number that the table implies.
type fact struct {
	value   float64
	percent bool
}

func amount(v float64) fact          { return fact{value: v} }
func count(n int) fact               { return fact{value: float64(n)} }
func share(part, whole float64) fact { return fact{100 * part / whole, true} }

// states reports whether n is a fair rounding of f. An amount keeps three digits, and a part never
// reads as none or as all.
func (n printed) states(f fact) bool {
	const noise = 1e-9
	off := f.value - n.value
	switch {
	case n.percent != f.percent:
		return false
	case n.bound != 0:
		return off*n.bound > -noise && math.Abs(off) < n.step+noise
	case n.value == 0, n.percent && n.value == 100:
		return math.Abs(off) < noise
	}
	return math.Abs(off) <= n.step/2+noise && (n.percent || math.Abs(off) <= 0.005*math.Abs(f.value)+noise)
}
