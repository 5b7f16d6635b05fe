package layout

import (
	"cmp"
	"context"
	"math"
	"slices"

	"github.com/orbitlabel/orbitlabel/config"
	"github.com/orbitlabel/orbitlabel/internal/guard"
	"github.com/orbitlabel/orbitlabel/internal/scene"
	"github.com/orbitlabel/orbitlabel/layout/internal/frames"
	"github.com/orbitlabel/orbitlabel/layout/internal/leaders"
	"github.com/orbitlabel/orbitlabel/layout/internal/marks"
	"github.com/orbitlabel/orbitlabel/layout/internal/page"
	"github.com/orbitlabel/orbitlabel/layout/internal/ring"
)

// Compose lays out one frame: it chooses labels, solves for their leaders and makes the page.
func (c *Composer) Compose(ctx context.Context, f Frame) (*Figure, error) {
	ctx = guard.Context(ctx)
	if err := c.checkFrame(f); err != nil {
		return nil, err
	}
	s := newSubject(&c.setup, f.trained, f.named())
	choose(ctx, s)
	return s.compose(ctx)
}

func (s *subject) compose(ctx context.Context) (*Figure, error) {
	settled, err := settleForPins(ctx, s)
	if err != nil {
		return nil, err
	}
	memory, err := holdStill(ctx, s, &settled)
	if err != nil {
		return nil, err
	}
	a, view, solution := settled.arrangement, settled.view, settled.solution
	labels := place(a, solution)
	s.kind.tint(s, labels)
	if s.frame.Alone && a.plan.Foot > 0 && !labels.HasNotes() { // a set keeps one size
		a.page = a.page.Trim(labels.Extent(a.plan.Foot, s.em()))
		labels.Disk = a.disk()
	}

	disk := a.disk()
	drawn, err := marks.Draw(ctx, &marks.Figure{
		Frame: s.frame, Rest: unlabelled(s.rows, a.plan.Labels), Surroundings: s.around, Scales: a.scales, ByValue: s.byValue(),
		Ring: labels, Style: a.style, Solution: solution, Basemap: s.basemap, Page: a.page, Setter: s.set, Way: wayOf(s),
	}, marks.View{View: view, Disk: disk}, marks.All...)
	if err != nil {
		return nil, err
	}
	footer := a.page.DrawFooter(view.View, disk, drawn.Credits, append(s.say(remarks, a.plan), drawn.Remarks...))
	if footer.Excess > s.footerExcess { // rare, and known only once the map is drawn
		s.footerExcess = footer.Excess
		return s.compose(ctx)
	}

	background, paper := backdrop(s, a)
	parts := page.Parts{Heading: a.heading, Legend: a.legend(labels.LookOf), Ranking: a.ranking, Note: a.note}
	figure := &Figure{
		ID: s.frame.ID, Title: a.title, Disk: Disk{CX: disk.Center.X, CY: a.page.Height - disk.Center.Y, R: disk.Radius},
		Instance: solution.Instance, Labeling: solution.Labeling, Fallback: solution.Fallback, Memory: memory,
		Labels: describe(a.plan.Labels), Unlabelled: s.frame.Len() - len(a.plan.Labels), Moved: solution.Moved, Far: view.FarCount(),
		Warnings: slices.Concat(a.warnings, drawn.Warnings, footer.Warnings, s.set.Warnings()),
		Scene: &scene.Scene{
			Title: a.title, Description: settled.spoken, Language: s.locale.Language(),
			Width: a.page.Width, Height: a.page.Height, Bleed: float64(s.job.Page.Bleed), Pixels: s.job.Page.Size.Pixels,
			Background: background, Monochrome: s.job.Page.Theme == config.ThemeMono, Inks: s.inks,
			Pointing: pointingAt(s, labels, solution),
			Items:    slices.Concat(paper, drawn.Items, a.page.Draw(parts, footer)),
		},
	}
	if a.plan.Other != nil {
		figure.Other = &Other{Value: a.plan.Other.Value, Count: figure.Unlabelled}
	}
	return figure, nil
}

func (s *subject) problem(a arrangement, staged frames.View) leaders.Problem {
	t, view := a.scales.Theme, marks.View{View: staged, Disk: a.disk()}
	p := leaders.Problem{
		Slack: a.plan.Slack, Sized: a.scales.Sized, Radius: a.plan.Radius,
		Em: s.em(), Settings: s.job.Leaders, Theme: t, Solver: s.solver,
	}
	for _, l := range a.plan.Labels {
		p.Sites = append(p.Sites, leaders.Site{
			At: view.Offset(l.Row), DotRadius: cmp.Or(a.scales.Look(l.Row).Radius, t.DotRadius), Size: l.Share, Wish: wishFor(s, l.Row),
		})
	}
	if a.plan.Other != nil {
		p.Blank = a.plan.Other.Share
	}
	return p
}

// place gives the labels their places in the ring, and their looks.
func place(a arrangement, solution leaders.Solution) ring.Ring {
	r := ring.Ring{Disk: a.disk(), Gapped: a.plan.Slack > 0, Theme: a.scales.Theme}
	for i, l := range solution.Leaders {
		label := a.plan.Labels[i]
		r.Sectors = append(r.Sectors, ring.Sector{Label: label, Start: l.Start, Span: l.Span, Port: l.PortAngle, Look: a.scales.Look(label.Row)})
	}
	if other, arc := a.plan.Other, solution.Blank; other != nil {
		r.Sectors = append(r.Sectors, ring.Sector{
			Label: *other, Start: arc.Start, Span: arc.Span, Port: math.Mod(arc.Start+arc.Span/2, 2*math.Pi), Other: true,
		})
	}
	return r
}

func describe(labels []ring.Label) []Label {
	described := make([]Label, len(labels))
	for i, l := range labels {
		described[i] = Label{ID: l.ID, Text: l.Label, Lon: l.Lon, Lat: l.Lat, Bars: describeBars(l)}
		if !math.IsNaN(l.Value) {
			described[i].Value = new(l.Value)
		}
	}
	return described
}
