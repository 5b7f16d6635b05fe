package layout

import (
	"context"
	"slices"

	"github.com/paulmach/orb"

	"github.com/orbitlabel/orbitlabel/internal/territory"
	"github.com/orbitlabel/orbitlabel/layout/internal/frames"
	"github.com/orbitlabel/orbitlabel/layout/internal/marks"
	"github.com/orbitlabel/orbitlabel/layout/internal/underlay"
)

// stage returns the view that is drawn. Its frame and its insets may depend on which rows have labels.
func (s *subject) stage(a arrangement) (_ frames.View, warnings []string) {
	story := frames.Story{Staging: s.staging, Of: s.frame, Rows: s.rows, Radius: a.plan.Radius}
	for _, l := range a.plan.Labels {
		story.Labelled = append(story.Labelled, l.Row)
	}
	story.Cover = func(v frames.View) (filled, land func(orb.Point) bool) {
		// Countries with no row are mere land, but the rest of a country belongs to its map.
		places := slices.DeleteFunc(slices.Clone(s.around.Empty), func(p *territory.Place) bool { return p.Kind == territory.Country })
		for _, r := range s.rows {
			if r.Place != nil {
				places = append(places, r.Place)
			}
		}
		view := underlay.View{View: v.View, Disk: a.disk(), NoAntarctica: v.NoAntarctica}
		return s.basemap.PlaceMask(view, places), underlay.LandMask(view)
	}
	return story.View(s.view)
}

// mapViews returns the views in which a figure's map is drawn, for its fingerprint.
func (s *subject) mapViews(ctx context.Context) []underlay.View {
	choose(ctx, s)
	view := marks.View{View: s.view, Disk: s.largestDisk()}
	if s.staging.MayChange(s.view) {
		if a, err := s.arrange(); err == nil { // else the figure will fail, and say why
			view.View, _ = s.stage(a)
		}
	}
	views := []underlay.View{{View: view.View.View, Disk: view.Disk, Tile: s.frame.Tile}}
	for _, inset := range view.Insets {
		views = append(views, underlay.View{View: inset.View, Disk: view.Inset(inset).Disk})
	}
	return views
}
