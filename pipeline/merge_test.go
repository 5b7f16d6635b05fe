package pipeline

import (
	"fmt"
	"os"
	"path/filepath"
	"slices"
	"testing"

	"github.com/orbitlabel/orbitlabel/config"
	"github.com/orbitlabel/orbitlabel/internal/testkit/figuretest"
	"github.com/orbitlabel/orbitlabel/pipeline/internal/fixture"
	"github.com/orbitlabel/orbitlabel/pipeline/internal/outdir"
)

func asShard(job config.Job, index, count int, dir string) config.Job {
	job.Run.Shard, job.Output.Dir = &config.Shard{Index: index, Count: count}, dir
	return job
}

// runShards runs a shard in each directory, and returns how many figures they drew.
func runShards(t *testing.T, job config.Job, dirs ...string) (drawn int) {
	t.Helper()
	for i, dir := range dirs {
		drawn += mustRun(t, asShard(job, i, len(dirs), dir)).Drawn
	}
	return drawn
}

func mustMerge(t *testing.T, out string, dirs ...string) Summary {
	t.Helper()
	summary, err := Merge(t.Context(), dirs, out, Options{})
	figuretest.Must(t, err)
	return summary
}

func TestMergeEqualsASingleRun(t *testing.T) {
	for name, shardDirs := range map[string][]string{
		"their own directories":    {"a", "b", "c"},
		"one directory":            {"out", "out", "out"},
		"one other directory":      {"a", "a", "a"},
		"into one of them":         {"a", "out", "c"},
		"a single shard":           {"a"},
		"more shards than figures": slices.Repeat([]string{"out"}, 9),
	} {
		t.Run(name, func(t *testing.T) {
			job := newJob(t, "")
			job.Output.Atlas, job.Run.Prune = true, true
			var dirs []string
			for _, dir := range shardDirs {
				dirs = append(dirs, filepath.Join(filepath.Dir(job.Output.Dir), dir))
			}
			for _, night := range []struct {
				rows  string
				drawn int
			}{
				{fixture.Towns(6) + "Nowhere,,,r0\n", 6},
				{"Rome,12,42,IT\n" + fixture.Towns(4), 2}, // IT is new, and r0 no longer leaves out a row
			} {
				job.Inputs = []string{fixture.Input(t, night.rows)}
				if drawn := runShards(t, job, dirs...); drawn != night.drawn {
					t.Errorf("the shards drew %d figures, want %d", drawn, night.drawn)
				}
				mustMerge(t, job.Output.Dir, dirs...)
				wantFresh(t, job)
			}

			touched := fixture.Watch(t, job.Output.Dir)
			if again, single := mustMerge(t, job.Output.Dir, dirs...), mustRun(t, job); again.Drawn+single.Drawn > 0 {
				t.Errorf("a second merge copied %d figures, and a run after it drew %d", again.Drawn, single.Drawn)
			}
			wantList(t, touched(), "")
		})
	}
}

func TestANewNumberOfShardsRedrawsNothing(t *testing.T) {
	job := newJob(t, fixture.Towns(8))
	job.Run.Prune = true
	mustRun(t, job)
	for _, count := range []int{3, 2} {
		if drawn := runShards(t, job, slices.Repeat([]string{job.Output.Dir}, count)...); drawn > 0 {
			t.Errorf("%d shards drew %d figures", count, drawn)
		}
	}
	mustMerge(t, job.Output.Dir, job.Output.Dir)
	wantFresh(t, job)
}

