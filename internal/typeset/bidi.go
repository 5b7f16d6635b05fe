package typeset

import (
	"slices"

	"github.com/tdewolff/canvas/text"
	"golang.org/x/text/unicode/bidi"
)

// firstRightToLeft is where Hebrew begins; no character below it is written from the right.
const firstRightToLeft = 0x590

// rightToLeft reports whether the first character with a direction of its own runs from the right.
func rightToLeft(runes []rune) bool {
	for _, r := range runes {
		if props, _ := bidi.LookupRune(r); props.Class() == bidi.L {
			return false
		} else if props.Class() == bidi.R || props.Class() == bidi.AL {
			return true
		}
	}
	return false
}

// embeddingLevels resolves the direction of each character; odd levels run from the right.
// The base direction is given, since the second line of a name must keep that of the first.
func embeddingLevels(runes []rune, rtl bool) []int {
	if !rtl && !slices.ContainsFunc(runes, func(r rune) bool { return r >= firstRightToLeft }) {
		return make([]int, len(runes))
	}
	mark := '\u200E'
	if rtl {
		mark = '\u200F'
	}
	return text.EmbeddingLevels(append([]rune{mark}, runes...))[1:]
}

// reorder puts items from reading order into the order in which they stand from the left
// (rule L2 of Unicode's bidirectional algorithm).
func reorder[T any](items []T, level func(T) int) {
	highest := 0
	for _, item := range items {
		highest = max(highest, level(item))
	}
	for floor := highest; floor > 0; floor-- {
		for start := 0; start < len(items); start++ {
			end := start
			for end < len(items) && level(items[end]) >= floor {
				end++
			}
			slices.Reverse(items[start:end])
			start = end
		}
	}
}

// Visual returns the characters of s from left to right, which is how PDF readers expect them.
func Visual(s string) []rune {
	runes := []rune(s)
	levels := embeddingLevels(runes, rightToLeft(runes))
	order := make([]int, len(runes))
	for i := range order {
		order[i] = i
	}
	reorder(order, func(i int) int { return levels[i] })
	visual := make([]rune, len(runes))
	for place, i := range order {
		visual[place] = runes[i]
	}
	return visual
}
