package layout

import (
	"math"
	"strconv"

	"github.com/paulmach/orb"
	"github.com/paulmach/orb/planar"
	"github.com/tdewolff/canvas"

	"github.com/orbitlabel/orbitlabel/internal/scene"
	"github.com/orbitlabel/orbitlabel/internal/typeset"
	"github.com/orbitlabel/orbitlabel/layout/internal/spread"
)

// maxSmallDots bounds the size of a file, however many rows it stands for.
const maxSmallDots = 1500

func (d *draft) drawDots() scene.Group {
	group := scene.Group{ID: "dots"}
	for _, l := range d.labels {
		dot := d.dot(l.color, d.dotRadius(l))
		dot.Center = d.page.center.Add(l.dot)
		group.Items = append(group.Items, dot)
	}
	group.Items = append(group.Items, d.drawNumbers()...)
	return group
}

// dotRadius shrinks a dot where the crowd could not be moved far enough apart.
func (d *draft) dotRadius(l *label) float64 {
	radius := d.theme.DotRadius
	for _, other := range d.labels {
		if other != l {
			radius = min(radius, other.dot.Sub(l.dot).Length()/2.4)
		}
	}
	return max(radius, d.theme.DotRadius/4)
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
	if len(dots) == 0 || radius == 0 {
		return group
	}
	path := &canvas.Path{}
	for _, dot := range spread.Thin(dots, 4.5*radius, maxSmallDots) {
		path.MoveTo(dot.X-0.01, dot.Y)
		path.LineTo(dot.X+0.01, dot.Y)
	}
	group.Items = []scene.Item{scene.Shape{Path: path, Paint: scene.Paint{Stroke: d.theme.SmallDot, Width: 2 * radius}}}
	return group
}

// drawNumbers puts each key number beside its dot, on the side that has the most room.
func (d *draft) drawNumbers() (items []scene.Item) {
	const sides = 16
	size := d.smallLabelSize()
	var taken []canvas.Point
	var leaders []orb.LineString
	for _, l := range d.labels {
		if l.number == 0 {
			continue
		}
		if leaders == nil {
			leaders = d.flatLeaders()
		}
		line := d.shape(strconv.Itoa(l.number), typeset.Bold)
		halfWidth, halfHeight := line.Width*size/2, 0.36*size
		own, gap := d.page.center.Add(l.dot), 1.25*d.dotRadius(l)+0.2*size
		var best canvas.Point
		mostRoom := math.Inf(-1)
		for side := range sides {
			sin, cos := math.Sincos(2 * math.Pi * float64(side) / sides)
			at := own.Add(canvas.Point{X: cos * (gap + halfWidth), Y: sin * (gap + halfHeight)})
			if room := d.roomAt(at, l, taken, leaders); room > mostRoom {
				best, mostRoom = at, room
			}
		}
		taken = append(taken, best)
		items = append(items, scene.Plain(line, size, best.X-halfWidth, best.Y-halfHeight, d.theme.Text))
	}
	return items
}

// roomAt rates a place for owner's number. Other dots count most, since the number could be taken
// for theirs, and leaders least.
func (d *draft) roomAt(at canvas.Point, owner *label, numbers []canvas.Point, leaders []orb.LineString) float64 {
	plenty := 0.7 * d.em()
	fromMarks := min(plenty, d.page.radius-at.Sub(d.page.center).Length())
	for _, l := range d.labels {
		if l != owner {
			fromMarks = min(fromMarks, at.Sub(d.page.center.Add(l.dot)).Length()-1.5*d.theme.DotRadius)
		}
	}
	for _, number := range numbers {
		fromMarks = min(fromMarks, at.Sub(number).Length()-d.em()/2)
	}
	fromLeaders := plenty
	for _, leader := range leaders {
		fromLeaders = min(fromLeaders, planar.DistanceFrom(leader, orb.Point{at.X, at.Y}))
	}
	return 3*fromMarks + fromLeaders
}

func (d *draft) flatLeaders() []orb.LineString {
	leaders := make([]orb.LineString, len(d.labels))
	for i, l := range d.labels {
		for _, p := range d.leaderPath(l).Flatten(0.2).Coords() {
			leaders[i] = append(leaders[i], orb.Point{p.X, p.Y})
		}
	}
	return leaders
}
