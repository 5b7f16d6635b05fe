package pipeline

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"io"
	"slices"
	"time"

	"github.com/orbitlabel/orbitlabel/config"
	"github.com/orbitlabel/orbitlabel/ingest"
	"github.com/orbitlabel/orbitlabel/internal/guard"
	"github.com/orbitlabel/orbitlabel/internal/steady"
	"github.com/orbitlabel/orbitlabel/layout"
	"github.com/orbitlabel/orbitlabel/pipeline/internal/outdir"
)

// Run makes the job's figures, and then the manifest, gallery and atlas. A shard leaves a record
// for [Merge] in place of those three.
//
// Nothing is written until all inputs have been read and found usable, or if a file that orbitlabel
// did not make would be replaced. If some figures fail, the others are still made and the error
// counts the failures. If ctx ends, Run returns its error at once and keeps the finished figures.
func Run(ctx context.Context, job config.Job, opts Options) (Summary, error) {
	ctx = guard.Context(ctx)
	b := newBatch(job.Output.Dir, job.Run, opts)
	return b.close(ctx, b.run(ctx, job, opts))
}

// read reads the job's inputs, and logs and checks what came of that. The caller closes the job's composer.
func (b *batch) read(ctx context.Context, job config.Job, last edition, stdin io.Reader) (*preparedJob, error) {
	read := func(options ingest.Options) (*ingest.Dataset, error) {
		options.Stdin = stdin
		return ingest.Read(ctx, job.Inputs, options)
	}
	var scales steady.Scales
	if job.Run.Previous != "" {
		scales = last.scales
	}
	p, err := guard.Call(ctx, func() (*preparedJob, error) { return prepare(ctx, job, scales, read) })
	if err != nil {
		return nil, err
	}
	b.logReading(p)
	b.summary.Chosen, b.summary.OtherNumbers = p.chosen, p.others
	b.summary.countRows(p.metadata)
	b.summary.describePlaces(p.inputs)
	tooMany := p.checkSkipped()
	if tooMany != nil {
		tooMany = fmt.Errorf("%w; orbitlabel inspect shows more", tooMany)
	}
	if err := errors.Join(tooMany, p.checkMinRows(last.rows)); err != nil {
		_ = p.composer.Close() // it has only read
		return nil, err
	}
	b.summary.Reading = time.Since(b.start)
	return p, nil
}

func (b *batch) run(ctx context.Context, job config.Job, opts Options) error {
	last := b.lastEdition(job)
	defer last.close()
	p, err := b.read(ctx, job, last, opts.Stdin)
	if err != nil {
		return err
	}
	defer p.composer.Close()
	if err := errors.Join(p.checkInputsSurvive(), p.checkReportPath()); err != nil {
		return err
	}

	frames := p.frames
	if !b.share.Whole() {
		frames = slices.DeleteFunc(slices.Clone(frames), func(f layout.Frame) bool { return !b.share.Holds(f.ID) })
	}
	if err := b.open(ctx, p.metadata.files(frameIDs(frames), b.share.Whole())); err != nil {
		return err
	}
	if !b.settings.DryRun {
		if err := b.dir.DropRecords(); err != nil {
			return fmt.Errorf("cannot use %s: %w", b.summary.Dir, err)
		}
	}
	u := &updater{batch: b, job: p, crew: newWorkers(b.settings.Jobs), last: last}
	if job.Run.Changes != "" || job.Run.Previous != "" {
		u.changes = &changeLog{last: last}
		u.reportsInPlace = job.Run.Changes != "" && sameFile(cmp.Or(job.Run.Previous, job.Output.Dir), job.Output.Dir)
	}
	err = b.makeAll(ctx, len(frames), func(ctx context.Context, i int) (result, outdir.State, error) {
		return u.update(ctx, frames[i])
	})
	b.warnings.add("", p.composer.Warnings()...)
	if err != nil {
		return err
	}

	// The report comes first. Once the new manifest stands, a rerun could no longer tell what has changed.
	reportErr := b.reportChanges(u.changes)
	ids := frameIDs(p.frames)
	switch {
	case b.settings.DryRun:
	case b.share.Whole():
		p.frames = nil // which frees the features
		err = b.publish(ctx, p.metadata)
	default:
		err = b.writeRecord(ctx, p)
	}
	if err != nil {
		return err
	}
	return errors.Join(b.prune(ctx, slices.Collect(p.metadata.files(ids, true))), reportErr, b.failures())
}

// lastEdition reads the manifest of the last run, if the job is compared with that.
func (b *batch) lastEdition(job config.Job) edition {
	if job.Run.Previous == "" && job.Run.Changes == "" && (job.Run.MinRows == nil || !job.Run.MinRows.Percent) {
		return edition{}
	}
	dir := cmp.Or(job.Run.Previous, job.Output.Dir)
	last, err := openEdition(dir)
	if err != nil {
		b.warnings.add("", fmt.Sprintf("%s: %v; so there is no last run to compare with", dir, err))
	}
	return last
}

func (b *batch) reportChanges(changes *changeLog) error {
	if changes == nil {
		return nil
	}
	b.summary.Difference = new(changes.finish(b.results, b.share.Holds))
	if b.settings.DryRun || b.settings.Changes == "" {
		return nil
	}
	return changes.write(b.settings.Changes)
}
