package pipeline

import (
	"strings"
	"testing"
)

// GEO is a heading of coordinates, and only the rows below it show that it is Georgia.
func TestTheLastRowOfASampleIsNoHeader(t *testing.T) {
	for before := 996; before <= 1001; before++ {
		rows := "iso,visits\n" + strings.Repeat("FRA,2\n", before) + "GEO,3\nGHA,4\nITA,5\n"
		job := autoJob(t, autoInput(t, rows), "--combine=sum", "--value=visits")
		job.Figures.Auto, job.Run.DryRun = false, true
		if summary, err := Run(t.Context(), job, Options{}); err != nil || summary.Rows != before+3 {
			t.Errorf("with Georgia after %d rows: read %d, %v", before, summary.Rows, err)
		}
	}
}
