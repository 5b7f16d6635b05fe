package pipeline

import (
	"strings"
	"testing"

	"github.com/orbitlabel/orbitlabel/internal/testkit/testenv"
	"github.com/orbitlabel/orbitlabel/pipeline/internal/fixture"
)

func TestAJobForAPressRemakesOnlyItsPDFs(t *testing.T) {
	job := newJob(t, fixture.Towns(2))
	job.Output.Atlas = true
	mustRun(t, job)
	touched := fixture.Watch(t, job.Output.Dir)
	for _, step := range []struct {
		change func()
		want   string
	}{
		{func() { job.Output.CMYK = testenv.File(t, "/usr/share/color/icc/ghostscript/default_cmyk.icc") }, "/GTS_PDFXVersion(PDF/X-4)"},
		{func() { job.Output.Marks = true }, "/Separation/All"},
	} {
		step.change()
		mustRun(t, job)
		wantList(t, touched(), "atlas.pdf manifest.json r0.pdf r1.pdf")
		wantFresh(t, job)
		for _, name := range []string{"r0.pdf", "atlas.pdf"} {
			if !strings.Contains(readOutput(t, job, name), step.want) {
				t.Errorf("%s lacks %s", name, step.want)
			}
		}
	}
}

func TestAFileThatIsNoProfileStopsTheRun(t *testing.T) {
	job := newJob(t, fixture.Towns(1))
	job.Output.CMYK = job.Inputs[0]
	_, _, err := runLogged(t, job)
	wantError(t, err, "towns.csv: not an ICC profile")
	wantAbsent(t, job.Output.Dir)
}
