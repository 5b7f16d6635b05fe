package pipeline

import (
	"context"
	"errors"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"github.com/orbitlabel/orbitlabel/config"
	"github.com/orbitlabel/orbitlabel/internal/testkit/figuretest"
	"github.com/orbitlabel/orbitlabel/pipeline/internal/fixture"
)

// secondNightInPlace runs the first night, and returns the job of the second.
func secondNightInPlace(t *testing.T) config.Job {
	job := newJob(t, firstNight)
	job.Run.Previous, job.Run.Changes = job.Output.Dir, filepath.Join(t.TempDir(), "changes.json")
	mustRun(t, job)
	job.Inputs = []string{fixture.Input(t, secondNight)}
	return job
}

func readReport(t *testing.T, job config.Job) string {
	t.Helper()
	data, err := os.ReadFile(job.Run.Changes)
	figuretest.Must(t, err)
	return string(data)
}

func TestAnInterruptedRunInPlaceLosesNothingOfItsReport(t *testing.T) {
	undisturbed := secondNightInPlace(t)
	mustRun(t, undisturbed)
	want := readReport(t, undisturbed)
	if !strings.Contains(want, "Gum") {
		t.Fatalf("the report names no label: %s", want)
	}

	job := secondNightInPlace(t)
	ctx, interrupt := context.WithCancel(t.Context())
	defer interrupt()
	_, err := Run(ctx, job, Options{Progress: func(done, total int) {
		if done == total {
			interrupt()
		}
	}})
	if !errors.Is(err, context.Canceled) || !strings.Contains(readOutput(t, job, "swap.json"), "Gum") {
		t.Fatalf("the run was not interrupted after its figures: %v", err)
	}
	mustRun(t, job)
	if got := readReport(t, job); got != want {
		t.Errorf("the report is %s, want %s", got, want)
	}
	wantAbsent(t, filepath.Join(job.Output.Dir, ".orbitlabel", "replaced"))
}

func TestTheReportIsNeverRewrittenUnderItsReader(t *testing.T) {
	job := secondNightInPlace(t)
	want := readReport(t, job)
	figuretest.Must(t, os.Link(job.Run.Changes, job.Run.Changes+".held"))

	mustRun(t, job)
	if got, err := os.ReadFile(job.Run.Changes + ".held"); string(got) != want || readReport(t, job) == want {
		t.Errorf("the first report has become %s (%v)", got, err)
	}
}

func TestTheReportIsWrittenThroughALink(t *testing.T) {
	job := secondNightInPlace(t)
	direct := job
	job.Run.Changes += ".link"
	if err := os.Symlink(direct.Run.Changes, job.Run.Changes); err != nil {
		t.Skip(err)
	}
	mustRun(t, job)
	if got := readReport(t, direct); !strings.Contains(got, "Gum") {
		t.Errorf("the link's target holds %s", got)
	}
}
