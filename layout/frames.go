package layout

import (
	"context"
	"errors"
	"fmt"
	"math"
	"sync"

	"github.com/orbitlabel/orbitlabel/ingest"
	"github.com/orbitlabel/orbitlabel/internal/address"
	"github.com/orbitlabel/orbitlabel/internal/guard"
	"github.com/orbitlabel/orbitlabel/internal/steady"
	"github.com/orbitlabel/orbitlabel/layout/internal/frames"
)

// Frame is the part of the data that one figure shows. [Composer.Frames] makes them.
type Frame struct {
	// ID names the figure, and is its path without an extension: "figure", "6/33/22" or "IT".
	ID string
	// Group is the value of the --group-by field, or the key of the subject of --each, or the name of a built-in one.
	Group string

	part    frames.Frame
	trained *trained
	digests func() []digest // of all the job's rows
}

// Len returns the number of features in the frame.
func (f Frame) Len() int { return f.part.Len() }

// After returns the frame of a figure that follows one of the previous edition, which may be nil. It is for
// package pipeline alone. A fingerprint does not cover the previous figure.
func (f Frame) After(previous *steady.Figure) Frame {
	f.part.Previous = previous
	return f
}

// Names returns what a frame can be found by without being composed: the name of its subject or group,
// and the labels of its first n rows by priority. It is for package pipeline alone.
func (f Frame) Names(n int) (subject string, labels []string) {
	if n > 0 {
		for _, row := range f.part.Leading(n) {
			labels = append(labels, row.Label)
		}
	}
	return nameOf(f.named()), labels
}

// named returns the frame's part of the data, under the names that a caller may have changed.
func (f Frame) named() frames.Frame {
	f.part.ID, f.part.Group = f.ID, f.Group
	return f.part
}

// Frames divides features among the job's figures, sorted by ID.
func (c *Composer) Frames(ctx context.Context, features []ingest.Feature) ([]Frame, error) {
	return c.ReadFrames(ctx, func(add func(ingest.Feature)) error {
		for _, f := range features {
			if err := checkFeature(f); err != nil {
				return err
			}
			add(f)
		}
		return nil
	})
}

// ReadFrames is [Composer.Frames] for features that are too many to hold in a slice. They are packed
// as read passes them to add, which suits [ingest.Options.Sink].
func (c *Composer) ReadFrames(ctx context.Context, read func(add func(ingest.Feature)) error) ([]Frame, error) {
	if read == nil {
		return c.Divide(ctx, nil)
	}
	return c.Divide(ctx, func(add, _ func(ingest.Feature)) error { return read(add) })
}

// Divide is [Composer.ReadFrames] for figures whose footers count the rows that read
// passes to leaveOut, which suits [ingest.Options.LeftOut].
func (c *Composer) Divide(ctx context.Context, read func(add, leaveOut func(ingest.Feature)) error) ([]Frame, error) {
	ctx = guard.Context(ctx)
	switch {
	case c.fonts == nil:
		return nil, errZeroComposer
	case read == nil:
		return nil, errors.New("there is no function to read the features")
	}
	division := frames.Division{
		Figures: c.job.Figures, Area: c.staging.Frame, Subjects: c.each.subjects, Language: c.job.Page.Locale, Where: c.job.Fields.Where,
		Jobs: c.job.Run.Jobs, Most: math.MaxInt,
	}
	omissions := frames.Omissions{Division: division}
	features, err := frames.Pack(func(add func(ingest.Feature)) error {
		switch fields := &c.job.Fields; {
		case fields.Lowest:
			return read(func(f ingest.Feature) { add(lowestFirst(fields, f)) }, omissions.Add)
		case fields.BothEnds:
			return read(func(f ingest.Feature) { add(farthestFirst(fields, f)) }, omissions.Add)
		}
		return read(add, omissions.Add)
	})
	if err != nil {
		return nil, err
	}
	if err := c.kind.check(features); err != nil {
		return nil, err
	}
	if features.Len() == 0 {
		return nil, errors.New("there are no features to draw")
	}
	undivided := sync.OnceValue(func() *trained { return c.train(features, nil) }) // only --split needs it
	division.Crowded = func(tile frames.Frame) bool { return crowded(&c.setup, undivided(), tile) }
	division.Most = mostFigures(memoryAtHand(), c.job.Run.Shard)
	parts, err := division.Divide(ctx, features)
	if errors.Is(err, frames.ErrTooMany) {
		return nil, tooManyFigures(division.Most)
	} else if err != nil {
		return nil, err
	}
	if len(parts) == 0 && c.job.Figures.Each != "" {
		return nil, fmt.Errorf("--each %s: no row lies in any of them; check the positions with orbitlabel inspect", address.Shown(c.job.Figures.Each))
	}
	if err := omissions.Assign(ctx, parts); err != nil {
		return nil, err
	}
	return c.framesOf(features, parts), nil
}

func (c *Composer) framesOf(features *frames.Table, parts []frames.Frame) []Frame {
	shared := c.train(features, parts)
	digests := sync.OnceValue(func() []digest { return c.digests(features, shared) })
	all := make([]Frame, len(parts))
	for i, part := range parts {
		all[i] = Frame{part.ID, part.Group, part, shared, digests}
	}
	return all
}

// crowded reports whether a feature that could have a label gets none.
func crowded(s *setup, t *trained, tile frames.Frame) (crowded bool) {
	// A tile that panics here is kept whole. It will panic again as a figure, and fail alone.
	defer func() { crowded = recover() == nil && crowded }()
	wanted, wantsLabel := 0, t.edits.wanting(s.kind)
	for row := range tile.Rows() {
		if wantsLabel(row) {
			wanted++
		}
		if wanted > s.job.Labels.Max {
			return true
		}
	}
	a, err := newSubject(s, t, tile).arrange()
	return err != nil || len(a.plan.Labels) < wanted
}
