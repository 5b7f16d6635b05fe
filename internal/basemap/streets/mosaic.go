package streets

import (
	"cmp"
	"context"
	"math"
	"slices"

	"github.com/paulmach/orb"
	"github.com/paulmach/orb/maptile"
	"golang.org/x/sync/errgroup"

	"github.com/orbitlabel/orbitlabel/internal/basemap/sheet"
	"github.com/orbitlabel/orbitlabel/internal/guard"
	"github.com/orbitlabel/orbitlabel/internal/projection"
)

const (
	// The zoom is the deepest at which a tile has at least this side on the page, in millimetres.
	// Tiles are made for screens, where they are twice or three times as large, but print can show finer detail.
	tileSide = 45
	// smallestSide is the least for a tileset that has no lower zoom.
	smallestSide = 6
	// mostTiles bounds the work of one figure. Only posters and polar views come near it.
	mostTiles = 256
	// standIns is how many zooms further up a tile may be that stands in for a missing one.
	standIns = 3
)

// A mosaic is the tiles of one view.
type mosaic struct {
	pieces  []piece
	gaps    bool // the pieces leave out some of the view, though maybe none of the disk
	coarser bool // some are stand-ins
}

// A piece is a box of the world, and the tile that it is drawn from.
type piece struct {
	box   orb.Bound
	known orb.Bound // the part of box in which a lack of shapes means empty land
	cell  cell
	tile  *tile
}

func (s *Source) zooms() (lowest, deepest int) {
	const deepestOfAll = 24
	if !s.set.ZoomsKnown {
		return max(0, min(s.set.MinZoom, 15)), 15
	}
	deepest = max(0, min(s.set.MaxZoom, deepestOfAll))
	return max(0, min(s.set.MinZoom, deepest)), deepest
}

// mosaic fetches the tiles that a view shows, and no others.
func (s *Source) mosaic(ctx context.Context, v tileView) (mosaic, error) {
	limit, err := s.limit(ctx)
	if err != nil {
		return mosaic{}, err
	}
	lowest, deepest := s.zooms()
	worldSide := 2 * math.Pi * projection.EarthRadius * math.Cos(v.view.Center()[1]*math.Pi/180) / v.scale
	zoom := int(max(0, min(math.Log2(max(1, worldSide/tileSide)), float64(deepest))))
	for zoom > 0 && v.countCells(zoom) > mostTiles {
		zoom--
	}
	if zoom < lowest {
		zoom = lowest
		if math.Ldexp(worldSide, -zoom) < smallestSide || v.countCells(zoom) > 4*mostTiles {
			return mosaic{gaps: true}, nil
		}
	}
	if !s.set.ZoomsKnown && zoom == deepest {
		if zoom, err = s.guessDeepest(ctx, v); err != nil {
			return mosaic{}, err
		}
	}
	return s.gather(ctx, v, zoom, limit)
}

// guessDeepest chooses between zooms 14 and 15 for a server that does not say where its tiles end,
// and avoids asking for tiles that its schema does not have.
func (s *Source) guessDeepest(ctx context.Context, v tileView) (int, error) {
	c := cellAt(toWorld(v.view.Center()), 15)
	parent, err := s.tiles.get(ctx, c.parent().tile())
	if err != nil || parent != nil && parent.schema != nil && parent.schema.deepest < 15 {
		return 14, err
	}
	t, err := s.tiles.get(ctx, c.tile())
	if t == nil && parent != nil {
		return 14, err
	}
	return 15, err
}

func (s *Source) gather(ctx context.Context, v tileView, zoom int, limit *orb.Bound) (mosaic, error) {
	var m mosaic
	var wanted []maptile.Tile
	for c, box := range v.cells(zoom) {
		known := box
		if limit != nil {
			known = intersect(box, sheet.Shift(*limit, float64(c.x>>zoom)))
		}
		m.gaps = m.gaps || known != box
		if area(known) > 0 {
			m.pieces, wanted = append(m.pieces, piece{box: box, known: known, cell: c}), append(wanted, c.tile())
		}
	}
	errs := make([]error, len(m.pieces)) // in order, so that a figure always fails in the same words
	var group errgroup.Group
	group.SetLimit(4)
	for i := range m.pieces {
		group.Go(func() error {
			m.pieces[i], errs[i] = guard.Call(ctx, func() (piece, error) { return s.fill(ctx, m.pieces[i], limit == nil) })
			return errs[i]
		})
	}
	if group.Wait() != nil {
		return mosaic{}, cmp.Or(errs...)
	}
	if err := s.set.CheckAccess(ctx, wanted); err != nil {
		return mosaic{}, err
	}
	m.pieces = slices.DeleteFunc(m.pieces, func(p piece) bool { return p.tile == nil })
	m.gaps = m.gaps || len(m.pieces) < len(wanted)
	m.coarser = slices.ContainsFunc(m.pieces, func(p piece) bool { return p.cell.zoom < zoom })
	return m, nil
}

// fill finds a piece's tile. If that is missing, a whole tile of a lower zoom may stand in.
func (s *Source) fill(ctx context.Context, p piece, whole bool) (piece, error) {
	var err error
	if p.tile, err = s.tiles.get(ctx, p.cell.tile()); err != nil || p.tile != nil || !whole {
		return p, err
	}
	lowest, _ := s.zooms()
	for c := p.cell.parent(); c.zoom >= max(lowest, p.cell.zoom-standIns); c = c.parent() {
		t, err := s.tiles.get(ctx, c.tile())
		if err != nil {
			return p, err
		}
		if t != nil && t.shows(c.local(p.box)) {
			p.cell, p.tile = c, t
			break
		}
	}
	return p, nil
}
