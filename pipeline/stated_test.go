package pipeline

import (
	"encoding/json"
	"strings"
	"testing"

	"github.com/orbitlabel/orbitlabel/config"
	"github.com/orbitlabel/orbitlabel/internal/testkit/figuretest"
)

// loneJob returns a job that makes one figure of a file called my-shops.
func loneJob(t *testing.T, content string) config.Job {
	job := config.Default()
	job.Inputs, job.Page.Basemaps = []string{figuretest.Write(t, "my-shops.txt", content)}, []string{"none"}
	return elsewhere(t, job)
}

func titleOf(t *testing.T, job config.Job) string {
	mustRun(t, job)
	var manifest struct{ Figures []struct{ Title string } }
	figuretest.Must(t, json.Unmarshal([]byte(readOutput(t, job, "manifest.json")), &manifest))
	return manifest.Figures[0].Title
}

func TestAFileThatNamesItselfGivesTheTitle(t *testing.T) {
	const (
		rows      = "name,lat,lon\nA,47,8\nB,46,7\n"
		placemark = "<Placemark><name>A</name><Point><coordinates>8,47</coordinates></Point></Placemark>"
		waypoint  = `<wpt lat="47" lon="8"><name>A b</name></wpt>`
		features  = `"features":[{"type":"Feature","properties":{"name":"A b"},"geometry":{"type":"Point","coordinates":[8,47]}}]}`
	)
	for content, want := range map[string]string{
		"Bakeries of Bern,,\n\n" + rows:                              "Bakeries of Bern",
		"Bread by country,\ncountry,n\nFrance,1\nItaly,2\nSpain,3\n": "Bread by country",
		"Source: a survey\n" + rows:                                  "My shops",
		"Downloaded on 10 May\n" + rows:                              "My shops",
		"# made by hand\n" + rows:                                    "My shops",
		"Data set,Bakeries of Bern\n" + rows:                         "My shops",

		"<kml><Document><name>Good bread</name><Folder><name>Old town</name>" + placemark + "</Folder></Document></kml>": "Good bread",
		"<kml><Document><Folder><name>Old town</name>" + placemark + "</Folder></Document></kml>":                        "My shops",
		"<kml><Document><name>Untitled map</name>" + placemark + "</Document></kml>":                                     "My shops",
		"<kml><Document><name>my shops.kml</name>" + placemark + "</Document></kml>":                                     "My shops",

		"<gpx><metadata><name>A long walk</name><author><name>Jo Doe</name></author></metadata>" + waypoint + "</gpx>": "A long walk",
		"<gpx><metadata><author><name>Jo Doe</name></author></metadata>" + waypoint + "</gpx>":                         "My shops",
		"<gpx><name>A short walk</name>" + waypoint + "</gpx>":                                                         "A short walk",

		`{"type":"FeatureCollection","name":"Caf\u00e9s & bars",` + features: "Cafés & bars",
		`{"type":"FeatureCollection","name":"shops_2020",` + features:        "My shops",
		`{"type":"FeatureCollection",` + features:                            "My shops",
	} {
		if got := titleOf(t, loneJob(t, content)); got != want {
			t.Errorf("got %q, want %q, for %s", got, want, content)
		}
	}
	job := loneJob(t, "Bakeries of Bern\n"+rows)
	job.Page.Title = "my_own-title"
	if got := titleOf(t, job); got != job.Page.Title {
		t.Errorf("the user's title became %q", got)
	}
}

func TestWhatAFileStatesIsInTheFingerprint(t *testing.T) {
	const rows = "name,lat,lon,share\nA,47,8,12%\nB,46,7,30.5%\nC,46,9,\n"
	job := loneJob(t, "First title\n"+rows)
	job.Fields.Shade = "share"
	mustRun(t, job)
	if svg := readOutput(t, job, "figure.svg"); !strings.Contains(svg, "B: 30.5%") {
		t.Error("a percentage has lost its sign")
	}
	job.Inputs = loneJob(t, "Second title\n"+rows).Inputs
	if got := titleOf(t, job); got != "Second title" {
		t.Errorf("the title is still %q", got)
	}
	job.Inputs = loneJob(t, "Second title\n"+strings.Replace(rows, "12%", "12", 1)).Inputs
	mustRun(t, job)
	if svg := readOutput(t, job, "figure.svg"); strings.Contains(svg, "30.5%") || !strings.Contains(svg, "B: 30.5") {
		t.Error("a column that has plain numbers too is printed as percentages")
	}
}
