package spread

import (
	"math"

	"github.com/tdewolff/canvas"
)

// Thin returns at most limit of dots, no two closer than gap. Earlier dots are kept first. Where
// too many are left, the gap grows: sparse places keep all their dots, and crowds give some up.
func Thin(dots []canvas.Point, gap float64, limit int) []canvas.Point {
	for {
		kept := sieve(dots, gap)
		if len(kept) <= limit {
			return kept
		}
		gap *= max(1.1, math.Sqrt(float64(len(kept))/float64(limit)))
	}
}

func sieve(dots []canvas.Point, gap float64) (kept []canvas.Point) {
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
		if cell := (int((p.Y-box.Y0)/side)+1)*columns + int((p.X-box.X0)/side) + 1; !crowded(cell, p) {
			kept, earlier = append(kept, p), append(earlier, last[cell])
			last[cell] = int32(len(kept))
		}
	}
	return kept
}
