package pipeline

import (
	"fmt"
	"io"
	"os"
	"slices"
	"time"

	"github.com/orbitlabel/orbitlabel/config"
	"github.com/orbitlabel/orbitlabel/internal/version"
	"github.com/orbitlabel/orbitlabel/layout"
	"github.com/orbitlabel/orbitlabel/pipeline/internal/outdir"
	"github.com/orbitlabel/orbitlabel/render"
)

// fileFormat is one kind of file that is made of each figure.
type fileFormat struct {
	name  string // as --format has it, and the files' extension
	write func(io.Writer, *layout.Figure, render.Options) error
	// options picks those that the format uses, so that a new --dpi, say, leaves the SVG and PDF alone.
	options func(render.Options) any
	// signed reports whether a file's bytes are as this program writes them.
	signed func(dir *outdir.Dir, name string) bool
	// vague says that other programs may write such bytes too, so the figure's JSON must lie beside the file.
	vague bool
	// marked is the stricter test for a file that stands alone. It is nil for a format that is no picture.
	marked func([]byte) bool
}

// geometryFormat is the figure's JSON, which every run writes.
const geometryFormat = "json"

// fileFormats lists a figure's files in the order in which they are written.
var fileFormats = []fileFormat{
	{
		name: config.FormatSVG, write: render.SVG, options: func(o render.Options) any { return o.LiveText },
		signed: startsLike(svgStart.Match), vague: true, marked: svgHead.Match,
	},
	{name: config.FormatPDF, write: render.PDF, options: pdfOptions, signed: endsLike(producer.Match), marked: isUneditedPDF},
	{
		name: config.FormatPNG, write: render.PNG, options: func(o render.Options) any { return o.DPI },
		signed: startsLike(isPlainPNG), vague: true, marked: hasOurChunks,
	},
	{name: geometryFormat, write: writeGeometry, options: func(render.Options) any { return nil }, signed: startsLike(geometryStart.Match)},
}

func pdfOptions(o render.Options) any { return [...]any{o.Date.Unix(), o.CMYK.Fingerprint(), o.Marks} }

// formatNamed returns the zero format for a name that is not in the table.
func formatNamed(name string) fileFormat {
	if i := slices.IndexFunc(fileFormats, func(f fileFormat) bool { return f.name == name }); i >= 0 {
		return fileFormats[i]
	}
	return fileFormat{}
}

// formatsOf returns the names of the formats that a job writes.
func formatsOf(out config.Output) (names []string) {
	for _, f := range fileFormats {
		if slices.Contains(out.Formats, f.name) || f.name == config.FormatPDF && out.Atlas || f.name == geometryFormat {
			names = append(names, f.name)
		}
	}
	return names
}

func renderOptions(job config.Job, date time.Time) (render.Options, error) {
	options := render.Options{LiveText: job.Page.SVGText == config.SVGTextLive, DPI: job.Page.DPI, Date: date, Marks: job.Output.Marks}
	if job.Output.CMYK == "" {
		return options, nil
	}
	file, err := os.Open(job.Output.CMYK)
	if err != nil {
		return options, fmt.Errorf("--cmyk: %w", err)
	}
	defer file.Close()
	if options.CMYK, err = render.ReadProfile(file); err != nil {
		return options, fmt.Errorf("--cmyk: %s: %w; ask your print shop for the ICC profile of its press", job.Output.CMYK, err)
	}
	return options, nil
}

// keys returns a fingerprint for each of a figure's files, by its format.
func (p *preparedJob) keys(fingerprint [32]byte) map[string]string {
	keys := map[string]string{}
	for _, format := range p.metadata.Formats {
		keys[format] = outdir.Sum(fmt.Appendf(nil, "%s %x %s %v", version.BuildID(), fingerprint, format, formatNamed(format).options(p.options)))
	}
	return keys
}
