package layout

import (
	"cmp"
	"image/color"
	"slices"

	"github.com/tdewolff/canvas"

	"github.com/orbitlabel/orbitlabel/internal/scene"
)

// colorLabels colours labels by category or, in a donut, so that neighbours differ.
func (d *draft) colorLabels() {
	switch {
	case d.job.Fields.ColorBy != "":
		for _, l := range d.labels {
			l.color = d.frame.data.colors[l.Category]
		}
		d.warnOfSharedColors()
	case d.job.Donut():
		ring := d.ringOrder()
		names := make([]string, len(ring))
		for i, l := range ring {
			names[i] = l.Label
		}
		for i, c := range d.theme.Around(names) {
			ring[i].color = c
		}
	}
}

func (d *draft) warnOfSharedColors() {
	owners := map[color.NRGBA]string{}
	for _, l := range d.labels {
		if _, pinned := d.theme.Pinned[l.Category]; pinned {
			continue
		}
		if owner, taken := owners[l.color]; taken && owner != l.Category {
			d.warn("--color-by %s has more values than the palette's %d colours, so some share one; set style.palette or style.colors",
				d.job.Fields.ColorBy, len(d.theme.Palette))
			return
		}
		owners[l.color] = l.Category
	}
}

func (d *draft) ringOrder() []*label {
	return slices.SortedStableFunc(slices.Values(d.labels), func(a, b *label) int { return cmp.Compare(a.port, b.port) })
}

func (d *draft) sectorPaint(l *label) scene.Paint {
	return scene.Paint{Fill: cmp.Or(l.color, d.theme.Ring), Stroke: d.outline(l.color), Width: d.theme.LeaderWidth}
}

func (d *draft) leaderPaint(l *label) scene.Paint {
	paint := scene.Paint{Stroke: cmp.Or(d.outline(l.color), l.color, d.theme.Leader), Width: d.theme.LeaderWidth}
	if paint.Stroke == l.color && d.job.Style.LeaderWidth == nil {
		paint.Width *= 1.3 // a colour is paler than ink
	}
	return paint
}

func (d *draft) dot(center canvas.Point, radius float64, tint color.NRGBA) scene.Circle {
	paint := scene.Paint{Fill: cmp.Or(tint, d.theme.Dot), Stroke: d.outline(tint), Width: 0.22 * radius}
	if paint.Stroked() {
		radius -= paint.Width / 2
	}
	return scene.Circle{Center: center, Radius: radius, Paint: paint}
}

// outline returns the colour of the edge that the theme gives to what has a tint of its own.
func (d *draft) outline(tint color.NRGBA) color.NRGBA {
	if tint == (color.NRGBA{}) {
		return color.NRGBA{}
	}
	return d.theme.Outline
}
