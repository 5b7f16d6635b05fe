package main

import (
	"fmt"
	"io"
	"time"

	"github.com/orbitlabel/orbitlabel/pipeline"
)

// report tells what a run did, even if it ended in runErr. The verb is for the figures that it wrote.
func (p *program) report(s pipeline.Summary, verb string, runErr error) error {
	p.console.endProgress()
	p.recordRun(s)
	var lines []string
	for _, change := range s.Changes {
		lines = append(lines, fmt.Sprintf("%s %s (%s)", change.Action, change.Figure, change.Reason))
	}
	if started := s.Drawn+s.Unchanged+s.Failed > 0; p.wantsSummary() && (started || runErr == nil) {
		lines = append(lines, describe(s, verb, p.job)...)
	}
	return p.printLines(lines)
}

func (p *program) recordRun(s pipeline.Summary) {
	p.record("dir", s.Dir, "dry_run", s.DryRun,
		"figures", s.Figures, "drawn", s.Drawn, "unchanged", s.Unchanged, "failed", s.Failed, "pruned", s.Pruned, "obsolete", s.Obsolete,
		"rows", s.Rows, "skipped", s.Skipped, "filtered", s.Filtered, "combined", s.Combined, "labelled", s.Labelled, "unlabelled", s.Unlabelled,
		"in_none", s.InNone, "in_several", s.InSeveral,
		"moved", s.Moved, "far", s.Far, "solved", s.Solved, "optimal", s.Optimal, "largest_gap", s.LargestGap, "near_misses", s.NearMisses, "warnings", s.Warnings, "chosen", append([]string{}, s.Chosen...),
		"other_numbers", append([]string{}, s.OtherNumbers...),
		"reading_seconds", seconds(s.Reading), "drawing_seconds", seconds(s.Drawing), "seconds", seconds(s.Elapsed))
}

// record keeps counts for the closing record of a JSON log.
func (p *program) record(counts ...any) {
	p.mu.Lock()
	defer p.mu.Unlock()
	if p.logsJSON() {
		p.counts = counts
	}
}

func (p *program) wantsSummary() bool { return !p.job.Run.Quiet && !p.logsJSON() }

func (p *program) printLines(lines []string) error {
	for _, line := range lines {
		if _, err := io.WriteString(p.stdout, escapeControls(line)+"\n"); err != nil {
			return err
		}
	}
	return nil
}

func seconds(d time.Duration) float64 { return float64(d.Milliseconds()) / 1000 }
