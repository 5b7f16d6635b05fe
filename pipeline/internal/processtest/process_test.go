//go:build unix

package processtest

import (
	"io"
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"syscall"
	"testing"

	"github.com/orbitlabel/orbitlabel/internal/testkit/figuretest"
	"github.com/orbitlabel/orbitlabel/pipeline/internal/fixture"
)

func TestTheSameBytesWhateverTheDirectoryZoneAndJobs(t *testing.T) {
	dir := t.TempDir()
	fixture.Write(t, dir, "towns.csv", fixture.Header+fixture.Towns(tiles))
	cmd := exec.Command(program, "render", "towns.csv", "--zoom", "6", "--atlas", "--jobs", "5")
	cmd.Dir, cmd.Env = dir, append(os.Environ(), "TZ=Asia/Kolkata", "GOMAXPROCS=4")
	start(t, cmd).ends(t, 0, "")
	wantComplete(t, filepath.Join(dir, "out"))
}

func TestASignalKeepsTheFinishedFigures(t *testing.T) {
	for signal, status := range map[syscall.Signal]int{syscall.SIGINT: 130, syscall.SIGTERM: 143, syscall.SIGKILL: -1} {
		t.Run(signal.String(), func(t *testing.T) {
			out := t.TempDir()
			for range 3 {
				midway(t, signal, out).ends(t, status, "")
				wantWhole(t, out)
			}
			wantResumed(t, out)
		})
	}
}

func TestASignalDoesNotWaitForASlowFigure(t *testing.T) {
	out := t.TempDir()
	temps := filepath.Join(out, ".orbitlabel", "tmp", "all")
	p := start(t, render(out, "--format", "png", "--dpi", "1200"))
	await(t, "the drawing to start", func() bool { _, err := os.Stat(temps); return err == nil })
	figuretest.Must(t, p.Process.Signal(syscall.SIGTERM))
	p.ends(t, 143, "interrupted by SIGTERM")
	if files := fixture.Hashes(t, out); len(files) > 0 {
		t.Errorf("the run went on to write %v", files)
	}
}

func TestASignalDoesNotWaitForAStalledInput(t *testing.T) {
	out := filepath.Join(t.TempDir(), "out")
	cmd := exec.Command(program, "render", "-", "-o", out)
	feed, err := cmd.StdinPipe()
	figuretest.Must(t, err)
	p := start(t, cmd)
	// This is more than a pipe holds, so the program is reading by the time it is written.
	_, err = io.WriteString(feed, fixture.Header+strings.Repeat(fixture.Towns(tiles), 200))
	figuretest.Must(t, err)
	figuretest.Must(t, p.Process.Signal(syscall.SIGINT))
	p.ends(t, 130, "interrupted by SIGINT")
	if _, err := os.Stat(out); err == nil {
		t.Error("half an input was drawn")
	}
}

func TestPruneKnowsTheFilesOfAKilledRun(t *testing.T) {
	out := t.TempDir()
	midway(t, syscall.SIGKILL, out).ends(t, -1, "")
	start(t, render(out, "--zoom", "0", "--prune")).ends(t, 0, "")
	if _, err := os.Stat(filepath.Join(out, "6")); err == nil {
		t.Errorf("zoom 6 is still there: %v", fixture.Hashes(t, out))
	}
}

func TestBrokenInputLeavesLastNightsOutput(t *testing.T) {
	touched := fixture.Watch(t, reference)
	for _, text := range []string{"", fixture.Header, "<html>502 Bad Gateway</html>", `{"type":"FeatureCollection","features":[{"ty`} {
		broken := fixture.Write(t, t.TempDir(), "towns.csv", text)
		start(t, exec.Command(program, "render", broken, "--zoom", "6", "--prune", "-o", reference)).ends(t, 3, "towns.csv")
	}
	if files := touched(); len(files) > 0 {
		t.Errorf("touched %q", files)
	}
}

func TestASecondRunIsToldOfTheFirst(t *testing.T) {
	out := t.TempDir()
	first := stalled(t, out)
	start(t, render(out, "--theme", "dark")).ends(t, 1, "in use by another run")
	start(t, render(out, "--shard", "0/2")).ends(t, 1, "in use by another run")
	start(t, render(out, "--dry-run")).ends(t, 0, "dry run")
	figuretest.Must(t, first.Process.Signal(syscall.SIGCONT))
	first.ends(t, 0, "")
	wantComplete(t, out)
}

func TestShardsShareADirectoryAndOneIsRequeued(t *testing.T) {
	out := t.TempDir()
	merge := func() *process { return start(t, exec.Command(program, "merge", out, "-o", out)) }

	victim := stalled(t, out, "--shard", "0/3")
	siblings := []*process{start(t, render(out, "--shard", "1/3")), start(t, render(out, "--shard", "2/3"))}
	for _, sibling := range siblings {
		sibling.ends(t, 0, "")
	}
	start(t, render(out, "--shard", "0/3")).ends(t, 1, "in use by another run")
	start(t, render(out, "--shard", "1/2")).ends(t, 1, "in use by another run")
	figuretest.Must(t, victim.Process.Kill())
	victim.ends(t, -1, "")
	merge().ends(t, 1, "missing or unfinished: 0/3")

	start(t, render(out, "--shard", "0/3")).ends(t, 0, "unchanged")
	merge().ends(t, 0, "")
	wantComplete(t, out)
	start(t, exec.Command(program, "verify", out)).ends(t, 0, "")
}

func TestAKilledShardsEarlierRecordDoesNotPassForIt(t *testing.T) {
	out := t.TempDir()
	start(t, render(out, "--shard", "0/1", "--zoom", "0")).ends(t, 0, "")
	midway(t, syscall.SIGKILL, out, "--shard", "0/1").ends(t, -1, "")
	start(t, exec.Command(program, "merge", out, "-o", out)).ends(t, 1, "no finished shard")
}
