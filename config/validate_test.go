package config_test

import (
	"math"
	"testing"

	"github.com/orbitlabel/orbitlabel/config"
)

func TestValidateAccepts(t *testing.T) {
	for _, yaml := range []string{
		"",
		"split: true\nzoom: 3",
		"zoom: 0-22\nprojection: azimuthal",
		"center: 180,90\nradius: 20037km",
		"center: 683000,248000\nradius: 1e9\nprojection: planar",
		"bbox: 170,-20,-170,-10",
		"bbox: 1000,2000,3000,4000\nprojection: planar",
		"value: n\nlabels: text\nsizes: uniform\norder: value",
		"candidates: 12",
		"font-size: 6pt\npage: 60mm",
		"page: 2m\ndpi: 2400",
		"page: 841x1189mm\nformat: png",
		"group-by: g\ntitle: '{group}: {top} ({id}) {a, b}'",
		"basemap: [builtin, wards.geojson]",
	} {
		job, _ := mustLoad(t, "inputs: a.csv\n"+yaml)
		if err := job.Validate(); err != nil {
			t.Errorf("%q: %v", yaml, err)
		}
	}
}

func TestValidateFindsConflicts(t *testing.T) {
	for yaml, want := range map[string]string{
		"zoom: 6\ngroup-by: g":                            "--zoom and --group-by",
		"split: true\ncenter: 0,0\nradius: 1km":           "--split and --center",
		"group-by: g\ncenter: 0,0\nradius: 1km":           "--group-by and --center",
		"split: true\nzoom: 2-4":                          "use --zoom 2",
		"zoom: 6\nprojection: planar":                     "--projection planar",
		"center: 0,0":                                     "--center needs a --radius",
		"center: 0,0\nradius: -1km":                       "--radius above 0",
		"radius: 5km":                                     "--radius needs --center",
		"center: 38,-100\nradius: 5km":                    "--center is LON,LAT",
		"center: 0,0\nradius: 20100km":                    "half way round",
		"center: 0,86\nradius: 5km\nprojection: mercator": "use --projection azimuthal",
		"bbox: 0,50,10,40":                                "south is above its north",
		"bbox: 0,0,200,10":                                "longitudes from -180 to 180",
		"bbox: 10,0,0,10\nprojection: planar":             "does not wrap round",
		"labels: donut":                                   "needs --value",
		"value: n\nsizes: uniform":                        "add --labels text",
		"order: value\nbars: [n]":                         "does not go with --bars",
		"order: value":                                    "--order value needs --value",
		"candidates: 1":                                   "one leader only",
		"page: 59mm":                                      "from 60mm to 2000mm",
		"page: 200x2001mm":                                "from 60mm to 2000mm",
		"page: 100x-100mm":                                "from 60mm to 2000mm",
		"page: 60mm\nfont-size: 15pt":                     "use 14pt or less",
		"page: 2m\nformat: png":                           "use --dpi 155 or less",
		"basemap: [builtin, none]":                        "both builtin and none",
		"basemap: builtin\nprojection: planar":            "no built-in map",
		"title: '{grup}'":                                 `did you mean "{group}"?`,
		"subtitle: 'In {group}'":                          "--subtitle: {group} needs --group-by",
		"format: svg,svg":                                 "names svg twice",
		"style: {values: {decimal-separator: ''}}":        "must not be empty",
	} {
		t.Run(yaml, func(t *testing.T) {
			job, _ := mustLoad(t, "inputs: a.csv\n"+yaml)
			wantError(t, job.Validate(), want)
		})
	}
}

// A Go program can build jobs that no flag or file could.
func TestValidateChecksWhatParsingWould(t *testing.T) {
	nan := config.Length(math.NaN())
	for want, spoil := range map[string]func(*config.Job){
		"no input":                  func(j *config.Job) { j.Inputs = nil },
		"named twice":               func(j *config.Job) { j.Inputs = []string{"-", "b.csv", "-"} },
		"--projection":              func(j *config.Job) { *j = config.Job{Inputs: j.Inputs} },
		"--max-labels":              func(j *config.Job) { j.Labels.Max = 0 },
		"--ports":                   func(j *config.Job) { j.Leaders.Ports = "middle" },
		"--clearance":               func(j *config.Job) { j.Leaders.Clearance = nan },
		"--bleed":                   func(j *config.Job) { j.Page.Bleed = config.Length(math.Inf(1)) },
		"--page":                    func(j *config.Job) { j.Page.Size.Height = nan },
		"--radius must be finite":   func(j *config.Job) { j.Figures.Center, j.Figures.Radius = &config.Point{}, config.Distance(nan) },
		"--bbox":                    func(j *config.Job) { j.Fields.BBox = &config.Box{East: math.NaN()} },
		"--zoom":                    func(j *config.Job) { j.Figures.Zoom = &config.Zooms{Max: config.MaxZoom + 1} },
		"--shard":                   func(j *config.Job) { j.Run.Shard = &config.Shard{} },
		"--max-skipped":             func(j *config.Job) { j.Run.MaxSkipped = &config.Quota{Amount: math.NaN()} },
		"--format is empty":         func(j *config.Job) { j.Output.Formats = nil },
		`--format: "svg,pdf"`:       func(j *config.Job) { j.Output.Formats = []string{"svg,pdf"} },
		"--out":                     func(j *config.Job) { j.Output.Dir = "" },
		"style.dot-radius":          func(j *config.Job) { j.Style.DotRadius = new(config.Length(0)) },
		"style.values.decimals":     func(j *config.Job) { j.Style.Values.Decimals = new(-1) },
		"style.layers.a.stroke-wid": func(j *config.Job) { j.Style.Layers = map[string]config.LayerStyle{"a": {StrokeWidth: &nan}} },
	} {
		t.Run(want, func(t *testing.T) {
			job := config.Default()
			job.Inputs = []string{"a.csv"}
			spoil(&job)
			wantError(t, job.Validate(), want)
		})
	}
}
