package layout

import (
	"math"
	"strconv"

	"github.com/tdewolff/canvas"

	"github.com/orbitlabel/orbitlabel/internal/scene"
	"github.com/orbitlabel/orbitlabel/internal/typeset"
)

// drawNumbers puts each key number beside its dot, on the side that has the most room.
func (d *draft) drawNumbers() scene.Group {
	const sides = 16
	size := d.smallLabelSize()
	group := scene.Group{ID: "numbers"}
	var taken []canvas.Point
	for _, l := range d.labels {
		if l.number == 0 {
			continue
		}
		line := d.shape(strconv.Itoa(l.number), typeset.Bold)
		half := canvas.Point{X: line.Width * size / 2, Y: 0.36 * size}
		gap := haloSize*l.dotRadius + 0.2*size
		var best canvas.Point
		mostRoom := math.Inf(-1)
		for side := range sides {
			sin, cos := math.Sincos(2 * math.Pi * float64(side) / sides)
			at := l.Dot.Add(canvas.Point{X: cos * (gap + half.X), Y: sin * (gap + half.Y)})
			if room := d.roomAt(at, l, taken); room > mostRoom {
				best, mostRoom = at, room
			}
		}
		taken = append(taken, best)
		start := d.page.center.Add(best).Sub(half)
		group.Items = append(group.Items, scene.Plain(line, size, start.X, start.Y, d.theme.Text))
	}
	return group
}

// roomAt rates a place for owner's number. Other dots count most, since the number could be taken
// for theirs, and leaders least.
func (d *draft) roomAt(at canvas.Point, owner *label, numbers []canvas.Point) float64 {
	plenty := 0.7 * d.em()
	fromMarks := min(plenty, d.page.radius-at.Length())
	for _, l := range d.labels {
		if l != owner {
			fromMarks = min(fromMarks, at.Sub(l.Dot).Length()-1.5*d.theme.DotRadius)
		}
	}
	for _, number := range numbers {
		fromMarks = min(fromMarks, at.Sub(number).Length()-d.em()/2)
	}
	fromLeaders := plenty
	for _, l := range d.labels {
		fromLeaders = min(fromLeaders, l.Distance(at))
	}
	return 3*fromMarks + fromLeaders
}
