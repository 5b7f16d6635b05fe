package solver

import "strings"

// nearestWord returns the first of the words that the fewest edits make from typed, in any letter
// case. It reports false if even that word needs more than half of its letters changed.
// The other messages use english.Nearest, but that would make the solver depend on another module.
func nearestWord(typed string, words []string) (string, bool) {
	typed = strings.ToLower(typed)
	nearest, fewest := "", 0
	for _, word := range words {
		if n := edits(typed, word); n <= len(word)/2 && (nearest == "" || n < fewest) {
			nearest, fewest = word, n
		}
	}
	return nearest, nearest != ""
}

// edits counts the bytes that must be inserted, deleted or replaced to turn a into b.
func edits(a, b string) int {
	row := make([]int, len(b)+1)
	for j := range row {
		row[j] = j
	}
	for i := range len(a) {
		replace := row[0]
		row[0]++
		for j := range len(b) {
			if a[i] != b[j] {
				replace++
			}
			replace, row[j+1] = row[j+1], min(replace, row[j]+1, row[j+1]+1)
		}
	}
	return row[len(b)]
}
