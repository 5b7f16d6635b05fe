package pipeline

import (
	"bytes"
	"cmp"
	"context"
	"errors"
	"fmt"
	"io/fs"
	"os"
	"path/filepath"
	"strings"

	"github.com/orbitlabel/orbitlabel/config"
	"github.com/orbitlabel/orbitlabel/internal/address"
	"github.com/orbitlabel/orbitlabel/internal/atomicfile"
	"github.com/orbitlabel/orbitlabel/internal/guard"
	"github.com/orbitlabel/orbitlabel/internal/settings"
)

// DrawFile makes one figure of the job's inputs, and writes it to the file at path, whose extension
// gives the format. For the path "-" it writes the first of the job's formats to opts.Stdout.
//
// Set job.Figures.Auto to have it choose what the job leaves unset, as the draw command does. The job
// must not divide its rows among figures, and its settings for an output directory are not used.
// A file that orbitlabel did not make is replaced only with job.Run.Overwrite. The errors are those of [Run].
func DrawFile(ctx context.Context, path string, job config.Job, opts Options) (Summary, error) {
	ctx = guard.Context(ctx)
	b := newBatch(filepath.Dir(path), job.Run, opts)
	return b.close(ctx, drawFile(ctx, b, path, job, opts))
}

func drawFile(ctx context.Context, b *batch, path string, job config.Job, opts Options) error {
	format, err := formatFor(path, job.Output.Formats)
	if err == nil {
		err = cmp.Or(checkOneFigure(job), checkDestination(path, format, b.settings.Overwrite, opts))
	}
	if err != nil {
		return markedError{ErrSettings, err}
	}
	job.Output = outputOfOne(job.Output, format.name)
	p, err := b.read(ctx, job, edition{}, opts.Stdin)
	if err != nil {
		return err
	}
	defer p.composer.Close()

	var file bytes.Buffer
	figure, err := guard.Call(ctx, func() (result, error) {
		figure, err := p.drawOnly(ctx, &file, format)
		if err != nil {
			return result{}, err
		}
		return describe(p.frames[0], figure), nil
	})
	b.warnings.add("", append(p.composer.Warnings(), figure.Warnings...)...)
	switch {
	case err != nil, b.settings.DryRun:
	case path == "-":
		_, err = file.WriteTo(opts.Stdout)
	default:
		err = atomicfile.Write(path, file.Bytes(), 0o666)
	}
	if err == nil {
		b.summary.Figures, b.summary.Drawn, b.summary.Files = 1, 1, []string{filepath.Base(path)}
		b.summary.countLabels(figure.Figure)
	}
	return err
}

func formatFor(path string, asked []string) (fileFormat, error) {
	name := strings.ToLower(formatOf(path))
	if path == "-" && len(asked) > 0 {
		name = asked[0]
	}
	if format := formatNamed(name); format.marked != nil {
		return format, nil
	}
	return fileFormat{}, fmt.Errorf("--out %s must name a file that ends in .svg, .pdf or .png, or be - for standard output", address.Shown(path))
}

// checkOneFigure refuses the settings that are for sets of figures and would change the picture.
func checkOneFigure(job config.Job) error {
	var key string
	switch figures := job.Figures; {
	case figures.Zoom != nil:
		key = "zoom"
	case figures.Split:
		key = "split"
	case figures.GroupBy != "":
		key = "group-by"
	case figures.Each != "":
		key = "each"
	case job.Run.Previous != "":
		key = "previous"
	case job.Run.Shard != nil:
		key = "shard"
	default:
		return nil
	}
	return fmt.Errorf("draw makes one figure, and the setting %s is for a folder of them; use render, or leave it out", key)
}

func checkDestination(path string, format fileFormat, overwrite bool, opts Options) error {
	if path == "-" {
		if opts.Stdout == nil {
			return errors.New("there is no standard output to draw to")
		}
		return nil
	}
	if err := settings.CheckLocal("--out", path); err != nil {
		return err
	}
	info, err := os.Stat(path)
	switch {
	case errors.Is(err, fs.ErrNotExist):
		return nil
	case err != nil:
		return err
	case !info.Mode().IsRegular():
		return fmt.Errorf("--out %s is not a plain file; choose another name", path)
	case overwrite, info.Size() == 0: // as mktemp leaves it
		return nil
	}
	if data, err := os.ReadFile(path); err == nil && format.marked(data) {
		return nil
	}
	return fmt.Errorf("this would replace %s, which orbitlabel did not make, or another program has edited; choose another --out, or allow it with --overwrite", path)
}
