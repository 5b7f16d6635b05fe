package raster

import (
	"math"
	"slices"

	"github.com/tdewolff/canvas"

	"github.com/orbitlabel/orbitlabel/internal/scene"
)

// flatness is how far a polygon may stray from the curve it stands for, in millimetres.
const flatness = 0.005

// stroke returns the area within radius of path, as outlines that may overlap themselves; the
// nonzero rule unites them. Path.Stroke would compute that union, which takes seconds for a coastline.
func stroke(path *canvas.Path, radius float64) *canvas.Path {
	p := pen{radius: radius, step: 2 * math.Acos(max(0.5, 1-flatness/radius))}
	var line []canvas.Point
	for segment := path.Flatten(flatness).Scanner(); segment.Scan(); {
		if segment.Cmd() == canvas.MoveToCmd {
			p.outline(line)
			line = line[:0]
		}
		line = append(line, segment.End())
	}
	p.outline(line)
	return canvas.NewPathFromData(p.data)
}

type pen struct {
	radius float64
	step   float64 // the largest angle that one side of a round join may span
	data   []float64
}

// outline walks a line there and back, along its right side.
func (p *pen) outline(line []canvas.Point) {
	if line = slices.Compact(line); len(line) < 2 {
		return
	}
	first := len(p.data)
	for range 2 {
		heading := line[1].Sub(line[0]).Angle()
		for i := 1; i < len(line)-1; i++ {
			next := line[i+1].Sub(line[i]).Angle()
			p.join(line[i], heading, math.Remainder(next-heading, 2*math.Pi))
			heading = next
		}
		p.join(line[len(line)-1], heading, math.Pi)
		slices.Reverse(line)
	}
	p.data[first], p.data[first+3] = canvas.MoveToCmd, canvas.MoveToCmd
	p.data = append(p.data, canvas.CloseCmd, p.data[first+1], p.data[first+2], canvas.CloseCmd)
}

// join rounds the outside of a turn. On the inside it goes by way of the corner, which leaves no
// hole however short the segments are.
func (p *pen) join(corner canvas.Point, heading, turn float64) {
	side := heading - math.Pi/2
	p.add(scene.Polar(corner, p.radius, side))
	if turn < 0 {
		p.add(corner)
	}
	steps := max(1, math.Ceil(turn/p.step))
	for step := 1.0; step <= steps; step++ {
		p.add(scene.Polar(corner, p.radius, side+turn*step/steps))
	}
}

func (p *pen) add(point canvas.Point) {
	p.data = append(p.data, canvas.LineToCmd, point.X, point.Y, canvas.LineToCmd)
}
