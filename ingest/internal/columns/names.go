package columns

import (
	"slices"
	"strings"
)

var labelWords = newVocabulary(`name label title nom nome nombre naam navn namn nimi nafn nazwa název názov naziv ime név
	nume denumire pavadinimas nosaukums название имя наименование назва име όνομα ονομασία isim adı`)

// "nm" stands for a name in school_nm, but for a unit in range_nm.
var (
	abbreviatedLabels = newVocabulary(`nm nme`)
	lengths           = newVocabulary(`dist distance range radius length len width wavelength`)
)

// Chinese, Japanese and Korean run their words together, as in 도서관명, "library name".
var (
	easternLabels  = newVocabulary(`이름 명칭 名称 名稱 名前 名字`)
	easternEndings = words(`명 이름 명칭 名 名称 名稱 名前`)
	easternOthers  = newVocabulary(`설명 국가명 시도명 시군구명 国名 国家名称 省名 省份名称 城市名称 都道府県名 県名 市区町村名 市町村名`)
)

// otherSubjects make a name less likely to be the row's own: that of something else, or of an area
// in which the row lies. The least likely come first.
var otherSubjects = []vocabulary{
	newVocabulary(`continent country cntry nation pays país alt alternate alternative old former
		type category class owner operator user author contact file layer source`),
	newVocabulary(`region state province prov canton prefecture bundesland`),
	newVocabulary(`county district department departement borough`),
	newVocabulary(`city town municipality commune gemeinde`),
}

// The ranks of a field as the label.
const (
	labelAbbreviatedOther = 1 + iota
	labelAbbreviated
	labelEasternOther
	labelEasternEnding
	labelEastern
	labelOther     // and one more for each step in otherSubjects
	labelQualified = labelOther + 4
	labelPlain     = labelQualified + 1
)

// RankLabel ranks a field as the label: best if it is called name, label or title, next if it has
// such a word in its name, and after that if it seems to name something else, as country_name does.
func RankLabel(name string) int {
	words := words(name)
	switch {
	case name == "names.primary": // as Overture Maps has it
		return labelPlain
	case labelWords.index(words) < 0:
		return max(rankEastern(words), rankAbbreviated(words))
	case len(words) == 1 && !strings.ContainsAny(name, "0123456789"):
		return labelPlain
	}
	for i, subjects := range otherSubjects {
		if subjects.index(words) >= 0 {
			return labelOther + i
		}
	}
	return labelQualified
}

func rankAbbreviated(words []string) int {
	switch {
	case abbreviatedLabels.index(words) < 0, lengths.index(words) >= 0:
		return 0
	case slices.ContainsFunc(otherSubjects, func(subjects vocabulary) bool { return subjects.index(words) >= 0 }):
		return labelAbbreviatedOther
	}
	return labelAbbreviated
}

func rankEastern(words []string) int {
	endsInName := func(word string) bool {
		return slices.ContainsFunc(easternEndings, func(ending string) bool { return word != ending && strings.HasSuffix(word, ending) })
	}
	switch {
	case easternOthers.index(words) >= 0:
		return labelEasternOther
	case easternLabels.index(words) >= 0:
		return labelEastern
	case slices.ContainsFunc(words, endsInName):
		return labelEasternEnding
	}
	return 0
}

// RankSpareLabel ranks the fields that may name something else, all alike.
func RankSpareLabel(name string) int {
	if rank := RankLabel(name); labelOther <= rank && rank < labelQualified {
		return 1
	}
	return 0
}

// IsPlainLabel reports whether a field is called name, label or title, and nothing more.
func IsPlainLabel(name string) bool { return RankLabel(name) == labelPlain }

// RankID ranks a field as the identifier.
func RankID(name string) int {
	if strings.EqualFold(name, "id") {
		return 1
	}
	return 0
}

// RankNamed ranks fields against a name that the user gave. Letter case only breaks a tie.
func RankNamed(want string) func(name string) int {
	return func(name string) int {
		switch {
		case name == want:
			return 2
		case strings.EqualFold(name, want):
			return 1
		}
		return 0
	}
}

// Find returns the index of the field that the user means by want, or -1.
func Find(names []string, want string) int {
	if i := slices.Index(names, want); i >= 0 {
		return i
	}
	return slices.IndexFunc(names, func(name string) bool { return strings.EqualFold(name, want) })
}
