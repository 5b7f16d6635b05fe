package pipeline

import (
	"errors"
	"fmt"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"github.com/orbitlabel/orbitlabel/config"
	"github.com/orbitlabel/orbitlabel/pipeline/internal/fixture"
	"github.com/orbitlabel/orbitlabel/pipeline/internal/manifest"
)

// The stops are 1.1 km apart, but for the last. Both is between the first two.
const (
	stops = "name,code,zone,staff,lon,lat\nWest,w,1,3,10,0\nEast,e,1,4,10.01,0\nThe End,x,2,5,11,0\n"
	shops = "Baker,9.999,0,a\nBoth,10.005,0,a\nCafe,10.011,0,b\nFarm,10.5,0,b\n"
)

func eachJob(t *testing.T, name, subjects string) config.Job {
	job := newJob(t, shops)
	job.Figures.GroupBy, job.Figures.Radius = "", 700
	job.Figures.Each = fixture.Write(t, t.TempDir(), name, subjects)
	return job
}

func figuresOf(t *testing.T, job config.Job) (described []string) {
	for _, f := range fixture.Manifest(t, job.Output.Dir).Figures {
		described = append(described, fmt.Sprintf("%s:%s:%d", f.ID, strings.ReplaceAll(f.Title, " ", "_"), f.Labelled+f.Unlabelled))
	}
	return described
}

func TestEachAccountsForEveryRow(t *testing.T) {
	job := eachJob(t, "stops.csv", stops+"Planned,p,3,0,,\n")
	job.Figures.EachKey, job.Page.Title, job.Output.Atlas = "code", "{name} in {Zone}", true
	if s := mustRun(t, job); s.InNone != 1 || s.InSeveral != 1 {
		t.Errorf("got %+v", s)
	}
	wantList(t, figuresOf(t, job), "e:East_in_1:2 w:West_in_1:2 x:The_End_in_2:0")
	m := fixture.Manifest(t, job.Output.Dir)
	if e := m.Each; m.Format != 3 || e.Source != "stops.csv" || e.InNone != 1 || e.InSeveral != 1 || e.Repeats != 1 {
		t.Errorf("got format %d and %+v", m.Format, e)
	}
	wantWarning := "stops.csv: no figure is made for 1 feature with no position; the first is on line 5"
	if !slices.Contains(m.Warnings, wantWarning) {
		t.Errorf("got the warnings %q", m.Warnings)
	}
	wantFresh(t, job)

	merged := filepath.Join(t.TempDir(), "merged")
	dirs := []string{t.TempDir(), t.TempDir()}
	runShards(t, job, dirs...)
	mustMerge(t, merged, dirs...)
	fixture.Same(t, merged, job.Output.Dir)

	for _, wrong := range []manifest.Each{{InSeveral: 1, Repeats: 1}, {InNone: 1, InSeveral: 1, Repeats: 2}, {InNone: 1, Repeats: 1}, {InNone: 1, InSeveral: 2, Repeats: 1}} {
		editManifest(t, job, func(m *manifest.Manifest) { m.Each = &wrong })
		if _, err := Verify(t.Context(), job.Output.Dir); err == nil {
			t.Errorf("%+v passes", wrong)
		}
	}
}

func TestASubjectsOwnFieldComesBeforeTheFiguresID(t *testing.T) {
	job := eachJob(t, "stops.csv", "name,id,lon,lat\nWest,A01,10,0\n")
	job.Page.Title = "{id} {group}"
	mustRun(t, job)
	wantList(t, figuresOf(t, job), "West:A01_West:2")
}

func TestEachRedrawsOnlyWhatChanged(t *testing.T) {
	job := eachJob(t, "stops.csv", stops)
	job.Page.Note = "Zone {zone}"
	mustRun(t, job)
	text := stops
	for _, change := range []struct {
		from, to string
		drawn    int
	}{
		{"w,1,3", "w,1,9", 0}, // not printed
		{"w,1,", "w,7,", 1},
		{"10.01,0", "10.0101,0", 1},
	} {
		text = strings.Replace(text, change.from, change.to, 1)
		job.Figures.Each = fixture.Write(t, t.TempDir(), "stops.csv", text)
		if s := mustRun(t, job); s.Drawn != change.drawn {
			t.Errorf("%v: %d figures were drawn", change, s.Drawn)
		}
		wantFresh(t, job)
	}
}

