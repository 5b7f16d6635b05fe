package config_test

import (
	"encoding/json"
	"os"
	"path/filepath"
	"reflect"
	"strings"
	"testing"

	"github.com/orbitlabel/orbitlabel/config"
)

func load(t *testing.T, yaml string) (job config.Job, dir string, err error) {
	t.Helper()
	dir = t.TempDir()
	path := filepath.Join(dir, "job.yaml")
	if err := os.WriteFile(path, []byte(yaml), 0o600); err != nil {
		t.Fatal(err)
	}
	job, err = config.Load(path)
	return job, dir, err
}

func mustLoad(t *testing.T, yaml string) (job config.Job, dir string) {
	t.Helper()
	job, dir, err := load(t, yaml)
	if err != nil {
		t.Fatal(err)
	}
	return job, dir
}

func wantEqual(t *testing.T, what string, got, want any) {
	t.Helper()
	if !reflect.DeepEqual(got, want) {
		t.Errorf("%s:\n got %+v\nwant %+v", what, got, want)
	}
}

func wantError(t *testing.T, err error, want string) {
	t.Helper()
	if err == nil || !strings.Contains(err.Error(), want) {
		t.Errorf("got error %v\nwant one with %q", err, want)
	}
}

func TestDefault(t *testing.T) {
	wantEqual(t, "default", config.Default(), config.Job{
		Figures: config.Figures{Projection: "auto"},
		Labels:  config.Labels{Max: 30, Sizes: "fit"},
		Leaders: config.Leaders{Kind: "straight", Order: "free", Clearance: 1.2, Effort: "normal"},
		Page:    config.Page{Size: config.PageSize{Width: 200}, Theme: "light", FontSize: 8 * 25.4 / 72, SVGText: "outline", DPI: 300},
		Output:  config.Output{Dir: "out", Formats: []string{"svg", "pdf"}},
		Run:     config.Run{LogFormat: "text"},
	})
}

const fullJob = `
version: 1
inputs: [cities.csv, "-"]
where: country=IT
label: "{name}, {admin}"
bbox: [6, 36.5, 19, 47]
zoom: 4-6
center: -77,38.9
radius: 2mi
max-labels: 024
atlas: yes
format: [SVG, png]
page: A4
font-size: 7.3pt
basemap: [none, maps/wards.geojson]
font: ../noto.ttf
out: figures
shard: 1/4
max-skipped: 2.5%
style:
  sea: &blue "#2f6690"
  palette: [red, *blue]
  colors: {NA: "#123", no: none, 01: "#01020304", null: white}
  leader-width: 0.25mm
  values: {decimals: 0, thousands-separator: ""}
  layers:
    wards.geojson: {fill: *blue}
`

func TestLoad(t *testing.T) {
	job, dir := mustLoad(t, fullJob)
	blue := config.Color{R: 0x2f, G: 0x66, B: 0x90, A: 255}

	wantEqual(t, "inputs", job.Inputs, []string{filepath.Join(dir, "cities.csv"), "-"})
	wantEqual(t, "basemaps", job.Page.Basemaps, []string{"none", filepath.Join(dir, "maps", "wards.geojson")})
	wantEqual(t, "fonts", job.Page.Fonts, []string{filepath.Join(filepath.Dir(dir), "noto.ttf")})
	wantEqual(t, "output", job.Output, config.Output{Dir: filepath.Join(dir, "figures"), Formats: []string{"svg", "png"}, Atlas: true})
	wantEqual(t, "fields", job.Fields, config.Fields{
		Label: "{name}, {admin}", Where: []string{"country=IT"}, BBox: &config.Box{West: 6, South: 36.5, East: 19, North: 47},
	})
	wantEqual(t, "labels", job.Labels, config.Labels{Max: 24, Sizes: "fit"})
	wantEqual(t, "style", job.Style, config.Style{
		Sea:     &blue,
		Palette: []config.Color{{R: 255, A: 255}, blue},
		Colors: map[string]config.Color{
			"NA": {R: 0x11, G: 0x22, B: 0x33, A: 255}, "no": {}, "01": {R: 1, G: 2, B: 3, A: 4}, "null": {R: 255, G: 255, B: 255, A: 255},
		},
		ColorOrder:  []string{"NA", "no", "01", "null"},
		LeaderWidth: new(config.Length(0.25)),
		Values:      config.ValueFormat{Decimals: new(0), Thousands: new("")},
		Layers:      map[string]config.LayerStyle{"wards.geojson": {Fill: &blue}},
	})
}

func TestLoadOfNothingIsDefault(t *testing.T) {
	for _, yaml := range []string{"", "# to do\n", "---\n", "style:\n  # sea: blue\n"} {
		job, _ := mustLoad(t, yaml)
		wantEqual(t, yaml, job, config.Default())
	}
}

func TestLoadErrors(t *testing.T) {
	for yaml, want := range map[string]string{
		"zoom: 3\nmax_labels: 4":                `job.yaml:2: unknown key "max_labels"; did you mean "max-labels"?`,
		"style:\n  see: red":                    `job.yaml:2: style: unknown key "see"; did you mean "sea"?`,
		"leader-width: 1mm":                     `it belongs under "style"`,
		"style:\n  sea: #2f6690":                "job.yaml:2: style.sea: no value; put quotes",
		"style:\n  colors:\n    north: #2f6690": "job.yaml:3: style.colors.north: no value; put quotes",
		"style: {palette: [#fff, #000]}":        "put quotes",
		"style: {layers: {a: {fill: gren}}}":    `style.layers.a.fill: "gren" is not a colour; did you mean "green"?`,
		"style: {dot-radius: -1mm}":             "style.dot-radius: must be from",
		"style: dark":                           `style: expected lines of the form "key: value"`,
		"title: {group}":                        "job.yaml:1: title: expected a value, not keys; put quotes",
		"title: [a, b]":                         "expected one value, not a list",
		"theme: drak":                           `theme: "drak" is not one of light, dark, mono; did you mean "dark"?`,
		"\nmax-labels: 2001":                    "job.yaml:2: max-labels: must be from 1 to 2000",
		"jobs: 1.5":                             "not a whole number",
		"force: maybe":                          "neither true nor false",
		"font-size: 8":                          "such as 3mm or 8pt",
		"font-size: 5.9pt":                      "must be from 6pt",
		"out: ''":                               "the path is empty",
		"format: []":                            "is not one of svg, pdf, png",
		"zoom: 1\nzoom: 2":                      `job.yaml:2: "zoom" is already set on line 1`,
		"zoom: 1\n---\nzoom: 2":                 "more than one YAML document",
		"novelty: 1\nversion: 2":                "this release reads version 1, not 2",
		"name,lat,lon\nRome,41,12":              `expected lines of the form "key: value"`,
	} {
		t.Run(yaml, func(t *testing.T) {
			_, _, err := load(t, yaml)
			wantError(t, err, want)
		})
	}
}

func TestJobSurvivesJSON(t *testing.T) {
	full, _ := mustLoad(t, fullJob)
	for _, job := range []config.Job{{}, config.Default(), full} {
		data, err := json.Marshal(job)
		if err != nil {
			t.Fatal(err)
		}
		var back config.Job
		if err := json.Unmarshal(data, &back); err != nil {
			t.Fatal(err)
		}
		wantEqual(t, string(data), back, job)
	}
}
