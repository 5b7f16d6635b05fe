package main

import (
	"io"
	"log/slog"
	"os"
	"sync"
	"time"

	"github.com/schollz/progressbar/v3"
	"golang.org/x/term"
)

// This file shares standard error between log messages and a progress bar.

// consoleOptions says who is reading.
type consoleOptions struct {
	JSON  bool // a program: one JSON record a line
	Quiet bool // someone who wants only warnings and errors
}

// console is safe for concurrent use, but calls to [console.Progress] must not overlap.
type console struct {
	Log *slog.Logger

	showsBar bool
	lastLine time.Time // of progress, where there is no bar

	mu  sync.Mutex
	out io.Writer
	bar *progressbar.ProgressBar // nil unless it is on the screen
}

// newConsole returns a console that writes to out.
func newConsole(out io.Writer, opts consoleOptions) *console {
	c := &console{out: out, showsBar: isTerminal(out) && !opts.JSON && !opts.Quiet}
	level := slog.LevelInfo
	if opts.Quiet {
		level = slog.LevelWarn
	}
	if opts.JSON {
		c.Log = slog.New(slog.NewJSONHandler(c, &slog.HandlerOptions{Level: level}))
	} else {
		c.Log = slog.New(textHandler{c, level})
	}
	return c
}

func isTerminal(w io.Writer) bool {
	file, ok := w.(*os.File)
	return ok && term.IsTerminal(int(file.Fd())) && os.Getenv("TERM") != "dumb"
}

// Write writes whole lines. It wipes the bar first, which comes back with its next step.
func (c *console) Write(lines []byte) (int, error) {
	c.mu.Lock()
	defer c.mu.Unlock()
	if c.bar != nil {
		_ = c.bar.Clear() // the write below reports the same failure
	}
	return c.out.Write(lines)
}
