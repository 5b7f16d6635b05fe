package pipeline

import (
	"bytes"
	"context"
	"fmt"

	"github.com/orbitlabel/orbitlabel/internal/guard"
	"github.com/orbitlabel/orbitlabel/layout"
	"github.com/orbitlabel/orbitlabel/pipeline/internal/manifest"
	"github.com/orbitlabel/orbitlabel/pipeline/internal/outdir"
)

// forced is the state of every file under --force.
const forced outdir.State = "forced"

// namesOfAFailure is how many of its rows a figure that failed can be found by.
const namesOfAFailure = 100

// updater brings the figures of one run up to date. It is safe for concurrent use.
type updater struct {
	batch   *batch
	job     *preparedJob
	crew    workers
	last    edition    // the zero edition, unless the run is compared with it
	changes *changeLog // nil unless they are asked for

	reportsInPlace bool // the run replaces the very files that its report compares with
}

// update makes those of a figure's files that are not current. Beside an error, even from a panic,
// the result still names the figure and counts its rows.
func (u *updater) update(ctx context.Context, frame layout.Frame) (r result, state outdir.State, err error) {
	defer func() {
		if err != nil && ctx.Err() == nil {
			r.setNames(frame.Names(namesOfAFailure))
		}
	}()
	defer guard.Catch(&err)
	b, p := u.batch, u.job
	r = result{Figure: manifest.Figure{ID: frame.ID, Group: frame.Group, Unlabelled: frame.Len()}}
	var keys map[string]string
	err = u.crew.do(ctx, func() error {
		previous, sum := u.previousFigure(frame.ID)
		frame = frame.After(previous)
		fingerprint, err := p.composer.FingerprintContext(ctx, frame)
		keys = u.after(frame.ID, sum, p.keys(fingerprint))
		return err
	})
	if err != nil {
		return r, "", err
	}
	claims, stale, state := b.findStale(frame.ID, p.metadata.Formats, keys)
	if len(stale) > 0 && b.settings.DryRun && u.changes == nil {
		return r, state, nil
	}
	var before, after *geometry
	if len(stale) > 0 {
		if u.changes != nil {
			before = u.last.geometry(frame.ID) // while it is still there
		}
		err := u.crew.do(ctx, func() (err error) {
			after, err = u.redraw(ctx, frame, stale, claims)
			return err
		})
		if err != nil {
			return r, state, err
		}
	}
	current, err := resultOf(p.metadata.Formats, claims)
	if err != nil {
		return r, state, err
	}
	if u.changes != nil {
		u.compare(current, before, after)
	}
	return current, state, nil
}

// compare logs how a figure has changed. One that was not redrawn may yet differ from an edition that
// lies elsewhere, so the JSON that is not at hand is read.
func (u *updater) compare(r result, before, after *geometry) {
	if old := u.last.figures[r.ID]; old != nil && after == nil && differs(old, r) {
		file := r.file(geometryFormat)
		before, after = u.last.geometry(r.ID), readGeometry(u.batch.dir.Reader, file.Path, file.SHA256)
	}
	u.changes.compare(r, before, after)
}

// redraw makes a figure's files in the given formats, completes their claims, and writes them unless the
// run is dry. If changes are logged, it returns the figure's new JSON.
func (u *updater) redraw(ctx context.Context, frame layout.Frame, formats []string, claims map[string]outdir.Claim) (g *geometry, _ error) {
	files, err := guard.Call(ctx, func() ([]outdir.File, error) { return u.job.draw(ctx, frame, formats, claims) })
	if err != nil {
		return nil, err
	}
	for i, format := range formats {
		if claims[format] = files[i].Claim; format == geometryFormat && u.changes != nil {
			g = decodeGeometry(files[i].Data)
		}
	}
	if u.batch.settings.DryRun {
		return g, nil
	}
	if old := u.last.figures[frame.ID]; old != nil && u.reportsInPlace {
		if now, sum := claims[geometryFormat], old.SHA256[geometryFormat]; now.SHA256 != sum {
			u.batch.dir.SetAside(now.Path, sum)
		}
	}
	return g, u.batch.dir.Put(files...)
}

// findStale returns the claims on a figure's files, the formats of those that are not current, and
// why the last of them is not. The claim on such a file has only its path and key.
func (b *batch) findStale(id string, formats []string, keys map[string]string) (claims map[string]outdir.Claim, stale []string, why outdir.State) {
	claims, why = map[string]outdir.Claim{}, outdir.Current
	for _, format := range formats {
		path := id + "." + format
		claim, state := b.lookup(path, keys[format])
		if state != outdir.Current {
			claim = outdir.Claim{Path: path, Key: keys[format]}
			stale, why = append(stale, format), state
		}
		claims[format] = claim
	}
	return claims, stale, why
}

func (b *batch) lookup(path, key string) (outdir.Claim, outdir.State) {
	if b.settings.Force {
		return outdir.Claim{}, forced
	}
	return b.dir.Lookup(path, key)
}

// draw composes a figure and returns its files in the given formats.
func (p *preparedJob) draw(ctx context.Context, frame layout.Frame, formats []string, claims map[string]outdir.Claim) ([]outdir.File, error) {
	figure, err := p.composer.Compose(ctx, frame)
	if err != nil {
		return nil, err
	}
	files := make([]outdir.File, len(formats))
	for i, format := range formats {
		var data bytes.Buffer
		if err := formatNamed(format).write(&data, figure, p.options); err != nil {
			return nil, fmt.Errorf("%s: %w", format, err)
		}
		files[i] = outdir.NewFile(claims[format].Path, claims[format].Key, data.Bytes())
		if format == geometryFormat {
			if files[i].Note, err = describe(frame, figure).note(); err != nil {
				return nil, err
			}
		}
	}
	return files, nil
}
