package pipeline

import (
	"errors"
	"os"
	"path/filepath"
	"testing"

	"github.com/orbitlabel/orbitlabel/internal/testkit/figuretest"
)

func TestTheReportReplacesOnlyAReport(t *testing.T) {
	job := newJob(t, "")
	job.Inputs = []string{figuretest.Write(t, "towns.csv", firstNight)}
	for _, job.Run.Changes = range []string{
		job.Inputs[0], t.TempDir(), filepath.Join(job.Output.Dir, "manifest.json"), filepath.Join(job.Output.Dir, "same.json"),
	} {
		if _, _, err := runLogged(t, job); !errors.Is(err, ErrSettings) {
			t.Errorf("--changes %s gives %v", job.Run.Changes, err)
		}
		wantAbsent(t, filepath.Join(job.Output.Dir, "manifest.json"))
	}
	if input, err := os.ReadFile(job.Inputs[0]); string(input) != firstNight {
		t.Errorf("the input is now %q (%v)", input, err)
	}

	job.Run.Changes = filepath.Join(job.Output.Dir, "reports", "changes.json")
	mustRun(t, job)
	mustRun(t, job)
	report, err := os.ReadFile(job.Run.Changes)
	figuretest.Must(t, err)
	if want := "{\n \"format\": 1,\n \"added\": [],\n \"removed\": [],\n \"changed\": []\n}\n"; string(report) != want {
		t.Errorf("the second report is %s", report)
	}
}
