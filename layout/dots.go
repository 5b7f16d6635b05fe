package layout

import (
	"github.com/tdewolff/canvas"

	"github.com/orbitlabel/orbitlabel/internal/scene"
	"github.com/orbitlabel/orbitlabel/layout/internal/spread"
)

// maxSmallDots bounds the size of a file, however many rows it stands for.
const maxSmallDots = 1500

// haloSize is the radius of the paper that parts a dot from the map, in radii of the dot.
const haloSize = 1.25

// sizeDots shrinks dots where a crowd could not be moved far enough apart, until neither other
// dots nor their leaders touch them.
func (d *draft) sizeDots() {
	full := d.theme.DotRadius
	for _, l := range d.labels {
		l.dotRadius = full
	}
	for _, owner := range d.labels {
		for _, l := range d.labels {
			if l != owner {
				clearOfLeader := max((owner.Distance(l.Dot)-d.theme.LeaderWidth/2)/1.15, full/2)
				clearOfDot := max(owner.Dot.Sub(l.Dot).Length()/2.4, full/4)
				l.dotRadius = min(l.dotRadius, clearOfLeader, clearOfDot)
			}
		}
	}
	// The dots of one crowd get one size, or readers would look for a meaning in the difference.
	for changed := true; changed; {
		changed = false
		for _, l := range d.labels {
			for _, other := range d.labels {
				if other.dotRadius < l.dotRadius && other.Dot.Sub(l.Dot).Length() < 3.5*full {
					l.dotRadius, changed = other.dotRadius, true
				}
			}
		}
	}
}

// drawHalos goes under the leaders, so that each leader reaches its own dot unbroken.
func (d *draft) drawHalos() scene.Group {
	group := scene.Group{ID: "halos"}
	for _, l := range d.labels {
		group.Items = append(group.Items, scene.Circle{
			Center: d.page.center.Add(l.Dot), Radius: haloSize * l.dotRadius, Paint: scene.Paint{Fill: d.theme.Paper},
		})
	}
	return group
}

func (d *draft) drawLeaders() scene.Group {
	group := scene.Group{ID: "leaders"}
	for _, l := range d.labels {
		path := scene.Polyline(d.page.center.Add(l.Dot))
		scene.Arc(path, d.page.center, l.Dot.Length(), l.port-l.Sweep, l.Sweep)
		port := d.page.center.Add(l.Port)
		path.LineTo(port.X, port.Y)
		group.Items = append(group.Items, scene.Shape{Path: path, Paint: d.leaderPaint(l)})
	}
	return group
}

func (d *draft) drawDots() scene.Group {
	group := scene.Group{ID: "dots"}
	for _, l := range d.labels {
		group.Items = append(group.Items, d.dot(d.page.center.Add(l.Dot), l.dotRadius, l.color))
	}
	return group
}

// drawSmallDots draws the features that have no label, as the round ends of very short lines:
// one path is a fraction of the size of as many circles.
func (d *draft) drawSmallDots() scene.Group {
	labelled := make(map[int32]bool, len(d.labels))
	for _, l := range d.labels {
		labelled[l.index] = true
	}
	dots := make([]canvas.Point, 0, len(d.rows)-len(d.labels))
	for _, r := range d.rows {
		if !labelled[r.index] {
			dots = append(dots, d.page.fromDisk(d.view.Project(place(r.Feature))))
		}
	}
	group := scene.Group{ID: "small-dots"}
	radius := d.theme.SmallDotRadius
	if len(dots) == 0 {
		return group
	}
	path := &canvas.Path{}
	for _, dot := range spread.Thin(dots, 2.8*radius, maxSmallDots) {
		path.MoveTo(dot.X-0.01, dot.Y)
		path.LineTo(dot.X+0.01, dot.Y)
	}
	group.Items = []scene.Item{scene.Shape{Path: path, Paint: scene.Paint{Stroke: d.theme.SmallDot, Width: 2 * radius}}}
	return group
}
