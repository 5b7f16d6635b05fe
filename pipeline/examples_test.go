package pipeline

import (
	"path/filepath"
	"testing"

	"github.com/orbitlabel/orbitlabel/config"
	"github.com/orbitlabel/orbitlabel/internal/testkit/figuretest"
)

func TestTheShippedExamplesRun(t *testing.T) {
	for name, want := range map[string]int{"italy": 30, "airports": 30, "countries": 20, "alps": 6 * 24, "earthquakes": 14, "scripts": 26, "sanfrancisco": 20} {
		t.Run(name, func(t *testing.T) {
			job, err := config.Load(filepath.Join("..", "examples", name, name+".yaml"))
			figuretest.Must(t, err)
			job.Output.Dir, job.Run.Strict = t.TempDir(), true
			if summary := mustRun(t, job); summary.Labelled != want || 100*summary.NearMisses > 3*want {
				t.Errorf("%d labels and %d near misses, want %d and at most 3%%", summary.Labelled, summary.NearMisses, want)
			}
			_, err = Verify(t.Context(), job.Output.Dir)
			figuretest.Must(t, err)
		})
	}
}
