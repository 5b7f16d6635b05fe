package pipeline

import (
	"bytes"
	"errors"
	"fmt"
	"math"
	"slices"
	"strings"
	"testing"

	"github.com/orbitlabel/orbitlabel/config"
	"github.com/orbitlabel/orbitlabel/ingest"
	"github.com/orbitlabel/orbitlabel/internal/testkit/figuretest"
	"github.com/orbitlabel/orbitlabel/pipeline/internal/fixture"
)

var swissTowns = []ingest.Feature{
	{Label: "Sion", Lon: 7.36, Lat: 46.23, Value: 1, Category: "west"},
	{Label: " Zürich", Lon: 8.55, Lat: 47.37, Value: 100, Category: "east"},
	{Label: "Bern", Lon: 7.45, Lat: 46.95, Value: 30, Category: "west"},
	{Label: "Chur", Lon: 9.53, Lat: 46.85, Value: 9, Category: "east"},
}

func TestDrawGivesTheBytesThatARunDoes(t *testing.T) {
	table := "label,lon,lat,people,side\n"
	for _, f := range swissTowns {
		table += fmt.Sprintf("%s,%g,%g,%g,%s\n", f.Label, f.Lon, f.Lat, f.Value, f.Category)
	}
	for name, change := range map[string]func(*config.Job){
		"text":      func(*config.Job) {},
		"one label": func(j *config.Job) { j.Fields.Value, j.Labels.Max = "people", 1 },
		"a test":    func(j *config.Job) { j.Fields.ColorBy, j.Fields.Where = "side", []string{"side=west"} },
		"a box":     func(j *config.Job) { j.Fields.BBox = &config.Box{West: 7.4, South: 40, East: 12, North: 50} },
		"a circle":  func(j *config.Job) { j.Figures.Center, j.Figures.Radius = &config.Point{Lon: 7.4, Lat: 46.5}, 80_000 },
		"a tile":    func(j *config.Job) { j.Figures.Zoom = &config.Zooms{Min: 3, Max: 3} },
	} {
		job := elsewhere(t, config.Default())
		job.Inputs, job.Page.Basemaps = []string{"-"}, []string{"none"}
		job.Output.Formats, job.Page.DPI = []string{"svg", "pdf", "png"}, 10
		change(&job)
		summary, err := Run(t.Context(), job, Options{Stdin: strings.NewReader(table)})
		figuretest.Must(t, err)
		for _, format := range job.Output.Formats {
			var file strings.Builder
			drawing, err := Draw(t.Context(), &file, format, job, swissTowns)
			figuretest.Must(t, err)
			if file.String() != readOutput(t, job, fixture.Manifest(t, job.Output.Dir).Figures[0].Files[format]) {
				t.Errorf("%s: the %s differs from a run's", name, format)
			}
			if drawing.Labelled != summary.Labelled || drawing.Unlabelled != summary.Unlabelled || drawing.Filtered != summary.Filtered {
				t.Errorf("%s: got %+v, and a run %+v", name, drawing, summary)
			}
		}
	}
}

func TestADonutOfOneLabelShowsTheLargestValue(t *testing.T) {
	job := config.Default()
	job.Labels.Kind, job.Labels.Max = "donut", 1
	var svg strings.Builder
	_, err := Draw(t.Context(), &svg, "svg", job, swissTowns)
	_, labels, _ := strings.Cut(svg.String(), `<g id="labels"`)
	labels, _, _ = strings.Cut(labels, `<g id="title"`) // elsewhere, unlabelled rows have tooltips
	if err != nil || !strings.Contains(labels, "Zürich") || strings.Contains(labels, "Sion") {
		t.Errorf("the label is not Zürich (%v)", err)
	}
}

func TestDrawRefusesAndWritesNothing(t *testing.T) {
	with := func(f ingest.Feature) []ingest.Feature { return append(slices.Clone(swissTowns), f) }
	donut, tiles := config.Default(), config.Default()
	donut.Fields.Value, tiles.Figures.Zoom = "people", &config.Zooms{Min: 9, Max: 9}
	for name, test := range map[string]struct {
		format   string
		job      config.Job
		features []ingest.Feature
		want     error
	}{
		"latitude 470":     {"svg", config.Default(), with(ingest.Feature{Label: "Off", Lon: 8, Lat: 470}), ErrInput},
		"no number":        {"svg", config.Default(), with(ingest.Feature{Label: "Off", Lon: math.NaN()}), ErrInput},
		"a negative value": {"svg", donut, with(ingest.Feature{Label: "Debt", Lon: 8, Lat: 47, Value: -1}), ErrInput},
		"no features":      {"svg", config.Default(), nil, ErrInput},
		"a zero job":       {"svg", config.Job{}, swissTowns, ErrSettings},
		"a wrong format":   {"gif", config.Default(), swissTowns, ErrSettings},
		"several figures":  {"svg", tiles, swissTowns, ErrSettings},
	} {
		var file bytes.Buffer
		if _, err := Draw(t.Context(), &file, test.format, test.job, test.features); !errors.Is(err, test.want) || file.Len() > 0 {
			t.Errorf("%s: got the error %v and %d bytes", name, err, file.Len())
		}
	}
}

func TestDrawReportsTheFeaturesThatItMaySkip(t *testing.T) {
	job := config.Default()
	job.Run.MaxSkipped = &config.Quota{Amount: 1}
	drawing, err := Draw(t.Context(), new(bytes.Buffer), "svg", job, append(slices.Clone(swissTowns), ingest.Feature{Label: "Off", Lat: 470}))
	if err != nil || drawing.Labelled != 4 || len(drawing.Skipped) != 1 || drawing.Skipped[0].Label != "Off" {
		t.Errorf("got %+v and %v", drawing, err)
	}
}
