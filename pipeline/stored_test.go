package pipeline

import (
	"os"
	"path/filepath"
	"testing"

	"github.com/orbitlabel/orbitlabel/config"
	"github.com/orbitlabel/orbitlabel/pipeline/internal/fixture"
)

// testdata/format1 is a configuration file, and the directory that the first release made of it as
// shard 0/1 and a merge. Never refresh it: users have such files. A new format gets a new directory.
func TestFilesOfFormat1StillOpen(t *testing.T) {
	dir := t.TempDir()
	fixture.Must(t, os.CopyFS(dir, os.DirFS("testdata/format1")))
	job, err := config.Load(filepath.Join(dir, "job.yaml"))
	fixture.Must(t, err)

	if report, err := Verify(t.Context(), job.Output.Dir); err != nil || report.Labelings != 2 {
		t.Errorf("the manifest and the figures: %v: %+v", err, report)
	}
	merged := t.TempDir()
	if summary, err := Merge(t.Context(), []string{job.Output.Dir}, merged, Options{}); err != nil || summary.Labelled != 3 {
		t.Errorf("the shard's record: %v: %+v", err, summary)
	}

	// Only the journal can tell that CH's files are ours to remove.
	job.Fields.Where = append(job.Fields.Where, "country=IT")
	if summary := mustRun(t, job); summary.Drawn != 1 || summary.Pruned != 1 {
		t.Errorf("the journal: %+v", summary)
	}
	wantFresh(t, job)
}
