package auto

import (
	"math"
	"regexp"
	"slices"
	"strings"

	"github.com/orbitlabel/orbitlabel/internal/survey"
)

// share returns the share of some items that pass a test.
func share[T any](items []T, passes func(T) bool) float64 {
	n := 0
	for _, item := range items {
		if passes(item) {
			n++
		}
	}
	return float64(n) / float64(max(len(items), 1))
}

func tally[T comparable](items []T) map[T]int {
	counts := map[T]int{}
	for _, item := range items {
		counts[item]++
	}
	return counts
}

func textsOf(c survey.Column) []string {
	return slices.DeleteFunc(slices.Clone(c.Texts), func(text string) bool { return text == "" })
}

func numbersOf(c survey.Column) []float64 {
	return slices.DeleteFunc(slices.Clone(c.Numbers), math.IsNaN)
}

// measures returns the columns whose numbers say how much of something a row has. Of a column for each year, it keeps the latest.
func measures(t *survey.Table) []survey.Column {
	all := slices.DeleteFunc(slices.Clone(t.Columns), func(c survey.Column) bool { return !isMeasure(c) })
	return slices.DeleteFunc(slices.Clone(all), func(c survey.Column) bool {
		year := yearInHeading.FindString(c.Name)
		return year != "" && slices.ContainsFunc(all, func(other survey.Column) bool {
			return slices.Equal(other.Words, c.Words) && yearInHeading.FindString(other.Name) > year
		})
	})
}

var yearInHeading = regexp.MustCompile(`(19|20)\d\d`)

func isMeasure(c survey.Column) bool {
	numbers := numbersOf(c)
	switch {
	case 2*len(numbers) < len(c.Texts), hasWords(c):
		return false
	case c.Locates, c.NameLike, isCalledCode(c), positionWords.in(c), outlineWords.in(c), isCalledTime(c):
		return false
	case isSwitch(numbers), slices.ContainsFunc(c.Texts, hasLeadingZero):
		return false
	}
	return rankWords.in(c) || magnitudeOf(c) >= 0 || !isSerial(numbers) && !areYears(numbers)
}

// hasWords reports whether a column has more texts among its numbers than a few ways to say that one is missing.
func hasWords(c survey.Column) bool {
	const few = 3
	words := map[string]bool{}
	for row, n := range c.Numbers {
		if math.IsNaN(n) && c.Texts[row] != "" {
			words[c.Texts[row]] = true
		}
	}
	return len(words) > max(few, len(c.Texts)/20)
}

func isCalledCode(c survey.Column) bool {
	if len(c.Words) == 0 || rateWords.in(c) && len(c.Words) > 1 {
		return false
	}
	last := c.Words[len(c.Words)-1]
	endsInCode := slices.ContainsFunc(codeEndings, func(ending string) bool { return strings.HasSuffix(last, ending) })
	return codeWords.in(c) || endsInCode && !notCodeEndings.has(last) || last == "no" || len(c.Words) == 1 && last == "index"
}

// isCalledTime is false of "visitors per day".
func isCalledTime(c survey.Column) bool { return timeWords.in(c) && !rateWords.in(c) }

// isSwitch reports whether numbers are all alike, or only say yes or no.
func isSwitch(numbers []float64) bool {
	return len(numbers) == 0 || slices.Min(numbers) == slices.Max(numbers) || share(numbers, func(n float64) bool { return n == 0 || n == 1 }) == 1
}

func hasLeadingZero(text string) bool {
	return len(text) > 1 && text[0] == '0' && '0' <= text[1] && text[1] <= '9'
}

// isSerial reports whether numbers mostly count the rows.
func isSerial(numbers []float64) bool {
	steps := 0
	for i := 1; i < len(numbers); i++ {
		if numbers[i] == numbers[i-1]+1 {
			steps++
		}
	}
	return steps >= 3 && 2*steps > len(numbers)
}

func areYears(numbers []float64) bool {
	return share(numbers, func(n float64) bool { return n == math.Trunc(n) && 1700 <= n && n <= 2100 }) > 0.95
}

// sortableTime matches a year, and any month, quarter or day after it, in forms that sort as text.
var sortableTime = regexp.MustCompile(`^(1[5-9]|20|21)\d\d(-?Q\d|[-/]?[01]\d([-/]?[0-3]\d([T ][\d:.]+Z?)?)?)?$`)

// isTime reports whether a column says when, in a form whose latest is plain. It goes by the values, which need no translating.
func isTime(c survey.Column) bool {
	return !slices.ContainsFunc(c.Texts, func(text string) bool { return !sortableTime.MatchString(text) })
}

// magnitudeOf returns the index of the first of the magnitudes that a column is called, or -1.
func magnitudeOf(c survey.Column) int {
	return slices.IndexFunc(magnitudes, func(v vocabulary) bool { return v.in(c) })
}

func namesOf(columns []survey.Column) []string {
	names := make([]string, len(columns))
	for i, c := range columns {
		names[i] = c.Name
	}
	return names
}
