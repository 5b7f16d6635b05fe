package outdir

import (
	"bytes"
	"os"
	"path/filepath"
	"testing"
	"time"
)

func TestStampsSpareHashingUntilAFileIsTouchedOrARunIsKilled(t *testing.T) {
	path, big := t.TempDir(), NewFile("a.svg", "key", bytes.Repeat([]byte("a"), leastHashed))
	must := func(err error) {
		t.Helper()
		if err != nil {
			t.Fatal(err)
		}
	}
	// run looks the file up, and expects a state and whether that took hashing.
	run := func(when string, want State, hashes bool) {
		t.Helper()
		time.Sleep(20 * time.Millisecond) // past the tick of the file system's clock
		d, err := Open(path, Share{})
		must(err)
		_, state := d.Lookup(big.Path, big.Key)
		if state != want || (d.stamps.hashed > 0) != hashes {
			t.Errorf("%s, the file is %s and %d bytes were hashed", when, state, d.stamps.hashed)
		}
		if state != Current {
			must(d.Put(big))
		}
		must(d.Close())
	}
	run("at first", New, false)
	run("before it is known to be on disk", Current, true)
	run("once it is stamped", Current, false)

	must(os.MkdirAll(filepath.Join(path, tempDir, "all"), 0o777))
	run("after a kill", Current, true)
	run("after the next clean run", Current, false)

	file := filepath.Join(path, big.Path)
	before, err := os.Stat(file)
	must(err)
	must(os.WriteFile(file, bytes.Repeat([]byte("b"), leastHashed), 0o666))
	must(os.Chtimes(file, before.ModTime(), before.ModTime()))
	run("after a change that keeps the size and the date", Damaged, false)
}
