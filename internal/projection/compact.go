package projection

import (
	_ "embed" // for the mesh
	"math"
	"strconv"
	"strings"
	"sync"

	"github.com/paulmach/orb"
	"github.com/paulmach/orb/planar"
)

// The compact projection has no formula. It is a cubic B-spline surface over a mesh whose vertices
// were moved, by the command in gen, to give the oceans' room to the land. It has one view only.

// The mesh of the compact projection, in degrees.
const (
	CompactCut = -169 // its western edge, which runs through the Bering Strait
	MeshStep   = 6    // the side of a cell
)

const (
	meshColumns, meshRows = 360 / MeshStep, 180 / MeshStep // of cells

	// compactScale is the median scale of land, in disk radii for a radian.
	compactScale = 0.52
)

// compactText has a line for each parallel from the south, with x and y for each meridian from the west.
//
//go:embed compact.txt
var compactText string

// controlNet is the mesh with one more vertex at each end of every line, which a B-spline needs in
// order to reach the mesh's edge.
type controlNet [meshRows + 3][meshColumns + 3]orb.Point

var compactNet = sync.OnceValue(func() *controlNet {
	net := new(controlNet)
	for i, word := range strings.Fields(compactText) {
		vertex := i / 2
		net[1+vertex/(meshColumns+1)][1+vertex%(meshColumns+1)][i%2], _ = strconv.ParseFloat(word, 64)
	}
	beyond := func(edge, inner orb.Point) orb.Point { return orb.Point{2*edge[0] - inner[0], 2*edge[1] - inner[1]} }
	for i := range net {
		row := &net[i]
		row[0], row[meshColumns+2] = beyond(row[1], row[2]), beyond(row[meshColumns+1], row[meshColumns])
	}
	for j := range net[0] {
		net[0][j], net[meshRows+2][j] = beyond(net[1][j], net[2][j]), beyond(net[meshRows+1][j], net[meshRows][j])
	}
	return net
})

func compactView() View {
	return View{kind: Compact, center: orb.Point{CompactCut + 180, 0}, radius: 1, cosLat: 1}
}

func compact(east, lat float64) (x, y float64) {
	net := compactNet()
	column, across := splineWeights((east+180)/MeshStep, meshColumns)
	row, up := splineWeights((lat+90)/MeshStep, meshRows)
	for i, v := range up {
		for j, u := range across {
			p := net[row+i][column+j]
			x, y = x+u*v*p[0], y+u*v*p[1]
		}
	}
	return x, y
}

// splineWeights returns the cell that holds a position, and the weights of the four vertices around it.
func splineWeights(position float64, cells int) (cell int, weights [4]float64) {
	cell = max(0, min(int(position), cells-1))
	t := position - float64(cell)
	s := 1 - t
	return cell, [4]float64{s * s * s / 6, (4 - 3*t*t*(1+s)) / 6, (4 - 3*s*s*(1+t)) / 6, t * t * t / 6}
}

// inverseCompact takes Newton's steps from the nearest vertex. For a point beyond the world's edge,
// it returns a place on that edge.
func inverseCompact(x, y float64) (east, lat float64) {
	const steps, nudge = 12, 1e-5
	net, nearest := compactNet(), math.Inf(1)
	for row := range meshRows + 1 {
		for column := range meshColumns + 1 {
			if d := planar.DistanceSquared(net[row+1][column+1], orb.Point{x, y}); d < nearest {
				nearest, east, lat = d, float64(column*MeshStep-180), float64(row*MeshStep-90)
			}
		}
	}
	for range steps {
		x0, y0 := compact(east, lat)
		x1, y1 := compact(east+nudge, lat)
		x2, y2 := compact(east, lat+nudge)
		a, b, c, d := x1-x0, x2-x0, y1-y0, y2-y0
		step := nudge / (a*d - b*c)
		east = max(-180, min(east+step*(d*(x-x0)-b*(y-y0)), 180))
		lat = max(-90, min(lat+step*(a*(y-y0)-c*(x-x0)), 90))
	}
	return east, lat
}

// RoomierCompact reports whether the compact projection would draw land larger than this view of
// van der Grinten's does. It does not if the view is fitted to a part of the world.
func (v View) RoomierCompact() bool {
	const median = 1.13 // of van der Grinten's scale on land
	return v.kind == VanDerGrinten && median/v.radius < compactScale
}