func TestMergeRefuses(t *testing.T) {
	for name, test := range map[string]struct {
		second func(t *testing.T, job config.Job) // runs shard 1/2, or fails to
		want   string
	}{
		"a missing shard": {func(*testing.T, config.Job) {}, "1 shard missing or unfinished: 1/2"},
		"the same shard": {func(t *testing.T, job config.Job) {
			mustRun(t, asShard(job, 0, 2, job.Output.Dir))
		}, "missing or unfinished: 1/2"},
		"another count": {func(t *testing.T, job config.Job) {
			mustRun(t, asShard(job, 1, 3, job.Output.Dir))
		}, "different numbers of shards"},
		"another input": {func(t *testing.T, job config.Job) {
			job.Inputs = []string{fixture.Input(t, fixture.Towns(5))}
			mustRun(t, job)
		}, "different inputs"},
		"another theme":  {func(t *testing.T, job config.Job) { job.Page.Theme = "dark"; mustRun(t, job) }, "different settings"},
		"other labels":   {func(t *testing.T, job config.Job) { job.Fields.Label = "region"; mustRun(t, job) }, "different settings"},
		"another format": {func(t *testing.T, job config.Job) { job.Output.Formats = []string{"svg"}; mustRun(t, job) }, "different settings"},
		"an atlas":       {func(t *testing.T, job config.Job) { job.Output.Atlas = true; mustRun(t, job) }, "different settings"},
		"a damaged file": {func(t *testing.T, job config.Job) {
			mustRun(t, job)
			files, _ := filepath.Glob(filepath.Join(job.Output.Dir, "*.pdf"))
			damage(t, job, filepath.Base(files[0]))
		}, "damaged"},
	} {
		t.Run(name, func(t *testing.T) {
			job, a, b := newJob(t, fixture.Towns(6)), t.TempDir(), t.TempDir()
			mustRun(t, asShard(job, 0, 2, a))
			test.second(t, asShard(job, 1, 2, b))
			_, err := Merge(t.Context(), []string{a, b}, job.Output.Dir, Options{})
			wantError(t, err, test.want)
			wantAbsent(t, job.Output.Dir)
		})
	}
}

func TestShardsOfAZoomRangeMustAgreeOnItsFigures(t *testing.T) {
	for name, change := range map[string]func(*config.Job){
		"labels": func(job *config.Job) { job.Fields.Label = "region" },
		"zooms":  func(job *config.Job) { job.Figures.Zoom = &config.Zooms{Min: 2, Max: 3} },
	} {
		t.Run(name, func(t *testing.T) {
			job := newJob(t, fixture.Towns(6))
			job.Figures.GroupBy, job.Figures.Zoom = "", &config.Zooms{Min: 1, Max: 3}
			mustRun(t, asShard(job, 0, 2, job.Output.Dir))
			change(&job)
			mustRun(t, asShard(job, 1, 2, job.Output.Dir))
			_, err := Merge(t.Context(), []string{job.Output.Dir}, job.Output.Dir, Options{})
			wantError(t, err, "different settings")
		})
	}
}

func TestMergeCarriesAShardsFailures(t *testing.T) {
	job, dirs := newJob(t, fixture.Towns(2)+"Rome,12,42,IT\n"), []string{t.TempDir(), t.TempDir()}
	job.Leaders.Candidates = 2 // too few for three towns
	for i, dir := range dirs {
		_, _ = Run(t.Context(), asShard(job, i, 2, dir), Options{})
	}
	_, err := Merge(t.Context(), dirs, job.Output.Dir, Options{})
	wantError(t, err, "2 of 3 figures failed")

	single := elsewhere(t, job)
	_, err = Run(t.Context(), single, Options{})
	wantError(t, err, "--candidates")
	fixture.Same(t, job.Output.Dir, single.Output.Dir)
}

func TestMergeRefusesANewerRecord(t *testing.T) {
	dir := t.TempDir()
	records := filepath.Join(dir, ".orbitlabel", "shards")
	figuretest.Must(t, os.MkdirAll(records, 0o777))
	fixture.Write(t, records, "0-of-1", `{"format": 4, "index": 0, "count": 1}`)
	_, err := Merge(t.Context(), []string{dir}, dir, Options{})
	wantError(t, err, "newer orbitlabel")
}

func TestSharesAreBalanced(t *testing.T) {
	const side, count = 64, 8
	for index := range count {
		n := 0
		for tile := range side * side {
			if (outdir.Share{Index: index, Count: count}).Holds(fmt.Sprintf("6/%d/%d", tile/side, tile%side)) {
				n++
			}
		}
		if mean := side * side / count; n < mean*9/10 || n > mean*11/10 {
			t.Errorf("shard %d has %d tiles, and the mean is %d", index, n, mean)
		}
	}
}
