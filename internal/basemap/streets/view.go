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

// A tileView is a view as tiles see it.
type tileView struct {
	view  projection.View
	scale float64     // metres on the ground to a millimetre on the page
	reach float64     // how far out lines are wanted: a road just outside the disk shows its edge
	boxes []orb.Bound // of the world; together they hold all that is in view
}

func newTileView(view projection.View, radius float64) tileView {
	const halfRoad = 10 // metres
	v := tileView{view: view, scale: view.Scale() / radius, reach: 1 + min(0.1, halfRoad/view.Scale())}
	box := boundToWorld(view.Bound())
	box = box.Pad((v.reach - 1) * (box.Max[1] - box.Min[1]) / 2)

	// Only Mercator repeats the world. Other views end just short of where they are cut.
	center, half := toWorld(view.Center()), 0.5-1e-6
	if view.Kind() == projection.Mercator {
		half = 8
	}
	box = intersect(box, orb.Bound{Min: orb.Point{center[0] - half, 0}, Max: orb.Point{center[0] + half, 1}})
	v.boxes = []orb.Bound{box}
	if view.Kind() == projection.Azimuthal && box.Max[0]-box.Min[0] > 0.99 {
		// The antipode is drawn as a whole circle, so shapes must keep clear of it.
		const notch = 0.004
		antipode := 1 - center[1]
		south, beside, north := box, box, box
		south.Max[1], north.Min[1] = antipode-notch, antipode+notch
		beside.Min, beside.Max = orb.Point{box.Min[0] + notch, south.Max[1]}, orb.Point{box.Max[0] - notch, north.Min[1]}
		v.boxes = []orb.Bound{intersect(box, south), intersect(box, beside), intersect(box, north)}
	}
	v.boxes = slices.DeleteFunc(v.boxes, func(b orb.Bound) bool { return !(area(b) > 0) })
	return v
}

func (v tileView) project(world orb.Point) orb.Point { return v.view.Unrolled(fromWorld(world)) }

func (v tileView) local() bool { return v.view.Scale() < localRadius }

func (v tileView) countCells(zoom int) (total float64) {
	for _, box := range v.boxes {
		_, _, count := cellRange(box, zoom)
		total += count
	}
	return total
}

// cells yields the cells in view, each with the part of it that is.
func (v tileView) cells(zoom int) iter.Seq2[cell, orb.Bound] {
	return func(yield func(cell, orb.Bound) bool) {
		for _, box := range v.boxes {
			first, last, _ := cellRange(box, zoom)
			for y := first.y; y <= last.y; y++ {
				for x := first.x; x <= last.x; x++ {
					c := cell{zoom, x, y}
					if part := intersect(box, c.bound()); area(part) > 0 && v.meets(part) && !yield(c, part) {
						return
					}
				}
			}
		}
	}
}

// meets reports whether a box may reach into the disk. Those in the corners of a view do not.
func (v tileView) meets(box orb.Bound) bool {
	if !v.local() {
		return true
	}
	center := toWorld(v.view.Center())
	nearest := orb.Point{max(box.Min[0], min(center[0], box.Max[0])), max(box.Min[1], min(center[1], box.Max[1]))}
	return planar.Distance(v.project(nearest), orb.Point{}) < v.reach+0.1*v.view.Scale()/localRadius
}

// A coverage counts points all over the disk.
type coverage struct {
	covered int
	missing int // though a tile could cover them
	beyond  int // near a pole, or off the world
}

func (v tileView) coverage(m mosaic) (c coverage) {
	if !m.gaps && v.local() && len(m.pieces) > 0 && math.Abs(v.view.Center()[1]) < 80 {
		return coverage{covered: 1}
	}
	const rings = 20
	for ring := 1; ring <= rings; ring++ {
		radius, points := 0.998*float64(ring)/rings, 8*ring
		for i := range points {
			sin, cos := math.Sincos(2 * math.Pi * float64(i) / float64(points))
			p := orb.Point{radius * cos, radius * sin}
			place := v.view.Unproject(p)
			world := toWorld(place)
			onWorld := math.Abs(place[1]) < projection.MaxMercatorLat && planar.Distance(v.view.Unrolled(place), p) < 1e-3
			switch {
			case !onWorld || !slices.ContainsFunc(v.boxes, func(b orb.Bound) bool { return b.Contains(world) }):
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
