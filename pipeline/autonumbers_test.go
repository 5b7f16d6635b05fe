package pipeline

import (
	"fmt"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"github.com/orbitlabel/orbitlabel/pipeline/internal/fixture"
)

func TestAutoNamesTheNumberThatItGuessedAndListsTheOthers(t *testing.T) {
	rows := byCountry("country,area,licensed_clinics,staffed_beds", func(i int, c string) string { return fmt.Sprintf("%s,%d,%d,%d", c, 90*i, 3*i, 7*i) })
	summary := runAuto(t, autoJob(t, fixture.Write(t, t.TempDir(), "betten.csv", rows)), Options{})
	if !slices.Contains(summary.Chosen, "--title=Licensed clinics") || !slices.Equal(summary.OtherNumbers, []string{"area", "staffed_beds"}) || summary.Warnings > 0 {
		t.Errorf("chose %q over %q, with %d warnings", summary.Chosen, summary.OtherNumbers, summary.Warnings)
	}
	summary = runAuto(t, autoJob(t, fixture.Write(t, t.TempDir(), "beds.csv", rows)), Options{})
	wantChosen(t, summary.Chosen, "--shade=staffed_beds", "--title")
}

func TestAutoRanksPointsByACountUnderAnyHeading(t *testing.T) {
	for want, number := range map[bool]func(int) int{true: func(i int) int { return 9000 / (i + 1) }, false: func(i int) int { return 100 + 7*i }} {
		job := autoJob(t, autoInput(t, scattered("name,kavijat", 60, func(i int) string { return fmt.Sprintf("%s,%d", invented(i), number(i)) })))
		job.Run.DryRun = true
		if chosen := runAuto(t, job, Options{}).Chosen; slices.Contains(chosen, "--priority=kavijat") != want {
			t.Errorf("chose %q of numbers such as %d and %d", chosen, number(0), number(59))
		}
	}
}

func TestAutoDoesNotSayThatTheHighestAreLabelledIfTheyHaveNoNames(t *testing.T) {
	job := autoJob(t, autoInput(t, scattered("name,population", 60, func(i int) string { return fmt.Sprintf("%s,%d", invented(i), 100+7*i) })+"9,47,,90000\n"))
	job.Run.DryRun = true
	wantChosen(t, runAuto(t, job, Options{}).Chosen, "--priority=population", "--subtitle --note")
}

func TestAutoLabelsBothEndsOfDivergingShades(t *testing.T) {
	rows := "state,change\n"
	for i, state := range strings.Fields("AL AZ AR CA CO CT DE FL GA ID IL IN IA KS KY LA ME MD MA MI MN MS MO MT NE NV NH NJ NM NY NC ND OH OK OR PA RI SC SD TN TX") {
		rows += fmt.Sprintf("US-%s,%d\n", state, 3*i-61)
	}
	for _, c := range []struct{ given, with, without string }{
		{with: "Alabama Texas", without: "Minnesota"},
		{given: "--shade=change --shade-mid=50", with: "Alabama", without: "Texas"},
		{given: "--both-ends=false", with: "Texas", without: "Alabama"},
	} {
		job := autoJob(t, autoInput(t, rows), strings.Fields(c.given)...)
		runAuto(t, job, Options{})
		svg, err := os.ReadFile(filepath.Join(job.Output.Dir, "figure.svg"))
		if err != nil {
			t.Fatal(err)
		}
		labels, _, _ := strings.Cut(string(svg), "</desc>")
		for name := range strings.FieldsSeq(c.with + " " + c.without) {
			if strings.Contains(labels, name) != strings.Contains(c.with, name) {
				t.Errorf("%q: want labels for %s, and none for %s", c.given, c.with, c.without)
			}
		}
	}
}
