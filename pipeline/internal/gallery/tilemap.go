package gallery

import (
	"fmt"
	"math"

	"github.com/paulmach/orb"
)

// tileMap is the clickable map. Its places are in Web Mercator, as shares of the world's width from
// the north-west corner.
type tileMap struct {
	// Columns has, for each column of each zoom: the zoom, x, and for each tile its y less that of the last.
	Columns [][]int `json:"columns"`
	// Split says that tiles of all zooms make one map, as after --split. Otherwise each zoom has every point.
	Split    bool      `json:"split,omitempty"`
	Bounds   orb.Bound `json:"bounds"`
	Backdrop backdrop  `json:"backdrop"`
}

// tileIndex collects the figures that are tiles.
type tileIndex struct {
	columns [][]int
	lastY   int
	zooms   []zoomLevel
}

type zoomLevel struct {
	zoom   int
	bounds orb.Bound
}

func (t *tileIndex) add(id string) {
	var zoom, x, y int
	if _, err := fmt.Sscanf(id, "%d/%d/%d", &zoom, &x, &y); err != nil {
		return // the figure is no tile
	}
	if n := len(t.columns); n == 0 || t.columns[n-1][0] != zoom || t.columns[n-1][1] != x {
		t.columns, t.lastY = append(t.columns, []int{zoom, x}), 0
	}
	column := &t.columns[len(t.columns)-1]
	*column, t.lastY = append(*column, y-t.lastY), y

	corner := func(x, y int) orb.Point {
		return orb.Point{math.Ldexp(float64(x), -zoom), math.Ldexp(float64(y), -zoom)}
	}
	bounds := orb.Bound{Min: corner(x, y), Max: corner(x+1, y+1)}
	if n := len(t.zooms); n == 0 || t.zooms[n-1].zoom != zoom {
		t.zooms = append(t.zooms, zoomLevel{zoom: zoom, bounds: bounds})
	}
	level := &t.zooms[len(t.zooms)-1]
	level.bounds = level.bounds.Union(bounds)
}

// lastHasAncestor reports whether the last tile lies in one of the first zoom, or is one.
func (t *tileIndex) lastHasAncestor() bool {
	last, first := t.columns[len(t.columns)-1], t.zooms[0].zoom
	wantX, wantY := last[1]>>(last[0]-first), t.lastY>>(last[0]-first)
	for _, column := range t.columns {
		if column[0] != first || column[1] != wantX {
			continue
		}
		y := 0
		for _, step := range column[2:] {
			if y += step; y == wantY {
				return true
			}
		}
	}
	return false
}

// tileMap returns nil if there are no tiles.
func (t *tileIndex) tileMap() *tileMap {
	if len(t.zooms) == 0 {
		return nil
	}
	deepest := t.zooms[len(t.zooms)-1]
	m := &tileMap{Columns: t.columns, Bounds: deepest.bounds}
	m.Split = !t.lastHasAncestor()
	if m.Split {
		for _, level := range t.zooms {
			m.Bounds = m.Bounds.Union(level.bounds)
		}
	}
	m.Backdrop = newBackdrop(m.Bounds, deepest.zoom)
	return m
}
