package main

import (
	"bufio"
	"cmp"
	"context"
	"encoding/json"
	"errors"
	"fmt"
	"io"
	"math"
	"slices"
	"strings"

	"github.com/orbitlabel/orbitlabel/config"
	"github.com/orbitlabel/orbitlabel/ingest"
	"github.com/orbitlabel/orbitlabel/internal/english"
	"github.com/orbitlabel/orbitlabel/internal/territory/gazetteer"
)

type inspectFlags struct {
	Rows bool `key:"rows" usage:"print instead a line of JSON for each feature: label, lon, lat, and any code, place, region, country, value, shade, size and highlight"`
}

func inspectCommand(p *program) *command {
	var flags inspectFlags
	return &command{
		name: "inspect", args: "INPUT...",
		summary: "say how a file is read",
		about: `Prints the format, the encoding, the fields and which of them were chosen, the counts of rows,
			and each skipped row with its reason. It draws nothing. The input - is standard input.`,
		examples: []string{"cities.csv", "export.txt --value population --rows"},
		options:  slices.Concat(optionsOf(&flags), p.logOptions(), p.jobOptions("Fields", "group-by", "projection", "cache")),
		run:      func(ctx context.Context, args []string) error { return p.inspect(ctx, args, flags) },
	}
}

func (p *program) inspect(ctx context.Context, args []string, flags inspectFlags) error {
	if err := p.setInputs(args); err != nil {
		return err
	}
	opts := ingest.Options{Fields: p.job.Fields, GroupBy: p.job.Figures.GroupBy, Planar: p.job.Figures.Planar(), Stdin: p.stdin, Cache: p.job.Run.Cache}
	opts.Centred = p.job.Figures.Center != nil || p.job.Figures.EachFile() != ""
	if !flags.Rows {
		opts.Sink = func(ingest.Feature) {} // only the counts are printed, so no feature is kept
	}
	data, err := ingest.Read(ctx, p.job.Inputs, opts)
	if errors.Is(err, ingest.ErrSettings) {
		return err
	} else if err != nil {
		return inputErrorf("%w", err)
	}
	for _, warning := range data.Warnings {
		p.console.log.Warn(warning)
	}

	out := bufio.NewWriter(p.stdout)
	if !flags.Rows {
		printInputs(out, data)
		return out.Flush()
	}
	if len(data.Skipped) > 0 {
		p.console.log.Warn(fmt.Sprintf("%s skipped; the first is %s", english.Count(len(data.Skipped), "row"), data.Skipped[0]))
	}
	return cmp.Or(printRows(out, data.Features, p.job.Fields), out.Flush())
}

func printInputs(w io.Writer, data *ingest.Dataset) {
	field := func(name, text string) { fmt.Fprintf(w, "  %-8s  %s\n", name, escapeControls(text)) }
	skipped := data.Skipped
	for _, in := range data.Inputs {
		fmt.Fprintln(w, escapeControls(in.Name))
		field("format", describeFormat(in))
		field("encoding", in.Encoding)
		field("fields", strings.Join(in.Fields, ", "))
		field("chosen", in.Choices())
		if in.Places != "" {
			field("places", in.Places)
		}
		field("rows", english.Number(in.Rows)+" read"+list(": ", tally{in.Located, "located"}, tally{in.Skipped, "skipped"})+
			list("; ", tally{in.Filtered, "of the located filtered out"}, tally{in.Combined, "combined with another"}))
		for _, skip := range skipped[:in.Skipped] {
			field("skipped", strings.TrimPrefix(skip.String(), in.Name+", "))
		}
		skipped = skipped[in.Skipped:]
	}
}

func describeFormat(in ingest.Input) string {
	text := in.Format
	if in.Layer != "" {
		text += fmt.Sprintf(", layer %q", in.Layer)
	}
	if in.Delimiter != "" {
		text += fmt.Sprintf(", delimiter %q", in.Delimiter)
	}
	if in.Gzip {
		text += ", gzip"
	}
	return text
}

func present(n float64) *float64 {
	if math.IsNaN(n) {
		return nil
	}
	return &n
}

func printRows(w io.Writer, features []ingest.Feature, fields config.Fields) error {
	type row struct {
		Label     string   `json:"label"`
		Code      string   `json:"code,omitempty"`
		Place     string   `json:"place,omitempty"`
		Region    string   `json:"region,omitempty"`
		Country   string   `json:"country,omitempty"`
		Lon       float64  `json:"lon"`
		Lat       float64  `json:"lat"`
		Value     *float64 `json:"value,omitempty"`
		Shade     *float64 `json:"shade,omitempty"`
		Size      *float64 `json:"size,omitempty"`
		Highlight bool     `json:"highlight,omitempty"`
	}
	encoder := json.NewEncoder(w)
	encoder.SetEscapeHTML(false)
	for _, f := range features {
		r := row{Label: f.Label, Lon: f.Lon, Lat: f.Lat, Value: present(f.Value), Highlight: f.Highlight}
		if p := cmp.Or(f.Place, f.Site); p != nil {
			r.Code = p.Code
			r.Place, r.Region, r.Country = gazetteer.Whereabouts(p)
		}
		if fields.Shade != "" {
			r.Shade = present(f.Shade)
		}
		if fields.SizeBy != "" {
			r.Size = present(f.Size)
		}
		if err := encoder.Encode(r); err != nil {
			return err
		}
	}
	return nil
}
