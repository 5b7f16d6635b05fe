package marks

import (
	"math"
	"math/rand/v2"
	"slices"

	"github.com/tdewolff/canvas"
)

// Thin returns the indexes of at most limit of dots, no two closer than gap.
//
// Where that leaves too many, half the limit goes to an even cover, so that no lone dot is lost,
// and the rest to a sample of the crowds, so that dense places still look dense.
func Thin(dots []canvas.Point, gap float64, limit int) []int32 {
	if len(dots) == 0 {
		return nil
	}
	all, box := make([]int32, len(dots)), canvas.RectFromPoints(dots...)
	for i := range all {
		all[i] = int32(i)
	}
	cover := sieve(dots, box, all, gap, len(dots))
	if len(cover) <= limit {
		return cover
	}
	for wider := gap; len(cover) > (limit+1)/2; {
		wider *= max(1.15, math.Sqrt(2*float64(len(cover))/float64(limit)))
		cover = sieve(dots, box, cover, wider, len(cover))
	}
	rand.New(rand.NewPCG(1, 1)).Shuffle(len(all), func(i, j int) { all[i], all[j] = all[j], all[i] })
	return sieve(dots, box, slices.Concat(cover, all), gap, limit)
}

// sieve keeps each of the offered dots that is at least gap from those kept before it, up to limit.
func sieve(dots []canvas.Point, box canvas.Rect, offered []int32, gap float64, limit int) (kept []int32) {
	// Cells are wider than the gap, so only the cells around a dot can hold one too near to it.
	const maxCells = 256
	side := max(gap, box.W()/maxCells, box.H()/maxCells)
	columns := int(box.W()/side) + 3
	last := make([]int32, columns*(int(box.H()/side)+3)) // each cell's latest dot, counted from 1
	earlier := []int32{0}                                // the dot before it in the same cell

	crowded := func(cell int, p canvas.Point) bool {
		for _, row := range [...]int{cell - columns, cell, cell + columns} {
			for _, other := range last[row-1 : row+2] {
				for ; other != 0; other = earlier[other] {
					if d := dots[kept[other-1]].Sub(p); d.Dot(d) < gap*gap {
						return true
					}
				}
			}
		}
		return false
	}
	for _, i := range offered {
		if len(kept) == limit {
			break
		}
		p := dots[i]
		if cell := (int((p.Y-box.Y0)/side)+1)*columns + int((p.X-box.X0)/side) + 1; !crowded(cell, p) {
			kept, earlier = append(kept, i), append(earlier, last[cell])
			last[cell] = int32(len(kept))
		}
	}
	return kept
}
