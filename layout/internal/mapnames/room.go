package mapnames

import (
	"iter"
	"math"

	"github.com/tdewolff/canvas"

	"github.com/orbitlabel/orbitlabel/internal/scene"
)

// A Stroke is all that lies within a radius of a segment. Dots, lines and text are made of them.
type Stroke struct {
	From, To canvas.Point
	Radius   float64
}

// meets reports whether two strokes come within a gap of each other.
func (c Stroke) meets(d Stroke, gap float64) bool {
	reach := c.Radius + d.Radius + gap
	if min(c.From.Y, c.To.Y)-max(d.From.Y, d.To.Y) > reach || min(d.From.Y, d.To.Y)-max(c.From.Y, c.To.Y) > reach {
		return false
	}
	return min(c.squaredDistance(d.From), c.squaredDistance(d.To), d.squaredDistance(c.From), d.squaredDistance(c.To)) < reach*reach ||
		c.parts(d) && d.parts(c)
}

func (c Stroke) squaredDistance(p canvas.Point) float64 {
	axis, off := c.To.Sub(c.From), p.Sub(c.From)
	off = off.Sub(axis.Mul(max(0, min(1, off.Dot(axis)/max(axis.Dot(axis), 1e-18)))))
	return off.Dot(off)
}

// parts reports whether the ends of d lie on either side of the line through c.
func (c Stroke) parts(d Stroke) bool {
	axis := c.To.Sub(c.From)
	return axis.PerpDot(d.From.Sub(c.From))*axis.PerpDot(d.To.Sub(c.From)) < 0
}

// gridSide is the number of a room's cells across the disk.
const gridSide = 24

// A room records what is taken of a disk. A grid finds what lies near a place.
type room struct {
	disk    scene.Disk
	last    [gridSide * gridSide]int32 // for each cell, its latest entry, counted from 1
	entries []entry
	strokes []Stroke
}

// An entry lists a stroke in a cell, and leads to that cell's previous entry.
type entry struct{ stroke, previous int32 }

// newRoom cuts long strokes up, since the box around a slanting leader covers many cells that it misses.
func newRoom(disk scene.Disk, taken []Stroke) *room {
	r := &room{disk: disk, entries: make([]entry, 0, 4*len(taken)), strokes: make([]Stroke, 0, 3*len(taken)/2)}
	for _, c := range taken {
		pieces := 1 + math.Floor(min(gridSide, c.To.Sub(c.From).Length()/disk.Radius*gridSide/4))
		for i := range int(pieces) {
			r.add(Stroke{c.From.Interpolate(c.To, float64(i)/pieces), c.From.Interpolate(c.To, float64(i+1)/pieces), c.Radius})
		}
	}
	return r
}

// cells yields those that the box around a stroke overlaps.
func (r *room) cells(c Stroke, gap float64) iter.Seq[int] {
	index := func(offset float64) int { return int(max(0, min(gridSide-1, (offset/r.disk.Radius+1)*gridSide/2))) }
	return func(yield func(int) bool) {
		a, b, reach := c.From.Sub(r.disk.Center), c.To.Sub(r.disk.Center), c.Radius+gap
		left, right := index(min(a.X, b.X)-reach), index(max(a.X, b.X)+reach)
		for row, top := index(min(a.Y, b.Y)-reach), index(max(a.Y, b.Y)+reach); row <= top; row++ {
			for column := left; column <= right; column++ {
				if !yield(row*gridSide + column) {
					return
				}
			}
		}
	}
}

func (r *room) add(c Stroke) {
	for cell := range r.cells(c, 0) {
		r.entries = append(r.entries, entry{int32(len(r.strokes)), r.last[cell]})
		r.last[cell] = int32(len(r.entries))
	}
	r.strokes = append(r.strokes, c)
}

// meets reports whether anything lies within a gap of a stroke.
func (r *room) meets(c Stroke, gap float64) bool {
	for cell := range r.cells(c, gap) {
		for i := r.last[cell]; i > 0; i = r.entries[i-1].previous {
			if c.meets(r.strokes[r.entries[i-1].stroke], gap) {
				return true
			}
		}
	}
	return false
}

// strokesOf yields strokes that cover lines of a name and their halo.
func (p *placer) strokesOf(lines []scene.Line) iter.Seq[Stroke] {
	return func(yield func(Stroke) bool) {
		for _, line := range lines {
			middle := func(x float64) canvas.Point {
				at, angle := line.At(x)
				return scene.Polar(at, line.Size*(line.Top+line.Bottom)/2, angle+math.Pi/2)
			}
			pieces := 1.0
			if line.Radius != 0 {
				pieces = math.Ceil(line.Width / 1.5)
			}
			c := Stroke{To: middle(-line.Width / 2), Radius: line.Size*(line.Top-line.Bottom)/2 + p.Looks.HaloWidth}
			for i := 1.0; i <= pieces; i++ {
				if c.From, c.To = c.To, middle(line.Width*(i/pieces-0.5)); !yield(c) {
					return
				}
			}
		}
	}
}
