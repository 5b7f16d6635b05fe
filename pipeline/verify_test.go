package pipeline

import (
	"encoding/json"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"github.com/orbitlabel/orbitlabel/config"
	"github.com/orbitlabel/orbitlabel/internal/testkit/figuretest"
	"github.com/orbitlabel/orbitlabel/layout"
	"github.com/orbitlabel/orbitlabel/pipeline/internal/fixture"
	"github.com/orbitlabel/orbitlabel/pipeline/internal/manifest"
	"github.com/orbitlabel/orbitlabel/pipeline/internal/outdir"
)

func editManifest(t *testing.T, job config.Job, edit func(*manifest.Manifest)) {
	m := fixture.Manifest(t, job.Output.Dir)
	edit(m)
	data, err := m.Encode(len(m.Figures), func(i int) manifest.Figure { return m.Figures[i] })
	figuretest.Must(t, err)
	fixture.Write(t, job.Output.Dir, manifest.Name, string(data))
}

// editGeometry changes r0.json and its hash with it, so that only a look at the geometry can tell.
func editGeometry(t *testing.T, job config.Job, edit func(*geometry)) {
	var g geometry
	figuretest.Must(t, json.Unmarshal([]byte(readOutput(t, job, "r0.json")), &g))
	edit(&g)
	data, err := json.Marshal(g)
	figuretest.Must(t, err)
	fixture.Write(t, job.Output.Dir, "r0.json", string(data))
	editManifest(t, job, func(m *manifest.Manifest) { m.Figures[0].SHA256["json"] = outdir.Sum(data) })
}

func TestVerifyFinds(t *testing.T) {
	for name, test := range map[string]struct {
		harm func(*testing.T, config.Job)
		want string
	}{
		"a changed byte":    {func(t *testing.T, j config.Job) { damage(t, j, "r1.pdf") }, "r1.pdf: damaged"},
		"a changed gallery": {func(t *testing.T, j config.Job) { damage(t, j, "index.html") }, "index.html: damaged"},
		"a missing file": {func(t *testing.T, j config.Job) {
			figuretest.Must(t, os.Remove(filepath.Join(j.Output.Dir, "r1.json")))
		}, "r1.json: missing"},
		"a dropped figure": {func(t *testing.T, j config.Job) {
			editManifest(t, j, func(m *manifest.Manifest) { m.Figures = m.Figures[1:] })
		}, "manifest.json: the figures hold 3 rows, not the 6"},
		"a file outside": {func(t *testing.T, j config.Job) {
			figuretest.Must(t, os.Rename(filepath.Join(j.Output.Dir, "r0.svg"), filepath.Join(j.Output.Dir, "../r0.svg")))
			editManifest(t, j, func(m *manifest.Manifest) { m.Figures[0].Files["svg"] = "../r0.svg" })
		}, "../r0.svg: "},
		"a moved port": {func(t *testing.T, j config.Job) {
			editGeometry(t, j, func(g *geometry) { g.Labeling.Labels[0].Port += 0.5 })
		}, "r0.json: "},
		"a sector that its format lacks": {func(t *testing.T, j config.Job) {
			editGeometry(t, j, func(g *geometry) { g.Other = &layout.Other{Value: 5, Count: 1} })
		}, "r0.json: has a sector for other features"},
		"a newer format": {func(t *testing.T, j config.Job) {
			editGeometry(t, j, func(g *geometry) { g.Format = 3 })
		}, "r0.json: has format 3"},
		"a lost label": {func(t *testing.T, j config.Job) {
			editGeometry(t, j, func(g *geometry) { g.Labels = g.Labels[1:] })
		}, "r0.json: has 2 labels, but the manifest says 3"},
	} {
		t.Run(name, func(t *testing.T) {
			job := newJob(t, fixture.Towns(2))
			mustRun(t, job)
			test.harm(t, job)
			report, err := Verify(t.Context(), job.Output.Dir)
			if err == nil || len(report.Faults) != 1 || !strings.HasPrefix(report.Faults[0].String(), test.want) {
				t.Errorf("got %v with %v, want one fault, %q", err, report.Faults, test.want)
			}
		})
	}
}

func TestVerifyNeedsOnlyThePublicFiles(t *testing.T) {
	job := newJob(t, fixture.Towns(2)+",12,42,unnamed\n")
	mustRun(t, job)
	figuretest.Must(t, os.RemoveAll(filepath.Join(job.Output.Dir, outdir.Private)))
	report, err := Verify(t.Context(), job.Output.Dir)
	if err != nil || report.Figures != 3 || report.Files != 11 || report.Labelings != 2 {
		t.Errorf("got %+v and %v", report, err)
	}
	wantAbsent(t, filepath.Join(job.Output.Dir, outdir.Private))

	_, err = Verify(t.Context(), t.TempDir())
	wantError(t, err, "has no manifest.json")
}

func TestVerifyReadsFormat2(t *testing.T) {
	job := newJob(t, fixture.Towns(2))
	job.Fields.Value, job.Labels.Max, job.Labels.Other = "lat", 2, new(true)
	mustRun(t, job)
	editGeometry(t, job, func(g *geometry) {
		if g.Format != otherSectorFormat || g.Other == nil || g.Other.Count != 1 {
			t.Errorf("the figure has format %d, and %+v for its other features", g.Format, g.Other)
		}
	})
	editManifest(t, job, func(m *manifest.Manifest) {
		in := &m.Inputs[0]
		in.Rows, in.Located, in.Combined = in.Rows+4, in.Located+4, 4
		m.Format = manifest.FormatFor(m.Inputs, nil)
	})
	if report, err := Verify(t.Context(), job.Output.Dir); err != nil {
		t.Errorf("%v: %v", err, report.Faults)
	}
}
