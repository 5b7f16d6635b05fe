package anneal

import (
	"math"
	"math/rand/v2"
	"testing"

	"github.com/orbitlabel/orbitlabel/solver/internal/disk"
	"github.com/orbitlabel/orbitlabel/solver/internal/work"
)

// donut returns a ring of which the first label fills half, and a blank a tenth.
func donut(random *rand.Rand) *disk.Problem {
	features := make([]disk.Feature, 21)
	for i := range features {
		span := disk.Turn / 50
		if i == 0 {
			span = disk.Turn / 2
		}
		features[i] = disk.Feature{X: random.Float64() - 0.5, Y: random.Float64() - 0.5, Span: span, Lo: span / 2, Hi: span / 2}
	}
	return disk.NewProblem(features, disk.Rules{Blank: disk.Turn / 10})
}

func countCrossings(p *disk.Problem, layout disk.Layout) (count int) {
	for i := range layout {
		leader := p.Features[i].SegmentTo(layout[i].Port)
		for j := range i {
			if leader.Crosses(new(p.Features[j].SegmentTo(layout[j].Port)), 0) {
				count++
			}
		}
	}
	return count
}

func TestPeelingFillsTheRingWithFewCrossings(t *testing.T) {
	random := rand.New(rand.NewPCG(1, 2))
	var peeled, fanned int
	for range 20 {
		p, port := donut(random), disk.Turn*random.Float64()
		layout := Peel(p, 0, port, random, work.NewBudget(t.Context(), math.MaxInt64))
		if layout[0].Port != port {
			t.Errorf("the pivot's port is %v, want %v", layout[0].Port, port)
		}
		gaps := p.Gaps(layout, p.OrderOf(layout))
		if last := gaps[len(gaps)-1]; math.Abs(last-p.Blank) > 1e-9 {
			t.Errorf("the gaps are %v, want one of %v for the blank", gaps, p.Blank)
		}
		peeled += countCrossings(p, layout)
		fanned += countCrossings(p, Fan(p, 0, port, 0))
	}
	if 4*peeled > fanned {
		t.Errorf("peeling leaves %d crossings, and a fan %d", peeled, fanned)
	}
}
