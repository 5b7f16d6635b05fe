//go:build unix

package processtest

import (
	"encoding/json"
	"errors"
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"slices"
	"strings"
	"testing"

	"github.com/orbitlabel/orbitlabel/internal/testkit/figuretest"
	"github.com/orbitlabel/orbitlabel/internal/testkit/testenv"
	"github.com/orbitlabel/orbitlabel/pipeline/internal/fixture"
)

// release is an earlier build.
type release struct {
	program, source string
	newest          bool
}

// eachRelease runs a test against every release that .ci/released lists.
func eachRelease(t *testing.T, test func(t *testing.T, old release)) {
	t.Helper()
	const noHistory = 4
	out, err := exec.Command(testenv.Program(t, "bash"), "../../../.ci/released").Output()
	if exit, ok := errors.AsType[*exec.ExitError](err); ok {
		if exit.ExitCode() == noHistory {
			testenv.Missing(t, "the history of the released commits")
		}
		t.Fatalf("%v\n%s", err, exit.Stderr)
	}
	figuretest.Must(t, err)
	dirs := strings.Split(strings.TrimSpace(string(out)), "\n")
	for i, dir := range dirs {
		old := release{filepath.Join(dir, "orbitlabel"), filepath.Join(dir, "src"), i == len(dirs)-1}
		t.Run(strings.TrimPrefix(filepath.Base(dir), "released-")[:8], func(t *testing.T) { test(t, old) })
	}
}

// runs reports whether the release can run a job, and so must read our output of it. The newest
// must run every job, so that none drops out of the tests unseen.
func (r release) runs(t *testing.T, args ...string) bool {
	t.Helper()
	const wrongFlags, wrongInput = 2, 3
	cmd := exec.Command(r.program, args...)
	out, err := cmd.CombinedOutput()
	if status := cmd.ProcessState.ExitCode(); err != nil && (r.newest || status != wrongFlags && status != wrongInput) {
		t.Fatalf("%s: %v\n%s", cmd, err, out)
	}
	return err == nil
}

// exits runs a program to its end, checks its status, and returns all that it printed.
func exits(t *testing.T, status int, program string, args ...string) string {
	t.Helper()
	p := start(t, exec.Command(program, args...))
	p.ends(t, status, "")
	return p.output.String()
}

func TestEveryReleasedCommandKeepsItsFlags(t *testing.T) {
	commandName, flag := regexp.MustCompile(`(?m)^  ([a-z]+)  `), regexp.MustCompile(`(?m)^  (-\w, )?(--[a-z-]+)`)
	eachRelease(t, func(t *testing.T, old release) {
		found := 0
		for _, command := range commandName.FindAllStringSubmatch(exits(t, 0, old.program, "help"), -1) {
			now := flag.FindAllStringSubmatch(exits(t, 0, program, "help", command[1]), -1)
			for _, was := range flag.FindAllStringSubmatch(exits(t, 0, old.program, "help", command[1]), -1) {
				found++
				if !slices.ContainsFunc(now, func(is []string) bool { return is[2] == was[2] && (was[1] == "" || is[1] == was[1]) }) {
					t.Errorf("the help of %s has lost%s", command[1], was[0])
				}
			}
		}
		if found < 72 { // as many as the first release had
			t.Errorf("found only %d released flags", found)
		}
	})
}

func TestExitStatusesAndTheClosingRecordAreAsReleased(t *testing.T) { eachRelease(t, compareEndings) }

