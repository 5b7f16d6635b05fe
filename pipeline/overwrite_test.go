package pipeline

import (
	"errors"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"github.com/orbitlabel/orbitlabel/config"
	"github.com/orbitlabel/orbitlabel/internal/testkit/figuretest"
	"github.com/orbitlabel/orbitlabel/pipeline/internal/fixture"
	"github.com/orbitlabel/orbitlabel/pipeline/internal/outdir"
)

var foreignFiles = map[string]string{
	"index.html":    "<!doctype html><title>Our town</title>",
	"manifest.json": `{"name": "A web app", "format": 1}`,
	"skipped.csv":   "pupil,day\n",
	"atlas.pdf":     "%PDF-1.4\n<</Producer(Scribus)>>",
	"r1.svg":        "<svg/>",
	"r1.json":       "",
}

func wantRefusal(t *testing.T, err error, name string) {
	t.Helper()
	if !errors.Is(err, ErrSettings) || !strings.Contains(err.Error(), name) || !strings.Contains(err.Error(), "--overwrite") {
		t.Errorf("got the error %v, want a refusal that names %s", err, name)
	}
}

func forgetJournal(t *testing.T, job config.Job) {
	figuretest.Must(t, os.RemoveAll(filepath.Join(job.Output.Dir, outdir.Private)))
}

func TestAnotherPersonsFileIsReplacedOnlyWithOverwrite(t *testing.T) {
	for name, text := range foreignFiles {
		t.Run(name, func(t *testing.T) {
			job := newJob(t, fixture.Towns(2))
			job.Output.Dir, job.Output.Atlas = t.TempDir(), true
			fixture.Write(t, job.Output.Dir, name, text)
			touched := fixture.Watch(t, job.Output.Dir)
			for _, run := range []config.Run{{}, {Force: true}, {DryRun: true}} {
				job.Run.Force, job.Run.DryRun = run.Force, run.DryRun
				_, err := Run(t.Context(), job, Options{})
				wantRefusal(t, err, name)
			}
			wantList(t, touched(), "")
			wantAbsent(t, filepath.Join(job.Output.Dir, outdir.Private))

			job.Run.DryRun, job.Run.Overwrite = false, true
			mustRun(t, job)
			wantFresh(t, job)
		})
	}
}

func TestAFileOfAnothersAmongOursIsKept(t *testing.T) {
	for _, name := range []string{"index.html", "manifest.json", "r1.png"} {
		for _, journal := range []bool{true, false} {
			job := newJob(t, fixture.Towns(2))
			mustRun(t, job)
			if !journal {
				forgetJournal(t, job)
			}
			fixture.Write(t, job.Output.Dir, name, foreignFiles[name])
			job.Output.Formats = []string{"svg", "png"}
			touched := fixture.Watch(t, job.Output.Dir)
			_, err := Run(t.Context(), job, Options{})
			wantRefusal(t, err, name)
			wantList(t, touched(), "")
		}
	}
}

func TestOnlyWhatAPowerCutCouldLeaveIsTakenForOurs(t *testing.T) {
	job := newJob(t, fixture.Towns(1))
	mustRun(t, job)
	page, list := readOutput(t, job, "index.html"), readOutput(t, job, "manifest.json")
	beforeSignature, _, _ := strings.Cut(page, "generator")
	hole := strings.Repeat("\x00", 4096)
	for _, file := range []struct {
		name, text string
		ours       bool
	}{
		{"index.html", "Coming soon\n", false},
		{"index.html", "\xff\xfe<\x00p\x00>\x00", false},
		{"index.html", beforeSignature, true},
		{"index.html", hole + page[len(hole):], true},
		{"manifest.json", "\ufeff" + foreignFiles["manifest.json"], false},
		{"manifest.json", `{"name": "A web app",}`, false},
		{"manifest.json", `["app.js"]`, false},
		{"manifest.json", list[:strings.Index(list, "inputs")+3], true},
		{"manifest.json", hole, true},
		{"manifest.json", `{"figures": [], "format": 1, "inputs": []}`, true}, // with its keys sorted
	} {
		fixture.Write(t, job.Output.Dir, "index.html", page)
		fixture.Write(t, job.Output.Dir, "manifest.json", list)
		fixture.Write(t, job.Output.Dir, file.name, file.text)
		_, err := Run(t.Context(), job, Options{})
		if kept := readOutput(t, job, file.name) == file.text; kept == file.ours || file.ours != (err == nil) {
			t.Errorf("%s with %.30q: kept is %t, and the error %v", file.name, file.text, kept, err)
		}
	}
}

func TestOurFilesAreKnownWithoutTheJournal(t *testing.T) {
	for name, harm := range map[string]func(*testing.T, config.Job){
		"as they were": func(*testing.T, config.Job) {},
		"with no manifest": func(t *testing.T, job config.Job) {
			figuretest.Must(t, os.Remove(filepath.Join(job.Output.Dir, "manifest.json")))
		},
		"torn by a power cut": func(t *testing.T, job config.Job) {
			fixture.Write(t, job.Output.Dir, "r0.svg", "")
			fixture.Write(t, job.Output.Dir, "r1.json", "\x00\x00")
			fixture.Write(t, job.Output.Dir, "index.html", readOutput(t, job, "index.html")[:40])
		},
		"left by an earlier run": func(t *testing.T, job config.Job) {
			job.Fields.Where, job.Output.Formats, job.Output.Atlas = []string{"region=r0"}, []string{"svg"}, false
			mustRun(t, job)
		},
	} {
		t.Run(name, func(t *testing.T) {
			job := newJob(t, fixture.Towns(2))
			job.Output.Formats, job.Output.Atlas, job.Page.DPI = []string{"svg", "png"}, true, 10
			mustRun(t, job)
			harm(t, job)
			forgetJournal(t, job)
			job.Page.Title = "Tonight"
			mustRun(t, job)
			wantFresh(t, job)
		})
	}
}

func TestAMergeKeepsAnotherPersonsFileToo(t *testing.T) {
	job := newJob(t, fixture.Towns(2))
	job.Output.Dir, job.Run.Shard = t.TempDir(), &config.Shard{Count: 1}
	own, site := job.Output.Dir, t.TempDir()
	merge := func(out string, opts Options) error {
		fixture.Write(t, out, "index.html", foreignFiles["index.html"])
		_, err := Merge(t.Context(), []string{own}, out, opts)
		return err
	}
	mustRun(t, job)
	wantRefusal(t, merge(own, Options{}), "index.html")

	job.Run.Overwrite = true // which speaks of the shards' directory alone
	mustRun(t, job)
	figuretest.Must(t, merge(own, Options{}))
	wantRefusal(t, merge(site, Options{}), "index.html")
	wantAbsent(t, filepath.Join(site, "r0.svg"))
	figuretest.Must(t, merge(site, Options{Overwrite: true}))
	fixture.Same(t, site, own)
}
