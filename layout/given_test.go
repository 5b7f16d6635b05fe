package layout_test

import (
	"testing"

	"github.com/orbitlabel/orbitlabel/internal/testkit/figuretest"
)

func TestTheFingerprintCoversAGivenDefaultOnlyIfItMatters(t *testing.T) {
	fingerprint := func(setting string) [32]byte {
		batch, err := figuretest.Plan(t, figuretest.Scatter(1, figuretest.Numbered(3)...), "page: 800x600px", setting)
		figuretest.Must(t, err)
		sum, err := batch.FingerprintContext(t.Context(), batch.Frames[0])
		figuretest.Must(t, err)
		return sum
	}
	usual := fingerprint("")
	for setting, matters := range map[string]bool{"font-size: 8pt": true, "theme: light": false, "max-labels: 30": false} {
		if differs := fingerprint(setting) != usual; differs != matters {
			t.Errorf("%s changes the fingerprint: %t, want %t", setting, differs, matters)
		}
	}
}
