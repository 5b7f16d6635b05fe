package frames

import (
	"slices"
	"testing"

	"github.com/paulmach/orb"

	"github.com/orbitlabel/orbitlabel/ingest"
	"github.com/orbitlabel/orbitlabel/internal/projection"
)

func TestTheWorldIsCompactOnlyForRowsOnLand(t *testing.T) {
	towns := []orb.Point{{-149.9, 61.2}, {-58.4, -34.6}, {2.35, 48.86}, {36.8, -1.3}, {116.4, 39.9}, {174.76, -36.85}}
	buoys := []orb.Point{{-30, 30}, {-130, -20}, {80, -30}}
	for name, c := range map[string]struct {
		points []orb.Point
		want   projection.Kind
	}{
		"towns":                        {towns, projection.Compact},
		"towns and buoys":              {slices.Concat(towns, buoys), projection.VanDerGrinten},
		"crowded towns, and few buoys": {slices.Concat(slices.Repeat(towns, 50), buoys), projection.VanDerGrinten},
		"Antarctic stations":           {slices.Concat(towns, []orb.Point{{0, -80}, {100, -75}}), projection.VanDerGrinten},
		"half the world":               {[]orb.Point{{-58.4, -34.6}, {-74, 40.7}, {2.35, 48.86}, {77.2, 28.6}}, projection.VanDerGrinten},
	} {
		var rows []Row
		for _, p := range c.points {
			rows = append(rows, Row{Feature: &ingest.Feature{Lon: p[0], Lat: p[1]}})
		}
		if got := worldView(rows); got.Kind() != c.want || !got.ShowsWorld() {
			t.Errorf("%s: the projection is %s, want a world map in %s", name, got.Kind(), c.want)
		}
	}
}
