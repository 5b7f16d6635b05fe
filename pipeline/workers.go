package pipeline

import (
	"cmp"
	"context"
	"runtime"

	"golang.org/x/sync/errgroup"
	"golang.org/x/sync/semaphore"

	"github.com/orbitlabel/orbitlabel/internal/guard"
)

// workersFor returns how many figures are worked on at once under --jobs.
func workersFor(jobs int) int { return cmp.Or(jobs, runtime.GOMAXPROCS(0)) }

// readersFor returns how many figures have their files checked at once. That is mostly waiting for the disk.
func readersFor(jobs int) int {
	const spare = 8
	return workersFor(jobs) + spare
}

// forEach calls do for each of n figures, up to limit at once, until one returns an error.
func forEach(ctx context.Context, limit, n int, do func(ctx context.Context, i int) error) error {
	group, groupCtx := errgroup.WithContext(ctx)
	group.SetLimit(limit)
	for i := 0; i < n && groupCtx.Err() == nil; i++ {
		group.Go(func() (err error) {
			defer guard.Catch(&err) // no caller could catch it on this goroutine
			return do(groupCtx, i)
		})
	}
	return cmp.Or(group.Wait(), ctx.Err())
}

// workers limits the work that takes a core and memory to --jobs figures at once. More figures than that
// may be having their files checked.
type workers struct{ free *semaphore.Weighted }

func newWorkers(jobs int) workers { return workers{semaphore.NewWeighted(int64(workersFor(jobs)))} }

// do calls work once a worker is free, unless ctx ends first.
func (w workers) do(ctx context.Context, work func() error) error {
	if err := w.free.Acquire(ctx, 1); err != nil {
		return err
	}
	defer w.free.Release(1)
	return work()
}
