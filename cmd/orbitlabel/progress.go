package main

import (
	"fmt"
	"time"

	"github.com/schollz/progressbar/v3"

	"github.com/orbitlabel/orbitlabel/internal/english"
)

const (
	barInterval  = 100 * time.Millisecond
	lineInterval = 10 * time.Second
)

// Progress shows how many figures are done: as a bar on a terminal, elsewhere as an occasional log line.
func (c *console) Progress(done, total int) {
	switch {
	case done == total:
		c.EndProgress()
	case c.showsBar:
		c.moveBar(done, total)
	case done == 0:
		c.lastLine = time.Now()
	case time.Since(c.lastLine) >= lineInterval:
		c.lastLine = time.Now()
		message := fmt.Sprintf("%s of %s done", english.Number(done), english.Count(total, "figure"))
		c.Log.Info(message, "done", done, "total", total)
	}
}

// EndProgress takes the bar off the screen.
func (c *console) EndProgress() {
	c.mu.Lock()
	defer c.mu.Unlock()
	if c.bar != nil {
		_ = c.bar.Clear() // a bar is not worth failing for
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
		_ = c.bar.Set(done) // a bar is not worth failing for
	}
}
