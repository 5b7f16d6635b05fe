package main

import (
	"cmp"
	"context"
	"path/filepath"
	"slices"
	"strings"

	"github.com/orbitlabel/orbitlabel/config"
	"github.com/orbitlabel/orbitlabel/internal/address"
	"github.com/orbitlabel/orbitlabel/pipeline"
)

// drawFlags are draw's own. Three of them stand in for render's of the same name.
type drawFlags struct {
	Out    string `key:"out" short:"o" placeholder:"FILE" usage:"the file to write, which ends in .svg, .pdf or .png, or - for standard output; without it, an SVG named after the input"`
	Format string `key:"format" choices:"svg|pdf|png" usage:"the format, where --out has no extension to give it"`
	Save   string `key:"save" path:"" placeholder:"FILE" usage:"also write the settings, with those that were chosen, as a configuration for render or draw"`
	Auto   bool   `key:"auto" default:"true" usage:"choose from the data whatever is unset; --auto=false leaves it at render's defaults"`
}

// renderOnlyFlags are for a set of figures or its folder, so draw does not take them.
var renderOnlyFlags = []string{
	"zoom", "split", "group-by", "each", "each-key", "atlas",
	"jobs", "force", "prune", "previous", "changes", "shard", "run-id",
}

func drawCommand(p *program) *command {
	var flags drawFlags
	cmd := &command{
		name: "draw", args: "INPUT...",
		summary: "make one good figure of a file, choosing what you leave unset",
		about: `Makes one figure and writes one file. It chooses from the data whatever you leave unset, and prints
			its choices as flags, which you can change. A choice may differ from the default that is given below.
			The input - is standard input.`,
		examples: []string{
			"volcanoes.xlsx -o volcanoes.pdf",
			"countries.csv --value population",
			"museums.csv --basemap city.pmtiles --page 1200x675px -o post.png",
			"states.csv --title \"Rents in 2025\" --save rents.yaml",
		},
		options: optionsOf(&flags),
		common: []string{
			"out", "save", "label", "priority", "value", "shade", "color-by", "highlight", "where", "combine", "max-labels",
			"basemap", "title", "theme", "page", "config",
		},
		more: "It also takes every other flag and variable that render --help lists, except --" + strings.Join(renderOnlyFlags, ", --") + ".",
	}
	own := cmd.keys()
	cmd.options = append(cmd.options, slices.DeleteFunc(p.jobOptions(), func(o *option) bool {
		return slices.Contains(own, o.Key) || slices.Contains(renderOnlyFlags, o.Key)
	})...)
	cmd.run = func(ctx context.Context, args []string) error {
		return p.draw(ctx, args, flags, cmd.options[len(own):])
	}
	return cmd
}

func (p *program) draw(ctx context.Context, args []string, flags drawFlags, ofJob []*option) error {
	if len(args) > 0 {
		p.job.Inputs = args
	}
	path, format := flags.destination(p.job.Inputs)
	switch {
	case flags.Format != "" && flags.Format != format:
		return usageErrorf("--format %s does not agree with --out %s; leave out --format", flags.Format, address.Shown(path))
	case path == "-" && format != config.FormatSVG && isTerminal(p.stdout):
		return usageErrorf("a %s file cannot be shown on a terminal; send it to a file or a pipe", strings.ToUpper(format))
	}
	if err := checkSavePath(flags.Save, p.job.Run.Overwrite); err != nil {
		return usageErrorf("%w", err)
	}
	job, opts := p.job, p.pipelineOptions()
	job.Figures.Auto, job.Output.Formats = flags.Auto, []string{format}
	if path == "-" {
		opts.Stdout, p.stdout = p.stdout, p.stderr // so that the summary stays out of the picture
	}

	summary, err := pipeline.DrawFile(ctx, path, job, opts)
	if summary.Drawn > 0 && flags.Save != "" && !summary.DryRun {
		err = cmp.Or(p.save(flags.Save, format, ofJob, summary.Chosen), err)
	}
	p.recordRun(summary)
	if summary.Drawn == 0 || !p.wantsSummary() {
		return err
	}
	return cmp.Or(err, p.printLines(describeDrawing(summary, path, flags.Save, job)))
}

// destination returns the file to write and its format.
func (f drawFlags) destination(inputs []string) (path, format string) {
	format = cmp.Or(f.Format, config.FormatSVG)
	switch {
	case f.Out == "-":
		return f.Out, format
	case f.Out != "":
		return f.Out, strings.ToLower(strings.TrimPrefix(filepath.Ext(f.Out), "."))
	}
	name := ""
	if len(inputs) > 0 && inputs[0] != "-" {
		name = address.Subject(inputs[0], "", "")
	}
	return cmp.Or(strings.Trim(filepath.Base(name), `./\`), "figure") + "." + format, format
}
