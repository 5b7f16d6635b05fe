package auto

import (
	"maps"
	"slices"
	"strings"

	"github.com/orbitlabel/orbitlabel/config"
	"github.com/orbitlabel/orbitlabel/internal/survey"
)

// keepLatest keeps one period of a table that has a row for each place and period, and has the page say which.
func keepLatest(c *chooser) {
	t, caption := c.table, c.freeCaption()
	if caption == "" || !t.Whole || !c.Open("where", "combine") || 3*len(tally(t.Sites)) > 2*t.Rows() {
		return
	}
	for _, column := range t.Columns {
		if !isTime(column) || strings.ContainsAny(column.Name, "=<>!") {
			continue
		}
		if latest, ok := latestPeriod(t, column); ok {
			c.Choose("where", column.Name+"="+latest)
			c.Choose(caption, latest)
			c.table = t.Where(func(row int) bool { return column.Texts[row] == latest })
			return
		}
	}
}

// freeCaption returns the key of a text on the page that is still to be chosen, or "".
func (c *chooser) freeCaption() string {
	for _, key := range []string{"subtitle", "note"} {
		if c.Open(key) && !c.job.Page.Bare {
			return key
		}
	}
	return ""
}

// latestPeriod passes over the last periods if few places have reported for them. It finds none in a
// list of events, where no one date has most of the places. A few places may be there twice, so that reading names those.
func latestPeriod(t *survey.Table, when survey.Column) (latest string, ok bool) {
	sites := map[string][]int{}
	most := 0
	for row, period := range when.Texts {
		sites[period] = append(sites[period], t.Sites[row])
		most = max(most, len(sites[period]))
	}
	for _, period := range slices.Backward(slices.Sorted(maps.Keys(sites))) {
		if rows := len(sites[period]); 4*rows >= 3*most {
			return period, len(sites) > 1 && 20*len(tally(sites[period])) >= 19*rows && 2*rows > len(tally(t.Sites))
		}
	}
	return "", false
}

// hasRepeatedPlaces reports whether reading will refuse the rows, unless they are combined. Its error lists the remedies.
func hasRepeatedPlaces(t *survey.Table) bool { return t.Named && len(tally(t.Sites)) < t.Rows() }

// countRows shades places by their number of rows, if each row is one thing or event.
func countRows(c *chooser) {
	t := c.table
	if !hasRepeatedPlaces(t) || !c.Open(numberKeys...) || !c.Open("label", "color-by") || !listsThings(t) {
		return
	}
	c.Choose("combine", config.CombineCount)
	c.Choose("shade", config.CombineCount)
	c.Choose("labels", config.LabelsText)
}

// listsThings tells a list of shops or accidents from statistics, whose rows mean nothing when counted,
// and from a list of places in which a few are there twice.
func listsThings(t *survey.Table) bool {
	numbers, sites := measures(t), len(tally(t.Sites))
	if t.Strewn {
		return true
	}
	if 2*t.Rows() < 3*sites || slices.ContainsFunc(numbers, tallyWords.in) {
		return false
	}
	return len(numbers) == 0 || slices.ContainsFunc(t.Columns, func(c survey.Column) bool {
		// Statistics have most places on each of their dates, and events have few.
		return isTime(c) && len(c.Texts[0]) >= len("20060102") && 10*t.Rows() < sites*len(tally(c.Texts))
	})
}
