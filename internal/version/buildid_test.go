package version

import (
	"os"
	"path/filepath"
	"strings"
	"testing"

	"github.com/orbitlabel/orbitlabel/internal/testkit/testenv"
)

func TestGetAgreesWithTheGoTool(t *testing.T) {
	self, err := os.Executable()
	if err != nil {
		t.Fatal(err)
	}
	if want := strings.TrimSpace(string(testenv.Run(t, "go", "tool", "buildid", self))); BuildID() != want {
		t.Errorf("got %q, want %q", BuildID(), want)
	}
}

func TestWithoutABuildIDEveryByteCounts(t *testing.T) {
	ids := map[string]bool{}
	for _, last := range []string{"a", "b", "a"} {
		path := filepath.Join(t.TempDir(), "program")
		if err := os.WriteFile(path, append(make([]byte, 2*headSize), last...), 0o666); err != nil {
			t.Fatal(err)
		}
		id, err := buildIDOf(path)
		if err != nil {
			t.Fatal(err)
		}
		ids[id] = true
	}
	if len(ids) != 2 {
		t.Errorf("two programs have the IDs %v", ids)
	}
}
