package marks

import (
	"cmp"
	"context"
	"slices"

	"github.com/orbitlabel/orbitlabel/layout/internal/frames"
)

// Sources draws nothing. It asks for the credits of the towns, airports and counties at which rows were found.
func Sources(_ context.Context, f *Figure, _ View, _ Footprint) (d Drawing, _ error) {
	credit := func(r frames.Row) {
		if p := cmp.Or(r.Site, r.Place); p != nil && p.Credit() != "" && !slices.Contains(d.Credits, p.Credit()) {
			d.Credits = append(d.Credits, p.Credit())
		}
	}
	for _, sector := range f.Ring.Sectors {
		if !sector.Other {
			credit(sector.Row)
		}
	}
	for _, rows := range [][]frames.Row{f.Rest, f.Surroundings.Beside} {
		for _, r := range rows {
			credit(r)
		}
	}
	return d, nil
}
