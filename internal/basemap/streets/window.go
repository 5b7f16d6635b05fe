package streets

import (
	"iter"
	"math"
	"slices"

	"github.com/paulmach/orb"
	"github.com/paulmach/orb/planar"

	"github.com/orbitlabel/orbitlabel/internal/projection"
)

// localRadius is the radius in metres up to which every projection is nearly a plain enlargement.
const localRadius = 200e3

// A window is a view as tiles see it.
type window struct {
	view  projection.View
	scale float64     // metres on the ground to a millimetre on the page
	reach float64     // how far out lines are wanted: a road just outside the disk shows its edge
	boxes []orb.Bound // of the world; together they hold all that is in view
}

func newWindow(view projection.View, radius float64) window {
	const halfRoad = 10 // metres
	w := window{view: view, scale: view.Scale() / radius, reach: 1 + min(0.1, halfRoad/view.Scale())}
	box := boundToWorld(view.Bound())
	box = box.Pad((w.reach - 1) * (box.Max[1] - box.Min[1]) / 2)

	// Only Mercator repeats the world. Other views end just short of where they are cut.
	center, half := toWorld(view.Center()), 0.5-1e-6
	if view.Kind() == projection.Mercator {
		half = 8
	}
	box = intersect(box, orb.Bound{Min: orb.Point{center[0] - half, 0}, Max: orb.Point{center[0] + half, 1}})
	w.boxes = []orb.Bound{box}
	if view.Kind() == projection.Azimuthal && box.Max[0]-box.Min[0] > 0.99 {
		// The antipode is drawn as a whole circle, so shapes must keep clear of it.
		const notch = 0.004
		antipode := 1 - center[1]
		south, beside, north := box, box, box
		south.Max[1], north.Min[1] = antipode-notch, antipode+notch
		beside.Min, beside.Max = orb.Point{box.Min[0] + notch, south.Max[1]}, orb.Point{box.Max[0] - notch, north.Min[1]}
		w.boxes = []orb.Bound{intersect(box, south), intersect(box, beside), intersect(box, north)}
	}
	w.boxes = slices.DeleteFunc(w.boxes, func(b orb.Bound) bool { return !(area(b) > 0) })
	return w
}

func (w window) project(world orb.Point) orb.Point { return w.view.Unrolled(fromWorld(world)) }

func (w window) local() bool { return w.view.Scale() < localRadius }

func (w window) countCells(zoom int) (total float64) {
	for _, box := range w.boxes {
		_, _, count := cellRange(box, zoom)
		total += count
	}
	return total
}

// cells yields the cells in view, each with the part of it that is.
func (w window) cells(zoom int) iter.Seq2[cell, orb.Bound] {
	return func(yield func(cell, orb.Bound) bool) {
		for _, box := range w.boxes {
			first, last, _ := cellRange(box, zoom)
			for y := first.y; y <= last.y; y++ {
				for x := first.x; x <= last.x; x++ {
					c := cell{zoom, x, y}
					if part := intersect(box, c.bound()); area(part) > 0 && w.meets(part) && !yield(c, part) {
						return
					}
				}
			}
		}
	}
}

// meets reports whether a box may reach into the disk. Those in the corners of a window do not.
func (w window) meets(box orb.Bound) bool {
	if !w.local() {
		return true
	}
	center := toWorld(w.view.Center())
	nearest := orb.Point{max(box.Min[0], min(center[0], box.Max[0])), max(box.Min[1], min(center[1], box.Max[1]))}
	return planar.Distance(w.project(nearest), orb.Point{}) < w.reach+0.1*w.view.Scale()/localRadius
}

// A coverage counts points all over the disk.
type coverage struct {
	covered int
	missing int // though a tile could cover them
	beyond  int // near a pole, or off the world
}

func (w window) coverage(m mosaic) (c coverage) {
	if !m.gaps && w.local() && len(m.pieces) > 0 && math.Abs(w.view.Center()[1]) < 80 {
		return coverage{covered: 1}
	}
	const rings = 20
	for ring := 1; ring <= rings; ring++ {
		radius, points := 0.998*float64(ring)/rings, 8*ring
		for i := range points {
			sin, cos := math.Sincos(2 * math.Pi * float64(i) / float64(points))
			p := orb.Point{radius * cos, radius * sin}
			place := w.view.Unproject(p)
			world := toWorld(place)
			onWorld := math.Abs(place[1]) < projection.MaxMercatorLat && planar.Distance(w.view.Unrolled(place), p) < 1e-3
			switch {
			case !onWorld || !slices.ContainsFunc(w.boxes, func(b orb.Bound) bool { return b.Contains(world) }):
				c.beyond++
			case slices.ContainsFunc(m.pieces, func(p piece) bool { return p.known.Contains(world) }):
				c.covered++
			default:
				c.missing++
			}
		}
	}
	return c
}
