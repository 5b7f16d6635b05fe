//go:build unix

package processtest

import (
	"fmt"
	"math/rand/v2"
	"path/filepath"
	"strings"
	"testing"

	"github.com/orbitlabel/orbitlabel/pipeline/internal/fixture"
)

// mixedTowns has what moves a layout off its usual path: a cluster, twins, a far row, names of all
// lengths, values of all sizes, a row with no name and one with no place.
func mixedTowns() string {
	random := rand.New(rand.NewPCG(3, 4))
	rows := "name,lon,lat,region,people\nTwin A,9,46,r0,10\nTwin B,9,46,r0,0\nFar away,-150,20,r1,500000\n,9.5,46.5,r2,5\nNowhere,,,r0,1\n"
	for i := range 90 {
		spread := 0.05 + float64(i%3)*2
		rows += fmt.Sprintf("Town %s%d,%.4f,%.4f,r%d,%d\n", strings.Repeat("n", i%7*2), i,
			9+spread*random.NormFloat64(), 46+spread*random.NormFloat64(), i%4, 1+1_000_000/(1+i*i))
	}
	return rows
}

// A release that can run one of these jobs must accept our result.
var releasedJobs = []string{
	"",
	"--max-labels 1",
	"--max-labels 4 --sizes uniform",
	"--max-labels 90 --priority people",
	"--max-labels 8 --leader orbital-radial",
	"--max-labels 8 --ports free",
	"--max-labels 8 --ports shared",
	"--max-labels 3 --order input",
	"--max-labels 8 --ports center --clearance 0",
	"--max-labels 6 --candidates 24",
	"--value people",
	"--value people --max-labels 5 --order value --leader orbital-radial",
	"--value people --labels text --max-labels 10 --color-by region --theme dark",
	"--value people --group-by region --max-labels 10 --atlas --page A5 --bleed 3mm",
	"--zoom 2-3 --max-labels 8 --where people>200",
	"--split --max-labels 12 --bbox 9.2,40,20,50",
	"--center 9,46 --radius 100km --max-labels 8 --theme mono --svg-text live",
	"--projection planar --max-labels 8 --label {name}/{region}",
	"--projection mercator --max-labels 8 --page 80mm --format png --dpi 20",
	"--value people --other --max-labels 6 --show both",
	"--value people --text along --max-labels 12 --locale de --note Note",
	"--text radial --max-labels 60 --spacing auto --page 120mm",
	"--shade people --size-by people --highlight region=r1 --max-labels 8 --frame all",
	"--places countries --combine count --max-labels 3",
	"--places countries --shade people --combine mean --max-labels 5",
	"--places countries --value people --combine max --max-labels 2",
}

func TestEachBuildVerifiesTheOthersOutput(t *testing.T) {
	towns := fixture.Write(t, t.TempDir(), "towns.csv", mixedTowns())
	eachRelease(t, func(t *testing.T, old release) {
		for _, flags := range releasedJobs {
			t.Run(flags, func(t *testing.T) {
				compareOutput(t, old, with([]string{towns, "--effort", "fast"}, strings.Fields(flags)...))
			})
		}
		examples, _ := filepath.Glob(filepath.Join(old.source, "examples", "*", "*.yaml"))
		if len(examples) == 0 {
			t.Error("the release has no examples")
		}
		for _, example := range examples {
			t.Run(filepath.Base(example), func(t *testing.T) { compareOutput(t, old, []string{"--config", example}) })
		}
	})
}

func compareOutput(t *testing.T, old release, job []string) {
	before, out := t.TempDir(), t.TempDir()
	if !old.runs(t, with([]string{"render", "-o", before}, job...)...) {
		return
	}
	exits(t, 0, program, with([]string{"render", "-o", out}, job...)...)
	exits(t, 0, old.program, "verify", out)
	exits(t, 0, program, "verify", before)

	was, now := fixture.Manifest(t, before), fixture.Manifest(t, out)
	if len(now.Figures) != len(was.Figures) || now.Inputs[0] != was.Inputs[0] {
		t.Fatalf("%d figures of %+v have become %d of %+v", len(was.Figures), was.Inputs[0], len(now.Figures), now.Inputs[0])
	}
	for i, figure := range was.Figures {
		if got := now.Figures[i]; got.ID != figure.ID || got.Labelled < figure.Labelled {
			t.Errorf("%s with %d labels has become %s with %d", figure.ID, figure.Labelled, got.ID, got.Labelled)
		}
	}
}
