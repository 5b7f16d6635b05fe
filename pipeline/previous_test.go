package pipeline

import (
	"encoding/json"
	"flag"
	"fmt"
	"math"
	"math/rand/v2"
	"os"
	"path/filepath"
	"reflect"
	"strings"
	"testing"

	"github.com/orbitlabel/orbitlabel/config"
	"github.com/orbitlabel/orbitlabel/internal/testkit/figuretest"
	"github.com/orbitlabel/orbitlabel/pipeline/internal/fixture"
)

var (
	steadyRegions = flag.Int("steady.regions", 3, "the number of figures in TestLabelsHoldStill")
	steadyNights  = flag.Int("steady.nights", 2, "the number of nights that follow the first in TestLabelsHoldStill")
)

type town struct {
	name, kind           string
	region               int
	lon, lat, population float64
}

// census is towns that change from night to night.
type census struct {
	towns   []town
	regions int
	random  *rand.Rand
}

func newCensus(regions, towns int) *census {
	c := &census{regions: regions, random: rand.New(rand.NewPCG(1, 2))}
	for i := range regions * towns {
		c.found(i%regions, 1e4/(0.02+c.random.Float64()))
	}
	return c
}

func (c *census) found(region int, population float64) {
	name := fmt.Sprint([]string{"Ely ", "Ashford ", "Kingsbridge "}[c.random.IntN(3)], len(c.towns))
	c.towns = append(c.towns, town{name, fmt.Sprint("kind ", c.random.IntN(5)), region, 4 * c.random.Float64(), 3 * c.random.Float64(), population})
}

func (c *census) drift() {
	for i := range c.towns {
		c.towns[i].population *= 0.98 + 0.04*c.random.Float64()
	}
}

// grow gives each region a town that is large enough for a label.
func (c *census) grow() {
	for region := range c.regions {
		c.found(region, 1e5*(1+c.random.Float64()))
	}
}

// feed returns the job with tonight's towns as its input.
func (c *census) feed(t *testing.T, job config.Job) config.Job {
	var rows strings.Builder
	rows.WriteString("name,kind,region,lon,lat,population\n")
	for _, town := range c.towns {
		fmt.Fprintf(&rows, "%s,%s,r%d,%.4f,%.4f,%.0f\n", town.name, town.kind, town.region, town.lon, town.lat, town.population)
	}
	job.Inputs = []string{fixture.Write(t, t.TempDir(), "towns.csv", rows.String())}
	return job
}

func censusJob(t *testing.T) config.Job {
	job := newJob(t, "")
	job.Fields.Priority, job.Output.Formats = "population", []string{config.FormatSVG}
	return job
}

// following returns a job that follows another's edition, in a directory of its own.
func following(t *testing.T, job, last config.Job) config.Job {
	job.Run.Previous = last.Output.Dir
	return elsewhere(t, job)
}

func geometryOf(t *testing.T, job config.Job, region int) *geometry {
	t.Helper()
	data, err := os.ReadFile(filepath.Join(job.Output.Dir, fmt.Sprintf("r%d.json", region)))
	figuretest.Must(t, err)
	return decodeGeometry(data)
}

// jumps counts the labels that two figures share, and those of them that are over 30° apart.
func jumps(before, after *geometry) (shared, jumped int) {
	for i, old := range before.Labels {
		for j, l := range after.Labels {
			if l.Text != old.Text {
				continue
			}
			if shared++; math.Abs(math.Remainder(before.Labeling.Labels[i].Port-after.Labeling.Labels[j].Port, 2*math.Pi)) > math.Pi/6 {
				jumped++
			}
		}
	}
	return shared, jumped
}

// Each night the populations drift, and every region gains a town.
func TestLabelsHoldStill(t *testing.T) {
	for ring, set := range map[string]func(*config.Job){
		"names": func(j *config.Job) { j.Labels.Text = config.TextAlong },
		"rays":  func(j *config.Job) { j.Labels.Text = config.TextRadial },
		"donut": func(j *config.Job) { j.Fields.Value, j.Labels.Max = "population", 12 },
		"bars":  func(j *config.Job) { j.Fields.Bars = []string{"population"} },
	} {
		for _, leader := range []string{config.LeaderStraight, config.LeaderOrbitalRadial} {
			t.Run(ring+"/"+leader, func(t *testing.T) {
				job := censusJob(t)
				job.Leaders.Kind = leader
				set(&job)
				measureNights(t, job)
			})
		}
	}
}

