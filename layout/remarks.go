package layout

import (
	"fmt"
	"math"
	"strconv"

	"github.com/orbitlabel/orbitlabel/config"
	"github.com/orbitlabel/orbitlabel/internal/locale"
	"github.com/orbitlabel/orbitlabel/layout/internal/frames"
	"github.com/orbitlabel/orbitlabel/layout/internal/page"
	"github.com/orbitlabel/orbitlabel/layout/internal/ring"
)

// A comment is a sentence about a figure, or "" if there is nothing to say.
type comment func(*subject, ring.Plan) string

// remarks tell the reader, in the footer, what the figure's numbers leave unsaid. Marks add their own.
var remarks = []comment{footerCounts, leftOutRemark, roundingRemark, straightLineRemark}

func (s *subject) say(comments []comment, plan ring.Plan) (said []string) {
	for _, comment := range comments {
		if text := comment(s, plan); text != "" {
			said = append(said, text)
		}
	}
	return said
}

// countsRemark gives the total and the number of labels, if the user's subtitle replaces the one that has them.
func countsRemark(s *subject, plan ring.Plan) string {
	if own := s.job.Page.Subtitle; own == "" || own == config.None {
		return ""
	}
	return page.Join(s.wordTotal(plan), s.tally(plan.Labels))
}

// footerCounts is [countsRemark], except in a bare figure. That is already warned that its subtitle is left off.
func footerCounts(s *subject, plan ring.Plan) string {
	if s.job.Page.Bare {
		return ""
	}
	return countsRemark(s, plan)
}

// leftOutRemark counts the rows that were left out, and gives their share of the total with them included.
func leftOutRemark(s *subject, _ ring.Plan) string {
	left, drawn := s.frame.LeftOut, s.total
	if left.Rows == 0 {
		return ""
	}
	in := s.locale
	rows := in.Say(locale.LeftOut, in.Count(left.Rows))
	if rows == "" || !s.kind.statesTotal() || !(left.Value > 0) {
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

// appendLeftOut appends, for a fingerprint, all that [leftOutRemark] can tell of some rows.
func appendLeftOut(record []byte, s *setup, left frames.LeftOut) []byte {
	if s.locale.Say(locale.LeftOut) == "" {
		left.Rows, left.Value = 0, 0
	}
	if !s.kind.statesTotal() {
		left.Value = 0
	}
	return fmt.Append(record, left)
}

// roundingRemark is for a reader who adds up the percentages of a whole, and does not get 100.
func roundingRemark(s *subject, plan ring.Plan) string {
	if !printsShares(&s.job) || s.total.mixed {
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
	return s.locale.Say(locale.Rounding)
}
