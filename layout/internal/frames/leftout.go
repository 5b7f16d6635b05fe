package frames

import (
	"context"
	"math"

	"github.com/paulmach/orb"
	"github.com/paulmach/orb/maptile"

	"github.com/orbitlabel/orbitlabel/config"
	"github.com/orbitlabel/orbitlabel/ingest"
	"github.com/orbitlabel/orbitlabel/internal/projection"
)

// LeftOut is the rows that belong in a figure, and are not in it.
type LeftOut struct {
	Rows  int
	Value float64 // the sum of those that are known, or NaN if one is negative

	// Misnamed says that a row names a place that was not found, so any place may lack its rows.
	Misnamed bool
}

func (l LeftOut) plus(value float64) LeftOut {
	l.Rows++
	if value < 0 {
		l.Value = math.NaN()
	} else if value > 0 {
		l.Value = min(l.Value+value, math.MaxFloat64)
	}
	return l
}

// Omissions gathers the rows that a job leaves out, until its frames are known.
type Omissions struct {
	Division Division

	misnamed map[string]bool // by group
	byGroup  map[string]LeftOut
	located  []omission
	placed   []ingest.Feature // under --each
}

type omission struct {
	leaf
	value float64
}

// Add counts a row. One that has no position belongs to no tile or subject.
func (o *Omissions) Add(f ingest.Feature) {
	if f.Label != "" && math.IsNaN(f.Lon) {
		if o.misnamed == nil {
			o.misnamed = map[string]bool{}
		}
		o.misnamed[f.Group] = true
	}
	switch {
	case o.Division.Each != "":
		if !math.IsNaN(f.Lon) {
			o.placed = append(o.placed, f)
		}
	case !o.Division.Tiled():
		if o.byGroup == nil {
			o.byGroup = map[string]LeftOut{}
		}
		o.byGroup[f.Group] = o.byGroup[f.Group].plus(f.Value)
	case !math.IsNaN(f.Lon) && math.Abs(f.Lat) <= projection.MaxMercatorLat:
		tile := projection.TileAt(orb.Point{f.Lon, f.Lat}, config.MaxZoom)
		o.located = append(o.located, omission{leaf{tile.X, tile.Y}, f.Value})
	}
}

// Assign tells each frame what is left out of it.
func (o *Omissions) Assign(ctx context.Context, frames []Frame) error {
	if len(o.placed) > 0 {
		return o.assignToSubjects(ctx, frames)
	}
	tiles, deepest := map[maptile.Tile]*Frame{}, maptile.Zoom(0)
	for i, f := range frames {
		frames[i].LeftOut = o.byGroup[f.Group]
		frames[i].LeftOut.Misnamed = o.misnamed[f.Group]
		if len(o.located) > 0 {
			tiles[*f.Tile], deepest = &frames[i], max(deepest, f.Tile.Z)
		}
	}
	for _, row := range o.located {
		for zoom := range deepest + 1 {
			up := config.MaxZoom - zoom
			if f := tiles[maptile.New(row.x>>up, row.y>>up, zoom)]; f != nil {
				f.LeftOut = f.LeftOut.plus(row.value)
			}
		}
	}
	return nil
}

// assignToSubjects divides the rows that are left out as the others were.
func (o *Omissions) assignToSubjects(ctx context.Context, frames []Frame) error {
	rows, _ := Pack(func(add func(ingest.Feature)) error {
		for _, f := range o.placed {
			add(f)
		}
		return nil
	})
	parts, err := o.Division.Divide(ctx, rows)
	byID := map[string]LeftOut{}
	for _, part := range parts {
		for r := range part.rowsAt(part.InInputOrder()) {
			byID[part.ID] = byID[part.ID].plus(r.Value)
		}
	}
	for i, f := range frames {
		frames[i].LeftOut = byID[f.ID]
	}
	return err
}
