package layout

import (
	"context"
	"math"
	"slices"

	"github.com/orbitlabel/orbitlabel/config"
	"github.com/orbitlabel/orbitlabel/internal/guard"
	"github.com/orbitlabel/orbitlabel/internal/scene"
	"github.com/orbitlabel/orbitlabel/layout/internal/leaders"
	"github.com/orbitlabel/orbitlabel/layout/internal/ring"
	"github.com/orbitlabel/orbitlabel/layout/internal/underlay"
)

// Compose lays out one frame: it chooses labels, solves for their leaders and makes the page.
func (c *Composer) Compose(ctx context.Context, f Frame) (*Figure, error) {
	ctx = guard.Context(ctx)
	if err := c.checkFrame(f); err != nil {
		return nil, err
	}
	return c.compose(ctx, f, c.subjectOf(f.named(), f.scales))
}

func (c *Composer) compose(ctx context.Context, f Frame, s subject) (*Figure, error) {
	set := c.setterFor(s)
	a, err := c.arrange(set, s)
	if err != nil {
		return nil, err
	}
	t, spoken := a.looks.theme, description(a.subtitle, a.plan)

	ring.Sort(a.plan.Labels, c.job.Leaders.Order, c.locale)
	solution, err := c.problem(s, a.plan).Solve(ctx)
	if err != nil {
		return nil, err
	}
	labels := c.place(a, solution)
	if s.frame.Alone && a.plan.Foot > 0 { // a set keeps one size
		a.page = a.page.Trim(labels.Extent(a.plan.Foot, c.em()))
		labels.Disk = a.disk()
	}
	disk, marks := a.disk(), s.marks(labels.Sectors, solution)
	rest := unlabelled(s.rows, a.plan.Labels)

	basemap, err := c.basemap.Draw(ctx, underlay.View{
		View: s.view.View, Disk: disk, Tile: s.frame.Tile,
		Fills: s.fills(labels.Sectors, rest, a.looks), NoAntarctica: s.view.NoAntarctica,
	})
	if err != nil {
		return nil, err
	}
	smallDots, sampled := c.drawSmallDots(s, rest, a)
	halos, lines, dots := leaders.Draw(marks, disk.Center, t)
	remarks := append(c.remarks(s, a.plan), sampled, c.movedRemark(solution))
	footer := a.page.DrawFooter(s.view.View, disk, basemap.Credits, remarks)
	if footer.Excess > s.footerExcess { // rare, and known only once the map is drawn
		s.footerExcess = footer.Excess
		return c.compose(ctx, f, s)
	}
	tags, tagWarnings := leaders.DrawTags(s.tags(labels.Sectors, marks, rest, a), marks, disk, set, t)
	items := slices.Concat([]scene.Item{
		basemap.Group,
		smallDots,
		halos, lines, dots,
		tags,
		a.setting.Draw(labels),
	}, a.page.Draw(a.heading, a.legend, a.note), []scene.Item{footer.Group})

	figure := &Figure{
		ID: f.ID, Title: a.title, Disk: Disk{CX: disk.Center.X, CY: a.page.Height - disk.Center.Y, R: disk.Radius},
		Instance: solution.Instance, Labeling: solution.Labeling, Fallback: solution.Fallback,
		Labels: describe(a.plan.Labels), Unlabelled: f.Len() - len(a.plan.Labels), Moved: solution.Moved, Far: s.view.FarCount(),
		Warnings: slices.Concat(a.warnings, basemap.Warnings, footer.Warnings, tagWarnings, set.Warnings()),
		Scene: &scene.Scene{
			Title: a.title, Description: spoken, Language: c.locale.Language(),
			Width: a.page.Width, Height: a.page.Height, Bleed: float64(c.job.Page.Bleed),
			Background: t.Background, Items: items, Monochrome: c.job.Page.Theme == config.ThemeMono, Inks: c.inks,
		},
	}
	if a.plan.Other != nil {
		figure.Other = &Other{Value: a.plan.Other.Value, Count: figure.Unlabelled}
	}
	if len(a.plan.Labels) == 0 {
		figure.Warnings = append(figure.Warnings, "nothing is labelled: every row has an empty label or a value of zero")
	}
	return figure, nil
}

func (c *Composer) problem(s subject, plan ring.Plan) leaders.Problem {
	t := c.themeFor(s.scales)
	p := leaders.Problem{
		Slack: plan.Slack, Sized: s.fullSize > 0, Radius: plan.Radius,
		Em: c.em(), Settings: c.job.Leaders, Theme: t, Solver: c.solver,
	}
	for _, l := range plan.Labels {
		p.Sites = append(p.Sites, leaders.Site{At: s.onDisk(l.Row, plan.Radius), DotRadius: s.dotRadius(l.Size, t), Size: l.Share})
	}
	if plan.Other != nil {
		p.Blank = plan.Other.Share
	}
	return p
}

// place gives the labels their places in the ring, and their looks.
func (c *Composer) place(a arrangement, solution leaders.Solution) ring.Ring {
	r := ring.Ring{Disk: a.disk(), Gapped: a.plan.Slack > 0, Theme: a.looks.theme}
	for i, l := range solution.Leaders {
		label := a.plan.Labels[i]
		r.Sectors = append(r.Sectors, ring.Sector{Label: label, Start: l.Start, Span: l.Span, Port: l.PortAngle, Look: a.looks.of(label.Row)})
	}
	if other, arc := a.plan.Other, solution.Blank; other != nil {
		r.Sectors = append(r.Sectors, ring.Sector{
			Label: *other, Start: arc.Start, Span: arc.Span, Port: math.Mod(arc.Start+arc.Span/2, 2*math.Pi), Other: true,
		})
	}
	if c.job.Donut() && c.job.Fields.ColorBy == "" && c.job.Fields.Shade == "" && !a.looks.highlighted {
		r.TintInTurn()
	}
	for _, s := range r.Sectors {
		if s.Other {
			s.Look.Tint = r.Theme.Other
		}
		a.keyLooks[s.Reference] = s.Look
	}
	return r
}

func describe(labels []ring.Label) []Label {
	described := make([]Label, len(labels))
	for i, l := range labels {
		described[i] = Label{ID: l.ID, Text: l.Label, Lon: l.Lon, Lat: l.Lat}
		if !math.IsNaN(l.Value) {
			described[i].Value = new(l.Value)
		}
	}
	return described
}
