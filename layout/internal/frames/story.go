package frames

import (
	"fmt"
	"maps"
	"slices"
	"strings"

	"github.com/paulmach/orb"

	"github.com/orbitlabel/orbitlabel/config"
	"github.com/orbitlabel/orbitlabel/ingest"
	"github.com/orbitlabel/orbitlabel/internal/projection"
)

// Staging is what a job's --frame and --inset ask for.
type Staging struct {
	Frame *Area // if it is one

	job                *config.Job
	labelled           bool // the frame fits the labelled rows
	farInsets, ofCrowd bool
	insets             []Area
}

// NewStaging finds the places that a job's --frame and --inset name.
func NewStaging(job *config.Job) (Staging, error) {
	s := Staging{job: job, farInsets: true}
	switch frame := job.Figures.Frame; keyword(frame) {
	case "", config.Auto, config.FrameAll:
	case config.FrameLabelled:
		s.labelled = true
	default:
		area, err := FindArea(frame, job)
		if err != nil {
			return s, fmt.Errorf("%w: --frame: %w", ingest.ErrSettings, err)
		}
		s.Frame = &area
	}
	for _, inset := range job.Page.Insets {
		switch keyword(inset) {
		case config.None:
			s.farInsets = false
		case config.Auto:
			s.ofCrowd = true
		default:
			area, err := FindArea(inset, job)
			if err != nil {
				return s, fmt.Errorf("%w: --inset: %w", ingest.ErrSettings, err)
			}
			s.insets = append(s.insets, area)
		}
	}
	return s, nil
}

// MayChange reports whether [Story.View] can differ from the view that a frame has of its own.
func (s Staging) MayChange(own View) bool {
	return s.labelled || s.Frame != nil || s.ofCrowd || len(s.insets) > 0 || s.farInsets && len(own.far) > 0
}

// Story is a frame whose labels are chosen.
type Story struct {
	Staging
	Of             Frame
	Rows, Labelled []Row   // by priority
	Radius         float64 // of the disk, in millimetres
	// Cover tells which points of the unit disk are filled by places, and which are land.
	Cover func(View) (places, land func(orb.Point) bool)
}

// View returns the view that is drawn, with its insets, given the one in which the labels were chosen.
func (s Story) View(v View) (_ View, warnings []string) {
	if !s.MayChange(v) || s.Of.Tile != nil {
		return v, nil
	}
	if s.labelled && len(s.Labelled) > 0 {
		near := s.Labelled
		if hasShape(near[0]) && s.farInsets {
			near = nearRows(near, s.job.Figures.Planar())
		}
		v = fit(s.job.Figures, near, s.Rows, s.Of.Previous)
	}
	v = s.pointed(v)
	v, warnings = s.withInsets(v)
	if s.Crops() || len(v.Insets) > 0 {
		v.Partial = true
		for r := range s.Of.Rows() {
			if v.loses(r) {
				v.Unseen++
			}
		}
	}
	return v, append(warnings, s.doubt(v)...)
}

// doubt warns of a frame that misses the story.
func (s Story) doubt(v View) []string {
	switch frame := s.job.Figures.Frame; {
	case s.Frame == nil:
	case !slices.ContainsFunc(s.Rows, func(r Row) bool { return holds(v.View, r) }):
		return []string{fmt.Sprintf("--frame %s holds none of the rows; if that name has several meanings, give a code such as US-GA", frame)}
	case 3*len(v.far) > 2*len(s.Labelled):
		return []string{fmt.Sprintf("--frame %s leaves most labels pointing off the map; to label only the rows in it, keep those with --bbox or --where", frame)}
	}
	return nil
}

// Crops reports whether the user chose a frame that need not hold all rows.
func (s Staging) Crops() bool { return s.labelled || s.Frame != nil }

// pointed returns a view with its pointers. A cropped map has them only for labels, or they would line its rim.
func (s Story) pointed(v View) View {
	if s.Crops() {
		v.pointAt(slices.Values(s.Labelled))
		v.moved = map[int32]orb.Point{}
		for _, r := range s.Labelled {
			if at, ok := v.visiblePart(r); ok {
				v.moved[r.Index] = at
				delete(v.far, r.Index)
			}
		}
	} else if v.far != nil {
		v.pointAt(s.Of.Rows())
	}
	return v
}

// withInsets gives a view its insets. It shrinks a map that is fitted to its rows, until there is room
// for those of far places.
func (s Story) withInsets(v View) (best View, warnings []string) {
	wishes, fewest := s.wishes(v), -1
	if len(wishes) == 0 {
		return v, nil
	}
	for _, wider := range []float64{1, 1.07, 1.14, 1.22, 1.3} {
		try := v
		if wider > 1 {
			try.View = v.Widened(wider)
			try = s.pointed(try)
		}
		try, unplaced := s.place(try, wishes)
		if fewest < 0 || len(unplaced) < fewest {
			best, fewest, warnings = try, len(unplaced), nil
			for _, w := range unplaced {
				if !w.optional {
					warnings = append(warnings, w.noRoom())
				}
			}
		}
		if s.Frame != nil || v.Kind().Interrupted() || !slices.ContainsFunc(unplaced, func(w wish) bool { return len(w.far) > 0 }) {
			break
		}
	}
	s.moveIn(&best)
	return best, warnings
}

// moveIn moves the labelled rows that an inset shows into it, and takes away the pointers of all that it shows.
func (s Story) moveIn(v *View) {
	moved := map[int32]orb.Point{}
	maps.Copy(moved, v.moved)
	v.far, v.moved = maps.Clone(v.far), moved
	for _, inset := range slices.Backward(v.Insets) { // the first has the last word
		for _, r := range s.Labelled {
			if at := inset.Project(r.Point()); length(at) <= pointerRadius {
				v.moved[r.Index] = orb.Point{inset.At[0] + inset.Radius*at[0], inset.At[1] + inset.Radius*at[1]}
			}
		}
		for _, r := range s.Rows {
			if holds(inset.View, r) {
				delete(v.far, r.Index)
			}
		}
	}
}

// holds reports whether a row lies well inside a view.
func holds(v projection.View, r Row) bool { return length(v.Project(r.Point())) <= pointerRadius }

// keyword returns a setting as it is compared with words such as "auto".
func keyword(text string) string { return strings.ToLower(strings.TrimSpace(text)) }

// Captions returns the names of the insets that the user asked for.
func (s Staging) Captions() (text string) {
	for _, area := range s.insets {
		text += area.Name
	}
	return text
}
