// Package english writes the parts that messages share: counts, and guesses at what a mistyped name meant.
// It also makes headings of the names of files and fields.
package english

import "strconv"

// Number writes a count with commas between its thousands.
func Number(n int) string {
	digits := strconv.Itoa(n)
	for i := len(digits) - 3; i > 0 && digits[i-1] != '-'; i -= 3 {
		digits = digits[:i] + "," + digits[i:]
	}
	return digits
}

// Count writes a number with a noun whose plural adds an s, as in "1 row" and "1,200 rows".
func Count(n int, noun string) string {
	if n != 1 {
		noun += "s"
	}
	return Number(n) + " " + noun
}
