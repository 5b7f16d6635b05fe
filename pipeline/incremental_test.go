package pipeline

import (
	"errors"
	"fmt"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"github.com/orbitlabel/orbitlabel/config"
	"github.com/orbitlabel/orbitlabel/internal/testkit/figuretest"
	"github.com/orbitlabel/orbitlabel/internal/version"
	"github.com/orbitlabel/orbitlabel/pipeline/internal/fixture"
)

func TestASecondRunTouchesOnlyWhatChanged(t *testing.T) {
	for name, test := range map[string]struct {
		change  func(*testing.T, *config.Job)
		drawn   int
		touched string
	}{
		"nothing":         {func(*testing.T, *config.Job) {}, 0, ""},
		"jobs":            {func(_ *testing.T, j *config.Job) { j.Run.Jobs = 7 }, 0, ""},
		"dpi, and no PNG": {func(_ *testing.T, j *config.Job) { j.Page.DPI = 72 }, 0, ""},
		"the input's directory": {func(t *testing.T, j *config.Job) {
			j.Inputs = []string{fixture.Input(t, fixture.Towns(2))}
		}, 0, ""},
		"a row at the top": {func(t *testing.T, j *config.Job) {
			j.Inputs = []string{fixture.Input(t, "New Town,-160,3,r1\n"+fixture.Towns(2))}
		}, 1, "atlas.pdf index.html manifest.json r1.json r1.pdf r1.svg"},
		"live text": {func(_ *testing.T, j *config.Job) { j.Page.SVGText = "live" }, 2, "manifest.json r0.svg r1.svg"},
		"a format more": {func(_ *testing.T, j *config.Job) {
			j.Output.Formats, j.Page.DPI = []string{"png", "svg"}, 36
		}, 2, "index.html manifest.json r0.png r1.png"},
		"the date": {func(t *testing.T, _ *config.Job) {
			t.Setenv("SOURCE_DATE_EPOCH", "1700000000")
		}, 2, "atlas.pdf manifest.json r0.pdf r1.pdf"},
		"the theme": {func(_ *testing.T, j *config.Job) {
			j.Page.Theme = "dark"
		}, 2, "atlas.pdf manifest.json r0.pdf r0.svg r1.pdf r1.svg"},
		"the program": {func(t *testing.T, _ *config.Job) {
			get := version.BuildID
			version.BuildID = func() string { return "a later build" }
			t.Cleanup(func() { version.BuildID = get })
		}, 2, ""},
		"the state is lost": {func(t *testing.T, j *config.Job) {
			figuretest.Must(t, os.RemoveAll(filepath.Join(j.Output.Dir, ".orbitlabel")))
		}, 2, ""},
		"force": {func(_ *testing.T, j *config.Job) {
			j.Run.Force = true
		}, 2, "atlas.pdf index.html manifest.json r0.json r0.pdf r0.svg r1.json r1.pdf r1.svg skipped.csv"},
	} {
		t.Run(name, func(t *testing.T) {
			t.Setenv("SOURCE_DATE_EPOCH", "")
			job := newJob(t, fixture.Towns(2))
			job.Output.Atlas = true
			mustRun(t, job)
			touched := fixture.Watch(t, job.Output.Dir)
			test.change(t, &job)
			if summary := mustRun(t, job); summary.Drawn != test.drawn || summary.Unchanged != 2-test.drawn {
				t.Errorf("%d drawn and %d unchanged, want %d drawn", summary.Drawn, summary.Unchanged, test.drawn)
			}
			wantList(t, touched(), test.touched)
			wantFresh(t, job)
		})
	}
}

func TestABasemapCountsByItsContent(t *testing.T) {
	job := newJob(t, fixture.Towns(1))
	for i, test := range []struct{ end, drawn int }{{4, 1}, {4, 0}, {5, 1}} {
		road := fmt.Sprintf(`{"type":"FeatureCollection","features":[{"type":"Feature","properties":{},
			"geometry":{"type":"LineString","coordinates":[[-169,0],[-163,%d]]}}]}`, test.end)
		job.Page.Basemaps = []string{fixture.Write(t, t.TempDir(), "roads.geojson", road)}
		if summary := mustRun(t, job); summary.Drawn != test.drawn {
			t.Errorf("run %d drew %d figures, want %d", i, summary.Drawn, test.drawn)
		}
	}
}

