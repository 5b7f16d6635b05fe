package pipeline

import (
	"context"
	"encoding/csv"
	"errors"
	"fmt"
	"io"
	"os"
	"path/filepath"
	"regexp"
	"strings"
	"testing"

	"github.com/orbitlabel/orbitlabel/config"
	"github.com/orbitlabel/orbitlabel/ingest"
	"github.com/orbitlabel/orbitlabel/internal/steady"
	"github.com/orbitlabel/orbitlabel/internal/testkit/figuretest"
	"github.com/orbitlabel/orbitlabel/layout"
	"github.com/orbitlabel/orbitlabel/pipeline/internal/fixture"
	"github.com/orbitlabel/orbitlabel/pipeline/internal/manifest"
	"github.com/orbitlabel/orbitlabel/render"
)

func TestEveryRowIsAccountedFor(t *testing.T) {
	job := newJob(t, fixture.Towns(3)+"Nowhere,,,r0\nPole,0,89,r0\n,100,50,r9\n")
	job.Figures = config.Figures{Zoom: &config.Zooms{Min: 5, Max: 6}, Projection: "auto"}
	job.Fields.Where = []string{"region!=r2"}
	job.Labels.Max = 2
	summary, log, err := runLogged(t, job)
	figuretest.Must(t, err)

	in := fixture.Manifest(t, job.Output.Dir).Inputs[0]
	in.SHA256 = ""
	if want := (manifest.Input{Path: "towns.csv", Rows: 12, Located: 10, Skipped: 2, Filtered: 3}); in != want {
		t.Errorf("got %+v, want %+v", in, want)
	}
	if summary.Figures != 5 || summary.Labelled != 6 || summary.Unlabelled != 8 || summary.Solved != 3 {
		t.Errorf("the summary is %+v", summary)
	}
	skipped, err := csv.NewReader(strings.NewReader(readOutput(t, job, "skipped.csv"))).ReadAll()
	if err != nil || len(skipped) != 3 || skipped[1][1] != "11" || skipped[2][1] != "12" {
		t.Errorf("skipped.csv holds %q (%v), want lines 11 and 12", skipped, err)
	}
	for _, words := range []string{`towns.csv: label \"name\"`, "line=11", "line=12"} {
		if !strings.Contains(log, words) {
			t.Errorf("the log lacks %s:\n%s", words, log)
		}
	}
	wantFresh(t, job)
}

func TestARefusedJobWritesNothing(t *testing.T) {
	const badRow = "Nowhere,,,r0\n"
	rows := func(rows string) func(*config.Job) {
		return func(j *config.Job) { j.Inputs = []string{fixture.Input(t, rows)} }
	}
	for name, test := range map[string]struct {
		change func(*config.Job)
		want   error
	}{
		"an invalid job":   {func(j *config.Job) { j.Leaders.Kind = "curly" }, ErrSettings},
		"an unknown field": {func(j *config.Job) { j.Fields.Label = "nome" }, ErrSettings},
		"a missing input":  {func(j *config.Job) { j.Inputs = []string{"absent.csv"} }, ErrInput},
		"a missing font":   {func(j *config.Job) { j.Page.Fonts = []string{"absent.ttf"} }, ErrInput},
		"no rows":          {rows(""), ErrInput},
		"no usable row":    {rows(badRow), ErrInput},
		"strict":           {func(j *config.Job) { j.Run.Strict = true }, ErrInput},
		"too many rows":    {func(j *config.Job) { j.Run.MaxSkipped = &config.Quota{} }, ErrInput},
		"too large a part": {func(j *config.Job) { j.Run.MaxSkipped = &config.Quota{Amount: 24.9, Percent: true} }, ErrInput},
	} {
		t.Run(name, func(t *testing.T) {
			job := newJob(t, fixture.Towns(1)+badRow)
			test.change(&job)
			if _, err := Run(t.Context(), job, Options{}); !errors.Is(err, test.want) {
				t.Errorf("got %v, want %v", err, test.want)
			}
			wantAbsent(t, job.Output.Dir)
		})
	}
}

func TestMaxSkippedAllowsItsLimit(t *testing.T) {
	job := newJob(t, fixture.Towns(1)+"Nowhere,,,r0\n")
	for _, quota := range []config.Quota{{Amount: 1}, {Amount: 25, Percent: true}} {
		job.Run.MaxSkipped = &quota
		if summary := mustRun(t, job); summary.Skipped != 1 {
			t.Errorf("%d rows were skipped, want 1", summary.Skipped)
		}
	}
}

type panickyReader struct{}

func (panickyReader) Read([]byte) (int, error) { panic("a bug") }

func TestAPanicWhileReadingIsAnErrorThatBlamesNoInput(t *testing.T) {
	job := newJob(t, "")
	job.Inputs = []string{"-"}
	_, err := Run(t.Context(), job, Options{Stdin: panickyReader{}})
	if wantError(t, err, "internal error: a bug"); errors.Is(err, ErrInput) || errors.Is(err, ErrSettings) {
		t.Errorf("the user is blamed: %v", err)
	}
	wantAbsent(t, job.Output.Dir)
}

func TestAnInputIsNeverWrittenOver(t *testing.T) {
	job := newJob(t, "")
	job.Output.Dir = t.TempDir()
	job.Inputs = []string{fixture.Write(t, job.Output.Dir, "skipped.csv", fixture.Header+fixture.Towns(1))}
	touched := fixture.Watch(t, job.Output.Dir)
	_, err := Run(t.Context(), job, Options{})
	wantError(t, err, "would write over it")
	wantList(t, touched(), "")
}

