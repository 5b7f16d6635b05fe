package auto

import (
	"cmp"
	"math"
	"strings"
	"time"
	"unicode"
	"unicode/utf8"

	"github.com/orbitlabel/orbitlabel/internal/survey"
)

// chooseLabel takes the column that best names the rows. One that is called name is
// kept unless another is far better.
func chooseLabel(c *chooser) {
	t := c.table
	if t.Named || t.Inputs > 1 && t.Label != "" || !c.Open("combine") && t.Label != "" {
		return
	}
	best, most, seen := "", 0.0, t.Label == ""
	for _, column := range t.Columns {
		merit := meritAsLabel(column)
		seen = seen || column.Name == t.Label
		switch {
		case column.Name == t.Label && column.NameLike:
			merit *= 2
		case len(column.Words) == 1 && c.namesFile(column) && meritOfHeading(column) == 1: // "stadium" in stadiums.csv
			merit *= subjectMerit
		}
		if merit > most && !strings.ContainsAny(column.Name, "{}") {
			best, most = column.Name, merit
		}
	}
	if position := c.positionInsteadOf(cmp.Or(best, t.Label)); position != "" {
		best = position
	}
	if seen && best != "" && best != t.Label {
		c.Choose("label", best)
	}
}

// positionInsteadOf returns a template of the rows' coordinates, if a label would only count the rows from 0 or 1.
func (c *chooser) positionInsteadOf(label string) string {
	var lat, lon string
	counts := false
	for _, column := range c.table.Columns {
		switch numbers := numbersOf(column); {
		case column.Name == label:
			counts = rowWords.in(column) && len(numbers) == len(column.Texts) && numbers[0] <= 1 && isSerial(numbers)
		case !column.Locates || strings.ContainsAny(column.Name, "{}"):
		case latitudeWords.in(column):
			lat = column.Name
		case longitudeWords.in(column):
			lon = column.Name
		}
	}
	if !counts || lat == "" || lon == "" {
		return ""
	}
	return "{" + lat + "}, {" + lon + "}"
}

// meritAsLabel is high for a column that gives each row a few words of its own.
func meritAsLabel(c survey.Column) float64 {
	texts := textsOf(c)
	if len(texts) == 0 || c.Locates {
		return 0
	}
	// A number is the last resort, and then only one that identifies its row, as a postcode does.
	const lastResort = 0.01
	wording := share(texts, readsAsName)
	switch {
	case len(texts[0]) >= len(time.DateOnly) && isTime(c): // an event is known by its date
		wording += 10 * lastResort
	case isCalledCode(c), c.NameLike:
		wording += 4 * lastResort
	case len(numbersOf(c)) < len(texts):
		wording += lastResort
	}
	const few = 7
	kinds := len(tally(texts))
	if kinds <= few && 10*kinds <= len(texts) { // a ring of the same few words says nothing
		wording *= lastResort * lastResort
	}
	distinct := float64(kinds) / float64(len(texts))
	filled := float64(len(texts)) / float64(len(c.Texts))
	return wording * math.Sqrt(distinct) * filled * filled * meritOfHeading(c)
}

const subjectMerit = 1.5

func meritOfHeading(c survey.Column) float64 {
	switch {
	case c.NameLike:
		return 2
	case isCalledTime(c), proseWords.in(c):
		return 0.3
	case isCalledCode(c):
		return 0.5
	case subjectWords.in(c):
		return subjectMerit
	}
	return 1
}

// readsAsName is false of codes, addresses on the web, markup and prose.
func readsAsName(text string) bool {
	const longest = 60
	letters, digits := 0, 0
	for _, r := range text {
		if unicode.IsLetter(r) {
			letters++
		} else if unicode.IsDigit(r) {
			digits++
		}
	}
	return letters > 2*digits && utf8.RuneCountInString(text) <= longest && !strings.ContainsAny(text, "<{@") && !strings.Contains(text, "://")
}
