package pipeline

import (
	"fmt"

	"github.com/orbitlabel/orbitlabel/internal/english"
)

// These checks stop a bad night, before it replaces good figures.

func (p *preparedJob) rows() (rows int) {
	for _, in := range p.inputs {
		rows += in.Rows
	}
	return rows
}

// checkSkipped applies --strict and --max-skipped.
func (p *preparedJob) checkSkipped() error {
	run, rows, skipped := p.job.Run, p.rows(), len(p.skipped)
	var limit string
	switch quota := run.MaxSkipped; {
	case run.Strict && skipped > 0:
		limit = "--strict allows none"
	case quota == nil:
		return nil
	case quota.Percent && float64(skipped)*100 > quota.Amount*float64(rows):
		limit = fmt.Sprintf("--max-skipped allows %g%%", quota.Amount)
	case !quota.Percent && float64(skipped) > quota.Amount:
		limit = fmt.Sprintf("--max-skipped allows %.0f", quota.Amount)
	default:
		return nil
	}
	return markedError{ErrInput, fmt.Errorf("%s of %s skipped, and %s; the first is %s",
		english.Number(skipped), english.Count(rows, "row"), limit, p.skipped[0])}
}

// checkMinRows applies --min-rows, given the rows of the last edition.
func (p *preparedJob) checkMinRows(last int) error {
	least, rows := p.job.Run.MinRows, p.rows()
	var limit string
	switch {
	case least == nil:
		return nil
	case least.Percent && float64(rows)*100 < least.Amount*float64(last):
		limit = fmt.Sprintf("%g%% of the last run's %s", least.Amount, english.Number(last))
	case !least.Percent && float64(rows) < least.Amount:
		limit = fmt.Sprintf("%.0f", least.Amount)
	default:
		return nil
	}
	return markedError{ErrInput, fmt.Errorf("%s: %s read, and --min-rows asks for %s; check whether the input was cut short, or lower --min-rows",
		nameInputs(p.inputs), english.Count(rows, "row"), limit)}
}

// checkWarnings applies --fail-on-warning. A skipped row is logged as a warning, and so counts.
func (b *batch) checkWarnings() error {
	if n := b.summary.Warnings + b.summary.Skipped; b.settings.FailOnWarning && n > 0 {
		return fmt.Errorf("--fail-on-warning: the run finished, but with %s", english.Count(n, "warning"))
	}
	return nil
}
