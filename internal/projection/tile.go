package projection

import (
	"math"

	"github.com/paulmach/orb"
	"github.com/paulmach/orb/maptile"
)

// Tile returns the view of the circle through a tile's corners. In another
// projection than Mercator it has the same centre and just holds the tile.
func Tile(kind Kind, t maptile.Tile) View {
	v := newView(kind, inTile(t, 0.5, 0.5), 1)
	return v.reaching(tileEdge(v.kind, t))
}

// TileAt returns the tile that holds a place. Longitude 180 is in the last
// column, and latitudes past MaxMercatorLat are in the first or last row.
func TileAt(p orb.Point, z maptile.Zoom) maptile.Tile {
	n := tilesAcross(z)
	index := func(share float64) uint32 { return uint32(max(0, min(share*n, n-1))) }
	return maptile.New(index(p[0]/360+0.5), index(0.5-northing(p[1])/(2*math.Pi)), z)
}

// Outline returns the edge of a tile in the disk, closed and anticlockwise.
func (v View) Outline(t maptile.Tile) orb.Ring {
	// Take the copy of the whole tile that is nearest to the centre.
	shift := 360 * math.Round((v.center[0]-inTile(t, 0.5, 0.5)[0])/360)
	edge := tileEdge(v.kind, t)
	for i, p := range edge {
		edge[i] = v.Unrolled(orb.Point{p[0] + shift, p[1]})
	}
	return edge
}

// tileEdge returns places around a tile, enough to follow its sides in a projection.
func tileEdge(kind Kind, t maptile.Tile) orb.Ring {
	steps := 1
	if kind != Mercator {
		steps = max(2, 256>>(t.Z/2*2))
	}
	corners := [...]orb.Point{{0, 1}, {1, 1}, {1, 0}, {0, 0}, {0, 1}}
	edge := make(orb.Ring, 0, 4*steps+1)
	for i, from := range corners[:4] {
		to := corners[i+1]
		for step := range steps {
			f := float64(step) / float64(steps)
			edge = append(edge, inTile(t, from[0]+f*(to[0]-from[0]), from[1]+f*(to[1]-from[1])))
		}
	}
	return append(edge, edge[0])
}

// inTile returns the place at the given shares of a tile's width and height,
// from its north-west corner.
func inTile(t maptile.Tile, right, down float64) orb.Point {
	n := tilesAcross(t.Z)
	x, y := (float64(t.X)+right)/n, (float64(t.Y)+down)/n
	return orb.Point{360*x - 180, latitude(math.Pi * (1 - 2*y))}
}

func tilesAcross(z maptile.Zoom) float64 { return float64(uint64(1) << z) }
