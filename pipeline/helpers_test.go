package pipeline

import (
	"bytes"
	"log/slog"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"github.com/orbitlabel/orbitlabel/config"
	"github.com/orbitlabel/orbitlabel/internal/testkit/figuretest"
	"github.com/orbitlabel/orbitlabel/pipeline/internal/fixture"
)

// newJob returns a job with a figure for each region, and an output directory that does not exist yet.
func newJob(t *testing.T, rows string) config.Job {
	job := config.Default()
	job.Inputs = []string{fixture.Input(t, rows)}
	job.Figures.GroupBy = "region"
	job.Page.Basemaps = []string{"none"}
	return elsewhere(t, job)
}

func elsewhere(t *testing.T, job config.Job) config.Job {
	job.Output.Dir = filepath.Join(t.TempDir(), "out")
	return job
}

func mustRun(t *testing.T, job config.Job) Summary {
	t.Helper()
	summary, err := Run(t.Context(), job, Options{})
	figuretest.Must(t, err)
	return summary
}

// runLogged runs a job and returns its log too.
func runLogged(t *testing.T, job config.Job) (Summary, string, error) {
	var log bytes.Buffer
	summary, err := Run(t.Context(), job, Options{Logger: slog.New(slog.NewTextHandler(&log, nil))})
	return summary, log.String(), err
}

// wantFresh checks that a job's directory is sound, and as a first, single run would leave it.
func wantFresh(t *testing.T, job config.Job) {
	t.Helper()
	fresh := elsewhere(t, job)
	fresh.Run = config.Default().Run
	mustRun(t, fresh)
	fixture.Same(t, job.Output.Dir, fresh.Output.Dir)
	if report, err := Verify(t.Context(), job.Output.Dir); err != nil {
		t.Errorf("%v: %v", err, report.Faults)
	}
}

// wantList compares a list with one that is written with spaces between its items.
func wantList(t *testing.T, got []string, want string) {
	t.Helper()
	if !slices.Equal(got, strings.Fields(want)) {
		t.Errorf("got %q, want [%s]", got, want)
	}
}

func wantError(t *testing.T, err error, words string) {
	t.Helper()
	if err == nil || !strings.Contains(err.Error(), words) {
		t.Errorf("got the error %v, want one with %q", err, words)
	}
}

func wantAbsent(t *testing.T, path string) {
	t.Helper()
	if _, err := os.Lstat(path); err == nil {
		t.Errorf("%s exists", path)
	}
}

func readOutput(t *testing.T, job config.Job, name string) string {
	t.Helper()
	data, err := os.ReadFile(filepath.Join(job.Output.Dir, name))
	figuretest.Must(t, err)
	return string(data)
}

// damage changes one byte of a file, and not its size.
func damage(t *testing.T, job config.Job, name string) {
	t.Helper()
	data := []byte(readOutput(t, job, name))
	data[len(data)/2] ^= 1
	fixture.Write(t, job.Output.Dir, name, string(data))
}