func measureNights(t *testing.T, job config.Job) {
	c := newCensus(*steadyRegions, 60)
	last := c.feed(t, job)
	mustRun(t, last)
	lastFresh := last
	var labels, jumped, jumpedAfresh int
	var first, longer float64
	for night := range *steadyNights {
		c.drift()
		c.grow()
		fresh := elsewhere(t, c.feed(t, job))
		held := following(t, fresh, last)
		mustRun(t, fresh)
		mustRun(t, held)
		longer = 0
		for region := range c.regions {
			now, afresh := geometryOf(t, held, region), geometryOf(t, fresh, region)
			shared, n := jumps(geometryOf(t, last, region), now)
			_, nAfresh := jumps(geometryOf(t, lastFresh, region), afresh)
			labels, jumped, jumpedAfresh = labels+shared, jumped+n, jumpedAfresh+nAfresh
			longer += 100 * (now.Labeling.Length/afresh.Labeling.Length - 1) / float64(c.regions)
		}
		if night == 0 {
			first = longer
		}
		last, lastFresh = held, fresh
	}
	t.Logf("of %d labels %d jump, and %d afresh; leaders are %.1f%% longer after one night, and %.1f%% after all", labels, jumped, jumpedAfresh, first, longer)
	if labels == 0 || float64(jumped) > 0.015*float64(labels) || first > 5 || longer > 8 {
		t.Error("want at most 1.5% to jump, and leaders at most 5% and 8% longer")
	}
}

// twoNights runs a job's first night, and returns it with the second's input. Both have colours and shades.
func twoNights(t *testing.T) (first, second config.Job) {
	c, job := newCensus(4, 40), censusJob(t)
	job.Fields.ColorBy, job.Fields.Shade, job.Labels.Max = "kind", "population", 16
	first = c.feed(t, job)
	mustRun(t, first)
	c.drift()
	c.grow()
	return first, c.feed(t, job)
}

func TestEveryWayOfFollowingAnEditionGivesTheSameBytes(t *testing.T) {
	first, second := twoNights(t)
	want := following(t, second, first)
	difference := *mustRun(t, want).Difference
	if geometryOf(t, want, 0).Held == nil && geometryOf(t, want, 1).Held == nil {
		t.Fatal("no label is held")
	}
	if s := mustRun(t, want); s.Drawn > 0 || *s.Difference != difference || difference.Came == 0 {
		t.Errorf("a rerun draws %d, and differs by %+v after %+v", s.Drawn, *s.Difference, difference)
	}
	again := following(t, second, want)
	mustRun(t, again)
	fixture.Same(t, again.Output.Dir, want.Output.Dir)

	// One shard leaves the directory as a killed run does: some figures are new, and the manifest is old.
	second.Run.Previous = second.Output.Dir
	half := second
	half.Run.Shard = &config.Shard{Index: 0, Count: 2}
	drawn := mustRun(t, half).Drawn
	if s := mustRun(t, second); drawn == 0 || s.Drawn == 0 || s.Unchanged != drawn || s.Warnings != mustRun(t, want).Warnings {
		t.Errorf("after %d figures, the rest of the run is %+v", drawn, s)
	}
	fixture.Same(t, second.Output.Dir, want.Output.Dir)

	touched := fixture.Watch(t, second.Output.Dir)
	if s := mustRun(t, second); s.Drawn > 0 || *s.Difference != (Difference{}) || len(touched()) > 0 {
		t.Errorf("a rerun in place draws %d, and touches %q", s.Drawn, touched())
	}
	second.Run.Force = true
	mustRun(t, second)
	fixture.Same(t, second.Output.Dir, want.Output.Dir)

	second.Run.Force, second.Run.Previous = false, ""
	mustRun(t, second)
	wantFresh(t, second)
}

