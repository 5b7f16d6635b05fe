package layout

import (
	"fmt"
	"math"
	"strconv"

	"github.com/orbitlabel/orbitlabel/internal/locale"
	"github.com/orbitlabel/orbitlabel/layout/internal/frames"
	"github.com/orbitlabel/orbitlabel/layout/internal/ring"
)

// remarks returns what the footer must own up to about a figure's numbers. Some may be empty.
func (c *Composer) remarks(s subject, plan ring.Plan) []string {
	return []string{c.leftOutRemark(s.frame.LeftOut, s.total), c.roundingRemark(s, plan)}
}

// leftOutRemark gives the share of all that there is, of which the figure's own total is the rest.
func (c *Composer) leftOutRemark(left frames.LeftOut, drawn total) string {
	if left.Rows == 0 {
		return ""
	}
	in := c.locale
	rows := in.Say(locale.LeftOut, in.Count(left.Rows))
	if rows == "" || !c.job.Donut() || !c.addsUp() || !(left.Value > 0) {
		return rows
	}
	share := 1.0
	if drawn.parts > 0 {
		share = part(1 / (1 + drawn.unit/left.Value*drawn.sum))
	}
	if both := in.Say(locale.LeftOutShare, rows, in.Share(share)); both != "" {
		return both
	}
	return rows
}

// appendLeftOut appends, for a fingerprint, all that [Composer.leftOutRemark] can tell of some rows.
func (c *Composer) appendLeftOut(record []byte, left frames.LeftOut) []byte {
	if c.locale.Say(locale.LeftOut) == "" {
		return record
	}
	if !c.job.Donut() || !c.addsUp() {
		left.Value = 0
	}
	return fmt.Append(record, left)
}

// roundingRemark is for a reader who adds up the percentages of a whole, and does not get 100.
func (c *Composer) roundingRemark(s subject, plan ring.Plan) string {
	if !c.printsShares() || s.total.mixed {
		return ""
	}
	labels := plan.All()
	places, parts, sum := s.percentPlaces(labels), 0, 0.0
	for _, l := range labels {
		if l.Value > 0 {
			printed, _ := strconv.ParseFloat(strconv.FormatFloat(100*s.total.shareOf(l.Value), 'f', places, 64), 64)
			parts, sum = parts+1, sum+printed
		}
	}
	if whole := plan.Other != nil || parts == s.total.parts; !whole || parts == 0 || math.Abs(sum-100) < 0.01 {
		return ""
	}
	return c.locale.Say(locale.Rounding)
}
