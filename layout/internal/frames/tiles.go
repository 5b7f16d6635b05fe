package frames

import (
	"cmp"
	"context"
	"fmt"
	"runtime"

	"github.com/paulmach/orb/maptile"
	"golang.org/x/sync/errgroup"

	"github.com/orbitlabel/orbitlabel/config"
	"github.com/orbitlabel/orbitlabel/internal/projection"
)

// tiles makes a frame of each XYZ tile that has rows.
type tiles Division

// divide walks down the tile pyramid a level at a time, and returns the tiles to draw.
//
// Quartering a tile rearranges its members in place, so every tile at every zoom is a stretch of
// one array, and many zooms take no more memory than one.
func (d tiles) divide(ctx context.Context, whole Frame) ([]Frame, error) {
	var zooms config.Zooms
	if d.Zoom != nil {
		zooms = *d.Zoom
	}
	if d.Split {
		zooms.Max = config.MaxZoom
	}
	leaves := make([]leaf, len(whole.members))
	for row := range whole.Rows() {
		tile := projection.TileAt(row.Point(), config.MaxZoom)
		leaves[row.Index] = leaf{tile.X, tile.Y}
	}

	var frames []Frame
	whole.Tile, whole.framing = &maptile.Tile{}, aroundTile(Projection(d.Figures))
	for zoom, level := 0, []Frame{whole}; ; zoom++ {
		if zoom >= zooms.Min {
			drawn := level
			if d.Split && zoom < zooms.Max {
				var err error
				if drawn, level, err = d.partitionCrowded(ctx, level); err != nil {
					return nil, err
				}
			}
			frames = append(frames, drawn...)
		}
		if zoom == zooms.Max {
			break
		}
		var next []Frame
		for _, frame := range level {
			next = appendQuarters(next, frame, leaves)
		}
		if err := ctx.Err(); err != nil {
			return nil, err
		}
		level = next
		if len(frames)+len(level) > d.Most {
			return nil, ErrTooMany
		}
	}
	for i, frame := range frames {
		frames[i].ID = fmt.Sprintf("%d/%d/%d", frame.Tile.Z, frame.Tile.X, frame.Tile.Y)
	}
	return frames, nil
}

// leaf is a feature's tile at the deepest zoom. Its bits give the tile at every other.
type leaf struct{ x, y uint32 }

// appendQuarters appends those of a tile's four children that have features.
func appendQuarters(frames []Frame, parent Frame, leaves []leaf) []Frame {
	bit := uint32(1) << (config.MaxZoom - parent.Tile.Z - 1)
	for dx, column := range halves(parent.members, func(i int32) bool { return leaves[i].x&bit == 0 }) {
		for dy, members := range halves(column, func(i int32) bool { return leaves[i].y&bit == 0 }) {
			if len(members) > 0 {
				child := maptile.New(2*parent.Tile.X+uint32(dx), 2*parent.Tile.Y+uint32(dy), parent.Tile.Z+1)
				frames = append(frames, Frame{framing: parent.framing, features: parent.features, members: members, Tile: &child})
			}
		}
	}
	return frames
}

// halves rearranges members into those for which first holds, and the rest.
func halves(members []int32, first func(int32) bool) [2][]int32 {
	cut := 0
	for i, member := range members {
		if first(member) {
			members[cut], members[i] = member, members[cut]
			cut++
		}
	}
	return [2][]int32{members[:cut], members[cut:]}
}

// partitionCrowded parts the tiles in which every name fits from those that must be split.
func (d tiles) partitionCrowded(ctx context.Context, tiles []Frame) (whole, crowded []Frame, err error) {
	fits := make([]bool, len(tiles))
	var group errgroup.Group
	group.SetLimit(cmp.Or(d.Jobs, runtime.GOMAXPROCS(0)))
	for i, tile := range tiles {
		group.Go(func() error {
			if err := ctx.Err(); err != nil {
				return err
			}
			fits[i] = !d.Crowded(tile)
			return nil
		})
	}
	if err := group.Wait(); err != nil {
		return nil, nil, err
	}
	for i, tile := range tiles {
		if fits[i] {
			whole = append(whole, tile)
		} else {
			crowded = append(crowded, tile)
		}
	}
	return whole, crowded, nil
}
