package frames

import (
	"crypto/sha256"
	"fmt"
	"regexp"
	"strings"
	"unicode"

	"golang.org/x/text/unicode/norm"
)

// This file turns values from users' data into file names that are safe, and distinct from
// each other, on Linux, macOS and Windows.

const maxSlug = 40

var (
	// Only ASCII is plain: file systems disagree on when two other letters are the same.
	// A leading hyphen would make the name a flag to the next program.
	plain = regexp.MustCompile(`^[A-Za-z0-9_][A-Za-z0-9_-]{0,63}$`)
	// Windows's devices, and the files of a run.
	reserved = regexp.MustCompile(`^(con|prn|aux|nul|com[0-9]|lpt[0-9]|manifest|index|skipped|atlas)$`)
	notSlug  = regexp.MustCompile(`[^a-z0-9]+`)
)

// fileStems returns a file name without extension for each of the distinct values. A plain value is
// its own name. Any other gets a slug and the start of its SHA-256.
func fileStems(values []string) []string {
	stems := make([]string, len(values))
	digits := make([]int, len(values))
	for i, value := range values {
		if stems[i] = value; !plain.MatchString(value) || reserved.MatchString(strings.ToLower(value)) {
			digits[i] = 8
			stems[i] = hashed(value, digits[i])
		}
	}
	// Names that clash get a hash, or in the rare case that they have one, a longer one.
	for clash := true; clash; {
		uses := make(map[string]int, len(stems))
		for _, stem := range stems {
			uses[strings.ToLower(stem)]++
		}
		clash = false
		for i, stem := range stems {
			if uses[strings.ToLower(stem)] > 1 && digits[i] < 2*sha256.Size {
				digits[i] += 8
				stems[i], clash = hashed(values[i], digits[i]), true
			}
		}
	}
	return stems
}

func hashed(value string, digits int) string {
	sum := sha256.Sum256([]byte(value))
	return fmt.Sprintf("%s-%x", slug(value), sum[:digits/2])
}

func slug(value string) string {
	unaccented := strings.Map(func(r rune) rune {
		if unicode.Is(unicode.Mn, r) {
			return -1
		}
		return unicode.ToLower(r)
	}, norm.NFKD.String(value))
	s := strings.TrimLeft(notSlug.ReplaceAllString(unaccented, "-"), "-")
	if s = strings.TrimRight(s[:min(len(s), maxSlug)], "-"); s == "" {
		return "group"
	}
	return s
}
