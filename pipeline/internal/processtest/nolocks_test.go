//go:build linux

package processtest

import (
	"os/exec"
	"path/filepath"
	"testing"

	"github.com/orbitlabel/orbitlabel/internal/testkit/testenv"
)

func TestAFileSystemWithoutLocksCostsOnlyAWarning(t *testing.T) {
	strace := testenv.Program(t, "strace")
	for code, want := range map[string]struct {
		status int
		words  string
	}{
		"ENOSYS": {0, "cannot be locked"},
		"ENOLCK": {0, "cannot be locked"},
		"EIO":    {1, "cannot lock"},
	} {
		dir := t.TempDir()
		run := render(filepath.Join(dir, "out"), "--where", "region=r0")
		inject := []string{"-f", "-o", filepath.Join(dir, "trace"), "-e", "trace=flock", "-e", "inject=flock:error=" + code}
		start(t, exec.Command(strace, append(inject, run.Args...)...)).ends(t, want.status, want.words)
		if want.status == 0 {
			start(t, exec.Command(program, "verify", filepath.Join(dir, "out"))).ends(t, 0, "is sound")
		}
	}
}