func TestAnEditionOfTheSameRowsOrOfNoneChangesNothing(t *testing.T) {
	first, _ := twoNights(t)
	for _, previous := range []string{first.Output.Dir, filepath.Join(t.TempDir(), "not yet")} {
		job := elsewhere(t, first)
		job.Run.Previous = previous
		mustRun(t, job)
		fixture.Same(t, job.Output.Dir, first.Output.Dir)
	}
	if first.Run.Previous = first.Output.Dir; mustRun(t, first).Drawn > 0 {
		t.Error("--previous alone redraws figures")
	}
}

func TestADamagedPreviousFigureIsAWarning(t *testing.T) {
	first, second := twoNights(t)
	crossed := geometryOf(t, first, 2)
	crossed.Labeling.Labels[0].Port += 3
	data, err := json.Marshal(crossed)
	figuretest.Must(t, err)
	figuretest.Must(t, os.Remove(filepath.Join(first.Output.Dir, "r0.json")))
	fixture.Write(t, first.Output.Dir, "r1.json", `{"format":1,"id":"r1"`)
	fixture.Write(t, first.Output.Dir, "r2.json", string(data))
	job := following(t, second, first)
	_, log, err := runLogged(t, job)
	figuretest.Must(t, err)
	for region, damaged := range []bool{true, true, true, false} {
		if strings.Contains(log, fmt.Sprintf("r%d: its JSON in --previous", region)) != damaged || damaged && geometryOf(t, job, region).Held != nil {
			t.Errorf("r%d is damaged: %t, but the log is\n%s", region, damaged, log)
		}
	}
}

func TestLabelsAreSolvedAfreshWhenHoldingCostsTooMuch(t *testing.T) {
	c := newCensus(1, 12)
	first := c.feed(t, censusJob(t))
	mustRun(t, first)
	for i, town := range c.towns {
		c.towns[i].lon, c.towns[i].lat = 4-town.lon, 3-town.lat
	}
	fresh := elsewhere(t, c.feed(t, first))
	held := following(t, fresh, first)
	mustRun(t, fresh)
	mustRun(t, held)
	if got, want := geometryOf(t, held, 0), geometryOf(t, fresh, 0); got.Held != nil || got.Labeling.Length > 1.05*want.Labeling.Length {
		t.Errorf("the leaders measure %g, and %g afresh", got.Labeling.Length, want.Labeling.Length)
	}
}

func TestTheFrameAndTheScalesStayWhileTheyFit(t *testing.T) {
	c, job := newCensus(1, 40), censusJob(t)
	job.Fields.ColorBy, job.Fields.Shade, job.Labels.Max = "kind", "population", 6
	first := c.feed(t, job)
	mustRun(t, first)
	frame, scales := *geometryOf(t, first, 0).Frame, fixture.Manifest(t, first.Output.Dir).Scales
	stays := func(previous string) (stay [3]bool) {
		next := elsewhere(t, c.feed(t, job))
		next.Run.Previous = previous
		mustRun(t, next)
		now := fixture.Manifest(t, next.Output.Dir).Scales
		stay = [3]bool{*geometryOf(t, next, 0).Frame == frame, reflect.DeepEqual(now.Shade, scales.Shade), true}
		for value, look := range scales.Colors {
			stay[2] = stay[2] && now.Colors[value] == look
		}
		return stay
	}
	for i := range c.towns {
		c.towns[i].lon += 0.02
		if c.towns[i].population = math.Pow(c.towns[i].population/1e4, 1.25) * 1e4; i%3 == 0 {
			c.towns[i].kind = fmt.Sprint("new ", i%9)
		}
	}
	if held, afresh := stays(first.Output.Dir), stays(""); held != [3]bool{true, true, true} || afresh != [3]bool{} {
		t.Errorf("after a small change the frame, shades and colours stay: %v, and afresh: %v", held, afresh)
	}
	for i := range c.towns {
		c.towns[i].population *= 10
		c.towns[i].lon *= 1.3
	}
	if held := stays(first.Output.Dir); held != [3]bool{false, false, true} {
		t.Errorf("after a large change the frame, shades and colours stay: %v", held)
	}
}
