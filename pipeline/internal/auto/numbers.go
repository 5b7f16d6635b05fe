package auto

import (
	"fmt"
	"math"
	"path/filepath"
	"slices"
	"strconv"
	"strings"

	"github.com/orbitlabel/orbitlabel/config"
	"github.com/orbitlabel/orbitlabel/internal/address"
	"github.com/orbitlabel/orbitlabel/internal/survey"
)

// shadeAreas shades a table of places by its number. A shade, unlike a donut, is true of any measure.
func shadeAreas(c *chooser) {
	t := c.table
	if !t.Named && !t.Areas || !c.Open(numberKeys...) || !c.Open("color-by") || hasRepeatedPlaces(t) {
		return
	}
	numbers := measures(t)
	if !t.Named { // files of polygons are full of numbered codes, under names that are cut short
		numbers = slices.DeleteFunc(numbers, func(n survey.Column) bool {
			return magnitudeOf(n) < 0 && !rateWords.in(n) || strings.EqualFold(n.Name, "area") // which the shapes show already
		})
	}
	if len(numbers) == 0 {
		return
	}
	subject := c.subjectOfInput()
	shade := slices.MaxFunc(numbers, func(a, b survey.Column) int { return meritAsShade(a, subject) - meritAsShade(b, subject) })
	c.Choose("shade", shade.Name)
	c.lowestIfRank(shade)
	if others := slices.DeleteFunc(namesOf(numbers), func(name string) bool { return name == shade.Name }); len(others) > 0 {
		c.warnings = append(c.warnings, fmt.Sprintf("there are several numbers, and the figure shows %q; for another, give --shade with %s", shade.Name, someOf(others)))
	}
}

// subjectOfInput returns the name of a lone input, such as "turnout".
func (c *chooser) subjectOfInput() string {
	if len(c.job.Inputs) != 1 {
		return ""
	}
	return strings.ToLower(filepath.Base(address.Subject(c.job.Inputs[0], c.job.Fields.Layer, c.job.Fields.Query)))
}

// meritAsShade prefers the number that the file is named after, then a rate, and then a total. A bare
// population is mostly there to divide by, and prices in local currencies cannot be compared.
func meritAsShade(c survey.Column, subject string) (merit int) {
	if slices.ContainsFunc(c.Words, func(word string) bool { return len(word) >= 4 && strings.Contains(subject, word) }) {
		merit += 4
	}
	switch {
	case localWords.in(c):
		merit -= 8
	case rankWords.in(c), len(c.Words) == 1 && populationWords.in(c):
		merit--
	case rateWords.in(c):
		merit += 2
	case tallyWords.in(c), overallWords.in(c):
		merit++
	}
	return merit
}

// rankPoints gives the labels to the rows that matter most, and shows the number that says so.
func rankPoints(c *chooser) {
	t := c.table
	if !c.Open("value", "bars", "shade", "priority", "combine") || hasRepeatedPlaces(t) {
		return
	}
	if c.job.Figures.EachFile() != "" && c.job.Figures.Radius > 0 {
		return // around a point, the nearest rows matter most
	}
	if size := c.job.Fields.SizeBy; size != "" {
		c.Choose("priority", size)
		return
	}
	ranking, ok := rankingOf(t)
	if !ok {
		return
	}
	c.Choose("priority", ranking.Name)
	c.lowestIfRank(ranking)
	// Tiles and watches have too little room for numbers.
	if !rankWords.in(ranking) && !t.Areas && !c.job.Figures.Tiled() && !c.job.Page.Bare && c.Open("labels", "show") {
		c.showNumber(ranking)
	}
}

// showNumber has the labels print a number. If the dots are few enough to be told apart, they show it too: by
// their sizes if it is an amount that varies widely, and otherwise by their shades, unless a category needs the colours.
func (c *chooser) showNumber(column survey.Column) {
	const most, wide = 2000, 3 // rows, and times the median
	numbers := slices.Sorted(slices.Values(numbersOf(column)))
	distinct := c.table.Whole && len(numbers) <= most
	amount := numbers[0] >= 0 && numbers[len(numbers)-1] >= wide*numbers[len(numbers)/2] && !rateWords.in(column)
	if distinct && !amount && c.Open("color-by", "shade-mid") && !slices.ContainsFunc(c.table.Columns, isCategory) {
		c.Choose("shade", column.Name)
		return
	}
	c.Adopt([]string{"--value=" + column.Name, "--labels=" + config.LabelsText, "--show=" + config.ShowValue})
	if distinct && amount {
		c.Choose("size-by", column.Name)
	}
}

// rankingOf returns a column of ranks, or else the most telling magnitude. A number of unknown meaning
// ranks only if there is no other, and if it has fractions, which a code has not.
func rankingOf(t *survey.Table) (_ survey.Column, ok bool) {
	numbers := measures(t)
	if i := slices.IndexFunc(numbers, func(c survey.Column) bool { return len(c.Words) == 1 && rankWords.in(c) }); i >= 0 {
		return numbers[i], true
	}
	for _, words := range magnitudes {
		if i := slices.IndexFunc(numbers, words.in); i >= 0 {
			return numbers[i], true
		}
	}
	if len(numbers) == 1 && !t.Areas && hasFractions(numbers[0]) {
		return numbers[0], true
	}
	return survey.Column{}, false
}

func hasFractions(c survey.Column) bool {
	return share(numbersOf(c), func(n float64) bool { return n != math.Trunc(n) }) > 0.5
}

func (c *chooser) lowestIfRank(column survey.Column) {
	if rankWords.in(column) {
		c.Choose("lowest", "true")
	}
}

func someOf(names []string) string {
	const most = 6
	var quoted []string
	for _, name := range names[:min(len(names), most)] {
		quoted = append(quoted, strconv.Quote(name))
	}
	if len(names) > most {
		return fmt.Sprintf("%s or one of %d more", strings.Join(quoted, ", "), len(names)-most)
	}
	if last := len(quoted) - 1; last > 0 {
		return strings.Join(quoted[:last], ", ") + " or " + quoted[last]
	}
	return quoted[0]
}
