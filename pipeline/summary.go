package pipeline

import (
	"time"

	"github.com/orbitlabel/orbitlabel/ingest"
	"github.com/orbitlabel/orbitlabel/pipeline/internal/manifest"
)

// Summary says what [Run] or [Merge] did. Beside an error, it says how far they came.
type Summary struct {
	Dir    string   // the output directory
	Files  []string // the main files in Dir: a lone figure's own, the atlas, the gallery, and any skipped rows
	DryRun bool     // nothing was written: Drawn and Pruned are what a real run would do

	Figures   int // in the job, or in its shard
	Drawn     int // by this run; for Merge, copied from other directories
	Unchanged int // already current, and not touched
	Failed    int
	Pruned    int // figures of earlier runs that no longer exist, and were removed
	Obsolete  int // such figures that were kept, because pruning was not asked for

	// Changes lists what a dry run would draw or remove, sorted by figure.
	Changes []Change
	// Difference compares the figures with the last edition's, if the job names that or asks for a report of changes.
	Difference *Difference

	Rows     int // in all inputs
	Skipped  int
	Filtered int
	Combined int // merged into another row

	// With --each, the rows that were kept and are in no figure, and those in more than one.
	InNone, InSeveral int

	// Places says how rows were matched to places, in a line for each input that has them. Merge leaves it empty.
	Places []string

	// Chosen lists what Figures.Auto chose, as arguments of the form --flag=value. Merge leaves it empty.
	Chosen []string
	// OtherNumbers lists the fields of numbers that it passed over, which the figures might show instead.
	OtherNumbers []string

	// These cover drawn and unchanged figures alike.
	Labelled   int
	Unlabelled int
	Moved      int     // labelled dots that are drawn over 1 mm from their places
	Far        int     // features that are drawn as pointers at the rim
	Solved     int     // figures that have labels
	Optimal    int     // those whose leaders are proven shortest
	LargestGap float64 // the most that a figure's leaders may exceed the shortest, as a fraction of their length
	NearMisses int     // leaders that pass too near another dot
	Warnings   int     // distinct warnings

	Reading time.Duration // reading the inputs and dividing them among figures
	Drawing time.Duration // checking and making the figures
	Elapsed time.Duration // in all
}

// Change is one thing that a dry run would do.
type Change struct {
	Figure string // its id
	Action string // "draw" or "remove"
	Reason string // such as "new", "changed" or "damaged"
}

func (s *Summary) countRows(meta metadata) {
	if meta.Each != nil {
		s.InNone, s.InSeveral = meta.Each.InNone, meta.Each.InSeveral
	}
	for _, in := range meta.Inputs {
		s.Rows += in.Rows
		s.Skipped += in.Skipped
		s.Filtered += in.Filtered
		s.Combined += in.Combined
	}
}

func (s *Summary) describePlaces(inputs []ingest.Input) {
	for _, in := range inputs {
		switch {
		case in.Places == "":
		case len(inputs) > 1:
			s.Places = append(s.Places, in.Name+": "+in.Places)
		default:
			s.Places = append(s.Places, in.Places)
		}
	}
}

func (s *Summary) countLabels(figure manifest.Figure) {
	s.Labelled += figure.Labelled
	s.Unlabelled += figure.Unlabelled
	s.Moved += figure.Moved
	s.Far += figure.Far
	if figure.Labelled == 0 {
		return
	}
	s.Solved++
	s.NearMisses += figure.Leaders.NearMisses
	if leaders := figure.Leaders; leaders.Status == "optimal" {
		s.Optimal++
	} else if leaders.Length > 0 {
		s.LargestGap = max(s.LargestGap, 1-leaders.LowerBound/leaders.Length)
	}
}
