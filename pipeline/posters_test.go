package pipeline

import (
	"path/filepath"
	"testing"

	"github.com/orbitlabel/orbitlabel/config"
	"github.com/orbitlabel/orbitlabel/internal/testkit/figuretest"
)

func TestTheShippedPostersLabelEveryLandmark(t *testing.T) {
	job, err := config.Load(filepath.Join("..", "examples", "sanfrancisco", "stops.yaml"))
	figuretest.Must(t, err)
	job.Output.Dir, job.Run.Strict = t.TempDir(), true
	if s := mustRun(t, job); s.Figures != 4 || s.Labelled == 0 || s.Unlabelled > 0 {
		t.Errorf("got %+v", s)
	}
	_, err = Verify(t.Context(), job.Output.Dir)
	figuretest.Must(t, err)
}
