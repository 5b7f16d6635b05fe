package pipeline

import (
	"strings"
	"testing"

	"github.com/orbitlabel/orbitlabel/pipeline/internal/fixture"
)

func TestALineHasItsOwnColour(t *testing.T) {
	const file = "name,route_color,wkt\nGreen,00B140,\"LINESTRING(10 -1,10 1)\"\nPlain,,\"LINESTRING(10.5 -1,10.5 1)\"\n"
	job := eachJob(t, "lines.csv", file)
	mustRun(t, job)
	for id, want := range map[string]bool{"Green": true, "Plain": false} {
		if got := strings.Contains(readOutput(t, job, id+".svg"), "#00b140"); got != want {
			t.Errorf("%s is green: %t", id, got)
		}
	}
	job.Figures.Each = fixture.Write(t, t.TempDir(), "lines.csv", strings.Replace(file, "00B140", "teal", 1))
	if s := mustRun(t, job); s.Drawn != 1 || !strings.Contains(readOutput(t, job, "Green.svg"), "#008080") {
		t.Errorf("one line is now teal, and %d figures were drawn", s.Drawn)
	}
}

func TestEachWarnsOfAPrintedFieldThatIsBlank(t *testing.T) {
	job := eachJob(t, "stops.csv", "name,manager,phone,lon,lat\nWest,Ann,,10,0\nEast,,,10.01,0\n")
	job.Page.Subtitle = "Ask for {Manager}"
	mustRun(t, job)
	got := strings.Join(fixture.Manifest(t, job.Output.Dir).Warnings, "\n")
	if !strings.Contains(got, `{manager} is left blank in 1 figure, such as "East"`) || strings.Contains(got, "phone") {
		t.Errorf("got the warnings %q", got)
	}
}
