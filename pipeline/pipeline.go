// Package pipeline runs a job: it reads the inputs, makes the figures concurrently, and keeps an
// output directory in step with them.
//
// Runs are repeatable, incremental and safe to kill. The same inputs, settings and fonts give the
// same bytes; a figure is drawn again only if something that shapes it changed, or its files are
// damaged; and every file appears whole or not at all.
package pipeline

import (
	"errors"
	"io"
	"log/slog"
	"time"
)

// Errors that callers can tell apart with [errors.Is]. After either, nothing has been written.
var (
	// ErrSettings marks a job that is wrong in itself, such as one that names an unknown field.
	ErrSettings = errors.New("wrong settings")
	// ErrInput marks an input that is unreadable, has no usable row, or has too many skipped rows.
	ErrInput = errors.New("unusable input")
)

// Options connects a run to its surroundings. The zero value is silent.
type Options struct {
	// Logger receives the chosen columns, skipped rows, warnings and failed figures.
	Logger *slog.Logger
	// Progress is called with done = 0 once the figures are known, then after each figure.
	// Calls never overlap.
	Progress func(done, total int)
	// Stdin is read for the input "-".
	Stdin io.Reader
}

// Summary says what [Run] or [Merge] did. Beside an error, it says how far they came.
type Summary struct {
	Dir    string   // the output directory
	Files  []string // the main files in Dir: the gallery, the atlas, and a lone figure's own
	DryRun bool     // nothing was written: Drawn and Pruned are what a real run would do

	Figures   int // in the job, or in its shard
	Drawn     int // by this run; for Merge, copied from other directories
	Unchanged int // already current, and not touched
	Failed    int
	Pruned    int // figures of earlier runs that no longer exist, and were removed
	Obsolete  int // such figures that were kept, because pruning was not asked for

	// Changes lists what a dry run would draw or remove, sorted by figure.
	Changes []Change

	Rows     int // in all inputs
	Skipped  int
	Filtered int

	// These cover drawn and unchanged figures alike.
	Labelled   int
	Unlabelled int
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

// Report says what [Verify] found.
type Report struct {
	Figures   int // in the manifest
	Files     int // whose bytes were checked
	Labelings int // whose geometry was checked
	Faults    []Fault
}

// Fault is one thing that is wrong in an output directory.
type Fault struct {
	Path    string // relative to the directory, with forward slashes
	Problem string
}

// String returns the fault as one line.
func (f Fault) String() string { return f.Path + ": " + f.Problem }
