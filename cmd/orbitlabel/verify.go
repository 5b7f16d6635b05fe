package main

import (
	"cmp"
	"context"
	"fmt"
	"time"

	"github.com/orbitlabel/orbitlabel/internal/english"
	"github.com/orbitlabel/orbitlabel/internal/settings"
	"github.com/orbitlabel/orbitlabel/pipeline"
)

func verifyCommand(p *program) *command {
	return &command{
		name: "verify", args: "DIR",
		summary: "check an output directory",
		about: `Checks every file against the manifest, and every labeling's geometry.
			Prints a line for each fault, and exits with status 1 if there is any.`,
		examples: []string{"out"},
		options:  p.logOptions(),
		run:      p.verify,
	}
}

func (p *program) verify(ctx context.Context, args []string) error {
	if len(args) != 1 {
		return usageErrorf("verify takes one directory: orbitlabel verify DIR")
	}
	if err := settings.CheckLocal("verify", args[0]); err != nil {
		return usageErrorf("%w", err)
	}
	start := time.Now()
	report, err := pipeline.Verify(ctx, args[0])
	p.record("dir", args[0], "figures", report.Figures, "files", report.Files, "labelings", report.Labelings,
		"faults", len(report.Faults), "seconds", seconds(time.Since(start)))

	var lines []string
	for _, fault := range report.Faults {
		lines = append(lines, fault.String())
	}
	if err == nil && p.wantsSummary() {
		lines = append(lines, fmt.Sprintf("%s is sound: checked %s and %s of %s", args[0],
			english.Count(report.Files, "file"), english.Count(report.Labelings, "labeling"), english.Count(report.Figures, "figure")))
	}
	return cmp.Or(err, p.printLines(lines))
}
