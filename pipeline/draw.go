package pipeline

import (
	"bytes"
	"context"
	"errors"
	"fmt"
	"io"
	"slices"

	"github.com/orbitlabel/orbitlabel/config"
	"github.com/orbitlabel/orbitlabel/ingest"
	"github.com/orbitlabel/orbitlabel/internal/english"
	"github.com/orbitlabel/orbitlabel/internal/guard"
	"github.com/orbitlabel/orbitlabel/internal/steady"
	"github.com/orbitlabel/orbitlabel/layout"
)

// Drawing says what became of the features that [Draw] was given.
type Drawing struct {
	Labelled   int
	Unlabelled int
	Filtered   int           // left out by the job's tests, box or circle
	Skipped    []ingest.Skip // bad features, as far as the job's MaxSkipped allows any
	Warnings   []string
	Chosen     []string // as in [Summary]
}

// Draw writes one figure of features to w, in the format "svg", "pdf" or "png". It writes nothing
// unless the figure is complete, and does not change the features. Calls may run concurrently.
//
// The job, which starts from [config.Default], gets the defaults, filters and checks of the command.
// Its Inputs are not used, nor is its Output but for CMYK and Marks, and it must not divide the
// features among several figures.
// A field that it names is the feature's member for that role: with the value "population",
// Feature.Value is the population. [ingest.FromFeatures] has the details.
//
// A feature that the command would skip, such as one at latitude 470, is an [ErrInput], unless
// job.Run.MaxSkipped allows it. A wrong job is an [ErrSettings].
func Draw(ctx context.Context, w io.Writer, format string, job config.Job, features []ingest.Feature) (Drawing, error) {
	ctx = guard.Context(ctx)
	if w == nil {
		return Drawing{}, errors.New("there is no writer to draw to")
	}
	var file bytes.Buffer
	drawing, err := guard.Call(ctx, func() (Drawing, error) { return draw(ctx, &file, format, inMemory(job, format), features) })
	if err == nil {
		_, err = file.WriteTo(w)
	}
	return drawing, err
}

// inMemory fills in the settings that features in memory leave no doubt about.
func inMemory(job config.Job, format string) config.Job {
	job.Inputs = []string{"-"} // which has no name to make a title of
	job.Output = outputOfOne(job.Output, format)
	if job.Labels.Kind == config.LabelsDonut && job.Fields.ValueName() == "" {
		job.Fields.Value = "value"
	}
	if job.Run.MaxSkipped == nil {
		job.Run.MaxSkipped = &config.Quota{}
	}
	return job
}

func draw(ctx context.Context, w io.Writer, format string, job config.Job, features []ingest.Feature) (Drawing, error) {
	p, err := prepare(ctx, job, steady.Scales{}, func(options ingest.Options) (*ingest.Dataset, error) {
		return ingest.FromFeatures(ctx, features, options)
	})
	if err != nil {
		return Drawing{}, err
	}
	defer p.composer.Close()
	if err := p.checkSkipped(); err != nil {
		return Drawing{}, err
	}
	figure, err := p.drawOnly(ctx, w, formatNamed(format))
	if err != nil {
		return Drawing{}, err
	}
	return Drawing{
		Labelled:   len(figure.Labels),
		Unlabelled: figure.Unlabelled,
		Filtered:   p.inputs[0].Filtered,
		Skipped:    p.skipped,
		Warnings:   slices.Concat(p.metadata.Warnings, p.composer.Warnings(), figure.Warnings),
		Chosen:     p.chosen,
	}, nil
}

// outputOfOne keeps of the given settings those that apply to a single file.
func outputOfOne(given config.Output, format string) config.Output {
	output := config.Default().Output
	output.Formats = []string{format}
	if format == config.FormatPDF {
		output.CMYK, output.Marks = given.CMYK, given.Marks
	}
	return output
}

// drawOnly writes the job's figure, of which there must be only one.
func (p *preparedJob) drawOnly(ctx context.Context, w io.Writer, format fileFormat) (*layout.Figure, error) {
	if len(p.frames) != 1 {
		return nil, markedError{ErrSettings, fmt.Errorf("the job makes %s, and Draw writes one; filter the features, or use Run",
			english.Count(len(p.frames), "figure"))}
	}
	figure, err := p.composer.Compose(ctx, p.frames[0])
	if err != nil {
		return nil, err
	}
	return figure, format.write(w, figure, p.options)
}
