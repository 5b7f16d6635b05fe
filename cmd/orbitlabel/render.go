package main

import (
	"cmp"
	"context"

	"github.com/orbitlabel/orbitlabel/pipeline"
)

func renderCommand(p *program) *command {
	return &command{
		name: "render", args: "INPUT...",
		summary: "make a folder of figures, and keep it up to date",
		about: `Writes a folder with one figure of all rows, or one for each tile or group. A second run redraws
			only what has changed. For one figure in one file, draw is simpler. The input - is standard input.
			Each flag is also a key in the --config file and a variable: --max-labels is max-labels and
			ORBITLABEL_MAX_LABELS. A flag beats a variable, which beats the file.`,
		examples: []string{
			"cities.csv --where country=IT --priority population",
			"museums.xlsx --basemap city.pmtiles",
			"countries.csv --value population",
			"shops.csv --place state --combine count",
			"cities.csv --auto --zoom 4-6 --atlas -o tiles",
			"stations.geojson --center -77.03,38.9 --radius 5km",
			"--config nightly.yaml --log-format json",
		},
		options: p.jobOptions(),
		common: []string{
			"auto", "label", "priority", "value", "shade", "color-by", "highlight", "where", "combine", "max-labels",
			"group-by", "zoom", "basemap", "title", "theme", "page", "format", "out", "config",
		},
		run: p.render,
	}
}

func (p *program) render(ctx context.Context, args []string) error {
	if err := p.setInputs(args); err != nil {
		return err
	}
	summary, err := pipeline.Run(ctx, p.job, p.pipelineOptions())
	return cmp.Or(err, p.report(summary, "drawn", err))
}

func (p *program) pipelineOptions() pipeline.Options {
	return pipeline.Options{Logger: p.console.log, Progress: p.console.progress, Stdin: p.stdin}
}
