// Package english writes counts for messages.
package english

import "strconv"

// Number writes a count with commas between its thousands.
func Number(n int) string { return Group(strconv.Itoa(n), ",") }

// Group puts a separator between the thousands of a whole number's digits.
func Group(digits, separator string) string {
	for i := len(digits) - 3; i > 0 && digits[i-1] != '-'; i -= 3 {
		digits = digits[:i] + separator + digits[i:]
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
