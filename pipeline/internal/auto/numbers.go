package auto

import (
	"math"
	"slices"
	"strings"

	"github.com/orbitlabel/orbitlabel/config"
	"github.com/orbitlabel/orbitlabel/internal/channel"
	"github.com/orbitlabel/orbitlabel/internal/english"
	"github.com/orbitlabel/orbitlabel/internal/survey"
)

// shadeAreas shades a table of places by its number. A shade, unlike a donut, is true of any measure.
func shadeAreas(c *chooser) {
	t := c.table
	if !t.Named && !t.Areas || !c.Open(numberKeys...) || !c.Open("color-by") || hasRepeatedPlaces(t) {
		return
	}
	all := measures(t)
	numbers := slices.DeleteFunc(slices.Clone(all), func(n survey.Column) bool {
		// Files of polygons are full of numbered codes, under names that are cut short. The shapes show their areas already.
		return !t.Named && !rateWords.in(n) && (magnitudeOf(n) < 0 || areaWords.in(n))
	})
	if len(numbers) == 0 {
		return
	}
	shade := slices.MaxFunc(numbers, func(a, b survey.Column) int { return c.meritAsShade(a) - c.meritAsShade(b) })
	c.Choose("shade", shade.Name)
	c.lowestIfRank(shade)
	c.passOver(all, shade)
	if t.Named && len(numbers) > 1 && !c.namesFile(shade) {
		c.entitle(shade)
	}
}

// labelBothEnds names the deepest falls as well as the greatest rises, if shades diverge and not all areas can have labels.
func labelBothEnds(c *chooser) {
	const few = 36
	t, fields := c.table, c.job.Fields
	i := slices.IndexFunc(t.Columns, func(n survey.Column) bool { return strings.EqualFold(n.Name, fields.Shade) })
	if i < 0 || !t.Areas || t.Rows() <= few || !c.Open("lowest", "priority", "value", "bars", "combine") {
		return
	}
	numbers := numbersOf(t.Columns[i])
	if fields.ShadeMid != nil || len(numbers) > 0 && slices.Min(numbers) < 0 && slices.Max(numbers) > 0 && !channel.IsLevel(fields.Shade) {
		c.Choose("both-ends", "true")
	}
}

// passOver notes the numbers that the figure might have shown instead.
func (c *chooser) passOver(numbers []survey.Column, taken survey.Column) {
	c.others = slices.DeleteFunc(namesOf(numbers), func(name string) bool { return name == taken.Name })
}

// entitle heads the page with a number's name, since that of the file may promise another of its numbers.
// A heading such as "pdi" or "Total" says too little for that.
func (c *chooser) entitle(number survey.Column) {
	const enough = 12 // letters
	telling := len(number.Words) > 1 && len(strings.Join(number.Words, "")) >= enough && !strings.ContainsAny(number.Name, "{}")
	if f := c.job.Figures; telling && !f.Grouped() && !f.Tiled() && !c.job.Page.Bare && len(c.job.Page.Headings) == 0 {
		c.Choose("title", english.Humanize(number.Name))
	}
}

// meritAsShade prefers the number that the file is named after, then a rate, and then a total. A bare
// population or area is mostly there to divide by, and prices in local currencies cannot be compared.
func (c *chooser) meritAsShade(n survey.Column) (merit int) {
	if c.namesFile(n) {
		merit += 4
	}
	switch {
	case localWords.in(n):
		merit -= 8
	case areaWords.in(n) && !rateWords.in(n):
		merit -= 2
	case rankWords.in(n), len(n.Words) == 1 && populationWords.in(n):
		merit--
	case rateWords.in(n):
		merit += 2
	case tallyWords.in(n), overallWords.in(n):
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
	// A polygon is no more important for being large.
	numbers := slices.DeleteFunc(measures(t), func(n survey.Column) bool { return t.Areas && areaWords.in(n) && !rateWords.in(n) })
	ranking, ok := c.rankingAmong(numbers)
	if c.passOver(numbers, ranking); !ok {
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

// rankingAmong returns a column of ranks, or the one that the file is named after, or the most telling magnitude.
// A number of unknown meaning ranks only if there is no other, and if it does not look like a code.
func (c *chooser) rankingAmong(numbers []survey.Column) (_ survey.Column, ok bool) {
	points := !c.table.Areas
	tests := []func(survey.Column) bool{
		func(n survey.Column) bool { return len(n.Words) == 1 && rankWords.in(n) },
		func(n survey.Column) bool { return points && share(n.Words, c.isInFileName) == 1 },
	}
	for _, words := range magnitudes {
		tests = append(tests, words.in)
	}
	tests = append(tests, func(n survey.Column) bool { return points && len(numbers) == 1 && (hasFractions(n) || isSkewed(n)) })
	for _, test := range tests {
		if i := slices.IndexFunc(numbers, test); i >= 0 {
			return numbers[i], true
		}
	}
	return survey.Column{}, false
}

// isSkewed reports whether a few rows have far more than most. That is so of what is counted, and seldom of codes.
func isSkewed(c survey.Column) bool {
	numbers, sum := slices.Sorted(slices.Values(numbersOf(c))), 0.0
	for _, n := range numbers {
		sum += n
	}
	return numbers[0] >= 0 && sum/float64(len(numbers)) > 1.25*numbers[len(numbers)/2]
}

func hasFractions(c survey.Column) bool {
	return share(numbersOf(c), func(n float64) bool { return n != math.Trunc(n) }) > 0.5
}

func (c *chooser) lowestIfRank(column survey.Column) {
	if rankWords.in(column) && !c.job.Fields.BothEnds {
		c.Choose("lowest", "true")
	}
}
