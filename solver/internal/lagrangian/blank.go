package lagrangian

import (
	"math"

	"github.com/orbitlabel/orbitlabel/solver/internal/disk"
	"github.com/orbitlabel/orbitlabel/solver/internal/work"
)

// BlankBound bounds a problem whose blank is large, where prices are weak because they let each label
// choose its own turn of the ring. For each cell in which the blank can end, it sends every label to
// its best place outside the blank. It returns 0 if the budget runs out.
func BlankBound(p *disk.Problem, cells int, budget *work.Budget) float64 {
	bound, width := math.Inf(1), disk.Turn/float64(cells)
	for c := range cells {
		if !budget.Spend(workPerTangent * len(p.Features)) {
			return 0
		}
		var total float64
		from := float64(c) * width
		for i := range p.Features {
			t := p.Features[i].Domain()
			_, length := p.Shortest(&t, from, from+width+max(0, disk.Turn-p.Blank-t.Span))
			total += length
		}
		bound = min(bound, total)
	}
	return bound
}
