package layout_test

import (
	"math"
	"testing"

	"github.com/orbitlabel/orbitlabel/config"
	"github.com/orbitlabel/orbitlabel/ingest"
	"github.com/orbitlabel/orbitlabel/internal/testkit/figuretest"
	"github.com/orbitlabel/orbitlabel/layout"
)

func TestPercentCellsArePrintedAsPercentages(t *testing.T) {
	job := config.Default()
	job.Fields.Shade = "rate"
	composer, err := layout.NewComposer(t.Context(), job)
	figuretest.Must(t, err)
	defer composer.Close()

	row := func(lon, shade float64, percent bool) ingest.Feature {
		f := ingest.Feature{Label: "Town", Lon: lon, Lat: 47, Value: math.NaN(), Priority: shade, Shade: shade}
		f.Percent.Shade, f.Percent.Priority = percent, percent
		return f
	}
	fingerprints := map[[32]byte]bool{}
	for want, rows := range map[string][]ingest.Feature{
		"7.4%":  {row(7, 0.074, true), row(8, 0.118, true)},
		"0.118": {row(7, 0.074, false), row(8, 0.118, false)},
		"1,200": {row(7, 0.074, true), row(8, 1200, false)},
		"0.25":  {row(7, math.NaN(), true), row(8, 0.25, false)},
	} {
		frames, err := composer.Frames(t.Context(), rows)
		figuretest.Must(t, err)
		figure, err := composer.Compose(t.Context(), frames[0])
		figuretest.Must(t, err)
		wantText(t, printed(figure, "labels"), want)
		fingerprints[composer.Fingerprint(frames[0])] = true
	}
	if len(fingerprints) != 4 {
		t.Error("figures that print different numbers have one fingerprint")
	}
}
