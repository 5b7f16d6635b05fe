package pipeline

import (
	"fmt"
	"strings"
	"testing"
)

func byCity(cities string) string {
	text := "city,visits\n"
	for i, city := range strings.Fields(cities) {
		text += fmt.Sprintf("%s,%d\n", city, 7*i+3)
	}
	return text
}

func TestAutoKeepsToTheCountryOfTheTownsThatAreBeyondDoubt(t *testing.T) {
	const spanish = "Madrid Bilbao Vigo Gijón Alicante Barcelona Valencia"
	job := autoJob(t, autoInput(t, byCity(spanish)))
	job.Run.DryRun = true
	summary := runAuto(t, job, Options{})
	if wantChosen(t, summary.Chosen, "--within=ES --places=towns", ""); summary.Skipped != 0 {
		t.Errorf("skipped %d rows", summary.Skipped)
	}

	job.Inputs = []string{autoInput(t, byCity(spanish+" Caracas"))}
	wantChosen(t, runAuto(t, job, Options{}).Chosen, "", "--within --places")
}

func TestCitiesWithinACountryAreProvincesOnlyIfNoneIsLost(t *testing.T) {
	const capitals = "Madrid Barcelona Valencia Sevilla Zaragoza"
	for _, c := range []struct {
		cities, given, want string
		skipped             int
	}{
		{cities: capitals + " Bilbao Vigo", want: "towns"},
		{cities: capitals, want: "subregions"},
		{cities: capitals + " Bilbao Vigo Cantabria", want: "subregions", skipped: 2},
		{cities: capitals + " Bilbao Vigo", given: "--places=regions", want: "subregions", skipped: 2},
	} {
		job := autoJob(t, autoInput(t, byCity(c.cities)), strings.Fields("--within=ES "+c.given)...)
		job.Figures.Auto, job.Run.DryRun = false, true
		if s := runAuto(t, job, Options{}); !strings.HasPrefix(s.Places[0], c.want) || s.Skipped != c.skipped {
			t.Errorf("%s %s: read %q and skipped %d, want %s and %d", c.cities, c.given, s.Places, s.Skipped, c.want, c.skipped)
		}
	}
}
