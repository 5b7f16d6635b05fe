package pipeline

import (
	"encoding/json"
	"errors"
	"os"
	"path/filepath"
	"reflect"
	"testing"

	"github.com/orbitlabel/orbitlabel/config"
	"github.com/orbitlabel/orbitlabel/internal/testkit/figuretest"
	"github.com/orbitlabel/orbitlabel/pipeline/internal/fixture"
)

const firstNight = "name,region,lon,lat,n\n" +
	"Ash,same,0,0,1\nElm,same,1,1,1\n" +
	"Oak,gone,0,0,1\n" +
	"Fir,swap,0,0,1\nYew,swap,1,1,1\n" +
	"Bay,grown,0,0,1\nBox,grown,1,1,1\n" +
	"West,turned,0,0,1\nEast,turned,1,0,1\n"

const secondNight = "name,region,lon,lat,n\n" +
	"Ash,same,0,0,1\nElm,same,1,1,1\n" +
	"Ivy,new,0,0,1\n" +
	"Fir,swap,0,0,1\nGum,swap,1,1,1\n" +
	"Bay,grown,0,0,2\nBox,grown,1,1,1\n" +
	"West,turned,2,0,1\nEast,turned,1,0,1\n"

func TestChangesAreReported(t *testing.T) {
	job := newJob(t, firstNight)
	job.Fields.Value, job.Labels.Kind = "n", config.LabelsText
	job.Labels.Show, job.Run.Changes = config.ShowValue, filepath.Join(t.TempDir(), "changes.json")
	if got := *mustRun(t, job).Difference; got != (Difference{Added: 5}) {
		t.Errorf("the first night differs by %+v", got)
	}
	figuretest.Must(t, os.Remove(job.Run.Changes))

	job.Inputs = []string{fixture.Input(t, secondNight)}
	want := Difference{Added: 1, Removed: 1, Changed: 3, Came: 1, Went: 1, Moved: 2}
	for _, job.Run.DryRun = range []bool{true, false} {
		wantAbsent(t, job.Run.Changes)
		if got := *mustRun(t, job).Difference; got != want {
			t.Errorf("dry run %t: the difference is %+v, want %+v", job.Run.DryRun, got, want)
		}
	}
	data, err := os.ReadFile(job.Run.Changes)
	figuretest.Must(t, err)
	var got changeReport
	figuretest.Must(t, json.Unmarshal(data, &got))
	if !reflect.DeepEqual(got, changeReport{
		Format: 1, Added: []figureChange{{ID: "new", Title: "new"}}, Removed: []figureChange{{ID: "gone", Title: "gone"}},
		Changed: []figureChange{
			{ID: "grown", Title: "grown", Why: []string{"values"}},
			{ID: "swap", Title: "swap", Why: []string{"labels"}, Came: []string{"Gum"}, Went: []string{"Yew"}},
			{ID: "turned", Title: "turned", Why: []string{"positions", "layout"}, Moved: []labelMove{{"West", 270, 90}, {"East", 90, 270}}},
		},
	}) {
		t.Errorf("the report is %s", data)
	}

	job.Run.Force = true
	if got := *mustRun(t, job).Difference; got != (Difference{}) {
		t.Errorf("figures that were drawn again to the same bytes differ by %+v", got)
	}
}

func TestMinRowsStopsAShortFeedBeforeAnythingIsTouched(t *testing.T) {
	job := newJob(t, firstNight)
	job.Run.Prune, job.Run.MinRows = true, &config.Quota{Amount: 90, Percent: true}
	mustRun(t, job)
	touched := fixture.Watch(t, job.Output.Dir)

	job.Inputs = []string{fixture.Input(t, firstNight[:len("name,region,lon,lat,n\nAsh,same,0,0,1\n")])}
	for quota, words := range map[config.Quota]string{*job.Run.MinRows: "1 row read, and --min-rows asks for 90% of the last run's 9", {Amount: 2}: "asks for 2"} {
		job.Run.MinRows = &quota
		_, _, err := runLogged(t, job)
		if wantError(t, err, words); !errors.Is(err, ErrInput) {
			t.Errorf("%v is no ErrInput", err)
		}
	}
	wantList(t, touched(), "")

	job.Run.MinRows = &config.Quota{Amount: 1}
	if summary := mustRun(t, job); summary.Pruned != 4 {
		t.Errorf("%d figures were pruned", summary.Pruned)
	}
}

func TestFailOnWarningFailsEveryRunButFinishesIt(t *testing.T) {
	job := newJob(t, firstNight)
	job.Run.FailOnWarning = true
	job.Inputs = []string{fixture.Input(t, "name,region,lon,lat\nAsh,a,11,43\nElm,a,11.01,43.01\n")}
	mustRun(t, job)

	job.Page.Basemaps = nil // the built-in map has nothing at this scale
	for range 2 {
		_, _, err := runLogged(t, job)
		wantError(t, err, "--fail-on-warning")
		wantFresh(t, job)
	}
}