func compareEndings(t *testing.T, old release) {
	dir := t.TempDir()
	towns := fixture.Input(t, fixture.Towns(2)+"Nowhere,,,r0\n")
	sales := fixture.Write(t, dir, "sales.csv", salesByCountry+"Atlantis,r0,1\n")
	pair := `"features": [{"x": 0.5, "y": 0, "size": 1}, {"x": -0.5, "y": 0, "size": 1}]}`
	type command struct {
		status int
		line   string
	}
	commands := []command{
		{0, "render TOWNS -o OUT"},
		{0, "verify OUT"},
		{0, "render TOWNS -o OUT --dry-run --max-skipped 1"},
		{0, "inspect TOWNS"},
		{0, "solve " + fixture.Write(t, dir, "pair.json", "{"+pair)},
		{0, "render TOWNS -o OUT/shards --zoom 6 --shard 0/2"},
		{1, "merge OUT/shards -o OUT/shards"},
		{1, "verify OUT/shards"},
		{0, "render TOWNS -o OUT/shards --zoom 6 --shard 1/2"},
		{0, "merge OUT/shards -o OUT/shards"},
		{1, "render TOWNS -o TOWNS"},
		{1, "solve " + fixture.Write(t, dir, "one-port.json", `{"candidates": [1], `+pair)},
		{2, "render TOWNS -o OUT --zom 6"},
		{2, "render TOWNS -o OUT --zoom 23"},
		{2, "render TOWNS -o OUT --value people"},
		{2, "render --config OUT/absent.yaml"},
		{2, "merge OUT"},
		{2, "draw"},
		{3, "render TOWNS -o OUT --strict"},
		{3, "render OUT/absent.csv -o OUT"},
		{3, "render " + fixture.Input(t, "") + " -o OUT"},
		{3, "inspect OUT/absent.csv"},
		{3, "solve TOWNS"},
	}
	if old.runs(t, "render", sales, "--combine", "count", "--dry-run", "-o", dir) {
		commands = append(commands, []command{
			{0, "render SALES -o OUT/sales --value sales --combine sum --max-labels 2"},
			{0, "verify OUT/sales"},
			{0, "inspect SALES --combine count"},
			{0, "render TOWNS -o OUT/nights --zoom 6 --shard 0/2 --run-id monday"},
			{0, "render TOWNS -o OUT/nights --zoom 6 --shard 1/2 --run-id tuesday"},
			{1, "merge OUT/nights -o OUT/nights --run-id tuesday"},
			{2, "render SALES -o OUT --combine mode"},
			{2, "render SALES -o OUT --combine count --shade absent"},
			{2, "render TOWNS -o OUT --crs EPSG:1"},
			{3, "render SALES -o OUT --combine count --strict"},
		}...)
	}
	t.Setenv("ORBITLABEL_LOG_FORMAT", "json")
	for _, command := range commands {
		closingRecord := func(program, out string) (record map[string]any) {
			args := strings.Fields(strings.NewReplacer("TOWNS", towns, "SALES", sales, "OUT", filepath.Join(dir, out)).Replace(command.line))
			lines := strings.Split(strings.TrimSpace(exits(t, command.status, program, args...)), "\n")
			_ = json.Unmarshal([]byte(lines[len(lines)-1]), &record) // not every command has one
			return record
		}
		before, now := closingRecord(old.program, "before"), closingRecord(program, "now")
		for key := range before {
			isCount := slices.Contains(strings.Fields("status figures drawn unchanged failed rows skipped filtered combined labelled faults"), key)
			if value, ok := now[key]; !ok || isCount && value != before[key] {
				t.Errorf("%s: %s was %v, and is %v", command.line, key, before[key], value)
			}
		}
	}
}

const salesByCountry = `country,region,sales
France,r0,10
France,r0,5
Spain,r0,7
Italy,r0,3
Japan,r1,8
China,r1,9
Kenya,r2,4
Kenya,r2,1
Uganda,r2,2
`

// eachStoredFormat runs a test with a job of three figures in each format that a release can write.
func eachStoredFormat(t *testing.T, test func(t *testing.T, old string, job []string)) {
	t.Helper()
	jobs := map[string][]string{
		"format 1": {"render", fixture.Input(t, fixture.Towns(3)), "--zoom", "6"},
		"format 2": append([]string{"render", fixture.Write(t, t.TempDir(), "sales.csv", salesByCountry)},
			strings.Fields("--value sales --combine sum --other --max-labels 1 --group-by region")...),
	}
	eachRelease(t, func(t *testing.T, old release) {
		for format, job := range jobs {
			if old.runs(t, with(job, "--dry-run", "-o", t.TempDir())...) {
				t.Run(format, func(t *testing.T) { test(t, old.program, job) })
			}
		}
	})
}

func with(job []string, flags ...string) []string { return slices.Concat(job, flags) }

func TestReleasedOutputIsVerifiedResumedAndPruned(t *testing.T) {
	eachStoredFormat(t, func(t *testing.T, old string, job []string) {
		job = with(job, "--atlas", "--format", "svg,png", "--dpi", "10")
		tonight := with(job, "--where", "region!=r1", "--prune")
		fresh, original := t.TempDir(), t.TempDir()
		exits(t, 0, program, with(tonight, "-o", fresh)...)
		exits(t, 0, old, with(job, "-o", original)...)
		exits(t, 0, program, "verify", original)

		for _, lost := range []string{"", "manifest.json index.html", ".orbitlabel", ".orbitlabel manifest.json"} {
			out := t.TempDir()
			figuretest.Must(t, os.CopyFS(out, os.DirFS(original)))
			for name := range strings.FieldsSeq(lost) {
				figuretest.Must(t, os.RemoveAll(filepath.Join(out, name)))
			}
			if strings.Contains(lost, ".orbitlabel") { // only the journal allows pruning, so start one
				exits(t, 0, program, with(job, "-o", out)...)
			}
			start(t, exec.Command(program, with(tonight, "-o", out)...)).ends(t, 0, "1 removed")
			fixture.Same(t, out, fresh)
			// The way back is open too.
			exits(t, 0, old, with(tonight, "-o", out)...)
			exits(t, 0, program, "verify", out)
		}
	})
}

func TestEachBuildMergesTheOthersShards(t *testing.T) {
	eachStoredFormat(t, func(t *testing.T, old string, job []string) {
		for _, builds := range [][2]string{{old, program}, {program, old}} {
			maker, merger, shards, out := builds[0], builds[1], t.TempDir(), t.TempDir()
			for _, shard := range []string{"0/2", "1/2"} {
				exits(t, 0, maker, with(job, "--shard", shard, "-o", shards)...)
			}
			exits(t, 0, merger, "merge", shards, "-o", out)
			exits(t, 0, maker, "verify", out)
		}
	})
}
