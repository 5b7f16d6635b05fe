// Package frames decides which rows make a figure, and through which view they are seen.
package frames

import (
	"cmp"
	"context"
	"errors"
	"maps"
	"slices"

	"github.com/paulmach/orb"
	"github.com/paulmach/orb/maptile"

	"github.com/orbitlabel/orbitlabel/config"
	"github.com/orbitlabel/orbitlabel/internal/steady"
)

// ErrTooMany says that a job has more frames than its [Division] allows.
var ErrTooMany = errors.New("too many figures")

// Frame is the part of the data that one figure shows.
type Frame struct {
	ID    string
	Group string
	Tile  *maptile.Tile // if the figure is one
	Alone bool          // it is the job's one figure, and not one of a set

	Subject *Subject // what the figure is about, if that is known
	LeftOut LeftOut

	Previous *steady.Figure // as the last edition has it, if the figure is to hold still

	framing  framing
	features *Table  // of the whole job
	members  []int32 // indexes into features, in no order
}

// Division says how a job's features are divided among figures.
type Division struct {
	config.Figures
	Area *Area // that --frame names, if it does
	// Subjects are those of the file that --each names.
	Subjects []*Subject
	Language string   // of places' names
	Where    []string // the tests that the rows have passed
	// Crowded reports whether --split must quarter a tile. Up to Jobs calls run at once.
	Crowded func(Frame) bool
	Jobs    int
	// Most is the largest number of frames to make.
	Most int
}

// A divider is one way to divide rows among frames. It gives each frame its ID, its rows and its framing.
type divider interface {
	divide(ctx context.Context, whole Frame) ([]Frame, error)
}

func (d Division) divider() divider {
	switch {
	case d.Tiled():
		return tiles(d)
	case d.GroupBy != "":
		return groups(d)
	case d.EachFile() != "":
		return eachSubject(d)
	case d.Each != "":
		return eachPlace(d)
	}
	return single(d)
}

// Divide returns the frames, sorted by ID.
func (d Division) Divide(ctx context.Context, features *Table) ([]Frame, error) {
	whole := Frame{features: features, members: make([]int32, features.Len())}
	for i := range whole.members {
		whole.members[i] = int32(i)
	}
	frames, err := d.divider().divide(ctx, whole)
	if d.Area != nil {
		view := fixed(d.Area.view(d.Figures))
		for i := range frames {
			frames[i].framing = view
		}
	}
	slices.SortFunc(frames, func(a, b Frame) int { return cmp.Compare(a.ID, b.ID) })
	return frames, err
}

// single makes one frame of all rows.
type single Division

func (d single) divide(_ context.Context, whole Frame) ([]Frame, error) {
	whole.ID, whole.Alone, whole.framing = "figure", true, framingFor(d.Figures)
	if c := d.Center; c != nil {
		whole.Subject = &Subject{Point: &orb.Point{c.Lon, c.Lat}, FromCenter: true}
	}
	return []Frame{whole}, nil
}

// groups makes a frame for each value of --group-by.
type groups Division

func (d groups) divide(_ context.Context, whole Frame) ([]Frame, error) {
	members := map[string][]int32{}
	for row := range whole.Rows() {
		members[row.Group] = append(members[row.Group], row.Index)
		if len(members) > d.Most {
			return nil, ErrTooMany
		}
	}
	values, framing := slices.Sorted(maps.Keys(members)), framingFor(d.Figures)
	frames := make([]Frame, len(values))
	for i, stem := range fileStems(values) {
		frames[i] = Frame{ID: stem, Group: values[i], framing: framing, features: whole.features, members: members[values[i]]}
	}
	d.findSubjects(frames)
	return frames, nil
}
