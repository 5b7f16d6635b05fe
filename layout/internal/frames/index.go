package frames

import (
	"cmp"
	"math"
	"slices"
	"sort"

	"github.com/paulmach/orb"
)

// rowIndex finds the rows in a box. It holds them in strips of equal count from south to north, each
// sorted from west to east, so a crowd gets narrow strips (Leutenegger et al., "STR", 1997).
// It is not safe for concurrent use.
type rowIndex struct {
	strips []strip
	planar bool
	taken  []bool // by the row's index, during a call of gather
}

type strip struct {
	south, north float64
	rows         []indexed
}

type indexed struct {
	at  orb.Point
	row int32
}

func newRowIndex(whole Frame, isPlanar bool) *rowIndex {
	all := make([]indexed, 0, whole.Len())
	for r := range whole.Rows() {
		all = append(all, indexed{r.Point(), r.Index})
	}
	slices.SortFunc(all, func(a, b indexed) int { return cmp.Compare(a.at[1], b.at[1]) })
	x := &rowIndex{planar: isPlanar, taken: make([]bool, len(all))}
	for rows := range slices.Chunk(all, 1+4*int(math.Sqrt(float64(len(all))))) {
		x.strips = append(x.strips, strip{rows[0].at[1], rows[len(rows)-1].at[1], rows})
		slices.SortFunc(rows, func(a, b indexed) int { return cmp.Compare(a.at[0], b.at[0]) })
	}
	return x
}

// gather returns, once each, the rows that any of some searches find. A search tests the rows in a
// box, whose longitudes may run past ±180.
func (x *rowIndex) gather(searches func(search func(box orb.Bound, holds func(orb.Point) bool))) (found []int32) {
	worlds := []float64{0, -360, 360}
	if x.planar {
		worlds = worlds[:1]
	}
	searches(func(box orb.Bound, holds func(orb.Point) bool) {
		box = box.Pad(1e-9 * (box.Max[1] - box.Min[1])) // so that rounding loses no row on its edge
		for _, east := range worlds {
			box := orb.Bound{Min: orb.Point{box.Min[0] + east, box.Min[1]}, Max: orb.Point{box.Max[0] + east, box.Max[1]}}
			found = x.appendIn(found, box, holds)
		}
	})
	for _, row := range found {
		x.taken[row] = false
	}
	return found
}

func (x *rowIndex) appendIn(found []int32, box orb.Bound, holds func(orb.Point) bool) []int32 {
	first := sort.Search(len(x.strips), func(i int) bool { return x.strips[i].north >= box.Min[1] })
	for _, s := range x.strips[first:] {
		if s.south > box.Max[1] {
			break
		}
		west := sort.Search(len(s.rows), func(i int) bool { return s.rows[i].at[0] >= box.Min[0] })
		for _, r := range s.rows[west:] {
			if r.at[0] > box.Max[0] {
				break
			}
			if !x.taken[r.row] && box.Contains(r.at) && holds(r.at) {
				x.taken[r.row], found = true, append(found, r.row)
			}
		}
	}
	return found
}
