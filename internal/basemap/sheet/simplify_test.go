package sheet_test

import (
	"math/rand/v2"
	"testing"

	"github.com/paulmach/orb"
	"github.com/paulmach/orb/simplify"

	"github.com/orbitlabel/orbitlabel/internal/basemap/sheet"
)

func TestSimplifyAgreesWithOrb(t *testing.T) {
	rng := rand.New(rand.NewPCG(1, 2))
	for trial := range 300 {
		line := orb.LineString{{0, 0}}
		for i := range trial {
			line = append(line, orb.Point{line[i][0] + rng.NormFloat64(), line[i][1] + rng.NormFloat64()})
		}
		if trial%2 == 1 {
			line = append(line, line[0])
		}
		tolerance := 4 * rng.Float64()
		want := simplify.DouglasPeucker(tolerance).LineString(line.Clone())
		if got := sheet.Simplify(line, tolerance); !want.Equal(got) {
			t.Fatalf("at a tolerance of %v, got %v, want %v", tolerance, got, want)
		}
	}
}
