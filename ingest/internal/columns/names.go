package columns

import (
	"slices"
	"strings"
)

var labelWords = newVocabulary(`name label title nom nome nombre naam navn namn nimi nafn nazwa název názov naziv ime név
	nume denumire pavadinimas nosaukums название имя наименование назва име όνομα ονομασία isim adı`)

// RankLabel ranks a field as the label: best if it is called name, label or title, and next if it
// has such a word in its name.
func RankLabel(name string) int {
	switch words := words(name); {
	case labelWords.index(words) < 0:
		return 0
	case len(words) > 1 || strings.ContainsAny(name, "0123456789"):
		return 1
	}
	return 2
}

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
