package pipeline

import (
	"context"
	"errors"

	"github.com/orbitlabel/orbitlabel/config"
)

// Run makes the job's figures.
func Run(context.Context, config.Job, Options) (Summary, error) {
	return Summary{}, errors.ErrUnsupported
}

// Merge joins the outputs of shards.
func Merge(_ context.Context, _ []string, _ string, _ Options) (Summary, error) {
	return Summary{}, errors.ErrUnsupported
}

// Verify checks an output directory. If it finds faults, it returns an error as well as the report.
func Verify(context.Context, string) (Report, error) {
	return Report{}, errors.ErrUnsupported
}
