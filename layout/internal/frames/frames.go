// Package frames decides which rows make a figure, and through which view they are seen.
package frames

import (
	"cmp"
	"context"
	"errors"
	"maps"
	"slices"

	"github.com/paulmach/orb/maptile"

	"github.com/orbitlabel/orbitlabel/config"
)

// ErrTooMany says that a job has more frames than its [Division] allows.
var ErrTooMany = errors.New("too many figures")

// Frame is the part of the data that one figure shows.
type Frame struct {
	ID    string
	Group string
	Tile  *maptile.Tile // if the figure is one

	LeftOut LeftOut

	features *Table  // of the whole job
	members  []int32 // indexes into features, in no order
}

// Division says how a job's features are divided among figures.
type Division struct {
	config.Figures
	// Crowded reports whether --split must quarter a tile. Up to Jobs calls run at once.
	Crowded func(Frame) bool
	Jobs    int
	// Most is the largest number of frames to make.
	Most int
}

// Divide returns the frames, sorted by ID.
func (d Division) Divide(ctx context.Context, features *Table) (frames []Frame, err error) {
	whole := Frame{ID: "figure", features: features, members: make([]int32, features.Len())}
	for i := range whole.members {
		whole.members[i] = int32(i)
	}
	switch {
	case d.Tiled():
		frames, err = d.tiles(ctx, whole)
	case d.GroupBy != "":
		frames, err = d.groups(whole)
	default:
		frames = []Frame{whole}
	}
	slices.SortFunc(frames, func(a, b Frame) int { return cmp.Compare(a.ID, b.ID) })
	return frames, err
}

func (d Division) groups(whole Frame) ([]Frame, error) {
	members := map[string][]int32{}
	for row := range whole.Rows() {
		members[row.Group] = append(members[row.Group], row.Index)
		if len(members) > d.Most {
			return nil, ErrTooMany
		}
	}
	values := slices.Sorted(maps.Keys(members))
	frames := make([]Frame, len(values))
	for i, stem := range fileStems(values) {
		frames[i] = Frame{ID: stem, Group: values[i], features: whole.features, members: members[values[i]]}
	}
	return frames, nil
}
