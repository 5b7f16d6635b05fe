package marks

import (
	"cmp"
	"context"
	"slices"

	"github.com/orbitlabel/orbitlabel/internal/scene"
	"github.com/orbitlabel/orbitlabel/internal/territory"
	"github.com/orbitlabel/orbitlabel/layout/internal/theme"
	"github.com/orbitlabel/orbitlabel/layout/internal/underlay"
)

// Map draws the basemap, and among its layers the fills of places and the routes. Other marks may
// cover it, but keep clear of a few routes.
func Map(ctx context.Context, f *Figure, v View, _ Footprint) (Drawing, error) {
	const fewRoutes = 100
	routes := f.routes()
	view := underlay.View{
		View: v.View.View, Disk: v.Disk, Tile: f.Frame.Tile, Fills: f.fills(v), Routes: routes,
		NoAntarctica: v.NoAntarctica, Within: v.Within, Graticule: f.graticule(v),
	}
	if subject := f.Frame.Subject; subject != nil {
		view.Area, view.Lines, view.LineColor = subject.Area, subject.Lines, subject.Color()
	}
	d, err := f.Basemap.Draw(ctx, view)
	drawing := Drawing{Items: []scene.Item{d.Group}, Credits: d.Credits, Warnings: append(d.Warnings, f.hidden()...)}
	if len(routes) <= fewRoutes {
		drawing.Footprint = slices.DeleteFunc(slices.Clone(d.Routes.Items), func(item scene.Item) bool {
			shape, ok := item.(scene.Shape)
			return ok && shape.Filled() // where the rim cuts a line
		})
	}
	return drawing, err
}

// fills returns the looks of the places in a figure, from back to front.
func (f *Figure) fills(v View) (fills []underlay.Fill) {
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
	for _, r := range f.placed() {
		if r.Place.HasArea() {
			fills = append(fills, f.fill(r))
		}
	}
	if f.Scales.Job.Style.RegionBorderWidth == nil {
		m := f.mosaic(v)
		for i, fill := range fills {
			fills[i].Width = m.edge(fill.Place, fill.Width)
		}
	}
	// A part lies over its whole, as French Guiana does over France.
	slices.SortStableFunc(fills, func(a, b underlay.Fill) int { return cmp.Compare(depth(a.Place), depth(b.Place)) })
	return fills
}

func (f *Figure) fill(r placed) underlay.Fill {
	t, cover, colored := f.Scales.Theme.Places(), f.cover(r.Place), r.look.Shade.A > 0 || r.look.Tint.A > 0
	fill := underlay.Fill{Place: r.Place, Feature: scene.FeatureAt(r.Index), PlacePaint: t.Paint(r.look, r.labelled), Overlapped: cover.partly()}
	switch {
	case f.ByValue && r.Value == 0:
		fill.PlacePaint = t.Zero()
	case r.Place.Own && !colored && !f.ByValue && !f.Scales.Colored: // no legend shows its grey
		fill.PlacePaint = t.Plain(r.look, r.labelled)
	}
	switch {
	case r.Highlight:
		fill.Emphasis, fill.Outside = t.HighlightEdge(r.look), r.look.Shade.A > 0
	case cover.wholly() && colored:
		fill.Emphasis = t.Buried(fill.PlacePaint)
	}
	return fill
}

// routes returns the looks of the rows' own lines, from back to front.
func (f *Figure) routes() (routes []underlay.Route) {
	rows := slices.DeleteFunc(slices.Clone(f.placed()), func(r placed) bool { return len(r.Place.Lines) == 0 })
	for _, highlighted := range [...]bool{false, true} {
		for _, r := range rows {
			if r.Highlight == highlighted {
				paint := f.Scales.Theme.Places().Route(r.look, r.labelled, len(rows))
				routes = append(routes, underlay.Route{Place: r.Place, Feature: scene.FeatureAt(r.Index), RoutePaint: paint})
			}
		}
	}
	return routes
}

func depth(p *territory.Place) int {
	if whole := cmp.Or(p.Union, p.PartOf); whole != nil {
		return depth(whole) + 1
	}
	return int(p.Kind)
}
