package marks

import (
	"cmp"
	"fmt"
	"slices"

	"github.com/paulmach/orb/planar"

	"github.com/orbitlabel/orbitlabel/internal/english"
	"github.com/orbitlabel/orbitlabel/internal/territory"
	"github.com/orbitlabel/orbitlabel/layout/internal/frames"
	"github.com/orbitlabel/orbitlabel/layout/internal/theme"
)

// placed is a row that has a shape.
type placed struct {
	frames.Row
	look     theme.Look
	labelled bool
	area     float64 // of its own polygons
}

// stack is the shapes of a figure's rows, as they lie on one another.
type stack struct {
	rows   []placed // from back to front
	covers map[*territory.Place]cover
}

// placed returns the rows that have shapes, from back to front. A file's own polygons may overlap,
// so the smaller lie over the larger.
func (f *Figure) placed() []placed {
	if f.stack != nil {
		return f.stack.rows
	}
	var rows []placed
	for _, list := range [][]frames.Row{f.Surroundings.Beside, f.Rest} {
		for _, r := range list {
			if isPlace(r) {
				rows = append(rows, placed{Row: r, look: f.Scales.Look(r)})
			}
		}
	}
	for _, sector := range f.Ring.Sectors {
		if isPlace(sector.Row) {
			rows = append(rows, placed{Row: sector.Row, look: sector.Look, labelled: true})
		}
	}
	for i, r := range rows {
		if r.Place.Own {
			rows[i].area = planar.Area(r.Place.Shape())
		}
	}
	slices.SortStableFunc(rows, func(a, b placed) int { return cmp.Compare(b.area, a.area) })
	var own []*territory.Place
	for _, r := range rows {
		if r.area > 0 {
			own = append(own, r.Place)
		}
	}
	f.stack = &stack{rows, covers(own)}
	return rows
}

func (f *Figure) cover(p *territory.Place) cover {
	f.placed()
	return f.stack.covers[p]
}

// hidden warns of polygons whose colours mean something, and lie under others.
func (f *Figure) hidden() []string {
	rows := slices.DeleteFunc(slices.Clone(f.placed()), func(r placed) bool { return !f.cover(r.Place).wholly() })
	if len(rows) == 0 || !f.Scales.Shaded && !f.Scales.Colored {
		return nil
	}
	return []string{fmt.Sprintf("others cover %s, such as %q, so that only an outline shows the colour; part the rows with --where or --group-by",
		english.Count(len(rows), "polygon"), rows[0].Label)}
}
