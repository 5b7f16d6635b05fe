package pipeline

import (
	"fmt"
	"os"
	"path/filepath"
	"regexp"
	"strconv"
	"strings"
	"testing"

	"github.com/orbitlabel/orbitlabel/pipeline/internal/fixture"
)

func TestAutoShowsTheNumberThatRanksPoints(t *testing.T) {
	skewed := func(i int) string { return fmt.Sprintf("%s,%d", invented(i), 900_000/(i+1)) }
	even := func(i int) string { return fmt.Sprintf("%s,%d", invented(i), 2000+7*i) }
	for name, c := range map[string]struct{ rows, given, with, without string }{
		"amounts":     {rows: scattered("name,population", 60, skewed), with: "--size-by=population --show=value --labels=text", without: "--shade"},
		"levels":      {rows: scattered("name,elevation", 60, even), with: "--shade=elevation", without: "--size-by --value"},
		"very many":   {rows: scattered("name,population", 2100, skewed), with: "--show=value", without: "--size-by --shade"},
		"own colours": {rows: scattered("name,elevation", 60, even), given: "--color-by=", with: "--show=value", without: "--shade"},
		"a watch":     {rows: scattered("name,population", 60, skewed), given: "--bare=true", with: "--priority", without: "--size-by --value"},
	} {
		t.Run(name, func(t *testing.T) {
			job := autoJob(t, autoInput(t, c.rows), strings.Fields(c.given)...)
			job.Run.DryRun = true
			wantChosen(t, runAuto(t, job, Options{}).Chosen, c.with, c.without)
		})
	}
}

func TestAutoSpacesRankedLabelsNoWiderThanTheirLeadersNeed(t *testing.T) {
	rows := "lon,lat,name,rank\n"
	for i := range 60 { // the first twenty stand in pairs round the rim, 7 mm apart
		corner := [][2]float64{{0, 4}, {2.4, 3.2}, {3.8, 1.2}, {3.8, -1.2}, {2.4, -3.2}, {0, -4}, {-2.4, -3.2}, {-3.8, -1.2}, {-3.8, 1.2}, {-2.4, 3.2}}[i/2%10]
		reach := 1 - 0.1*float64(i%2) - 0.3*float64(i/20)
		rows += fmt.Sprintf("%.2f,%.2f,%s,%d\n", 20+reach*corner[0], reach*corner[1], invented(i), i+1)
	}
	job := autoJob(t, autoInput(t, rows))
	job.Run.DryRun = true
	wantChosen(t, runAuto(t, job, Options{}).Chosen, "--spacing=3mm", "")
}

func TestAutoEnlargesOnlyACrowdOfManyOfTheLabels(t *testing.T) {
	const crowd = "Rhode Island,Connecticut,Massachusetts,New Jersey,New Hampshire,Vermont,"
	for others, want := range map[string]bool{
		"Oregon,Texas,Florida": true,
		"Oregon,Texas,Florida,Utah,Iowa,Nevada,Montana,Kansas,Alabama": false,
	} {
		rows := "state,rate\n"
		for i, state := range strings.Split(crowd+others, ",") {
			rows += fmt.Sprintf("%s,%d.5\n", state, 40-2*i)
		}
		job := autoJob(t, autoInput(t, rows))
		job.Run.DryRun = true
		if chosen := runAuto(t, job, Options{}).Chosen; strings.Contains(strings.Join(chosen, " "), "--inset") != want {
			t.Errorf("beside %s it chose %q", others, chosen)
		}
	}
}

func TestAutoCutsNoNamesShortOnANarrowPage(t *testing.T) {
	rows := scattered("name,passengers", 30, func(i int) string { return fmt.Sprintf("%s International Airfield,%d", invented(i), 500+9*i) })
	job := autoJob(t, autoInput(t, rows), "--page=84mm")
	job.Run.DryRun = true
	wantChosen(t, runAuto(t, job, Options{}).Chosen, "--max-labels", "--text")
}

func TestATitleKeepsTheCapitalsOfARegion(t *testing.T) {
	job := autoJob(t, fixture.Write(t, t.TempDir(), "north-dakota-central-wells.csv", plants(3)))
	runAuto(t, job, Options{})
	if got, want := fixture.Manifest(t, job.Output.Dir).Figures[0].Title, "North Dakota central wells"; got != want {
		t.Errorf("the title is %q, want %q", got, want)
	}
}

func TestAutoLeavesADonutOfPointsItsOwnSubtitle(t *testing.T) {
	job := autoJob(t, autoInput(t, plants(60)), "--value=capacity_mw")
	job.Run.DryRun = true
	wantChosen(t, runAuto(t, job, Options{}).Chosen, "--max-labels", "--subtitle --note")
}

func TestAPointedRouteIsWiderThanAtRest(t *testing.T) {
	job := autoJob(t, autoInput(t, "name,wkt\nRidge,\"LINESTRING(7 46,7.5 46.4,8 46.2)\"\n"))
	runAuto(t, job, Options{})
	svg, err := os.ReadFile(filepath.Join(job.Output.Dir, "figure.svg"))
	if err != nil {
		t.Fatal(err)
	}
	width := func(pattern string) (mm float64) {
		if match := regexp.MustCompile(pattern + `[^>]* stroke-width="([\d.]+)"`).FindSubmatch(svg); match != nil {
			mm, _ = strconv.ParseFloat(string(match[1]), 64)
		}
		return mm
	}
	if rest, lit := width(`stroke="#c9361c"`), width(`</g></g><use xlink:href`); rest == 0 || lit <= rest {
		t.Errorf("the route is %v wide, and %v when pointed at", rest, lit)
	}
}
