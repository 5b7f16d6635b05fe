package marks

import (
	"cmp"
	"context"
	"slices"

	"github.com/orbitlabel/orbitlabel/internal/scene"
	"github.com/orbitlabel/orbitlabel/internal/territory"
	"github.com/orbitlabel/orbitlabel/layout/internal/frames"
	"github.com/orbitlabel/orbitlabel/layout/internal/theme"
	"github.com/orbitlabel/orbitlabel/layout/internal/underlay"
)

// Map draws the basemap, and among its layers the fills of places. Other marks may cover it.
func Map(ctx context.Context, f *Figure, v View, _ Footprint) (Drawing, error) {
	d, err := f.Basemap.Draw(ctx, underlay.View{View: v.View.View, Disk: v.Disk, Tile: f.Frame.Tile, Fills: f.fills(), NoAntarctica: v.NoAntarctica})
	return Drawing{Items: []scene.Item{d.Group}, Credits: d.Credits, Warnings: d.Warnings}, err
}

// fills returns the looks of the places in a figure, from back to front.
func (f *Figure) fills() (fills []underlay.Fill) {
	t := f.Scales.Theme.Places()
	empty := t.Empty()
	if f.Scales.Shaded {
		empty = t.Paint(f.Scales.WithShade(theme.Look{}, f.Surroundings.EmptyShade), false)
	}
	for _, place := range f.Surroundings.Aside {
		fills = append(fills, underlay.Fill{Place: place, PlacePaint: t.Aside()})
	}
	for _, place := range f.Surroundings.Empty {
		fills = append(fills, underlay.Fill{Place: place, PlacePaint: empty})
	}
	add := func(r frames.Row, look theme.Look, labelled bool) {
		if r.Place == nil {
			return
		}
		fill := underlay.Fill{Place: r.Place, Feature: scene.FeatureAt(r.Index), PlacePaint: t.Paint(look, labelled)}
		if f.ByValue && r.Value == 0 {
			fill.PlacePaint = t.Zero()
		}
		if r.Highlight {
			fill.Emphasis = t.HighlightEdge(look)
		}
		fills = append(fills, fill)
	}
	for _, rows := range [][]frames.Row{f.Surroundings.Beside, f.Rest} {
		for _, r := range rows {
			add(r, f.Scales.Look(r), false)
		}
	}
	for _, sector := range f.Ring.Sectors {
		add(sector.Row, sector.Look, true)
	}
	// A part lies over its whole, as French Guiana does over France.
	slices.SortStableFunc(fills, func(a, b underlay.Fill) int { return cmp.Compare(depth(a.Place), depth(b.Place)) })
	return fills
}

func depth(p *territory.Place) int {
	if whole := cmp.Or(p.Union, p.PartOf); whole != nil {
		return depth(whole) + 1
	}
	return int(p.Kind)
}
