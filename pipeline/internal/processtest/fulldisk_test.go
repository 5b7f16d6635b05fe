//go:build unix

package processtest

import (
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
	"slices"
	"testing"

	"github.com/orbitlabel/orbitlabel/internal/testkit/figuretest"
	"github.com/orbitlabel/orbitlabel/pipeline/internal/fixture"
)

func TestTheRunAfterFailedWritesFinishesTheJob(t *testing.T) {
	// This works for any user. The limit, in blocks of 512 bytes, lets about half the figures through.
	t.Run("a limit on the size of files", func(t *testing.T) {
		out := t.TempDir()
		limit := fmt.Sprintf(`ulimit -f %d && exec "$@"`, medianFigureSize(t)/512)
		start(t, exec.Command("sh", append([]string{"-c", limit, "sh"}, render(out).Args...)...)).ends(t, 1, "file too large")
		for _, name := range []string{"manifest.json", "index.html", "atlas.pdf"} {
			_ = os.Remove(filepath.Join(out, name)) // they would list the failures
		}
		wantWhole(t, out)
		wantResumed(t, out)
	})

	out := t.TempDir()
	if output, err := exec.Command("mount", "-t", "tmpfs", "-o", "size=512k", "tmpfs", out).CombinedOutput(); err != nil {
		t.Logf("no disk was really filled, since none may be mounted: %s", output)
		return
	}
	t.Cleanup(func() { figuretest.Must(t, exec.Command("umount", out).Run()) })
	t.Run("a full disk", func(t *testing.T) {
		for range 2 {
			start(t, render(out)).ends(t, 1, "no space left on device; make room and run again")
			wantWhole(t, out)
		}
		figuretest.Must(t, exec.Command("mount", "-o", "remount,size=64m", out).Run())
		wantResumed(t, out)
	})
}

// medianFigureSize goes by each figure's largest file.
func medianFigureSize(t *testing.T) int64 {
	var sizes []int64
	for _, figure := range fixture.Manifest(t, reference).Figures {
		var largest int64
		for _, file := range figure.Files {
			info, err := os.Stat(filepath.Join(reference, file))
			figuretest.Must(t, err)
			largest = max(largest, info.Size())
		}
		sizes = append(sizes, largest)
	}
	slices.Sort(sizes)
	return sizes[len(sizes)/2]
}
