package pipeline

import (
	"fmt"
	"strings"
	"testing"
)

func TestAutoNamesAllOfACountrysRegionsIfNothingRanksThem(t *testing.T) {
	rows := "prefecture\n"
	for i := range 47 {
		rows += fmt.Sprintf("JP-%02d\n", i+1)
	}
	if summary := runAuto(t, autoJob(t, autoInput(t, rows)), Options{}); summary.Labelled != 47 {
		t.Errorf("%d labels, want 47", summary.Labelled)
	}
}

func TestAutoNamesThePlaceThatIsThereTwiceInAYear(t *testing.T) {
	rows := "prefecture,year,rate\n"
	for i := range 60 {
		rows += fmt.Sprintf("JP-%02d,%d,%d.5\n", i/2+1, 2021+i%2, 3*i)
	}
	_, err := Run(t.Context(), autoJob(t, autoInput(t, rows+"JP-13,2022,1.5\n")), Options{})
	if err == nil || !strings.Contains(err.Error(), "Tokyo has more than one row") {
		t.Errorf("got %v, want a refusal that names Tokyo", err)
	}
}

func TestTheWholeOfACountryIsNoMissingRegion(t *testing.T) {
	s := runAuto(t, autoJob(t, autoInput(t, "Bundesland,Quote\nBayern,3\nHessen,9\nSachsen,5\nBremen,1\nBundesgebiet,4\n")), Options{})
	if s.Skipped != 0 || s.Filtered != 1 {
		t.Errorf("skipped %d rows and filtered out %d, want 0 and 1", s.Skipped, s.Filtered)
	}
}
