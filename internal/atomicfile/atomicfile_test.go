//go:build unix

package atomicfile

import (
	"errors"
	"io/fs"
	"os"
	"path/filepath"
	"testing"
)

func TestAReplacedFileKeepsItsPermissions(t *testing.T) {
	for _, c := range []struct{ old, asked, want fs.FileMode }{{0o600, 0o666, 0o600}, {0o666, 0o666, 0o666}, {0o644, 0o600, 0o600}} {
		path := filepath.Join(t.TempDir(), "new", "figure.svg")
		if err := errors.Join(Write(path, []byte("old"), 0o666), os.Chmod(path, c.old), Write(path, []byte("new"), c.asked)); err != nil {
			t.Fatal(err)
		}
		info, err := os.Stat(path)
		if err != nil {
			t.Fatal(err)
		}
		if data, _ := os.ReadFile(path); info.Mode() != c.want || string(data) != "new" {
			t.Errorf("%v written over with %v: %v and %q, want %v", c.old, c.asked, info.Mode(), data, c.want)
		}
	}
}
