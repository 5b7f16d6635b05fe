// Package pipeline runs a job: it reads the inputs, makes the figures concurrently, and keeps an
// output directory in step with them. [DrawFile] makes one file of one figure, and [Draw] makes one
// figure of features in memory, with no files.
//
// Runs are repeatable, incremental and safe to kill. The same inputs, settings and fonts give the
// same bytes; a figure is drawn again only if something that shapes it changed, or its files are
// damaged; and every file appears whole or not at all.
package pipeline

import (
	"errors"
	"io"
	"log/slog"
)

// Errors that callers can tell apart with [errors.Is]. After either, nothing has been written.
var (
	// ErrSettings marks a job that is wrong in itself, such as one that names an unknown field,
	// or that would replace a file of someone else's.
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
	// Stdout gets the figure that [DrawFile] writes to the path "-".
	Stdout io.Writer
	// Overwrite is the setting of that name in [config.Run], for [Merge], which has no job.
	Overwrite bool
	// RunID is likewise. If it is set, Merge takes only the shards that ran with it.
	RunID string
}

// markedError gives an error one of the kinds above without changing its words.
type markedError struct{ kind, err error }

func (e markedError) Error() string   { return e.err.Error() }
func (e markedError) Unwrap() []error { return []error{e.kind, e.err} }
