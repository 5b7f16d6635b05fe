package pipeline

import (
	"context"
	"errors"
	"fmt"
	"os"
	"strconv"
	"time"

	"github.com/orbitlabel/orbitlabel/config"
	"github.com/orbitlabel/orbitlabel/ingest"
	"github.com/orbitlabel/orbitlabel/internal/steady"
	"github.com/orbitlabel/orbitlabel/layout"
	"github.com/orbitlabel/orbitlabel/render"
)

// preparedJob is a job with its inputs read and divided among figures.
type preparedJob struct {
	job      config.Job // with the choices made
	chosen   []string   // those choices, each as --flag=value
	others   []string   // the numbers that they passed over
	composer *layout.Composer
	frames   []layout.Frame // of all shards
	options  render.Options
	metadata metadata
	inputs   []ingest.Input
	skipped  []ingest.Skip
}

// prepare validates a job, and divides among figures the features that read finds. The caller closes
// the job's composer.
func prepare(ctx context.Context, job config.Job, previous steady.Scales, read func(ingest.Options) (*ingest.Dataset, error)) (_ *preparedJob, err error) {
	date, err := sourceDate()
	if err = errors.Join(job.Validate(), err); err != nil {
		return nil, markedError{ErrSettings, err}
	}
	options, err := renderOptions(job, date)
	if err != nil {
		return nil, readError(err)
	}
	first, err := chooseFields(&job, read)
	if err != nil {
		return nil, readError(err)
	}
	defer first.pipes.Close()
	composer, err := layout.NewComposer(ctx, job)
	if err != nil {
		return nil, readError(err)
	}
	defer func() {
		if err != nil {
			_ = composer.Close() // it has only read
		}
	}()
	composer.Keep(previous)
	var data *ingest.Dataset
	frames, err := composer.Divide(ctx, func(add, leaveOut func(ingest.Feature)) (err error) {
		options := readOptions(job)
		options.Spool, options.Centred, options.Within, options.Reject = first.pipes, composer.Centred(), composer.Within, composer.Reject
		options.Sink, options.LeftOut = add, leaveOut
		if data, err = read(options); err == nil {
			composer.Learn(data.Inputs)
		}
		return err
	})
	if err != nil {
		return nil, readError(first.explain(err))
	}
	p := &preparedJob{job: job, chosen: first.flags, others: first.others,
		composer: composer, frames: frames, options: options, inputs: data.Inputs, skipped: data.Skipped}
	if err := p.chooseForOne(ctx); err != nil {
		return nil, err
	}
	p.metadata, err = newMetadata(job, data, date)
	if len(frames) > 0 {
		p.metadata.Scales = frames[0].Kept()
	}
	p.metadata.Warnings = append(p.metadata.Warnings, composer.Unused(frames)...)
	if job.Figures.Each != "" {
		p.metadata.addCoverage(job.Figures.Each, composer.Coverage(frames))
	}
	return p, err
}

func readOptions(job config.Job) ingest.Options {
	return ingest.Options{
		Fields:   job.Fields,
		GroupBy:  job.Figures.GroupBy,
		Planar:   job.Figures.Planar(),
		Shapes:   job.Page.Shapes != config.None,
		Language: job.Page.Locale,
		Cache:    job.Run.Cache,
		Totalled: job.Donut(),
	}
}

func readError(err error) error {
	if errors.Is(err, ingest.ErrSettings) {
		return markedError{ErrSettings, err}
	}
	return markedError{ErrInput, err}
}

// sourceDate returns the date that files carry: none, unless SOURCE_DATE_EPOCH gives one.
func sourceDate() (time.Time, error) {
	text := os.Getenv("SOURCE_DATE_EPOCH")
	if text == "" {
		return time.Time{}, nil
	}
	const year10000 = 253402300800
	seconds, err := strconv.ParseInt(text, 10, 64)
	if err != nil || seconds < 0 || seconds >= year10000 {
		return time.Time{}, fmt.Errorf("SOURCE_DATE_EPOCH is %q; give whole seconds since 1970, as date +%%s prints them, or unset it", text)
	}
	return time.Unix(seconds, 0).UTC(), nil
}

func frameIDs(frames []layout.Frame) []string {
	ids := make([]string, len(frames))
	for i, frame := range frames {
		ids[i] = frame.ID
	}
	return ids
}
