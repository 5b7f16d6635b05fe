package pipeline

import (
	"testing"

	"github.com/orbitlabel/orbitlabel/pipeline/internal/fixture"
	"github.com/orbitlabel/orbitlabel/pipeline/internal/manifest"
)

func TestVerifyRefusesAManifestThatListsNothing(t *testing.T) {
	for text, want := range map[string]string{
		`{"format":1}`: "it lists no inputs and no files and no figures",
		`{"format":1,"inputs":[{"path":"a.csv"}],"files":{"gallery":"index.html"},"figures":[]}`: "it lists no figures; run render",
	} {
		dir := t.TempDir()
		fixture.Write(t, dir, manifest.Name, text)
		_, err := Verify(t.Context(), dir)
		wantError(t, err, want)
	}
}
