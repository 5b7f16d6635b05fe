package layout

import (
	"math"

	"github.com/tdewolff/canvas"

	"github.com/orbitlabel/orbitlabel/internal/scene"
	"github.com/orbitlabel/orbitlabel/internal/typeset"
)

// drawRing draws the sectors, the gaps between them and their text.
func (d *draft) drawRing() scene.Group {
	group := scene.Group{ID: "labels"}
	center, inner, outer := d.page.center, d.page.radius, d.page.radius+d.ringThickness()
	if len(d.labels) == 0 {
		band := scene.Band(center, inner, inner+d.em()/4, 0, 2*math.Pi)
		group.Items = append(group.Items, scene.Shape{Path: band, Paint: scene.Paint{Fill: d.theme.Ring}})
	}
	for _, l := range d.labels {
		paint := d.sectorPaint(l)
		sector := scene.Group{Title: typeset.Clean(l.Label)}
		sector.Items = append(sector.Items, scene.Shape{Path: scene.Band(center, inner, outer, l.start, l.span), Paint: paint})
		text := scene.Text{Content: sector.Title, Color: d.theme.TextOn(paint.Fill)}
		if d.job.Donut() {
			text.Content += " " + typeset.Clean(d.valueText(l))
		}
		if len(l.text) > 0 {
			if l.number > 0 {
				text.Content = l.text[0].Text
			}
			text.Lines = l.text.curve(center, (inner+outer)/2, d.textAngle(l))
			sector.Items = append(sector.Items, text)
		}
		group.Items = append(group.Items, sector)
	}
	group.Items = append(group.Items, d.drawGaps(inner, outer)...)
	return group
}

// textAngle returns where a label's text is centred. That is the middle of its sector, unless a
// free port would then be far from the text that it points to.
func (d *draft) textAngle(l *label) float64 {
	if len(d.labels) == 1 && d.job.Donut() {
		return l.port
	}
	offset := math.Remainder(l.port-l.start-l.span/2, 2*math.Pi)
	slack := (l.span - (l.text.width()+3*d.em())/d.page.radius) / 2
	if slack < l.span/4 {
		return l.start + l.span/2
	}
	return l.start + l.span/2 + max(-slack, min(slack, offset))
}

func (d *draft) ringThickness() float64 {
	const oneLine, twoLines, donut, padding = 2.7, 3.5, 4.1, 0.25 // in ems
	thickness := oneLine * d.em()
	if d.job.Donut() {
		thickness = donut * d.em()
	}
	for _, l := range d.labels {
		if len(l.text) > 1 {
			thickness = max(thickness, twoLines*d.em())
		}
		thickness = max(thickness, 2*(l.text.reach()+padding*d.em()))
	}
	return thickness
}

// drawGaps parts the sectors with lines of the paper's colour, so that the sectors themselves keep
// their exact angles. Beside a thin sector the line is thinner.
func (d *draft) drawGaps(inner, outer float64) (items []scene.Item) {
	ring := d.ringOrder()
	if len(ring) < 2 || d.outline(ring[0].color).A > 0 {
		return nil
	}
	gaps := &canvas.Path{}
	for i, l := range ring {
		before := ring[(i+len(ring)-1)%len(ring)]
		half := min(0.09*d.em(), inner*min(l.span, before.span)/6)
		if half < 0.02 {
			continue
		}
		from, to := scene.Polar(d.page.center, inner, l.start), scene.Polar(d.page.center, outer+0.1, l.start)
		side := scene.Polar(canvas.Point{}, half, l.start+math.Pi/2)
		gap := scene.Polyline(from.Sub(side), to.Sub(side), to.Add(side), from.Add(side))
		gap.Close()
		gaps = gaps.Append(gap)
	}
	return []scene.Item{scene.Shape{Path: gaps, Paint: scene.Paint{Fill: d.theme.Paper}}}
}
