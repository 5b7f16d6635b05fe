package pipeline

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"log/slog"
	"slices"
	"strings"
	"sync"
	"time"

	"github.com/orbitlabel/orbitlabel/config"
	"github.com/orbitlabel/orbitlabel/internal/english"
	"github.com/orbitlabel/orbitlabel/pipeline/internal/manifest"
	"github.com/orbitlabel/orbitlabel/pipeline/internal/outdir"
)

// batch is one pass over an output directory, by a run or a merge.
type batch struct {
	settings config.Run
	share    outdir.Share
	log      *slog.Logger
	progress func(done, total int)
	start    time.Time
	dir      *outdir.Dir // nil until there is something to write

	mu       sync.Mutex // guards the rest while figures are being made
	summary  Summary
	results  []result
	warnings warnings
}

func newBatch(dir string, settings config.Run, opts Options) *batch {
	b := &batch{
		settings: settings,
		log:      cmp.Or(opts.Logger, slog.New(slog.DiscardHandler)),
		progress: opts.Progress,
		start:    time.Now(),
		summary:  Summary{Dir: dir, DryRun: settings.DryRun},
	}
	b.settings.Overwrite = settings.Overwrite || opts.Overwrite
	b.settings.RunID = cmp.Or(opts.RunID, settings.RunID)
	if b.progress == nil {
		b.progress = func(int, int) {}
	}
	if shard := settings.Shard; shard != nil {
		b.share = outdir.Share{Index: shard.Index, Count: shard.Count}
	}
	return b
}

// close ends the batch, which err may have cut short.
func (b *batch) close(ctx context.Context, err error) (Summary, error) {
	if b.dir != nil {
		err = errors.Join(err, b.dir.Close())
	}
	switch {
	case err != nil && ctx.Err() != nil:
		err = ctx.Err()
	case outdir.DiskFull(err):
		err = fmt.Errorf("%w; make room and run again, which keeps the finished figures", err)
	}
	b.summary.Warnings = b.warnings.flush(b.log)
	slices.SortFunc(b.summary.Changes, func(a, b Change) int { return strings.Compare(a.Figure, b.Figure) })
	b.summary.Elapsed = time.Since(b.start)
	return b.summary, cmp.Or(err, b.checkWarnings())
}

// makeAll brings n figures up to date. Each call of update returns a figure and the state that its
// files were found in. A figure's error stops the others only if they would fail too, as on a full disk.
func (b *batch) makeAll(ctx context.Context, n int, update func(context.Context, int) (result, outdir.State, error)) error {
	start := time.Now()
	b.summary.Figures = n
	b.results = make([]result, 0, n)
	b.progress(0, n)
	err := forEach(ctx, readersFor(b.settings.Jobs), n, func(ctx context.Context, i int) error {
		r, state, err := update(ctx, i)
		if err != nil && (ctx.Err() != nil || outdir.DiskFull(err)) {
			return err
		}
		b.add(r, state, err)
		return nil
	})
	slices.SortFunc(b.results, func(a, b result) int { return strings.Compare(a.ID, b.ID) })
	for _, r := range b.results {
		b.warnings.add(r.ID, r.Warnings...)
	}
	b.summary.Drawing = time.Since(start)
	return err
}

func (b *batch) add(r result, state outdir.State, err error) {
	b.mu.Lock()
	defer b.mu.Unlock()
	switch {
	case err != nil:
		r = r.failed(err)
		b.summary.Failed++
		b.logFailure(r.ID, err)
	case state == outdir.Current:
		b.summary.Unchanged++
	default:
		b.summary.Drawn++
		if b.settings.DryRun {
			b.summary.Changes = append(b.summary.Changes, Change{r.ID, "draw", string(state)})
		}
	}
	b.summary.countLabels(r.Figure)
	b.results = append(b.results, r)
	b.progress(len(b.results), b.summary.Figures)
}

// failures returns an error if any figure failed.
func (b *batch) failures() error {
	i := slices.IndexFunc(b.results, func(r result) bool { return r.Status == manifest.Failed })
	switch {
	case i < 0:
		return nil
	case b.summary.Figures == 1 && b.share.Whole():
		return fmt.Errorf("the figure failed: %s", b.results[i].Error)
	}
	return fmt.Errorf("%s of %s failed; the first is %s: %s",
		english.Number(b.summary.Failed), english.Count(b.summary.Figures, "figure"), b.results[i].ID, b.results[i].Error)
}

// warn adds a warning while figures are being made.
func (b *batch) warn(id, text string) {
	b.mu.Lock()
	defer b.mu.Unlock()
	b.warnings.add(id, text)
}
