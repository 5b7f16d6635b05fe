package main

import (
	"fmt"
	"io"
	"log/slog"
	"os"
	"sync"
	"time"

	"github.com/schollz/progressbar/v3"
	"golang.org/x/term"

	"github.com/orbitlabel/orbitlabel/config"
	"github.com/orbitlabel/orbitlabel/internal/english"
)

// console shares standard error between log messages and a progress bar. It is safe for concurrent
// use, but calls to [console.progress] must not overlap.
type console struct {
	log *slog.Logger

	showsBar bool
	lastLine time.Time // of progress, where there is no bar

	mu  sync.Mutex
	out io.Writer
	bar *progressbar.ProgressBar // nil unless it is on the screen
}

// newConsole returns a console that writes to out as the settings for the log say.
func newConsole(out io.Writer, run config.Run) *console {
	inJSON := run.LogFormat == config.LogJSON
	c := &console{out: out, showsBar: isTerminal(out) && !inJSON && !run.Quiet}
	level := slog.LevelInfo
	if run.Quiet {
		level = slog.LevelWarn
	}
	if inJSON {
		c.log = slog.New(slog.NewJSONHandler(c, &slog.HandlerOptions{Level: level}))
	} else {
		c.log = slog.New(textHandler{c, level})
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

const (
	barInterval  = 100 * time.Millisecond
	lineInterval = 10 * time.Second
)

// progress shows how many figures are done: as a bar on a terminal, elsewhere as an occasional log line.
func (c *console) progress(done, total int) {
	switch {
	case done == total:
		c.endProgress()
	case c.showsBar:
		c.moveBar(done, total)
	case done == 0:
		c.lastLine = time.Now()
	case time.Since(c.lastLine) >= lineInterval:
		c.lastLine = time.Now()
		message := fmt.Sprintf("%s of %s done", english.Number(done), english.Count(total, "figure"))
		c.log.Info(message, "done", done, "total", total)
	}
}

// endProgress takes the bar off the screen.
func (c *console) endProgress() {
	c.mu.Lock()
	defer c.mu.Unlock()
	if c.bar != nil {
		_ = c.bar.Clear() // a failure to draw the bar must not stop the run
		c.bar = nil
	}
}

func (c *console) moveBar(done, total int) {
	c.mu.Lock()
	defer c.mu.Unlock()
	if c.bar == nil {
		c.bar = progressbar.NewOptions(total,
			progressbar.OptionSetWriter(c.out),
			progressbar.OptionSetDescription("figures"),
			progressbar.OptionSetWidth(30),
			progressbar.OptionShowCount(),
			progressbar.OptionThrottle(barInterval),
			progressbar.OptionSetRenderBlankState(total > 1),
		)
	}
	if done > 0 {
		_ = c.bar.Set(done) // a failure to draw the bar must not stop the run
	}
}
