//go:build unix

package processtest

import (
	"fmt"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"github.com/orbitlabel/orbitlabel/internal/testkit/figuretest"
	"github.com/orbitlabel/orbitlabel/pipeline/internal/fixture"
)

// One test, as drawing enough figures for a gallery in parts takes seconds.
func TestTheGallerysPartsAreFilesLikeAnyOther(t *testing.T) {
	var rows strings.Builder
	for i := range 2001 {
		fmt.Fprintf(&rows, "T,%.2f,%.2f,r%d\n", float64(1+i%50), float64(i/50), i/2000)
	}
	out := t.TempDir()
	job := []string{"render", fixture.Input(t, rows.String()), "--zoom", "10", "--format", "svg", "--basemap", "none", "-o", out}
	run := func(status int, words string, flags ...string) {
		t.Helper()
		if log := exits(t, status, program, slices.Concat(job, flags)...); !strings.Contains(log, words) {
			t.Errorf("with %q the log lacks %q:\n%s", flags, words, log)
		}
	}
	const last = "index-parts/4.js"
	wantLast := func(want bool) {
		t.Helper()
		if _, err := os.Stat(filepath.Join(out, last)); (err == nil) != want {
			t.Fatalf("%s: %v", last, err)
		}
	}

	figuretest.Must(t, os.Mkdir(filepath.Join(out, "index-parts"), 0o777))
	fixture.Write(t, out, last, "alert('mine')")
	run(2, last)
	run(0, "2,001 figures", "--overwrite")
	eachRelease(t, func(t *testing.T, old release) { exits(t, 0, old.program, "verify", out) })
	single := fixture.Hashes(t, out)

	fixture.Write(t, out, last, "")
	if log := exits(t, 1, program, "verify", out); !strings.Contains(log, last+": damaged") {
		t.Errorf("verify says:\n%s", log)
	}
	run(0, "", "--shard", "0/1")
	exits(t, 0, program, "merge", out, "-o", out)
	if merged := fixture.Hashes(t, out); merged[last] != single[last] || merged["manifest.json"] != single["manifest.json"] {
		t.Error("the merge's gallery differs from a single run's")
	}

	// With one figure less the gallery needs no parts. Only a whole run with --prune removes them.
	run(0, "", "--where", "region=r0")
	run(0, "", "--where", "region=r0", "--shard", "0/1", "--prune")
	wantLast(true)
	for _, name := range []string{".orbitlabel", "manifest.json"} { // their content shows them to be ours
		figuretest.Must(t, os.RemoveAll(filepath.Join(out, name)))
	}
	run(0, "2,001 figures")
	run(0, "1 removed", "--where", "region=r0", "--prune")
	wantLast(false)
}
