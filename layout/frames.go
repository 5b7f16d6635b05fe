package layout

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"image/color"
	"maps"
	"slices"

	"github.com/paulmach/orb"
	"github.com/paulmach/orb/maptile"

	"github.com/orbitlabel/orbitlabel/ingest"
	"github.com/orbitlabel/orbitlabel/internal/projection"
	"github.com/orbitlabel/orbitlabel/layout/internal/filename"
)

// maxFrames is far more files than anyone means to ask for.
const maxFrames = 1_000_000

var errTooManyFrames = fmt.Errorf("the job has more than the limit of %d figures; "+
	"lower --zoom, group by a field with fewer values, or divide the job with --bbox", maxFrames)

// Frame is the part of the data that one figure shows.
type Frame struct {
	// ID names the figure, and is its path without an extension: "figure", "6/33/22" or "IT".
	ID string
	// Group is the value of the --group-by field.
	Group string

	data    *dataset
	members []int32 // indexes into data.features, in no order
	tile    *maptile.Tile
}

// dataset is what all frames of a job share.
type dataset struct {
	features []ingest.Feature
	colors   map[string]color.NRGBA // by category
}

// Len returns the number of features in the frame.
func (f Frame) Len() int { return len(f.members) }

// Frames divides features among the job's figures, sorted by ID. The frames keep features,
// which must not change afterwards.
func (c *Composer) Frames(ctx context.Context, features []ingest.Feature) ([]Frame, error) {
	if c.job.Donut() && !slices.ContainsFunc(features, func(f ingest.Feature) bool { return f.Value > 0 }) {
		return nil, fmt.Errorf("every value of %q is zero, so a donut has nothing to divide; "+
			"choose another --value, or use --labels text", c.job.Fields.Value)
	}
	if len(features) == 0 {
		return nil, errors.New("there are no features to draw")
	}
	whole := Frame{ID: "figure", data: &dataset{features, c.categoryColors(features)}, members: make([]int32, len(features))}
	for i := range whole.members {
		whole.members[i] = int32(i)
	}
	frames, err := []Frame{whole}, error(nil)
	if c.job.Figures.Tiled() {
		frames, err = c.tiles(ctx, whole)
	} else if c.job.Figures.GroupBy != "" {
		frames, err = groups(whole)
	}
	slices.SortFunc(frames, func(a, b Frame) int { return cmp.Compare(a.ID, b.ID) })
	return frames, err
}

func (c *Composer) categoryColors(features []ingest.Feature) map[string]color.NRGBA {
	if c.job.Fields.ColorBy == "" {
		return nil
	}
	counts := map[string]int{}
	for i := range features {
		counts[features[i].Category]++
	}
	return c.theme.Categories(counts)
}

func groups(whole Frame) ([]Frame, error) {
	members := map[string][]int32{}
	for _, i := range whole.members {
		group := whole.data.features[i].Group
		if members[group] = append(members[group], i); len(members) > maxFrames {
			return nil, errTooManyFrames
		}
	}
	values := slices.Sorted(maps.Keys(members))
	frames := make([]Frame, len(values))
	for i, stem := range filename.Stems(values) {
		frames[i] = Frame{ID: stem, Group: values[i], data: whole.data, members: members[values[i]]}
	}
	return frames, nil
}

// view returns the window through which a frame's features are seen.
func (c *Composer) view(f Frame, rows []row) projection.View {
	switch {
	case f.tile != nil:
		return projection.Tile(c.projection(), *f.tile)
	case c.job.Figures.Center != nil:
		return c.around(c.projection())
	}
	places := make([]orb.Point, len(rows))
	for i, r := range rows {
		places[i] = place(r.Feature)
	}
	return projection.Fit(c.projection(), places)
}

// row is a feature and its place in the input.
type row struct {
	*ingest.Feature
	index int32
}

// ranked returns the frame's features by falling priority, and otherwise in input order.
func (f Frame) ranked() []row {
	rows := make([]row, len(f.members))
	for i, index := range f.members {
		rows[i] = row{&f.data.features[index], index}
	}
	slices.SortFunc(rows, func(a, b row) int {
		return cmp.Or(cmp.Compare(b.Priority, a.Priority), cmp.Compare(a.index, b.index)) // NaN comes last
	})
	return rows
}