func TestDamagedAndMissingFilesAreMadeAgain(t *testing.T) {
	job := newJob(t, fixture.Towns(3))
	job.Output.Atlas = true
	mustRun(t, job)
	touched := fixture.Watch(t, job.Output.Dir)
	for _, name := range []string{"r0.pdf", "atlas.pdf", "index.html"} {
		damage(t, job, name)
	}
	figuretest.Must(t, os.Remove(filepath.Join(job.Output.Dir, "r2.json")))
	mustRun(t, job)
	wantList(t, touched(), "atlas.pdf index.html r0.pdf r2.json")
	wantFresh(t, job)
}

func TestSourceDateEpoch(t *testing.T) {
	job := newJob(t, fixture.Towns(1))
	t.Setenv("SOURCE_DATE_EPOCH", "yesterday")
	if _, err := Run(t.Context(), job, Options{}); !errors.Is(err, ErrSettings) {
		t.Errorf("got %v, want wrong settings", err)
	}
	for epoch, dated := range map[string]bool{"1700000000": true, "": false} {
		t.Setenv("SOURCE_DATE_EPOCH", epoch)
		mustRun(t, job)
		if pdf := readOutput(t, job, "r0.pdf"); strings.Contains(pdf, "CreationDate") != dated || strings.Contains(pdf, "D:20231114221320") != dated {
			t.Errorf("with %q, want a date in the PDF: %t", epoch, dated)
		}
	}
}

func TestPruneRemovesWhatAnyEarlierRunLeft(t *testing.T) {
	job := newJob(t, fixture.Towns(4))
	job.Output.Atlas = true
	mustRun(t, job)
	job.Inputs = []string{fixture.Input(t, fixture.Towns(2))}
	job.Output.Atlas, job.Output.Formats = false, []string{"svg"}
	for range 2 {
		if summary := mustRun(t, job); summary.Obsolete != 2 || summary.Pruned+summary.Drawn != 0 {
			t.Errorf("without --prune the summary is %+v", summary)
		}
	}

	fixture.Write(t, job.Output.Dir, "r9.svg", "the user's own")
	fixture.Write(t, job.Output.Dir, "r3.svg", "retouched")
	touched := fixture.Watch(t, job.Output.Dir)
	job.Run.Prune = true
	summary, log, err := runLogged(t, job)
	figuretest.Must(t, err)
	wantList(t, touched(), "atlas.pdf r0.pdf r1.pdf r2.json r2.pdf r2.svg r3.json r3.pdf")
	if summary.Pruned != 2 || !strings.Contains(log, "r3.svg was not pruned") {
		t.Errorf("%d figures were pruned, and the log is\n%s", summary.Pruned, log)
	}
}

func TestAGroupThatChangesCaseOvernight(t *testing.T) {
	job := newJob(t, "")
	job.Run.Prune = true
	for _, rows := range []string{"Rome,12,42,it\n", "Rome,12,42,IT\n", "Rome,12,42,IT\nMilan,9,45,it\n", "Rome,12,42,it\n"} {
		job.Inputs = []string{fixture.Input(t, rows)}
		mustRun(t, job)
		wantFresh(t, job)
	}
}

func TestDryRunSaysWhatARunThenDoes(t *testing.T) {
	job := newJob(t, fixture.Towns(4))
	job.Run.DryRun, job.Run.Prune = true, true
	if summary := mustRun(t, job); summary.Drawn != 4 {
		t.Errorf("%d figures would be drawn, want 4", summary.Drawn)
	}
	wantAbsent(t, job.Output.Dir)

	job.Run.DryRun = false
	mustRun(t, job)
	job.Inputs = []string{fixture.Input(t, fixture.Towns(3)+"New Town,-160,3,r1\nRome,12,42,IT\n")}
	damage(t, job, "r2.svg")
	touched := fixture.Watch(t, job.Output.Dir)
	touchedState := fixture.Watch(t, filepath.Join(job.Output.Dir, ".orbitlabel"))
	job.Run.DryRun = true
	dry := mustRun(t, job)
	wantList(t, append(touched(), touchedState()...), "")
	if got, want := fmt.Sprint(dry.Changes), "[{IT draw new} {r1 draw changed} {r2 draw damaged} {r3 remove no longer exists}]"; got != want {
		t.Errorf("got %s, want %s", got, want)
	}

	job.Run.DryRun = false
	if wet := mustRun(t, job); wet.Drawn != dry.Drawn || wet.Unchanged != dry.Unchanged || wet.Pruned != dry.Pruned {
		t.Errorf("the dry run said %+v, and the run did %+v", dry, wet)
	}
}
