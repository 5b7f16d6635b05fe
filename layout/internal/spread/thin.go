package spread

import (
	"math"
	"math/rand/v2"
	"slices"

	"github.com/tdewolff/canvas"
)

// Thin returns at most limit of dots, no two closer than gap.
//
// Where that leaves too many, half the limit goes to an even cover, so that no lone dot is lost,
// and the rest to a sample of the crowds, so that dense places still look dense.
func Thin(dots []canvas.Point, gap float64, limit int) []canvas.Point {
	cover := sieve(dots, gap, len(dots))
	if len(cover) <= limit {
		return cover
	}
	for wider := gap; len(cover) > (limit+1)/2; {
		wider *= max(1.15, math.Sqrt(2*float64(len(cover))/float64(limit)))
		cover = sieve(cover, wider, len(cover))
	}
	sample := slices.Concat(cover, dots)
	crowd := sample[len(cover):]
	rand.New(rand.NewPCG(1, 1)).Shuffle(len(crowd), func(i, j int) { crowd[i], crowd[j] = crowd[j], crowd[i] })
	return sieve(sample, gap, limit)
}

// sieve keeps each dot that is at least gap from those kept before it, up to limit.
func sieve(dots []canvas.Point, gap float64, limit int) (kept []canvas.Point) {
	if len(dots) == 0 {
		return nil
	}
	box := canvas.RectFromPoints(dots...)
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
					if d := kept[other-1].Sub(p); d.Dot(d) < gap*gap {
						return true
					}
				}
			}
		}
		return false
	}
	for _, p := range dots {
		if len(kept) == limit {
			break
		}
		if cell := (int((p.Y-box.Y0)/side)+1)*columns + int((p.X-box.X0)/side) + 1; !crowded(cell, p) {
			kept, earlier = append(kept, p), append(earlier, last[cell])
			last[cell] = int32(len(kept))
		}
	}
	return kept
}
