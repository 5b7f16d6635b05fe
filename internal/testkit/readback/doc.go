// Package readback tests that a figure is true. It makes tables and flags from seeds, runs the command,
// and compares each SVG with what the table says should be on it.
//
// It imports nothing of the product's, so that a fault in the product's arithmetic cannot hide itself.
// To cover a new flag, choose it in job_test.go, say what it means in truth_test.go, and compare the
// page with that in words_test.go or marks_test.go. A flag that only changes the look needs just a
// line in combos_test.go, whose pages are searched for text that overlaps or leaves the page.
package readback
