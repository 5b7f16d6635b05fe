package pipeline

import (
	"slices"
	"testing"

	"github.com/orbitlabel/orbitlabel/config"
	"github.com/orbitlabel/orbitlabel/internal/testkit/figuretest"
)

func TestEditsKnowARegionAsTheFileSpellsIt(t *testing.T) {
	job := newJob(t, "")
	job.Inputs = []string{figuretest.Write(t, "states.csv", "state,n\nNJ,1\nNY,2\nDC,3\nGA,4\n")}
	job.Figures.GroupBy, job.Fields.Place, job.Fields.Within = "", "state", "US"
	job.Edits = map[string]config.Edit{"NJ": {Hide: true}, "GA": {Text: "Peach State"}, "washington dc": {Text: "The capital"}}
	_, log, err := runLogged(t, job)
	if err != nil {
		t.Fatal(err)
	}
	var texts []string
	for _, l := range decodeGeometry([]byte(readOutput(t, job, "figure.json"))).Labels {
		texts = append(texts, l.Text)
	}
	if slices.Sort(texts); !slices.Equal(texts, []string{"New York", "Peach State", "The capital"}) {
		t.Errorf("the labels are %q, and the log is %s", texts, log)
	}
}
