package pipeline

import (
	"fmt"
	"slices"
	"strings"
	"testing"

	"github.com/orbitlabel/orbitlabel/config"
	"github.com/orbitlabel/orbitlabel/pipeline/internal/fixture"
)

// drawnAuto returns the choices for an input, and its SVG.
func drawnAuto(t *testing.T, input string, flags ...string) (chosen []string, svg string) {
	t.Helper()
	job := autoJob(t, input, flags...)
	return runAuto(t, job, Options{}).Chosen, readOutput(t, job, "figure.svg")
}

// shapes returns a GeoJSON file of n lines or squares, side by side.
func shapes(t *testing.T, kind string, n int, properties func(i int) string) string {
	t.Helper()
	features := make([]string, n)
	for i := range features {
		x, y := 5+i%10, 44+i/10
		path := fmt.Sprintf("[[%d,%d],[%d.8,%[2]d],[%[1]d.8,%[2]d.8],[%[1]d,%[2]d.8],[%[1]d,%[2]d]]", x, y, x)
		if kind == "Polygon" {
			path = "[" + path + "]"
		}
		features[i] = fmt.Sprintf(`{"type":"Feature","properties":{%s},"geometry":{"type":%q,"coordinates":%s}}`, properties(i), kind, path)
	}
	return fixture.Write(t, t.TempDir(), "input.geojson", `{"type":"FeatureCollection","features":[`+strings.Join(features, ",")+"]}")
}

func TestOnlyChangesHaveAPlus(t *testing.T) {
	for heading, want := range map[string]bool{"Elevation (m)": false, "mag": false, "elevation_change": true, "growth": true} {
		input := autoInput(t, scattered("name,"+heading, 9, func(i int) string { return fmt.Sprintf("%s,%d", invented(i), 111*i-111) }))
		if _, svg := drawnAuto(t, input, "--shade="+heading); !strings.Contains(svg, "777") || strings.Contains(svg, "+777") != want {
			t.Errorf("%s: want 777, with a plus: %t", heading, want)
		}
	}
}

func TestAutoSaysThatUnrankedLabelsAreExamples(t *testing.T) {
	for rows, want := range map[int]bool{12: false, 80: true} {
		chosen, _ := drawnAuto(t, autoInput(t, scattered("name", rows, invented)))
		if slices.Contains(chosen, "--subtitle=The labels are examples, not a ranking") != want {
			t.Errorf("for %d rows, chose %q", rows, chosen)
		}
	}
}

func TestAutoLeavesOutFarRowsAtTheOrigin(t *testing.T) {
	rows := scattered("name", 12, invented) + "0,0,Nowhere\n"
	if _, svg := drawnAuto(t, autoInput(t, rows)); strings.Contains(svg, "Nowhere") || !strings.Contains(svg, "not shown: 1") {
		t.Error("the row at (0, 0) is shown, or is not counted")
	}
	chosen, _ := drawnAuto(t, autoInput(t, rows+"-0.2,5.5,Accra\n"))
	wantChosen(t, chosen, "", "--bbox --note")
}

func TestAutoColoursRoutesAsTheyAreNamed(t *testing.T) {
	const blue = "#1478c8"
	input := shapes(t, "LineString", 3, func(i int) string { return fmt.Sprintf(`"name":%q`, []string{"Blue Line", "Harbour", "Ring"}[i]) })
	chosen, svg := drawnAuto(t, input)
	if wantChosen(t, chosen, "--color-by=name", ""); !strings.Contains(svg, blue) {
		t.Error("the Blue Line is not blue")
	}
	job := autoJob(t, input)
	job.Style.Colors = map[string]config.Color{"Blue Line": {R: 1, G: 2, B: 99, A: 255}}
	if runAuto(t, job, Options{}); strings.Contains(readOutput(t, job, "figure.svg"), blue) {
		t.Error("the name overruled style.colors")
	}
}

func TestAutoPassesOverWhatMeansNothing(t *testing.T) {
	chosen, _ := drawnAuto(t, shapes(t, "Polygon", 60, func(i int) string {
		return fmt.Sprintf(`"name":%q,"AREA":%d.5,"TYPE_2":%q`, invented(i), i*37%50, []string{"County", "District"}[i%2])
	}))
	wantChosen(t, chosen, "", "--priority --color-by")
	chosen, _ = drawnAuto(t, autoInput(t, scattered("rownames,mag", 12, func(i int) string { return fmt.Sprintf("%d,4.%d", i+1, i*7%10) })))
	if !slices.Contains(chosen, "--label={lat}, {lon}") {
		t.Errorf("for numbered rows, chose %q", chosen)
	}
}

func TestTheRemedyForOneRepeatedPlaceWorks(t *testing.T) {
	rows := "country,year,score\n"
	for i, country := range slices.Concat(someCountries, strings.Fields("Peru Chile Japan Kenya Egypt India Nepal Ghana Cuba Peru")) {
		rows += fmt.Sprintf("%s,2020,%d.5\n%[1]s,2021,%[2]d.25\n", country, 3*i)
	}
	job := autoJob(t, autoInput(t, rows))
	_, err := Run(t.Context(), job, Options{})
	wantError(t, err, `--where "country!=Peru"`)
	wantError(t, err, `also give --where "year=2021"`)
	job.Fields.Where = []string{"country!=Peru", "year=2021"}
	wantChosen(t, runAuto(t, job, Options{}).Chosen, "--shade=score", "")
}

func TestTheRefusalOfDoubtfulPlacesNamesTheirColumn(t *testing.T) {
	rows := "Authority,loans\n"
	for i, name := range strings.Fields("Barnet Barnsley Bexley Bolton Brent Bromley Bury Camden Croydon Devon Dorset Ealing Enfield Essex Kent") {
		rows += fmt.Sprintf("%s,%d\n", name, 100+37*i)
	}
	input := autoInput(t, rows)
	_, err := Run(t.Context(), autoJob(t, input), Options{})
	wantError(t, err, `try --place "Authority"`)
	runAuto(t, autoJob(t, input, "--place=Authority"), Options{})
}
