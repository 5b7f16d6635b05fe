package main

import (
	"bytes"
	"encoding/json"
	"strings"
	"testing"
	"testing/synctest"
	"time"

	"github.com/orbitlabel/orbitlabel/config"
)

func TestTextLines(t *testing.T) {
	for opts, want := range map[config.Run]string{
		{}:            "read\nwarning: odd\nerror: broken\n",
		{Quiet: true}: "warning: odd\nerror: broken\n",
	} {
		var out bytes.Buffer
		log := newConsole(&out, opts).log
		log.Info("read", "rows", 3)
		log.With("figure", "IT").Warn("odd")
		log.Error("broken")
		if out.String() != want {
			t.Errorf("%+v: got %q, want %q", opts, &out, want)
		}
	}
}

func TestEscape(t *testing.T) {
	const plain = `Zürich "القاهرة" C:\data` + " mi\u200cx"
	for text, want := range map[string]string{
		plain:              plain,
		"a\nerror: forged": `a\nerror: forged`,
		"\x1b[2J\u009b\r":  `\x1b[2J\u009b\r`,
		"\u202egpj\u2028":  `\u202egpj\u2028`,
		"caf\xe9":          `caf\xe9`,
	} {
		if got := escapeControls(text); got != want {
			t.Errorf("got %q, want %q", got, want)
		}
	}
}

func TestProgressOffATerminalIsAnOccasionalLine(t *testing.T) {
	synctest.Test(t, func(t *testing.T) {
		var out bytes.Buffer
		c := newConsole(&out, config.Run{LogFormat: config.LogJSON})
		for done := range 26 {
			c.progress(done, 25)
			time.Sleep(time.Second)
		}
		var shown []int
		for line := range strings.Lines(out.String()) {
			var record struct{ Done, Total int }
			if err := json.Unmarshal([]byte(line), &record); err != nil || record.Total != 25 {
				t.Fatalf("%q: %v", line, err)
			}
			shown = append(shown, record.Done)
		}
		if len(shown) != 2 || shown[0] != 10 || shown[1] != 20 {
			t.Errorf("progress was logged at %v, want 10 and 20", shown)
		}
	})
}

// screen returns what a terminal shows after output in which \r goes back to the start of the line.
func screen(output string) string {
	var lines []string
	for line := range strings.SplitSeq(output, "\n") {
		var cells []rune
		for part := range strings.SplitSeq(line, "\r") {
			over := []rune(part)
			cells = append(over, cells[min(len(over), len(cells)):]...)
		}
		lines = append(lines, strings.TrimRight(string(cells), " "))
	}
	return strings.Join(lines, "\n")
}

func TestBarMakesWayForMessagesAndLeavesNoTrace(t *testing.T) {
	synctest.Test(t, func(t *testing.T) {
		var out bytes.Buffer
		c := newConsole(&out, config.Run{})
		c.showsBar = true
		c.progress(0, 4)
		c.log.Warn("odd")
		time.Sleep(time.Second)
		c.progress(1, 4)
		if got := screen(out.String()); !strings.HasPrefix(got, "warning: odd\nfigures") || !strings.Contains(got, "1/4") {
			t.Errorf("during the run, the screen is %q", got)
		}
		c.progress(4, 4)
		if got := screen(out.String()); got != "warning: odd\n" {
			t.Errorf("after the run, the screen is %q", got)
		}
	})
}
