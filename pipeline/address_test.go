package pipeline

import (
	"errors"
	"os"
	"strings"
	"testing"

	"github.com/orbitlabel/orbitlabel/config"
	"github.com/orbitlabel/orbitlabel/internal/testkit/figuretest"
	"github.com/orbitlabel/orbitlabel/pipeline/internal/fixture"
)

func TestAnAddressIsNoFolderToWriteTo(t *testing.T) {
	job := newJob(t, "Town,1,2,r0\n")
	t.Chdir(t.TempDir())
	for _, address := range []string{"s3://s3cr3t/maps", "HTTPS://127.0.0.1/s3cr3t", "gs:/s3cr3t"} {
		stored, err := config.Load(fixture.Write(t, t.TempDir(), "job.yaml", "out: "+address))
		figuretest.Must(t, err)
		toOut, toCache := job, job
		toOut.Output.Dir, toCache.Run.Cache = stored.Output.Dir, address
		_, outErr := Run(t.Context(), toOut, Options{})
		_, cacheErr := Run(t.Context(), toCache, Options{})
		_, mergeErr := Merge(t.Context(), []string{"."}, address, Options{})
		for _, err := range []error{outErr, cacheErr, mergeErr} {
			if wantError(t, err, "then copy it there"); !errors.Is(err, ErrSettings) || strings.Contains(err.Error(), "s3cr3t") {
				t.Errorf("%s: %v", address, err)
			}
		}
	}
	if made, _ := os.ReadDir("."); len(made) > 0 {
		t.Errorf("%v was made", made)
	}
}
