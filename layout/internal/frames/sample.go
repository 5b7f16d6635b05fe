package frames

import (
	"cmp"
	"maps"
	"math"
	"math/rand/v2"
	"slices"

	"github.com/paulmach/orb"
)

// How many rows a figure is composed from. A page has room for a few thousand dots at most.
const (
	maxWhole   = 250_000 // a frame with no more is taken whole
	keptTop    = 5000    // of each ranking
	keptCells  = 60_000  // at most, for the cover
	keptRandom = 50_000  // or thereabouts
)

// Sample is the rows of a frame that can show in its figure.
type Sample struct {
	Rows    []Row   // in the order of [ByPriority]
	Omitted float64 // the sum of the other rows' positive values
}

// Sample returns all the rows of a frame, unless it has very many. Then it takes
//   - those with the highest priorities: of all, of those that want a label, and of those that are forced to have one;
//   - those with the largest sizes, and all that stand for places;
//   - the best in each cell of a fine grid, so that no lone dot is lost;
//   - and a random share, so that crowds still look crowded.
//
// It depends on the frame's own rows and their order alone, as the figure's fingerprint does.
func (f Frame) Sample(wantsLabel, forced func(Row) bool) Sample {
	if f.Len() <= maxWhole {
		return Sample{Rows: f.ranked(f.members)}
	}
	var (
		kept                                []int32
		all, labelled, highlighted, largest = top{n: keptTop}, top{n: keptTop}, top{n: keptTop}, top{n: keptTop}
	)
	members := f.InInputOrder()
	cover, random := newCover(f.bound(members)), rand.New(rand.NewPCG(1, 1))
	for r := range f.rowsAt(members) {
		e := entry{r.Priority, r.Index, wantsLabel(r)}
		labelled.offer(e)
		cover.offer(r.Point(), e)
		if forced(r) {
			highlighted.offer(e)
		}
		all.offer(entry{key: r.Priority, index: r.Index})
		largest.offer(entry{key: r.Size, index: r.Index})
		if random.IntN(len(members)) < keptRandom || r.Place != nil {
			kept = append(kept, r.Index)
		}
	}
	for _, e := range slices.Concat(all.best(), labelled.best(), highlighted.best(), largest.best(), cover.best()) {
		kept = append(kept, e.index)
	}
	slices.Sort(kept)
	kept = slices.Compact(kept)

	s := Sample{Rows: f.ranked(kept)}
	for r := range f.rowsAt(members) {
		if len(kept) > 0 && kept[0] == r.Index {
			kept = kept[1:]
		} else if r.Value > 0 {
			s.Omitted = min(s.Omitted+r.Value, math.MaxFloat64)
		}
	}
	return s
}

// Stratified returns n of the rows that have a class, in which each class has the share that it has of
// them all, and at least one row. Within a class rows are drawn by lot, and a row's chance grows with
// its size, since a large dot would be missed. It also returns how many rows have a class.
func Stratified[Class comparable](f Frame, n int, classOf func(Row) (Class, bool)) (sample []Row, of int) {
	type stratum struct {
		top
		rows int
	}
	var strata []*stratum
	byClass, random := map[Class]*stratum{}, rand.New(rand.NewPCG(1, 1))
	for r := range f.rowsAt(f.InInputOrder()) {
		class, ok := classOf(r)
		if !ok {
			continue
		}
		s := byClass[class]
		if s == nil {
			s = &stratum{top: top{n: n}}
			byClass[class], strata = s, append(strata, s)
		}
		lot := 1 - random.Float64()
		if r.Size > 0 {
			s.offer(entry{r.Size / lot, r.Index, true})
		} else {
			s.offer(entry{lot, r.Index, false})
		}
		s.rows++
		of++
	}
	// Each class takes its share of what the smaller ones have left, so the quotas add up.
	slices.SortStableFunc(strata, func(a, b *stratum) int { return a.rows - b.rows })
	var kept []int32
	left := of
	for _, s := range strata {
		quota := max(1, int(math.Round(float64(n-len(kept))*float64(s.rows)/float64(left))))
		for _, e := range s.best()[:min(quota, s.rows)] {
			kept = append(kept, e.index)
		}
		left -= s.rows
	}
	return f.ranked(kept), of
}

func (f Frame) bound(members []int32) orb.Bound {
	b := orb.Bound{Min: orb.Point{math.Inf(1), math.Inf(1)}, Max: orb.Point{math.Inf(-1), math.Inf(-1)}}
	for r := range f.rowsAt(members) {
		b = orb.Bound{Min: orb.Point{min(b.Min[0], r.Lon), min(b.Min[1], r.Lat)}, Max: orb.Point{max(b.Max[0], r.Lon), max(b.Max[1], r.Lat)}}
	}
	return b
}

// entry is a row, reduced to what ranks it.
type entry struct {
	key       float64
	index     int32
	preferred bool
}

// compare puts preferred rows first, and then orders rows as [ByPriority] does.
func (a entry) compare(b entry) int {
	switch {
	case a.preferred == b.preferred:
		return cmp.Or(cmp.Compare(b.key, a.key), cmp.Compare(a.index, b.index))
	case a.preferred:
		return -1
	}
	return 1
}

// top finds the first rows of a ranking without sorting them all.
type top struct {
	n       int // how many
	entries []entry
	trimmed bool // so the last that is kept is a bar to pass
}

func (t *top) offer(e entry) {
	if t.trimmed && e.compare(t.entries[t.n-1]) > 0 {
		return
	}
	t.entries = append(t.entries, e)
	if len(t.entries) == 2*t.n {
		t.entries, t.trimmed = t.best(), true
	}
}

func (t *top) best() []entry {
	slices.SortFunc(t.entries, entry.compare)
	return t.entries[:min(len(t.entries), t.n)]
}

// cover keeps the best row in each cell of a grid. Whenever too many cells are taken, they are
// merged by fours; so empty space costs nothing, and a few far rows leave the grid fine.
type cover struct {
	origin orb.Point
	side   float64
	cells  map[[2]int32]entry
}

func newCover(b orb.Bound) *cover {
	const across = 1 << 14
	side := max(b.Max[0]/across-b.Min[0]/across, b.Max[1]/across-b.Min[1]/across)
	return &cover{b.Min, cmp.Or(side, 1), map[[2]int32]entry{}}
}

func (c *cover) offer(at orb.Point, e entry) {
	c.put([2]int32{int32((at[0] - c.origin[0]) / c.side), int32((at[1] - c.origin[1]) / c.side)}, e)
	for len(c.cells) > keptCells {
		fine := c.cells
		c.side, c.cells = 2*c.side, make(map[[2]int32]entry, keptCells)
		for cell, e := range fine {
			c.put([2]int32{cell[0] / 2, cell[1] / 2}, e)
		}
	}
}

func (c *cover) put(cell [2]int32, e entry) {
	if held, taken := c.cells[cell]; !taken || e.compare(held) < 0 {
		c.cells[cell] = e
	}
}

func (c *cover) best() []entry { return slices.Collect(maps.Values(c.cells)) }
