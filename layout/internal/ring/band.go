package ring

import (
	"math"

	"github.com/tdewolff/canvas"

	"github.com/orbitlabel/orbitlabel/internal/scene"
	"github.com/orbitlabel/orbitlabel/layout/internal/theme"
)

// hairline is the thickness of the ring where no label stands, in ems.
const hairline = 0.2

// band draws sectors between the disk's rim and an outer radius, with their text along them.
type band struct {
	Ring
	em, outer float64
}

// newBand makes the band at least thickness ems thick, and thick enough for its text.
func newBand(r Ring, em, thickness float64) band {
	thickness *= em
	for _, s := range r.Sectors {
		thickness = max(thickness, s.thickness(em))
	}
	return band{r, em, r.Disk.Radius + thickness}
}

// thickness returns that of a band which holds the label's text.
func (l Label) thickness(em float64) float64 {
	const padding = 0.25 // ems
	return 2 * (l.Text.Reach() + padding*em)
}

// draw returns a group for each sector, in their order, with what lies under and over them.
func (b band) draw(outside map[int][]scene.Item) scene.Group {
	group := scene.Group{ID: "labels"}
	if b.Gapped || len(b.Sectors) == 0 {
		group.Items = append(group.Items, b.thinRing(b.em))
	}
	for i, s := range b.Sectors {
		paint := b.paint(s)
		items := []scene.Item{scene.Shape{Path: scene.Band(b.Disk.Center, b.Disk.Radius, b.outer, s.Start, s.Span), Paint: paint}}
		if len(s.Text) > 0 {
			text := scene.Text{Content: s.phrase(), Color: b.Theme.TextOn(paint.Fill)}
			if s.Reference != "" {
				text.Content = s.Reference
			}
			text.Lines = s.Text.Curve(b.Disk.Center, (b.Disk.Radius+b.outer)/2, b.textAngle(s))
			items = append(items, text)
		}
		group.Items = append(group.Items, scene.Group{Title: s.Name(), Feature: scene.FeatureAt(s.Index), Items: append(items, outside[i]...)})
	}
	group.Items = append(group.Items, b.partings()...)
	return group
}

func (r Ring) thinRing(em float64) scene.Item {
	paint := scene.Paint{Fill: r.Theme.Ring}
	if r.Theme.Emphasis {
		paint.Fill = r.Theme.LeaderPaint(theme.Look{Quiet: true}).Stroke
	}
	return scene.Shape{Path: scene.Band(r.Disk.Center, r.Disk.Radius, r.Disk.Radius+hairline*em, 0, 2*math.Pi), Paint: paint}
}

// textAngle returns where a label's text is centred. That is the middle of its sector, unless a
// free port would then be far from the text that it points to.
func (b band) textAngle(s Sector) float64 {
	if len(b.Sectors) == 1 && !b.Gapped {
		return s.Port
	}
	offset := math.Remainder(s.Port-s.middle(), 2*math.Pi)
	slack := (s.Span - (s.Text.Width()+3*b.em)/b.Disk.Radius) / 2
	if slack < s.Span/4 {
		return s.middle()
	}
	return s.middle() + max(-slack, min(slack, offset))
}

// partings are lines of the paper's colour between sectors, so that the sectors themselves keep
// their exact angles. Beside a thin sector the line is thinner.
func (b band) partings() []scene.Item {
	order := around(b.Sectors)
	if len(order) < 2 || b.paint(b.Sectors[0]).Stroke.A > 0 {
		return nil
	}
	inner, center := b.Disk.Radius, b.Disk.Center
	if b.Gapped {
		inner += hairline * b.em
	}
	lines := &canvas.Path{}
	for k, i := range order {
		s, before := b.Sectors[i], b.Sectors[order[(k+len(order)-1)%len(order)]]
		half := min(0.09*b.em, inner*min(s.Span, before.Span)/6)
		gap := math.Remainder(s.Start-before.Start-before.Span, 2*math.Pi)
		if half < 0.02 || math.Abs(gap)*inner > 2*half {
			continue
		}
		angle := s.Start - gap/2
		from, to := scene.Polar(center, inner, angle), scene.Polar(center, b.outer+0.1, angle)
		side := scene.Polar(canvas.Point{}, half, angle+math.Pi/2)
		line := scene.Polyline(from.Sub(side), to.Sub(side), to.Add(side), from.Add(side))
		line.Close()
		lines = lines.Append(line)
	}
	return []scene.Item{scene.Shape{Path: lines, Paint: scene.Paint{Fill: b.Theme.Paper}}}
}
