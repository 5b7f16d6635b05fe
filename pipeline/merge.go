package pipeline

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"os"
	"slices"
	"time"

	"github.com/orbitlabel/orbitlabel/config"
	"github.com/orbitlabel/orbitlabel/internal/guard"
	"github.com/orbitlabel/orbitlabel/internal/settings"
	"github.com/orbitlabel/orbitlabel/pipeline/internal/manifest"
	"github.com/orbitlabel/orbitlabel/pipeline/internal/outdir"
)

// Merge joins the shards that finished in dirs into the files that a single run would have made.
// The shards may share a directory, and out may be one of theirs. It learns from the shards whether
// to make an atlas and whether to prune; and, if out is the directory of all, whether to overwrite.
//
// Merge writes nothing if a shard is missing, has a damaged file, or differs from the others in its
// inputs, settings or program.
func Merge(ctx context.Context, dirs []string, out string, opts Options) (Summary, error) {
	ctx = guard.Context(ctx)
	b := newBatch(out, config.Run{}, opts)
	if len(dirs) == 0 || out == "" {
		return b.close(ctx, markedError{ErrSettings, errors.New("a merge needs the shards' directories, and one for the output")})
	}
	if err := cmp.Or(settings.CheckLocal("merge", dirs...), settings.CheckFolder("--out", out)); err != nil {
		return b.close(ctx, markedError{ErrSettings, err})
	}
	set := shardSet{runID: opts.RunID}
	defer set.close()
	for _, dir := range dirs {
		if err := set.add(dir); err != nil {
			return b.close(ctx, err)
		}
	}
	shards, err := set.complete()
	if err == nil {
		for _, dir := range set.empty {
			b.warnings.add("", dir+" holds no finished shard, and was not needed")
		}
		err = b.merge(ctx, shards)
	}
	return b.close(ctx, err)
}

// shardFigure is a figure in a shard.
type shardFigure struct {
	*result
	from *shard
}

func (b *batch) merge(ctx context.Context, shards []shard) error {
	meta := shards[0].Metadata
	b.settings.Prune = !slices.ContainsFunc(shards, func(s shard) bool { return !s.Prune })
	if !slices.ContainsFunc(shards, func(s shard) bool { return !s.Overwrite || !sameFile(s.dir.Name(), b.summary.Dir) }) {
		b.settings.Overwrite = true
	}
	b.summary.countRows(meta)
	b.warnings.add("", meta.Warnings...)

	var figures []shardFigure
	var ids []string
	for i := range shards {
		for k := range shards[i].Figures {
			r := &shards[i].Figures[k]
			figures, ids = append(figures, shardFigure{r, &shards[i]}), append(ids, r.ID)
		}
	}
	if err := forEach(ctx, readersFor(0), len(figures), func(_ context.Context, i int) error { return figures[i].check() }); err != nil {
		return err
	}
	b.summary.Reading = time.Since(b.start)

	if err := b.open(ctx, meta.files(ids, true)); err != nil {
		return err
	}
	err := b.makeAll(ctx, len(figures), func(_ context.Context, i int) (result, outdir.State, error) {
		state, err := b.copyFigure(figures[i], meta.Formats)
		return *figures[i].result, state, err
	})
	if err != nil {
		return err
	}
	if err := b.publish(ctx, meta); err != nil {
		return err
	}
	return errors.Join(b.prune(ctx, slices.Collect(meta.files(ids, true))), b.failures())
}

func (f shardFigure) check() error {
	for _, file := range f.files {
		if err := f.from.dir.Check(file.Path, file.SHA256); err != nil {
			return fmt.Errorf("%s: %s: %w; run that shard again", f.from, file.Path, err)
		}
	}
	return nil
}

// copyFigure copies those of a figure's files that are not current in the output. They keep their
// keys, so a later run in that directory finds them current.
func (b *batch) copyFigure(f shardFigure, formats []string) (outdir.State, error) {
	if f.Status != manifest.OK {
		return outdir.Missing, errors.New(f.Error)
	}
	note, err := f.note()
	if err != nil {
		return outdir.Missing, err
	}
	claims, _, state := b.findStale(f.ID, formats, f.keys())
	var files []outdir.File
	for _, format := range formats {
		file, sum := outdir.File{Claim: claims[format]}, f.file(format).SHA256
		if file.SHA256 == sum {
			continue
		}
		file.SHA256 = sum
		if file.Data, err = f.from.dir.ReadChecked(file.Path, file.SHA256); err != nil {
			return state, fmt.Errorf("%s: %s: %w", f.from, file.Path, err)
		}
		if format == geometryFormat {
			file.Note = note
		}
		files = append(files, file)
	}
	return state, b.dir.Put(files...)
}

func sameFile(a, b string) bool {
	infoA, errA := os.Stat(a)
	infoB, errB := os.Stat(b)
	return errA == nil && errB == nil && os.SameFile(infoA, infoB)
}
