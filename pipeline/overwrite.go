package pipeline

import (
	"context"
	"fmt"
	"io"
	"iter"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"sync"

	"github.com/orbitlabel/orbitlabel/internal/address"
	"github.com/orbitlabel/orbitlabel/internal/english"
	"github.com/orbitlabel/orbitlabel/pipeline/internal/outdir"
)

// open opens the output directory in order to write the given files. Unless --overwrite allows it,
// none of them may replace a file that orbitlabel did not make.
func (b *batch) open(ctx context.Context, files iter.Seq[string]) error {
	// Locking makes private state, which a refusal must not leave in a directory that had none.
	checkFirst := b.settings.DryRun || outdir.Unused(b.summary.Dir)
	if checkFirst {
		var err error
		if b.dir, err = outdir.Inspect(b.summary.Dir); err != nil {
			return err
		}
		if err := b.refuseForeign(ctx, files); err != nil || b.settings.DryRun {
			return err
		}
		_ = b.dir.Close() // it was only read
	}
	if err := b.lock(); err != nil || checkFirst {
		return err
	}
	return b.refuseForeign(ctx, files)
}

func (b *batch) lock() (err error) {
	b.dir, err = outdir.Open(b.summary.Dir, b.share)
	if err != nil {
		return err
	}
	b.dir.Rewrite = b.settings.Force
	if b.dir.Unlocked != nil {
		b.warnings.add("", fmt.Sprintf("%s cannot be locked (%v), so nothing keeps a second run out of it; start only one at a time",
			b.summary.Dir, b.dir.Unlocked))
	}
	return nil
}

func (b *batch) refuseForeign(ctx context.Context, files iter.Seq[string]) error {
	if b.settings.Overwrite {
		return nil
	}
	checker := ownerCheck{b.dir, sync.OnceValue(func() map[string]bool { return listedFiles(b.dir.Reader) })}
	var foreign []string
	for file := range files {
		if err := ctx.Err(); err != nil {
			return err
		}
		if checker.foreign(file) {
			foreign = append(foreign, filepath.Join(b.summary.Dir, file))
		}
	}
	if len(foreign) == 0 {
		return nil
	}
	return markedError{ErrSettings, fmt.Errorf("this would replace %s that orbitlabel did not make: %s; choose another --out, or allow it with --overwrite",
		english.Count(len(foreign), "file"), abridge(foreign, 5))}
}

// checkReportPath refuses a --changes that would replace anything but an earlier report.
func (p *preparedJob) checkReportPath() error {
	path := p.job.Run.Changes
	if path == "" {
		return nil
	}
	if holdsOther(path) {
		return markedError{ErrSettings, fmt.Errorf("--changes would replace %s, which is not an earlier report; choose another name", path)}
	}
	report, _ := filepath.Abs(path)
	dir, _ := filepath.Abs(p.job.Output.Dir)
	for output := range p.metadata.files(frameIDs(p.frames), true) {
		if strings.EqualFold(filepath.Join(dir, output), report) {
			return markedError{ErrSettings, fmt.Errorf("--changes would replace %s, which this run makes; choose another name", path)}
		}
	}
	return nil
}

// holdsOther reports whether a path is a folder, or a file with something in it that is no report.
func holdsOther(path string) bool {
	info, err := os.Stat(path)
	if err != nil || !info.IsDir() && info.Size() == 0 { // a pipe and a terminal have no size either
		return false
	}
	file, err := os.Open(path)
	if err != nil {
		return true
	}
	defer file.Close()
	head, _ := io.ReadAll(io.LimitReader(file, headSize))
	return !reportStart.Match(head)
}

// checkInputsSurvive refuses a job that would write over a file that it reads.
func (p *preparedJob) checkInputsSurvive() error {
	job, outputs := &p.job, p.metadata.files(frameIDs(p.frames), true)
	for _, input := range slices.Concat(job.Inputs, job.Page.Basemaps, []string{job.Fields.PlacesFile(), job.Figures.EachFile()}) {
		input, _ := address.CutLayer(input)
		read, err := os.Stat(input)
		if err != nil {
			continue // "-" or "builtin"
		}
		for output := range outputs {
			if !strings.EqualFold(filepath.Base(output), filepath.Base(input)) {
				continue
			}
			written, err := os.Lstat(filepath.Join(job.Output.Dir, output))
			if err == nil && os.SameFile(read, written) {
				return markedError{ErrSettings, fmt.Errorf("%s is read by this run, which would write over it; move it, or choose another --out", input)}
			}
		}
	}
	return nil
}
