package gazetteer

import (
	"slices"
	"strconv"
	"strings"
	"sync"
	"unicode"
)

const (
	// groupWords make any name that has them an aggregate.
	groupWords vocabulary = " total totals totale totaal subtotal insgesamt gesamt всего итого 合計 合计 总计 average countries economies regions " +
		"income dividend ida ibrd oecd ocde opec asean brics g members ldc ldcs lldc lldcs sids nationwide "
	// areaWords are an aggregate alone, together, or with areaQualifiers.
	areaWords vocabulary = " world global africa america amerika americas asia europe oceania pacific caribbean baltics mediterranean " +
		"eu ea eea efta euro eurozone cis mena emea apac latam ue all overall sum national " +
		"nacional nazionale bundesgebiet bundesweit landesweit 全国 "
	areaQualifiers vocabulary = " north northern south southern east eastern west western central middle southeast southeastern latin " +
		"sub saharan subsaharan arab area zone region states who un emerging developing advanced "
	// aggregateCodes are the World Bank's.
	aggregateCodes vocabulary = " AFE AFW ARB CEB CSS EAP EAR EAS ECA ECS EMU EUU FCS HIC HPC IBD IBT IDA IDB IDX INX LAC LCN LDC LIC LMC " +
		"LMY LTE MEA MIC MNA NAC OED OSS PRE PSS PST SAS SSA SSF SST TEA TEC TLA TMN TSA TSS UMC WLD OWID_WRL "
	restWords vocabulary = " rest other others remaining remainder "
	// compassWords alone are the parts by which compassCountries sum their regions. Elsewhere they are regions themselves.
	compassWords     vocabulary = " north south east west northeast northwest southeast southwest midwest central region "
	compassCountries vocabulary = " US BR IT IN NG "
)

// aggregates has the names and the M49 numbers of CLDR's groups of countries, and the project's own list.
var aggregates = sync.OnceValue(func() map[string]bool {
	known := map[string]bool{}
	for l := range listings(otherNames + generated()) {
		number, err := strconv.Atoi(l.code)
		if err != nil && l.code != "EU" && l.code != "EZ" && l.code != "group" {
			continue
		}
		known["#"+strconv.Itoa(number)] = number > 0
		for _, text := range l.names {
			known[fold(text).joined] = true
		}
	}
	return known
})

// isAggregate reports whether a name that is not a place stands for a sum of places.
// The "rest of" something is not an aggregate: it is counted nowhere else, and so is missing from the map.
func isAggregate(n name, code string) bool {
	return aggregates()[n.joined] || aggregates()["#"+code] || code != "" && aggregateCodes.has(code) || wordsSum(n)
}

// wordsSum reports whether a name is an aggregate by its words, or by the initials that it spells.
func wordsSum(n name) bool {
	words := slices.DeleteFunc(slices.Clone(n.words), isNumber)
	switch {
	case areaWords.has(n.joined):
		return true
	case len(words) == 0, slices.ContainsFunc(words, restWords.has):
		return false
	case slices.ContainsFunc(words, groupWords.has):
		return true
	}
	return slices.ContainsFunc(words, areaWords.has) && nameOf(words).without(areaWords).without(areaQualifiers).joined == ""
}

// outranked reports whether a text names both an aggregate and, in a foreign language, a country. The
// aggregate wins: MENA is not read as the Latvian name of the Isle of Man. A text with an accent is exempt,
// so that "É.-U." is the US and not the EU.
func outranked(t *term) bool {
	accented := func(r rune) bool { return r > unicode.MaxASCII }
	return t.aggregate && wordsSum(t.whole) && !strings.ContainsFunc(t.text, accented) &&
		Countries().names.lookup(t.whole).rank >= rankForeign && Countries().byCode(t) == nil
}

// twins are the countries that share a short name, which usually means the first.
var twins = map[string][]string{
	"congo": {"CG", "CD"}, "kongo": {"CG", "CD"}, "конго": {"CG", "CD"}, "الكونغو": {"CG", "CD"}, "刚果": {"CG", "CD"},
	"korea": {"KR", "KP"},
}

// namesakes are places that share their name with an aggregate. The short name is the aggregate
// in a column that also has one of the names listed for it.
var namesakes = map[string][]string{
	"micronesia": {"melanesia", "polynesia", "micronesiafederalstates", "federalstatesmicronesia"},
	"china":      {"chinamainland"},
	"mexico":     {"statemexico", "mexicostate", "estadodemexico", "edomex"},
}
