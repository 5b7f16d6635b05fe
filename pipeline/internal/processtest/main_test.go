//go:build unix

package processtest

import (
	"bytes"
	"fmt"
	"log"
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"syscall"
	"testing"
	"time"

	"github.com/orbitlabel/orbitlabel/internal/testkit/figuretest"
	"github.com/orbitlabel/orbitlabel/pipeline/internal/fixture"
)

// tiles is enough figures that a run can be caught in the middle.
const tiles = 60

// patience only tells a hang from a slow machine.
const patience = 3 * time.Minute

var (
	program   string // the command
	input     string
	reference string // the output of one undisturbed run
)

func TestMain(m *testing.M) {
	dir, err := os.MkdirTemp("", "processtest")
	if err != nil {
		log.Fatal(err)
	}
	status := 1
	if err := setUp(dir); err != nil {
		log.Print(err)
	} else {
		status = m.Run()
	}
	_ = os.RemoveAll(dir)
	os.Exit(status)
}

func setUp(dir string) error {
	program, input, reference = filepath.Join(dir, "orbitlabel"), filepath.Join(dir, "towns.csv"), filepath.Join(dir, "reference")
	if err := os.WriteFile(input, []byte(fixture.Header+fixture.Towns(tiles)), 0o666); err != nil {
		return err
	}
	build := exec.Command("go", "build", "-buildvcs=false", "-o", program, "github.com/orbitlabel/orbitlabel/cmd/orbitlabel")
	for _, cmd := range []*exec.Cmd{build, render(reference)} {
		if out, err := cmd.CombinedOutput(); err != nil {
			return fmt.Errorf("%s: %w\n%s", cmd, err, out)
		}
	}
	return nil
}

// render returns the command for the job that all tests share. Later flags beat earlier ones.
func render(out string, flags ...string) *exec.Cmd {
	return exec.Command(program, append([]string{"render", input, "--zoom", "6", "--atlas", "--jobs", "1", "-o", out}, flags...)...)
}

type process struct {
	*exec.Cmd
	output bytes.Buffer
}

func start(t *testing.T, cmd *exec.Cmd) *process {
	t.Helper()
	p := &process{Cmd: cmd}
	p.Stdout, p.Stderr = &p.output, &p.output
	figuretest.Must(t, p.Start())
	t.Cleanup(func() { _, _ = p.Process.Kill(), p.Wait() })
	return p
}

// ends waits for the process, and checks its exit status (-1 if it was killed) and its output.
func (p *process) ends(t *testing.T, status int, words string) {
	t.Helper()
	defer time.AfterFunc(patience, func() { _ = p.Process.Signal(syscall.SIGQUIT) }).Stop() // it prints where it hangs
	_ = p.Wait()
	if got := p.ProcessState.ExitCode(); got != status || !strings.Contains(p.output.String(), words) {
		t.Fatalf("%s exited with %d, want %d and %q:\n%s", p.Cmd, got, status, words, &p.output)
	}
}

// finished returns the JSON files in out, each of which is the last of its figure's files to appear.
func finished(out string) []string {
	files, _ := filepath.Glob(filepath.Join(out, "6", "*", "*.json"))
	return files
}

// await returns as soon as something has come true.
func await(t *testing.T, what string, holds func() bool) {
	t.Helper()
	for deadline := time.Now().Add(patience); !holds(); time.Sleep(time.Millisecond) {
		if time.Now().After(deadline) {
			t.Fatalf("waited in vain for %s", what)
		}
	}
}

// stalled starts a run, and stops it with SIGSTOP once it has finished a few more figures. On a busy
// machine the run may get too far before the test's turn comes; then its work is undone for another try.
func stalled(t *testing.T, out string, flags ...string) *process {
	t.Helper()
	const few = 10
	for range 20 {
		before := len(finished(out))
		p := start(t, render(out, flags...))
		await(t, "a figure", func() bool { return len(finished(out)) > before })
		if p.Process.Signal(syscall.SIGSTOP) == nil && len(finished(out)) <= before+few {
			return p
		}
		_, _ = p.Process.Kill(), p.Wait()
		figuretest.Must(t, os.RemoveAll(out))
	}
	t.Fatal("no run could be caught in the middle")
	return nil
}

// midway starts a run, and signals it in the middle.
func midway(t *testing.T, signal os.Signal, out string, flags ...string) *process {
	t.Helper()
	p := stalled(t, out, flags...)
	figuretest.Must(t, p.Process.Signal(signal))
	_ = p.Process.Signal(syscall.SIGCONT) // SIGKILL needs none
	return p
}

// wantWhole checks that a run was cut short, and that each file that it left is complete.
func wantWhole(t *testing.T, out string) {
	t.Helper()
	if n := len(finished(out)); n == 0 || n == tiles {
		t.Fatalf("%d of %d figures are finished, want some", n, tiles)
	}
	want := fixture.Hashes(t, reference)
	for path, hash := range fixture.Hashes(t, out) {
		if hash != want[path] {
			t.Errorf("%s is not a whole file of the job", path)
		}
	}
}

// wantResumed checks that one more run finishes the job without doing anything again.
func wantResumed(t *testing.T, out string) {
	t.Helper()
	done, before, touched := len(finished(out)), fixture.Hashes(t, out), fixture.Watch(t, out)
	start(t, render(out, "--log-format", "json")).ends(t, 0, fmt.Sprintf(`"drawn":%d,"unchanged":%d,`, tiles-done, done))
	for _, path := range touched() {
		if before[path] != "" {
			t.Errorf("%s was written again", path)
		}
	}
	wantComplete(t, out)
}

func wantComplete(t *testing.T, out string) {
	t.Helper()
	fixture.Same(t, out, reference)
	temps, err := os.ReadDir(filepath.Join(out, ".orbitlabel", "tmp"))
	if len(temps) > 0 || err != nil {
		t.Errorf("temporary files are left: %v (%v)", temps, err)
	}
}
