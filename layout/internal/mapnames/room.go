package mapnames

import (
	"iter"
	"math"

	"github.com/tdewolff/canvas"

	"github.com/orbitlabel/orbitlabel/internal/scene"
)

// gridSide is the number of a room's cells across the disk.
const gridSide = 24

// A room records what is taken of a disk. A grid finds what lies near a place.
type room struct {
	disk    scene.Disk
	last    [gridSide * gridSide]int32 // for each cell, its latest entry, counted from 1
	entries []entry
	strokes []scene.Stroke
}

// An entry lists a stroke in a cell, and leads to that cell's previous entry.
type entry struct{ stroke, previous int32 }

// newRoom cuts long strokes up, since the box around a slanting leader covers many cells that it misses.
func newRoom(disk scene.Disk, taken []scene.Stroke) *room {
	r := &room{disk: disk, entries: make([]entry, 0, 4*len(taken)), strokes: make([]scene.Stroke, 0, 3*len(taken)/2)}
	for _, c := range taken {
		pieces := 1 + math.Floor(min(gridSide, c.To.Sub(c.From).Length()/disk.Radius*gridSide/4))
		for i := range int(pieces) {
			r.add(scene.Stroke{From: c.From.Interpolate(c.To, float64(i)/pieces), To: c.From.Interpolate(c.To, float64(i+1)/pieces), Radius: c.Radius})
		}
	}
	return r
}

// cells yields those that the box around a stroke overlaps.
func (r *room) cells(c scene.Stroke, gap float64) iter.Seq[int] {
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

func (r *room) add(c scene.Stroke) {
	for cell := range r.cells(c, 0) {
		r.entries = append(r.entries, entry{int32(len(r.strokes)), r.last[cell]})
		r.last[cell] = int32(len(r.entries))
	}
	r.strokes = append(r.strokes, c)
}

// meets reports whether anything lies within a gap of a stroke.
func (r *room) meets(c scene.Stroke, gap float64) bool {
	for cell := range r.cells(c, gap) {
		for i := r.last[cell]; i > 0; i = r.entries[i-1].previous {
			if c.Meets(r.strokes[r.entries[i-1].stroke], gap) {
				return true
			}
		}
	}
	return false
}

// strokesOf yields strokes that cover lines of a name and their halo.
func (p *placer) strokesOf(lines []scene.Line) iter.Seq[scene.Stroke] {
	return func(yield func(scene.Stroke) bool) {
		for _, line := range lines {
			middle := func(x float64) canvas.Point {
				at, angle := line.At(x)
				return scene.Polar(at, line.Size*(line.Top+line.Bottom)/2, angle+math.Pi/2)
			}
			pieces := 1.0
			if line.Radius != 0 {
				pieces = math.Ceil(line.Width / 1.5)
			}
			c := scene.Stroke{To: middle(-line.Width / 2), Radius: line.Size*(line.Top-line.Bottom)/2 + p.Looks.HaloWidth}
			for i := 1.0; i <= pieces; i++ {
				if c.From, c.To = c.To, middle(line.Width*(i/pieces-0.5)); !yield(c) {
					return
				}
			}
		}
	}
}
