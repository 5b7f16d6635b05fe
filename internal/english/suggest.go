package english

import (
	"fmt"
	"strings"

	"github.com/xrash/smetrics"
)

// DidYouMean returns `; did you mean "x"?` for the known name nearest to name, or "" if none is near.
func DidYouMean(name string, known []string) string {
	if nearest := Nearest(name, known); nearest != "" {
		return fmt.Sprintf("; did you mean %q?", nearest)
	}
	return ""
}

// Nearest returns the known name nearest to name, or "" if none is near.
func Nearest(name string, known []string) string {
	const minSimilarity = 0.75
	best, bestScore := "", minSimilarity
	for _, candidate := range known {
		typed, meant := strings.ToLower(name), strings.ToLower(candidate)
		score := smetrics.JaroWinkler(typed, meant, 0.7, 4)
		if score > minSimilarity && smetrics.WagnerFischer(typed, meant, 1, 1, 1) <= 1 {
			score++ // one wrong letter is likelier than a longer name that has all the letters
		}
		if score > bestScore {
			best, bestScore = candidate, score
		}
	}
	return best
}
