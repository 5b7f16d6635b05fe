package layout_test

import (
	"math/rand/v2"
	"strings"
	"testing"

	"github.com/orbitlabel/orbitlabel/ingest"
	"github.com/orbitlabel/orbitlabel/internal/testkit/figuretest"
)

// A figure of very many rows is composed from a sample, which must not show in its numbers.
func TestAFigureOfVeryManyRowsCountsThemAll(t *testing.T) {
	batch, err := figuretest.Plan(t, figuretest.Scatter(1, "A"), "value: value", "other: true", "max-labels: 2", "basemap: [none]")
	figuretest.Must(t, err)
	const crowd = 300_000
	frames, err := batch.ReadFrames(t.Context(), func(add func(ingest.Feature)) error {
		random := rand.New(rand.NewPCG(1, 0))
		for range crowd {
			add(ingest.Feature{Label: "Hamlet", Lon: random.Float64(), Lat: random.Float64(), Value: 1, Priority: 1})
		}
		add(ingest.Feature{Label: "West", Lon: 0.2, Lat: 0.5, Value: crowd / 2, Priority: 2})
		add(ingest.Feature{Label: "East", Lon: 0.8, Lat: 0.5, Value: crowd / 2, Priority: 2})
		return nil
	})
	figuretest.Must(t, err)
	figure, err := batch.Compose(t.Context(), frames[0])
	figuretest.Must(t, err)
	if other := figure.Other; figure.Unlabelled != crowd || other == nil || other.Count != crowd || other.Value != crowd {
		t.Errorf("%d are unlabelled, and the other sector is %+v", figure.Unlabelled, other)
	}
	if words := figure.Scene.Description; !strings.Contains(words, "2 of 300,002") || !strings.Contains(words, "50%") {
		t.Errorf("the figure says %q", words)
	}
}
