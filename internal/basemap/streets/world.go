package streets

import (
	"math"

	"github.com/paulmach/orb"
	"github.com/paulmach/orb/maptile"

	"github.com/orbitlabel/orbitlabel/internal/projection"
)

// World coordinates put Web Mercator's square between 0 and 1, with y up. Past those, x goes on into
// the next copy of the world.

func toWorld(place orb.Point) orb.Point {
	lat := max(-projection.MaxMercatorLat, min(place[1], projection.MaxMercatorLat))
	return orb.Point{place[0]/360 + 0.5, math.Asinh(math.Tan(lat*math.Pi/180))/(2*math.Pi) + 0.5}
}

func fromWorld(p orb.Point) orb.Point {
	return orb.Point{360*p[0] - 180, math.Atan(math.Sinh(2*math.Pi*(p[1]-0.5))) * 180 / math.Pi}
}

func boundToWorld(b orb.Bound) orb.Bound { return orb.Bound{Min: toWorld(b.Min), Max: toWorld(b.Max)} }

func intersect(a, b orb.Bound) orb.Bound {
	return orb.Bound{
		Min: orb.Point{max(a.Min[0], b.Min[0]), max(a.Min[1], b.Min[1])},
		Max: orb.Point{min(a.Max[0], b.Max[0]), min(a.Max[1], b.Max[1])},
	}
}

func area(b orb.Bound) float64 { return max(0, b.Max[0]-b.Min[0]) * max(0, b.Max[1]-b.Min[1]) }

// A cell is a tile's square in one copy of the world. It counts from the south-west.
type cell struct{ zoom, x, y int }

func cellAt(p orb.Point, zoom int) cell {
	return cell{zoom, int(math.Floor(math.Ldexp(p[0], zoom))), max(0, min(int(math.Ldexp(p[1], zoom)), 1<<zoom-1))}
}

// cellRange returns the first and the last cell under a box, and how many there are.
func cellRange(b orb.Bound, zoom int) (first, last cell, count float64) {
	first, last = cellAt(b.Min, zoom), cellAt(b.Max, zoom)
	return first, last, float64(last.x-first.x+1) * float64(last.y-first.y+1)
}

func (c cell) tile() maptile.Tile {
	last := 1<<c.zoom - 1
	return maptile.New(uint32(c.x&last), uint32(last-c.y), maptile.Zoom(c.zoom))
}

func (c cell) parent() cell { return cell{c.zoom - 1, c.x >> 1, c.y >> 1} }

// toWorld takes a point of the cell's own square to the world.
func (c cell) toWorld(p orb.Point) orb.Point {
	return orb.Point{math.Ldexp(float64(c.x)+p[0], -c.zoom), math.Ldexp(float64(c.y)+p[1], -c.zoom)}
}

func (c cell) bound() orb.Bound {
	return orb.Bound{Min: c.toWorld(orb.Point{0, 0}), Max: c.toWorld(orb.Point{1, 1})}
}

// local takes a box of the world to the cell's own square.
func (c cell) local(b orb.Bound) orb.Bound {
	point := func(p orb.Point) orb.Point {
		return orb.Point{math.Ldexp(p[0], c.zoom) - float64(c.x), math.Ldexp(p[1], c.zoom) - float64(c.y)}
	}
	return orb.Bound{Min: point(b.Min), Max: point(b.Max)}
}
