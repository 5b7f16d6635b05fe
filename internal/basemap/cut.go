package basemap

import (
	"github.com/paulmach/orb"

	"github.com/orbitlabel/orbitlabel/internal/projection"
)

// A world projection ends at a meridian to the west and to the east. What a ring does beyond that
// cut is replaced by a seam along it, which keeps every winding number inside, as in the clipping
// of Sutherland and Hodgman.

// A detour is the seam that stands for a stretch of a path beyond the cut.
type detour struct {
	from, to orb.Point
	open     bool
}

// Globe returns the outline of the world, or nil if the world covers the disk.
func (v View) Globe() []orb.Ring {
	switch {
	case v.Covered(1 - v.tolerance), v.Kind() == projection.Compact: // its sea runs on to the rim
		return nil
	case v.Kind() == projection.Azimuthal:
		return []orb.Ring{v.circle()}
	}
	world := orb.Bound{Min: orb.Point{-180, -90}, Max: orb.Point{180, 90}}
	world.Min[0], world.Max[0] = v.Cut()
	return NewLayer(world, false).In(v).Areas
}

func (v View) reachesCut(b orb.Bound, shift float64) bool {
	west, east := v.Cut()
	return b.Min[0]+shift < west || b.Max[0]+shift > east
}

// cutLine traces points that lie shift degrees to the east, as far as they are in the world.
func (t *tracer) cutLine(points []orb.Point, shift float64, seam bool) {
	west, east := t.Cut()
	for i, b := range points[1:] {
		a, b := orb.Point{points[i][0] + shift, points[i][1]}, orb.Point{b[0] + shift, b[1]}
		held := func(p orb.Point) orb.Point { // where the edge meets the cut, if p is beyond it
			lon := max(west, min(p[0], east))
			if lon == p[0] {
				return p
			}
			return orb.Point{lon, a[1] + (b[1]-a[1])*(lon-a[0])/(b[0]-a[0])}
		}
		if max(a[0], b[0]) < west || min(a[0], b[0]) > east {
			t.skirt(orb.Point{max(west, min(a[0], east)), a[1]}, b[1])
			continue
		}
		from, to := held(a), held(b)
		if from != a {
			t.skirt(orb.Point{from[0], a[1]}, from[1])
		}
		t.endDetour()
		t.seam = seam
		t.curve(t.vertex(from), t.vertex(to), 0)
		if to != b {
			t.skirt(to, b[1])
		}
	}
}

// skirt follows the cut from a place on it to a latitude.
func (t *tracer) skirt(from orb.Point, lat float64) {
	if !t.detour.open {
		t.detour = detour{from: from, open: true}
	}
	t.detour.to = orb.Point{from[0], lat}
}

// endDetour draws the seam of a ring. A line just breaks off.
func (t *tracer) endDetour() {
	if !t.detour.open {
		return
	}
	t.detour.open = false
	if !t.ring {
		t.drawing = false
		return
	}
	t.seam = true
	t.curve(t.vertex(t.detour.from), t.vertex(t.detour.to), 0)
}