func TestAFailedFigureStopsNoOtherAndPassesForNothing(t *testing.T) {
	for name, fail := range map[string]func() error{
		"error": func() error { return errors.New("out of ink") },
		"panic": func() error { panic("out of ink") },
	} {
		t.Run(name, func(t *testing.T) {
			job := newJob(t, fixture.Towns(3))
			job.Output.Atlas, job.Run.Prune = true, true
			mustRun(t, job)
			touched := fixture.Watch(t, job.Output.Dir)

			job.Page.Theme = "dark"
			fileFormats[1].write = func(w io.Writer, f *layout.Figure, opts render.Options) error {
				if f.ID == "r1" {
					return fail()
				}
				return render.PDF(w, f, opts)
			}
			summary, log, err := runLogged(t, job)
			fileFormats[1].write = render.PDF

			wantError(t, err, "1 of 3 figures failed")
			if summary.Drawn != 2 || summary.Failed != 1 || !strings.Contains(log, "out of ink") {
				t.Errorf("the summary is %+v, and the log\n%s", summary, log)
			}
			if got := strings.Join(touched(), " "); strings.Contains(got, "r1") || !strings.Contains(got, "r2.svg") {
				t.Errorf("touched %s, want the others' files and none of r1's", got)
			}
			if f := fixture.Manifest(t, job.Output.Dir).Figures[1]; f.Status != manifest.Failed || len(f.Files) > 0 || f.Unlabelled != 3 {
				t.Errorf("the manifest has %+v", f)
			}
			if report, _ := Verify(t.Context(), job.Output.Dir); len(report.Faults) != 1 || report.Faults[0].Path != "r1" {
				t.Errorf("verify found %v, want only that r1 failed", report.Faults)
			}
			if summary := mustRun(t, job); summary.Drawn != 1 {
				t.Errorf("the next run drew %d figures, want 1", summary.Drawn)
			}
			wantFresh(t, job)
		})
	}
}

func TestAPanicBeforeAFigureIsDrawnFailsThatFigure(t *testing.T) {
	job := newJob(t, fixture.Towns(1))
	p, err := prepare(t.Context(), job, steady.Scales{}, func(options ingest.Options) (*ingest.Dataset, error) {
		return ingest.Read(t.Context(), job.Inputs, options)
	})
	figuretest.Must(t, err)
	unopened := newBatch(job.Output.Dir, job.Run, Options{}) // its first look at a file panics
	u := updater{batch: unopened, job: p, crew: newWorkers(1)}
	r, _, err := u.update(t.Context(), p.frames[0])
	if wantError(t, err, "internal error"); r.ID != "r0" || r.Unlabelled != 3 {
		t.Errorf("the figure's rows are not accounted for: %+v", r)
	}
}

func TestAPanicInAWorkerDoesNotEndTheProcess(t *testing.T) {
	err := forEach(t.Context(), 2, 3, func(context.Context, int) error { panic("a bug") })
	wantError(t, err, "internal error: a bug")
}

func TestAWarningOfManyFiguresIsLoggedOnce(t *testing.T) {
	job := newJob(t, strings.ReplaceAll(fixture.Towns(4), "Town", "\U0010FFF0")) // no font has it
	for _, night := range []string{"first", "second"} {
		summary, log, err := runLogged(t, job)
		figuretest.Must(t, err)
		if summary.Warnings != 1 || strings.Count(log, "--font") != 1 || !strings.Contains(log, "r0, r1 and 2 more") {
			t.Errorf("the %s run has %d warnings:\n%s", night, summary.Warnings, log)
		}
	}
}

func TestProgressCountsEveryFigureInOrder(t *testing.T) {
	job := newJob(t, fixture.Towns(3))
	job.Run.Jobs = 3
	var calls []string
	_, err := Run(t.Context(), job, Options{Progress: func(done, total int) { calls = append(calls, fmt.Sprintf("%d/%d", done, total)) }})
	figuretest.Must(t, err)
	wantList(t, calls, "0/3 1/3 2/3 3/3")
}

func TestGroupsGetSafeAndDistinctFiles(t *testing.T) {
	groups := []string{"1:40", "1/40", "1_40", "it", "IT", "..", "../up", "CON", "manifest", "Atlas", ".orbitlabel", "", strings.Repeat("long", 200)}
	var rows strings.Builder
	for i, group := range groups {
		fmt.Fprintf(&rows, "Town,%d,45,%s\n", i, group)
	}
	job := newJob(t, rows.String())
	job.Output.Atlas = true
	mustRun(t, job)

	safe := regexp.MustCompile(`^\w[\w-]{0,99}\.[a-z]+$`)
	folded := map[string]bool{}
	for path := range fixture.Hashes(t, job.Output.Dir) {
		if !safe.MatchString(path) || strings.HasPrefix(strings.ToLower(path), "con.") {
			t.Errorf("%q is not safe everywhere", path)
		}
		folded[strings.ToLower(path)] = true
	}
	if want := 3*len(groups) + 4; len(folded) != want || !folded["1_40.svg"] {
		t.Errorf("want %d names that differ in more than case, got %v", want, folded)
	}
	if beside, _ := os.ReadDir(filepath.Dir(job.Output.Dir)); len(beside) != 1 {
		t.Errorf("written outside the output directory: %v", beside)
	}
	wantFresh(t, job)
}

func TestReadingOrder(t *testing.T) {
	ids := strings.Fields("2/1/1 6/9/20 6/10/3 6/10/20 10/0/0 1a a B")
	for i := range ids {
		for _, later := range ids[i+1:] {
			if readingOrder(ids[i], later) >= 0 || readingOrder(later, ids[i]) <= 0 {
				t.Errorf("%s does not come before %s", ids[i], later)
			}
		}
	}
}