func TestEachTakesPolygonsAndLines(t *testing.T) {
	const file = "id,wkt\n1,\"POLYGON((9 -1,10.2 -1,10.2 1,9 1,9 -1))\"\n2,\"LINESTRING(10.5 -1,10.5 1)\"\n"
	job := eachJob(t, "parts.csv", file)
	mustRun(t, job)
	wantList(t, figuresOf(t, job), "1:1:3 2:2:1")
	if m := fixture.Manifest(t, job.Output.Dir); m.Format != 1 {
		t.Errorf("each row is in one figure, and the format is %d", m.Format)
	}
	job.Figures.Each = fixture.Write(t, t.TempDir(), "parts.csv", strings.Replace(file, "10.2 1,", "10.3 1,", 1))
	if s := mustRun(t, job); s.Drawn != 1 {
		t.Errorf("one shape changed, and %d figures were drawn", s.Drawn)
	}
	for _, id := range []string{"1", "2"} {
		if !strings.Contains(readOutput(t, job, id+".svg"), `id="subject"`) {
			t.Errorf("figure %s does not show its subject", id)
		}
	}
}

func TestEachCountsASkippedRowWhereItLies(t *testing.T) {
	job := eachJob(t, "stops.csv", stops)
	job.Inputs = []string{fixture.Input(t, "Baker,9.999,0,1\nCafe,10.011,0,2\nKiosk,10.012,0,lots\n")}
	job.Fields.Value, job.Page.SVGText = "region", "live"
	mustRun(t, job)
	for id, want := range map[string]bool{"East": true, "West": false} {
		if got := strings.Contains(readOutput(t, job, id+".svg"), "Rows left out: 1"); got != want {
			t.Errorf("%s tells of a row left out: %t", id, got)
		}
	}
}

func TestEachRefusesWhatItCannotDraw(t *testing.T) {
	const square = "name,wkt\nA,\"POLYGON((9 -1,11 -1,11 1,9 -1))\"\n"
	for _, c := range []struct {
		subjects string
		change   func(*config.Job)
		kind     error
		words    string
	}{
		{stops + "West,w2,1,3,12,0\n", func(*config.Job) {}, ErrInput, `features 1 and 4 both have the name "West"`},
		{stops + ",q,1,3,12,0\n", func(*config.Job) {}, ErrInput, `feature 4 has no "name"`},
		{"name,wkt\nA,\"MULTIPOINT(1 1,2 2)\"\n", func(*config.Job) {}, ErrInput, "a figure has one centre"},
		{stops, func(j *config.Job) { j.Figures.EachKey = "cod" }, ErrSettings, "--each-key"},
		{stops, func(j *config.Job) { j.Figures.Radius = 0 }, ErrSettings, "--radius"},
		{square, func(*config.Job) {}, ErrSettings, "leave out --radius"},
		{stops, func(j *config.Job) { j.Page.Note = "{zones}" }, ErrSettings, "--note: {zones} is no field"},
		{stops, func(j *config.Job) { j.Figures.GroupBy = "region" }, ErrSettings, "keep one"},
		{stops, func(j *config.Job) { j.Figures.Each = "counties" }, ErrInput, "give countries, regions, or a file"},
		{stops, func(j *config.Job) { j.Figures.Each += "x" }, ErrInput, "give countries, regions, or a file"},
	} {
		job := eachJob(t, "stops.csv", c.subjects)
		c.change(&job)
		_, err := Run(t.Context(), job, Options{})
		if wantError(t, err, c.words); !errors.Is(err, c.kind) {
			t.Errorf("%v is not %v", err, c.kind)
		}
		wantAbsent(t, job.Output.Dir)
	}
}

func TestCountriesAreNamedInThePagesLanguage(t *testing.T) {
	job := newJob(t, "Munich,11.58,48.14,DE\nRome,12.5,41.9,IT\nBuoy,-30,30,XX\n")
	job.Page.Locale = "fr"
	mustRun(t, job)
	wantList(t, figuresOf(t, job), "DE:Allemagne:1 IT:Italie:1 XX:XX:1")

	job = elsewhere(t, job)
	job.Figures.GroupBy, job.Figures.Each, job.Page.Title = "", "countries", "{name} {code}"
	mustRun(t, job)
	wantList(t, figuresOf(t, job), "DEU:Allemagne_DEU:1 ITA:Italie_ITA:1")
	wantFresh(t, job)
}
