package pipeline

import (
	"fmt"
	"strings"
	"testing"

	"github.com/orbitlabel/orbitlabel/config"
	"github.com/orbitlabel/orbitlabel/internal/testkit/figuretest"
	"github.com/orbitlabel/orbitlabel/pipeline/internal/fixture"
)

// At zoom 3 Ireland's tile shows part of France, whose row is in the tile to the east. Japan's shows neither.
func TestATileIsRedrawnOnlyIfItShowsTheChangeToAPlace(t *testing.T) {
	const table = "country,v,kind\nFrance,%s\nIreland,20,a\nJapan,30,b\n"
	const shade = "shade: v\nstyle: {shade-breaks: [15, 25]}"
	for _, test := range []struct {
		settings, france string
		drawn            int
	}{
		{"value: v", "11,a", 1},
		{"value: v", "0,a", 2},
		{shade, "11,a", 1},
		{shade, "28,a", 2},
		{shade, ",a", 2},
		{"color-by: kind\nstyle: {colors: {a: \"#ff0000\", b: \"#0000ff\"}}", "10,b", 2},
		{"highlight: kind=b", "10,b", 2},
	} {
		t.Run(strings.Fields(test.settings)[0]+test.france, func(t *testing.T) {
			dir := t.TempDir()
			job, err := config.Load(fixture.Write(t, dir, "job.yaml", "zoom: 3\nformat: svg\nbasemap: none\nplace: country\n"+test.settings))
			figuretest.Must(t, err)
			job = elsewhere(t, job)
			job.Inputs = []string{fixture.Write(t, dir, "table.csv", fmt.Sprintf(table, "10,a"))}
			mustRun(t, job)
			fixture.Write(t, dir, "table.csv", fmt.Sprintf(table, test.france))
			if summary := mustRun(t, job); summary.Drawn != test.drawn {
				t.Errorf("%d tiles were drawn, want %d", summary.Drawn, test.drawn)
			}
			wantFresh(t, job)
		})
	}
}
