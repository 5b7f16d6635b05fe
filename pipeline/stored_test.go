package pipeline

import (
	"os"
	"path/filepath"
	"testing"

	"github.com/orbitlabel/orbitlabel/config"
	"github.com/orbitlabel/orbitlabel/internal/testkit/figuretest"
	"github.com/orbitlabel/orbitlabel/pipeline/internal/fixture"
)

// Each directory in testdata has a configuration file, and what a release made of it as shard 0/1
// and a merge. Never refresh one: users have such files. A new format gets a new directory.
func TestStoredFilesStillOpen(t *testing.T) {
	// Each job has two figures and three labels. The test keeps the rows of one figure.
	for format, test := range map[string]string{"format1": "country=IT", "format2": "market=south"} {
		t.Run(format, func(t *testing.T) {
			dir := t.TempDir()
			figuretest.Must(t, os.CopyFS(dir, os.DirFS(filepath.Join("testdata", format))))
			job, err := config.Load(filepath.Join(dir, "job.yaml"))
			figuretest.Must(t, err)

			if report, err := Verify(t.Context(), job.Output.Dir); err != nil || report.Labelings != 2 {
				t.Errorf("the manifest and the figures: %v: %+v", err, report)
			}
			merged := t.TempDir()
			if summary, err := Merge(t.Context(), []string{job.Output.Dir}, merged, Options{}); err != nil || summary.Labelled != 3 {
				t.Fatalf("the shard's record: %v: %+v", err, summary)
			}
			if was, now := fixture.Manifest(t, job.Output.Dir), fixture.Manifest(t, merged); now.Format != was.Format || now.Inputs[0] != was.Inputs[0] {
				t.Errorf("format %d with %+v has become %d with %+v", was.Format, was.Inputs, now.Format, now.Inputs)
			}

			// Only the journal can tell that the other figure's files are ours to remove.
			job.Fields.Where = append(job.Fields.Where, test)
			if summary := mustRun(t, job); summary.Drawn != 1 || summary.Pruned != 1 {
				t.Errorf("the journal: %+v", summary)
			}
			wantFresh(t, job)
		})
	}
}
