package main

import (
	"context"
	"io"
	"os"
	"reflect"
	"strings"
	"testing"

	"github.com/orbitlabel/orbitlabel/config"
	"github.com/orbitlabel/orbitlabel/internal/settings"
)

// jobOf returns the job that render would run, and what it would log first.
func jobOf(t *testing.T, args ...string) (job config.Job, log string) {
	t.Helper()
	var stderr strings.Builder
	p := newProgram(nil, io.Discard, &stderr)
	p.commands.named("render").run = func(_ context.Context, inputs []string) error { return p.setInputs(inputs) }
	if err := p.run(t.Context(), append([]string{"render"}, args...)); err != nil {
		t.Fatal(err)
	}
	return p.job, stderr.String()
}

func wantJob(t *testing.T, got config.Job, change func(*config.Job)) {
	t.Helper()
	want := config.Default()
	change(&want)
	if !reflect.DeepEqual(got, want) {
		t.Errorf("\n got %+v\nwant %+v", got, want)
	}
}

func TestFlagsWorkAnywhereAmongTheInputs(t *testing.T) {
	job, _ := jobOf(t, "--force", "a.csv", "--center", "-77,38", "-", "--radius=5km", "-o", "first", "help", "--out", "last",
		"--where", "name=a,b", "--where=n>1", "--format", "png,svg", "--format", "pdf", "--title", "-- 2024 --", "-q",
		"--", "--atlas", "-h")
	wantJob(t, job, func(j *config.Job) {
		j.Inputs = []string{"a.csv", "-", "help", "--atlas", "-h"}
		j.Fields.Where = []string{"name=a,b", "n>1"}
		j.Figures.Center, j.Figures.Radius = &config.Point{Lon: -77, Lat: 38}, 5000
		j.Page.Title = "-- 2024 --"
		j.Output = config.Output{Dir: "last", Formats: []string{"png", "svg", "pdf"}}
		j.Run.Force, j.Run.Quiet = true, true
	})
}

func TestFlagBeatsVariableBeatsFile(t *testing.T) {
	t.Chdir(t.TempDir())
	const file = "inputs: file.csv\ntitle: file\nsubtitle: file\ncredit: file\nwhere: a=file\nfont: file.ttf\nforce: true\ndpi: 72\n"
	if err := os.WriteFile("job.yaml", []byte(file), 0o600); err != nil {
		t.Fatal(err)
	}
	for flag, text := range map[string]string{
		"config": "job.yaml", "title": "variable", "subtitle": "variable", "where": "a=1,2\r\n\nb=3\n", "font": "variable.ttf",
		"dpi": "", "max-labels": "overruled, so never read", "dry-run": "1",
	} {
		t.Setenv(settings.Variable(flag), text)
	}
	flags := []string{"--title", "flag", "--font", "flag.ttf", "--force=false", "--max-labels", "7"}

	job, _ := jobOf(t, flags...)
	wantJob(t, job, func(j *config.Job) {
		j.Inputs = []string{"file.csv"}
		j.Page.Title, j.Page.Subtitle, j.Page.Credit = "flag", "variable", "file"
		j.Fields.Where, j.Page.Fonts = []string{"a=1,2", "b=3"}, []string{"flag.ttf"}
		j.Page.DPI, j.Labels.Max, j.Run.DryRun = 72, 7, true
		j.Given = []string{"force"}
	})
	if job, _ = jobOf(t, append(flags, "flag.csv")...); !reflect.DeepEqual(job.Inputs, []string{"flag.csv"}) {
		t.Errorf("inputs are %q, want the command line's alone", job.Inputs)
	}
}

func TestOnlyMistypedVariablesAreWarnedOf(t *testing.T) {
	for _, name := range []string{"ORBITLABEL_MAX_LABEL", "ORBITLABEL_JOBS", "ORBITLABEL_SERVICE_HOST", "ORBITLABEL_IMAGE", "ORBITLABEL_"} {
		t.Setenv(name, "3")
	}
	const want = "warning: the variable ORBITLABEL_MAX_LABEL has no effect; did you mean ORBITLABEL_MAX_LABELS?\n"
	if _, log := jobOf(t, "a.csv"); log != want {
		t.Errorf("got %q, want %q", log, want)
	}
}
