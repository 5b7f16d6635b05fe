package sheet_test

import (
	"math"
	"math/rand/v2"
	"testing"

	"github.com/paulmach/orb"

	"github.com/orbitlabel/orbitlabel/internal/basemap/sheet"
)

func TestPackingKeepsPathsToHalfAStep(t *testing.T) {
	const stepsPerDegree = 512
	rng := rand.New(rand.NewPCG(1, 2))
	walk := []orb.Point{{175, -20}}
	for i := range 500 {
		walk = append(walk, orb.Point{walk[i][0] + rng.NormFloat64(), walk[i][1] + rng.NormFloat64()})
	}
	var want sheet.Sheet
	want.AddLine(walk)
	want.AddRing([]orb.Point{{170, 0}, {180, 0}, {180, 9}, {170, 0}})

	got := sheet.Unpack(want.Pack(stepsPerDegree))
	for i, path := range want.Paths {
		for j, chunk := range path.Chunks {
			unpacked := got.Paths[i].Chunks[j]
			points := got.Points(&got.Paths[i], &unpacked, new([]orb.Point))
			if got.Paths[i].Ring != path.Ring || unpacked.Seam != chunk.Seam || unpacked.Bound != orb.LineString(points).Bound() {
				t.Errorf("path %d, chunk %d: got %+v, want %+v", i, j, unpacked, chunk)
			}
			for k, p := range want.Points(&path, &chunk, nil) {
				if q := points[k]; max(math.Abs(q[0]-p[0]), math.Abs(q[1]-p[1])) > 0.5/stepsPerDegree {
					t.Errorf("%v became %v", p, q)
				}
			}
		}
	}
}

func TestASeriesGivesItsCoarsestLevelWithinTheTolerance(t *testing.T) {
	var packed []byte
	var s sheet.Sheet
	for _, metres := range []int{10, 100, 1000} {
		s.AddLine([]orb.Point{{0, 0}, {1, 1}}) // so the count of paths tells the level
		packed = sheet.AppendLevel(packed, metres, s.Pack(1))
	}
	for metres, want := range map[float64]int{0: 1, 99: 1, 100: 2, 1e6: 3} {
		if got := len(sheet.OpenSeries(packed).At(metres).Paths); got != want {
			t.Errorf("at %v m: level %d, want %d", metres, got, want)
		}
	}
}
