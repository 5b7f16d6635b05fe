package lagrangian

import (
	"math"
	"slices"

	"github.com/orbitlabel/orbitlabel/solver/internal/disk"
)

// warmStart sets the first prices to those at which no label of a layout gains by sliding: from its
// start to its end, the price falls by the slope of its leader's length. Gaps have no price.
func (d *dual) warmStart(p *disk.Problem, layout disk.Layout) {
	order := p.OrderOf(layout)
	gaps := p.Gaps(layout, order)
	first := 0
	if d.slack {
		first = slices.Index(gaps, slices.Max(gaps)) + 1
	}
	width := disk.Turn / float64(d.cells)
	var block []int // labels that touch
	for k := range order {
		at := (first + k) % len(order)
		block = append(block, order[at])
		if d.slack && gaps[at] > width/2 || k == len(order)-1 {
			d.priceBlock(p, layout, block)
			block = block[:0]
		}
	}
	d.move(d.prices, 0)
}

// priceBlock prices the cells under a run of labels, from zero at its start to zero at its end.
func (d *dual) priceBlock(p *disk.Problem, layout disk.Layout, block []int) {
	anywhere, slopes := p.WithoutCandidates(), make([]float64, len(block))
	var slope, span float64 // of the whole block; prices cannot offset that slope
	for k, i := range block {
		t := p.Features[i].Domain()
		_, slopes[k] = anywhere.Tangent(&t, layout[i].Start, 0)
		slope, span = slope+slopes[k], span+t.Span
	}
	width := disk.Turn / float64(d.cells)
	start, price := disk.Wrap(layout[block[0]].Start), 0.0
	c := int(math.Ceil(start/width - 0.5))
	for k, i := range block {
		own := p.Features[i].Span
		rise := slope*own/span - slopes[k]
		for ; (float64(c)+0.5)*width < start+own; c++ {
			d.prices[c%d.cells] = width * (price + rise*((float64(c)+0.5)*width-start)/own)
		}
		start, price = start+own, price+rise
	}
}
